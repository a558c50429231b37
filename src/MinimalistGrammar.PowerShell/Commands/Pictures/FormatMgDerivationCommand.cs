using MinimalistGrammar.Rendering;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.PowerShell.Commands.Pictures;

[Cmdlet(VerbsCommon.Format, "MgDerivation")]
[OutputType(typeof(string))]
public sealed class FormatMgDerivationCommand : MgCmdlet, IPictureParameters
{
    private PictureStyle _style = null!;

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    public Derivation[] Derivation { get; set; } = [];

    [Parameter]
    public DerivationView View { get; set; }

    [Parameter]
    public PictureFormat Format { get; set; }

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

    private protected override void Begin() => _style = this.ToStyle(Format, IsBound(nameof(View)));

    private protected override void Process() => AttemptEach(Derivation, each =>
        {
            var (text, warnings) = Picture.Draw([each], _style, Format, Cancellation);
            Array.ForEach(warnings, WriteWarning);
            // The shell ends the last line. An empty line before that is part of the format.
            WriteObject(text.EndsWith('\n') ? text[..^1] : text);
        });
}
