namespace MinimalistGrammar.Learning.Grammar.Score;

/// <summary>The steps that a search may still take. One task gets only a share, so that a hopeless one leaves room for others.</summary>
internal sealed class Budget(long steps, CancellationToken cancellation)
{
    private const int Shares = 2;

    /// <summary>So many items are worked on at once, whatever the number of cores.</summary>
    private const int Batch = 32;

    private readonly long _share = steps / Shares;
    private long _left = steps;

    public CancellationToken Cancellation => cancellation;

    public long Left => _left;

    public bool IsSpent => _left <= 0;

    /// <summary>Whether some task was given up.</summary>
    public bool HasRunShort
    {
        get => field || IsSpent;
        private set;
    }

    private long Allowed => Math.Min(_share, _left);

    /// <summary>Null if the task has no result, or takes too many steps.</summary>
    public T? Try<T>(Func<T?> task)
        where T : class
    {
        var allowed = Allowed;
        var (result, taken) = Work.Within(allowed, task);
        Spend(taken, taken > allowed);
        return result;
    }

    /// <summary>
    /// The result for each item, null where it met a limit. They end early once it is clear that all together would take too many steps.
    /// </summary>
    public IEnumerable<TResult?> TryEach<T, TResult>(IReadOnlyList<T> items, Func<T, TResult?> task)
        where TResult : class
    {
        var (allowed, taken, done) = (Allowed, 0L, 0);
        foreach (var batch in items.Chunk(Batch))
        {
            var results = batch.InParallel(item => Work.Within(_share / Batch, () => task(item)), cancellation);
            var steps = results.Sum(each => each.Steps);
            (taken, done) = (taken + steps, done + batch.Length);
            var isTooMany = taken > allowed * Math.Min(1, 2.0 * (done + Batch) / items.Count);
            Spend(steps, isTooMany);
            if (isTooMany)
            {
                yield break;
            }
            foreach (var (result, _) in results)
            {
                yield return result;
            }
        }
    }

    private void Spend(long taken, bool isTooMany) => (_left, HasRunShort) = (_left - taken, HasRunShort || isTooMany);
}
