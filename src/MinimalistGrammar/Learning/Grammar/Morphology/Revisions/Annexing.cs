using MinimalistGrammar.Learning.Grammar.Morphology.Analyses;

namespace MinimalistGrammar.Learning.Grammar.Morphology.Revisions;

/// <summary>Takes markers of the clause for the words of an argument that was silent, as a clitic pronoun is.</summary>
internal static class Annexing
{
    public static IEnumerable<Reanalysis> Propose(Analysis analysis)
    {
        var (clauses, arguments) = (analysis.OfClauses, analysis.OfArguments);
        var (known, places) = (
            Targets.Index(arguments),
            clauses.Morphs.FindAll(morph => morph.Form.Kind == MorphKind.Place)
        );
        var uses =
            from clause in analysis.Clauses
            from argument in clause.Arguments
            where argument.Morphs is []
            from marker in clause.Morphs
            where marker.Form.IsMarker
            group (Clause: clause.Row, Argument: argument.Row) by (
                Marker: marker,
                Position: analysis.Attributes.Position[argument.Row]
            );
        return from own in uses
            let marker = own.Key.Marker
            where own.Count() > Priors.Most * marker.Rows.Count
            from place in places
                .Where(place => clauses.Order.AreUnordered(place, marker))
                .Append(new(arguments, new(MorphKind.Place)))
            select new Reanalysis(
                "annex",
                () => $"{analysis.Phonology.Show(marker.Form)} says argument {own.Key.Position}",
                [
                    new(clauses, BitSet.Of(own.Select(use => use.Clause)), [marker], [place]),
                    new(
                        arguments,
                        BitSet.Of(own.Select(use => use.Argument)),
                        [],
                        [place, known[marker.Form].FirstOrDefault() ?? new(arguments, marker.Form)]
                    )
                    {
                        IsWhole = true,
                    },
                ]
            );
    }
}
