using MinimalistGrammar.Learning.Grammar.Morphology.Analyses;
using MinimalistGrammar.Learning.Grammar.Morphology.Templates;
using MinimalistGrammar.Learning.Grammar.Writing;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;
using MinimalistGrammar.Trees;

namespace MinimalistGrammar.Learning.Grammar.Morphology.Notation;

/// <summary>Writes a template as ordinary signs. Each layer is a category, and hands all attributes on.</summary>
internal sealed class LexiconWriter
{
    private const string Start = "c";
    private const string ArgumentCategory = "dp";

    private readonly Analysis _analysis;
    private readonly Template _template;
    private readonly AttributeNames _names;
    private readonly Func<string, string> _spell;
    private readonly NamePool _features = new([Start, ArgumentCategory]);
    private readonly Dictionary<Morph, string> _licensees = [];
    private readonly List<(string Title, List<Sign> Signs)> _sections = [];

    /// <param name="spell">Gives abstract letters their capitals.</param>
    public LexiconWriter(Analysis analysis, Template template, Func<string, string> spell) =>
        (_analysis, _template, _names, _spell) = (analysis, template, new(analysis, template), spell);

    public Lexicon Write(Syntax.Writing writing)
    {
        var wordClasses = _analysis
            .Clauses.GroupBy(clause => clause.WordClass)
            .ToDictionary(each => each, each => _features.Fresh(each.Key is "" ? "v" : each.Key.ToLowerInvariant()));
        var stem = wordClasses.Count == 1 ? wordClasses.Values.First() : _features.Fresh("stem");
        Write(_template.OfArgument, null, ArgumentCategory, "Arguments");
        Write(_template.OfClause, stem, Start, "Clauses");
        if (wordClasses.Count > 1)
        {
            var attribute = _analysis.Attributes.Operators[0];
            var signs = wordClasses.Select(each =>
                SignOf(
                    new(
                        Region.Everywhere.Within(
                            attribute,
                            BitSet.Of(each.Key.Select(clause => attribute.Cells[clause.Row]))
                        )
                    ),
                    each.Value,
                    stem
                )
            );
            _sections.Add(("Word classes", [.. signs]));
        }
        foreach (var (uses, category) in wordClasses)
        {
            _sections.Add(
                (
                    wordClasses.Count == 1 ? "Stems" : $"Stems: {uses.Key}",
                    [
                        .. uses.GroupBy(clause => clause.Lexeme)
                            .OrderBy(own => own.Key, StringComparer.Ordinal)
                            .Select(own =>
                                Stem(own.First(), category, 1.0 / uses.DistinctBy(clause => clause.Lexeme).Count())
                            ),
                    ]
                )
            );
        }

        var settings = new LexiconSettings
        {
            Start = _template.OfClause is [] ? stem : Start,
            Attributes = _names.Declarations,
            Movement = _licensees.Values.ToDictionary(name => name, _ => MovementMode.Base),
            Open = [.. wordClasses.Values],
            Writing = writing,
        };
        return new Lexicon(_sections.SelectMany(section => section.Signs), settings).WithComments(
            _sections.Where(section => section.Signs is not []).Select(section => (section.Signs[0], section.Title))
        );
    }

    private Sign Stem(Clause clause, string category, double weight) =>
        new(
            clause.Citation.Stem,
            FeatureList.Parse(
                category
                    + Bracket(
                        _analysis
                            .Attributes.Lexical.Where(_names.Has)
                            .Select(trait => _names.ValueOf(trait, trait[clause.Row])!)
                    )
            ),
            Term.Constant(clause.Lexeme),
            weight: Rounded(weight)
        );

    private void Write(List<Layer> layers, string? below, string top, string title)
    {
        foreach (var layer in layers)
        {
            var category = layer == layers[^1] ? top : _features.Fresh(NameOf(layer));
            _sections.Add(
                (
                    $"{title}: {PurposeOf(layer)}",
                    layer
                        .Heads.OrderBy(head => head.Exponent is "")
                        .Select(head => SignOf(head, below, category))
                        .ToList()
                )
            );
            below = category;
        }
    }

    private Sign SignOf(Head head, string? below, string category)
    {
        // One value is written on both sides. Of several, a variable hands on the one that is chosen.
        var conditions = _names.In(head.Region).ToList();
        var fixedValues = conditions.Where(each => each.Values.Count == 1).Select(each => each.Values[0]).ToList();
        var choices = conditions
            .Where(each => each.Values.Count > 1)
            .Select(each => $"{(below is null ? "" : $"{each.Attribute},")}{string.Join('|', each.Values)}")
            .ToList();
        var selected = below + Bracket(["*", .. fixedValues, .. choices]);
        string?[] features =
        [
            below is null ? null
            : head.Precedes ? $"={selected}"
            : $"{selected}~>",
            head.Argument is { } argument ? $"={ArgumentCategory}{Bracket(Demands(argument, head.Region))}" : null,
            head.Licensor is { } position ? $"+{LicenseeOf(position)}" : null,
            category
                + (
                    category == Start
                        ? ""
                        : Bracket(below is null ? [.. fixedValues, .. choices] : ["*", .. fixedValues])
                ),
            head.Licensee is { } goal ? $"-{LicenseeOf(goal)}" : null,
        ];
        return new(
            _spell(head.Exponent),
            FeatureList.Parse(string.Join(' ', features.OfType<string>())),
            MeaningOf(head.Operators, below is null),
            weight: Rounded(head.Weight)
        );
    }

    /// <summary>What a clause and its argument have in common.</summary>
    private IEnumerable<string> Demands(Argument argument, Region region)
    {
        var attributes = _analysis.Attributes;
        var asked = _template
            .OfArgument.SelectMany(layer => layer.Heads)
            .SelectMany(head => head.Region.Predictors)
            .ToHashSet();
        var position = _names.Has(attributes.Position) ? _names.ValueOf(attributes.Position, argument.Position) : null;
        var inherited = attributes
            .Inherited.Where(each => asked.Contains(each.Value))
            .Select(each =>
                region[each.Key] is { Count: 1 } only
                    ? _names.ValueOf(each.Key, each.Key.Values[only.First()])
                    : _names.NameOf(each.Key)
            );
        var agreement = argument
            .Agreement.Where(each => _names.Has(each.Value))
            .Select(each =>
                argument == _template.Subject
                    ? _template
                        .OfClause.SelectMany(layer => layer.Heads)
                        .Any(head => head.Region.Predictors.Contains(each.Value))
                        ? _names.NameOf(each.Key)
                        : null
                    : _names.ValueOf(each.Key, each.Value.Values[region[each.Value].First()])
            );
        return agreement.Concat(inherited).Prepend(position).OfType<string>();
    }

    private static Term MeaningOf(Sequence<string> operators, bool isInnermost) =>
        isInnermost || operators.Count < 2
            ? operators.Aggregate(Term.Empty, (inner, name) => Term.Constant(name).Apply(inner))
            : Term.Lambda(
                "p",
                operators.Aggregate(Term.Variable(0), (inner, name) => Term.Constant(name).Apply(inner))
            );

    private string LicenseeOf(Morph position) =>
        _licensees.GetValueOrDefault(position)
        ?? (_licensees[position] = _features.Fresh(position.Form.Kind == MorphKind.Stem ? "head" : RoleIn(position)));

    /// <summary>A place is named for the commonest label of its arguments.</summary>
    private static string RoleIn(Morph place) =>
        new Tally<string>(
            place.Rows.Select(row => place.Owner.Phrases[row].Operators[^1])
        ).Commonest.ToLowerInvariant();

    private string NameOf(Layer layer) =>
        layer switch
        {
            { Heads: [{ Licensor: { } position }, ..] } => $"{LicenseeOf(position)}P",
            { Kind: LayerKind.Structure } => "vp",
            _ when layer.Heads.SelectMany(head => head.Operators.Take(1)).FirstOrDefault() is { } name =>
                $"{name.ToLowerInvariant()}P",
            _ => "agrP",
        };

    private string PurposeOf(Layer layer) =>
        layer switch
        {
            { Heads: [{ Licensor: { } position }, ..] } => $"the position {LicenseeOf(position)}",
            { Kind: LayerKind.Construction, Topic: { } topic } => $"which of them have {topic.Name}",
            { Kind: LayerKind.Structure, Topic: null } => "where it moves to",
            { Kind: LayerKind.Structure } => $"argument {layer.Heads.Select(head => head.Argument?.Position).Max()}",
            _ when layer.Heads.SelectMany(head => head.Operators).Distinct().ToList() is [_, ..] names => string.Join(
                ", ",
                names
            ),
            _ => "markers that agree",
        };

    private string Bracket(params IEnumerable<string> items) =>
        _names.IsEmpty || string.Join(',', items) is not [_, ..] text ? "" : $"[{text}]";

    /// <summary>To three digits.</summary>
    private static double Rounded(double weight) =>
        Math.Round(weight, Math.Min(15, 2 - (int)Math.Floor(Math.Log10(weight))));
}
