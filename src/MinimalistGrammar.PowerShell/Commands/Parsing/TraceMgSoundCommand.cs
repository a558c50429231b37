using MinimalistGrammar.Diagnosis;
using MinimalistGrammar.Parsing;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.PowerShell.Commands.Parsing;

[Cmdlet(VerbsDiagnostic.Trace, "MgSound")]
[OutputType(typeof(SoundStep))]
public sealed class TraceMgSoundCommand : UtteranceCmdlet
{
    private readonly List<Derivation> _columns = [];

    private protected override void Process(string utterance, object item)
    {
        if (
            (
                Arguments.Unwrap(item) as Derivation
                ?? ChartParser.Parse(CurrentLexicon, utterance, Cancellation).FirstOrDefault()
            ) is
            { } best
        )
        {
            _columns.Add(best);
        }
        else
        {
            WriteNoParse(utterance);
        }
    }

    private protected override void End() => WriteEach(SoundStep.Tables(_columns));
}
