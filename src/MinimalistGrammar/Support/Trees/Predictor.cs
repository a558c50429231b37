namespace MinimalistGrammar.Trees;

/// <summary>A column of a table: something that has a value in each row, and on which a choice may depend.</summary>
internal sealed class Predictor
{
    public Predictor(string name, IEnumerable<string> valueOfEachRow)
    {
        var indices = new Dictionary<string, int>();
        Cells =
        [
            .. valueOfEachRow.Select(value =>
                indices.TryAdd(value, indices.Count) ? indices.Count - 1 : indices[value]
            ),
        ];
        (Name, Values) = (name, [.. indices.Keys]);
    }

    private Predictor(Predictor whole, IEnumerable<int> rows) =>
        (Name, Values, Bits, Cells) = (whole.Name, whole.Values, whole.Bits, [.. rows.Select(row => whole.Cells[row])]);

    public string Name { get; }

    public string[] Values { get; }

    /// <summary>For each row, the index of its value.</summary>
    public int[] Cells { get; }

    /// <summary>What it costs to ask about it, beyond the choice among the table's predictors.</summary>
    public double Bits { get; init; }

    public string this[int row] => Values[Cells[row]];

    /// <summary>The same in a table of just these rows.</summary>
    public Predictor In(IEnumerable<int> rows) => new(this, rows);

    public override string ToString() => Name;
}
