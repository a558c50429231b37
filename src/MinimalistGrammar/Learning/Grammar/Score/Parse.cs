using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Learning.Grammar.Score;

/// <summary>How a pair may come about that a lexicon does not derive.</summary>
internal enum Leak
{
    None,
    StrayWord,
    MistypedLetter,

    /// <summary>The utterance is in the language, but has another meaning.</summary>
    WrongMeaning,

    /// <summary>The pair is wrong altogether, and its utterance is spelled out.</summary>
    WrongPair,
}

/// <summary>The shortest way to give a pair's utterance to someone who knows its meaning and the lexicon.</summary>
/// <param name="Mended">The pair without its stray word or mistyped letter.</param>
/// <param name="Signs">Those that some derivation of it uses.</param>
internal sealed record Parse(Pair Pair, Leak Leak, Pair Mended, double Bits, IReadOnlySet<Sign> Signs)
{
    public bool IsDerived => Leak == Leak.None;

    /// <summary>The word that is stray or mistyped.</summary>
    public string? Slip { get; init; }

    public static Parse SpelledOut(Pair pair) =>
        new(pair, Leak.WrongPair, pair, Priors.Leak + LexiconCode.OfText(pair.Utterance), new HashSet<Sign>());
}
