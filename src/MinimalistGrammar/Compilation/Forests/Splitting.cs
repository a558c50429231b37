namespace MinimalistGrammar.Compilation.Forests;

/// <summary>
/// Splits each node of a forest into one for each state that its derivations have, from the leaves up. A derivation has
/// just one, so none is counted twice, and no state is tried that no sign gave.
/// </summary>
internal abstract class Splitting<TState>
    where TState : class
{
    private readonly Forest _coarse;
    private readonly CancellationToken _cancellation;
    private readonly ForestBuilder _found = new();
    private readonly Dictionary<Part, int> _ids;
    private readonly List<Part> _parts;

    /// <summary>For each coarse node, the nodes that it is split into so far.</summary>
    private readonly List<int>?[] _splits;

    /// <summary>For each coarse edge, how many splits of each premise it has been tried with.</summary>
    private readonly (int First, int Second)[] _tried;
    private long _work;

    protected Splitting(Forest coarse, CancellationToken cancellation)
    {
        (_coarse, _cancellation) = (coarse, cancellation);
        (_ids, _parts) = (new(coarse.Edges.Length), new(coarse.Edges.Length));
        (_splits, _tried) = (new List<int>?[coarse.Nodes.Length], new (int, int)[coarse.Edges.Length]);
        for (int start = 0, end; start < coarse.Nodes.Length; start = end)
        {
            end = coarse.EndOfComponent(start);
            while (Sweep(start, end)) { }
        }
        Forest = _splits[coarse.Root] is [var root] ? _found.Build(coarse.Grammar, root) : null;
    }

    /// <summary>The derivations that have a state; null if there is none.</summary>
    public Forest? Forest { get; }

    public TState StateAt(int node) => _parts[Forest!.Nodes[node].Origin].State;

    /// <summary>What is checked, for a message.</summary>
    protected abstract string Subject { get; }

    protected abstract TState StateOf(Leaf leaf);

    /// <summary>Null to drop the derivations. All that the root keeps must have one state.</summary>
    protected abstract TState? StateOf(McfgRule rule, TState first, TState? second);

    /// <summary>Whether it is known that no derivation of the root has a node in this state.</summary>
    protected virtual bool IsHopeless(int node, TState state) => false;

    /// <summary>Tries what is new to each edge of a component, and tells whether a node came of it.</summary>
    private bool Sweep(int start, int end)
    {
        var before = _parts.Count;
        for (var node = start; node < end; node++)
        {
            for (var edge = _coarse.Nodes[node].FirstEdge; edge < _coarse.Nodes[node].EndEdge; edge++)
            {
                Try(node, _coarse.Edges[edge], ref _tried[edge]);
            }
        }
        return _parts.Count > before;
    }

    private void Try(int node, Edge edge, ref (int First, int Second) tried)
    {
        var old = tried;
        tried = edge.IsLeaf ? (1, 1) : (Count(edge.First), Count(edge.Second));
        if (tried == old)
        {
            return;
        }
        if (edge.IsLeaf)
        {
            var leaf = _coarse.Leaves[edge.First];
            if (StateOf(leaf) is var state && !IsHopeless(node, state))
            {
                _found.AddLeaf(Intern(new(node, state)), leaf);
            }
            return;
        }
        for (var i = 0; i < tried.First; i++)
        {
            for (var j = i < old.First ? old.Second : 0; j < tried.Second; j++)
            {
                Infer(node, new(edge.Rule, Split(edge.First, i), Split(edge.Second, j)));
            }
        }
    }

    private void Infer(int node, Edge edge)
    {
        _cancellation.ThrowIfCancellationRequested();
        Work.Count();
        if (++_work > Limits.ChartSize || _found.EdgeCount > _coarse.Edges.Length + Limits.GrammarRules)
        {
            throw LimitException.Exceeded(Subject, "grammar size", Limits.GrammarRules, "rules");
        }
        var second = edge.Second == Edge.None ? null : _parts[edge.Second].State;
        if (
            StateOf(_coarse.Grammar.Rules[edge.Rule], _parts[edge.First].State, second) is { } state
            && !IsHopeless(node, state)
        )
        {
            _found.AddEdge(Intern(new(node, state)), edge);
        }
    }

    private int Count(int node) => node == Edge.None ? 1 : _splits[node]?.Count ?? 0;

    private int Split(int node, int index) => node == Edge.None ? node : _splits[node]![index];

    private int Intern(Part part)
    {
        if (!_ids.TryGetValue(part, out var id))
        {
            _ids[part] = id = _found.AddNode();
            _parts.Add(part);
            (_splits[part.Node] ??= []).Add(id);
        }
        return id;
    }

    private sealed record Part(int Node, TState State);
}
