using MinimalistGrammar.Evaluation;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.PowerShell.Commands.Evaluation;

[Cmdlet(VerbsDiagnostic.Test, "MgCorpus")]
[OutputType(typeof(Result))]
public sealed class TestMgCorpusCommand : LexiconCmdlet
{
    /// <summary>Piped pairs come one by one, so this many are gathered to give all cores work.</summary>
    private const int Batch = 1000;

    private readonly List<Pair> _pairs = [];
    private TestProgress _progress = null!;

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    public object Corpus { get; set; } = null!;

    [Parameter]
    public Direction Direction { get; set; }

    [Parameter]
    public SwitchParameter Best { get; set; }

    [Parameter]
    public SwitchParameter Tolerant { get; set; }

    [Parameter]
    public SwitchParameter Unordered { get; set; }

    private protected override string OtherInput => nameof(Corpus);

    private bool IsCorpusPiped { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        if (Unordered && Direction == Direction.Produce)
        {
            throw new InputException("-Unordered compares meanings: it does not go with -Direction Produce.");
        }
        (_progress, IsCorpusPiped) = (new TestProgress(WriteProgress), !IsBound(nameof(Corpus)));
        _pairs.AddRange(IsCorpusPiped ? [] : Arguments.ToPairs(Corpus));
    }

    private protected override void Process()
    {
        _pairs.AddRange(IsCorpusPiped ? Arguments.ToPairs(Corpus) : []);
        if (!IsCorpusPiped || _pairs.Count >= Batch)
        {
            Test();
        }
    }

    private protected override void End()
    {
        if (IsCorpusPiped)
        {
            Test();
        }
        _progress.Complete();
    }

    private void Test()
    {
        Pair[] pairs = [.. _pairs];
        if (IsCorpusPiped)
        {
            _pairs.Clear();
        }
        Array.ForEach(pairs, pair => WarnOfDoubts(pair.Utterance));
        var results = new CorpusTest(CurrentLexicon, Direction, Best, Tolerant, Unordered).Run(pairs, Cancellation);
        WriteEach(_progress.Follow(results, pairs.Length));
    }
}
