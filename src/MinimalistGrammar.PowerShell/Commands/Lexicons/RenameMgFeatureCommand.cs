using MinimalistGrammar.PowerShell.Completion;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.PowerShell.Commands.Lexicons;

[Cmdlet(VerbsCommon.Rename, "MgFeature")]
[OutputType(typeof(Lexicon))]
public sealed class RenameMgFeatureCommand : LexiconCmdlet
{
    [Parameter(Mandatory = true, Position = 0)]
    [ArgumentCompleter(typeof(FeatureNameCompleter))]
    public string Name { get; set; } = "";

    [Parameter(Mandatory = true, Position = 1)]
    public string NewName { get; set; } = "";

    [Parameter]
    public NameKind? Kind { get; set; }

    /// <summary>A bad name ends the command, so that <c>$lexicon = $lexicon | Rename-MgFeature ...</c> loses nothing.</summary>
    private protected override void Process()
    {
        var lexicon = CurrentLexicon;
        Insist(() => lexicon = Renaming.Apply(lexicon, Name, NewName, Kind, WriteWarning));
        WriteObject(lexicon);
    }
}
