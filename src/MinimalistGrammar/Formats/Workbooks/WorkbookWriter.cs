using System.Globalization;
using SpreadCheetah;
using Cell = MinimalistGrammar.Syntax.Cell;

namespace MinimalistGrammar.Formats.Workbooks;

/// <summary>Writes a workbook of one sheet. No text becomes a formula.</summary>
internal static class WorkbookWriter
{
    private const int MostRows = 1 << 20;
    private const int MostColumns = 1 << 14;
    private const int LongestCell = short.MaxValue;

    /// <param name="mayBeNumber">Whether a cell is stored as a number, if that shows as the same text.</param>
    public static void Write(Stream stream, string sheet, IEnumerable<Cell[]> rows, Func<Cell, bool> mayBeNumber) =>
        Task.Run(() => WriteAsync(stream, sheet, rows, mayBeNumber)).GetAwaiter().GetResult();

    private static async Task WriteAsync(
        Stream stream,
        string sheet,
        IEnumerable<Cell[]> rows,
        Func<Cell, bool> mayBeNumber
    )
    {
        await using var workbook = await Spreadsheet.CreateNewAsync(stream);
        await workbook.StartWorksheetAsync(sheet);
        foreach (var row in rows)
        {
            Check(row, workbook.NextRowNumber);
            await workbook.AddRowAsync(Array.ConvertAll(row, cell => Stored(cell.Text, mayBeNumber(cell))));
        }
        await workbook.FinishAsync();
    }

    private static void Check(Cell[] row, int number)
    {
        var obstacle =
            number > MostRows || row.Length > MostColumns ? "so many rows or columns"
            : row.Any(cell => cell.Text.Length > LongestCell) ? $"the long text in row {number}"
            : row.Any(cell => cell.Text.Any(IsBarredFromXml)) ? $"the control character in row {number}"
            : null;
        if (obstacle is not null)
        {
            throw new InputException($"A workbook cannot hold {obstacle}. Export to another format.");
        }
    }

    private static bool IsBarredFromXml(char character) =>
        character is (< ' ' and not ('\t' or '\n' or '\r')) or >= '\uFFFE';

    private static DataCell Stored(string text, bool mayBeNumber) =>
        text == "" ? default
        : mayBeNumber
        && double.TryParse(text, CultureInfo.InvariantCulture, out var number)
        && double.IsFinite(number)
        && number.ToString("G10", CultureInfo.InvariantCulture) == text
            ? new(number)
        // A reader takes _x0041_ for an escape, and XML turns a carriage return into a line feed.
        : new(text.Replace("_x", "_x005F_x").Replace("\r", "_x000D_"));
}
