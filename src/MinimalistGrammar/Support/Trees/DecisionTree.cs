namespace MinimalistGrammar.Trees;

/// <summary>Predicts the outcome of a table's rows, by asking whether a predictor has one of some values.</summary>
/// <param name="Counts">How many of the rows have each outcome.</param>
/// <param name="Bits">The length of the tree, and of the outcomes given the tree.</param>
internal sealed record DecisionTree(ArraySegment<int> Rows, int[] Counts, double Bits, Fork? Fork = null)
{
    public int Commonest => Array.IndexOf(Counts, Counts.Max());

    /// <summary>How many leaves have a row with this outcome.</summary>
    public int LeavesWith(int outcome) =>
        Fork is null ? Math.Sign(Counts[outcome]) : Fork.Yes.LeavesWith(outcome) + Fork.No.LeavesWith(outcome);

    /// <summary>The leaf for a row that the predictors have, even if the table ends before it.</summary>
    public DecisionTree LeafOf(int row) =>
        Fork is null ? this : (Fork.Values.Contains(Fork.Predictor.Cells[row]) ? Fork.Yes : Fork.No).LeafOf(row);

    /// <summary>The leaf for something that has these values, which the table need not have.</summary>
    public DecisionTree LeafFor(Func<Predictor, string> valueOf)
    {
        var tree = this;
        while (tree.Fork is { } fork)
        {
            tree = fork.Names(valueOf(fork.Predictor)) ? fork.Yes : fork.No;
        }
        return tree;
    }

    /// <summary>Each leaf, with the values that lead to it.</summary>
    public IEnumerable<(Region Region, DecisionTree Leaf)> Leaves() => Leaves(Region.Everywhere);

    private IEnumerable<(Region, DecisionTree)> Leaves(Region region) =>
        Fork is var (predictor, values, yes, no)
            ? yes.Leaves(region.Within(predictor, values))
                .Concat(no.Leaves(region.Within(predictor, region[predictor] - values)))
            : [(region, this)];
}

/// <param name="Values">Those that lead to <paramref name="Yes"/>. One that the table lacks leads to <paramref name="No"/>.</param>
internal sealed record Fork(Predictor Predictor, BitSet Values, DecisionTree Yes, DecisionTree No)
{
    private HashSet<string> Texts => field ??= [.. Values.Select(value => Predictor.Values[value])];

    public bool Names(string value) => Texts.Contains(value);
}
