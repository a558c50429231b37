using MinimalistGrammar.Compilation.Forests;
using MinimalistGrammar.Processing.Solving;
using MinimalistGrammar.Processing.Weighing;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Learning.Grammar.Score;

/// <summary>The probability of some derivations among others.</summary>
internal static class Shares
{
    /// <summary>Where the whole has an infinite weight, every sign's is halved until it has not.</summary>
    public static double Bits(Forest part, Forest whole, Lexicon lexicon, CancellationToken cancellation)
    {
        for (var halvings = 0; whole.IsAmbiguous; halvings++)
        {
            if (LogWeight(whole) is { } all && LogWeight(part) is { } some)
            {
                return Math.Max(0, all - some) / Math.Log(2);
            }

            double? LogWeight(Forest forest)
            {
                forest = IdleCycles.Without(forest, cancellation);
                forest = SharedMovers.Resolved(forest, lexicon, cancellation) ?? forest;
                var equations = new Equations(1 + forest.Leaves.Length);
                var total = Derivations.Sum(forest, equations, leaf => 1 + leaf);
                double[] logs =
                [
                    0,
                    .. forest.Leaves.Select(leaf => Math.Log(Math.ScaleB(leaf.Sign.Weight, -halvings))),
                ];
                return Solution.Of(equations.Ordered(), logs, cancellation)?.Logs[total];
            }
        }
        return 0;
    }
}
