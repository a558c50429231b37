using MinimalistGrammar.Parsing;
using MinimalistGrammar.Parsing.LeftCorner;
using MinimalistGrammar.Parsing.TopDown;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.PowerShell.Commands.Parsing;

[Cmdlet(VerbsLifecycle.Invoke, "MgParse")]
[OutputType(typeof(Derivation))]
public sealed class InvokeMgParseCommand : UtteranceCmdlet
{
    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int? First { get; set; }

    [Parameter]
    public SwitchParameter All { get; set; }

    [Parameter]
    public SwitchParameter Tolerant { get; set; }

    [Parameter]
    public ParserKind Parser { get; set; }

    [Parameter]
    [ValidateRange(0.0, 1.0)]
    public double MinimumConfidence { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        if (Tolerant && Parser != ParserKind.Chart)
        {
            throw new InputException(
                $"Only the chart parser can skip words: -Tolerant does not go with -Parser {Parser}."
            );
        }
    }

    private protected override void Process(string utterance, object item)
    {
        if (WriteDerivations(Parse(utterance).AtLeast(MinimumConfidence), utterance, Listing.OfDerivations(First, All)))
        {
            return;
        }
        if (MinimumConfidence > 0)
        {
            var cause = Parse(utterance).Shortfall(MinimumConfidence)
                ?? ParseFailure.Explain(CurrentLexicon, utterance, Cancellation);
            WriteError(Errors.NotUnderstood(utterance, cause));
        }
        else
        {
            WriteNoParse(utterance);
        }
    }

    /// <summary>With cues, the weight of the signs says nothing, so the table has the confidence in its place.</summary>
    private protected override object Presented(Derivation derivation)
    {
        if (CurrentLexicon.Settings.Cueing is null)
        {
            return derivation;
        }
        var shown = new PSObject(derivation);
        shown.TypeNames.Insert(0, $"{typeof(Derivation)}#Cued");
        return shown;
    }

    private IEnumerable<Derivation> Parse(string utterance) =>
        Parser == ParserKind.TopDown ? TopDownParser.Parse(CurrentLexicon, utterance, cancellation: Cancellation)
        : Parser == ParserKind.LeftCorner ? LeftCornerParser.Parse(CurrentLexicon, utterance, Cancellation)
        : Tolerant ? ChartParser.ParseTolerantly(CurrentLexicon, utterance, Cancellation)
        : ChartParser.Parse(CurrentLexicon, utterance, Cancellation);
}
