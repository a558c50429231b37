using System.Text.Json.Nodes;
using MinimalistGrammar.Formats.Json;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Rendering.Trees;

/// <summary>A picture as numbered nodes and edges, for other programs to lay out.</summary>
internal static class GraphPicture
{
    public static string Dot(Box root)
    {
        var ids = Ids(root);
        var statements = ids.Keys.SelectMany<Box, string>(box =>
            [
                $"n{ids[box]} [label=\"{string.Join(@"\n", box.Label.Select(Escape))}\"]",
                .. box.Children.Select(child => $"n{ids[box]} -> n{ids[child]}"),
                .. box.MovesTo is { } landing
                    ?
                    [
                        $"n{ids[box]} -> n{ids[landing]} [style={(box.MovesCovertly ? "dotted" : "dashed")}, color=gray40, dir=forward, constraint=false]",
                    ]
                    : Array.Empty<string>(),
            ]
        );
        return string.Join(
                "\n  ",
                [
                    "digraph {",
                    "ordering=out",
                    "node [shape=plaintext, fontname=Helvetica]",
                    "edge [dir=none]",
                    .. statements,
                ]
            ) + "\n}\n";
    }

    /// <summary>A flat list, since readers of JSON refuse deep nesting.</summary>
    public static string Json(Box root, Derivation derivation, DerivationView view)
    {
        var ids = Ids(root);
        var nodes = JsonFields.Array(ids.Keys, box =>
            JsonFields.Object(
                ("id", ids[box]),
                ("label", JsonFields.Array(box.Lines, line => (JsonNode)line)),
                ("children", JsonFields.Array(box.Children, child => (JsonNode)ids[child])),
                ("chain", box.Chain > 0 ? box.Chain : null),
                ("movesTo", box.MovesTo is null ? null : ids[box.MovesTo]),
                ("covert", box.MovesCovertly ? true : null),
                ("copy", box.Kind == BoxKind.Copy ? true : null),
                ("triangle", box.Kind == BoxKind.Roofed ? true : null)
            )
        );
        return Json(derivation, view, "nodes", nodes);
    }

    public static string Json(Derivation derivation, DerivationView view, string key, JsonArray? items) =>
        JsonFields
            .Object(
                ("utterance", derivation.Utterance),
                ("meaning", $"{derivation.Meaning}"),
                ("weight", derivation.Weight),
                ("view", $"{view}"),
                (key, items)
            )
            .Print();

    private static Dictionary<Box, int> Ids(Box root) =>
        root.Walk().Select((each, id) => (each.Box, id)).ToDictionary();

    // Graphviz reads entities even in plain labels.
    private static string Escape(string text) =>
        Glyphs.Printable(text).Replace(@"\", @"\\").Replace("\"", "\\\"").Replace("&", "&amp;");
}
