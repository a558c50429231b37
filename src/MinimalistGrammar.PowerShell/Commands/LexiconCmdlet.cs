using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.PowerShell.Commands;

/// <summary>A cmdlet that works with a lexicon, given by name or from the pipeline.</summary>
public abstract class LexiconCmdlet : MgCmdlet
{
    private readonly HashSet<string> _warnings = [];
    private Lexicon? _converted;

    private protected LexiconCmdlet() { }

    /// <summary>A lexicon, a learning result or a path.</summary>
    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    public object Lexicon
    {
        get;
        set
        {
            field = value;
            _converted = null;
        }
    } = null!;

    /// <summary>What -Lexicon stands for. A file is read once, however many items the pipeline brings.</summary>
    private protected Lexicon CurrentLexicon => _converted ??= Arguments.ToLexicon(Lexicon);

    /// <summary>Whether the pipeline brings lexicons, rather than items for one lexicon.</summary>
    private protected bool IsLexiconPiped { get; private set; }

    /// <summary>The mandatory parameter, if any, that takes the pipeline when the lexicon is given by name.</summary>
    private protected virtual string? OtherInput => null;

    /// <summary>Reads a lexicon given by name at once, so that a bad one is one error and not one for each item.</summary>
    private protected override void Begin()
    {
        IsLexiconPiped = !IsBound(nameof(Lexicon));
        if (!IsLexiconPiped)
        {
            _ = CurrentLexicon;
        }
        else if (OtherInput is { } other && !IsBound(other))
        {
            throw new InputException($"Give -Lexicon or -{other}: only one of them can come from the pipeline.");
        }
    }

    /// <summary>Works on an item, or on each of a list. A bad lexicon is one error, and not one for each of them.</summary>
    private protected void AttemptWithLexicon(object items, Action<object> work)
    {
        _ = CurrentLexicon;
        AttemptEach(Arguments.Each(items), work);
    }

    /// <summary>Warns once of each numeral that has two readings.</summary>
    private protected void WarnOfDoubts(string utterance)
    {
        foreach (var doubt in CurrentLexicon.DoubtsAbout(utterance))
        {
            WarnOnce(doubt);
        }
    }

    private protected void WarnOnce(string warning)
    {
        if (_warnings.Add(warning))
        {
            WriteWarning(warning);
        }
    }

    /// <summary>Tells whether there were any. One whose meaning has no normal form is an error in its place.</summary>
    private protected bool WriteDerivations(IEnumerable<Derivation> derivations, object subject, Listing listing)
    {
        var isAny = false;
        foreach (var derivation in listing.Take(UpToLimit(derivations), subject, WriteWarning))
        {
            isAny = true;
            Attempt(subject, () => WriteEvaluated(derivation));
        }
        return isAny;
    }

    /// <summary>Works out the meaning first: PowerShell would turn a getter's exception into $null.</summary>
    private void WriteEvaluated(Derivation derivation)
    {
        _ = derivation.Meaning;
        WriteObject(Presented(derivation));
    }

    private protected virtual object Presented(Derivation derivation) => derivation;
}
