using MinimalistGrammar.Formats.Text;
using MinimalistGrammar.Formats.Yaml;
using MinimalistGrammar.Sounds;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Formats.Lexicons.Keys;

internal sealed class SoundsKey() : SettingKey("sounds", ValueShape.Map)
{
    public override IEnumerable<string> Write(LexiconSettings settings) =>
        settings.Writing.Sounds.Classes.All is [_, ..] classes
            ?
            [
                $"{{{string.Join(", ", classes.Select(each => $"{YamlText.FlowScalar(each.Name)}: {YamlText.FlowScalar(string.Join(' ', each.Segments))}"))}}}",
            ]
            : [];

    protected override LexiconSettings Read(LexiconSettings settings, IReadOnlyList<YamlNode> values)
    {
        var entries = NamedLists.Entries(values).ToList();
        var (names, seen) = (entries.Select(entry => entry.Key.Text).ToHashSet(), new HashSet<string>());
        foreach (var (key, value) in entries)
        {
            if (value is YamlScalar { Comment: { } comment } && RuleNotation.MayBePart(comment, new([])))
            {
                throw value.Error($"YAML reads '{comment}' as a comment. Put the segments in single quotes.");
            }
            key.Place.Read(key.Text, name => SoundClasses.Checked(name, value.Words, names, isNew: seen.Add(name)));
        }
        var classes = new SoundClasses(entries.Select(entry => (entry.Key.Text, entry.Value.Words)));
        return settings with { Writing = settings.Writing with { Sounds = new(classes, []) } };
    }
}
