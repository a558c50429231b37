using MinimalistGrammar.Formats.Lexicons.Keys;
using MinimalistGrammar.Formats.Lexicons.Layouts;
using MinimalistGrammar.Formats.Text;
using MinimalistGrammar.Formats.Yaml;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Formats.Lexicons;

/// <summary>A lexicon in YAML.</summary>
internal static class YamlLexicon
{
    private static readonly string[] SignKeys = ["exponent", "features", "derived", "meaning", "weight", "gloss"];

    public static Lexicon Read(Source source)
    {
        var root = YamlReader.Read(source);
        var (list, settings) = root is YamlList ? (root, LexiconSettings.None) : ReadKeys(root);
        var signs = ReadSigns(list, settings);
        return new Lexicon(signs, settings with { Layout = YamlLayout.Read(source, root, list.Items.Zip(signs)) });
    }

    public static string Write(Lexicon lexicon, Losses losses)
    {
        var lines = Settings(followSigns: false)
            .Append(new Line(lexicon.Signs.Count == 0 ? "signs: []" : "signs:", Subject.Signs))
            .Concat(lexicon.Signs.SelectMany(Lines))
            .Concat(Settings(followSigns: true));
        var byKey = LineOrder.Of(lexicon, LexiconFormat.Yaml, lines).GroupBy(line => line.Subject.Key);
        return new LayoutWriter('#').Write(lexicon.Settings.Layout, [.. byKey.SelectMany(key => key)], losses);

        IEnumerable<Line> Settings(bool followSigns) =>
            SettingKey
                .All.Where(key => key.FollowsSigns == followSigns)
                .SelectMany(key => Lines(key, [.. key.Write(lexicon.Settings)]));
    }

    private static IEnumerable<Line> Lines(SettingKey key, string[] values) =>
        key.Shape == ValueShape.Lines && values.Length > 0
            ? values
                .Select((value, i) => new Line($"  - {value}", new(key.Name), $"{i}"))
                .Prepend(new Line($"{key.Name}:", new(key.Name)))
            : values.Select(value => new Line($"{key.Name}: {value}", new(key.Name)));

    private static IEnumerable<Line> Lines(Sign sign) =>
        new (string Key, string? Value)[]
        {
            ("exponent", YamlText.Scalar(sign.Exponent)),
            ("features", YamlText.Scalar(sign.Features.ToString())),
            ("derived", sign.IsDerived ? "true" : null),
            ("meaning", sign.Meaning.IsEmpty ? null : YamlText.Scalar(sign.Meaning.ToString())),
            ("weight", sign.Weight < 1 ? Values.Write(sign.Weight) : null),
            ("gloss", sign.StatedGloss is { } gloss ? YamlText.Scalar(gloss) : null),
        }
            .Where(field => field.Value is not null)
            .Select(
                (field, i) =>
                    new Line($"  {(i == 0 ? '-' : ' ')} {field.Key}: {field.Value}", Subject.Of(sign), field.Key)
            );

    private static (YamlNode Signs, LexiconSettings Settings) ReadKeys(YamlNode root)
    {
        if (root.Has("pairs"))
        {
            throw root.Error("The key 'pairs' belongs to a corpus, but a lexicon is needed here, which has 'signs'.");
        }
        var fields = root.Fields([.. SettingKey.Names, "signs"]);
        var settings = SettingKey.ReadAll(key => fields[key.Name] is { } value ? [value] : []);
        return (fields.Required("signs"), settings);
    }

    private static List<Sign> ReadSigns(YamlNode list, LexiconSettings settings)
    {
        // A large lexicon has few types: each is read once, and its signs share it.
        var types = new Dictionary<string, FeatureList>();
        return [.. list.Items.Select(item => item.Place.Read(item, item => ReadSign(item, settings, types)))];
    }

    private static Sign ReadSign(YamlNode item, LexiconSettings settings, Dictionary<string, FeatureList> types)
    {
        var fields = item.Fields(SignKeys);
        var features = fields.Required("features");
        var text = features.Words;
        if (!types.TryGetValue(text, out var type))
        {
            types[text] = type = features.Place.Read(text, text =>
                settings.Checked(Sign.CheckShape(FeatureList.Parse(text)))
            );
        }
        return new Sign(
            fields["exponent"]?.Text ?? "",
            type,
            fields["meaning"]?.As(text => Term.Parse(text).Reduce()),
            fields["derived"]?.As(Values.Truth) ?? false,
            fields["weight"]?.As(text => Sign.CheckWeight(Values.Number(text))) ?? 1,
            fields["gloss"]?.Text
        );
    }
}
