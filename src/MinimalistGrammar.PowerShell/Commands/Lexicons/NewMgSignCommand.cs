using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.PowerShell.Commands.Lexicons;

[Cmdlet(VerbsCommon.New, "MgSign", DefaultParameterSetName = Line)]
[OutputType(typeof(Sign))]
public sealed class NewMgSignCommand : MgCmdlet
{
    private const string Line = nameof(Line);
    private const string Parts = nameof(Parts);

    /// <summary>One parameter for both sets: PowerShell would pick a set by the first argument alone.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = Line)]
    [Parameter(Position = 0, ValueFromPipelineByPropertyName = true, ParameterSetName = Parts)]
    [Alias(Line)]
    [AllowEmptyString]
    public string[] Exponent { get; set; } = [];

    [Parameter(Mandatory = true, Position = 1, ValueFromPipelineByPropertyName = true, ParameterSetName = Parts)]
    public object Features { get; set; } = null!;

    [Parameter(Position = 2, ValueFromPipelineByPropertyName = true, ParameterSetName = Parts)]
    public object? Meaning { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true, ParameterSetName = Parts)]
    [Alias("IsDerived")]
    public SwitchParameter Derived { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true, ParameterSetName = Parts)]
    public double Weight { get; set; } = 1;

    [Parameter(ValueFromPipelineByPropertyName = true, ParameterSetName = Parts)]
    public string? Gloss { get; set; }

    private protected override void Process()
    {
        if (ParameterSetName == Line)
        {
            AttemptEach(Exponent, line => WriteEach(Arguments.ToSigns(line)));
            return;
        }
        var features = FeatureList.Parse(string.Join(' ', Arguments.Each(Features)));
        var meaning = Meaning is null ? null : Arguments.ToTerm(Meaning);
        var sign = new Sign(string.Join(' ', Exponent ?? []), features, meaning, Derived, Weight);
        // A row that was made from a sign has a gloss even if the sign stated none.
        WriteObject(MyInvocation.ExpectingInput && Gloss == sign.Gloss ? sign : sign.With(gloss: Gloss));
    }
}
