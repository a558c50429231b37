using System.Collections;
using MinimalistGrammar.Formats;
using MinimalistGrammar.Formats.Json;
using MinimalistGrammar.Sounds;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.PowerShell.Binding;

/// <summary>Turns the property bags that come from jobs, remoting and Clixml back into live objects.</summary>
/// <remarks>Public only because the types file has to name it.</remarks>
public sealed class Rehydrator : PSTypeConverter
{
    private const string Property = "MgWire";

    /// <summary>The hidden property that holds the whole object.</summary>
    public static string Dehydrate(PSObject instance) => Wire.Write(instance.BaseObject);

    public override bool CanConvertFrom(PSObject sourceValue, Type destinationType) => TextOf(sourceValue) is not null;

    public override object ConvertFrom(
        PSObject sourceValue,
        Type destinationType,
        IFormatProvider formatProvider,
        bool ignoreCase
    ) => Wire.Read(TextOf(sourceValue)!);

    public override bool CanConvertFrom(object sourceValue, Type destinationType) => false;

    public override object ConvertFrom(
        object sourceValue,
        Type destinationType,
        IFormatProvider formatProvider,
        bool ignoreCase
    ) => throw new NotSupportedException();

    public override bool CanConvertTo(object sourceValue, Type destinationType) => false;

    public override object ConvertTo(
        object sourceValue,
        Type destinationType,
        IFormatProvider formatProvider,
        bool ignoreCase
    ) => throw new NotSupportedException();

    /// <summary>The live object for a bag that arrived before the module was loaded; else the bag itself.</summary>
    internal static object Revive(PSObject bag) =>
        TextOf(bag) is { } text ? Wire.Read(text)
        : bag.TypeNames.Contains($"Deserialized.{typeof(Lexicon).FullName}")
        && bag.Properties[nameof(Lexicon.Signs)] is not null
            ? FromProperties(bag)
        : bag;

    /// <summary>A session over SSH ignores the types file when it sends, so a lexicon's parts arrive as they print.</summary>
    private static Lexicon FromProperties(PSObject bag)
    {
        if (bag.Properties[nameof(Lexicon.HasCues)]?.Value is true)
        {
            throw new InputException(
                "This lexicon lost its cues on its way to a remote session. Export it, and send the file with Copy-Item -ToSession."
            );
        }
        return new(
            Items(nameof(Lexicon.Signs)).Select(line => MgNotation.ParseSign($"{line}")),
            new LexiconSettings
            {
                Start = $"{bag.Properties[nameof(Lexicon.Start)].Value}",
                Movement = Items(nameof(Lexicon.Movement))
                    .Cast<DictionaryEntry>()
                    .ToDictionary(each => $"{each.Key}", each => Enum.Parse<MovementMode>($"{each.Value}")),
                Adjuncts = [.. Items(nameof(Lexicon.Adjuncts)).Select(line => Adjunction.Parse($"{line}"))],
                Attributes = new(Lists(nameof(Lexicon.Attributes))),
                Variables = Lists(nameof(Lexicon.Variables)).ToDictionary(),
                Open = [.. Items(nameof(Lexicon.Open)).Select(name => $"{name}")],
                Islands = [.. Items(nameof(Lexicon.Islands)).Select(name => $"{name}")],
                Layout = Layout.Unplaced([.. Items(nameof(Lexicon.Comments)).Select(comment => $"{comment}")]),
                Writing = new Writing
                {
                    Rules = [.. Items(nameof(Lexicon.SpellingRules)).Select(rule => SpellingRule.Parse($"{rule}"))],
                    Sounds = SoundRules.Parse(
                        Lists(nameof(Lexicon.Sounds)).Select(each => (each.Name, string.Join(' ', each.Values))),
                        Items(nameof(Lexicon.SoundRules)).Select(rule => $"{rule}")
                    ),
                    Culture = bag.Properties[nameof(Lexicon.Culture)]?.Value is string name
                        ? Culture.Named(name)
                        : null,
                },
            }
        );

        // An earlier release sends fewer properties.
        IEnumerable<object> Items(string name) => bag.Properties[name] is { } property ? Each(property.Value) : [];

        IEnumerable<(string Name, IReadOnlyList<string> Values)> Lists(string name) =>
            Items(name)
                .Cast<DictionaryEntry>()
                .Select(entry =>
                    ($"{entry.Key}", (IReadOnlyList<string>)[.. Each(entry.Value!).Select(each => $"{each}")])
                );
    }

    private static IEnumerable<object> Each(object list) =>
        ((IEnumerable)PSObject.AsPSObject(list).BaseObject).Cast<object>();

    private static string? TextOf(PSObject? bag) =>
        bag?.BaseObject is PSCustomObject ? bag.Properties[Property]?.Value as string : null;
}
