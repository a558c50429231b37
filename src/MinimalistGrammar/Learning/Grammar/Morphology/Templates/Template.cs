using MinimalistGrammar.Learning.Grammar.Morphology.Analyses;
using MinimalistGrammar.Trees;

namespace MinimalistGrammar.Learning.Grammar.Morphology.Templates;

/// <summary>The layers of a clause and of an argument, each from the inside out.</summary>
/// <param name="Subject">The argument whose attributes are the clause's own, if all clauses have one.</param>
internal sealed record Template(List<Layer> OfClause, List<Layer> OfArgument, Argument? Subject)
{
    public static Template Of(Analysis analysis, CancellationToken cancellation)
    {
        var attributes = analysis.Attributes;
        var subject = attributes.Valency.Take(1).FirstOrDefault(argument => argument.Presence.Values.Length == 1);
        var layers = new Layers(analysis.OfClauses, attributes);
        var slots = layers.SlotsOf(cancellation);
        var presences = attributes.Valency.ConvertAll(argument => argument.Presence);
        var (departure, said) = Arranged(slots, layers);
        var meant = Operators(
            layers,
            attributes.Operators,
            [.. presences, .. subject?.Agreement.Values.AsEnumerable() ?? []]
        );
        List<Layer> above =
        [
            .. Fusion.Of(said, meant, isFirst: false),
            .. attributes.Constructions.Select(Layers.OfConstruction),
        ];

        var asked = departure
            .Concat(above)
            .SelectMany(layer => layer.Heads)
            .SelectMany(head => head.Region.Predictors)
            .ToHashSet();
        var frame = attributes.Valency.Select(
            (argument, index) =>
                layers.OfArgument(
                    argument,
                    presences.Take(index),
                    argument == subject ? [] : [.. argument.Agreement.Values.Where(asked.Contains)]
                )
        );

        // No head can join a phrase that is to move.
        List<Layer> all = [.. departure, .. frame, .. above];
        for (var i = 0; i < 2 * departure.Count; i++)
        {
            all[i] = all[i] with { Heads = all[i].Heads.ConvertAll(head => head with { Precedes = true }) };
        }
        return new(all, attributes.Valency is [] ? [] : ArgumentLayers(analysis, cancellation), subject);
    }

    /// <summary>
    /// The stem is the head, which suffixes join and other morphs precede. Phrases move only to the left, so where some stand
    /// to the right of the stem, that part is built first, and the stem moves over it.
    /// </summary>
    private static (List<Layer> Departure, List<Layer> Said) Arranged(List<Slot> slots, Layers layers)
    {
        var stem = slots.FindIndex(slot => slot.First.Form.Kind == MorphKind.Stem);
        var end = slots.FindIndex(stem + 1, slot => !slot.HasMarkers);
        var suffixes = slots[(stem + 1)..(end < 0 ? slots.Count : end)]
            .Select(slot => layers.OfMarkers(slot, precedes: false));
        return end < 0
            ? ([], [.. suffixes, .. Leftwards(slots[..stem])])
            : (
                [
                    layers.OfDepartures([
                        .. slots.Select(slot => slot.First).Where(morph => morph.Form.Kind == MorphKind.Stem),
                    ]),
                ],
                [
                    .. Leftwards(slots[end..]),
                    layers.OfLanding(slots[stem].First, isFresh: true),
                    .. suffixes,
                    .. Leftwards(slots[..stem]),
                ]
            );

        IEnumerable<Layer> Leftwards(List<Slot> part) =>
            Enumerable
                .Reverse(part)
                .Select(slot =>
                    slot.HasMarkers
                        ? layers.OfMarkers(slot, precedes: true)
                        : layers.OfLanding(slot.First, isFresh: false)
                );
    }

    /// <summary>An argument has no stem. Its fullest slot takes the part of one.</summary>
    private static List<Layer> ArgumentLayers(Analysis analysis, CancellationToken cancellation)
    {
        var (kind, attributes) = (analysis.OfArguments, analysis.Attributes);
        var layers = new Layers(kind, attributes);
        var slots = layers.SlotsOf(cancellation).FindAll(slot => slot.HasMarkers);
        var core = slots is []
            ? 0
            : slots.IndexOf(
                slots.MaxBy(slot =>
                    slot.Fillers.Where(filler => filler.Morphs.Any(morph => morph.Form.Kind == MorphKind.Root))
                        .Sum(filler => filler.Rows.Count)
                )!
            );
        List<Layer> said =
        [
            .. slots[core..].Select(slot => layers.OfMarkers(slot, precedes: false)),
            .. Enumerable.Reverse(slots[..core]).Select(slot => layers.OfMarkers(slot, precedes: true)),
        ];
        return
        [
            .. Fusion.Of(said, Operators(layers, attributes.ArgumentOperators, [attributes.Position]), isFirst: true),
            layers.OfDepartures(kind.Morphs.FindAll(morph => !morph.Form.IsMarker)),
        ];
    }

    private static List<Layer> Operators(Layers layers, List<Predictor> attributes, List<Predictor> causes) =>
        [
            .. attributes.Select(
                (attribute, index) => layers.OfOperators(attribute, [.. attributes[..index], .. causes])
            ),
        ];
}
