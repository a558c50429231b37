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

    private bool RenamesFeature => _kinds.Any(IsOfFeature);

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
        var settings = RenamedSettings(merges);
        var unsuited = FeaturesIn(_lexicon)
            .FirstOrDefault(features =>
                settings.TypesOf(Renamed(features)) is [] && Settings.TypesOf(features) is not []
            );
        return unsuited is null
            ? _lexicon.Rewriting((sign, _) => sign.With(Renamed(sign.Features)), settings)
            : throw new InputException(
                $"Cannot merge '{_old}' and '{_new}': no value would suit '{unsuited}', which has one of each."
            );
    }

    private LexiconSettings RenamedSettings(bool mergesLicensees)
    {
        var attributes =
            from attribute in Settings.Attributes.All
            select (Renamed(NameKind.Attribute, attribute.Name), attribute.Values.Select(RenamedValue));
        var variables =
            from variable in Settings.Variables
            let kind = KindOfVariable(variable.Key)
            select (RenamedVariable(variable.Key), variable.Value.Select(name => Renamed(kind, name)));
        var modes = Settings.Movement.Where(mode => !mergesLicensees || mode.Key != _old);
        return Settings with
        {
            Start = Renamed(new Feature(FeatureKind.Category, _lexicon.Start)).Name,
            Attributes = new(Merged(attributes)),
            Variables = Merged(variables).ToDictionary(),
            Movement = modes.ToDictionary(mode => Renamed(NameKind.Licensee, mode.Key), mode => mode.Value),
            Islands = [.. Settings.Islands.Select(name => Islands.IsPosition(name) ? name : RenamedCategory(name))],
            Open = [.. Settings.Open.Select(RenamedCategory)],
            Adjuncts = [.. Settings.Adjuncts.Select(Renamed)],
        };
    }

    private static IEnumerable<FeatureList> FeaturesIn(Lexicon lexicon) =>
        lexicon
            .Signs.Select(sign => sign.Features)
            .Union(lexicon.Adjuncts.Select(rule => new FeatureList([.. rule.Features, .. rule.To])));

    private static bool IsOfFeature(NameKind kind) => kind is NameKind.Category or NameKind.Licensee;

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
        if (RenamesFeature && _lexicon.HasCues)
        {
            return "the lexicon has cues, which go by the names that they were learned with";
        }
        var isTaken = NamesIn(_lexicon).Any(name => name.Text == _new && IsOfFeature(name.Kind));
        if (RenamesFeature && isTaken && Settings.Variables.ContainsKey(_old) != Settings.Variables.ContainsKey(_new))
        {
            return "only one of them is a category variable";
        }
        if (_kinds.Contains(NameKind.Category) && Islands.IsPosition(_new) && Settings.Islands.Contains(_old))
        {
            return $"among the islands, '{_new}' is a position";
        }
        return _kinds.Contains(NameKind.Value) && OwnerOf(_new) is { } owner && owner != OwnerOf(_old)
            ? $"they are values of {OwnerOf(_old)} and of {owner}. Merge these first"
            : null;

        AttributeType? OwnerOf(string value) =>
            Settings.Attributes.All.FirstOrDefault(each => each.Values.Contains(value));
    }

    private string Renamed(NameKind kind, string name) => name == _old && _kinds.Contains(kind) ? _new : name;

    private string RenamedCategory(string name) => Renamed(NameKind.Category, name);

    private string RenamedValue(string name) => Renamed(NameKind.Value, name);

    /// <summary>A variable is one thing, in whichever features it stands.</summary>
    private string RenamedVariable(string name) => name == _old && RenamesFeature ? _new : name;

    private NameKind KindOfVariable(string variable) =>
        FeaturesIn(_lexicon)
            .SelectMany(features => features)
            .Where(feature => Settings.Attributes.Bare(feature.Name) == variable)
            .Select(KindOf)
            .FirstOrDefault();

    private Adjunction Renamed(Adjunction rule) => new(Renamed(rule.Features), Renamed(rule.To), rule.Side);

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
            ? string.Join('|', item.Split('|').Select(RenamedValue).Distinct())
        : !_lexicon.Attributes.ContainsKey(item) && item.IndexOf('.') is > 0 and var dot
            ? Renamed(NameKind.Attribute, item[..dot]) + item[dot..]
        : Renamed(NameKind.Attribute, item);
}
