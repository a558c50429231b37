using MinimalistGrammar.Formats.Text;

namespace MinimalistGrammar.Formats.Yaml;

/// <summary>A part of a YAML document. Asked for a shape that it does not have, it throws an error with its place.</summary>
internal abstract class YamlNode(Place place, long size)
{
    public Place Place { get; } = place;

    /// <summary>About how many characters it stands for, with every alias written out.</summary>
    public long Size { get; } = size;

    /// <summary>Every scalar is text: <c>no</c>, <c>null</c> and <c>007</c> stay what they are.</summary>
    public virtual string Text => throw Unexpected("text");

    /// <summary>The items of a list. Anything else counts as a list of one, and an empty value as one of none.</summary>
    public virtual IReadOnlyList<YamlNode> Items => [this];

    /// <summary>The text, or the texts of a list with spaces between them.</summary>
    public string Words => this is YamlList ? string.Join(' ', Items.Select(item => item.Text)) : Text;

    public virtual IReadOnlyList<YamlEntry> Entries => throw Unexpected("lines of the form 'key: value'");

    protected abstract string Description { get; }

    /// <summary>The value that the text stands for, as in <c>node.As(Values.Number)</c>.</summary>
    public virtual T As<T>(Func<string, T> parse) => Place.Read(Text, parse);

    /// <summary>The entries of a map that may have only the given keys.</summary>
    public YamlFields Fields(params string[] keys) => new(this, keys);

    public bool Has(string key) => Entries.Any(entry => entry.Key.Text.Equals(key, StringComparison.OrdinalIgnoreCase));

    public InputException Error(string cause) => new(cause, Place);

    private InputException Unexpected(string expected) => Error($"Expected {expected}, but found {Description}.");
}

internal sealed record YamlEntry(YamlNode Key, YamlNode Value);

internal sealed class YamlScalar(Place place, string text, bool hadEscapes = false) : YamlNode(place, text.Length + 1)
{
    public override string Text => text;

    /// <summary>The comment, with its mark, that ends a text without quotes.</summary>
    public string? Comment { get; init; }

    public override IReadOnlyList<YamlNode> Items => text.Length == 0 ? [] : [this];

    public override IReadOnlyList<YamlEntry> Entries => text.Length == 0 ? [] : base.Entries;

    protected override string Description => $"'{Values.Excerpt(text)}'";

    public override T As<T>(Func<string, T> parse)
    {
        try
        {
            return base.As(parse);
        }
        catch (InputException error) when (hadEscapes && error is not LimitException)
        {
            throw Error($"{error.Cause} {YamlAdvice.SingleQuotes}");
        }
    }
}

internal sealed class YamlList(Place place, List<YamlNode> items) : YamlNode(place, 1 + items.Sum(item => item.Size))
{
    public override IReadOnlyList<YamlNode> Items => items;

    protected override string Description => "a list. Put text that starts with '[' or '- ' in single quotes";
}

internal sealed class YamlMap(Place place, List<YamlEntry> entries)
    : YamlNode(place, 1 + entries.Sum(entry => entry.Key.Size + entry.Value.Size))
{
    public override IReadOnlyList<YamlEntry> Entries => entries;

    protected override string Description => "keys with values. Put text that holds ': ' or '{' in single quotes";
}
