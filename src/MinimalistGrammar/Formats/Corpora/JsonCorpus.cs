using System.Text.Json;
using System.Text.Json.Nodes;
using MinimalistGrammar.Formats.Json;
using MinimalistGrammar.Formats.Tables;
using MinimalistGrammar.Formats.Text;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Formats.Corpora;

/// <summary>A corpus as JSON or JSON Lines: objects whose keys name the columns, or lists of cells.</summary>
internal static class JsonCorpus
{
    public static List<Pair> Read(Source source, bool isLines)
    {
        var items = PlacedJson.Read(source) switch
        {
            [] => throw source.Empty(),
            [{ IsList: true } list] when !isLines || list.Items().All(item => item.IsObject) => list.Items(),
            [{ IsObject: true } only] => new JsonLists(source.Options).ItemsOf(only),
            var several => several,
        };
        if (items.Find(item => item.IsObject != items[0].IsObject) is { } odd)
        {
            throw new InputException("Either every item of the corpus is an object, or none is.", odd.Place);
        }
        return items is [{ IsObject: true }, ..]
            ? ReadObjects(items, source.Options)
            : CorpusTable.Read([.. items.Select(RowOf).Where(row => row.Filled > 0)], source.Options);
    }

    public static string Write(IReadOnlyCollection<Pair> pairs, bool isLines)
    {
        var lines = CorpusTable.Of(pairs).Rows.Select(cells => JsonFields.Object([.. cells.Select(Field)]).PrintLine());
        return pairs.Count == 0 ? "[]\n"
            : isLines ? $"{string.Join('\n', lines)}\n"
            : $"[\n  {string.Join(",\n  ", lines)}\n]\n";
    }

    /// <summary>The keys of all objects together are the header, as if they were rows of one table.</summary>
    private static List<Pair> ReadObjects(List<PlacedJson> items, ReadOptions options)
    {
        var keys = items.SelectMany(item => item.Value.EnumerateObject()).Select(field => field.Name);
        string[] names = [.. keys.Distinct(StringComparer.OrdinalIgnoreCase)];
        Row.CheckSize(items.Count, names.Length, items[0].Place);
        var places = Enumerable.Range(0, names.Length).ToDictionary(i => names[i], StringComparer.OrdinalIgnoreCase);
        var columns = new Columns(new(names, items[0].Place), options);
        return [.. items.SelectMany(ReadObject)];

        Pair[] ReadObject(PlacedJson item)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            var values = new JsonElement[names.Length];
            foreach (var field in item.Value.EnumerateObject())
            {
                var column = places[field.Name];
                values[column] =
                    values[column].ValueKind != JsonValueKind.Undefined
                        ? throw new InputException($"The key '{field.Name}' is given twice.", item.Place)
                    : column == columns[Role.Meaning] ? TextOfTerm(field.Value)
                    : field.Value;
            }
            return columns.Read(RowOf(values, item.Place));
        }
    }

    /// <summary>A serializer writes a term as an object that has its text.</summary>
    private static JsonElement TextOfTerm(JsonElement meaning) =>
        meaning.ValueKind == JsonValueKind.Object && meaning.Optional("Text") is { } text ? text : meaning;

    private static Row RowOf(PlacedJson item) =>
        RowOf(item.IsList ? [.. item.Value.EnumerateArray()] : [item.Value], item.Place);

    private static Row RowOf(JsonElement[] values, Place place) =>
        new(Array.ConvertAll(values, TextOf), place)
        {
            Json = Array.ConvertAll(values, value => value.ValueKind != JsonValueKind.String),
        };

    private static string TextOf(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Undefined or JsonValueKind.Null => "",
            JsonValueKind.String => value.GetString()!.Trim(),
            JsonValueKind.Array or JsonValueKind.Object => JsonFields.PrintLine(value),
            _ => value.GetRawText(),
        };

    private static (string, JsonNode?) Field(Cell cell) =>
        (
            cell.Column,
            !cell.IsJson ? JsonValue.Create(cell.Text)
            : cell.Text == "" ? null
            : JsonNode.Parse(cell.Text)
        );
}
