using System.Text.Json;
using MinimalistGrammar.Formats.Json;
using MinimalistGrammar.Formats.Text;

namespace MinimalistGrammar.Formats.Corpora;

/// <summary>Finds the pairs in a JSON object: it is a single one, or has a list of them under its keys, at any depth.</summary>
internal sealed class JsonLists(ReadOptions options)
{
    private const string Usual = "pairs";

    public List<PlacedJson> ItemsOf(PlacedJson root)
    {
        var lists = ListsIn(root, "").ToList();
        var ofPairs = lists.FindAll(list => list.Value.Value.EnumerateArray().Any(IsPair));
        if (lists is [] || (IsPair(root.Value) && options.Sheet is null))
        {
            WarnOfOthers("The whole object", ofPairs, root);
            return [root];
        }
        if (root.Fields().Count > 1 || lists[0].Path.Contains('.'))
        {
            options.PassOver?.Invoke("its other keys");
        }
        if (Named(lists, options.Sheet ?? Usual) is [var named])
        {
            return named.Value.Items();
        }
        var ofRows = lists.FindAll(list => MayBeRows(list.Value.Value));
        if (
            options.Sheet is not null
            || (
                lists is [_] ? lists
                : ofPairs is [] ? ofRows
                : ofPairs
            )
                is not [var only]
        )
        {
            throw new InputException(
                $"The file has the lists {Names(lists)}. Name one of them with Import-MgCorpus -Sheet.",
                root.Place
            );
        }
        WarnOfOthers($"The list {only.Path}", [.. ofRows.Except([only])], root);
        return only.Value.Items();
    }

    /// <summary>The reader of JSON bounds the depth.</summary>
    private static IEnumerable<Found> ListsIn(PlacedJson json, string path) =>
        json.IsList ? [new(path, json)]
        : json.IsObject
            ? json.Fields().SelectMany(field => ListsIn(field.Value, path == "" ? field.Name : $"{path}.{field.Name}"))
        : [];

    /// <summary>By the whole path, such as <c>data.train</c>, or else by its last key.</summary>
    private static List<Found> Named(List<Found> lists, string name) =>
        lists.FindAll(list => ColumnNames.Same(list.Path, name)) is [_, ..] found
            ? found
            : lists.FindAll(list => ColumnNames.Same(list.Path.Split('.')[^1], name));

    private bool IsPair(JsonElement item) =>
        item.ValueKind == JsonValueKind.Object
        && item.EnumerateObject()
            .Any(field =>
                ColumnNames.Names(Role.Utterance, field.Name)
                || (
                    options.Columns.TryGetValue(Role.Utterance, out var choice)
                    && ColumnNames.Same(field.Name, choice.Name)
                )
            );

    private static bool MayBeRows(JsonElement list) =>
        list.EnumerateArray()
            .Any(item => item.ValueKind is JsonValueKind.Array or JsonValueKind.Object || $"{item}".Contains(' '));

    private void WarnOfOthers(string read, List<Found> others, PlacedJson root)
    {
        if (others.Count > 0)
        {
            options.Warn?.Invoke(
                $"{root.Place}: {read} was read, and not {Names(others)}. To choose a list, give Import-MgCorpus -Sheet."
            );
        }
    }

    private static string Names(List<Found> lists) =>
        Values.Excerpt(string.Join(", ", lists.Select(list => list.Path)));

    private sealed record Found(string Path, PlacedJson Value);
}
