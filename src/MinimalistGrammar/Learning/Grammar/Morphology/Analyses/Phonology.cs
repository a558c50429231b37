using MinimalistGrammar.Syntax;
using MinimalistGrammar.Trees;

namespace MinimalistGrammar.Learning.Grammar.Morphology.Analyses;

/// <summary>The abstract letters that morphs may have. Until the lexicon is written, they are characters for private use.</summary>
internal sealed class Phonology(List<string> words)
{
    /// <summary>It repeats the letter before it.</summary>
    public const char Copy = '\uF000';

    /// <summary>Each takes a capital in the lexicon, and Unicode has only so many.</summary>
    private const int MostMutations = 600;

    private const char FirstMutation = '\uE000';
    private const char FirstArchiphoneme = '\uF001';
    private const char End = '\uF900';

    private readonly List<Mutation> _mutations = [];
    private readonly List<Archiphoneme> _archiphonemes = [];

    public Vowels Vowels { get; } = new(words);

    public List<char> Letters { get; } = [.. words.SelectMany(word => word).Distinct()];

    public List<Sandhi> Sandhi { get; } = [];

    public bool IsFull => FirstArchiphoneme + _archiphonemes.Count > End - byte.MaxValue;

    public static bool IsAbstract(char letter) => letter is >= FirstMutation and < End;

    public static bool IsMutation(char letter) => letter is >= FirstMutation and < Copy;

    public Mutation MutationOf(char letter) => _mutations[letter - FirstMutation];

    public Archiphoneme? ArchiphonemeOf(char letter) =>
        letter is >= FirstArchiphoneme and < End ? _archiphonemes[letter - FirstArchiphoneme] : null;

    /// <summary>Null once there are no more letters to give.</summary>
    public char? LetterOf(Mutation mutation)
    {
        if (!_mutations.Contains(mutation) && _mutations.Count < MostMutations)
        {
            _mutations.Add(mutation);
        }
        return _mutations.IndexOf(mutation) is >= 0 and var index ? (char)(FirstMutation + index) : null;
    }

    public char Add(Archiphoneme archiphoneme)
    {
        _archiphonemes.Add(archiphoneme);
        return (char)(FirstArchiphoneme + _archiphonemes.Count - 1);
    }

    /// <summary>Where the letters end if the text has them from a start on; -1 if it does not.</summary>
    public int Match(ReadOnlySpan<char> letters, string text, int start)
    {
        for (var i = 0; i < letters.Length && start >= 0; i++)
        {
            start =
                ArchiphonemeOf(letters[i]) is { } archiphoneme ? archiphoneme.Match(text, start)
                : start < text.Length
                && text[start] == (letters[i] == Copy ? new Site(text, start, start).Before : letters[i])
                    ? start + 1
                : -1;
        }
        return start;
    }

    /// <summary>Where some of a morph's letters are, given where the morph is.</summary>
    public Site Within(Site site, string letters, int at, int length)
    {
        var start = Match(letters.AsSpan(0, at), site.Text, site.Start);
        return site with { Start = start, End = Match(letters.AsSpan(at, length), site.Text, start) };
    }

    /// <summary>As a linguist might write it: <c>l{a,e}r</c>.</summary>
    public string Show(Form form) =>
        string.Concat(
            $"{form}".Select(letter =>
                ArchiphonemeOf(letter) is { } archiphoneme ? $"{archiphoneme}"
                : letter == Copy ? "(copy)"
                : !IsMutation(letter) ? $"{letter}"
                : MutationOf(letter) switch
                {
                    Mutation.Replacement(var old, var @new, _) => $"({old}>{@new})",
                    Mutation.Apocope(var length) => $"(drop {length})",
                    Mutation.Apheresis(var length) => $"(drop first {length})",
                    _ => "",
                }
            )
        );
}
