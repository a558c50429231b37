using System.Runtime.InteropServices;
using MinimalistGrammar.Compilation;
using MinimalistGrammar.Compilation.Forests;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax.Agreement;

namespace MinimalistGrammar.Production;

/// <summary>
/// A chart over meanings where the parser's is over words. An item is a node of the search space with its values and
/// the meanings of its head and movers, and is kept only while those can still end up within the target.
/// </summary>
internal sealed class MeaningSearch(SearchSpace space, Target target, CancellationToken cancellation)
{
    private readonly ForestBuilder _forest = new();
    private readonly Dictionary<Item, int> _ids = [];
    private readonly List<Item> _items = [];
    private readonly Dictionary<int, List<int>> _doneByNode = [];
    private readonly bool _canDiscard = SignIndex.Of(space.Grammar).CanDiscard(target);

    /// <summary>Only meanings that grow without gaining a constant get this large, and they need not ever stop.</summary>
    private readonly long _largest = 4L * (target.Meaning.Size + SignIndex.Of(space.Grammar).LargestMeaning);

    private long _work;

    /// <summary>If not, the forest is of the backbone, and agreement is still to be checked in it.</summary>
    public bool HeedsAgreement { get; init; } = true;

    /// <summary>After so many steps it stops short.</summary>
    public long Patience { get; init; } = Limits.SearchWork;

    /// <summary>Why the search may have missed a derivation; null if it was complete.</summary>
    public LimitException? Shortfall { get; private set; }

    /// <summary>The meanings that were reached for a head.</summary>
    public IEnumerable<Term> Reached => _items.Select(item => item.Meanings[0]);

    /// <summary>The derivations of the target from these leaves; null if none was found.</summary>
    public Forest? Run(IEnumerable<(int Node, Leaf Leaf)> leaves)
    {
        foreach (var (node, leaf) in leaves)
        {
            if (
                Intern(node, HeedsAgreement ? leaf.Expression.Values : Valuation.Free, leaf.Expression.Meanings) is
                { } id
            )
            {
                _forest.AddLeaf(id, leaf);
            }
        }
        for (var id = 0; id < _items.Count; id++)
        {
            if (_work > Patience)
            {
                Shortfall = LimitException.Exceeded("The search for the meaning", "work", Limits.SearchWork, "steps");
                break;
            }
            Extend(id);
        }
        return _ids.TryGetValue(new Item(space.Root, Valuation.Free, [target.Meaning]), out var root)
            ? _forest.Build(space.Grammar, root)
            : null;
    }

    private void Extend(int id)
    {
        var node = _items[id].Node;
        _doneByNode.GetOrAdd(node).Add(id);
        foreach (var use in space.UsesOf(node))
        {
            if (use.Edge.Second == Edge.None)
            {
                Infer(use, id, Edge.None);
                continue;
            }
            foreach (var second in use.Edge.First == node ? Done(use.Edge.Second) : [])
            {
                Infer(use, id, second);
            }
            foreach (var first in use.Edge.Second == node ? Done(use.Edge.First) : [])
            {
                if (first != id)
                {
                    Infer(use, first, id);
                }
            }
        }
    }

    private ReadOnlySpan<int> Done(int node) => CollectionsMarshal.AsSpan(_doneByNode.GetValueOrDefault(node));

    private void Infer(SearchSpace.Use use, int first, int second)
    {
        cancellation.ThrowIfCancellationRequested();
        Work.Count();
        var rule = space.Grammar.Rules[use.Edge.Rule];
        if (
            ++_work > Patience
            || (
                HeedsAgreement
                    ? rule.Agree(_items[first].Values, second == Edge.None ? Valuation.Free : _items[second].Values)
                    : Valuation.Free
            )
                is not { } values
        )
        {
            return;
        }
        var meanings = _items[first].Meanings;
        if (rule.SharesMovers && !meanings.AsSpan(1).SequenceEqual(_items[second].Meanings.AsSpan(1)))
        {
            return;
        }
        try
        {
            meanings = rule.Inference?.Evaluate(meanings, second == Edge.None ? [] : _items[second].Meanings)
                ?? meanings;
        }
        catch (LimitException limit)
        {
            // A meaning without a normal form spoils only the derivations that hold it.
            Shortfall = limit;
            _work += Limits.ReductionSteps;
            return;
        }
        if (Intern(use.Result, values, meanings) is { } id)
        {
            _forest.AddEdge(id, new Edge(use.Edge.Rule, first, second));
        }
    }

    private int? Intern(int node, Valuation values, Term[] meanings)
    {
        foreach (var meaning in meanings)
        {
            if (!_canDiscard && !target.Admits(meaning))
            {
                return null;
            }
        }
        var item = new Item(node, values, _canDiscard ? Array.ConvertAll(meanings, target.Mask) : meanings);
        if (_ids.TryGetValue(item, out var known))
        {
            return known;
        }
        if (!_canDiscard && !target.Affords(meanings))
        {
            return null;
        }
        var size = item.Meanings.Max(meaning => meaning.Size);
        if (size > _largest)
        {
            Shortfall = LimitException.Exceeded("A meaning on the way", "growth", _largest, "nodes");
            return null;
        }
        _work += Math.Min(size, Limits.SearchWork / Limits.SearchSize);
        _items.Add(item);
        return _ids[item] = _forest.AddNode();
    }

    private readonly record struct Item(int Node, Valuation Values, Term[] Meanings)
    {
        public bool Equals(Item other) =>
            Node == other.Node && Values.Equals(other.Values) && Meanings.AsSpan().SequenceEqual(other.Meanings);

        public override int GetHashCode()
        {
            var hash = Node ^ Values.GetHashCode();
            foreach (var meaning in Meanings)
            {
                hash = (31 * hash) + meaning.GetHashCode();
            }
            return hash;
        }
    }
}
