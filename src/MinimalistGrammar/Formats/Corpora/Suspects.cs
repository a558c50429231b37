using System.Text.RegularExpressions;
using MinimalistGrammar.Formats.Tables;
using MinimalistGrammar.Formats.Text;

namespace MinimalistGrammar.Formats.Corpora;

/// <summary>Rows that are read as pairs, because they can be, though they look like something else.</summary>
internal static partial class Suspects
{
    private static readonly string[] Totals = ["total", "totals", "sum", "grand total"];

    /// <summary>In a table without a header, nothing but the cells says what is what.</summary>
    public static string? WithoutHeader(List<Row> rows) =>
        rows[0] switch
        {
            { Filled: > 1 } first when rows.Count > 1 && IsOfWords(first) && !rows.Skip(1).Any(IsOfWords) =>
                "This was read as a pair. If it is a header, give Import-MgCorpus "
                    + $"-Columns @{{ Utterance = '{first[0]}'; Meaning = '{first[1]}' }}.",
            var first when Header.HasFormula(first[0]) =>
                $"'{Values.Excerpt(first[0])}' was read as an utterance. If it is none, give the table a header.",
            var first
                when first[1] == ""
                    && rows.SkipWhile(row => row[1] == "").ToList() is [_, ..] rest
                    && rest.TrueForAll(row => row[1] != "") =>
                "This was read as a pair without a meaning. If it is a title, put a header below it.",
            _ when RivalOfFirstColumn(rows) is { } rival =>
                "The first column was read as the utterances. If it is not, give the table a header, or give "
                    + $"Import-MgCorpus their column's number: -Columns @{{ Utterance = {rival + 1} }}.",
            _ when rows.Exists(row => row[1] != "")
                    && rows.TrueForAll(row => row[1] == "" || Judgement.IsOne(row[1])) =>
                "The second column was read as the meanings. If it holds judgements, give Import-MgCorpus "
                    + "-Columns @{ Utterance = 1; Grammatical = 2 }.",
            _ when Mostly(rows, row => row.Filled == 1 && Labelled().IsMatch(row[0])) =>
                "Each line was read whole as an utterance. If it starts with an identifier, part that off with a tab, "
                    + "and give the table a header.",
            _ when Mostly(rows, row => row.Filled == 1 && Separated().IsMatch(row[0])) =>
                "Each line was read whole as an utterance. If it has several cells, give the table a header.",
            _ => null,
        };

    public static string? AtTheEnd(Row last, Columns columns) =>
        Totals.Contains(last[columns[Role.Utterance]].TrimEnd(':'), StringComparer.OrdinalIgnoreCase)
        && last[columns[Role.Meaning]].All(char.IsAsciiDigit)
            ? "This was read as a pair. If it is a row of totals, remove it."
            : null;

    /// <summary>The column with the longest texts, if the first does not seem to be the one with the utterances.</summary>
    private static int? RivalOfFirstColumn(List<Row> all)
    {
        var rows = all[..Math.Min(all.Count, Header.RowsSearched)];
        var others = Enumerable
            .Range(1, rows.Max(row => row.Cells.Length) - 1)
            .Where(i => rows.Exists(row => row[i] != ""))
            .ToList();
        if (others is [])
        {
            return null;
        }
        var rival = others.MaxBy(i => rows.Where(row => !Header.HasFormula(row[i])).Sum(row => row[i].Length));
        var standsFarRight = rival > 2 && rows.Sum(row => row[rival].Length - row[0].Length) > 0;
        var isWordier = Mostly(rows, row => IsName(row[0])) && rows.Exists(row => IsText(row[rival]));
        var variesMore = rows.Count > 3 && 2 * Kinds(0) <= Kinds(rival);
        return standsFarRight || isWordier || variesMore || Mostly(rows, StartsWithIdentifier) ? rival : null;

        int Kinds(int column) => rows.DistinctBy(row => row[column]).Count();
    }

    private static bool IsName(string cell) => cell.All(each => each is > ' ' and <= '~');

    /// <summary>Several words, or a script that may have no spaces.</summary>
    private static bool IsText(string cell) =>
        !Header.IsWrittenAsTerm(cell) && cell.Any(each => each is ' ' or >= '\u0E00');

    /// <summary>A number is an utterance where the meaning has it too.</summary>
    private static bool StartsWithIdentifier(Row row) =>
        row[0] is "" or "*" || (Identifier().IsMatch(row[0]) && !row[1].Contains(row[0].TrimEnd('%')));

    private static bool Mostly(List<Row> rows, Func<Row, bool> holds) => 2 * rows.Count(holds) > rows.Count;

    private static bool IsOfWords(Row row) =>
        row.Cells.All(cell => cell.All(each => char.IsLetter(each) || each == '_'));

    [GeneratedRegex(@"^(?=.*[0-9_])[!-~]+$")]
    private static partial Regex Identifier();

    [GeneratedRegex(@"^([A-Za-z][A-Za-z_.-]*[0-9][\w.-]*[\s,;:|]|[0-9]+[,;|]\D|0[0-9]+\s|__label__)")]
    private static partial Regex Labelled();

    [GeneratedRegex(@"[,;][\p{L}*]|\|")]
    private static partial Regex Separated();
}
