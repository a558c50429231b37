using MinimalistGrammar.Learning.Grammar.Morphology.Analyses;

namespace MinimalistGrammar.Learning.Grammar.Morphology.Revisions;

/// <summary>Parses each clause under its meaning with the morphs that there are, and proposes the cuts that are likelier than its own.</summary>
internal sealed class Reparsing
{
    /// <summary>The count of what a leaf has not seen.</summary>
    private const double Unseen = 0.05;

    private readonly Analysis _analysis;
    private readonly Dictionary<Morph, float[]> _bits;
    private readonly List<Morph> _ofClauses;
    private readonly List<Morph> _ofArguments;

    /// <param name="lean">Where the order is open, morphs stand by their mean place in the text; places further by so much.</param>
    /// <param name="clauses">All that are to be parsed, which may be more than have been heard.</param>
    private Reparsing(Analysis analysis, List<Clause> clauses, double lean, CancellationToken cancellation)
    {
        _analysis = analysis;
        var morphs = analysis.Morphs.ToList();
        _bits = morphs
            .Zip(
                morphs.InParallel(
                    morph =>
                        BitsInEachRow(
                            morph,
                            morph.Owner == analysis.OfClauses
                                ? clauses.Count
                                : clauses.Sum(clause => clause.Arguments.Length)
                        ),
                    cancellation
                )
            )
            .ToDictionary();
        (_ofClauses, _ofArguments) = (
            Line(analysis.OfClauses),
            Line(analysis.OfArguments).FindAll(morph => morph.Form.IsMarker)
        );

        List<Morph> Line(PhraseKind kind)
        {
            var (places, uses) = (new Tally<Morph>(), new Tally<Morph>());
            foreach (var morphs in kind.Phrases.Select(phrase => phrase.Morphs))
            {
                for (var i = 0; i < morphs.Length; i++)
                {
                    places.Add(morphs[i], (i + 0.5) / morphs.Length);
                    uses.Add(morphs[i]);
                }
            }
            return kind.Order.Sorted(morph =>
                (places[morph] / uses[morph]) + (lean * Math.Log2(uses[morph]) / Math.Log2(uses.Total + 1))
            );
        }
    }

    public static IEnumerable<Reanalysis> Propose(Analysis analysis, double lean, CancellationToken cancellation)
    {
        var changes = analysis
            .Clauses.InParallel(new Reparsing(analysis, analysis.Clauses, lean, cancellation).Changes, cancellation)
            .FindAll(each => each is not []);
        var groups = changes
            .GroupBy(each =>
                (
                    Lost: Difference(each, one => one.Old.Except(one.New)),
                    Won: Difference(each, one => one.New.Except(one.Old))
                )
            )
            .ToList();
        var byLoss =
            from each in groups
            from lost in each.Key.Lost
            group each by lost into all
            where all.Count() > 1
            select all.ToList();
        return groups
            .Select(each => new[] { each }.ToList())
            .Concat(byLoss)
            .Concat(groups.Count > 1 ? [groups] : [])
            .Select(chosen => new Reanalysis(
                "reparse",
                () =>
                    $"{chosen.Sum(each => each.Count())} pairs are cut anew, as with {Recutting.Show(analysis, chosen[0].Key.Won)} for {Recutting.Show(analysis, chosen[0].Key.Lost)}",
                [.. chosen.SelectMany(each => each).SelectMany(each => each)]
            ));

        static Sequence<Morph> Difference(List<Exchange> changes, Func<Exchange, IEnumerable<Morph>> of) =>
            [.. changes.SelectMany(of)];
    }

    /// <summary>For each clause that has not been heard yet, its likeliest morphs; none if it has no parse.</summary>
    public static List<List<Exchange>> OfNewcomers(
        Analysis analysis,
        List<Clause> all,
        CancellationToken cancellation
    ) => all[analysis.Clauses.Count..].InParallel(new Reparsing(analysis, all, 0, cancellation).Changes, cancellation);

    /// <summary>For each phrase, how many more bits it takes with the morph than without, as the other phrases suggest.</summary>
    private static float[] BitsInEachRow(Morph morph, int count)
    {
        var (bits, tree, share) = (
            new float[count],
            morph.Owner.Table.Fit(morph.Rows),
            Analysis.BitsOfForm(morph.Form) / morph.Rows.Count
        );
        for (var row = 0; row < count; row++)
        {
            var (counts, own) = (tree.LeafOf(row).Counts, morph.Rows.Contains(row) ? 1 : 0);
            bits[row] = (float)(
                share + Math.Log2((Math.Max(counts[0] - (1 - own), 0) + Unseen) / (counts[1] - own + Unseen))
            );
        }
        return bits;
    }

    private List<Exchange> Changes(Clause clause)
    {
        var now = clause
            .Arguments.Append(clause)
            .Sum(phrase =>
                phrase
                    .Morphs.Where(morph => (phrase == clause) == (morph.Owner == _analysis.OfClauses))
                    .Sum(morph => _bits[morph][phrase.Row])
            );
        var best = Parses(clause, clause, new(0, false, 0), [])
            .Where(each => each.Key.End == clause.Text.Length && !each.Key.IsOpen && (each.Key.Said & 1) == 1)
            .Select(each => each.Value!)
            .MinBy(step => step.Bits);
        if (best is null || (clause.Morphs is not [] && best.Bits > now - 1e-3))
        {
            return [];
        }
        var said = clause.Arguments.ToDictionary(argument => argument, _ => Array.Empty<Morph>());
        said[clause] = best.Morphs();
        for (var step = best; step is not null; step = step.Before)
        {
            if (step.Argument is var (argument, inner))
            {
                said[argument] = [step.Morph, .. inner.Morphs()];
            }
        }
        return
        [
            .. from each in said
            where !each.Key.Morphs.SequenceEqual(each.Value)
            select _analysis.Giving(each.Key, each.Value),
        ];
    }

    /// <summary>The best way to each state, by Viterbi's algorithm over the morphs in their order.</summary>
    private Dictionary<State, Step?> Parses(
        Clause clause,
        Phrase phrase,
        State start,
        Dictionary<(Phrase, State), Dictionary<State, Step?>> inner
    )
    {
        var (best, found) = (new Dictionary<State, Step?> { [start] = null }, new List<(State, Step)>());
        foreach (var morph in phrase == clause ? _ofClauses : _ofArguments)
        {
            foreach (var (state, before) in best)
            {
                if (morph.Form.Kind != MorphKind.Place)
                {
                    if (After(state, morph.Form, clause) is { } next)
                    {
                        found.Add((next, new(morph, (before?.Bits ?? 0) + _bits[morph][phrase.Row], before)));
                    }
                    continue;
                }
                for (var i = 0; i < clause.Arguments.Length; i++)
                {
                    var (argument, bit, from) = (clause.Arguments[i], 2 << i, state with { Said = 0 });
                    if ((state.Said & bit) == 0)
                    {
                        var parses = inner.GetValueOrDefault((argument, from))
                            ?? (inner[(argument, from)] = Parses(clause, argument, from, inner));
                        foreach (var (end, words) in parses.Where(each => each.Value is not null))
                        {
                            var bits = (before?.Bits ?? 0) + _bits[morph][argument.Row] + words!.Bits;
                            found.Add(
                                (end with { Said = state.Said | bit }, new(morph, bits, before, (argument, words)))
                            );
                        }
                    }
                }
            }
            foreach (var (state, step) in found)
            {
                if (state != start && !(best.GetValueOrDefault(state)?.Bits <= step.Bits))
                {
                    best[state] = step;
                }
            }
            found.Clear();
        }
        return best;
    }

    private State? After(State state, Form form, Clause clause)
    {
        var (text, start) = (clause.Text, state.End);
        if (
            form.Kind == MorphKind.Suffix
                ? start == 0 || state.IsOpen
                : start > 0 && !state.IsOpen && (start == text.Length || text[start++] != ' ')
        )
        {
            return null;
        }
        if (form.Kind == MorphKind.Stem)
        {
            return start == clause.Stem.Start ? new(clause.Stem.End, false, state.Said | 1) : null;
        }
        var end = _analysis.Phonology.Match(form.Letters, text, start);
        return end < 0 || (start < clause.Stem.End && end > clause.Stem.Start)
            ? null
            : new(end, form.Kind == MorphKind.Prefix, state.Said);
    }

    /// <param name="IsOpen">Whether a prefix waits for something to lean on.</param>
    /// <param name="Said">A bit for the stem, and one for each argument.</param>
    private readonly record struct State(int End, bool IsOpen, int Said);

    private sealed record Step(Morph Morph, double Bits, Step? Before, (Phrase Phrase, Step Words)? Argument = null)
    {
        public Morph[] Morphs() => [.. Before?.Morphs() ?? [], Morph];
    }
}
