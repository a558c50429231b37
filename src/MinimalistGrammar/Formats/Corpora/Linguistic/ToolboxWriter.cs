using System.Text;
using System.Text.RegularExpressions;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Formats.Corpora.Linguistic;

/// <summary>Writes pairs as a Toolbox text. Meanings, tags and further columns get markers of their names.</summary>
internal static partial class ToolboxWriter
{
    private static readonly string[] OwnMarkers = [.. Enum.GetValues<Role>().Select(Marker)];

    public static string Write(IReadOnlyCollection<Pair> pairs)
    {
        var text = new StringBuilder("\\_sh v3.0  400  Text\n");
        foreach (var (pair, number) in pairs.Zip(Enumerable.Range(1, pairs.Count)))
        {
            text.Append('\n');
            foreach (var (marker, value) in Fields(pair, number).Where(field => field.Text is not (null or "")))
            {
                // A second line that began with a backslash would be a field.
                text.Append('\\').Append(marker).Append(' ').Append(value!.ReplaceLineEndings(" ")).Append('\n');
            }
        }
        return text.ToString();
    }

    public static IEnumerable<string> Losses(IReadOnlyCollection<Pair> pairs) =>
        pairs.SelectMany(pair => Fields(pair, 0)).Any(field => field.Text?.ReplaceLineEndings(" ") != field.Text)
            ? ["Toolbox has no line breaks within a field, so they became spaces."]
            : [];

    private static IEnumerable<(string Marker, string? Text)> Fields(Pair pair, int number)
    {
        var (utterance, meaning, stated, tag) = PairFields.Of(pair);
        // Linguists put the mark before the text, which will do wherever it reads back.
        if (Judgement.Split(pair.Mark + pair.Utterance, null) == (stated, pair.Utterance) && pair.Utterance != "")
        {
            (utterance, stated) = (pair.Mark + pair.Utterance, null);
        }
        return
        [
            (ToolboxRecord.Title, pair.Column(ToolboxRecord.Title)),
            (ToolboxRecord.Reference, pair.Column(ToolboxRecord.Reference) ?? $"{number}"),
            (Marker(Role.Utterance), utterance),
            (Marker(Role.Morphemes), pair.Morphemes),
            (Marker(Role.Gloss), pair.Gloss),
            .. from cell in pair.Further
            let marker = NoMarker().Replace(cell.Column, "_").TrimStart('_')
            where
                !Pair.IsLine(cell.Column)
                && marker.ToLowerInvariant() is not (ToolboxRecord.Title or ToolboxRecord.Reference)
            select (IsTaken(marker) ? $"x{marker}" : marker, cell.Text),
            (Marker(Role.Meaning), meaning?.ToString()),
            (Marker(Role.Grammatical), stated?.ToString()),
            (Marker(Role.Tag), tag),
            (Marker(Role.Translation), pair.Translation),
        ];
    }

    private static bool IsTaken(string marker) =>
        marker == "" || OwnMarkers.Concat(ToolboxRecord.References).Contains(marker, StringComparer.OrdinalIgnoreCase);

    private static string Marker(Role role) => ToolboxCorpus.MarkersOf(role)[0];

    [GeneratedRegex(@"[^\w@-]")]
    private static partial Regex NoMarker();
}
