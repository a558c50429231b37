using MinimalistGrammar.Syntax.Agreement;

namespace MinimalistGrammar.Syntax;

/// <summary>Gives a category, licensee, attribute or value another name, in the signs and the settings. Two of one name merge.</summary>
internal sealed class Renaming
{
    private readonly Lexicon _lexicon;
    private readonly string _old;
    private readonly string _new;

    /// <summary>What the old name stands for, as far as it is to change.</summary>
    private readonly HashSet<NameKind> _kinds;

    private Renaming(Lexicon lexicon, string oldName, string newName, NameKind? kind)
    {
        (_lexicon, _old, _new) = (lexicon, lexicon.Settings.BareName(oldName), lexicon.Settings.BareName(newName));
        var names = NamesIn(lexicon).Where(name => name.Kind == (kind ?? name.Kind)).ToList();
        _kinds = [.. names.Where(name => name.Text == _old).Select(name => name.Kind)];
        if (_kinds.Count == 0)
        {
            var nearest = Spelling.Nearest(_old, names.Select(name => name.Text));
            throw new InputException(
                $"The lexicon has no {kind?.ToString().ToLowerInvariant() ?? "category, licensee, attribute or value"} '{_old}'."
                    + (nearest is null ? "" : $" Did you mean '{nearest}'?")
            );
        }
    }

    private LexiconSettings Settings => _lexicon.Settings;

    /// <param name="kind">Null for whatever has that name.</param>
    public static Lexicon Apply(
        Lexicon lexicon,
        string oldName,
        string newName,
        NameKind? kind = null,
        Action<string>? warn = null
    ) => new Renaming(lexicon, oldName, newName, kind).Apply(warn);

    /// <summary>A name comes once for each kind that it is of.</summary>
    public static IEnumerable<(NameKind Kind, string Text)> NamesIn(Lexicon lexicon)
    {
        var (settings, attributes) = (lexicon.Settings, lexicon.Settings.Attributes);
        IEnumerable<string> listed =
        [
            attributes.Bare(lexicon.Start),
            .. lexicon.Variables.Keys,
            .. lexicon.Open,
            .. lexicon.Islands.Where(island => !Islands.IsPosition(island)),
        ];
        var used = FeaturesIn(lexicon)
            .SelectMany(features => settings.TypesOf(features).Select(type => type.Features).Prepend(features))
            .SelectMany(features => features, (_, feature) => (KindOf(feature), attributes.Bare(feature.Name)));
        return used.Union(listed.Select(name => (NameKind.Category, name)))
            .Union(lexicon.Movement.Keys.Select(name => (NameKind.Licensee, name)))
            .Union(
                attributes.All.SelectMany(each =>
                    each.Values.Select(value => (NameKind.Value, value)).Prepend((NameKind.Attribute, each.Name))
                )
            );
    }

    private Lexicon Apply(Action<string>? warn)
    {
        if (_old == _new)
        {
            return _lexicon;
        }
        if (Obstacle() is { } obstacle)
        {
            throw new InputException($"Cannot rename '{_old}' to '{_new}': {obstacle}.");
        }
        var merges = _kinds.Contains(NameKind.Licensee) && NamesIn(_lexicon).Contains((NameKind.Licensee, _new));
        if (merges && Settings.Movement.GetValueOrDefault(_old) != Settings.Movement.GetValueOrDefault(_new))
        {
            warn?.Invoke($"'{_old}' and '{_new}' had different movement modes. That of '{_new}' now holds for both.");
        }
        var settings = Settings with
        {
            Start = Renamed(new Feature(FeatureKind.Category, _lexicon.Start)).Name,
            Attributes = new(
                Merged(
                    Settings.Attributes.All.Select(each =>
                        (
                            Renamed(NameKind.Attribute, each.Name),
                            each.Values.Select(value => Renamed(NameKind.Value, value))
                        )
                    )
                )
            ),
            Variables = Merged(
                    Settings.Variables.Select(each =>
                        (RenamedVariable(each.Key), each.Value.Select(name => Renamed(KindOfVariable(each.Key), name)))
                    )
                )
                .ToDictionary(),
            Movement = Settings
                .Movement.Where(mode => !merges || mode.Key != _old)
                .ToDictionary(mode => Renamed(NameKind.Licensee, mode.Key), mode => mode.Value),
            Islands =
            [
                .. Settings.Islands.Select(island =>
                    Islands.IsPosition(island) ? island : Renamed(NameKind.Category, island)
                ),
            ],
            Open = [.. Settings.Open.Select(name => Renamed(NameKind.Category, name))],
            Adjuncts =
            [
                .. Settings.Adjuncts.Select(rule => new Adjunction(
                    Renamed(rule.Features),
                    Renamed(rule.To),
                    rule.Side
                )),
            ],
        };
        if (
            FeaturesIn(_lexicon)
                .FirstOrDefault(features =>
                    settings.TypesOf(Renamed(features)) is [] && Settings.TypesOf(features) is not []
                ) is
            { } lost
        )
        {
            throw new InputException(
                $"Cannot merge '{_old}' and '{_new}': no value would suit '{lost}', which has one of each."
            );
        }
        return _lexicon.Rewriting((sign, _) => sign.With(Renamed(sign.Features)), settings);
    }

    private static IEnumerable<FeatureList> FeaturesIn(Lexicon lexicon) =>
        lexicon
            .Signs.Select(sign => sign.Features)
            .Union(lexicon.Adjuncts.Select(rule => new FeatureList([.. rule.Features, .. rule.To])));

    private static NameKind KindOf(Feature feature) =>
        feature.Offer.Kind == FeatureKind.Licensee ? NameKind.Licensee : NameKind.Category;

    /// <summary>Lists that now have one name become one, and an item that is now there twice counts once.</summary>
    private static IEnumerable<(string Name, IReadOnlyList<string> Items)> Merged(
        IEnumerable<(string Name, IEnumerable<string> Items)> lists
    ) =>
        lists.GroupBy(
            list => list.Name,
            (name, same) => (name, (IReadOnlyList<string>)[.. same.SelectMany(list => list.Items).Distinct()])
        );

    private string? Obstacle()
    {
        var isFeature = _kinds.Overlaps([NameKind.Category, NameKind.Licensee]);
        var (isVariable, becomesVariable) = (
            Settings.Variables.ContainsKey(_old),
            Settings.Variables.ContainsKey(_new)
        );
        return isFeature && _lexicon.HasCues ? "the lexicon has cues, which go by the names that they were learned with"
            : isFeature
            && isVariable != becomesVariable
            && (
                becomesVariable
                || NamesIn(_lexicon)
                    .Any(name => name.Text == _new && name.Kind is (NameKind.Category or NameKind.Licensee))
            )
                ? "only one of them is a category variable"
            : _kinds.Contains(NameKind.Category) && Islands.IsPosition(_new) && Settings.Islands.Contains(_old)
                ? $"among the islands, '{_new}' is a position"
            : _kinds.Contains(NameKind.Value) && OwnerOf(_new) is { } owner && owner != OwnerOf(_old)
                ? $"they are values of {OwnerOf(_old)} and of {owner}. Merge these first"
            : null;

        AttributeType? OwnerOf(string value) =>
            Settings.Attributes.All.FirstOrDefault(each => each.Values.Contains(value));
    }

    private string Renamed(NameKind kind, string name) => name == _old && _kinds.Contains(kind) ? _new : name;

    /// <summary>A variable is one thing, in whichever features it stands.</summary>
    private string RenamedVariable(string name) =>
        name == _old && _kinds.Overlaps([NameKind.Category, NameKind.Licensee]) ? _new : name;

    private NameKind KindOfVariable(string variable) =>
        FeaturesIn(_lexicon)
            .SelectMany(features => features)
            .Where(feature => Settings.Attributes.Bare(feature.Name) == variable)
            .Select(KindOf)
            .FirstOrDefault();

    private FeatureList Renamed(FeatureList features) => new(features.Select(Renamed));

    private Feature Renamed(Feature feature)
    {
        var bare = Settings.Attributes.Bare(feature.Name);
        var name = Settings.Variables.ContainsKey(bare) ? RenamedVariable(bare) : Renamed(KindOf(feature), bare);
        var bracket = feature.Name[bare.Length..] is ['[', .. var items, ']']
            ? $"[{string.Join(',', items.Split(',').Select(RenamedItem).Distinct())}]"
            : "";
        return new(feature.Kind, name + bracket);
    }

    /// <summary>An item of a bracket: values such as <c>nom|acc</c>, or a variable such as <c>case</c> or <c>case.2</c>.</summary>
    private string RenamedItem(string item) =>
        item.Split('|').All(value => Settings.Attributes.All.Any(each => each.Values.Contains(value)))
            ? string.Join('|', item.Split('|').Select(value => Renamed(NameKind.Value, value)).Distinct())
        : !_lexicon.Attributes.ContainsKey(item) && item.IndexOf('.') is > 0 and var dot
            ? Renamed(NameKind.Attribute, item[..dot]) + item[dot..]
        : Renamed(NameKind.Attribute, item);
}
