using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Compilation.Forests;

/// <summary>
/// The best trees that differ in more than signs which mean nothing. A learned lexicon may derive one meaning in
/// thousands of ways, which would all come before the next meaning.
/// </summary>
internal static class DistinctTrees
{
    public static IEnumerable<Expression> Distinct(this Forest forest, int count, CancellationToken cancellation)
    {
        if (forest.SharesMovers)
        {
            return forest.Trees(cancellation).Take(count);
        }
        var best = Array.ConvertAll(forest.Nodes, _ => new List<Tree>());

        // A number for each meaning of a sign and each pair of such numbers. 0 means nothing.
        var numbers = new Dictionary<(Term?, int, int), int> { [(Term.Empty, 0, 0)] = 0 };
        forest.Settle(
            (node, edge) =>
            {
                cancellation.ThrowIfCancellationRequested();
                var cost = forest.OwnCost(edge);
                if (edge.IsLeaf)
                {
                    return Offer(best[node], new(cost, NumberOf((forest.Leaves[edge.First].Sign.Meaning, 0, 0)), edge));
                }
                Tree?[] seconds = edge.Second == Edge.None ? [null] : [.. best[edge.Second]];
                var (firsts, hasChanged) = (best[edge.First].ToArray(), false);
                for (var i = 0; i < firsts.Length; i++)
                {
                    foreach (var second in seconds.AsSpan(0, Math.Min(seconds.Length, count / (i + 1))))
                    {
                        var (one, other) = (firsts[i].Meaning, second?.Meaning ?? 0);
                        var meaning = one == 0 || other == 0 ? one + other : NumberOf((null, one, other));
                        hasChanged |= Offer(
                            best[node],
                            new(cost + firsts[i].Cost + (second?.Cost ?? 0), meaning, edge, firsts[i], second)
                        );
                    }
                }
                return hasChanged;
            }
        );
        return best[forest.Root].Select(Built);

        int NumberOf((Term?, int, int) key) => numbers.TryAdd(key, numbers.Count) ? numbers.Count - 1 : numbers[key];

        bool Offer(List<Tree> trees, Tree tree)
        {
            var place = 0;
            for (; place < trees.Count && trees[place].Cost <= tree.Cost; place++)
            {
                if (trees[place].Meaning == tree.Meaning)
                {
                    return false;
                }
            }
            trees.RemoveAll(rival => rival.Meaning == tree.Meaning);
            trees.Insert(place, tree);
            if (trees.Count > count)
            {
                trees.RemoveAt(count);
            }
            return place < count;
        }

        Expression Built(Tree tree) =>
            tree.First is null ? forest.Leaves[tree.Edge.First].Expression
            : DeepStack.IsLow ? DeepStack.Continue(Built, tree)
            : forest
                .Grammar.Rules[tree.Edge.Rule]
                .Apply(Built(tree.First), tree.Second is null ? null : Built(tree.Second));
    }

    private sealed record Tree(long Cost, int Meaning, Edge Edge, Tree? First = null, Tree? Second = null);
}
