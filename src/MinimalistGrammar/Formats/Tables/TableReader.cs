using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using MinimalistGrammar.Formats.Text;

namespace MinimalistGrammar.Formats.Tables;

/// <summary>Cuts separated values into rows.</summary>
internal static class TableReader
{
    private const string StrayQuote =
        "A double quote is out of place or never closed. Put the whole cell in double quotes, and double those within it.";

    /// <summary>The rows that are not empty, from the given line on.</summary>
    public static IEnumerable<Row> Rows(Source source, char separator, int firstLine = 1)
    {
        var hasStrayQuote = false;
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator.ToString(),
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
            BadDataFound = _ => hasStrayQuote = true,
        };
        var (pending, line) = (new Stack<CsvParser>([new(ReaderFrom(source, firstLine), configuration)]), firstLine);
        while (pending.TryPeek(out var parser))
        {
            source.Options.Cancellation.ThrowIfCancellationRequested();
            if (!parser.Read())
            {
                pending.Pop().Dispose();
                continue;
            }
            hasStrayQuote = false;
            var (cells, record) = (parser.Record!, Source.WithLineFeeds(parser.RawRecord));
            if (hasStrayQuote && separator != '\t')
            {
                source.Reject(new(StrayQuote, source.At(line++)));
                // The lines that the quote has swallowed are rows of their own.
                pending.Push(new(new StringReader(record.Split('\n', 2).ElementAtOrDefault(1) ?? ""), configuration));
                continue;
            }
            var rows =
                hasStrayQuote || (separator == '\t' && SwallowsRows(cells))
                    ? WithoutQuoting(record, source, line)
                    : [new Row(Array.ConvertAll(cells, cell => cell.Trim()), source.At(line)) { Untrimmed = cells }];
            foreach (var row in rows.Where(row => row.Filled > 0))
            {
                yield return row;
            }
            line += record.AsSpan().Count('\n');
        }
    }

    private static StringReader ReaderFrom(Source source, int firstLine)
    {
        var reader = new StringReader(source.TextWithReturns);
        for (var line = 1; line < firstLine; line++)
        {
            reader.ReadLine();
        }
        return reader;
    }

    /// <summary>An opening quote in one row and a closing one in a later row only look like one cell.</summary>
    public static bool SwallowsRows(string[] cells) =>
        cells.Any(cell => cell.Contains('\n') && (cells.Length == 1 || cell.Contains('\t')));

    /// <summary>Many programs write tab-separated values with no quoting at all: a quote is then just text.</summary>
    private static IEnumerable<Row> WithoutQuoting(string record, Source source, int line) =>
        record
            .Split('\n')
            .Select((text, i) => new Row(text.Split('\t', StringSplitOptions.TrimEntries), source.At(line + i)));
}
