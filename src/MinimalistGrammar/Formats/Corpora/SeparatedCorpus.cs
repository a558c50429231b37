using System.Globalization;
using MinimalistGrammar.Formats.Tables;
using MinimalistGrammar.Formats.Text;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Formats.Corpora;

/// <summary>A corpus as tab- or comma-separated values.</summary>
internal static class SeparatedCorpus
{
    private const string Separators = "\t;,|";

    /// <param name="adapt">Turns a row of a special kind of table into a plain one.</param>
    public static List<Pair> Read(Source source, char usualSeparator, Func<Row, Columns, Row>? adapt = null)
    {
        var (header, separator) = FindHeader(source, usualSeparator);
        if (header is null && separator != '\t' && !source.Options.Columns.ContainsKey(Role.Utterance))
        {
            throw new InputException(
                "The table needs a header that names its columns, such as 'utterance,meaning'. For other names, "
                    + "give Import-MgCorpus -Columns @{ Utterance = 'NAME'; Meaning = 'NAME' }.",
                source.At(1)
            );
        }
        foreach (var line in source.Lines().TakeWhile(above => above.Place.Line < header?.Place.Line))
        {
            CorpusTable.PassOver(Cut(line, separator), header!, source.Options);
        }

        var rows = WithoutComments([.. TableReader.Rows(source, separator, header?.Place.Line ?? 1)], source);
        if (rows is [])
        {
            throw source.Empty();
        }
        if (header is not null)
        {
            rows[0] = Restored(rows[0], Columns.None);
        }
        var (columns, body) = CorpusTable.Open(rows, header is not null, source.Options);
        return [.. source.Records(body, row => row.Place, ReadRow).SelectMany(pairs => pairs)];

        Pair[] ReadRow(Row row)
        {
            var plain = Restored(header is null ? row : Within(rows[0], row), columns[Role.Meaning]);
            return columns.Read(adapt?.Invoke(plain, columns) ?? plain);
        }
    }

    public static string Write(IReadOnlyCollection<Pair> pairs, char separator)
    {
        var (header, rows) = CorpusTable.Of(pairs);
        var table = rows.Select(row => Array.ConvertAll(row, Disarmed))
            .Prepend([.. header.Select(Formulas.Disarm)])
            .ToList();
        return separator == '\t' && table.FindIndex(TableReader.SwallowsRows) is >= 0 and var number
            ? throw new InputException(
                $"A cell in row {number + 1} has both a tab and a line break, which in TSV would read as two rows. "
                    + "Export to another format."
            )
            : TableWriter.Write(table, separator);
    }

    /// <summary>A comment is a line of one cell. Linguists also put <c>#</c> before an odd sentence, hence the warning.</summary>
    private static List<Row> WithoutComments(List<Row> rows, Source source)
    {
        if (rows.FindAll(IsComment) is [var first, ..] comments)
        {
            source.Warn(
                first.Place,
                $"Lines that start with '# ' or '//' were left out as comments: {comments.Count}, from here on."
            );
            source.Options.PassOver?.Invoke("its comments");
        }
        return rows.FindAll(row => !IsComment(row));

        static bool IsComment(Row row) => row.Cells is [['#'] or ['#', ' ' or '#', ..] or ['/', '/', ..]];
    }

    /// <summary>The header also shows what separates the cells, unless it has only one.</summary>
    private static (Row? Header, char Separator) FindHeader(Source source, char usual)
    {
        var cuts = (
            from line in source.Lines().Take(Header.RowsSearched)
            from separator in (usual + Separators).Distinct()
            // Where tabs part a line, its commas and semicolons are text.
            where separator == '\t' || !line.Text.Contains('\t') || usual != '\t'
            select (Row: Cut(line, separator), Separator: separator)
        ).ToList();
        var header = Header.Find(cuts.ConvertAll(cut => cut.Row), source.Options);
        return header is null ? (null, usual) : cuts.Find(cut => ReferenceEquals(cut.Row, header));
    }

    private static Row Cut((string Text, Place Place) line, char separator) =>
        new([.. line.Text.Split(separator).Select(cell => cell.Trim().Trim('"').Trim())], line.Place);

    private static Row Within(Row header, Row row) =>
        row.Cells.Skip(header.Cells.Length).All(cell => cell.Length == 0)
            ? row
            : throw new InputException(
                "The row has more cells than the header. Put a cell that holds the separator in double quotes.",
                row.Place
            );

    private static Row Restored(Row row, int meaning) =>
        row with
        {
            Cells = [.. row.Cells.Select((cell, i) => i == meaning ? cell : Formulas.Restore(cell))],
        };

    /// <summary>In a meaning an apostrophe would open a quoted constant, so a negative number gets brackets.</summary>
    public static string Disarmed(Cell cell) =>
        cell switch
        {
            { Column: "meaning" } => Formulas.StartsOne(cell.Text) ? $"({cell.Text})" : cell.Text,
            { Column: not ("utterance" or "tag") }
                when double.TryParse(cell.Text, CultureInfo.InvariantCulture, out _) => cell.Text,
            _ => Formulas.Disarm(cell.Text),
        };
}
