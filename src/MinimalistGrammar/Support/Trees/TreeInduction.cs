using System.Buffers;
using System.Runtime.CompilerServices;

namespace MinimalistGrammar.Trees;

/// <summary>Grows the decision tree with which a table's outcomes are shortest to describe (Quinlan and Rivest 1989).</summary>
internal sealed class TreeInduction
{
    /// <summary>How many rows a leaf's adaptive code imagines before the first. Few, for most choices in a grammar are fixed.</summary>
    public const double Concentration = 0.3;

    /// <summary>A fork may lose so many bits, in case those below it win them back.</summary>
    private const double Patience = 5;

    private const int Deepest = 40;

    private readonly Table _table;
    private readonly int[] _outcomeOf;
    private readonly int _outcomes;
    private readonly double _outcomeBits;

    public TreeInduction(Table table, IReadOnlyList<BitSet> outcomes)
    {
        (_table, _outcomeOf, _outcomes) = (table, new int[table.Size], outcomes.Count + 1);
        _outcomeBits = Math.Log2(_outcomes / Concentration);
        for (var outcome = 1; outcome < _outcomes; outcome++)
        {
            foreach (var row in outcomes[outcome - 1].ToArray())
            {
                _outcomeOf[row] = outcome;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public DecisionTree Tree()
    {
        var (rows, histogram) = (new int[_table.Size], Rent());
        for (var bin = 0; bin < _table.Totals.Length; bin++)
        {
            histogram[bin * _outcomes] = _table.Totals[bin];
        }
        for (var row = 0; row < rows.Length; row++)
        {
            rows[row] = row;
            foreach (var bin in _outcomeOf[row] > 0 ? _table.BinsOf(row) : [])
            {
                histogram[bin * _outcomes]--;
                histogram[(bin * _outcomes) + _outcomeOf[row]]++;
            }
        }
        var tree = Grow(rows, histogram, 0);
        ArrayPool<int>.Shared.Return(histogram);
        return tree;
    }

    /// <param name="histogram">For each bin and outcome, how many of the rows have both. It is used up.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private DecisionTree Grow(ArraySegment<int> rows, int[] histogram, int depth)
    {
        var counts = new int[_outcomes];
        foreach (var row in rows.AsSpan())
        {
            counts[_outcomeOf[row]]++;
        }
        var leaf = new DecisionTree(rows, counts, LeafBits(counts));
        if (depth == Deepest || BestQuestion(leaf, histogram) is not var (predictor, values, bits))
        {
            return leaf;
        }

        var (span, named) = (rows.AsMemory(), 0);
        for (var i = 0; i < rows.Count; i++)
        {
            if (values.Contains(predictor.Cells[span.Span[i]]))
            {
                (rows[i], rows[named]) = (rows[named], rows[i]);
                named++;
            }
        }

        // Only the smaller side is counted. The other has what is left.
        var (isYesSmaller, part) = (2 * named < rows.Count, Rent());
        foreach (var row in (isYesSmaller ? rows[..named] : rows[named..]).AsSpan())
        {
            foreach (var bin in _table.BinsOf(row))
            {
                part[(bin * _outcomes) + _outcomeOf[row]]++;
                histogram[(bin * _outcomes) + _outcomeOf[row]]--;
            }
        }
        var yes = Grow(rows[..named], isYesSmaller ? part : histogram, depth + 1);
        var no = Grow(rows[named..], isYesSmaller ? histogram : part, depth + 1);
        ArrayPool<int>.Shared.Return(part);
        bits += yes.Bits + no.Bits;
        return bits < leaf.Bits ? leaf with { Bits = bits, Fork = new(predictor, values, yes, no) } : leaf;
    }

    /// <summary>For two outcomes, the best set of values is a run of them in the order of their shares (Breiman and others 1984).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (Predictor, BitSet, double Bits)? BestQuestion(DecisionTree leaf, int[] histogram)
    {
        var present = Present(leaf.Counts);
        var (best, bestBits) = (default((int Column, int[] Bins, double Bits)?), leaf.Bits + Patience);
        var (bins, shares, left) = (
            new int[_table.Totals.Length],
            new double[_table.Totals.Length],
            new int[_outcomes]
        );
        for (var column = 0; column < _table.Predictors.Length && present.Length > 1; column++)
        {
            var asking = 1 + Math.Log2(_table.Predictors.Length) + _table.Predictors[column].Bits;
            foreach (var outcome in present.AsSpan(0, present.Length == 2 ? 1 : 3))
            {
                var count = _table.Prices[column] * asking < bestBits ? Sorted(column, outcome) : 0;
                Array.Clear(left);
                for (var (taken, size) = (1, 0); taken < count; taken++)
                {
                    var bits = 2 * 1.0;
                    foreach (var each in present)
                    {
                        size += histogram[(bins[taken - 1] * _outcomes) + each];
                        left[each] += histogram[(bins[taken - 1] * _outcomes) + each];
                        bits += OutcomeBits(left[each]) + OutcomeBits(leaf.Counts[each] - left[each]);
                    }
                    var question = _table.Prices[column] * (asking + Naming(taken, count));
                    bits += question + _table.Normalizers[size] + _table.Normalizers[leaf.Rows.Count - size];
                    if (bits < bestBits && shares[taken - 1] < shares[taken])
                    {
                        // What was never seen here goes with the rare values, or else with the greater number.
                        var rare = Array.IndexOf(bins, _table.FirstBins[column], 0, count);
                        var namesFirst =
                            rare >= 0 ? rare >= taken : (2 * taken, 2 * size).CompareTo((count, leaf.Rows.Count)) < 0;
                        (best, bestBits) = ((column, namesFirst ? bins[..taken] : bins[taken..count], question), bits);
                    }
                }
            }
        }
        return best is var (chosen, named, cost)
            ? (_table.Predictors[chosen], BitSet.Of(named.Select(bin => _table.ValueOfBin[bin])), cost)
            : null;

        int Sorted(int column, int outcome)
        {
            var count = 0;
            for (var bin = _table.FirstBins[column]; bin < _table.FirstBins[column + 1]; bin++)
            {
                var total = 0;
                foreach (var each in present)
                {
                    total += histogram[(bin * _outcomes) + each];
                }
                if (total > 0)
                {
                    (bins[count], shares[count]) = (bin, histogram[(bin * _outcomes) + outcome] / (double)total);
                    count++;
                }
            }
            shares.AsSpan(0, count).Sort(bins.AsSpan(0, count));
            return count;
        }
    }

    /// <summary>The outcomes that some row has, the commonest first.</summary>
    private static int[] Present(int[] counts) =>
        counts is [> 0, > 0]
            ? [0, 1]
            :
            [
                .. Enumerable
                    .Range(0, counts.Length)
                    .Where(each => counts[each] > 0)
                    .OrderByDescending(each => counts[each]),
            ];

    /// <summary>The bits that say how many of the values lie on one side, and which.</summary>
    private double Naming(int taken, int count)
    {
        var logs = _table.LogFactorials;
        var fewer = Math.Min(taken, count - taken);
        return logs[count] - logs[taken] - logs[count - taken] + logs[fewer] - logs[fewer - 1];
    }

    /// <summary>The code of a Chinese restaurant process, and a bit that says that this is a leaf.</summary>
    private double LeafBits(int[] counts) => 1 + _table.Normalizers[counts.Sum()] + counts.Sum(OutcomeBits);

    private double OutcomeBits(int count) => count == 0 ? 0 : _outcomeBits - _table.LogFactorials[count - 1];

    private int[] Rent()
    {
        var histogram = ArrayPool<int>.Shared.Rent(_table.Totals.Length * _outcomes);
        Array.Clear(histogram, 0, _table.Totals.Length * _outcomes);
        return histogram;
    }
}
