using MinimalistGrammar.Syntax;
using MinimalistGrammar.Syntax.Agreement;

namespace MinimalistGrammar.Compilation;

/// <summary>Makes a nonterminal of each useful category in a lexicon's closure, and a rule of each way to reach it.</summary>
internal static class BackboneCompiler
{
    public static Grammar Compile(Lexicon lexicon, CancellationToken cancellation, int limit = Limits.GrammarRules)
    {
        var (start, values) = lexicon.StartType;
        return Compile(
            lexicon,
            new Closure(lexicon, cancellation, limit),
            category => category.IsComplete(start.Category),
            values
        );
    }

    /// <summary>A grammar whose root stands for any phrase without movers, finished or not.</summary>
    public static Grammar CompileFragments(Lexicon lexicon, CancellationToken cancellation) =>
        Compile(lexicon, new Closure(lexicon, cancellation), category => category.Movers is [], Valuation.Free);

    private static Grammar Compile(Lexicon lexicon, Closure closure, Func<Category, bool> isGoal, Valuation values)
    {
        var goals = closure.Where(isGoal);
        var grammar = new Grammar(lexicon, new Category(false, lexicon.StartType.Features, []), values)
        {
            OmitsAgreement = lexicon.Settings.Attributes.All.Count > 0,
        };
        var nonterminals = AddNonterminals(grammar, closure, closure.Useful(goals));
        foreach (var complete in goals.Select(id => nonterminals[id]!))
        {
            Symbol[] whole = [.. Enumerable.Range(0, complete.Dimension).Select(i => new Symbol(0, i))];
            grammar.AddRule(grammar.Root, null, complete, null, [whole]);
        }
        foreach (var (expression, id) in closure.Entries)
        {
            if (nonterminals[id] is { } type)
            {
                grammar.AddLeaf(new Leaf(type, expression, Costs.Of(expression.Sign!.Weight)));
            }
        }
        var yields = new Yields();
        for (var id = 0; id < nonterminals.Length; id++)
        {
            foreach (var way in nonterminals[id] is null ? [] : closure.Ways[id])
            {
                var (result, first) = (nonterminals[id]!, nonterminals[way.First]!);
                var second = way.Second < 0 ? null : nonterminals[way.Second];
                var infer = closure.Inferring(way);
                var inference = infer();
                grammar.AddRule(
                    result,
                    new(infer, LazyThreadSafetyMode.PublicationOnly),
                    first,
                    second,
                    yields.Of(inference, result, first, second),
                    inference.SharesMovers
                );
            }
        }
        return grammar;
    }

    private static Nonterminal?[] AddNonterminals(Grammar grammar, Closure closure, bool[] useful)
    {
        var parted = closure
            .Categories.Select(category => category.Head.First)
            .Where(first => first.JoinsHeads)
            .Select(first => first.Name)
            .ToHashSet();
        var nonterminals = new Nonterminal?[useful.Length];
        for (var id = 0; id < useful.Length; id++)
        {
            if (useful[id])
            {
                var category = closure.Categories[id];
                var isSplit = !category.IsLexical && parted.Contains(category.Head.Category);
                nonterminals[id] = grammar.AddNonterminal(category, Valuation.Free, isSplit);
            }
        }
        return nonterminals;
    }
}
