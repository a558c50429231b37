using MinimalistGrammar.Evaluation;
using MinimalistGrammar.Syntax;
using MinimalistGrammar.Syntax.Comparison;

namespace MinimalistGrammar.PowerShell.Commands.Lexicons;

[Cmdlet(VerbsData.Compare, "MgLexicon")]
[OutputType(typeof(Difference), typeof(Pair))]
public sealed class CompareMgLexiconCommand : MgCmdlet
{
    /// <summary>The name by which a pair gets the view with its side.</summary>
    private static readonly string SidedPair = $"{typeof(Pair).FullName}#{LanguageComparison.SideColumn}";

    private Lexicon _reference = null!;
    private IReadOnlyList<Pair>? _corpus;

    [Parameter(Mandatory = true, Position = 0)]
    [Alias("ReferenceObject", "ReferenceLexicon")]
    public object Reference { get; set; } = null!;

    [Parameter(Mandatory = true, Position = 1, ValueFromPipeline = true)]
    [Alias("Difference", "DifferenceObject", "DifferenceLexicon")]
    public object Lexicon { get; set; } = null!;

    [Parameter]
    public SwitchParameter ByLanguage { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? Corpus { get; set; }

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int? MaxLength { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int? First { get; set; }

    private protected override void Begin()
    {
        _reference = Arguments.ToLexicon(Reference);
        _corpus = Corpus is null ? null : Arguments.ToPairs(Corpus);
        if (!ByLanguage && (Corpus ?? MaxLength ?? First) is not null)
        {
            throw new InputException("-Corpus, -MaxLength and -First go only with -ByLanguage.");
        }
        if (Corpus is not null && MaxLength is not null)
        {
            throw new InputException(
                "-MaxLength bounds the pairs that the lexicons list, and does not go with -Corpus."
            );
        }
    }

    private protected override void Process()
    {
        var other = Arguments.ToLexicon(Lexicon);
        if (ByLanguage)
        {
            WritePairs(new LanguageComparison(_reference, other, Cancellation));
            return;
        }
        var comparison = LexiconComparison.Of(_reference, other, Cancellation);
        WriteEach(comparison.Signs);
        if (comparison.Settings.Count > 0)
        {
            WriteWarning($"The lexicons differ in their settings: {string.Join("; ", comparison.Settings)}");
        }
    }

    private void WritePairs(LanguageComparison comparison)
    {
        var pairs = _corpus?.SelectMany(DifferencesOn) ?? UpToLimit(comparison.Differences(MaxLength, WriteWarning));
        foreach (var pair in pairs.Take(First ?? int.MaxValue))
        {
            var sided = PSObject.AsPSObject(Rows.WithColumns(pair));
            sided.TypeNames.Insert(0, SidedPair);
            WriteObject(sided);
        }

        // A pair that meets a limit is an error of its own.
        List<Pair> DifferencesOn(Pair pair)
        {
            var found = new List<Pair>();
            Attempt(pair, () => found.AddRange(comparison.Differences(pair)));
            return found;
        }
    }
}
