using MinimalistGrammar.Learning.Grammar.Morphology.Analyses;

namespace MinimalistGrammar.Learning.Grammar.Morphology.Revisions;

/// <summary>Tells homophones apart: some uses of a morph go to another of its form, or to a new one.</summary>
internal static class Rehoming
{
    public static IEnumerable<Reanalysis> Propose(Analysis analysis) =>
        from kind in analysis.Kinds
        let known = Targets.Index(kind)
        let neighbours = kind.Neighbours()
        from morph in kind.Morphs
        where morph.Form.Kind != MorphKind.Place && morph.Rows.Count > 1
        from rows in Parts(morph, neighbours).Distinct()
        where rows.Count > 0 && rows.Count < morph.Rows.Count
        from home in known[morph.Form]
            .Where(other => (other.Rows & rows).Count == 0)
            .Take(2)
            .Append(new(kind, morph.Form))
        select new Reanalysis(
            "part",
            () => $"{rows.Count} uses of {analysis.Phonology.Show(morph.Form)} are of another morph that sounds alike",
            [new(kind, rows, [morph], [home])]
        );

    /// <summary>The uses beside each neighbour, and those in each leaf of its tree.</summary>
    public static IEnumerable<BitSet> Parts(Morph morph, List<Neighbours> neighbours) =>
        neighbours
            .Where(each => each.First == morph || each.Second == morph)
            .Select(each => each.Rows)
            .Concat(morph.Leaves);
}
