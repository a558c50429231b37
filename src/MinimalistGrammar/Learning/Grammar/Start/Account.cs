using MinimalistGrammar.Learning.Grammar.Categories;
using MinimalistGrammar.Learning.Grammar.Meanings;
using MinimalistGrammar.Learning.Grammar.Morphemes;
using MinimalistGrammar.Learning.Grammar.Places;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Learning.Grammar.Start;

/// <summary>What a grammar is induced from.</summary>
/// <param name="Given">The lexicon that it is to stand beside.</param>
internal sealed record Lessons(Lexicon Given, Sequence<Pair> Pairs)
{
    /// <summary>Pairs to learn from even though their alignment is doubtful.</summary>
    public Sequence<Pair> Insisted { get; init; }

    /// <summary>Whether each constant is to have one use, so that none needs a copula to head a clause.</summary>
    public bool AreWithoutCopula { get; init; }

    /// <summary>Punctuation that is known to belong to the language.</summary>
    public Sequence<string> Marks { get; init; }
}

/// <summary>What each stage made of some lessons.</summary>
/// <param name="Entries">The sentences that only name a constant.</param>
internal sealed record Account(Lessons Lessons, List<Sentence> Entries, List<Gloss> Glosses)
{
    public Headship Headship { get; init; }

    public Dictionary<Alignment, Plan> Plans { get; init; } = [];

    public List<Analysis> Analyses { get; init; } = [];

    public Theory Theory { get; init; } = null!;

    /// <summary>Whether it is a grammar of real speech, without attributes and without what is rare.</summary>
    public bool IsOfUsage => Headship == Headship.Fixed;

    public Lexicon Write() => Theory.Beside(Lessons.Given);
}
