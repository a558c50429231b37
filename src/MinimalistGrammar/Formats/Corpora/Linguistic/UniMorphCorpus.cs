using System.Text.RegularExpressions;
using MinimalistGrammar.Formats.Text;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Formats.Corpora.Linguistic;

/// <summary>UniMorph's rows of lemma, form and features. <c>go went V;PST</c> is <i>went</i>, meaning <c>PST(V(go))</c>.</summary>
internal static partial class UniMorphCorpus
{
    private static readonly string[] PartsOfSpeech =
        "N PROPN ADJ PRO CLF ART DET V ADV AUX ADP COMP CONJ NUM PART INTJ".Split(' ');

    public static bool Recognizes(Source source)
    {
        var rows = Rows(source).Take(Header.RowsSearched).Select(row => row.Cells).ToList();
        var bundles = rows.Select(cells => cells.Skip(1).LastOrDefault(IsBundle)).OfType<string>().ToList();
        return 2 * bundles.Count > rows.Count
            && rows.Exists(cells => cells.Length > 2)
            && !rows[0].Any(cell => ColumnNames.Names(Role.Utterance, cell))
            && bundles.Exists(bundle => bundle.Contains(';') && bundle.Split(';', '.').Any(PartsOfSpeech.Contains));
    }

    public static List<Pair> Read(Source source)
    {
        var rows = Rows(source).ToList();
        // The shared tasks since 2022 put the features before the form.
        var (form, features) = BundlesIn(1) > BundlesIn(2) ? (2, 1) : (1, 2);
        return source.Records(rows, row => row.Place, row => ReadPair(row.Cells, form, features, row.Place));

        int BundlesIn(int column) => rows.Count(row => row.Cells.Length > column && IsBundle(row.Cells[column]));
    }

    private static Pair ReadPair(string[] cells, int form, int features, Place place)
    {
        if (cells.Length is not (3 or 4) || cells.Take(3).Contains("") || !Features().IsMatch(cells[features]))
        {
            throw new InputException("A row needs a lemma, a form and features such as V;PST, parted by tabs.");
        }
        var meaning = Feature()
            .Matches(cells[features])
            .Aggregate(Term.Named(cells[0]), (inner, feature) => Term.Named(feature.Value.Trim()).Apply(inner));
        // The files of segmentations have the morphemes, parted by bars, in a fourth column.
        Cell[] further = cells is [_, _, _, var extra]
            ? [new(extra.Contains('|') || extra == cells[form] ? Pair.LineNames[0] : "column 4", extra)]
            : [];
        return new(cells[form], meaning) { Further = further, Place = place };
    }

    private static IEnumerable<(string[] Cells, Place Place)> Rows(Source source) =>
        source
            .Lines(trim: false)
            .Where(line => line.Text.Contains('\t') || !line.Text.StartsWith('#'))
            .Select(line => (Cells: Cells(line.Text), line.Place))
            .Where(row => !IsHeader(row.Cells));

    /// <summary>Quotes are text, unless they are around the features too, where only a spreadsheet puts them.</summary>
    private static string[] Cells(string line)
    {
        var cells = line.TrimEnd().Split('\t', StringSplitOptions.TrimEntries);
        return cells.Any(cell => cell is ['"', .. var inner, '"'] && IsBundle(inner))
            ? Array.ConvertAll(cells, cell => cell is ['"', .. var inner, '"'] ? inner.Replace("\"\"", "\"") : cell)
            : cells;
    }

    private static bool IsHeader(string[] cells) => ColumnNames.Same(cells[0], "lemma") && !cells.Any(IsBundle);

    private static bool IsBundle(string cell) => Bundle().IsMatch(cell) || PartsOfSpeech.Contains(cell);

    [GeneratedRegex(@"^[A-Z0-9][^\s;]*(; ?[^\s;]*)+$|^V\.[A-Z]+$")]
    private static partial Regex Bundle();

    [GeneratedRegex(@"[A-Z0-9]|\w;")]
    private static partial Regex Features();

    /// <summary>An argument's features, as in <c>NOM(3;SG)</c>, stay together.</summary>
    [GeneratedRegex(@"(?=[^\s;])(\([^()]*\)|[^;])+")]
    private static partial Regex Feature();
}
