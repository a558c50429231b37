namespace MinimalistGrammar.PowerShell.Commands.Files;

/// <summary>
/// A cmdlet that writes all that the pipeline brings into one file. Where an item is bad, or none comes because a
/// command before it has failed, it leaves the old file as it is.
/// </summary>
public abstract class GatheringCmdlet<T> : ExportCmdlet
{
    private readonly List<T> _items = [];
    private readonly HashSet<string> _faults = [];
    private int _inputs;
    private int _goodInputs;

    private protected GatheringCmdlet() { }

    /// <summary>The items that the current input stands for.</summary>
    private protected abstract IEnumerable<T> Gather();

    private protected abstract void Write(List<T> items, string file);

    /// <summary>Why the items must not be written; null if they may be.</summary>
    private protected virtual string? Objection(List<T> items) => null;

    private protected sealed override void Reject(InputException fault) => throw fault;

    private protected sealed override void Process()
    {
        _inputs++;
        try
        {
            _items.AddRange(Gather());
            _goodInputs++;
        }
        catch (InputException error) when (!_faults.Add(error.Message))
        {
            // A misspelt parameter is one error, and not one for each row.
        }
    }

    private protected sealed override void End()
    {
        var objection =
            _inputs == 0 ? "no input came"
            : _goodInputs < _inputs ? "bad input came"
            : Objection(_items);
        if (objection is not null)
        {
            WriteWarning($"'{Destination}' was not written, because {objection}.");
        }
        else
        {
            Export(file => Write(_items, file));
        }
    }
}
