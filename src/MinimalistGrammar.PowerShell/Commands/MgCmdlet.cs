using System.Diagnostics.CodeAnalysis;
using MinimalistGrammar.Formats;

namespace MinimalistGrammar.PowerShell.Commands;

/// <summary>
/// The base of every cmdlet. Bad input ends the command if it comes up before the pipeline starts; later it is an
/// error for that item, and the pipeline goes on.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "A token source without a timer holds nothing to release.")]
public abstract class MgCmdlet : PSCmdlet
{
    private readonly CancellationTokenSource _stopping = new();

    private protected MgCmdlet()
    {
        Paths = new Paths(() => SessionState.Path);
        ReadOptions = new ReadOptions
        {
            Warn = WriteWarning,
            Reject = Reject,
            Cancellation = Cancellation,
        };
        Arguments = new Arguments(Paths, ReadOptions);
    }

    /// <summary>Cancelled by Ctrl+C.</summary>
    private protected CancellationToken Cancellation => _stopping.Token;

    private protected Paths Paths { get; }

    /// <summary>Sends a reader's warnings to the warning stream, and lets Ctrl+C stop it.</summary>
    private protected ReadOptions ReadOptions { get; }

    private protected Arguments Arguments { get; }

    protected sealed override void BeginProcessing() => Insist(Begin);

    protected sealed override void ProcessRecord() => Attempt(null, Process);

    protected sealed override void EndProcessing() => Attempt(null, End);

    protected sealed override void StopProcessing() => _stopping.Cancel();

    private protected virtual void Begin() { }

    private protected virtual void Process() { }

    private protected virtual void End() { }

    /// <summary>Deals with a faulty record in a file of which the rest can be read.</summary>
    private protected virtual void Reject(InputException fault) => WriteError(Errors.For(fault, fault.Place?.File));

    /// <summary>Does the work for one item, and reports bad input as a non-terminating error about that item.</summary>
    private protected void Attempt(object? item, Action work) => Guard(work, item, WriteError);

    /// <summary>Does work in which bad input ends the command.</summary>
    private protected void Insist(Action work) => Guard(work, null, ThrowTerminatingError);

    private protected void AttemptEach<T>(IEnumerable<T> items, Action<T> work)
    {
        foreach (var item in items)
        {
            Attempt(item, () => work(item));
        }
    }

    /// <summary>Writes each item as soon as it is there.</summary>
    private protected void WriteEach<T>(IEnumerable<T> items)
    {
        foreach (var item in items)
        {
            WriteObject(item);
        }
    }

    /// <summary>The results of a search. If it meets a limit after it has found some, that is only a warning.</summary>
    private protected IEnumerable<T> UpToLimit<T>(IEnumerable<T> search)
    {
        using var results = search.GetEnumerator();
        for (var hasNext = results.MoveNext(); hasNext; hasNext = TryNext())
        {
            yield return results.Current;
        }

        bool TryNext()
        {
            try
            {
                return results.MoveNext();
            }
            catch (LimitException limit)
            {
                WriteWarning($"There may be more results. {limit.Message}");
                return false;
            }
        }
    }

    private protected bool IsBound(string parameter) => MyInvocation.BoundParameters.ContainsKey(parameter);

    private void Guard(Action work, object? item, Action<ErrorRecord> report)
    {
        try
        {
            work();
        }
        catch (OperationCanceledException) when (Cancellation.IsCancellationRequested)
        {
            throw new PipelineStoppedException();
        }
        catch (Exception exception) when (Errors.For(exception, item) is { } error)
        {
            report(error);
        }
    }
}
