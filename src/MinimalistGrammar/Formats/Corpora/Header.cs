using System.Text.RegularExpressions;
using MinimalistGrammar.Formats.Tables;

namespace MinimalistGrammar.Formats.Corpora;

/// <summary>Finds the row that names a corpus's columns, below whatever title the table has.</summary>
internal static partial class Header
{
    public const int RowsSearched = 50;

    /// <param name="rows">The first rows of a table. A line may stand there once for each way to cut it into cells.</param>
    /// <returns>Null if there is no header.</returns>
    public static Row? Find(IReadOnlyList<Row> rows, ReadOptions options)
    {
        var chosen = options.Columns.Values.Select(choice => choice.Name).Where(name => name != "").ToList();
        var firstWide = rows.FirstOrDefault(row => row.Filled > 1);
        var top = rows.Where(row => row.Place.Line <= (firstWide ?? rows[0]).Place.Line);
        return rows.FirstOrDefault(row => chosen.Count > 0 && chosen.All(name => Has(row, name)))
            ?? rows.FirstOrDefault(IsCertain)
            // A header that lacks or misspells a name must be refused, not read as a pair.
            ?? top.OrderByDescending(row => row.Filled).FirstOrDefault(IsLikely)
            ?? (chosen.Count > 0 ? top.MaxBy(row => row.Filled) : null);
    }

    /// <summary>Whether the cell has an application or a lambda, as no name and hardly any utterance does.</summary>
    public static bool HasFormula(string cell) => Formula().IsMatch(cell);

    /// <summary>Whether the cell is a term and no label, as <c>on(hall)</c> is and <c>Order Item(s)</c> is not.</summary>
    public static bool IsWrittenAsTerm(string cell) => TermNotation().IsMatch(cell);

    private static bool Has(Row row, string name) => row.Cells.Any(cell => ColumnNames.Same(cell, name));

    private static bool IsCertain(Row row) =>
        Has(row, ColumnNames.Key(Role.Utterance))
        || (
            row.Cells.Any(cell => ColumnNames.Names(Role.Utterance, cell))
            && row.Cells.Distinct().Count(ColumnNames.IsKnown) > 1
        );

    private static bool IsLikely(Row row) =>
        row.Filled == 1
            ? row.Cells.Any(cell => ColumnNames.Names(Role.Utterance, cell))
            : !row.Cells.Any(HasFormula)
                && (row.Cells.Any(IsNearlyRole) || row.Cells.Distinct().Count(ColumnNames.IsKnown) == row.Filled);

    private static bool IsNearlyRole(string cell) =>
        ((Role[])[Role.Utterance, Role.Meaning, Role.Grammatical]).Any(role =>
            ColumnNames.Names(role, cell)
            || ColumnNames.MissesKey(role, cell)
            || ColumnNames.MissedSynonym(role, cell) is not null
        );

    [GeneratedRegex(@"\w\(|[λ\\]\w+\.")]
    private static partial Regex Formula();

    [GeneratedRegex(@"^[^\s(]+\(|\w\.[\s(]*[\w-]+\(|^['‘].*['’)]$|^[εϵ]$|^\(.*\)$|^[λ\\].*\.|\( |[¬∧∨→↔∀∃]")]
    private static partial Regex TermNotation();
}
