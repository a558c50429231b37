using MinimalistGrammar.Formats.Text;
using MinimalistGrammar.Formats.Workbooks;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Formats.Corpora;

/// <summary>A corpus as one sheet of a workbook.</summary>
internal static class WorkbookCorpus
{
    private const int CellsNamed = 20;

    public static List<Pair> Read(byte[] bytes, string file, ReadOptions options)
    {
        var sheets = WorkbookReader
            .Read(bytes, file, options)
            .FindAll(sheet => sheet.Rows.Count + sheet.Doubts.Count > 0);
        if (sheets is [])
        {
            throw new InputException("The workbook is empty.", new(file));
        }
        options.PassOver?.Invoke(
            sheets.Count > 1 ? "its other sheets, and any styles and formulas" : "any styles and formulas"
        );
        var chosen = options.Sheet is { } name
            ? sheets.Find(sheet => ColumnNames.Same(sheet.Name, name))
                ?? throw new InputException(
                    $"No sheet with rows is named '{name}'. There are {Names(sheets)}.",
                    new(file)
                )
            : Likeliest(sheets, file, options);
        foreach (var cells in chosen.Doubts.GroupBy(each => each.Doubt, each => each.Cell))
        {
            var more = cells.Count() > CellsNamed ? $" and {cells.Count() - CellsNamed} more" : "";
            options.Warn?.Invoke(
                $"{file}, sheet '{chosen.Name}': {cells.Key}: {string.Join(", ", cells.Take(CellsNamed))}{more}."
            );
        }
        return CorpusTable.Read(chosen.Rows, options);
    }

    public static void Write(IReadOnlyCollection<Pair> pairs, Stream stream)
    {
        var (header, rows) = CorpusTable.Of(pairs);
        var further = CorpusTable.FurtherColumns(pairs).ToHashSet();
        var names = Array.ConvertAll(header, name => new Cell("", name));
        WorkbookWriter.Write(stream, "pairs", rows.Prepend(names), cell => further.Contains(cell.Column));
    }

    private static Sheet Likeliest(List<Sheet> sheets, string file, ReadOptions options)
    {
        var chosen = sheets.MinBy(sheet =>
            (
                sheet.IsHidden,
                sheet.Rows is [] || Header.Find([.. sheet.Rows.Take(Header.RowsSearched)], options) is null
            )
        )!;
        if (sheets.Count > 1)
        {
            options.Warn?.Invoke(
                $"{file}: The sheet '{chosen.Name}' was read, and not {Names(sheets.Except([chosen]))}. "
                    + "To choose one, give Import-MgCorpus -Sheet."
            );
        }
        return chosen;
    }

    private static string Names(IEnumerable<Sheet> sheets) =>
        Values.Excerpt(string.Join(", ", sheets.Select(sheet => $"'{sheet.Name}'")));
}
