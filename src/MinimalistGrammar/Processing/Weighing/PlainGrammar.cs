using MinimalistGrammar.Compilation;
using MinimalistGrammar.Compilation.Forests;

namespace MinimalistGrammar.Processing.Weighing;

/// <summary>The MCFG that has just the derivations of a forest. Its rules string words together, and cannot make trees.</summary>
internal static class PlainGrammar
{
    /// <summary>A nonterminal for each node, in their order, but with the root first.</summary>
    public static Grammar Of(Forest forest)
    {
        var coarse = forest.Grammar;
        var grammar = new Grammar(coarse.Lexicon, coarse.Root.Category, coarse.Root.Values);
        var nonterminals = new Nonterminal[forest.Nodes.Length];
        nonterminals[forest.Root] = grammar.Root;
        for (var node = 0; node < forest.Root; node++)
        {
            var like = forest.NonterminalOf(node);
            nonterminals[node] = grammar.AddNonterminal(like.Category, like.Values, like.IsSplit);
        }
        foreach (var (node, edge) in forest.AllEdges())
        {
            if (edge.IsLeaf)
            {
                grammar.AddLeaf(forest.Leaves[edge.First] with { Type = nonterminals[node] });
                continue;
            }
            var (rule, second) = (coarse.Rules[edge.Rule], edge.Second == Edge.None ? null : nonterminals[edge.Second]);
            var yield = second is null && rule.Second is not null ? WithGap(rule.Yield) : rule.Yield;
            grammar.AddRule(nonterminals[node], null, nonterminals[edge.First], second, yield);
        }
        return grammar;
    }

    private static Symbol[][] WithGap(Symbol[][] yield) =>
        Array.ConvertAll(yield, symbols => Array.FindAll(symbols, symbol => symbol.Premise == 0));
}
