namespace MinimalistGrammar;

/// <summary>The bounds past which input is refused. Each is far above real use; docs/limits.md lists them.</summary>
internal static class Limits
{
    public const int FileBytes = 256 << 20;
    public const int TableCells = 50_000_000;
    public const int YamlNesting = 64;

    /// <summary>Characters that the aliases of one file stand for: a small file must not unfold into a huge one.</summary>
    public const int YamlAliasedText = 10_000_000;

    public const int TermDepth = 50_000;
    public const int TermSize = 2_000_000;
    public const int ReductionSteps = 100_000;

    /// <summary>Nodes copied in one reduction: few steps on a huge term must not hang either.</summary>
    public const int ReductionCopies = 20_000_000;

    public const int GrammarRules = 2_000_000;
    public const int ExpandedSigns = 200_000;

    /// <summary>In a head and its movers together: a set of them is one machine word.</summary>
    public const int AgreeingFeatures = 64;

    public const int UtteranceWords = 10_000;
    public const int WordLength = 10_000;

    /// <summary>Joints in one word at which a spelling rule leaves it no longer than it was.</summary>
    public const int IdleJoints = 8;

    /// <summary>In one sound rule: a set of places in it is one machine word.</summary>
    public const int RuleTokens = 60;

    /// <summary>Segments to which sound rules may make an utterance grow.</summary>
    public const int RewrittenLength = 1_000_000;

    /// <summary>Morphemes by which a begun word may outgrow the last one that could end.</summary>
    public const int UnfinishedMorphemes = 30;

    public const int ChartSize = 30_000_000;
    public const int SearchSize = 200_000;
    public const int TopDownSteps = 500_000;
    public const int TolerantReadings = 10_000;
    public const int ProofText = 200_000_000;
    public const int WeighedReadings = 1_000;
    public const int CommandWords = 120;
    public const int CuedArguments = 6;
    public const long CueSteps = 4_000_000_000;

    /// <summary>In learning cues, where many charts are filled at once.</summary>
    public const int LessonChartSize = 2_000_000;

    public const int SearchWork = 5_000_000;

    /// <summary>For all guesses at why one utterance fails.</summary>
    public const int DiagnosisItems = 15_000_000;

    /// <summary>In a row of derivations that make no utterance.</summary>
    public const int StrandedMorphemes = 200_000;

    /// <summary>In a row of coordinations whose conjuncts have different movers.</summary>
    public const int UnsharedMorphemes = 2_000_000;
}
