using System.Globalization;
using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using MinimalistGrammar.Formats.Tables;
using MinimalistGrammar.Formats.Text;

namespace MinimalistGrammar.Formats.Workbooks;

/// <param name="Rows">Those that are not empty.</param>
/// <param name="Doubts">What is unsure about a cell's text, with the cell's name, such as <c>B3</c>.</param>
internal sealed record Sheet(string Name, bool IsHidden, List<Row> Rows, List<(string Doubt, string Cell)> Doubts);

/// <summary>Reads the sheets of an xlsx workbook, with each cell as the text that it shows.</summary>
internal sealed class WorkbookReader(Package package, string file, CancellationToken cancellation)
{
    private long _characters;

    public static List<Sheet> Read(byte[] bytes, string file, ReadOptions options)
    {
        try
        {
            using var archive = new ZipArchive(new MemoryStream(bytes));
            // No entry unpacks to more than the length that it declares.
            CheckSize(archive.Entries.Sum(entry => (double)Math.Max(entry.Length, entry.CompressedLength)), file);
            return new WorkbookReader(new(archive), file, options.Cancellation).ReadSheets();
        }
        catch (Exception error)
            when (error
                    is InvalidDataException
                        or IOException
                        or XmlException
                        or FormatException
                        or OverflowException
                        or ArgumentException
                        or NotSupportedException
            )
        {
            throw new InputException(
                $"This is not an xlsx workbook, or it is damaged or has a password. {error.Message}",
                new(file),
                error
            );
        }
    }

    private static void CheckSize(double size, string file)
    {
        if (size > Limits.FileBytes)
        {
            throw LimitException
                .Exceeded("What the workbook unpacks to", "size", Limits.FileBytes >> 20, "MB")
                .At(new(file));
        }
    }

    private List<Sheet> ReadSheets()
    {
        var part = package.RelationshipsOf("/").Find(each => each.Kind == "officeDocument")?.Part ?? "/xl/workbook.xml";
        var workbook = package.Elements(part, "workbook").FirstOrDefault()
            ?? throw new InvalidDataException("It has no sheets.");
        var related = package.RelationshipsOf(part);
        var cells = new CellReader(
            workbook,
            package.Elements(Part("sharedStrings"), "si"),
            package.Elements(Part("styles"), "styleSheet").FirstOrDefault()
        );
        var sheets = workbook.Child("sheets").Children("sheet").ToList();
        return sheets.ConvertAll(entry =>
        {
            var sheet = new Sheet(
                $"{entry.Setting("name")}",
                entry.Setting("state") is "hidden" or "veryHidden",
                [],
                []
            );
            var content = related.Find(each => each.Id == entry.Setting("id") && package.Has(each.Part))
                ?? throw new InvalidDataException($"The sheet '{sheet.Name}' is missing.");
            Fill(sheet, content.Part, cells, sheets.Count > 1 ? $"{file}, sheet '{sheet.Name}'" : file);
            return sheet;
        });

        string Part(string kind) => related.Find(each => each.Kind == kind)?.Part ?? $"/xl/{kind}.xml";
    }

    private void Fill(Sheet sheet, string part, CellReader cells, string name)
    {
        var (rows, merges, number, width) = (new SortedList<int, Dictionary<int, string>>(), new List<string>(), 0, 0);
        foreach (var element in package.Elements(part, "row", "mergeCell"))
        {
            cancellation.ThrowIfCancellationRequested();
            if (element.Name.LocalName == "mergeCell")
            {
                merges.Add($"{element.Setting("ref")}");
                continue;
            }
            number = element.Setting("r") is { } stated ? int.Parse(stated, CultureInfo.InvariantCulture) : number + 1;
            if (ReadRow(element, number, cells, sheet) is { Count: > 0 } row)
            {
                rows.Add(number, row);
                Row.CheckSize(rows.Count, width = Math.Max(width, row.Keys.Max() + 1), new(name));
            }
        }
        merges.ForEach(range => Spread(range, rows));
        sheet.Rows.AddRange(
            rows.Select(row => new Row(
                [.. Enumerable.Range(0, width).Select(i => row.Value.GetValueOrDefault(i, ""))],
                new(name, row.Key)
            ))
        );
    }

    private Dictionary<int, string> ReadRow(XElement row, int number, CellReader cells, Sheet sheet)
    {
        var (texts, column) = (new Dictionary<int, string>(), -1);
        foreach (var cell in row.Children("c"))
        {
            column = cell.Setting("r") is { } name ? Address.Parse(name).Column : column + 1;
            var (text, doubt) = cells.Read(cell);
            if (doubt is not null)
            {
                sheet.Doubts.Add((doubt, $"{new Address(column, number)}"));
            }
            if (text.Replace('\u00A0', ' ').Trim() is not "" and var trimmed)
            {
                CheckSize(_characters += trimmed.Length, file);
                texts[column] = trimmed;
            }
        }
        return texts;
    }

    /// <summary>Cells that are merged down a column show the first one's text in each of their rows.</summary>
    private void Spread(string range, SortedList<int, Dictionary<int, string>> rows)
    {
        cancellation.ThrowIfCancellationRequested();
        var (first, last) = (Address.Parse(range.Split(':')[0]), Address.Parse(range.Split(':')[^1]));
        if (rows.IndexOfKey(first.Row) is >= 0 and var top && rows.Values[top].TryGetValue(first.Column, out var text))
        {
            for (var i = top + 1; i < rows.Count && rows.Keys[i] <= last.Row; i++)
            {
                CheckSize(_characters += text.Length, file);
                rows.Values[i][first.Column] = text;
            }
        }
    }

    /// <summary>A cell's name, such as <c>B3</c>. Columns count from 0, and rows from 1.</summary>
    private readonly record struct Address(int Column, int Row)
    {
        private const int Letters = 26;

        public static Address Parse(string name)
        {
            var letters = name.ToUpperInvariant().TakeWhile(char.IsAsciiLetter).ToList();
            return letters.Count is >= 1 and <= 3
                ? new(
                    letters.Aggregate(0, (column, letter) => (column * Letters) + letter - 'A' + 1) - 1,
                    int.Parse(name[letters.Count..], CultureInfo.InvariantCulture)
                )
                : throw new FormatException($"'{Values.Excerpt(name)}' names no cell.");
        }

        public override string ToString() => $"{Name(Column)}{Row}";

        private static string Name(int column) =>
            (column < Letters ? "" : Name((column / Letters) - 1)) + (char)('A' + (column % Letters));
    }
}
