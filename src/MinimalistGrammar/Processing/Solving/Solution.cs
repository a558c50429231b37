using System.Runtime.CompilerServices;
using static MinimalistGrammar.Processing.Solving.Blocks;
using static MinimalistGrammar.Processing.Solving.Equations;

namespace MinimalistGrammar.Processing.Solving;

/// <summary>
/// The least solution of some equations, by Newton's method, block by block. Values are
/// kept as logarithms, so that no utterance is too long for them. Each term's share of its sum makes a probabilistic
/// grammar of the equations, whose entropies and expectations are linear systems with Newton's own matrix.
/// </summary>
/// <remarks>The inner loops are optimised at once, since a first call is over before the runtime would get to them.</remarks>
internal sealed class Solution
{
    private const int MostSteps = 200;

    /// <summary>Newton's method squares the error, so after a step this small nothing is left of it.</summary>
    private const double LastStep = 1e-8;
    private const double Rounding = 1e-14;

    /// <summary>Below this pivot, a block that branches is within rounding of having an infinite sum.</summary>
    private const double Critical = 1e-6;

    private readonly Blocks _blocks;
    private readonly double[] _logs;
    private readonly CancellationToken _cancellation;
    private readonly Dictionary<Block, Elimination?> _linearised = [];

    private Solution(Blocks blocks, ReadOnlySpan<double> givens, CancellationToken cancellation)
    {
        (_blocks, _logs, _cancellation) = (blocks, new double[blocks.VariableCount], cancellation);
        Array.Fill(_logs, double.NegativeInfinity);
        givens.CopyTo(_logs);
    }

    /// <summary>The natural logarithm of each variable.</summary>
    public ReadOnlySpan<double> Logs => _logs;

    /// <summary>Null if some sum is infinite. An unknown that depends on itself must not be 0.</summary>
    /// <param name="givens">Their logarithms.</param>
    public static Solution? Of(Blocks blocks, ReadOnlySpan<double> givens, CancellationToken cancellation)
    {
        var solution = new Solution(blocks, givens, cancellation);
        foreach (var block in blocks.All)
        {
            // A first value from below, which is the last one where nothing recurs.
            while (solution.Sweep(block) && block.IsRecursive) { }
            if (block.IsRecursive && !solution.Converge(block))
            {
                return null;
            }
        }
        return solution;
    }

    /// <summary>For each variable, the entropy in bits of the derivations that it sums. A given one's is 0 unless told.</summary>
    public double[] Entropies(ReadOnlySpan<double> givens)
    {
        var entropies = new double[_logs.Length];
        givens.CopyTo(entropies);
        foreach (var block in _blocks.All)
        {
            var unknowns = _blocks.UnknownsOf(block);
            if (!block.IsRecursive)
            {
                entropies[unknowns[0]] = Entropy(unknowns[0], entropies);
                continue;
            }
            var sums = new double[block.Size];
            for (var i = 0; i < sums.Length; i++)
            {
                sums[i] = Entropy(unknowns[i], entropies);
            }
            _linearised[block]?.Solve(sums);
            for (var i = 0; i < sums.Length; i++)
            {
                entropies[unknowns[i]] = _linearised[block] is null ? double.PositiveInfinity : sums[i];
            }
        }
        return entropies;
    }

    /// <summary>
    /// How often each given variable is expected in the derivations of so many draws from some unknowns; null if there
    /// is no bound on that.
    /// </summary>
    public double[]? Expectations(IEnumerable<(int Unknown, double Times)> draws)
    {
        var counts = new double[_logs.Length];
        foreach (var (unknown, times) in draws)
        {
            counts[unknown] += times;
        }
        for (var next = _blocks.All.Length - 1; next >= 0; next--)
        {
            var block = _blocks.All[next];
            var unknowns = _blocks.UnknownsOf(block);
            if (!block.IsRecursive)
            {
                HandDown(unknowns[0], counts[unknowns[0]], counts);
                continue;
            }
            if (_linearised[block] is not { } system)
            {
                return null;
            }
            var visits = Array.ConvertAll(unknowns.ToArray(), unknown => counts[unknown]);
            system.SolveTransposed(visits);
            for (var i = 0; i < visits.Length; i++)
            {
                HandDown(unknowns[i], visits[i], counts);
            }
        }
        return counts;
    }

    private double LogOf(Term term) => _logs[term.First] + _logs[term.Second];

    private double Share(Term term, int unknown) => Math.Exp(LogOf(term) - _logs[unknown]);

    /// <summary>Puts each unknown's sum in its place, and tells whether one ceased to be 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Sweep(Block block)
    {
        var hasRisen = false;
        foreach (var unknown in _blocks.UnknownsOf(block))
        {
            _cancellation.ThrowIfCancellationRequested();
            var (largest, sum) = (double.NegativeInfinity, 0.0);
            foreach (var term in _blocks.TermsOf(unknown))
            {
                if (LogOf(term) is var log && log > largest)
                {
                    (largest, sum) = (log, 1 + (sum > 0 ? sum * Math.Exp(largest - log) : 0));
                }
                else if (sum > 0)
                {
                    sum += Math.Exp(log - largest);
                }
            }
            hasRisen |= sum > 0 && double.IsNegativeInfinity(_logs[unknown]);
            _logs[unknown] = sum == 1 ? largest : largest + Math.Log(sum);
        }
        return hasRisen;
    }

    /// <summary>From below, Newton's steps stay below the least solution, so a pivot fails just if there is none.</summary>
    private bool Converge(Block block)
    {
        var (system, steps, isDone) = (new Elimination(block.Size), new double[block.Size], false);
        for (var count = 0; count < MostSteps; count++)
        {
            var branches = Linearise(block, system, steps);
            if (isDone || steps.Max() < Rounding)
            {
                _linearised[block] = system.Converges && !(branches && system.LeastPivot < Critical) ? system : null;
                return true;
            }
            if (!system.Converges)
            {
                return false;
            }
            system.Solve(steps);
            for (var i = 0; i < steps.Length; i++)
            {
                _logs[_blocks.UnknownsOf(block)[i]] += Math.Log(1 + steps[i]);
            }
            isDone = !branches || steps.Max() < LastStep;
        }
        return false;
    }

    /// <summary>Works out a block's derivatives and residuals, relative to its values. Tells whether a term has two of its unknowns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Linearise(Block block, Elimination system, double[] residuals)
    {
        var branches = false;
        system.Clear();
        for (var row = 0; row < block.Size; row++)
        {
            _cancellation.ThrowIfCancellationRequested();
            var unknown = _blocks.UnknownsOf(block)[row];
            residuals[row] = -1;
            foreach (var term in _blocks.TermsOf(unknown))
            {
                var (first, second) = (_blocks.PlaceIn(block, term.First), _blocks.PlaceIn(block, term.Second));
                var share = Share(term, unknown);
                residuals[row] += share;
                branches |= first >= 0 && second >= 0;
                if (first >= 0)
                {
                    system.Add(first, share);
                }
                if (second >= 0)
                {
                    system.Add(second, share);
                }
            }
            system.EndRow();
        }
        return branches;
    }

    /// <summary>That of the choice among an unknown's terms, and then of what is known of their factors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Entropy(int unknown, double[] entropies)
    {
        _cancellation.ThrowIfCancellationRequested();
        var sum = 0.0;
        foreach (var term in _blocks.TermsOf(unknown))
        {
            if (Share(term, unknown) is > 0 and var share)
            {
                sum += share * (entropies[term.First] + entropies[term.Second] - Math.Log2(Math.Min(share, 1)));
            }
        }
        return sum;
    }

    private void HandDown(int unknown, double count, double[] counts)
    {
        _cancellation.ThrowIfCancellationRequested();
        foreach (var term in _blocks.TermsOf(unknown))
        {
            var part = count * Share(term, unknown);
            counts[term.First] += part;
            counts[term.Second] += part;
        }
    }
}
