using MinimalistGrammar.Learning.Grammar.Attributes;
using MinimalistGrammar.Learning.Grammar.Categories;

namespace MinimalistGrammar.Learning.Grammar.Writing;

/// <summary>Does away with each category that makes the lexicon no shorter, by putting its signs into those that select it.</summary>
internal static class Inlining
{
    public static List<Draft> Shorten(List<Draft> drafts, Nonterminal start)
    {
        // Only the sign of a morpheme itself can join it to a word.
        var producers = drafts.ToLookup(draft => draft.Result);
        drafts = Useful(
            [
                .. drafts.SelectMany(draft =>
                    draft.Shape.Arrangement.HasJoin
                        ? producers[draft.Parts[0]]
                            .Where(stem => stem.Parts.Count == 0)
                            .Select(stem => draft.With(0, stem))
                            .OfType<Draft>()
                        : [draft]
                ),
            ],
            start
        );

        var needed = HeadsNeeded(drafts);
        for (var count = int.MaxValue; drafts.Count < count; )
        {
            count = drafts.Count;
            foreach (
                var category in drafts
                    .Select(draft => draft.Result)
                    .Distinct()
                    .Where(category => category != start)
                    .ToList()
            )
            {
                drafts = Without(category, drafts, needed) ?? drafts;
            }
            drafts = WithoutIdleTies(Useful(SilentCycles.Without(drafts), start));
        }
        return drafts;
    }

    /// <summary>The categories whose head word some sign above them joins or raises.</summary>
    public static HashSet<Nonterminal> HeadsNeeded(List<Draft> drafts)
    {
        HashSet<Nonterminal> needed = [];
        for (var count = -1; needed.Count > count; )
        {
            count = needed.Count;
            needed.UnionWith([
                .. drafts
                    .Where(draft =>
                        draft.Open.Contains(draft.Shape.Arrangement.Head)
                        && draft.Shape is { TakesHead: false, Operation: not Operation.Launch }
                    )
                    .Where(draft => draft.Shape.NeedsHead || needed.Contains(draft.Result))
                    .Select(draft => draft.Parts[draft.Shape.Arrangement.Head]),
            ]);
        }

        // A mover has no head word to give, so whatever it passes through keeps none.
        HashSet<Nonterminal> movable = [];
        while (
            drafts.Find(draft =>
                !movable.Contains(draft.Result)
                && (draft.Shape.Operation == Operation.Launch || (draft.IsUnit && movable.Contains(draft.Parts[0])))
            )
                is { } mover
        )
        {
            movable.Add(mover.Result);
        }
        return [.. needed.Except(movable)];
    }

    private static List<Draft>? Without(Nonterminal category, List<Draft> drafts, HashSet<Nonterminal> needed)
    {
        Work.Count(drafts.Count);
        var producers = drafts.FindAll(draft => draft.Result == category);
        var uses = drafts
            .SelectMany(draft =>
                draft.Open.Where(part => draft.Parts[part] == category).Select(part => (Draft: draft, Part: part))
            )
            .ToList();
        if (
            Math.Min(producers.Count, uses.Count) != 1
            || uses.Exists(use =>
                use.Draft.Result == category || !producers.TrueForAll(producer => Fits(producer, use.Draft, use.Part))
            )
        )
        {
            return null;
        }
        return [.. drafts.Where(draft => draft.Result != category).SelectMany(Filled)];

        IEnumerable<Draft> Filled(Draft draft) =>
            draft
                .Open.Where(part => draft.Parts[part] == category)
                .Aggregate<int, IEnumerable<Draft>>([draft], (partial, part) =>
                    partial.SelectMany(each => producers.Select(producer => each.With(part, producer))).OfType<Draft>()
                );

        // A word at the edge of a phrase becomes its head.
        bool Fits(Draft filler, Draft draft, int part) =>
            draft.IsUnit
            || filler.IsUnit
            || (
                (filler.Shape, draft.Shape, part)
                    is (
                        { Operation: Operation.Stem, Notion.Binding: null },
                        { Operation: Operation.Frame, Notion.Binding: null },
                        0
                    )
                && draft.Parts.Count > 1
                && draft.Shape.Class is { Head: > 0 } or { IsOperator: false }
                && (draft.Shape.Arrangement.Head == 0 || !needed.Contains(draft.Result))
            );
    }

    /// <summary>Those that lie on a way from the start to the stems.</summary>
    private static List<Draft> Useful(List<Draft> drafts, Nonterminal start)
    {
        for (var count = int.MaxValue; drafts.Count < count; )
        {
            count = drafts.Count;
            var (made, used) = (
                drafts.Select(draft => draft.Result).ToHashSet(),
                drafts
                    .SelectMany(draft =>
                        draft.Open.Select(part => draft.Parts[part]).Where(part => part != draft.Result)
                    )
                    .Append(start)
                    .ToHashSet()
            );
            drafts = drafts.FindAll(draft =>
                used.Contains(draft.Result) && draft.Open.All(part => made.Contains(draft.Parts[part]))
            );
        }
        return drafts;
    }

    /// <summary>Drops an attribute from a category where only one side of a merge says anything about it.</summary>
    private static List<Draft> WithoutIdleTies(List<Draft> drafts)
    {
        for (
            var count = int.MaxValue;
            drafts.Sum(draft => draft.Ties.Sum(tie => tie.Ends.Count)) is var ends && ends < count;
            count = ends
        )
        {
            var said = drafts
                .SelectMany(draft =>
                    draft.Ties.SelectMany(tie =>
                        tie.Ends.Select(end => (tie.Attribute, CategoryAt(draft, end), end == Tie.Result))
                    )
                )
                .ToHashSet();
            drafts = drafts.ConvertAll(draft =>
                draft with
                {
                    Ties =
                    [
                        .. draft
                            .Ties.Select(tie =>
                                tie with
                                {
                                    Ends =
                                    [
                                        .. tie.Ends.Where(end =>
                                            said.Contains((tie.Attribute, CategoryAt(draft, end), end != Tie.Result))
                                        ),
                                    ],
                                }
                            )
                            .Where(tie => tie.Ends.Count > (tie.Values == ValueSets.All(tie.Attribute.Count) ? 1 : 0)),
                    ],
                }
            );
        }
        return drafts;
    }

    private static Nonterminal CategoryAt(Draft draft, int end) => end == Tie.Result ? draft.Result : draft.Parts[end];
}
