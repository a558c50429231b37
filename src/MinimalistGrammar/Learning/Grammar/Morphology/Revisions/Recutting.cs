using MinimalistGrammar.Learning.Grammar.Morphology.Analyses;

namespace MinimalistGrammar.Learning.Grammar.Morphology.Revisions;

/// <summary>Moves the cut between two morphs of a word, or takes it out.</summary>
internal static class Recutting
{
    private const int FarthestMove = 2;

    public static IEnumerable<Reanalysis> Propose(Analysis analysis) =>
        from kind in analysis.Kinds
        let known = Targets.Index(kind)
        let joints = kind.Neighbours().FindAll(IsJoint)
        from givesFirst in (bool[])[true, false]
        from own in joints.GroupBy(joint => givesFirst ? joint.First : joint.Second)
        let giver = own.Key
        from length in Enumerable
            .Range(0, FarthestMove + 1)
            .Where(length => length < giver.Form.Letters.Length)
            .Append(giver.Form.Letters.Length)
        from chosen in Choices(giver, [.. own])
        let targets = new Targets(kind, known)
        let exchanges = chosen.ConvertAll(joint => Moved(joint, givesFirst ? -length : length, targets))
        where !exchanges.Contains(null)
        select new Reanalysis(
            length == giver.Form.Letters.Length ? "fuse" : "recut",
            () =>
                string.Join(
                    "; ",
                    exchanges.Take(3).Select(each => $"{Show(analysis, each.Old)} is {Show(analysis, each.New)}")
                ),
            exchanges!
        );

    public static string Show(Analysis analysis, IEnumerable<Morph> morphs) =>
        string.Join(' ', morphs.Select(morph => analysis.Phonology.Show(morph.Form)));

    /// <summary>All the joints of a morph, and each that makes up most of either side.</summary>
    private static IEnumerable<List<Neighbours>> Choices(Morph giver, List<Neighbours> joints) =>
        joints
            .Where(joint => joint.Rows.Count > Priors.Some * Math.Min(joint.First.Rows.Count, joint.Second.Rows.Count))
            .Where(joint => joint.Rows.Count > 1 || giver.Rows.Count == 1)
            .Select(joint => (List<Neighbours>)[joint])
            .Concat(
                joints.Count > 1 && joints.Sum(joint => joint.Rows.Count) > Priors.Most * giver.Rows.Count
                    ? [joints]
                    : []
            );

    /// <param name="by">How many letters the cut moves to the right.</param>
    private static Exchange? Moved(Neighbours joint, int by, Targets targets)
    {
        var (first, second) = (joint.First, joint.Second);
        var (letters, at) = (first.Form.Letters + second.Form.Letters, first.Form.Letters.Length + by);
        var whole = first.Form.Kind == MorphKind.Prefix ? second.Form.Kind : first.Form.Kind;
        Morph[]? moved =
            by == 0 ? Leaning(joint, targets)
            : at == 0 || at == letters.Length ? [targets.For(new(whole, letters), first, second)]
            : Splitting.CanCut(letters, at)
                ?
                [
                    targets.For(first.Form with { Letters = letters[..at] }, first),
                    targets.For(second.Form with { Letters = letters[at..] }, second),
                ]
            : null;
        return moved is null ? null : new(first.Owner, joint.Rows, [first, second], moved);
    }

    /// <summary>The same cut, with the other morph for the root.</summary>
    private static Morph[]? Leaning(Neighbours joint, Targets targets) =>
        (joint.First.Form.Kind, joint.Second.Form.Kind) switch
        {
            (MorphKind.Root, MorphKind.Suffix) =>
            [
                targets.For(joint.First.Form with { Kind = MorphKind.Prefix }, joint.First),
                targets.For(joint.Second.Form with { Kind = MorphKind.Root }, joint.Second),
            ],
            (MorphKind.Prefix, MorphKind.Root) =>
            [
                targets.For(joint.First.Form with { Kind = MorphKind.Root }, joint.First),
                targets.For(joint.Second.Form with { Kind = MorphKind.Suffix }, joint.Second),
            ],
            _ => null,
        };

    private static bool IsJoint(Neighbours pair) =>
        (pair.First.Form.Kind, pair.Second.Form.Kind)
            is
                (MorphKind.Prefix, MorphKind.Prefix or MorphKind.Root)
                or
                (MorphKind.Root or MorphKind.Suffix, MorphKind.Suffix);
}
