using MinimalistGrammar.Learning;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.PowerShell.Commands.Learning;

[Cmdlet(VerbsDiagnostic.Measure, "MgLexicon")]
[OutputType(typeof(LexiconScore))]
public sealed class MeasureMgLexiconCommand : LexiconCmdlet
{
    private readonly List<Pair> _pairs = [];

    [Parameter(Position = 0, ValueFromPipeline = true)]
    public object? Corpus { get; set; }

    private bool IsCorpusPiped { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        IsCorpusPiped = !IsBound(nameof(Corpus)) && !IsLexiconPiped;
        _pairs.AddRange(Corpus is null ? [] : Arguments.ToPairs(Corpus));
    }

    private protected override void Process()
    {
        if (IsCorpusPiped)
        {
            _pairs.AddRange(Corpus is null ? [] : Arguments.ToPairs(Corpus));
        }
        else
        {
            WriteScore();
        }
    }

    private protected override void End()
    {
        if (IsCorpusPiped)
        {
            WriteScore();
        }
    }

    private void WriteScore()
    {
        if (_pairs.Count(pair => !LexiconScore.Counts(pair)) is > 0 and var others)
        {
            WriteWarning(
                $"Rows without a meaning, or marked as ungrammatical or doubtful, do not count: {others} of {_pairs.Count}."
            );
        }
        WriteObject(LexiconScore.Of(CurrentLexicon, _pairs, Cancellation));
    }
}
