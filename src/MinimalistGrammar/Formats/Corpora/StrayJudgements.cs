using MinimalistGrammar.Formats.Tables;

namespace MinimalistGrammar.Formats.Corpora;

/// <summary>
/// Warns of columns that seem to hold judgements, by their names or by their cells. Such a column may count either way
/// round, so it is not read unasked.
/// </summary>
internal sealed class StrayJudgements(Row header, IEnumerable<int> columns, ReadOptions options)
{
    /// <summary>Names under which <c>0</c> and <c>false</c> are likely to be judgements.</summary>
    private static readonly string[] Labels =
    [
        "label",
        "labels",
        "gold",
        "ok",
        "good",
        "valid",
        "correct",
        "wellformed",
    ];

    /// <summary>The columns that have held nothing but judgements so far.</summary>
    private readonly List<int> _suspects = [.. columns];

    public void CheckNames() =>
        _suspects
            .FindAll(column => ColumnNames.SuggestsJudgements(header[column]))
            .ForEach(column => Warn(column, header));

    /// <summary>Hears of each row, and whether it was read as grammatical.</summary>
    public void Check(Row row, bool isGood)
    {
        _suspects.RemoveAll(column => row[column] != "" && !Judgement.IsOne(row[column]));
        if (isGood && _suspects.Count > 0)
        {
            _suspects.FindAll(column => Objects(row[column], header[column])).ForEach(column => Warn(column, row));
        }
    }

    private static bool Objects(string cell, string name) =>
        cell != ""
        && Judgement.Parse(cell) != Judgement.Good
        && (!Judgement.IsTruthValue(cell) || Labels.Any(label => ColumnNames.Same(label, name.TrimEnd('?'))));

    private void Warn(int column, Row row)
    {
        _suspects.Remove(column);
        var name = header[column] == "" ? $"{column + 1}" : $"'{header[column]}'";
        options.Warn?.Invoke(
            $"{row.Place}: The column {name} was not read as judgements. If it holds them, and true means grammatical, "
                + $"give Import-MgCorpus -Columns @{{ Grammatical = {name} }}."
        );
    }
}
