using MinimalistGrammar.Compilation;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Evaluation;

/// <summary>
/// For a sign, a shortest derivation that uses it: Knuth's (1977) search finds the shortest phrase of each category, and
/// Dijkstra's the shortest context. Conjuncts that share movers are left out, since no category tells whether they fit.
/// </summary>
internal sealed class ShortestUses
{
    private readonly Dictionary<Nonterminal, Expression> _phrases = [];

    /// <summary>The rule that leads from a category towards the root, which itself has none.</summary>
    private readonly Dictionary<Nonterminal, McfgRule?> _contexts = [];

    public ShortestUses(Grammar grammar)
    {
        FindPhrases(grammar);
        FindContexts(grammar);
    }

    /// <summary>Null if none uses it.</summary>
    public Expression? Of(Leaf leaf)
    {
        var (type, tree) = (leaf.Type, leaf.Expression);
        while (_contexts.GetValueOrDefault(type) is { } rule)
        {
            tree =
                rule.First == type ? rule.Apply(tree, PhraseOf(rule.Second)) : rule.Apply(_phrases[rule.First!], tree);
            type = rule.Result;
        }
        return _contexts.ContainsKey(type) ? tree : null;
    }

    private void FindPhrases(Grammar grammar)
    {
        var agenda = new PriorityQueue<(Nonterminal Type, Expression Tree), int>(
            grammar.Leaves.Select(leaf => ((leaf.Type, leaf.Expression), leaf.Expression.Length))
        );
        while (agenda.TryDequeue(out var next, out _))
        {
            foreach (var rule in _phrases.TryAdd(next.Type, next.Tree) ? next.Type.Uses.Where(IsReady) : [])
            {
                var tree = rule.Apply(_phrases[rule.First!], PhraseOf(rule.Second));
                agenda.Enqueue((rule.Result, tree), tree.Length);
            }
        }
    }

    private void FindContexts(Grammar grammar)
    {
        var agenda = new PriorityQueue<(Nonterminal Type, McfgRule? Rule), int>([((grammar.Root, null), 0)]);
        while (agenda.TryDequeue(out var next, out var length))
        {
            foreach (var rule in _contexts.TryAdd(next.Type, next.Rule) ? next.Type.Rules.Where(IsReady) : [])
            {
                agenda.Enqueue((rule.First!, rule), length + (PhraseOf(rule.Second)?.Length ?? 0));
                if (rule.Second is not null)
                {
                    agenda.Enqueue((rule.Second, rule), length + _phrases[rule.First!].Length);
                }
            }
        }
    }

    /// <summary>Whether each of its premises has a phrase. One of a length that no utterance may have does not count.</summary>
    private bool IsReady(McfgRule rule) =>
        rule is { First: { } first, SharesMovers: false }
        && PhraseOf(first)?.Length + (rule.Second is null ? 0 : PhraseOf(rule.Second)?.Length) <= Limits.UtteranceWords;

    private Expression? PhraseOf(Nonterminal? type) => type is null ? null : _phrases.GetValueOrDefault(type);
}
