using MinimalistGrammar.Learning.Grammar.Meanings;
using MinimalistGrammar.Learning.Grammar.Morphemes;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Learning.Grammar.Start;

/// <summary>A change to the glosses, which is kept if it shortens the description.</summary>
internal sealed record Amendment(string Description, Func<Morph[], Morph[]> Apply)
{
    /// <summary>Whether the order of the sentences must be explained anew.</summary>
    public bool Replans { get; init; }

    public bool OperatorsLead { get; init; }
}

/// <summary>Doubts what was decided before there was a grammar, wherever the grammar shows strain.</summary>
internal static class Amendments
{
    /// <summary>The most promising first.</summary>
    public static IEnumerable<Amendment> For(Account account)
    {
        var joints = account
            .Glosses.SelectMany(gloss => gloss.Morphs.Zip(gloss.Morphs.Skip(1)))
            .Where(joint => IsWithinWord(joint.First, joint.Second))
            .ToList();
        var uses = new Tally<Piece>(
            account.Glosses.SelectMany(gloss => gloss.Morphs).Where(morph => morph.Word is not null).Select(Piece.Of)
        );
        return
        [
            .. Fissions(uses).Take(2),
            .. AsHeads(account),
            .. Fusions(joints, uses),
            .. AsAgreement(account),
            .. Fissions(uses),
        ];
    }

    /// <summary>Where an operator had to be the head now and then, as an auxiliary that is raised, it may always be.</summary>
    private static IEnumerable<Amendment> AsHeads(Account account) =>
        account
            .Theory.Skeleton.Rules.Where(rule => rule.Shape is { Spine: > 0, Arrangement.Head: 0 })
            .Take(1)
            .Select(_ => new Amendment("operators are the heads of their phrases", morphs => morphs)
            {
                Replans = true,
                OperatorsLead = true,
            });

    /// <summary>Where operators are heard in another order than they are meant, one of them may be silent, and its morpheme agree with it.</summary>
    private static IEnumerable<Amendment> AsAgreement(Account account)
    {
        var plain = account
            .Analyses.Where(analysis => !analysis.IsStrained)
            .Select(analysis => analysis.Gloss.Alignment)
            .ToHashSet();
        var usual = account.Glosses.Share(gloss => !plain.Contains(gloss.Alignment));
        return from gloss in account.Glosses
            from morph in gloss.Morphs
            where morph.Leaf is { Slot: 0, Parent.Class.Head: > 0 }
            group (morph.Leaf!.Notion, IsStrained: !plain.Contains(gloss.Alignment)) by morph
                .Leaf!
                .Parent!
                .Class into uses
            let strain = uses.Share(use => use.IsStrained)
            where strain * uses.Count() >= Priors.Significant && strain > usual * (1 + Priors.Most)
            orderby strain descending
            select new Amendment(
                $"what says {string.Join(", ", uses.Select(use => use.Notion.Meaning).Distinct())} stands apart from it, and agrees with it",
                morphs =>
                    Array.ConvertAll(morphs, morph =>
                        morph.Leaf is { Slot: 0 } leaf && leaf.Parent?.Class == uses.Key
                            ? morph with
                            {
                                Leaf = null,
                            }
                            : morph
                    )
            )
            {
                Replans = true,
            };
    }

    /// <summary>A marker that is hardly heard but beside one other morpheme may be part of it. So may the markers of a stem that is never bare.</summary>
    private static IEnumerable<Amendment> Fusions(List<(Morph First, Morph Second)> joints, Tally<Piece> uses)
    {
        var pairs = new Tally<(Piece Inner, Piece Outer)>(
            joints
                .Select(joint =>
                    Morpheme.IsPrefix(joint.First.Exponent)
                        ? (Inner: joint.Second, Outer: joint.First)
                        : (Inner: joint.First, Outer: joint.Second)
                )
                .Where(joint => joint.Outer.Leaf is null || joint.Inner.Leaf is null)
                .Select(joint => (Piece.Of(joint.Inner), Piece.Of(joint.Outer)))
        );
        return from pair in pairs
            group pair by pair.Key.Inner into outers
            where
                outers.Any(pair => pair.Value >= Priors.NearlyAll * uses[pair.Key.Outer])
                || (
                    outers.Key.Exponent.Trim('-').Length <= 2
                    && outers.Sum(pair => pair.Value) >= Priors.Most * uses[outers.Key]
                    && outers.Key.Exponent.Length <= 2
                )
            orderby outers.Sum(pair => pair.Value) descending
            select new Amendment(
                $"'{outers.Key.Exponent}' is one morpheme with {string.Join(", ", outers.Select(pair => $"'{pair.Key.Outer.Exponent}'"))}",
                morphs => Fused(morphs, outers.Key)
            );
    }

    /// <summary>An affix that starts or ends like another of the same words may be two.</summary>
    private static IEnumerable<Amendment> Fissions(Tally<Piece> uses) =>
        from whole in uses.Keys
        where Morpheme.IsSuffix(whole.Exponent) || Morpheme.IsPrefix(whole.Exponent)
        let letters = Morpheme.Letters(whole.Exponent)
        from cut in Enumerable.Range(2, Math.Max(0, letters.Length - 3))
        let parts = new[] { letters[..cut], letters[cut..] }
            .Select(part => Morpheme.IsSuffix(whole.Exponent) ? $"-{part}" : $"{part}-")
            .ToArray()
        where parts.Any(part => uses[whole with { Exponent = part }] > 0)
        orderby uses[whole] descending
        select new Amendment($"'{whole.Exponent}' is '{parts[0]}' and '{parts[1]}'", morphs => [
                .. morphs.SelectMany(morph =>
                {
                    // The meaning goes to the part that is not known as something else.
                    var meaningful = uses[whole with { Exponent = parts[1] }] > 0 ? 0 : 1;
                    return morph.Word is not null && Piece.Of(morph) == whole
                        ? parts.Select(
                            (part, i) => morph with { Exponent = part, Leaf = i == meaningful ? morph.Leaf : null }
                        )
                        : [morph];
                }),
            ]);

    private static Morph[] Fused(Morph[] morphs, Piece inner)
    {
        List<Morph> fused = [.. morphs];
        for (var i = fused.Count - 2; i >= 0; i--)
        {
            var (first, second) = (fused[i], fused[i + 1]);
            var kept = Morpheme.IsPrefix(first.Exponent) ? second : first;
            if (IsWithinWord(first, second) && Piece.Of(kept) == inner && (first.Leaf is null || second.Leaf is null))
            {
                fused[i] = kept with
                {
                    Exponent = first.Exponent.TrimEnd('-') + second.Exponent.TrimStart('-'),
                    Leaf = first.Leaf ?? second.Leaf,
                };
                fused.RemoveAt(i + 1);
            }
        }
        return [.. fused];
    }

    private static bool IsWithinWord(Morph first, Morph second) => first.Word is not null && first.Word == second.Word;

    /// <summary>A morpheme within the words of one kind.</summary>
    private sealed record Piece(string Exponent, ConceptClass Kin)
    {
        public static Piece Of(Morph morph) => new(morph.Exponent, morph.Word!.Class.Kin);
    }
}
