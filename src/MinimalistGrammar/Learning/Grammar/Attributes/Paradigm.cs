using MinimalistGrammar.Learning.Grammar.Categories;
using MinimalistGrammar.Learning.Grammar.Scoring;

namespace MinimalistGrammar.Learning.Grammar.Attributes;

/// <summary>The cells that one sign covers: for each condition a set of values, as bits.</summary>
/// <param name="Weight">How often the sign is chosen there.</param>
internal sealed record Box(Sequence<(Condition Condition, ulong Values)> Sides, double Weight);

/// <summary>The table of a decision under its conditions, cut into as few boxes as each shape needs.</summary>
internal sealed class Paradigm
{
    /// <summary>A shape is barred from a cell where its absence has cost this many bits. Where it has no rival, one use is enough.</summary>
    private const double Barred = 4;

    /// <summary>Where a shape is this much rarer than in its other cells, it is an exception, with a weight of its own.</summary>
    private const double Exceptional = 8;

    private readonly List<Condition> _conditions;

    /// <summary>The forms of one noun or verb, and its moves, have too few uses to tell which takes a cell that was never heard.</summary>
    private readonly bool _sharesUnheard;
    private readonly Dictionary<Sequence<int>, Tally<Shape>> _cells = [];
    private readonly Dictionary<Shape, List<ulong[]>> _boxes = [];

    public Paradigm(Explanation explanation)
    {
        var (decision, conditions, _, _) = explanation;
        (_conditions, _sharesUnheard) = (
            conditions,
            decision is { Stage: Operation.Stem or Operation.Launch, IsOfOperator: false }
        );
        foreach (var (projection, outcome) in decision.Projections.Zip(decision.Outcomes))
        {
            _cells
                .GetOrAdd([
                    .. conditions.Select(condition => condition.Partition.ValueOf(condition.Cause.MarkIn(projection))),
                ])
                .Add(decision.Shapes[outcome]);
        }
        decision.Shapes.ForEach(Cover);

        // A cell that was never heard goes to a special shape that can then do without a condition; else to the commonest neighbour.
        var shapes = decision.Shapes.OrderBy(shape => _cells.Values.Count(cell => cell[shape] > 0)).ToList();
        shapes.ForEach(shape => _boxes[shape].ForEach(box => Widen(box, shape, wholeSides: true)));
        shapes.Reverse();
        shapes.ForEach(shape => _boxes[shape].ForEach(box => Widen(box, shape, wholeSides: false)));
    }

    public IEnumerable<Box> BoxesOf(Shape shape) =>
        _boxes[shape]
            .Select(box => new Box([.. _conditions.Zip(box)], Rate(shape, CellsIn(box).Where(_cells.ContainsKey))));

    private void Cover(Shape shape)
    {
        var heard = _cells
            .Keys.Where(cell => _cells[cell][shape] > 0)
            .OrderByDescending(cell => _cells[cell][shape])
            .ToList();
        var boxes = _boxes[shape] = [];
        foreach (var cell in heard.Where(cell => !boxes.Exists(box => Holds(box, cell))))
        {
            var (box, rate) = (With(new ulong[cell.Count], cell), Rate(shape, [cell]));
            foreach (
                var other in heard.OrderBy(other => other.Zip(cell).Count(values => values.First != values.Second))
            )
            {
                var wider = With(box, other);
                box = CellsIn(wider).All(each => Holds(box, each) || Admits(each, shape, rate)) ? wider : box;
            }
            boxes.Add(box);
        }
    }

    private void Widen(ulong[] box, Shape shape, bool wholeSides)
    {
        var rate = Rate(shape, CellsIn(box).Where(_cells.ContainsKey));
        for (var side = 0; side < box.Length; side++)
        {
            var missing = ValueSets.All(_conditions[side].Partition.Count + 1) & ~box[side];
            foreach (var values in wholeSides ? [missing] : ValueSets.Members(missing).Select(value => 1UL << value))
            {
                ulong[] slice = [.. box];
                slice[side] = values;
                if (
                    !(wholeSides && ValueSets.Members(values).Any(value => IsTaken(side, value, shape)))
                    && CellsIn(slice)
                        .All(cell =>
                            Admits(cell, shape, rate) && (_sharesUnheard || rate < Priors.NearlyAll || IsVacant(cell))
                        )
                )
                {
                    box[side] |= values;
                }
            }
        }
    }

    /// <summary>Whether a value went with one other shape in all of several cells.</summary>
    private bool IsTaken(int side, int value, Shape shape) =>
        _cells.Where(cell => cell.Key[side] == value).Select(cell => cell.Value.Commonest).ToList()
            is { Count: >= Priors.Recurrence } shapes
        && shapes.TrueForAll(other => other == shapes[0] && other != shape);

    private bool IsVacant(Sequence<int> cell) => !_boxes.Values.Any(boxes => boxes.Exists(box => Holds(box, cell)));

    /// <summary>Whether a box in which a shape has some rate can take a cell.</summary>
    private bool Admits(Sequence<int> cell, Shape shape, double rate) =>
        !_boxes[shape].Exists(box => Holds(box, cell))
        && (
            !_cells.TryGetValue(cell, out var uses)
            || (
                uses[shape] == 0
                    ? uses.Total * Information.Bits(1 - rate) < Barred
                    : Math.Abs(Math.Log2(uses[shape] / uses.Total / rate)) < Math.Log2(Exceptional)
            )
        );

    private double Rate(Shape shape, IEnumerable<Sequence<int>> cells) =>
        cells.Sum(cell => _cells[cell][shape]) / cells.Sum(cell => _cells[cell].Total);

    private static bool Holds(ulong[] box, Sequence<int> cell) =>
        Enumerable.Range(0, box.Length).All(side => (box[side] >> cell[side] & 1) == 1);

    private static ulong[] With(ulong[] box, Sequence<int> cell) =>
        [.. box.Zip(cell, (values, value) => values | (1UL << value))];

    private static IEnumerable<Sequence<int>> CellsIn(ulong[] box) =>
        box.Aggregate<ulong, IEnumerable<Sequence<int>>>(
            [
                [],
            ],
            (cells, values) =>
                cells.SelectMany(cell => ValueSets.Members(values).Select(value => (Sequence<int>)[.. cell, value]))
        );
}

internal static class ValueSets
{
    public static ulong All(int count) => count == 64 ? ulong.MaxValue : (1UL << count) - 1;

    public static IEnumerable<int> Members(ulong values)
    {
        for (; values != 0; values &= values - 1)
        {
            yield return System.Numerics.BitOperations.TrailingZeroCount(values);
        }
    }
}
