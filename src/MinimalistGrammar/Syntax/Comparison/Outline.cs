using MinimalistGrammar.Syntax.Agreement;

namespace MinimalistGrammar.Syntax.Comparison;

/// <summary>
/// A lexicon with its names taken out. Each sign and each setting is a statement: a form, which no renaming changes,
/// and the numbers of the categories and licensees that fill it.
/// </summary>
internal sealed class Outline
{
    private readonly Dictionary<object, int> _forms;
    private readonly List<Statement> _statements = [];

    /// <param name="lexicon">The lexicon to outline.</param>
    /// <param name="forms">Numbers the forms; the outlines that are to be compared share it.</param>
    public Outline(Lexicon lexicon, Dictionary<object, int> forms)
    {
        _forms = forms;
        foreach (var sign in lexicon.Signs)
        {
            foreach (var (features, values) in lexicon.TypesOf(sign))
            {
                Add(sign, (sign.Exponent, sign.IsDerived, sign.Meaning, sign.Weight, Text(values)), features);
            }
        }
        Add($"start = {lexicon.Start}", ("start", Text(lexicon.StartType.Values)), lexicon.StartType.Features);
        foreach (var (licensee, mode) in lexicon.Movement.Where(entry => entry.Value != MovementMode.Landing))
        {
            Add($"movement of {licensee} = {mode}", mode, [new(FeatureKind.Licensee, licensee)]);
        }
        foreach (var (source, features, to, side, values) in lexicon.AdjunctionTypes)
        {
            Add(source, (side, to.Count, Text(values)), [.. features, .. to]);
        }
        foreach (var island in lexicon.Islands)
        {
            var isPosition = Islands.IsPosition(island);
            Add(
                $"island {island}",
                ("island", isPosition ? island : ""),
                isPosition ? [] : [new(FeatureKind.Category, island)]
            );
        }
        foreach (var (name, values) in lexicon.Attributes)
        {
            AddSetting($"attribute {name}: {string.Join(", ", values.Order(StringComparer.Ordinal))}");
        }
        if (lexicon.Settings.Writing.Rules.Count > 0)
        {
            AddSetting($"spelling {string.Join(", ", lexicon.Settings.Writing.Rules)}");
        }
        foreach (var (name, segments) in lexicon.Sounds)
        {
            AddSetting($"sounds {name}: {string.Join(' ', segments)}");
        }
        if (lexicon.SoundRules.Count > 0)
        {
            AddSetting($"rules {string.Join(", ", lexicon.SoundRules)}");
        }
        if (lexicon.Settings.Writing.Culture is { } culture)
        {
            AddSetting($"culture {culture}");
        }
    }

    public IReadOnlyList<Statement> Statements => _statements;

    /// <summary>The number of each name. A category and a licensee are different things even if spelled alike.</summary>
    public Dictionary<(bool IsLicensee, string Text), int> Names { get; } = [];

    /// <summary>The same text for the same values, in whatever order they were declared or written.</summary>
    private static string Text(Valuation values) =>
        string.Join(
            ' ',
            values
                .Constraints.Select(each =>
                    $"{each.Attribute}:{each.Slots}:{string.Join('|', each.Attribute.Members(each.Values).Order(StringComparer.Ordinal))}"
                )
                .Order(StringComparer.Ordinal)
        );

    private void AddSetting(string text) => Add(text, text, []);

    private void Add(object source, object content, IReadOnlyList<Feature> features)
    {
        int[] names = [.. features.Select(feature => Number(Names, (IsMovement(feature), feature.Name)))];
        var shape = string.Join(' ', features.Select((feature, i) => (feature.Kind, Array.IndexOf(names, names[i]))));
        _statements.Add(new(source, Number(_forms, (content, shape)), names));
    }

    private static bool IsMovement(Feature feature) => feature.Kind is FeatureKind.Licensor or FeatureKind.Licensee;

    private static int Number<T>(Dictionary<T, int> numbers, T key)
        where T : notnull => numbers.TryAdd(key, numbers.Count) ? numbers.Count - 1 : numbers[key];
}

internal sealed record Statement(object Source, int Form, int[] Names)
{
    /// <summary>A 64-bit digest of the form with a value for each name. It is the same in every process.</summary>
    public ulong Digest(Func<int, ulong> valueOf)
    {
        var digest = Mix((ulong)Form);
        foreach (var name in Names)
        {
            digest = Mix(digest + valueOf(name));
        }
        return digest;
    }

    /// <summary>The output function of SplitMix64.</summary>
    public static ulong Mix(ulong value)
    {
        value += 0x9E3779B97F4A7C15;
        value = (value ^ (value >> 30)) * 0xBF58476D1CE4E5B9;
        value = (value ^ (value >> 27)) * 0x94D049BB133111EB;
        return value ^ (value >> 31);
    }
}
