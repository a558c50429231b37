using MinimalistGrammar.Syntax.Agreement;

namespace MinimalistGrammar.Compilation.Forests;

/// <summary>
/// For each node of a forest, values that it must allow if it is to be part of a derivation that agrees. A value that is
/// fixed high up is so known at the leaves, where otherwise all combinations would be tried first.
/// </summary>
internal static class Bounds
{
    /// <summary>With fewer signs, trying all combinations is faster.</summary>
    private const int FewestLeaves = 48;

    /// <summary>Null for a node that no such derivation has. All is null if the forest is small, or has a cycle.</summary>
    public static Valuation?[]? Of(Forest forest)
    {
        if (
            forest.Leaves.Length < FewestLeaves
            || forest
                .AllEdges()
                .Any(each => !each.Edge.IsLeaf && Math.Max(each.Edge.First, each.Edge.Second) >= each.Node)
        )
        {
            return null;
        }
        var (inside, outside) = (new Valuation?[forest.Nodes.Length], new Valuation?[forest.Nodes.Length]);
        foreach (var (node, edge) in forest.AllEdges())
        {
            var values =
                edge.IsLeaf ? forest.Leaves[edge.First].Expression.Values
                : Premises(edge) is var (first, second) ? forest.Grammar.Rules[edge.Rule].Agree(first, second)
                : null;
            inside[node] = Either(inside[node], values);
        }

        outside[forest.Root] = inside[forest.Root];
        foreach (var (node, edge) in forest.AllEdges().Reverse())
        {
            if (
                !edge.IsLeaf
                && outside[node] is { } result
                && Premises(edge) is var (first, second)
                && Narrowed(forest.Grammar.Rules[edge.Rule], first, second, result) is var (one, other)
            )
            {
                outside[edge.First] = Either(outside[edge.First], one);
                if (edge.Second != Edge.None)
                {
                    outside[edge.Second] = Either(outside[edge.Second], other);
                }
            }
        }
        return outside;

        (Valuation, Valuation)? Premises(Edge edge) =>
            inside[edge.First] is { } first
            && (edge.Second == Edge.None ? Valuation.Free : inside[edge.Second]) is { } second
                ? (first, second)
                : null;
    }

    private static (Valuation, Valuation)? Narrowed(
        McfgRule rule,
        Valuation first,
        Valuation second,
        Valuation result
    ) => rule.Inference is null ? (first, second) : rule.Inference.Linking.Narrow(first, second, result);

    private static Valuation? Either(Valuation? one, Valuation? other) =>
        one is null || other is null ? one ?? other : one.Join(other);
}
