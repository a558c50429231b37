namespace MinimalistGrammar;

/// <summary>
/// Counts the steps that searches take on one thread. A limit in steps, unlike one in seconds, gives the same result on
/// every machine.
/// </summary>
internal static class Work
{
    [ThreadStatic]
    private static long _done;

    /// <summary>0 where nobody has set one.</summary>
    [ThreadStatic]
    private static long _limit;

    /// <exception cref="LimitException">The task in hand has had all its steps.</exception>
    public static void Count(long steps = 1)
    {
        if ((_done += steps) > _limit && _limit > 0)
        {
            throw LimitException.Exceeded("The search", "work", _limit, "steps");
        }
    }

    /// <summary>The result of a part of the task in hand; null if it meets a limit, or takes half of the steps that are left.</summary>
    public static T? OrNull<T>(Func<T?> part)
        where T : class
    {
        var (result, steps) = Within(_limit > 0 ? (_limit - _done) / 2 : long.MaxValue, part);
        Count(steps);
        return result;
    }

    /// <summary>The result of a task, null if it met a limit, and the steps that it took. They count for no outer task.</summary>
    public static (T? Result, long Steps) Within<T>(long limit, Func<T?> task)
        where T : class
    {
        var outer = (_done, _limit);
        (_done, _limit) = (0, Math.Max(1, limit));
        try
        {
            return (task(), _done);
        }
        catch (LimitException)
        {
            return (null, _done);
        }
        finally
        {
            (_done, _limit) = outer;
        }
    }
}
