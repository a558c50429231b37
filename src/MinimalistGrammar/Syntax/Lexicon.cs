namespace MinimalistGrammar.Syntax;

/// <summary>A minimalist grammar. The rules are universal, so its signs are nearly all there is to it.</summary>
public sealed class Lexicon
{
    private readonly Dictionary<FeatureList, SignType[]> _types = [];

    internal Lexicon(IEnumerable<Sign> signs, string? start = null)
        : this(signs, new LexiconSettings { Start = start }) { }

    internal Lexicon(IEnumerable<Sign> signs, LexiconSettings settings)
    {
        Signs = WithoutRepeats(signs.Select(sign => sign.In(settings.Writing, settings.Attributes))).AsReadOnly();
        foreach (var sign in Signs)
        {
            if (!_types.ContainsKey(sign.Features))
            {
                _types[sign.Features] = settings.TypesOf(sign.Features);
            }
        }
        Start = settings.Start is null ? DefaultStart() : CategoryName(settings.Start);
        Settings = settings with { Start = Start };
        StartType = settings.StartTypeOf(Start);
        AdjunctionTypes = [.. Adjuncts.SelectMany(settings.TypesOf)];
    }

    public IReadOnlyList<Sign> Signs { get; }

    /// <summary>The category of a whole utterance.</summary>
    public string Start { get; }

    /// <summary>By the name of a licensee, where its movers' meanings count; at their landing site if it is absent.</summary>
    public IReadOnlyDictionary<string, MovementMode> Movement => Settings.Movement;

    public IReadOnlyList<Adjunction> Adjuncts => Settings.Adjuncts;

    /// <summary>The values of each attribute that features may agree in.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<string>> Attributes =>
        field ??= Settings.Attributes.All.ToDictionary(each => each.Name, each => each.Values).AsReadOnly();

    /// <summary>The categories that each category variable stands for.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<string>> Variables => Settings.Variables;

    /// <summary>What no mover leaves: <c>specifier</c>, <c>adjunct</c>, and categories.</summary>
    public IReadOnlyList<string> Islands => Settings.Islands;

    /// <summary>The categories to which a tolerant parse may add an unknown word.</summary>
    public IReadOnlyList<string> Open => Settings.Open;

    /// <summary>The code of the language by which numbers and capitals are read; null if the lexicon names none.</summary>
    public string? Culture => Settings.Writing.Culture?.Name;

    /// <summary>Each as in <c>y+s → ies after bcd</c>.</summary>
    public IReadOnlyList<string> SpellingRules => Settings.Writing.Rules.Select(rule => $"{rule}").Frozen();

    /// <summary>The segments of each class that the sound rules may name.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<string>> Sounds =>
        field ??= Settings
            .Writing.Sounds.Classes.All.ToDictionary(
                each => each.Name,
                IReadOnlyList<string> (each) => new NameList(each.Segments)
            )
            .AsReadOnly();

    /// <summary>In order, each as in <c>A -> a / Back C* _</c>.</summary>
    public IReadOnlyList<string> SoundRules => Settings.Writing.Sounds.All.Select(rule => rule.Text).Frozen();

    /// <summary>The comments of the file that it was read from.</summary>
    public IReadOnlyList<string> Comments => Settings.Layout.Comments.Frozen();

    /// <summary>Whether it reads free wording, as one does that the strategy Commands has learned.</summary>
    public bool HasCues => Settings.Cueing is not null;

    internal LexiconSettings Settings { get; }

    internal SignType StartType { get; }

    internal IReadOnlyList<AdjunctionType> AdjunctionTypes { get; }

    internal static Lexicon Empty { get; } = new([]);

    internal Lexicon WithSigns(IEnumerable<Sign> signs) => new(signs, Settings);

    internal Lexicon With(LexiconSettings settings) => new(Signs, settings);

    /// <summary>With another start category, if one is given.</summary>
    internal Lexicon StartingAt(string? start) => start is null ? this : With(Settings with { Start = start });

    /// <summary>With further signs at the end. One that is there already keeps its place and takes the new weight, and any new gloss.</summary>
    internal Lexicon Adding(IReadOnlyList<Sign> signs)
    {
        var latest = signs.GroupBy(sign => sign.Identity).ToDictionary(same => same.Key, same => same.Last());
        return WithSigns(Signs.Concat(signs).Select(Updated));

        Sign Updated(Sign sign) =>
            latest.TryGetValue(sign.Identity, out var last)
                ? sign.With(weight: last.Weight, gloss: last.StatedGloss)
                : sign;
    }

    /// <summary>What a sign's features stand for here, whether or not it is one of the lexicon's.</summary>
    internal SignType[] TypesOf(Sign sign) =>
        _types.GetValueOrDefault(sign.Features) ?? Settings.TypesOf(sign.Features);

    /// <summary>A warning for each numeral that the lexicon would read in one of two ways.</summary>
    internal IEnumerable<string> DoubtsAbout(string utterance) =>
        Settings.Writing.DoubtsAbout(utterance).Where(_ => Signs.Any(sign => sign.TakesNumeral));

    internal MovementMode ModeOf(FeatureList licensees) => Movement.GetValueOrDefault(licensees[^1].Name);

    internal bool AreCovert(FeatureList licensees) =>
        ModeOf(licensees) == MovementMode.Covert
        && licensees.All(licensee => Movement.GetValueOrDefault(licensee.Name) == MovementMode.Covert);

    public override string ToString() => $"{Signs.Count} {(Signs.Count == 1 ? "sign" : "signs")}, start {Start}";

    /// <summary>A sign that is listed twice counts once, with the greater weight, which its best derivations use.</summary>
    private static List<Sign> WithoutRepeats(IEnumerable<Sign> signs)
    {
        var kept = new List<Sign>();
        var places = new Dictionary<Sign, int>(
            EqualityComparer<Sign>.Create((a, b) => a!.Identity.Equals(b!.Identity), sign => sign.GetHashCode())
        );
        foreach (var sign in signs)
        {
            if (places.TryAdd(sign, kept.Count))
            {
                kept.Add(sign);
            }
            else
            {
                kept[places[sign]] = kept[places[sign]].Merged(sign);
            }
        }
        return kept;
    }

    internal static string CategoryName(string start) =>
        Spelling.Composed(start.Trim()) is var name && Feature.IsName(name)
            ? name
            : throw new InputException($"The start must be the name of one category, such as c, not '{start}'.");

    private string DefaultStart() => !HasCategory("c") && HasCategory("C") ? "C" : "c";

    private bool HasCategory(string name) =>
        _types.Values.Any(types => types.Any(type => type.Features.Category == name));
}
