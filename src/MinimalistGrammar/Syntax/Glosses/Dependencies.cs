namespace MinimalistGrammar.Syntax.Glosses;

/// <summary>
/// The dependency tree over an utterance's words. A phrase depends on the head that selects it, or that it adjoins to,
/// wherever it then moves. A silent head, and an affix, is stood in for by the word that heads what it takes first.
/// </summary>
internal sealed class Dependencies
{
    /// <summary>As in Universal Dependencies: the head of all, a further word of one sign, and a word with no known place.</summary>
    private const string Root = "root",
        Fixed = "fixed",
        Other = "dep";

    private readonly Dictionary<Occurrence, int> _heads = [];

    /// <summary>For each word, one that is above it, or itself. It leads to the top of the tree so far in few steps.</summary>
    private readonly int[] _above;

    public Dependencies(Interlinear interlinear)
    {
        var words = interlinear.Words;
        _above = [.. Enumerable.Range(0, words.Count)];
        Arcs = [.. words.Select(_ => new Dependency(null, Root))];
        var wordsOf = Enumerable
            .Range(0, words.Count)
            .SelectMany(i => words[i].Morphs, (i, morph) => (morph.Leaf, i))
            .ToLookup(each => each.Leaf, each => each.i);
        foreach (var node in Enumerable.Reverse(interlinear.Nodes))
        {
            var relation = node.Premises is [_, var phrase] ? phrase.Expression.Category.Head.First.Name : Fixed;
            foreach (
                var word in node.Premises is []
                    ? wordsOf[node]
                    : node.Premises.Where(_heads.ContainsKey).Select(each => _heads[each])
            )
            {
                Attach(word, _heads.TryAdd(node, word) ? word : _heads[node], relation);
            }
        }
        for (var word = 0; word < words.Count; word++)
        {
            Attach(word, _heads.GetValueOrDefault(interlinear.Nodes[0]), Other);
        }
    }

    /// <summary>One for each word.</summary>
    public Dependency[] Arcs { get; }

    /// <summary>The word that heads the smallest phrase around a node in which anything is heard.</summary>
    public int WordFor(Occurrence node)
    {
        while (!_heads.ContainsKey(node))
        {
            node = node.Parent!;
        }
        return _heads[node];
    }

    /// <summary>One word may hold signs from far apart, as with a clitic. Joining the tops keeps the whole a tree.</summary>
    private void Attach(int dependent, int head, string relation)
    {
        (dependent, head) = (Top(dependent), Top(head));
        if (dependent != head)
        {
            (Arcs[dependent], _above[dependent]) = (new(head, relation), head);
        }
    }

    private int Top(int word)
    {
        while (_above[word] != word)
        {
            word = _above[word] = _above[_above[word]];
        }
        return word;
    }
}

/// <param name="Head">The index of the word that it depends on; null for the root.</param>
/// <param name="Relation">The category of the dependent's phrase.</param>
internal readonly record struct Dependency(int? Head, string Relation);
