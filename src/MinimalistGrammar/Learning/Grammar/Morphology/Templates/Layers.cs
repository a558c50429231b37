using MinimalistGrammar.Learning.Grammar.Morphology.Analyses;
using MinimalistGrammar.Trees;

namespace MinimalistGrammar.Learning.Grammar.Morphology.Templates;

/// <summary>Makes the layers of one kind of phrase. The heads of a layer are the leaves of the tree that predicts its choice.</summary>
internal sealed class Layers(PhraseKind kind, FeatureSystem attributes)
{
    /// <summary>A value that was expected so often and never came is excluded.</summary>
    private const double Missed = 5;

    /// <summary>A form that was heard once is likelier to be that of its cell of the paradigm than a whim of its lexeme.</summary>
    private const double PriceOfGrammar = 0.4;

    private readonly Table _table = new(kind.Phrases.Count, kind.Table.Predictors, predictor =>
        attributes.Lexical.Contains(predictor) ? 1 : PriceOfGrammar
    );

    /// <summary>The slots from left to right.</summary>
    public List<Slot> SlotsOf(CancellationToken cancellation) =>
        Portmanteaus.Fuse(Slots.Of(kind, cancellation), _table, cancellation);

    /// <summary>A slot's fillers, and silence where it has none.</summary>
    public Layer OfMarkers(Slot slot, bool precedes) =>
        Choosing(LayerKind.Marker, slot, (head, morphs) =>
            head with
            {
                Exponent = string.Join(' ', morphs),
                Precedes = precedes && morphs is not [],
            }
        );

    /// <summary>Sends the phrase to one of some positions, or leaves it where it is.</summary>
    public Layer OfDepartures(IEnumerable<Morph> positions) =>
        Choosing(LayerKind.Structure, Slot.Of(positions), (head, morphs) =>
            head with
            {
                Licensee = morphs is [var only] ? only : null,
            }
        );

    /// <summary>Fills a position with what has been sent there.</summary>
    /// <param name="isFresh">Whether it gives the phrase a new, empty head, for suffixes to join.</param>
    public Layer OfLanding(Morph position, bool isFresh)
    {
        Head pass = new(Region.Everywhere) { Precedes = isFresh };
        return new(
            LayerKind.Structure,
            position.Owner == kind && position.Rows.Count == kind.Phrases.Count
                ? [pass with { Licensor = position }]
                : [pass with { Licensor = position }, pass]
        );
    }

    /// <summary>Applies one of an attribute's operators, or none.</summary>
    /// <param name="causes">The attributes that may rule some out.</param>
    public Layer OfOperators(Predictor attribute, IEnumerable<Predictor> causes) =>
        new(
            LayerKind.Operator,
            Layer.Merged(
                Values(attribute, causes)
                    .Select(each => each.Head with { Operators = each.Value is "" ? [] : [each.Value] })
            )
        )
        {
            Outcomes = attribute.Cells,
            Topic = attribute,
        };

    /// <summary>Says whether the operators make a construction.</summary>
    public static Layer OfConstruction(Construction construction)
    {
        var heads =
            from own in construction
                .Definition.Leaves()
                .GroupBy(each => construction.Attribute.Cells[each.Leaf.Rows[0]], each => each.Region)
            let value = BitSet.Of(own.Key)
            from region in own
            select new Head(region.Within(construction.Attribute, value));
        return new(LayerKind.Construction, Layer.Merged(heads)) { Topic = construction.Attribute };
    }

    /// <summary>Selects an argument, or none, and takes over those of its values that something agrees with.</summary>
    public Layer OfArgument(Argument argument, IEnumerable<Predictor> causes, List<Predictor> agreement)
    {
        var heads =
            from each in Values(argument.Presence, causes)
            from values in Enumerable
                .Range(0, kind.Phrases.Count)
                .Where(row => argument.Presence[row] == each.Value)
                .DistinctBy(row => new Sequence<int>([.. agreement.Select(attribute => attribute.Cells[row])]))
            select each.Head with
            {
                Region = agreement.Aggregate(each.Head.Region, (region, attribute) =>
                    region.Within(attribute, BitSet.Of(attribute.Cells[values]))
                ),
                Argument = each.Value is "" ? null : argument,
            };
        return new(LayerKind.Structure, [.. heads]) { Topic = argument.Presence };
    }

    private IEnumerable<(string Value, Head Head)> Values(Predictor attribute, IEnumerable<Predictor> causes)
    {
        var rows = Enumerable.Range(0, kind.Phrases.Count).ToLookup(row => attribute.Cells[row]);
        var table = new Table(kind.Phrases.Count, causes);
        return from own in rows
            let share = own.Count() / (double)table.Size
            let leaves = table
                .Fit(BitSet.Of(own))
                .Leaves()
                .Where(each => each.Leaf.Counts[1] > 0 || share * each.Leaf.Rows.Count < Missed)
                .ToList()
            from head in Layer.Merged(
                leaves.Select(each => new Head(
                    each.Region.Within(attribute, BitSet.Of(own.Key)),
                    Math.Max(each.Leaf.Counts[1], Priors.Unheard * share) / each.Leaf.Rows.Count
                ))
            )
            select (attribute.Values[own.Key], head);
    }

    private Layer Choosing(LayerKind layerKind, Slot slot, Func<Head, Sequence<Morph>, Head> make)
    {
        var (fillers, outcomes) = (slot.Fillers, slot.Outcomes(kind.Phrases.Count));
        var heads =
            from each in _table.Fit([.. fillers.Select(filler => filler.Rows)]).Leaves()
            from rows in each.Leaf.Rows.Order().GroupBy(row => outcomes[row])
            let head = rows.Key == each.Leaf.Commonest
                ? new(each.Region, rows.Count() / (double)each.Leaf.Rows.Count)
                : Exception([.. rows], each.Leaf, each.Region)
            select make(head, rows.Key == 0 ? [] : fillers[rows.Key - 1].Morphs);
        return new(layerKind, Layer.Merged(heads)) { Outcomes = outcomes };
    }

    /// <summary>What only a few lexemes do against the rule is theirs alone.</summary>
    private Head Exception(List<int> rows, DecisionTree leaf, Region region) =>
        attributes.Lexeme is var lexeme
        && kind.Table.Predictors.Contains(lexeme)
        && BitSet.Of(rows.Select(row => lexeme.Cells[row])) is { Count: < Priors.Recurrence } own
            ? new(
                region.Within(lexeme, own),
                rows.Count / (double)leaf.Rows.Count(row => own.Contains(lexeme.Cells[row]))
            )
            : new(region, rows.Count / (leaf.Rows.Count + 1.0));
}
