using MinimalistGrammar.Learning.Grammar.Morphology.Analyses;

namespace MinimalistGrammar.Learning.Grammar.Morphology.Revisions;

/// <summary>Cuts the same letters off several morphs: the paper's own operation.</summary>
internal static class Splitting
{
    private const int LongestPiece = 12;

    /// <summary>So many pairs of pieces are tried together: those that share most rests.</summary>
    private const int Signatures = 20;

    /// <param name="shortest">The fewest letters that are cut off.</param>
    public static IEnumerable<Reanalysis> Propose(Analysis analysis, int shortest) =>
        from kind in analysis.Kinds
        let known = Targets.Index(kind)
        let cuts = kind
            .Morphs.OrderByDescending(morph => morph.Rows.Count)
            .SelectMany(Cuts)
            .Where(cut => cut.Piece.Letters.Length >= shortest)
            .ToList()
        from chosen in cuts.GroupBy(cut => (cut.Piece, cut.IsFirst))
            .SelectMany(own => Choices(kind, [.. own], known))
            .Concat(Paradigms(kind, cuts))
        let targets = new Targets(kind, known)
        select new Reanalysis(
            "cut",
            () =>
                $"{string.Join(" or ", chosen.Select(each => analysis.Phonology.Show(each.Piece.Form)).Distinct())} is cut off {Recutting.Show(analysis, chosen.Take(3).Select(each => each.Cut.Whole))}{(chosen.Count > 3 ? $" and {chosen.Count - 3} more" : "")}",
            chosen.ConvertAll(each =>
                each.Cut.Rest.Letters is "" ? new Exchange(each.Cut.Whole, each.Piece)
                : each.Cut.IsFirst ? new(each.Cut.Whole, each.Piece, targets.For(each.Cut.Rest, each.Cut.Whole))
                : new(each.Cut.Whole, targets.For(each.Cut.Rest, each.Cut.Whole), each.Piece)
            )
        );

    /// <summary>A cut is kept from the edge of a hyphen, which would make the morph look like an affix.</summary>
    public static bool CanCut(string letters, int at) => letters[at - 1] != '-' && letters[at..] != "-";

    /// <summary>All the morphs that can share the piece; those whose rest is known; and each of these alone, if it is common.</summary>
    private static IEnumerable<List<(Cut Cut, Morph Piece)>> Choices(
        PhraseKind kind,
        List<Cut> all,
        ILookup<Form, Morph> known
    ) =>
        from piece in known[all[0].Piece].Take(2).Append(new(kind, all[0].Piece))
        let cuts = all.FindAll(cut => kind.Order.AreUnordered(piece, cut.Whole))
        let safe = cuts.FindAll(cut => cut.Rest.Letters is "" || known.Contains(cut.Rest))
        let groups = (List<Cut>[])(safe.Count < cuts.Count ? [cuts, safe] : [cuts])
        let singles = (piece.Rows.Count > 0 ? cuts : safe).Where(cut => cut.Whole.Rows.Count > Priors.Recurrence)
        from chosen in groups
            .Select(own => Unordered(kind, own))
            .Where(own => own.Count > 1)
            .Concat(singles.Select(cut => (List<Cut>)[cut]))
        where chosen.Exists(cut => cut.Rest.Letters is not "")
        select chosen.ConvertAll(cut => (cut, piece));

    /// <summary>Two pieces that go with the same rests: cutting off either alone would show nothing (Goldsmith 2001).</summary>
    private static IEnumerable<List<(Cut Cut, Morph Piece)>> Paradigms(PhraseKind kind, List<Cut> cuts)
    {
        var shared = cuts.Where(cut => cut.Rest.Letters is not "")
            .GroupBy(cut => (cut.Piece, cut.IsFirst))
            .Where(own => own.Count() >= Priors.Recurrence)
            .SelectMany(own => own);
        var signatures =
            from alike in shared.GroupBy(cut => (cut.Rest, cut.IsFirst))
            from one in alike
            from other in alike
            where
                string.CompareOrdinal(one.Piece.Letters, other.Piece.Letters) < 0
                && (
                    one.IsFirst
                        ? one.Piece.Letters[^1] != other.Piece.Letters[^1]
                        : one.Piece.Letters[0] != other.Piece.Letters[0]
                )
            group (Cut[])[one, other] by (One: one.Piece, Other: other.Piece, one.IsFirst) into both
            where both.Count() >= Priors.Recurrence
            orderby both.Count() descending
            select both.SelectMany(pair => pair).DistinctBy(cut => cut.Whole).ToList();
        return from signature in signatures.Take(Signatures)
            let pieces = signature
                .Select(cut => cut.Piece)
                .Distinct()
                .ToDictionary(form => form, form => new Morph(kind, form))
            select signature.ConvertAll(cut => (cut, pieces[cut.Piece]));
    }

    private static List<Cut> Unordered(PhraseKind kind, List<Cut> cuts)
    {
        var chosen = new List<Cut>();
        foreach (
            var cut in cuts.Where(cut => chosen.TrueForAll(other => kind.Order.AreUnordered(cut.Whole, other.Whole)))
        )
        {
            chosen.Add(cut);
        }
        return chosen;
    }

    private static IEnumerable<Cut> Cuts(Morph morph)
    {
        var (kind, letters) = morph.Form;
        (MorphKind, MorphKind)[] kinds =
            kind == MorphKind.Root ? [(kind, MorphKind.Suffix), (MorphKind.Prefix, kind)] : [(kind, kind)];
        IEnumerable<Cut> parts =
            from at in Enumerable.Range(1, Math.Max(0, letters.Length - 1))
            where CanCut(letters, at)
            from each in kinds
            let first = new Form(each.Item1, letters[..at])
            let second = new Form(each.Item2, letters[at..])
            from cut in (Cut[])[new(morph, first, second, true), new(morph, second, first, false)]
            where cut.Piece.Letters.Length <= LongestPiece
            select cut;
        return morph.Form.IsMarker
            ? [.. parts, new(morph, morph.Form, new(kind), true), new(morph, morph.Form, new(kind), false)]
            : [];
    }

    private sealed record Cut(Morph Whole, Form Piece, Form Rest, bool IsFirst);
}
