using System.Text.RegularExpressions;
using MinimalistGrammar.Formats.Lexicons;
using MinimalistGrammar.Formats.Lexicons.Keys;
using MinimalistGrammar.Formats.Lexicons.Layouts;
using MinimalistGrammar.Formats.Text;
using MinimalistGrammar.Formats.Yaml;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Formats;

/// <summary>A lexicon as lines of text: one for each sign, and one such as <c>start = c</c> for each setting.</summary>
internal static partial class MgNotation
{
    public static Sign ParseSign(string line) => SignLine.Read(line, out _);

    public static Lexicon Parse(IEnumerable<string> lines, ReadOptions? options = null) =>
        Read(new Source(string.Join('\n', lines), "Input", options));

    public static Lexicon Read(Source source)
    {
        var (settings, signs) = (new Dictionary<SettingKey, List<YamlNode>>(), new List<Sign>());
        var firstPlaces = new Dictionary<FeatureList, Place>();
        var layout = new LayoutReader(source, LexiconFormat.Mg);
        foreach (var (line, place) in source.Lines())
        {
            string? comment = null;
            if (line.Contains('=') && Setting().Match(line) is { Success: true } setting)
            {
                var (key, yaml) = ReadSetting(setting.Groups["key"].Value, setting.Groups["value"].Value, place);
                var earlier = settings.GetOrAdd(key);
                layout.Add(place, new Subject(key.Name), $"{earlier.Sum(value => value.Items.Count)}");
                earlier.Add(YamlReader.Read(yaml));
                comment = YamlComments.In(yaml).FirstOrDefault().Text;
            }
            else if (SignLine.IsComment(line))
            {
                comment = line[1..];
            }
            else
            {
                signs.Add(place.Read(line, line => SignLine.Read(line, out comment)));
                layout.Add(place, Subject.Of(signs[^1]));
                firstPlaces.TryAdd(signs[^1].Features, place);
            }
            layout.AddComment(place, comment);
        }
        var read = source.IsBlank ? throw source.Empty() : SettingKey.ReadAll(key => settings.GetOrAdd(key));
        // Only now: the attributes may be declared below the signs.
        foreach (var (features, place) in firstPlaces)
        {
            place.Read(features, read.Checked);
        }
        return new Lexicon(signs, read with { Layout = WithoutGap(layout.Read(SignLine.IsComment)) });
    }

    public static string Write(Lexicon lexicon, Losses losses)
    {
        var settings = SettingKey
            .All.SelectMany(
                key =>
                    key.Write(lexicon.Settings)
                        .Select((value, i) => new Line($"{key.Name} = {value}", new(key.Name), $"{i}")),
                (key, line) => (key.FollowsSigns, line)
            )
            .ToLookup(each => each.FollowsSigns, each => each.line);
        var signs = lexicon.Signs.Select(sign => new Line(SignLine.Write(sign), Subject.Of(sign)));
        var lines = LineOrder.Of(lexicon, LexiconFormat.Mg, [.. settings[false], .. signs, .. settings[true]]);
        return new LayoutWriter('#') { SetsSignsOff = true }.Write(lexicon.Settings.Layout, lines, losses);
    }

    /// <summary>The empty line before the first sign is this format's own.</summary>
    private static Layout WithoutGap(Layout layout)
    {
        var first = layout.Notes.FirstOrDefault(note => !note.Subject.IsSetting);
        return first?.Above is ["", ..] above
            ? layout with
            {
                Notes =
                [
                    .. layout.Notes.Select(note => note == first ? note with { Above = [.. above.Skip(1)] } : note),
                ],
            }
            : layout;
    }

    private static (SettingKey, Source) ReadSetting(string name, string value, Place place)
    {
        var known = Spelling.Nearest(Values.Excerpt(name), SettingKey.Names)!;
        if (!known.Equals(name, StringComparison.OrdinalIgnoreCase))
        {
            throw new InputException($"Unknown key '{Values.Excerpt(name)}'. Did you mean '{known}'?", place);
        }
        var key = SettingKey.All.First(key => key.Name == known);
        if (key.TakesText && value is ['#', ..])
        {
            throw new InputException($"All after '{name} =' is a comment. {YamlAdvice.Quote('#')}", place);
        }
        var yaml =
            key.TakesText || value is ['{' or '[', ..] ? value
            : key.Shape == ValueShape.Words ? $"[{value}\n]"
            : $"{{{value}\n}}";
        return (key, new Source(yaml, place.File) { FirstLine = place.Line });
    }

    /// <summary>A word and an equals sign, unless the line goes on as a sign does.</summary>
    [GeneratedRegex(@"^(?<key>\w+)\s*=\s*(?!(?!\{.*\}\s*$)[^#]*(::|\s:\s))(?<value>\S.*)$")]
    private static partial Regex Setting();
}
