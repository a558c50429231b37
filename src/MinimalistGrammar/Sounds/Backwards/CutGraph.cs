namespace MinimalistGrammar.Sounds.Backwards;

/// <summary>What an <see cref="Analysis"/> found: nodes and morphemes between them, with dead ends and maybe with cycles.</summary>
internal sealed class CutGraph
{
    private readonly List<(int Offset, int? Ending, int FirstArc)> _nodes = [];
    private readonly List<(int From, int To, Underlying Morpheme)> _arcs = [];

    /// <summary>The ways in which the text can end that a further word could tell apart.</summary>
    public IEnumerable<int> Endings => _nodes.Select(node => node.Ending).OfType<int>().Distinct();

    public void AddNode(int offset, int? ending) => _nodes.Add((offset, ending, _arcs.Count));

    /// <summary>Adds an arc from the last node.</summary>
    public void AddArc(Underlying morpheme, int to) => _arcs.Add((_nodes.Count - 1, to, morpheme));

    /// <summary>
    /// The whole paths as arcs between rising positions, from 0 to the greatest; none if there is no path. Where
    /// morphemes that leave no trace can follow one another without end, the cycle is unrolled up to a limit.
    /// </summary>
    /// <param name="ending">Null for any.</param>
    public List<(int From, int To, Underlying Morpheme)> Paths(int? ending = null)
    {
        var isFinal = _nodes.ConvertAll(node => node.Ending is not null && (ending ?? node.Ending) == node.Ending);
        var (rank, isLive) = (Ranks(), Live(isFinal));
        var positions = new Dictionary<Copy, int>();
        var steps = new List<(int From, Copy To, Underlying Morpheme)>();
        var pending = new PriorityQueue<Copy, (int, int, int)>([(default, default)]);
        while (pending.TryDequeue(out var from, out _))
        {
            if (!positions.TryAdd(from, positions.Count))
            {
                continue;
            }
            for (var i = _nodes[from.Node].FirstArc; i < EndOfArcs(from.Node); i++)
            {
                var (_, to, morpheme) = _arcs[i];
                var rounds =
                    _nodes[to].Offset > _nodes[from.Node].Offset
                        ? 0
                        : from.Rounds + (rank[to] <= rank[from.Node] ? 1 : 0);
                if (rounds <= Limits.IdleJoints && (isLive[to] || isFinal[to]))
                {
                    steps.Add((positions.Count - 1, new(to, rounds), morpheme));
                }
                if (rounds <= Limits.IdleJoints && isLive[to])
                {
                    pending.Enqueue(new(to, rounds), (_nodes[to].Offset, rounds, rank[to]));
                }
            }
        }
        var arcs = new List<(int, int, Underlying)>(steps.Count);
        foreach (var (from, to, morpheme) in steps)
        {
            if (isLive[to.Node])
            {
                arcs.Add((from, positions[to], morpheme));
            }
            if (isFinal[to.Node])
            {
                arcs.Add((from, positions.Count, morpheme));
            }
        }
        return arcs;
    }

    private int EndOfArcs(int node) => node + 1 < _nodes.Count ? _nodes[node + 1].FirstArc : _arcs.Count;

    /// <summary>An order of the nodes in which only an arc that closes a cycle leads back.</summary>
    private int[] Ranks()
    {
        var (rank, next) = (new int[_nodes.Count], _nodes.Count);
        var path = new Stack<(int Node, int Arc)>([(0, 0)]);
        while (path.TryPop(out var step))
        {
            if (step.Arc == EndOfArcs(step.Node))
            {
                rank[step.Node] = next--;
                continue;
            }
            path.Push((step.Node, step.Arc + 1));
            if (_arcs[step.Arc].To is var to && rank[to] == 0)
            {
                rank[to] = int.MaxValue;
                path.Push((to, _nodes[to].FirstArc));
            }
        }
        return rank;
    }

    /// <summary>Whether further morphemes lead from each node to an end.</summary>
    private bool[] Live(List<bool> isFinal)
    {
        var isLive = new bool[_nodes.Count];
        for (var hasGrown = true; hasGrown; )
        {
            hasGrown = false;
            for (var i = _arcs.Count - 1; i >= 0; i--)
            {
                if (_arcs[i] is var (from, to, _) && !isLive[from] && (isLive[to] || isFinal[to]))
                {
                    isLive[from] = hasGrown = true;
                }
            }
        }
        return isLive;
    }

    /// <param name="Rounds">How often the path has gone round a cycle since it last read a letter.</param>
    private readonly record struct Copy(int Node, int Rounds);
}
