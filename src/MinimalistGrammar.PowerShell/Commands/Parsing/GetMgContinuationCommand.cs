using MinimalistGrammar.Parsing;
using MinimalistGrammar.Parsing.Cued;
using MinimalistGrammar.PowerShell.Completion;
using MinimalistGrammar.Processing;

namespace MinimalistGrammar.PowerShell.Commands.Parsing;

[Cmdlet(VerbsCommon.Get, "MgContinuation")]
[OutputType(typeof(Continuation))]
public sealed class GetMgContinuationCommand : LexiconCmdlet
{
    /// <summary>Above the size of any real vocabulary, but affixes that stack give words without end.</summary>
    private const int Shown = 20_000;

    private bool _hasPrefix;

    [Parameter(Position = 0, ValueFromPipeline = true)]
    [Alias("Utterance")]
    [ArgumentCompleter(typeof(UtteranceCompleter))]
    public object Prefix { get; set; } = "";

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int? First { get; set; }

    [Parameter]
    public SwitchParameter All { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        // PowerShell binds a piped lexicon to a -Prefix that was left out, too.
        _hasPrefix = !IsLexiconPiped || IsBound(nameof(Prefix));
    }

    private protected override void Process() =>
        AttemptWithLexicon(_hasPrefix ? Prefix ?? "" : "", item => WriteContinuations(Arguments.ToUtterance(item)));

    private void WriteContinuations(string prefix)
    {
        var listing = new Listing("continuations", Shown, First, All);
        if (CurrentLexicon.Settings.Cueing is not null)
        {
            WarnOnce(Speech.OnlyWordings);
        }
        var continuations = Forecast.After(CurrentLexicon.Worded(), prefix, Cancellation);
        WriteEach(listing.Take(UpToLimit(continuations), prefix, WriteWarning));
    }
}
