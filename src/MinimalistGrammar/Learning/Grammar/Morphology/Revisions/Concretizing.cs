using MinimalistGrammar.Learning.Grammar.Morphology.Analyses;

namespace MinimalistGrammar.Learning.Grammar.Morphology.Revisions;

/// <summary>The inverse of <see cref="Alternation"/>: writes out an archiphoneme that does not alternate, or is not worth its rules.</summary>
internal static class Concretizing
{
    public static IEnumerable<Reanalysis> Propose(Analysis analysis, ILookup<Morph, (int Row, Site Site)> uses)
    {
        var phonology = analysis.Phonology;
        var sites = (
            from morph in analysis.Morphs
            from at in Enumerable.Range(0, morph.Form.Letters.Length)
            where phonology.ArchiphonemeOf(morph.Form.Letters[at]) is not null
            select (Morph: morph, Letter: morph.Form.Letters[at])
        )
            .Distinct()
            .ToList();

        // A morph that is seldom heard may have had no occasion to alternate.
        var idle = sites.Where(site =>
            site.Morph.Rows.Count > 2 * Priors.OpenClass && Spellings(site.Morph, site.Letter).Count == 1
        );
        return idle.Select(site => new[] { site })
            .Concat(sites.GroupBy(site => site.Letter).Select(own => own.ToArray()))
            .Where(chosen => chosen.All(site => !Spellings(site.Morph, site.Letter).Contains("")))
            .Select(chosen =>
            {
                var targets = analysis.Kinds.ToDictionary(kind => kind, kind => new Targets(kind, Targets.Index(kind)));
                return new Reanalysis(
                    "sound",
                    () =>
                        $"{phonology.ArchiphonemeOf(chosen[0].Letter)} is no one sound in {Recutting.Show(analysis, chosen.Take(3).Select(site => site.Morph))}",
                    [
                        .. from site in chosen
                        from rows in Spellings(site.Morph, site.Letter)
                        select new Exchange(
                            site.Morph.Owner,
                            BitSet.Of(rows),
                            [site.Morph],
                            [targets[site.Morph.Owner].For(site.Morph.Form with { Letters = rows.Key }, site.Morph)]
                        ),
                    ]
                );
            });

        // The morph's uses by how it reads with that letter written out.
        ILookup<string, int> Spellings(Morph morph, char letter) =>
            uses[morph]
                .ToLookup(
                    use =>
                        string.Concat(
                            morph.Form.Letters.Select(
                                (own, at) =>
                                    own == letter
                                        ? phonology.Within(use.Site, morph.Form.Letters, at, 1).Letters
                                        : $"{own}"
                            )
                        ),
                    use => use.Row
                );
    }
}
