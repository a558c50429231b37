using System.Text.RegularExpressions;
using MinimalistGrammar.Formats.Text;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Formats.Corpora.Linguistic;

/// <summary>A field of Toolbox or a tier of CHAT: a marker, and text that runs on until the next marker.</summary>
internal sealed record MarkedLine(string Marker, string Text, Place Place)
{
    /// <summary>Whether an empty line stands before it.</summary>
    public bool IsSetOff { get; private init; }

    /// <param name="marker">Matches the start of a line, and has the marker as its first group.</param>
    public static List<MarkedLine> In(Source source, Regex marker)
    {
        var fields = new List<(MarkedLine Field, List<string> Lines)>();
        var previous = 0;
        foreach (var (text, place) in source.Lines())
        {
            if (marker.Match(text) is { Success: true } match)
            {
                var field = new MarkedLine(match.Groups[1].Value, "", place) { IsSetOff = place.Line > previous + 1 };
                fields.Add((field, [text[match.Length..].TrimStart()]));
            }
            else if (fields is [.., var last])
            {
                last.Lines.Add(text);
            }
            else
            {
                source.Warn(place, "This stands before the first marked line, and was left out.");
            }
            previous = place.Line;
        }
        return fields.ConvertAll(each => each.Field with { Text = Joined(each.Lines) });
    }

    /// <summary>A cell for each marker, with the texts of all its lines.</summary>
    public static IEnumerable<Cell> Cells(IEnumerable<MarkedLine> lines) =>
        lines
            .GroupBy(line => line.Marker, line => line.Text, StringComparer.OrdinalIgnoreCase)
            .Select(texts => new Cell(ColumnNames.IsKey(texts.Key) ? $"{texts.Key} line" : texts.Key, Joined(texts)));

    public static string Joined(IEnumerable<string> texts) => string.Join(' ', texts.Where(text => text != ""));
}
