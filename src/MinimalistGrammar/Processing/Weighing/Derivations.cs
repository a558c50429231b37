using System.Runtime.CompilerServices;
using MinimalistGrammar.Compilation;
using MinimalistGrammar.Compilation.Forests;
using MinimalistGrammar.Parsing;
using MinimalistGrammar.Processing.Solving;
using MinimalistGrammar.Production;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Processing.Weighing;

/// <summary>
/// The derivations of a lexicon that have a probability, whatever its weights, and the equations of their sums. The given
/// variables of those are 1, and then the weight of each sign. It is built once, and lives as long as the lexicon.
/// </summary>
internal sealed class Derivations
{
    private const string Unshared =
        "Its conjuncts share a mover that is not one and the same whole phrase, and such derivations are not counted.";

    private static readonly ConditionalWeakTable<Lexicon, Derivations> Built = [];

    private readonly Lexicon _lexicon;
    private readonly Dictionary<(string, FeatureList, bool, Term), int> _variables;
    private readonly Forest _all;

    private Derivations(Lexicon lexicon, CancellationToken cancellation)
    {
        (_lexicon, _variables) = (lexicon, lexicon.Signs.Select((sign, i) => (sign.Identity, i + 1)).ToDictionary());
        var grammar = Grammar.Of(lexicon, cancellation);
        var all = grammar.Root.Rules is []
            ? throw None($"It derives nothing of its start category '{lexicon.Start}'.")
            : Among(Forest.Of(grammar), cancellation) ?? throw None(Unshared);
        _all = (
            StrandedAffixes.MayOccurIn(Grammar.BackboneOf(lexicon, cancellation))
                ? new StrandedAffixes(all, cancellation).Forest
                : all
        ) ?? throw None("Each derivation starts or ends with an affix that has nothing to lean on.");
        var equations = new Equations(Givens);
        (Total, Language) = (Sum(_all, equations), equations.Ordered());

        static InputException None(string cause) => new($"The lexicon gives no probabilities. {cause}");
    }

    public int Givens => 1 + _variables.Count;

    /// <summary>The equations for the whole language.</summary>
    public Blocks Language { get; }

    /// <summary>Their unknown for all derivations.</summary>
    public int Total { get; }

    public Grammar Grammar => LazyInitializer.EnsureInitialized(ref field, () => PlainGrammar.Of(_all));

    public static Derivations Of(Lexicon lexicon, CancellationToken cancellation) =>
        Built.GetValue(lexicon, _ => new(lexicon, cancellation));

    /// <summary>The logarithms of the given variables, as a lexicon has them.</summary>
    public static double[] WeightsOf(Lexicon lexicon) => [0, .. lexicon.Signs.Select(sign => Math.Log(sign.Weight))];

    /// <summary>Says why a pair has none of them.</summary>
    public static string WhyNoneOf(Lexicon lexicon, Pair pair, CancellationToken cancellation) =>
        ChartParser.ForestOf(lexicon, pair.Utterance, cancellation) is not { } readings
            ? ParseFailure.Explain(lexicon, pair.Utterance, cancellation)
        : pair.Meaning is { } meaning && Producer.Meaning(readings, meaning, cancellation) is null
            ? $"None of its readings means {meaning}."
        : Unshared;

    /// <summary>The lexicon with other values of the given variables. It need not work its derivations out again.</summary>
    public Lexicon With(double[] weights)
    {
        var lexicon = _lexicon.WithSigns(_lexicon.Signs.Select((sign, i) => sign.With(weight: weights[i + 1])));
        Built.Add(lexicon, this);
        return lexicon;
    }

    public int VariableOf(Leaf leaf) => _variables[leaf.Sign.Entry.Identity];

    public int VariableOf(Nonterminal nonterminal) => nonterminal.Id == 0 ? Total : Givens + nonterminal.Id - 1;

    /// <summary>Those in a forest whose agreement is checked; null if it has none.</summary>
    public Forest? Among(Forest forest, CancellationToken cancellation) =>
        SharedMovers.Resolved(IdleCycles.Without(forest, cancellation), _lexicon, cancellation);

    /// <summary>Adds an unknown for the weight of each node, in their order, and gives the root's.</summary>
    public int Sum(Forest forest, Equations equations) =>
        Sum(forest, equations, leaf => VariableOf(forest.Leaves[leaf]));

    /// <summary>The same, with the given variable for each number of a leaf.</summary>
    public static int Sum(Forest forest, Equations equations, Func<int, int> variableOf)
    {
        var first = equations.AddUnknowns(forest.Nodes.Length);
        foreach (var (node, edge) in forest.AllEdges())
        {
            equations.Add(
                first + node,
                edge.IsLeaf ? variableOf(edge.First) : first + edge.First,
                edge.Second < 0 ? Equations.One : first + edge.Second
            );
        }
        return first + forest.Root;
    }
}
