using MinimalistGrammar.Formats.Tables;
using MinimalistGrammar.Formats.Text;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Formats.Corpora.Linguistic;

/// <summary>The ExampleTable of the Cross-Linguistic Data Formats, in which tabs part the words of a glossed line.</summary>
internal static class CldfCorpus
{
    /// <summary>What CLDF recommends for a word that has no analysis.</summary>
    private const string Missing = "…";

    public static readonly Dictionary<Role, string> Names = new()
    {
        [Role.Utterance] = "Primary_Text",
        [Role.Morphemes] = "Analyzed_Word",
        [Role.Gloss] = "Gloss",
        [Role.Translation] = "Translated_Text",
        [Role.Grammatical] = "Grammaticality_Judgement",
    };

    public static bool Recognizes(Source source) =>
        HeaderOf(source) is [_, ..] header && !header.Any(name => ColumnNames.Names(Role.Utterance, name));

    public static List<Pair> Read(Source source)
    {
        var header = HeaderOf(source);
        var columns = Names
            .Where(each => each.Key == Role.Utterance || header.Any(name => ColumnNames.Same(name, each.Value)))
            .Select(each => KeyValuePair.Create(each.Key, new ColumnChoice(each.Value)))
            .ExceptBy(source.Options.Columns.Keys, each => each.Key)
            .Concat(source.Options.Columns)
            .ToDictionary();
        return SeparatedCorpus.Read(source with { Options = source.Options with { Columns = columns } }, ',', Spaced);
    }

    private static Row Spaced(Row row, Columns columns) =>
        row[columns[Role.Utterance]] == ""
            ? throw new InputException("The example has no text.")
            : row with
            {
                Cells =
                [
                    .. row.Untrimmed.Select(
                        (cell, i) =>
                            row[i] != "" && (i == columns[Role.Morphemes] || i == columns[Role.Gloss])
                                ? Spaced(cell)
                                : row[i]
                    ),
                ],
            };

    /// <summary>Many datasets spell the tab as <c>\t</c>. Where a word has a space within it, the tabs stay.</summary>
    private static string Spaced(string line)
    {
        var words = Formulas.Restore(line).Split(["\t", @"\t"], StringSplitOptions.TrimEntries);
        return string.Join(
            words.Any(word => word.Contains(' ')) ? '\t' : ' ',
            words.Select(word => word == "" ? Missing : word)
        );
    }

    private static string[] HeaderOf(Source source) =>
        source
            .Lines()
            .Take(Header.RowsSearched)
            .Select(line => line.Text.Split([',', ';', '\t', '|', '"'], StringSplitOptions.TrimEntries))
            .FirstOrDefault(cells => cells.Any(cell => ColumnNames.Same(cell, Names[Role.Utterance])), []);
}
