using MinimalistGrammar.Learning.Grammar.Score;
using MinimalistGrammar.Learning.Grammar.Start;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Learning.Grammar.Revisions;

/// <summary>A lexicon with its parse of each pair: the state of the search.</summary>
internal sealed record Hypothesis(Lexicon Lexicon, IReadOnlyList<Parse> Parses)
{
    /// <summary>So many pairs, drawn at random, tell what the others will gain.</summary>
    private const int Witnesses = 128;

    /// <summary>How the lexicon was induced, if it was.</summary>
    public Account? Account { get; init; }

    public double Bits { get; } = LexiconCode.Bits(Lexicon) + Parses.Sum(parse => parse.Bits);

    public IEnumerable<Parse> Failures => Parses.Where(parse => !parse.IsDerived);

    /// <summary>With further pairs. Those that take too many steps are spelled out.</summary>
    public Hypothesis With(IReadOnlyList<Pair> pairs, Budget budget)
    {
        var parses = budget.TryEach(pairs, pair => Shortest(Lexicon, Account, pair, budget.Cancellation)).ToList();
        return new(
            Lexicon,
            [.. Parses, .. pairs.Select((pair, i) => parses.ElementAtOrDefault(i) ?? Parse.SpelledOut(pair))]
        )
        {
            Account = Account,
        };
    }

    /// <summary>
    /// The candidate's hypothesis; null if it does not come below so many bits, or takes too many steps. The pairs that it
    /// is for are parsed first, and then the others that it concerns, for as long as they could still make up for a loss.
    /// </summary>
    public Hypothesis? Revised(Candidate candidate, double bound, Budget budget)
    {
        var (lexicon, parses) = (candidate.Lexicon, Parses.ToList());
        var change = new Change(Lexicon, lexicon);
        var areAimedAt = Enumerable
            .Range(0, parses.Count)
            .Where(i => change.Concerns(parses[i]))
            .ToLookup(i => change.IsFor(parses[i]));
        int[] others = [.. areAimedAt[false]];
        new Random(0).Shuffle(others);
        List<int> stale = [.. areAimedAt[true], .. others];

        var (bits, gains, done) = (LexiconCode.Bits(lexicon) + parses.Sum(parse => parse.Bits), 0.0, 0);
        var reserve = stale.Sum(i => parses[i].Bits);
        using var fresh = budget
            .TryEach(stale, i => Shortest(lexicon, candidate.Account, Parses[i].Pair, budget.Cancellation))
            .GetEnumerator();
        while (bits - Hope() < bound && fresh.MoveNext())
        {
            var (old, place) = (parses[stale[done]], stale[done++]);
            parses[place] = fresh.Current ?? Parse.SpelledOut(old.Pair);
            (bits, reserve) = (bits + parses[place].Bits - old.Bits, reserve - old.Bits);
            gains += stale.Count - done < others.Length ? Math.Max(0, old.Bits - parses[place].Bits) : 0;
        }
        return done == stale.Count && bits < bound ? new(lexicon, parses) { Account = candidate.Account } : null;

        // At most the pairs still to come lose all their bits, and hardly twice as many as those drawn so far.
        double Hope() =>
            others.Length - (stale.Count - done) is var drawn && drawn < Witnesses
                ? reserve
                : Math.Min(reserve, 2 * gains / drawn * (stale.Count - done));
    }

    private static Parse Shortest(Lexicon lexicon, Account? account, Pair pair, CancellationToken cancellation) =>
        lexicon.Signs is [] ? Parse.SpelledOut(pair)
        : account is { IsOfUsage: true } ? new PairCode(lexicon, pair, cancellation).AtMost()
        : new PairCode(lexicon, pair, cancellation).Shortest();
}
