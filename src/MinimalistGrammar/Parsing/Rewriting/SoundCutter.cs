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
    /// <summary>Lexicons that differ only in their signs share the states that have been built.</summary>
    private static readonly ConditionalWeakTable<Writing, Cascade> Cascades = [];

    private readonly Writing _writing;
    private readonly Succession _succession;
    private readonly Lazy<Company> _company;
    private readonly Underlying[] _morphemes;
    private readonly Inverse _oneWord;
    private readonly bool _joinsWords;
    private readonly bool _rulesCrossWords;
    private bool? _losesWords;

    public SoundCutter(Grammar grammar, Vocabulary vocabulary)
    {
        (_writing, _succession, _company) = (vocabulary.Writing, new(grammar), new(() => new(grammar.Lexicon)));
        _morphemes = Array.ConvertAll(vocabulary.Morphemes, morpheme => UnderlyingOf(morpheme));
        _joinsWords = Rules.Any(rule => rule.Target.Any(SoundRule.NamesSpace));
        _rulesCrossWords = Rules.Any(rule => rule.CrossesWords);
        _oneWord = InverseOf([.. Rules.Select(rule => rule.WithinWord())], isByWord: !_joinsWords);
        _oneWord = _oneWord with { Cascade = Cascades.GetValue(_writing, _ => _oneWord.Cascade) };
    }

    /// <summary>Whether an utterance is more than its words: a rule sees across a space or changes one, or a word can vanish.</summary>
    public bool CrossesWords => _rulesCrossWords || LosesWords;

    /// <summary>Null unless some rule waits for a trigger.</summary>
    public Company? Company => _oneWord.Triggers.Suppositions.Count > 1 ? _company.Value : null;

    public bool LosesWords => _losesWords ??= Analyse(Whole, new(), [], spansWords: false, default).Endings.Any();

    private IReadOnlyList<SoundRule> Rules => _writing.Sounds.All;

    private Inverse Whole => field ??= _rulesCrossWords ? InverseOf(Rules, isByWord: false) : _oneWord;

    /// <summary>After the start of an utterance any trigger may still come, so no rule is left out.</summary>
    private Inverse Unfinished =>
        field ??= _rulesCrossWords ? Whole with { Triggers = TriggersOf([], isByWord: false) } : Whole;

    public static FormIndex.Cuts CutsOf(List<(int From, int To, Underlying Morpheme)> paths) =>
        new FormIndex.Cuts(
            [.. paths.Select(arc => new Arc(arc.From, arc.To, arc.Morpheme.Morpheme, arc.Morpheme.Numeral))],
            paths.Max(arc => (int?)arc.To)
        ).Packed();

    /// <summary>Refuses work that goes word by word, if a word is not settled until the next one comes.</summary>
    public void RequireSettledWords(string work)
    {
        if (Rules.FirstOrDefault(rule => rule.LooksAhead || rule.TakesSpace || rule.WritesSpace) is { } rule)
        {
            throw new InputException(
                $"{work} cannot be given for this lexicon: the rule '{rule}' reaches into the next word."
            );
        }
    }

    /// <summary>The cuts of one word. Where rules cross words, they are those that some neighbours might allow.</summary>
    public FormIndex.Cuts Word(string folded, Folding folding, bool takesNumerals, CancellationToken cancellation)
    {
        var numerals =
            takesNumerals && folded.Any(char.IsDigit)
                ? WordBoundaries
                    .Units(folded)
                    .Where(unit => unit.IsNumeral)
                    .Select(unit => (Numeral.Morpheme, folded[unit.Start..unit.End]))
                : [];
        return CutsOf(Analyse(_oneWord, new((folded, folding)), numerals, _joinsWords, cancellation).Paths());
    }

    /// <param name="open">The numbers and texts that it may hold, each with the morpheme of its class.</param>
    /// <param name="rules">Null for the lexicon's own.</param>
    public CutGraph Utterance(
        Surface text,
        IEnumerable<(string Morpheme, string Text)> open,
        Inverse? rules,
        CancellationToken cancellation
    ) => Analyse(rules ?? Whole, text, open, spansWords: true, cancellation);

    public CutGraph Start(
        Surface text,
        IEnumerable<(string Morpheme, string Text)> open,
        CancellationToken cancellation
    ) => Analyse(Unfinished, text, open, spansWords: true, cancellation);

    /// <param name="isByWord">Whether no rule carries anything from one word to the next.</param>
    /// <param name="spells">Whether the spelling rules come before them.</param>
    public Inverse InverseOf(IReadOnlyList<SoundRule> rules, bool isByWord, bool spells = true)
    {
        spells &= _writing.Rules is not [];
        // Spelling may take away a trigger, and any letter.
        return new(
            new(_writing.Sounds.Alphabet, rules, () => spells ? [new Speller(_writing)] : []),
            TriggersOf(spells ? [] : rules, isByWord)
        );
    }

    private Triggers TriggersOf(IReadOnlyList<SoundRule> rules, bool isByWord) =>
        new(_writing.Sounds.Alphabet, rules, _morphemes, _succession, new(() => _company.Value), isByWord);

    private CutGraph Analyse(
        Inverse rules,
        Surface text,
        IEnumerable<(string Morpheme, string Text)> open,
        bool spansWords,
        CancellationToken cancellation
    )
    {
        var trie = MorphemeTrie.Of(open.Distinct().Select(each => UnderlyingOf(each.Morpheme, each.Text)));
        return new Analysis(rules.Cascade, trie, _succession, rules.Triggers, text, spansWords, cancellation).Run();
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

    /// <summary>Rules, ready to be run backwards.</summary>
    internal sealed record Inverse(Cascade Cascade, Triggers Triggers);
}
