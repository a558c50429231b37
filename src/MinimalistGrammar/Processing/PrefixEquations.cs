using MinimalistGrammar.Compilation;
using MinimalistGrammar.Compilation.Forests;
using MinimalistGrammar.Parsing.Charts;
using MinimalistGrammar.Parsing.Words;
using MinimalistGrammar.Processing.Solving;
using MinimalistGrammar.Processing.Weighing;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Processing;

/// <summary>
/// The equations of a grammar restricted to the start of an utterance, read off its chart. A node has the
/// weight of its derivations, with any words in the components not yet found, and a goal has that of all that surrounds
/// it. A derivation that goes on is counted at the goal of its first sign that reaches past the prefix.
/// </summary>
internal sealed class PrefixEquations
{
    private readonly Distribution _distribution;
    private readonly Derivations _derivations;
    private readonly Equations _equations;
    private readonly int _firstNode;
    private readonly Dictionary<int, int> _ends;
    private readonly Dictionary<int, List<(int Goal, Nonterminal Type)>> _scans = [];
    private readonly Dictionary<(Nonterminal, bool), int> _openers = [];

    /// <param name="input">It must be open.</param>
    public PrefixEquations(Distribution distribution, SignLattice input, CancellationToken cancellation)
    {
        (_distribution, _derivations) = (distribution, distribution.Derivations);
        _equations = new Equations(distribution.Logs.Length, cancellation);
        using var chart = Chart.Fill(_derivations.Grammar, input, cancellation);
        _firstNode = _equations.AddUnknowns(chart.Found.NodeCount);
        _ends = chart.Roots.ToDictionary(root => root.End, root => _firstNode + root.Node);
        AddNodes(chart.Found);
        var firstGoal = _equations.AddUnknowns(chart.GoalCount);
        _equations.Add(firstGoal, Equations.One);
        for (var goal = 0; goal < chart.GoalCount; goal++)
        {
            foreach (var (above, sister) in chart.Awaiting(goal))
            {
                _equations.Add(firstGoal + goal, firstGoal + above, VariableOf(sister));
            }
        }
        foreach (var (position, goal, type) in chart.Scans)
        {
            _scans.GetOrAdd(position).Add((firstGoal + goal, _derivations.Grammar.Nonterminals[type]));
        }
    }

    /// <summary>The unknown for the derivations of just the morphemes up to a position.</summary>
    public int Ending(int position) => _ends.TryGetValue(position, out var root) ? root : _equations.AddUnknowns(1);

    /// <summary>The unknown for the derivations that start with the input, or with a start of it that is unforeseen.</summary>
    /// <param name="isWithinWord">Whether a suffix may come next.</param>
    public int Starting(SignLattice prefix, bool isWithinWord = false)
    {
        var sum = _equations.AddUnknowns(1);
        _equations.Add(sum, Ending(prefix.End));
        foreach (var (goal, type) in _scans.GetValueOrDefault(prefix.End) ?? [])
        {
            _equations.Add(sum, goal, Openers(type, isWithinWord));
        }
        for (var position = 0; position < prefix.End; position++)
        {
            var (first, end) = prefix.At(position);
            foreach (var (leaf, to, heard) in prefix.Matches[first..end])
            {
                if (to > prefix.End && GoesOn(leaf, heard, isWithinWord) && _scans.TryGetValue(position, out var scans))
                {
                    foreach (var (goal, _) in scans.Where(scan => scan.Type == leaf.Type))
                    {
                        _equations.Add(sum, goal, _derivations.VariableOf(leaf));
                    }
                }
            }
        }
        return sum;
    }

    public Mass[] Solve(int[] unknowns, CancellationToken cancellation)
    {
        // Each sum is part of one that the distribution found finite.
        var solution = Solution.Of(_equations.Ordered(), _distribution.Logs, cancellation)
            ?? throw new LimitException(
                "The weights' sum is too close to being infinite for the precision of numbers."
            );
        var entropies = solution.Entropies(_distribution.Entropies);
        return Array.ConvertAll(unknowns, unknown => new Mass(solution.Logs[unknown], entropies[unknown]));
    }

    private static bool GoesOn(Leaf leaf, int heard, bool isWithinWord) =>
        heard < leaf.Sign.Morphemes.Length && (isWithinWord || !Morpheme.IsSuffix(leaf.Sign.Morphemes[heard]));

    private void AddNodes(ForestBuilder found)
    {
        for (var node = 0; node < found.NodeCount; node++)
        {
            for (var i = found.FirstEdge(node); i != Edge.None; i = found.NextEdge(i))
            {
                var edge = found.EdgeAt(i);
                if (!edge.IsLeaf)
                {
                    _equations.Add(_firstNode + node, VariableOf(edge.First), VariableOf(edge.Second));
                    continue;
                }
                // Before its exponent is heard, an axiom stands for all its signs.
                var signs = _derivations.Grammar.Rules[edge.Rule].Result.Signs;
                foreach (var leaf in edge.First == Edge.None ? signs : [found.Leaves[edge.First]])
                {
                    _equations.Add(_firstNode + node, _derivations.VariableOf(leaf));
                }
            }
        }
    }

    private int VariableOf(int premise) =>
        premise >= 0 ? _firstNode + premise
        : premise == Edge.None ? Equations.One
        : _derivations.VariableOf(_derivations.Grammar.Nonterminals[Chart.NonterminalOf(premise)]);

    /// <summary>The unknown for the signs of a type that can be heard next.</summary>
    private int Openers(Nonterminal type, bool isWithinWord)
    {
        if (!_openers.TryGetValue((type, isWithinWord), out var sum))
        {
            _openers[(type, isWithinWord)] = sum = _equations.AddUnknowns(1);
            foreach (var leaf in type.Signs.Where(leaf => GoesOn(leaf, 0, isWithinWord)))
            {
                _equations.Add(sum, _derivations.VariableOf(leaf));
            }
        }
        return sum;
    }
}
