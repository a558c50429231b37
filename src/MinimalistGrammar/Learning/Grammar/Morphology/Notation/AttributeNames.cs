using MinimalistGrammar.Learning.Grammar.Morphology.Analyses;
using MinimalistGrammar.Learning.Grammar.Morphology.Templates;
using MinimalistGrammar.Learning.Grammar.Writing;
using MinimalistGrammar.Syntax.Agreement;
using MinimalistGrammar.Trees;

namespace MinimalistGrammar.Learning.Grammar.Morphology.Notation;

/// <summary>The predictors that some head asks about, as the attributes of a lexicon. Values that no head tells apart are one.</summary>
internal sealed class AttributeNames
{
    private const int ValuesInName = 3;

    private readonly NamePool _pool = new([]);
    private readonly Dictionary<Predictor, Predictor> _originals;
    private readonly Dictionary<Predictor, (string Name, Dictionary<string, string> Values)> _names = [];

    public AttributeNames(Analysis analysis, Template template)
    {
        var attributes = analysis.Attributes;
        _originals = attributes
            .Inherited.Select(each => (each.Value, each.Key))
            .Concat(template.Subject?.Agreement.Select(each => (each.Value, each.Key)) ?? [])
            .ToDictionary();
        var conditions = (
            from layer in template.OfClause.Concat(template.OfArgument)
            from head in layer.Heads
            from predictor in head.Region.Predictors
            select (
                Attribute: Original(predictor),
                Values: Texts(predictor, head.Region[predictor]),
                IsAsked: predictor != layer.Topic || layer.Kind == LayerKind.Marker
            )
        ).ToList();
        var copies = attributes
            .Valency.SelectMany(argument => argument.Agreement)
            .Where(each => conditions.Exists(condition => condition.Attribute == each.Value))
            .ToList();
        var asked = conditions
            .Where(each => each.IsAsked)
            .Select(each => each.Attribute)
            .Concat(copies.Select(each => each.Key))
            .ToHashSet();

        asked.UnionWith(
            attributes.Operators.Take(analysis.Clauses.DistinctBy(clause => clause.WordClass).Count() > 1 ? 1 : 0)
        );
        foreach (var attribute in attributes.Operators.Concat(attributes.ArgumentOperators).Where(asked.Contains))
        {
            var constants = new Tally<int>(attribute.Cells)
                .OrderByDescending(each => each.Value)
                .Select(each => attribute.Values[each.Key].ToLowerInvariant())
                .Where(value => value is not "")
                .ToList();
            Declare(
                attribute,
                constants is [var only] ? $"is_{only}" : string.Join('_', constants.Take(ValuesInName)),
                value => value is "" ? $"no_{constants[0]}" : value.ToLowerInvariant()
            );
        }
        foreach (var (own, copy) in copies)
        {
            var prefix = attributes.Valency.Find(argument => argument.Agreement[own] == copy)!.Presence.Name;
            Declare(copy, $"{prefix}_{_names[own].Name}", value =>
                $"{prefix}_{_names[own].Values.GetValueOrDefault(value, "none")}"
            );
        }
        foreach (var presence in attributes.Valency.Select(argument => argument.Presence).Where(asked.Contains))
        {
            Declare(presence, presence.Name, value => $"{(value is "" ? "no" : "has")}_{presence.Name}");
        }
        foreach (var construction in attributes.Constructions.Select(each => each.Attribute).Where(asked.Contains))
        {
            Declare(construction, $"takes_{construction.Name}", value =>
                $"{(value is "" ? "without" : "with")}_{construction.Name}"
            );
        }
        if (asked.Contains(attributes.Position))
        {
            Declare(attributes.Position, attributes.Position.Name, value => $"as_arg{value}");
        }
        foreach (var trait in attributes.Lexical.Where(asked.Contains))
        {
            DeclareClasses(
                trait,
                [.. conditions.Where(each => each.Attribute == trait).Select(each => each.Values)],
                trait == attributes.Lexeme
            );
        }
    }

    public AttributeSet Declarations =>
        new(_names.Values.Select(each => (each.Name, (IReadOnlyList<string>)[.. each.Values.Values.Distinct()])));

    public bool IsEmpty => _names.Count == 0;

    public bool Has(Predictor predictor) => _names.ContainsKey(Original(predictor));

    public string NameOf(Predictor predictor) => _names[Original(predictor)].Name;

    /// <summary>Null where the attribute lacks it, as that of an argument lacks the value for its absence.</summary>
    public string? ValueOf(Predictor predictor, string value) =>
        _names[Original(predictor)].Values.GetValueOrDefault(value);

    /// <summary>Each attribute that a region narrows, with the values that it allows.</summary>
    public IEnumerable<(string Attribute, List<string> Values)> In(Region region) =>
        from predictor in region.Predictors
        where Has(predictor)
        select (
            NameOf(predictor),
            region[predictor].Select(value => ValueOf(predictor, predictor.Values[value])!).Distinct().ToList()
        );

    private static HashSet<string> Texts(Predictor predictor, BitSet values) =>
        [.. values.Select(value => predictor.Values[value])];

    private Predictor Original(Predictor predictor) => _originals.GetValueOrDefault(predictor, predictor);

    private void Declare(Predictor attribute, string name, Func<string, string> nameOfValue) =>
        _names[attribute] = (
            _pool.Fresh(name),
            attribute.Values.ToDictionary(value => value, value => _pool.Fresh(nameOfValue(value)))
        );

    /// <summary>A class of stems is named for its commonest member, and the largest of many for being the rest.</summary>
    private void DeclareClasses(Predictor trait, List<HashSet<string>> conditions, bool isLexeme)
    {
        var classes = new Tally<int>(trait.Cells)
            .OrderByDescending(each => each.Value)
            .Select(each => trait.Values[each.Key])
            .GroupBy(value =>
                BitSet.Of(Enumerable.Range(0, conditions.Count).Where(index => conditions[index].Contains(value)))
            )
            .OrderByDescending(members => members.Count())
            .ToList();
        var name = _pool.Fresh(trait.Name);
        _names[trait] = (
            name,
            (
                from members in classes
                let isRest = members == classes[0] && members.Count() > ValuesInName
                let own = _pool.Fresh(
                    isLexeme
                        ? isRest
                            ? "regular"
                            : $"like_{members.First()}"
                        : $"{name}_{(isRest ? "other" : members.First() is "" ? "none" : string.Concat(members.Take(members.First().Length == 1 ? 4 : 1)))}"
                )
                from value in members
                select (value, own)
            ).ToDictionary()
        );
    }
}
