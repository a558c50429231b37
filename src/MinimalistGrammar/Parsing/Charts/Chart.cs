using MinimalistGrammar.Compilation;
using MinimalistGrammar.Compilation.Forests;
using MinimalistGrammar.Parsing.Words;

namespace MinimalistGrammar.Parsing.Charts;

/// <summary>
/// Earley's algorithm for multiple context-free grammars, after Angelov (2009). Once a component of a phrase is found,
/// a new node records the ways it was found, and the phrase's next component is predicted from those alone. The nodes
/// whose components are all found are the packed forest. No item can arise twice, so none is hashed.
/// </summary>
internal sealed partial class Chart : IDisposable
{
    private const int None = Edge.None;

    /// <summary>Each thread reuses its chart, unless one utterance made it larger than is worth keeping.</summary>
    private const int LargestKept = 1 << 20;

    [ThreadStatic]
    private static Chart? _spare;

    private readonly ForestBuilder _forest = new();
    private readonly Buffer<Item> _agenda = new();
    private readonly Buffer<Goal> _goals = new();

    /// <summary>Linked lists of the items that wait for a goal, and of those that wait for a later position.</summary>
    private readonly Buffer<(Item Item, int Next)> _waiting = new();
    private readonly Buffer<int> _arrivals = new();

    /// <summary>A slot for each component of each nonterminal and node, which may hold its goal at this position.</summary>
    private readonly Buffer<int> _slots = new();
    private readonly Buffer<(int FirstSlot, Holding Holding)> _nodes = new();

    /// <summary>The node of the root for each position at which it ended.</summary>
    private readonly List<(int End, int Node)> _roots = [];

    private Grammar _grammar = null!;
    private DottedRules _rules = null!;
    private SignLattice _input = null!;
    private int _position;
    private int _firstGoalHere;
    private int _size;

    /// <summary>The last position that some derivation reached.</summary>
    public int Furthest { get; private set; }

    /// <summary>The number of items.</summary>
    public int Size => _size;

    public bool IsComplete => _goals[0].End == _input.End;

    /// <summary>The positions at which some derivation ends, in order.</summary>
    public IEnumerable<int> Ends => _roots.Select(root => root.End);

    /// <summary>The derivations of the whole input; null if it has none.</summary>
    public Forest? Forest() => Forest(_input.End);

    /// <summary>The derivations that end at a position; null if none does.</summary>
    public Forest? Forest(int end) =>
        _roots.FindLastIndex(root => root.End == end) is >= 0 and var i
            ? _forest.Build(_grammar, _roots[i].Node)
            : null;

    /// <param name="from">The position at which derivations start.</param>
    /// <param name="holdsFrom">The size of descent from which a mover is held. It changes only the time taken.</param>
    public static Chart Fill(
        Grammar grammar,
        SignLattice input,
        CancellationToken cancellation,
        int from = 0,
        int limit = Limits.ChartSize,
        int holdsFrom = LongDescent
    )
    {
        var chart = _spare ?? new Chart();
        _spare = null;
        chart.Reset(grammar, input);
        chart._holdsFrom = holdsFrom;
        for (var position = from; position <= input.End; position++)
        {
            if (position == from || chart._arrivals[position] != None)
            {
                chart.Enter(position);
                chart.Work(limit, cancellation);
                if (chart._goals[0].End == position)
                {
                    chart._roots.Add((position, chart._goals[0].Node));
                }
            }
        }
        return chart;
    }

    /// <summary>The signs that a derivation could take which reach past the end of an open input.</summary>
    public IEnumerable<SignLattice.Match> Overhanging()
    {
        for (var i = _arrivals[_input.End + 1]; i != None; i = _waiting[i].Next)
        {
            yield return _input.Matches[_waiting[i].Item.Premises.First];
        }
    }

    public void Dispose()
    {
        _forest.Clear();
        (_grammar, _rules, _input) = (null!, null!, null!);
        _spare = _size <= LargestKept ? this : null;
    }

    private void Reset(Grammar grammar, SignLattice input)
    {
        (_grammar, _rules, _input, _size) = (grammar, DottedRules.Of(grammar), input, 0);
        _goals.Clear();
        _waiting.Clear();
        _twins.Clear();
        _roots.Clear();
        Scans.Clear();
        _nodes.Clear();
        _holders.Clear();
        _slots.Resize(_rules.ConstituentCount);
        SurveyInput();
        _arrivals.Resize(input.End + 2);
        _arrivals.Span.Fill(None);
        foreach (var match in input.Matches)
        {
            _forest.Leaves.Add(match.Leaf);
        }
    }

    private void Enter(int position)
    {
        (_position, Furthest, _firstGoalHere) = (position, position, _goals.Count);
        LookAhead();
        if (_goals.Count == 0)
        {
            Predict(Unfound(_grammar.Root), 0);
        }
        for (var i = _arrivals[position]; i != None; i = _waiting[i].Next)
        {
            _agenda.Add(_waiting[i].Item);
        }
        _agenda.Span.Reverse();
    }

    private void Work(int limit, CancellationToken cancellation)
    {
        for (var next = 0; next < _agenda.Count; next++)
        {
            cancellation.ThrowIfCancellationRequested();
            // Four items take as long as a step of the other searches.
            MinimalistGrammar.Work.Count(next % 4 == 0 ? 1 : 0);
            if (++_size > limit)
            {
                throw LimitException.Exceeded("Parsing the utterance", "chart size", limit, "items");
            }
            var item = _agenda[next];
            ref readonly var dot = ref _rules.Dots[item.Dot];
            switch (dot.Kind)
            {
                case DotKind.End:
                    Complete(item, dimension: dot.Component);
                    break;
                case DotKind.Exponent:
                    Scan(item);
                    break;
                case DotKind.Both:
                    AwaitBoth(item, dot.Component);
                    break;
                default:
                    Await(item, dot.Kind == DotKind.First ? item.Premises.First : item.Premises.Second, dot);
                    break;
            }
        }
        _agenda.Clear();
    }

    private void Await(Item item, int premise, in Dot dot)
    {
        var sources = SourcesOf(premise, dot);
        if (sources is [])
        {
            Await(item, premise, dot.Component);
        }
        foreach (var source in sources)
        {
            if (_rules.Constituent(source.Id, 0) is var whole && (IsNext(whole) || _rules.Lookahead.CanBeSilent[whole]))
            {
                Await(item, Unfound(source), 0);
            }
        }
    }

    private void Await(Item item, int premise, int component)
    {
        var goal = Enlist(item, premise, component);
        ref var awaited = ref _goals[goal];
        if (awaited.End == _position)
        {
            Advance(item, awaited.Node);
        }
    }

    private int Enlist(Item item, int premise, int component)
    {
        var goal = GoalAt(SlotOf(premise, component));
        goal = goal == None ? Predict(premise, component) : goal;
        ref var awaited = ref _goals[goal];
        awaited.Waiting = _waiting.Add((item, awaited.Waiting));
        return goal;
    }

    private int Predict(int premise, int component)
    {
        var slot = SlotOf(premise, component);
        var goal = _slots[slot] = _goals.Add(new Goal(slot));
        if (premise >= 0 && _nodes[premise].Holding is { Component: > 0 } holding)
        {
            PredictHolding(holding, component, goal);
            return goal;
        }
        if (premise >= 0)
        {
            for (var edge = _forest.FirstEdge(premise); edge != None; edge = _forest.NextEdge(edge))
            {
                Begin(_forest.EdgeAt(edge), component, goal);
            }
            return goal;
        }
        foreach (var (dot, premises, needs) in _rules.Predictions(NonterminalOf(premise), component))
        {
            if (CanMeet(needs, _position))
            {
                Propose(new(dot, goal, premises));
            }
        }
        return goal;
    }

    private void Scan(Item item)
    {
        var type = _grammar.Rules[item.Premises.Rule].Result;
        if (_input.IsOpen)
        {
            Scans.Add((_position, item.Goal, type.Id));
        }
        for (var (i, end) = _input.At(_position); i < end; i++)
        {
            if (_input.Matches[i] is var match && match.Leaf.Type == type)
            {
                _arrivals[match.To] = _waiting.Add((Scanned(item, i), _arrivals[match.To]));
            }
        }
        foreach (var leaf in type.SilentSigns)
        {
            _agenda.Add(Scanned(item, _forest.Leaves.Count));
            _forest.Leaves.Add(leaf);
        }
    }

    private void Complete(Item item, int dimension)
    {
        ref var goal = ref _goals[item.Goal];
        if (goal.End == _position)
        {
            // Goals that were predicted from the node before it had this edge must hear of it.
            _forest.AddEdge(goal.Node, item.Premises);
            for (var component = 0; component < dimension; component++)
            {
                if (GoalAt(SlotOf(goal.Node, component)) is not None and var predicted)
                {
                    Begin(item.Premises, component, predicted);
                }
            }
            return;
        }
        (goal.End, goal.Node) = (_position, AddNode(dimension));
        _forest.AddEdge(goal.Node, item.Premises);
        for (var i = goal.Waiting; i != None; i = _waiting[i].Next)
        {
            Advance(_waiting[i].Item, goal.Node);
        }
    }

    private int AddNode(int dimension, Holding holding = default)
    {
        _nodes.Add((_slots.Count, holding));
        _slots.Resize(_slots.Count + dimension);
        return _forest.AddNode();
    }

    private static Item Scanned(Item item, int leaf) =>
        new(item.Dot + 1, item.Goal, item.Premises with { First = leaf });

    private void Begin(Edge premises, int component, int goal) =>
        Propose(new Item(_rules.Start(premises.Rule, component), goal, premises));

    private void Advance(Item item, int node)
    {
        if (item.Dot < 0)
        {
            AdvanceBoth(~item.Dot);
            return;
        }
        if (!IsExpected(item.Dot + 1))
        {
            return;
        }
        ref readonly var dot = ref _rules.Dots[item.Dot];
        var isFirst = dot.Kind == DotKind.First;
        if ((isFirst ? item.Premises.First : item.Premises.Second) is var premise && SourcesOf(premise, dot) is not [])
        {
            node = Holder(new(NonterminalOf(premise), dot.Component, node));
        }
        _agenda.Add(
            new Item(
                item.Dot + 1,
                item.Goal,
                isFirst ? item.Premises with { First = node } : item.Premises with { Second = node }
            )
        );
    }

    /// <summary>Slots are never cleared: one counts only if its goal is of this position and points back at it.</summary>
    private int GoalAt(int slot) =>
        _slots[slot] is var goal && goal >= _firstGoalHere && goal < _goals.Count && _goals[goal].Slot == slot
            ? goal
            : None;

    private int SlotOf(int premise, int component) =>
        premise >= 0 ? _nodes[premise].FirstSlot + component : _rules.Constituent(NonterminalOf(premise), component);

    // A premise of which nothing is found yet has no node. Its nonterminal stands there, below the marks of an edge.
    private static int Unfound(Nonterminal? premise) => premise is null ? None : Edge.LeafMark - 1 - premise.Id;

    public static Edge Unfound(McfgRule rule) =>
        new(rule.Id, Unfound(rule.First), rule.IsAxiom ? Edge.LeafMark : Unfound(rule.Second));

    public static int NonterminalOf(int unfound) => Edge.LeafMark - 1 - unfound;

    /// <summary>One component of a rule, found as far as the dot, with the nodes that its premises have come to.</summary>
    private readonly record struct Item(int Dot, int Goal, Edge Premises);

    /// <summary>A component that is looked for from one position on, and the node for where it last ended.</summary>
    private record struct Goal(int Slot, int Waiting = None, int End = None, int Node = None);
}
