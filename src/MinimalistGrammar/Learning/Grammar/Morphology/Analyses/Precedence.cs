namespace MinimalistGrammar.Learning.Grammar.Morphology.Analyses;

/// <summary>The partial order that some sequences show: what precedes what, directly or by way of others.</summary>
internal sealed class Precedence<T>
    where T : notnull
{
    private readonly Dictionary<T, int> _indices = [];
    private readonly List<HashSet<int>> _next = [];

    private Precedence() { }

    public List<T> Items { get; } = [];

    /// <summary>Each item with each that directly follows it somewhere.</summary>
    public IEnumerable<(T First, T Second)> Neighbours =>
        _next.SelectMany((next, first) => next.Select(second => (Items[first], Items[second])));

    /// <summary>Null if something would precede itself.</summary>
    public static Precedence<T>? Of(IEnumerable<T[]> sequences)
    {
        var order = new Precedence<T>();
        foreach (var sequence in sequences)
        {
            var before = -1;
            foreach (var item in sequence)
            {
                var index = order.IndexOf(item);
                _ = before >= 0 && order._next[before].Add(index);
                before = index;
            }
        }
        return order.Indices(_ => 0).Count == order.Items.Count ? order : null;
    }

    /// <summary>For each item, all that come after it.</summary>
    private BitSet[] Later
    {
        get
        {
            if (field is null)
            {
                var later = new BitSet[Items.Count];
                foreach (var index in Enumerable.Reverse(Indices(_ => 0)))
                {
                    later[index] = _next[index].Aggregate(BitSet.Of(_next[index]), (all, next) => all | later[next]);
                }
                field = later;
            }
            return field;
        }
    }

    public bool Precedes(T one, T other) =>
        _indices.TryGetValue(one, out var first)
        && _indices.TryGetValue(other, out var second)
        && Later[first].Contains(second);

    /// <summary>Whether the two are different, and could stand in one position.</summary>
    public bool AreUnordered(T one, T other) => !one.Equals(other) && !Precedes(one, other) && !Precedes(other, one);

    /// <summary>All in a line. Where there is a choice, the one of the lowest rank comes first.</summary>
    public List<T> Sorted(Func<T, double> rank) => Indices(rank).ConvertAll(index => Items[index]);

    private List<int> Indices(Func<T, double> rank)
    {
        var (waiting, ready, sorted) = (new int[Items.Count], new PriorityQueue<int, (double, int)>(), new List<int>());
        foreach (var index in _next.SelectMany(next => next))
        {
            waiting[index]++;
        }
        ready.EnqueueRange(Enumerable.Range(0, Items.Count).Where(index => waiting[index] == 0).Select(Ranked));
        while (ready.TryDequeue(out var index, out _))
        {
            sorted.Add(index);
            ready.EnqueueRange(_next[index].Where(next => --waiting[next] == 0).Select(Ranked));
        }
        return sorted;

        (int, (double, int)) Ranked(int index) => (index, (rank(Items[index]), index));
    }

    private int IndexOf(T item)
    {
        if (!_indices.TryGetValue(item, out var index))
        {
            _indices[item] = index = Items.Count;
            Items.Add(item);
            _next.Add([]);
        }
        return index;
    }
}
