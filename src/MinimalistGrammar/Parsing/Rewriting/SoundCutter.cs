using System.Runtime.CompilerServices;
using MinimalistGrammar.Compilation;
using MinimalistGrammar.Parsing.Words;
using MinimalistGrammar.Sounds;
using MinimalistGrammar.Sounds.Backwards;
using MinimalistGrammar.Sounds.Transducers;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Parsing.Rewriting;

/// <summary>Cuts text into the morphemes of a lexicon with sound rules, by running the rules backwards.</summary>
internal sealed class SoundCutter
{
    /// <summary>Lexicons that differ only in their signs share their transducers.</summary>
    private static readonly ConditionalWeakTable<Writing, Cascades> Shared = [];

    private readonly Writing _writing;
    private readonly Cascades _cascades;
    private readonly Succession _succession;
    private readonly MorphemeTrie _stems;
    private readonly MorphemeTrie _suffixes;
    private bool? _crossesWords;

    public SoundCutter(Grammar grammar, Vocabulary vocabulary)
    {
        (_writing, _succession) = (vocabulary.Writing, new(grammar));
        _cascades = Shared.GetValue(_writing, writing =>
            new(CascadeOf(writing.Sounds.All), CascadeOf([.. writing.Sounds.All.Select(rule => rule.WithinWord())]))
        );
        var morphemes = vocabulary.Morphemes.Select(morpheme => UnderlyingOf(morpheme)).ToLookup(each => each.IsSuffix);
        (_stems, _suffixes) = (MorphemeTrie.Of(morphemes[false]), MorphemeTrie.Of(morphemes[true]));
    }

    /// <summary>Whether an utterance is more than its words: a rule sees across a space or changes one, or a word can vanish.</summary>
    public bool CrossesWords => _crossesWords ??= _writing.Sounds.All.Any(rule => rule.CrossesWords) || LosesWords;

    public bool LosesWords => Analyse(_cascades.Whole, new(), [], spansWords: false).Endings.Any();

    /// <summary>The cuts of one word. Where rules cross words, they are those that some neighbours might allow.</summary>
    public FormIndex.Cuts Word(string folded, Folding folding, bool takesNumerals) =>
        Word(_cascades.OneWord, folded, folding, takesNumerals);

    /// <summary>The same, under other rules.</summary>
    public FormIndex.Cuts Word(Cascade rules, string folded, Folding folding, bool takesNumerals)
    {
        var numerals =
            takesNumerals && folded.Any(char.IsDigit)
                ? WordBoundaries
                    .Units(folded)
                    .Where(unit => unit.IsNumeral)
                    .Select(unit => (Numeral.Morpheme, folded[unit.Start..unit.End]))
                : [];
        return CutsOf(Analyse(rules, new((folded, folding)), numerals, _writing.Sounds.TakeSpaces).Paths());
    }

    /// <param name="open">The numbers and texts that it may hold, each with the morpheme of its class.</param>
    public CutGraph Utterance(Surface text, IEnumerable<(string Morpheme, string Text)> open) =>
        Analyse(_cascades.Whole, text, open, spansWords: true);

    public Cascade CascadeOf(IReadOnlyList<SoundRule> rules)
    {
        var writing = _writing;
        return new(writing.Sounds.Alphabet, rules, () => writing.Rules is [] ? [] : [new Speller(writing)]);
    }

    public static FormIndex.Cuts CutsOf(List<(int From, int To, Underlying Morpheme)> paths) =>
        new(
            [.. paths.Select(arc => new Arc(arc.From, arc.To, arc.Morpheme.Morpheme, arc.Morpheme.Numeral))],
            paths.Max(arc => (int?)arc.To)
        );

    private CutGraph Analyse(
        Cascade rules,
        Surface text,
        IEnumerable<(string Morpheme, string Text)> open,
        bool spansWords
    )
    {
        MorphemeTrie[] stems = open.Any()
            ? [_stems, MorphemeTrie.Of(open.Distinct().Select(each => UnderlyingOf(each.Morpheme, each.Text)))]
            : [_stems];
        return rules.Use(transducer =>
            new Analysis(transducer, stems, _suffixes, _succession.MayFollow, text, spansWords).Run()
        );
    }

    private Underlying UnderlyingOf(string morpheme, string? text = null) =>
        new(
            morpheme,
            [.. _writing.LettersOf(text ?? Morpheme.Letters(morpheme))],
            Morpheme.IsSuffix(morpheme),
            Morpheme.IsPrefix(morpheme),
            _succession.KindOf(morpheme),
            text
        );

    private sealed record Cascades(Cascade Whole, Cascade OneWord);
}
