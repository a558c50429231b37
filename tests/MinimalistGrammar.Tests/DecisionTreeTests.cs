using MinimalistGrammar.Trees;

namespace MinimalistGrammar.Tests;

public class DecisionTreeTests
{
    private const int Size = 600;

    private static readonly Predictor[] Predictors =
    [
        .. new[] { 2, 3, 7 }.Select(count => new Predictor(
            $"mod{count}",
            Enumerable.Range(0, Size).Select(row => $"{row % count}")
        )),
    ];

    private static readonly Table Table = new(Size, Predictors);

    [Fact]
    public void A_conjunction_of_sets_of_values_is_found_exactly()
    {
        var rows = BitSet.Of(Enumerable.Range(0, Size).Where(row => row % 2 == 0 && row % 7 is 1 or 4));

        var tree = Table.Fit(rows);

        Assert.Equal(rows, BitSet.Of(tree.Leaves().Single(each => each.Leaf.Counts[1] > 0).Leaf.Rows));
        Assert.All(Enumerable.Range(0, Size), row =>
            Assert.Equal(rows.Contains(row) ? 1 : 0, tree.LeafOf(row).Commonest)
        );
    }

    [Fact]
    public void Chance_gets_no_fork_and_costs_its_entropy()
    {
        var random = new Random(1);

        var tree = Table.Fit(BitSet.Of(Enumerable.Range(0, Size).Where(_ => random.Next(2) == 0)));

        Assert.Null(tree.Fork);
        Assert.InRange(tree.Bits, Size - 10, Size + 15);
    }

    [Fact]
    public void A_value_that_was_never_seen_goes_with_the_many()
    {
        var tree = Table.Fit(BitSet.Of(Enumerable.Range(0, Size).Where(row => row % 7 != 3)));

        Assert.Equal(1, tree.LeafFor(_ => "new").Commonest);
    }
}
