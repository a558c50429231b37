using System.Numerics;
using MinimalistGrammar.Parsing.Words;
using MinimalistGrammar.Sounds.Backwards;

namespace MinimalistGrammar.Parsing.Rewriting;

/// <summary>
/// Drops the morphemes that agree with no reading of the other words. A stem change that changes nothing can be supposed
/// in any word, and the chart, which checks agreement last, would try each.
/// </summary>
internal static class Sieve
{
    /// <summary>Fewer arcs are parsed sooner than they are sifted.</summary>
    private const int FewestArcs = 16;

    public static MorphemeLattice Sifted(this MorphemeLattice lattice, Vocabulary vocabulary)
    {
        if (lattice.Arcs.Count < FewestArcs || vocabulary.Sounds?.Company is not { } company)
        {
            return lattice;
        }
        var arcs = lattice.Arcs.Span.ToArray();
        for (var count = int.MaxValue; arcs.Length < count; )
        {
            count = arcs.Length;
            var (before, after) = (new BigInteger[lattice.End + 1], new BigInteger[lattice.End + 1]);
            before[0] = after[^1] = ICompany.Anyone;
            foreach (var arc in arcs)
            {
                before[arc.To] |= company.After(before[arc.From], arc.Morpheme);
            }
            foreach (var arc in Enumerable.Reverse(arcs))
            {
                after[arc.From] |= company.After(after[arc.To], arc.Morpheme);
            }
            var present = arcs.Select(arc => arc.Morpheme)
                .Distinct()
                .Aggregate(company.Silent, (roles, morpheme) => roles | company.RolesOf(morpheme));
            arcs = Array.FindAll(arcs, arc =>
                company.After(before[arc.From] & after[arc.To], arc.Morpheme) is { IsZero: false }
                && company.After(present, arc.Morpheme) is var others
                && Array.TrueForAll(company.PartnersOf(arc.Morpheme), partners => !(partners & others).IsZero)
            );
        }
        return MorphemeLattice.Of(lattice.Words, arcs, lattice.End);
    }
}
