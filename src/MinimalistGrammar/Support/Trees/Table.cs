namespace MinimalistGrammar.Trees;

/// <summary>Rows with the values of some predictors, laid out for growing many trees on them.</summary>
internal sealed class Table
{
    /// <summary>Naming a value costs more than fewer rows can save. Such values share their predictor's first bin.</summary>
    private const int FewestRows = 2;

    private readonly int[] _bins;

    /// <param name="price">By how much the bits of a question about a predictor are multiplied.</param>
    public Table(int size, IEnumerable<Predictor> predictors, Func<Predictor, double>? price = null)
    {
        (Size, Predictors) = (size, [.. predictors.Where(predictor => predictor.Values.Length > 1)]);
        (_bins, FirstBins) = (new int[size * Predictors.Length], new int[Predictors.Length + 1]);
        Prices = Array.ConvertAll(Predictors, predictor => price?.Invoke(predictor) ?? 1);
        var values = new List<int>();
        foreach (var (column, predictor) in Predictors.Select((predictor, column) => (column, predictor)))
        {
            var (counts, bins) = (new Tally<int>(predictor.Cells.Take(size)), new int[predictor.Values.Length]);
            values.Add(-1);
            for (var value = 0; value < bins.Length; value++)
            {
                bins[value] = counts[value] * (1 / Prices[column]) < FewestRows ? FirstBins[column] : values.Count;
                values.AddRange(counts[value] * (1 / Prices[column]) < FewestRows ? [] : [value]);
            }
            for (var row = 0; row < size; row++)
            {
                _bins[(row * Predictors.Length) + column] = bins[predictor.Cells[row]];
            }
            FirstBins[column + 1] = values.Count;
        }
        (ValueOfBin, Totals) = ([.. values], new int[values.Count]);
        Array.ForEach(_bins, bin => Totals[bin]++);

        LogFactorials = new double[Math.Max(size, values.Count) + 2];
        Normalizers = new double[size + 1];
        for (var n = 1; n < LogFactorials.Length; n++)
        {
            LogFactorials[n] = LogFactorials[n - 1] + Math.Log2(n);
        }
        for (var n = 1; n <= size; n++)
        {
            Normalizers[n] = Normalizers[n - 1] + Math.Log2(n - 1 + TreeInduction.Concentration);
        }
    }

    public int Size { get; }

    public Predictor[] Predictors { get; }

    /// <summary>For each predictor, where its bins start; and then where the last ends.</summary>
    internal int[] FirstBins { get; }

    internal double[] Prices { get; }

    internal int[] ValueOfBin { get; }

    internal int[] Totals { get; }

    internal double[] LogFactorials { get; }

    /// <summary>The part of a leaf's code that depends only on how many rows it has.</summary>
    internal double[] Normalizers { get; }

    /// <summary>The table of the first so many of some rows. Its predictors have all of these.</summary>
    public Table Of(List<int> rows, int size)
    {
        var prices = Predictors.Select((predictor, column) => (predictor.In(rows), Prices[column])).ToDictionary();
        return new(size, prices.Keys, predictor => prices[predictor]);
    }

    /// <summary>The tree for outcomes 1, 2 and so on in these disjoint sets of rows, and 0 in all others.</summary>
    public DecisionTree Fit(params IReadOnlyList<BitSet> outcomes) => new TreeInduction(this, outcomes).Tree();

    internal ReadOnlySpan<int> BinsOf(int row) => _bins.AsSpan(row * Predictors.Length, Predictors.Length);
}
