using System.Text;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Sounds;

namespace MinimalistGrammar.Syntax;

/// <summary>How a lexicon's morphemes and numbers are written: <c>cry</c> and <c>-s</c> as <c>cries</c>, 2.5 as <c>2,5</c>.</summary>
internal sealed record Writing
{
    /// <summary>Stands for a joint within the text of a word. Unicode keeps it free for such uses.</summary>
    public const string JointMark = "\uFDD0";

    private const int WordsInNumber = 16;

    public static Writing Plain { get; } = new();

    /// <summary>At each joint, the first that fits applies.</summary>
    public IReadOnlyList<SpellingRule> Rules { get; init; } = [];

    public Culture? Culture { get; init; }

    /// <summary>Whether spaces part the words of a script that needs none.</summary>
    public bool SpacesWords { get; init; }

    public NumberWords Numbers => Culture?.NumberWords ?? NumberWords.None;

    /// <summary>They come after the spelling rules.</summary>
    public SoundRules Sounds { get; init; } = SoundRules.None;

    /// <summary>The morphemes as words. Where an affix has nothing to lean on, it keeps its hyphen, and no sound rule applies.</summary>
    public string Spell(IReadOnlyList<string> morphemes) =>
        Sounds.IsEmpty || morphemes.Count == 0 || !Morpheme.MakeUtterance(morphemes)
            ? Joined(morphemes)
            : SoundRules.Written(Sounds.Apply(Underlying(morphemes)));

    /// <summary>The abstract segments that the sound rules leave in the morphemes. With any, these make no utterance.</summary>
    public IEnumerable<Segment> LeftOver(IReadOnlyList<string> morphemes) =>
        Sounds.HasAbstractSegments ? Sounds.Apply(Underlying(morphemes)).Where(segment => segment.IsAbstract) : [];

    /// <summary>What the sound rules get: <c>#ev+lAr#</c>.</summary>
    public List<Segment> Underlying(IReadOnlyList<string> morphemes)
    {
        var words = Morpheme.Words(morphemes).Select(word => word.Select(Morpheme.Letters).Aggregate(JoinMarked));
        return Sounds.Alphabet.Grouped([
            Segment.Edge,
            .. words.SelectMany(word => LettersOf(word).Prepend(Segment.Space)).Skip(1),
            Segment.Edge,
        ]);
    }

    /// <summary>The letters and joints of a word. The name of an open class is one letter, so that no rule changes it.</summary>
    public IEnumerable<Segment> LettersOf(string marked) =>
        marked
            .Split(JointMark)
            .SelectMany(
                IEnumerable<Segment> (part) =>
                    part is Numeral.Morpheme or FreeText.Morpheme
                        ? [Segment.Joint, Sounds.Alphabet[part]]
                        : [Segment.Joint, .. Sounds.Alphabet.Letters(part)]
            )
            .Skip(1);

    /// <summary>As <see cref="Join"/>, with a mark at each joint that no rule has rewritten.</summary>
    public string JoinMarked(string left, string right)
    {
        var (letters, end) = (left.Replace(JointMark, ""), left.Length);
        if (Rules.FirstOrDefault(rule => rule.Fits(letters, right)) is not { } rule)
        {
            return left + JointMark + right;
        }
        for (var taken = 0; taken < rule.Left.Length; taken += left[end] == JointMark[0] ? 0 : 1)
        {
            end--;
        }
        return left[..end] + rule.As + right[rule.Right.Length..];
    }

    private string Joined(IReadOnlyList<string> morphemes)
    {
        var text = new StringBuilder();
        for (int i = 0, wordStart = 0; i < morphemes.Count; i++)
        {
            if (!Morpheme.HasJointBefore(morphemes, i))
            {
                wordStart = text.Append(i > 0 ? " " : "").Length;
                text.Append(morphemes[i]);
                continue;
            }
            text.Length -= Morpheme.IsPrefix(morphemes[i - 1]) ? 1 : 0;
            var letters = Morpheme.Letters(morphemes[i]);
            if (Rules.Count > 0)
            {
                letters = Join(text.ToString(wordStart, text.Length - wordStart), letters);
                text.Length = wordStart;
            }
            text.Append(letters).Append(Morpheme.IsPrefix(morphemes[i]) ? "-" : "");
        }
        return text.ToString();
    }

    /// <summary>A word so far with the letters of its next morpheme.</summary>
    public string Join(string left, string right)
    {
        for (var i = 0; i < Rules.Count; i++)
        {
            if (Rules[i].Fits(left, right))
            {
                return Rules[i].Apply(left, right);
            }
        }
        return left + right;
    }

    /// <summary>The name of the constant that a numeral or number words say; null if the words are neither.</summary>
    public string? NumberOf(string words) => Numbers.NumberOf(words);

    /// <summary>The numeral that reads back as this constant.</summary>
    public string NumeralOf(string number) =>
        Culture is not null && Numeral.Number(number) == number ? number.Replace('.', Culture.DecimalMark) : number;

    /// <summary>The words with each run that says one of the meaning's numbers put as that number: <c>vingt et un</c> as <c>21</c>.</summary>
    public string[] WithNumbersOf(Term meaning, string[] words)
    {
        if (
            meaning.Constants().Where(name => Numeral.Is(name)).ToHashSet(ConstantNames.Comparer)
            is not { Count: > 0 } numbers
        )
        {
            return words;
        }
        var plain = new List<string>();
        for (int start = 0, end; start < words.Length; start = end)
        {
            end = Math.Min(words.Length, start + WordsInNumber);
            string? number;
            while ((number = NumberIn(words[start..end])) is null && end > start + 1)
            {
                end--;
            }
            plain.Add(number ?? words[start]);
        }
        return [.. plain];

        string? NumberIn(string[] run) =>
            NumberOf(string.Join(' ', run)) is { } number && numbers.TryGetValue(number, out var meant) ? meant : null;
    }

    /// <summary>A warning for each numeral such as <c>2,700</c> that no culture settles.</summary>
    public IEnumerable<string> DoubtsAbout(string utterance) =>
        Culture is not null || !utterance.AsSpan().ContainsAny(",.．") || !utterance.Any(char.IsDigit)
            ? []
            : from piece in WordBoundaries.Pieces(utterance).Distinct()
            where Numeral.Is(piece.Text)
            let taken = Numeral.Number(piece.Text)
            from other in ".,".Select(mark => Numeral.Number(piece.Text, mark))
            where other != taken
            select $"'{piece.Text}' was read as {taken}, with decimals, but it may mean {other}. "
                + "Give the lexicon a culture, such as en or de, to settle it.";
}
