using MinimalistGrammar.Parsing;
using MinimalistGrammar.Parsing.LeftCorner;
using MinimalistGrammar.Parsing.TopDown;

namespace MinimalistGrammar.PowerShell.Commands.Parsing;

[Cmdlet(VerbsDiagnostic.Trace, "MgParse")]
[OutputType(typeof(TraceRow), typeof(LeftCornerRow))]
public sealed class TraceMgParseCommand : UtteranceCmdlet
{
    [Parameter]
    public SwitchParameter Semantic { get; set; }

    [Parameter]
    [ValidateSet(nameof(ParserKind.TopDown), nameof(ParserKind.LeftCorner))]
    public ParserKind Parser { get; set; } = ParserKind.TopDown;

    private protected override void Begin()
    {
        base.Begin();
        if (Semantic && Parser != ParserKind.TopDown)
        {
            throw new InputException(
                $"Only the top-down parser has a semantic queue: -Semantic does not go with -Parser {Parser}."
            );
        }
    }

    private protected override void Process(string utterance, object item)
    {
        var isAny = false;
        foreach (var row in Rows(utterance))
        {
            isAny = true;
            WriteObject(row);
        }
        if (!isAny)
        {
            WriteNoParse(utterance);
        }
        else if (CurrentLexicon.Settings.Cueing is not null)
        {
            WarnOnce(
                "The lexicon reads with cues, and a trace goes by its signs alone. Invoke-MgParse may read otherwise."
            );
        }
    }

    private IEnumerable<object> Rows(string utterance) =>
        Parser == ParserKind.LeftCorner
            ? LeftCornerParser.Trace(CurrentLexicon, utterance, Cancellation)
            : Trace.Of(CurrentLexicon, utterance, Semantic, Cancellation);
}
