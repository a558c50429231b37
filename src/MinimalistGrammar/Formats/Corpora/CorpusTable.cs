using MinimalistGrammar.Formats.Tables;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Formats.Corpora;

/// <summary>A corpus as rows and columns, whichever format holds them.</summary>
internal static class CorpusTable
{
    private static readonly string[] UsualColumns = ["utterance", "meaning", "tag"];

    /// <summary>The columns of a table, and the rows that are pairs.</summary>
    /// <param name="rows">The rows that are not empty, from the header on if there is one.</param>
    public static (Columns Columns, IEnumerable<Row> Body) Open(List<Row> rows, bool hasHeader, ReadOptions options)
    {
        var columns = new Columns(hasHeader ? rows[0] : AssumeHeader(rows, options), options);
        Warn(rows[^1], Suspects.AtTheEnd(rows[^1], columns), options);
        // Files that were joined repeat their header.
        return (
            columns,
            rows.Where(row => !hasHeader || !row.Cells.SequenceEqual(rows[0].Cells, StringComparer.OrdinalIgnoreCase))
        );
    }

    /// <summary>Reads rows that are cut into cells already, with or without a title and a header.</summary>
    public static List<Pair> Read(List<Row> rows, ReadOptions options)
    {
        if (rows.Count == 0)
        {
            return [];
        }
        var header = Header.Find([.. rows.Take(Header.RowsSearched)], options);
        var start = rows.FindIndex(row => header is null || ReferenceEquals(row, header));
        rows[..start].ForEach(row => PassOver(row, header!, options));
        var (columns, body) = Open(rows[start..], header is not null, options);
        return [.. body.SelectMany(columns.Read)];
    }

    /// <summary>A title has one cell. A row with more may be a pair that was put in the wrong place.</summary>
    public static void PassOver(Row above, Row header, ReadOptions options)
    {
        options.PassOver?.Invoke("the lines above its header");
        if (header.Filled == 1 || above.Filled > 1)
        {
            options.Warn?.Invoke(
                $"{above.Place}: This stands above the header in line {header.Place.Line}, and was left out."
            );
        }
    }

    /// <summary>The names of the columns that the pairs need, and each pair's cells. Empty JSON is an absent value.</summary>
    public static (string[] Header, IEnumerable<Cell[]> Rows) Of(IReadOnlyCollection<Pair> pairs)
    {
        var fields = pairs.Select(PairFields.Of).ToList();
        List<(string Name, Func<PairFields, (string Text, bool IsJson)> Value)> own =
        [
            ("utterance", pair => (pair.Utterance, false)),
            ("meaning", pair => ($"{pair.Meaning}", pair.Meaning is null)),
        ];
        var further = FurtherColumns(pairs);
        // Without a column of their own, the judgements would be read back from a further one with a synonym's name.
        if (
            fields.Any(pair => pair.Stated is not null)
            || further.Exists(name => ColumnNames.Names(Role.Grammatical, name))
        )
        {
            own.Add(("grammatical", pair => ($"{pair.Stated ?? Judgement.Good}", pair.Stated?.IsDoubtful != true)));
        }
        if (fields.Any(pair => pair.Tag is not null))
        {
            own.Add(("tag", pair => (pair.Tag ?? "", pair.Tag is null)));
        }
        return ([.. own.Select(column => column.Name), .. further], pairs.Zip(fields, CellsOf));

        Cell[] CellsOf(Pair pair, PairFields written)
        {
            var cells = pair.Further.ToLookup(cell => cell.Column, StringComparer.OrdinalIgnoreCase);
            return
            [
                .. from column in own
                let value = column.Value(written)
                select new Cell(column.Name, value.Text, value.IsJson),
                .. further.Select(name => cells[name].FirstOrDefault(new Cell(name, "", IsJson: true))),
            ];
        }
    }

    public static List<string> FurtherColumns(IEnumerable<Pair> pairs) =>
        [
            .. pairs
                .SelectMany(pair => pair.Further)
                .Where(cell => cell.Text != "" || !Pair.IsLine(cell.Column))
                .Select(cell => cell.Column)
                .Distinct(StringComparer.OrdinalIgnoreCase),
        ];

    private static Row AssumeHeader(List<Row> rows, ReadOptions options)
    {
        var usual = options.Columns.ContainsKey(Role.Utterance) ? [] : UsualColumns;
        Warn(rows[0], usual is [] ? null : Suspects.WithoutHeader(rows), options);
        var names = Enumerable
            .Range(0, rows.Max(row => row.Cells.Length))
            .Select(i => usual.ElementAtOrDefault(i) ?? "");
        return new([.. names], rows[0].Place);
    }

    private static void Warn(Row row, string? doubt, ReadOptions options)
    {
        if (doubt is not null)
        {
            options.Warn?.Invoke($"{row.Place}: {doubt}");
        }
    }
}
