using System.Numerics;

namespace MinimalistGrammar.Syntax.Agreement;

/// <summary>
/// Finds the values in brackets that nothing can match. It follows each attribute through the signs that pass it on: up
/// from the phrases that have a value, and down from the heads that accept one.
/// </summary>
internal sealed class ValueCheck(Lexicon lexicon)
{
    private readonly SignType[] _types = [.. lexicon.Signs.SelectMany(lexicon.TypesOf).Distinct()];

    /// <summary>What adjunctions and the start accept. Their features are written as those they match.</summary>
    private readonly SignType[] _takers =
    [
        lexicon.StartType,
        .. lexicon.AdjunctionTypes.Select(each => new SignType(each.Features, each.Values)),
    ];

    private readonly Dictionary<(AttributeType, bool), Dictionary<Feature, BigInteger>> _reached = [];

    public IEnumerable<string> Faults(Sign sign) =>
        lexicon.TypesOf(sign) is []
            ? [$"No value suits all the brackets in '{sign.Features}', so the sign stands for nothing."]
            : from each in Unmatched(sign)
            select $"Nothing can match '{each.Value}' in '{sign.Features[each.Slot]}': {Lack(each.Feature)} '{each.Value}'.";

    public IEnumerable<(int Slot, Feature Feature, string Value)> Unmatched(Sign sign) =>
        from type in lexicon.TypesOf(sign)
        from slot in Enumerable.Range(0, type.Features.Count)
        from item in lexicon.Settings.Attributes.Items(sign.Features[slot])
        let feature = type.Features[slot]
        where item.Variable is null
        let partners = Reached(item.Attribute, isOffer: !feature.IsOffer)
        // A name that nothing checks at all is another finding.
        where partners.ContainsKey(feature.Offer)
        from value in item.Attribute.Members(item.Values & ~partners[feature.Offer])
        select (slot, feature, value);

    private static string Lack(Feature feature) =>
        feature.Kind switch
        {
            FeatureKind.Category => $"nothing that takes a phrase of '{feature}' accepts",
            FeatureKind.Licensee => $"no '+{feature.Name}' accepts",
            FeatureKind.Licensor => $"no mover with '-{feature.Name}' can be",
            _ => $"no phrase of '{feature.Name}' can be",
        };

    /// <summary>For each name, the values that its phrases can have, or else those that its checkers can accept.</summary>
    private Dictionary<Feature, BigInteger> Reached(AttributeType attribute, bool isOffer)
    {
        if (_reached.TryGetValue((attribute, isOffer), out var reached))
        {
            return reached;
        }
        reached = _reached[(attribute, isOffer)] = [];
        foreach (var (taker, slot) in isOffer ? [] : Slots(_takers, isOffer: true))
        {
            Add(taker.Features[slot], ConstraintAt(taker, slot, attribute).Values);
        }
        for (var hasGrown = true; hasGrown; )
        {
            hasGrown = false;
            foreach (var (type, slot) in Slots(_types, isOffer))
            {
                var constraint = ConstraintAt(type, slot, attribute);
                var values = type
                    .Features.Where(
                        (other, i) => constraint.IsVariable && constraint.Covers(i) && other.IsOffer != isOffer
                    )
                    .Aggregate(constraint.Values, (left, other) => left & reached.GetValueOrDefault(other.Offer));
                hasGrown |= Add(type.Features[slot], values);
            }
        }
        return reached;

        bool Add(Feature feature, BigInteger values)
        {
            var before = reached.GetValueOrDefault(feature.Offer);
            return (reached[feature.Offer] = before | values) != before;
        }
    }

    private static IEnumerable<(SignType Type, int Slot)> Slots(SignType[] types, bool isOffer) =>
        from type in types
        from slot in Enumerable.Range(0, type.Features.Count)
        where type.Features[slot].IsOffer == isOffer
        select (type, slot);

    private static Constraint ConstraintAt(SignType type, int slot, AttributeType attribute) =>
        type.Values.Constraints.FirstOrDefault(
            each => each.Attribute == attribute && each.Covers(slot),
            new Constraint(attribute, AttributeType.Any, 0)
        );
}
