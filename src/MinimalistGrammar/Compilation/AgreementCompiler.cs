using MinimalistGrammar.Compilation.Forests;
using MinimalistGrammar.Syntax;
using MinimalistGrammar.Syntax.Agreement;

namespace MinimalistGrammar.Compilation;

/// <summary>Splits a backbone's nonterminals by their values.</summary>
internal static class AgreementCompiler
{
    /// <summary>By all attributes, or where that is too large by the first half of them, or the first quarter, and so on.</summary>
    public static Grammar AsFarAsFits(Lexicon lexicon, CancellationToken cancellation)
    {
        var (backbone, attributes) = (Grammar.BackboneOf(lexicon, cancellation), lexicon.Settings.Attributes.All);
        for (var heeded = attributes.Count; heeded > 0; heeded /= 2)
        {
            try
            {
                return heeded == attributes.Count
                    ? backbone.WithAgreement(cancellation)
                    : Compile(backbone, cancellation, [.. attributes.Skip(heeded)]);
            }
            catch (LimitException)
            {
                continue;
            }
        }
        return backbone;
    }

    /// <param name="ignored">The attributes in which its derivations may still fail to agree.</param>
    public static Grammar Compile(
        Grammar backbone,
        CancellationToken cancellation,
        IReadOnlyList<AttributeType>? ignored = null
    )
    {
        var grammar = new Grammar(backbone.Lexicon, backbone.Root.Category, backbone.Root.Values)
        {
            OmitsAgreement = ignored is not null,
        };
        if (
            backbone.Root.Rules is []
            || new Refinement(Forest.Of(backbone), cancellation, ignored) is not { Forest: { } forest } refinement
        )
        {
            return grammar;
        }
        var nonterminals = new Nonterminal[forest.Nodes.Length];
        nonterminals[forest.Root] = grammar.Root;
        for (var node = 0; node < forest.Root; node++)
        {
            var coarse = forest.NonterminalOf(node);
            nonterminals[node] = grammar.AddNonterminal(coarse.Category, refinement.StateAt(node), coarse.IsSplit);
        }
        var edges = forest.AllEdges().ToLookup(each => each.Edge.IsLeaf);
        var types = edges[true].ToDictionary(each => forest.Leaves[each.Edge.First], each => nonterminals[each.Node]);
        foreach (var leaf in backbone.Leaves.Where(types.ContainsKey))
        {
            grammar.AddLeaf(leaf with { Type = types[leaf] });
        }
        foreach (var (node, (id, first, second)) in edges[false])
        {
            var (rule, phrase) = (backbone.Rules[id], second == Edge.None ? null : nonterminals[second]);
            grammar.AddRule(nonterminals[node], rule.Step, nonterminals[first], phrase, rule.Yield, rule.SharesMovers);
        }
        return grammar;
    }
}
