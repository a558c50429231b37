using System.Text.RegularExpressions;
using MinimalistGrammar.Formats.Tables;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Formats.Corpora.Linguistic;

/// <summary>Writes pairs as CLDF's examples.csv. Meanings, tags and further columns follow its own.</summary>
internal static partial class CldfWriter
{
    private const string Id = "ID";
    private const string Language = "Language_ID";

    public static string Write(IReadOnlyCollection<Pair> pairs)
    {
        string?[] given = [.. pairs.Select(pair => pair.Column(Id) ?? pair.Column(ToolboxRecord.Reference))];
        var keepsIds =
            given.Distinct().Count() == given.Length && given.All(id => id is not null && ValidId().IsMatch(id));
        string[] own = [Id, Language, .. CldfCorpus.Names.Values];
        var (header, rows) = CorpusTable.Of(pairs);
        var others = Enumerable
            .Range(0, header.Length)
            .Where(i => header[i] is not ("utterance" or "grammatical") && !Pair.IsLine(header[i]))
            .Where(i => header[i] != "meaning" || pairs.Any(pair => pair.Meaning is not null))
            .Where(i => !(ColumnNames.Same(header[i], Language) || (keepsIds && ColumnNames.Same(header[i], Id))))
            .ToList();
        var names = others.Select(i =>
            own.Any(name => ColumnNames.Same(name, header[i])) ? $"Source_{header[i]}" : header[i]
        );
        var lines = pairs
            .Zip(rows)
            .Select(
                (each, n) =>
                    (string[])
                        [
                            keepsIds ? given[n]! : $"{n + 1}",
                            .. Example(each.First),
                            .. others.Select(i => SeparatedCorpus.Disarmed(each.Second[i])),
                        ]
            );
        return TableWriter.Write(lines.Prepend([.. own, .. names.Select(Formulas.Disarm)]), ',').TrimStart('\uFEFF');
    }

    private static IEnumerable<string> Example(Pair pair)
    {
        var (utterance, _, stated, _) = PairFields.Of(pair);
        // Toolbox sets each affix off by spaces, where CLDF wants one item to a word.
        var isSetOff =
            pair.Morphemes is { } line
            && Words(line).Length != Words(utterance).Length
            && Words(Closed(line)).Length == Words(utterance).Length;
        string[] cells =
        [
            pair.Column(Language) ?? "und",
            utterance,
            Tabbed(pair.Morphemes),
            Tabbed(pair.Gloss),
            pair.Translation ?? "",
            stated is null ? ""
            : pair.Mark is "" ? "ok"
            : pair.Mark,
        ];
        return cells.Select(cell => Affix().IsMatch(cell) ? cell : Formulas.Disarm(cell));

        string Tabbed(string? line) =>
            line is null ? ""
            : isSetOff ? string.Join('\t', Words(Closed(line)))
            : line.Contains('\t') ? line
            : string.Join('\t', Words(line));
    }

    private static string[] Words(string line) => line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);

    private static string Closed(string line) => Boundary().Replace(line, "$1");

    [GeneratedRegex(@"\s*([-=])[-=\s]*")]
    private static partial Regex Boundary();

    /// <summary>Other programs read this table, so a line that only starts with an affix gets no apostrophe.</summary>
    [GeneratedRegex(@"^[-=] ?\p{L}[^(|!]*$")]
    private static partial Regex Affix();

    [GeneratedRegex("^[a-zA-Z0-9_][a-zA-Z0-9_-]*$")]
    private static partial Regex ValidId();
}
