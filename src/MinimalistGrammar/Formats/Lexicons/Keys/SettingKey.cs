using MinimalistGrammar.Formats.Text;
using MinimalistGrammar.Formats.Yaml;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Formats.Lexicons.Keys;

/// <summary>What a key's value is, which decides how it is laid out, and which brackets a .mg file may leave off.</summary>
internal enum ValueShape
{
    /// <summary>As in <c>start: c</c>.</summary>
    Text,

    /// <summary>A list in one line, as in <c>[a, b]</c>.</summary>
    Words,

    /// <summary>A map in one line, as in <c>{wh: bind}</c>.</summary>
    Map,

    /// <summary>A list of maps or texts, each in a line of its own.</summary>
    Lines,
}

/// <summary>How one of a lexicon's settings is stored. Its values are YAML, within a .mg file and within JSON too.</summary>
internal abstract class SettingKey(string name, ValueShape shape)
{
    /// <summary>In the order in which they are read and written.</summary>
    public static IReadOnlyList<SettingKey> All { get; } =
    [
        new AttributesKey(),
        new VariablesKey(),
        new StartKey(),
        new MovementKey(),
        new AdjunctsKey(),
        new CultureKey(),
        new SpellingKey(),
        new SoundsKey(),
        new RulesKey(),
        new IslandsKey(),
        new OpenKey(),
        new CuedKey(),
        new RefusedKey(),
        new HeardKey(),
        new CuesKey(),
    ];

    public static string[] Names { get; } = [.. All.Select(key => key.Name)];

    public string Name => name;

    public ValueShape Shape => shape;

    /// <summary>Whether a .mg file has a bare value as it stands, without brackets or braces.</summary>
    public virtual bool TakesText => shape == ValueShape.Text;

    /// <summary>Whether it is so long that a reader would not find the signs below it.</summary>
    public virtual bool FollowsSigns => false;

    /// <summary>The settings that a file gives, from its values for each key.</summary>
    public static LexiconSettings ReadAll(Func<SettingKey, IReadOnlyList<YamlNode>> valuesOf) =>
        All.Aggregate(LexiconSettings.None, (settings, key) =>
            valuesOf(key) is { Count: > 0 } values ? key.Read(settings, values) : settings
        );

    /// <summary>The value as a line of YAML, or the lines of <see cref="ValueShape.Lines"/>. None if it is not set.</summary>
    public abstract IEnumerable<string> Write(LexiconSettings settings);

    /// <param name="values">At least one. A .mg file may give a key in several lines.</param>
    protected abstract LexiconSettings Read(LexiconSettings settings, IReadOnlyList<YamlNode> values);

    /// <summary>The value of a key that may be given only once.</summary>
    protected YamlNode Only(IReadOnlyList<YamlNode> values) =>
        values is [var only] ? only : throw values[1].Error($"The {Name} is given twice.");

    /// <summary>The items of all the values, each read with its place for errors.</summary>
    protected static T[] Items<T>(IReadOnlyList<YamlNode> values, Func<YamlNode, T> read) =>
        [.. values.SelectMany(value => value.Items).Select(item => item.Place.Read(item, read))];
}
