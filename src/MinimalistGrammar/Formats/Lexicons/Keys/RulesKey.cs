using MinimalistGrammar.Formats.Yaml;
using MinimalistGrammar.Sounds;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Formats.Lexicons.Keys;

internal sealed class RulesKey() : SettingKey("rules", ValueShape.Lines)
{
    public override bool TakesText => true;

    // A .mg file would take a line with colons that stand apart for a sign.
    public override IEnumerable<string> Write(LexiconSettings settings) =>
        settings.Writing.Sounds.All.Select(rule =>
            rule.Text.Contains("::") || rule.Text.Contains(" : ")
                ? YamlText.DoubleQuoted(rule.Text).Replace(":", "\\u003A")
                : YamlText.Scalar(rule.Text)
        );

    protected override LexiconSettings Read(LexiconSettings settings, IReadOnlyList<YamlNode> values)
    {
        var classes = settings.Writing.Sounds.Classes is { All: [_, ..] } given ? given : new SoundClasses([]);
        var rules = Items(values, item => ReadRule(item, classes));
        return settings with { Writing = settings.Writing with { Sounds = new(classes, rules) } };
    }

    /// <summary>YAML takes a # for the start of a comment, and what is left is often a rule too, but another one.</summary>
    private static SoundRule ReadRule(YamlNode item, SoundClasses classes) =>
        item is YamlScalar { Comment: { } comment } && RuleNotation.MayBePart(comment, classes)
            ? throw item.Error(
                $"YAML reads '{comment}' as a comment. If it is part of the rule, put the whole rule in single quotes; "
                    + "if not, put the quotes around the rule alone."
            )
            : RuleNotation.Parse(item.Text, classes);
}
