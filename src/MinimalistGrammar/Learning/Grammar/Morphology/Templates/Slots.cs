using MinimalistGrammar.Learning.Grammar.Morphology.Analyses;

namespace MinimalistGrammar.Learning.Grammar.Morphology.Templates;

/// <summary>Gathers morphs into slots: paradigms, of which a phrase has one member at most.</summary>
internal static class Slots
{
    /// <summary>The slots of a kind of phrase from left to right. A position of the stem or of an argument is a slot alone.</summary>
    public static List<Slot> Of(PhraseKind kind, CancellationToken cancellation)
    {
        var (slotOf, bits) = (
            kind.Morphs.ToDictionary(morph => morph, morph => (List<Morph>)[morph]),
            new Dictionary<List<Morph>, double>()
        );
        var neighbours = kind.Order.Neighbours.ToList();
        var order = Order();
        foreach (
            var morph in kind.Morphs.Where(morph => morph.Form.IsMarker).OrderByDescending(morph => morph.Rows.Count)
        )
        {
            var (own, alone) = (slotOf[morph], kind.Describe(morph.Rows).Bits);
            var open = bits.Keys.Where(slot => order.AreUnordered(slot, own)).ToList();
            var joined = open.InParallel(
                slot => kind.Table.Fit([.. slot.Select(each => each.Rows), morph.Rows]).Bits,
                cancellation
            );

            // A slot of its own takes silent signs too, for the phrases that lack it.
            var (best, least) = open.Zip(joined)
                .Append((own, alone + (2 * Priors.Sign)))
                .MinBy(each => each.Item2 - bits.GetValueOrDefault(each.Item1));
            bits[best] = best == own ? alone : least;
            if (best != own)
            {
                (slotOf[morph] = best).Add(morph);
                order = Order();
            }
        }
        return order.Sorted(slot => slot[0].Form.Kind == MorphKind.Place ? 1 : 0).ConvertAll(Slot.Of);

        Precedence<List<Morph>> Order() =>
            Precedence<List<Morph>>.Of([
                .. slotOf.Values.Select(slot => (List<Morph>[])[slot]),
                .. neighbours.Select(pair => (List<Morph>[])[slotOf[pair.First], slotOf[pair.Second]]),
            ])!;
    }
}
