using MinimalistGrammar.Learning.Grammar.Morphology.Analyses;

namespace MinimalistGrammar.Learning.Grammar.Morphology.Revisions;

/// <summary>Takes two morphs of one form for one (Stolcke and Omohundro 1994).</summary>
internal static class Merging
{
    public static IEnumerable<Reanalysis> OfMarkers(Analysis analysis) =>
        from kind in analysis.Kinds
        from alike in Targets.Index(kind)
        where alike.Key.Kind != MorphKind.Place
        from revision in Among(analysis, kind, [.. alike])
        select revision;

    /// <summary>Places wait for the markers: an order is better explained by a phrase that moves than by a marker in two positions.</summary>
    public static IEnumerable<Reanalysis> OfPlaces(Analysis analysis) =>
        Among(analysis, analysis.OfClauses, [.. Targets.Index(analysis.OfClauses)[new(MorphKind.Place)]]);

    /// <summary>
    /// Two that seem to stand apart, because a morph between them is really two homophones. Its uses beside one of them go to
    /// another morph of its form.
    /// </summary>
    public static IEnumerable<Reanalysis> AcrossHomophones(Analysis analysis) =>
        from kind in analysis.Kinds
        let known = Targets.Index(kind)
        from alike in known
        where alike.Key.IsMarker
        from first in alike
        from second in alike
        where kind.Order.Precedes(first, second) && (first.Rows & second.Rows).Count == 0
        from beside in (Morph[])[first, second]
        let between = kind.Morphs.FindAll(morph =>
            morph.Form.IsMarker
            && kind.Order.Precedes(first, morph)
            && kind.Order.Precedes(morph, second)
            && (morph.Rows & beside.Rows).Count > 0
        )
        where between.Count is > 0 and <= Priors.OpenClass
        select new Reanalysis(
            "merge",
            () =>
                $"{analysis.Phonology.Show(first.Form)} has one position, with {Recutting.Show(analysis, between)} on both sides",
            [
                .. from morph in between
                let rows = morph.Rows & beside.Rows
                let home = known[morph.Form]
                    .FirstOrDefault(other =>
                        (other.Rows & rows).Count == 0
                        && !(beside == first ? kind.Order.Precedes(other, second) : kind.Order.Precedes(first, other))
                    )
                select new Exchange(kind, rows, [morph], [home ?? new(kind, morph.Form)]),
                new(second, first),
            ]
        );

    private static IEnumerable<Reanalysis> Among(Analysis analysis, PhraseKind kind, List<Morph> alike)
    {
        var all = new List<Morph>();
        foreach (var morph in alike.Where(morph => all.TrueForAll(other => kind.Order.AreUnordered(morph, other))))
        {
            all.Add(morph);
        }
        var groups =
            from first in Enumerable.Range(0, alike.Count)
            from other in alike.Skip(first + 1)
            where kind.Order.AreUnordered(alike[first], other)
            select (List<Morph>)[alike[first], other];
        return groups
            .Concat(all.Count > 2 ? [all] : [])
            .Select(group => new Reanalysis(
                "merge",
                () => $"{analysis.Phonology.Show(group[0].Form)} has one position where it had {group.Count}",
                [.. group.Skip(1).SelectMany(morph => Replacing(morph, group[0]))]
            ));

        IEnumerable<Exchange> Replacing(Morph old, Morph @new) =>
            old.Owner == kind
                ? [new(old, @new)]
                :
                [
                    new(old, @new),
                    new(
                        kind,
                        BitSet.Of(kind.Phrases.Where(host => host.Morphs.Contains(old)).Select(host => host.Row)),
                        [old],
                        [@new]
                    ),
                ];
    }
}
