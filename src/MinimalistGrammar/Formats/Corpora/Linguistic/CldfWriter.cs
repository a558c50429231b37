using System.Text.RegularExpressions;
using MinimalistGrammar.Formats.Tables;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Formats.Corpora.Linguistic;

/// <summary>Writes pairs as CLDF's examples.csv. Meanings, tags and further columns follow its own.</summary>
internal static partial class CldfWriter
{
    private const string Id = "ID";
    private const string Language = "Language_ID";

    private static readonly string[] OwnNames = [Id, Language, .. CldfCorpus.Names.Values];

    public static string Write(IReadOnlyCollection<Pair> pairs)
    {
        var ids = GivenIds(pairs);
        var (header, rows) = CorpusTable.Of(pairs);
        var others = Enumerable.Range(0, header.Length).Where(i => !IsWrittenAlready(header[i])).ToList();
        List<IEnumerable<string>> table = [OwnNames.Concat(others.Select(i => OtherName(header[i])))];
        foreach (var (pair, cells) in pairs.Zip(rows))
        {
            var id = ids?[table.Count - 1] ?? $"{table.Count}";
            table.Add([id, .. Example(pair), .. others.Select(i => SeparatedCorpus.Disarmed(cells[i]))]);
        }
        // The byte-order mark is for Excel. Other programs would take it for part of the first name.
        return TableWriter.Write(table, ',').TrimStart('\uFEFF');

        bool IsWrittenAlready(string name) =>
            name is "utterance" or "grammatical"
            || Pair.IsLine(name)
            || ColumnNames.Same(name, Language)
            || (ColumnNames.Same(name, Id) && ids is not null)
            || (name == "meaning" && pairs.All(pair => pair.Meaning is null));
    }

    /// <summary>Null unless each pair has one of its own that CLDF allows.</summary>
    private static string[]? GivenIds(IReadOnlyCollection<Pair> pairs)
    {
        string[] ids = [.. pairs.Select(pair => pair.Column(Id) ?? pair.Column(ToolboxRecord.Reference) ?? "")];
        return ids.Distinct().Count() == ids.Length && ids.All(ValidId().IsMatch) ? ids : null;
    }

    private static string OtherName(string name) =>
        OwnNames.Any(own => ColumnNames.Same(own, name)) ? $"Source_{name}" : Formulas.Disarm(name);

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
