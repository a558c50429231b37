using MinimalistGrammar.Learning.Grammar.Morphology.Analyses;

namespace MinimalistGrammar.Learning.Grammar.Morphology.Revisions;

/// <summary>Makes one suffix of those that start by repeating the letter before them: gemination, and total assimilation.</summary>
internal static class Copying
{
    public static IEnumerable<Reanalysis> Propose(Analysis analysis, ILookup<Morph, (int Row, Site Site)> uses) =>
        from kind in analysis.Kinds
        let known = Targets.Index(kind)
        from alike in from morph in kind.Morphs
        where morph.Form is { Kind: MorphKind.Suffix, Letters: [var first, ..] } && !Phonology.IsAbstract(first)
        let rows = BitSet.Of(uses[morph].Where(use => use.Site.Before == morph.Form.Letters[0]).Select(use => use.Row))
        where rows.Count > 0
        group (Morph: morph, Rows: rows) by morph.Form with
        {
            Letters = Phonology.Copy + morph.Form.Letters[1..],
        }
        from chosen in new[] { alike.ToList(), [.. alike.Where(each => each.Rows.Count == each.Morph.Rows.Count)] }
        where chosen.Count + known[alike.Key].Count() > 1
        let targets = new Targets(kind, known)
        select new Reanalysis(
            "sound",
            () =>
                $"{Recutting.Show(analysis, chosen.Select(each => each.Morph).Take(3))} repeat the letter before them",
            chosen.ConvertAll(each => new Exchange(kind, each.Rows, [each.Morph], [targets.For(alike.Key, each.Morph)]))
        );
}
