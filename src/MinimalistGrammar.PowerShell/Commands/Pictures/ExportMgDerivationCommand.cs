using MinimalistGrammar.Formats;
using MinimalistGrammar.PowerShell.Commands.Files;
using MinimalistGrammar.Rendering;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.PowerShell.Commands.Pictures;

[Cmdlet(VerbsData.Export, "MgDerivation", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
public sealed class ExportMgDerivationCommand : GatheringCmdlet<Derivation>, IPictureParameters
{
    private PictureStyle _style = null!;

    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    public Derivation[] Derivation { get; set; } = [];

    [Parameter]
    public DerivationView View { get; set; }

    [Parameter]
    public PictureFormat? Format { get; set; }

    [Parameter]
    public object? Label { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[] Triangle { get; set; } = [];

    [Parameter]
    [ValidateNotNull]
    public PictureDetail[] Show { get; set; } = [];

    [Parameter]
    public SwitchParameter Copies { get; set; }

    [Parameter]
    public SwitchParameter Compact { get; set; }

    [Parameter]
    public SwitchParameter MemoryLoad { get; set; }

    private protected override void ChooseFormat()
    {
        Format ??= Picture.FormatOf(Destination);
        _style = this.ToStyle(Format.Value, IsBound(nameof(View)));
    }

    private protected override IEnumerable<Derivation> Gather() => Derivation;

    private protected override void Write(List<Derivation> items, string file)
    {
        var (text, warnings) = Picture.Draw(items, _style, Format!.Value, Cancellation);
        AtomicFile.Write(file, text, Cancellation);
        Array.ForEach(warnings, WriteWarning);
    }
}
