using MinimalistGrammar.Learning.Grammar.Attributes;
using MinimalistGrammar.Learning.Grammar.Categories;
using MinimalistGrammar.Learning.Grammar.Meanings;
using MinimalistGrammar.Learning.Grammar.Writing;
using MinimalistGrammar.Syntax;
using Rule = MinimalistGrammar.Learning.Grammar.Attributes.Rule;

namespace MinimalistGrammar.Learning.Grammar.Start;

/// <summary>The grammar that describes some derivations most briefly.</summary>
internal sealed class Theory
{
    private readonly List<Draft> _drafts;
    private readonly HashSet<Rule> _finalOperators;
    private readonly Dictionary<Rule, Box[]> _gaps;

    private Theory(Skeleton skeleton, List<Explanation> explanations, List<Projection> projections)
    {
        (Skeleton, Explanations, _gaps) = (skeleton, explanations, GapRoles.Of(projections, skeleton));
        _finalOperators = projections is [] ? [] : Extraposition.FinalOperators(skeleton, projections);
        _drafts = Drafts(Explanations);
    }

    /// <summary>With an explanation for each choice among synonyms that the trees make.</summary>
    public static Theory Explaining(IReadOnlyList<Phrase> trees, Skeleton skeleton, CancellationToken cancellation)
    {
        var (projections, partitions) = (Projection.In(trees, skeleton), new List<Partition>());
        var explanations = Decision
            .In(projections)
            .ConvertAll(decision => Explainer.Explain(decision, skeleton, partitions, cancellation));
        return new(
            skeleton,
            explanations.ConvertAll(each => each with { Conditions = each.Conditions.ConvertAll(Widest) }),
            projections
        );

        Condition Widest(Condition condition) =>
            condition with
            {
                Partition = partitions.FindLast(condition.Partition.IsPartOf)!,
            };
    }

    public static Theory WithoutAttributes(Skeleton skeleton) => new(skeleton, [], []);

    public Skeleton Skeleton { get; }

    public List<Explanation> Explanations { get; }

    /// <summary>As signs that are added to a lexicon, and have nothing but the start in common with it.</summary>
    /// <param name="explanations">Those that are to hold; by default all.</param>
    public Lexicon Beside(Lexicon given, IEnumerable<Explanation>? explanations = null) =>
        Edition.Write(explanations is null ? _drafts : Drafts(explanations), Skeleton, _finalOperators, given);

    private List<Draft> Drafts(IEnumerable<Explanation> explanations)
    {
        var paradigms = explanations
            .SelectMany(each => each.Decision.Shapes.Select(shape => ((each.Decision.Category, shape), each.Paradigm)))
            .ToDictionary();
        var boxes = Skeleton
            .RulesFor.SelectMany(rivals => BoxesOf(rivals, Skeleton.Tail[rivals.Key], paradigms))
            .SelectMany(each =>
                each.Box.Sides is [] && _gaps.TryGetValue(each.Rule, out var roles)
                    ? roles.Select(role => (each.Rule, Box: role with { Weight = role.Weight * each.Box.Weight }))
                    : [each]
            )
            .ToList();
        var wiring = new Wiring(
            Skeleton,
            boxes.SelectMany(each =>
                each.Box.Sides.Where(side => side.Values != ValueSets.All(side.Condition.Partition.Count + 1))
                    .Select(side => (each.Rule, side.Condition))
            )
        );
        return Inlining.Shorten(
            [
                .. boxes.SelectMany(each =>
                    wiring
                        .TiesOf(each.Rule, each.Box)
                        .Select(ties => new Draft(each.Rule, each.Rule.Result, each.Rule.Parts, ties, each.Box.Weight))
                ),
            ],
            Skeleton.Start
        );
    }

    /// <summary>A rule's weight is that of its meaning among those of its category, times that of its shape within a box.</summary>
    private static IEnumerable<(Rule Rule, Box Box)> BoxesOf(
        IEnumerable<Rule> rivals,
        double tail,
        Dictionary<(Nonterminal, Shape), Paradigm> paradigms
    )
    {
        var (meanings, shapes) = (new Tally<Notion>(), new Tally<Shape>());
        foreach (var rule in rivals)
        {
            meanings.Add(rule.Shape.Notion, rule.Count);
            shapes.Add(rule.Shape, rule.Count);
        }
        return rivals.SelectMany(rule =>
            paradigms.TryGetValue((rule.Result, rule.Shape), out var paradigm) && !rule.IsLoop
                ? paradigm
                    .BoxesOf(rule.Shape)
                    .Select(box =>
                        (
                            rule,
                            box with
                            {
                                Weight =
                                    box.Weight
                                    * meanings[rule.Shape.Notion]
                                    / meanings.Total
                                    * rule.Count
                                    / shapes[rule.Shape],
                            }
                        )
                    )
                    .Concat(rule.IsCited ? [(rule, new Box([], Priors.Unheard / meanings.Total))] : [])
                : [(rule, new Box([], rule.Count / (meanings.Total + tail)))]
        );
    }
}
