using MinimalistGrammar.Parsing.Words;

namespace MinimalistGrammar.Parsing.Rewriting;

/// <summary>
/// Packs cuts into the fewest positions (Revuz 1992). The search keeps apart all that the rules remember, so it may find
/// one morpheme hundreds of times.
/// </summary>
internal static class Minimisation
{
    /// <summary>Fewer arcs are parsed sooner than they are packed.</summary>
    private const int FewestArcs = 32;

    public static FormIndex.Cuts Packed(this FormIndex.Cuts cuts)
    {
        if (cuts.Arcs.Length < FewestArcs || Determinised(cuts) is not { } states)
        {
            return cuts;
        }

        // From the end backwards, states with the same arcs become one.
        var ranks = new Dictionary<Sequence<int>, int> { [[]] = 0 };
        var packed = new Dictionary<Sequence<Arc>, int> { [[]] = 0 };
        foreach (var (state, steps) in states.OrderByDescending(each => each.Key[0]))
        {
            Sequence<Arc> arcs = [.. steps.Select(step => step.Label with { To = ranks[step.To] })];
            packed.TryAdd(arcs, packed.Count);
            ranks[state] = packed[arcs];
        }
        var end = packed.Count - 1;
        return new(
            [
                .. from each in packed
                orderby each.Value descending
                from arc in each.Key
                select arc with
                {
                    From = end - each.Value,
                    To = end - arc.To,
                },
            ],
            end
        );
    }

    /// <summary>Sets of positions, of which the empty one is the end. Null if there would be more of them than arcs.</summary>
    private static Dictionary<Sequence<int>, List<(Arc Label, Sequence<int> To)>>? Determinised(FormIndex.Cuts cuts)
    {
        var leaving = cuts.Arcs.ToLookup(arc => arc.From);
        var states = new Dictionary<Sequence<int>, List<(Arc Label, Sequence<int> To)>>();
        var pending = new Stack<Sequence<int>>();
        for (pending.Push([0]); pending.TryPop(out var state) && states.Count <= cuts.Arcs.Length; )
        {
            if (state is [] || states.ContainsKey(state))
            {
                continue;
            }
            states[state] =
            [
                .. state
                    .SelectMany(position => leaving[position])
                    .GroupBy(arc => (arc.Morpheme, arc.Numeral, Ends: arc.To == cuts.End), arc => arc.To)
                    .OrderBy(alike => alike.Key.Morpheme, StringComparer.Ordinal)
                    .ThenBy(alike => alike.Key.Ends)
                    .Select(alike =>
                        (
                            new Arc(0, 0, alike.Key.Morpheme, alike.Key.Numeral),
                            new Sequence<int>(alike.Key.Ends ? [] : [.. alike.Distinct().Order()])
                        )
                    ),
            ];
            states[state].ForEach(step => pending.Push(step.To));
        }
        return states.Count <= cuts.Arcs.Length ? states : null;
    }
}
