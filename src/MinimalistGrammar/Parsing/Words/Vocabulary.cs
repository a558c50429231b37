using System.Text;
using MinimalistGrammar.Compilation;
using MinimalistGrammar.Parsing.Rewriting;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Parsing.Words;

/// <summary>The morphemes of a lexicon, and the ways in which an utterance may write them.</summary>
internal sealed class Vocabulary
{
    private static readonly PerGrammar<Vocabulary> Built = new(grammar => new Vocabulary(grammar));

    private static readonly Folding[] Everything =
    [
        Folding.None,
        Folding.Case,
        Folding.Typography,
        Folding.Full,
        Folding.Turkic,
        Folding.Keyboard,
    ];
    private static readonly Folding[] InTurkish =
    [
        Folding.None,
        Folding.Typography,
        Folding.Turkic,
        Folding.Full,
        Folding.Keyboard,
    ];
    private static readonly Folding[] InAscii = [Folding.None, Folding.Case];

    private readonly FormIndex?[] _indices = new FormIndex?[Everything.Length];
    private readonly IReadOnlyList<Sign> _signs;
    private readonly bool _isAscii;
    private string[]? _sorted;

    private Vocabulary(Grammar grammar)
    {
        var signs = _signs = grammar.Signs;
        Writing = signs is [var first, ..] ? first.Writing : Writing.Plain;
        Morphemes = [.. signs.SelectMany(sign => sign.Morphemes).Distinct()];
        HasNumerals = Morphemes.Contains(Numeral.Morpheme);
        HasText = Morphemes.Contains(FreeText.Morpheme);
        HasAffixes = Morphemes.Any(morpheme => Morpheme.IsSuffix(morpheme) || Morpheme.IsPrefix(morpheme));
        LongestForm = Morphemes.Concat(Writing.Rules.Select(rule => rule.As)).Max(text => (int?)text.Length) ?? 0;
        Sounds = Writing.Sounds.IsEmpty ? null : new(grammar, this);
        _isAscii = Writing.Rules.Count == 0 && Sounds is null && Morphemes.All(morpheme => Ascii.IsValid(morpheme));
    }

    /// <summary>Null unless the lexicon has sound rules.</summary>
    public SoundCutter? Sounds { get; }

    public Writing Writing { get; }

    public string[] Morphemes { get; }

    public bool HasAffixes { get; }

    public bool HasNumerals { get; }

    public bool HasText { get; }

    public int LongestForm { get; }

    /// <summary>Null unless the lexicon has numbers.</summary>
    public NumberWords? NumberWords => HasNumerals ? Writing.Numbers : null;

    /// <summary>The punctuation that stands within morphemes.</summary>
    public string OwnMarks =>
        field ??= string.Concat(
            Morphemes
                .Select(Morpheme.Letters)
                .Where(letters => letters.Any(char.IsLetter) && !Ascii.IsValid(letters))
                .SelectMany(letters => letters.Where(char.IsPunctuation))
                .Distinct()
        );

    /// <summary>The folded exponents of the signs that head movement or affix hopping joins to another head.</summary>
    public HashSet<string> Joiners =>
        field ??= [
            .. _signs.Where(sign => sign.Features.First.JoinsHeads).Select(sign => Spelling.Folded(sign.Exponent)),
        ];

    public FormIndex this[Folding folding] => _indices[(int)folding] ??= new FormIndex(this, folding);

    public static Vocabulary Of(Grammar grammar) => Built[grammar];

    /// <summary>Whether a morpheme, or what a rule writes, may begin so under any folding.</summary>
    public bool HasBeginning(string text)
    {
        if (Sounds is not null)
        {
            // Sound rules may write a morpheme in any way, and longer.
            return text.Length <= 2 * LongestForm;
        }
        var sorted = _sorted ??= [
            .. Morphemes
                .SelectMany(morpheme => new[] { morpheme, Morpheme.Letters(morpheme) })
                .Concat(Writing.Rules.Select(rule => rule.As))
                .Select(Foldings.Coarsest)
                .Distinct()
                .Order(StringComparer.Ordinal),
        ];
        var folded = Foldings.Coarsest(text);
        var place = Array.BinarySearch(sorted, folded, StringComparer.Ordinal);
        return place >= 0 || (~place < sorted.Length && sorted[~place].StartsWith(folded, StringComparison.Ordinal));
    }

    /// <summary>Strictest first: a word is read by the first under which the lexicon has it.</summary>
    public Folding[] FoldingsFor(string word) =>
        Writing.Culture is { Folding: Folding.Turkic } ? InTurkish
        : _isAscii && Ascii.IsValid(word) ? InAscii
        : Everything;
}
