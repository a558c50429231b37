using MinimalistGrammar.Learning.Grammar.Morphology.Analyses;
using MinimalistGrammar.Trees;

namespace MinimalistGrammar.Learning.Grammar.Morphology.Revisions;

/// <summary>States once a condition that several morphs share. The candidates are the conditions of the commonest morphs.</summary>
internal static class Factoring
{
    private const int Candidates = 12;

    /// <summary>Chooses the constructions anew, and tells each with the bits that it saves.</summary>
    public static List<(Morph Source, double Saved)> Revise(Analysis analysis, CancellationToken cancellation)
    {
        var (kind, attributes, found) = (analysis.OfClauses, analysis.Attributes, new List<(Morph, double)>());
        var (operators, morphs) = (
            new Table(kind.Phrases.Count, attributes.Operators),
            kind.Morphs.FindAll(morph => morph.Owner == kind)
        );
        var candidates = (
            from morph in morphs
            orderby morph.Rows.Count descending
            let tree = operators.Fit(morph.Rows)
            let rows = BitSet.Of(
                tree.Leaves().Where(each => each.Leaf.Commonest == 1).SelectMany(each => each.Leaf.Rows)
            )
            where
                tree.Leaves().Count() > Priors.Recurrence
                && (rows & morph.Rows).Count > Priors.NearlyAll * (rows | morph.Rows).Count
            let values = Enumerable
                .Range(0, attributes.Lexeme.Cells.Length)
                .Select(row => tree.LeafOf(row).Commonest == 1 ? "present" : "")
            select (
                Source: morph,
                Construction: new Construction(
                    new(morph.Form.IsMarker ? string.Concat(morph.Form.Letters.Where(char.IsLetter)) : "stem", values),
                    tree
                )
            )
        )
            .Take(Candidates)
            .ToList();

        attributes.Constructions = [];
        var bits = BitsWith([]);
        while (
            candidates
                .Select(each => (each.Source, each.Construction, Bits: BitsWith([each.Construction])))
                .OrderBy(each => each.Bits)
                .ToList()
                is [var best, ..] ranked
            && best.Bits < bits - Priors.Sign
        )
        {
            candidates =
            [
                .. ranked.Skip(1).Where(each => each.Bits < bits).Select(each => (each.Source, each.Construction)),
            ];
            attributes.Constructions.Add(best.Construction);
            found.Add((best.Source, bits - best.Bits));
            bits = best.Bits;
        }
        kind.Reconsider(attributes.OfClauses);
        return found;

        double BitsWith(List<Construction> more)
        {
            kind.Reconsider([.. attributes.OfClauses, .. more.Select(each => each.Attribute)]);
            return morphs.InParallel(morph => Analysis.BitsOf(morph, morph.Rows), cancellation).Sum()
                + attributes
                    .Constructions.Concat(more)
                    .Sum(each => each.Definition.Leaves().Count() * (Priors.Attribute + Priors.Bracket));
        }
    }
}
