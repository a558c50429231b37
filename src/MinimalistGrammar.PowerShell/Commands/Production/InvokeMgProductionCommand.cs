using MinimalistGrammar.Production;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.PowerShell.Commands.Production;

[Cmdlet(VerbsLifecycle.Invoke, "MgProduction")]
[OutputType(typeof(Derivation))]
public sealed class InvokeMgProductionCommand : LexiconCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [AllowEmptyCollection]
    public object Meaning { get; set; } = null!;

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int? First { get; set; }

    [Parameter]
    public SwitchParameter All { get; set; }

    [Parameter]
    public SwitchParameter Unique { get; set; }

    [Parameter]
    public SwitchParameter Tolerant { get; set; }

    private protected override string OtherInput => nameof(Meaning);

    private protected override void Process() =>
        AttemptWithLexicon(Meaning, item => Produce(Arguments.ToTerm(item).Reduce()));

    private void Produce(Term meaning)
    {
        var derivations = Tolerant
            ? Producer.ProduceTolerantly(CurrentLexicon, meaning, Cancellation)
            : Producer.Produce(CurrentLexicon, meaning, Cancellation);
        derivations = Unique ? derivations.DistinctBy(derivation => derivation.Utterance) : derivations;
        if (!WriteDerivations(derivations, meaning, Listing.OfDerivations(First, All)))
        {
            WriteError(Errors.NoDerivation("say", meaning, Producer.Explain(CurrentLexicon, meaning)));
        }
    }
}
