using MinimalistGrammar.Parsing.Cued;

namespace MinimalistGrammar.Learning.Commands;

/// <summary>
/// Bounds the work of learning. It counts the steps of charts and not time, and work that runs in parallel has a share of
/// its own, so that one seed gives one result on any machine.
/// </summary>
internal sealed class Budget(long steps, Budget? whole = null)
{
    private long _spent;

    /// <summary>Whether some work was left undone, in this budget or a share of it.</summary>
    public bool HasCutShort { get; private set; }

    public bool IsSpent => _spent >= steps;

    public Budget Share(double part) => new((long)(steps * part), this);

    /// <summary>Works on an utterance, unless the budget is spent or the chart grows past its limit.</summary>
    public T? Try<T>(Func<Hearing> hear, Func<Hearing, T> work)
    {
        if (IsSpent)
        {
            CutShort();
            return default;
        }
        Hearing? hearing = null;
        try
        {
            hearing = hear();
            hearing.ChartSize = Limits.LessonChartSize;
            return work(hearing);
        }
        catch (LimitException)
        {
            CutShort();
            return default;
        }
        finally
        {
            _spent += hearing?.Steps ?? 0;
        }
    }

    public void Try(Func<Hearing> hear, Action<Hearing> work) => Try(hear, hearing =>
        {
            work(hearing);
            return true;
        });

    private void CutShort()
    {
        HasCutShort = true;
        whole?.CutShort();
    }
}
