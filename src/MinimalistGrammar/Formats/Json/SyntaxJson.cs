using System.Text.Json;
using System.Text.Json.Nodes;
using MinimalistGrammar.Formats.Lexicons.Keys;
using MinimalistGrammar.Formats.Text;
using MinimalistGrammar.Formats.Yaml;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;
using static MinimalistGrammar.Formats.Json.JsonFields;

namespace MinimalistGrammar.Formats.Json;

/// <summary>Pairs, signs and lexicons as parts of a JSON document, with the keys that they have in YAML.</summary>
internal static class SyntaxJson
{
    public static JsonObject Write(Pair pair) =>
        Object(
            ("utterance", pair.Utterance),
            ("meaning", pair.Meaning?.ToString()),
            ("grammatical", pair.Grammatical ? null : false),
            ("tag", pair.Tag),
            ("doubt", pair.Doubt),
            ("further", Array(pair.Further, Write)),
            ("file", pair.Place?.File),
            ("line", pair.Place?.Line)
        );

    public static Pair ReadPair(JsonElement json) =>
        new(
            json.Text("utterance"),
            ReadMeaning(json),
            json.Optional("grammatical")?.GetBoolean() ?? true,
            json.Optional("tag")?.GetString()
        )
        {
            Doubt = json.Optional("doubt")?.GetString(),
            Further = json.List("further", ReadCell),
            Place = json.Optional("line") is { } line
                ? new(json.Optional("file")?.GetString()!, line.GetInt32())
                : null,
        };

    public static JsonObject Write(Sign sign) =>
        Object(
            ("exponent", sign.Exponent),
            ("features", sign.Features.ToString()),
            ("derived", sign.IsDerived ? true : null),
            ("meaning", sign.Meaning.IsEmpty ? null : sign.Meaning.ToString()),
            ("weight", sign.Weight < 1 ? sign.Weight : null),
            ("gloss", sign.StatedGloss)
        );

    public static Sign ReadSign(JsonElement json) =>
        new(
            json.Text("exponent"),
            FeatureList.Parse(json.Text("features")),
            ReadMeaning(json),
            json.Optional("derived")?.GetBoolean() ?? false,
            json.Optional("weight")?.GetDouble() ?? 1,
            json.Optional("gloss")?.GetString()
        );

    public static JsonObject Write(Lexicon lexicon) =>
        Object([
            ("start", lexicon.Start),
            ("movement", Array(lexicon.Movement, mode => Object(("licensee", mode.Key), ("mode", $"{mode.Value}")))),
            ("adjuncts", Array(lexicon.Adjuncts, Write)),
            .. SettingKey.All.Where(IsYaml).Select(key => (key.Name, Array(key.Write(lexicon.Settings), line => line))),
            ("signs", Array(lexicon.Signs, Write)),
            ("layout", LayoutJson.Write(lexicon)),
        ]);

    public static Lexicon ReadLexicon(JsonElement json) => ReadLexicon(json, json.List("signs", ReadSign));

    private static Lexicon ReadLexicon(JsonElement json, Sign[] signs) =>
        new(
            signs,
            SettingKey.ReadAll(key => IsYaml(key) ? ReadYaml(json, key.Name) : []) with
            {
                Start = json.Text("start"),
                Movement = json.List("movement", mode =>
                        (Licensee: mode.Text("licensee"), Mode: mode.Choice<MovementMode>("mode"))
                    )
                    .DistinctBy(entry => entry.Licensee)
                    .ToDictionary(),
                Adjuncts = json.List("adjuncts", ReadAdjunction),
                Layout = json.Optional("layout") is { } layout ? LayoutJson.Read(layout, signs) : Layout.None,
            }
        );

    /// <summary>Three keys have JSON of their own, which stored files hold. Any other is a list of its lines of YAML.</summary>
    private static bool IsYaml(SettingKey key) => key is not (StartKey or MovementKey or AdjunctsKey);

    private static IReadOnlyList<YamlNode> ReadYaml(JsonElement json, string key) =>
        json.List(key, line => $"- {line.GetString()}\n") is [_, ..] lines
            ? YamlReader.Read(new Source(string.Concat(lines), key)).Items
            : [];

    private static JsonObject Write(Adjunction adjunction) =>
        Object(("features", $"{adjunction.Features}"), ("to", $"{adjunction.To}"), ("side", $"{adjunction.Side}"));

    private static Adjunction ReadAdjunction(JsonElement json) =>
        new(FeatureList.Parse(json.Text("features")), FeatureList.Parse(json.Text("to")), json.Choice<Side>("side"));

    private static JsonObject Write(Cell cell) =>
        Object(("column", cell.Column), (cell.IsJson ? "json" : "text", cell.Text));

    private static Cell ReadCell(JsonElement json) =>
        json.Optional("json") is null
            ? new(json.Text("column"), json.Text("text"))
            : new(json.Text("column"), json.Text("json"), IsJson: true);

    private static Term? ReadMeaning(JsonElement json) =>
        json.Optional("meaning") is null ? null : Term.Parse(json.Text("meaning"));
}
