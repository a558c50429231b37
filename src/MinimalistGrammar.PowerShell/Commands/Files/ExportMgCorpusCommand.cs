using MinimalistGrammar.Formats;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.PowerShell.Commands.Files;

[Cmdlet(VerbsData.Export, "MgCorpus", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
public sealed class ExportMgCorpusCommand : ReplacingCmdlet<Pair>
{
    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [Alias("Pair", "InputObject")]
    public object Corpus { get; set; } = null!;

    [Parameter]
    public CorpusFormat? Format { get; set; }

    private protected override void ChooseFormat() => Format = CorpusFile.FormatFor(Destination, Format);

    private protected override IEnumerable<Pair> Gather() =>
        Arguments
            .Each(Corpus)
            .SelectMany(item =>
                Arguments.Unwrap(item) is Derivation derivation
                    ? [CorpusFile.PairOf(derivation, Format!.Value)]
                    : Arguments.ToPairs(item)
            );

    private protected override void Write(List<Pair> items, string file)
    {
        var pairs = items.ConvertAll(Rows.WithProperties);
        foreach (var loss in CorpusFile.Write(pairs, file, Format, Cancellation))
        {
            WriteWarning(loss);
        }
    }
}
