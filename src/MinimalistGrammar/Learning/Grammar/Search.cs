using MinimalistGrammar.Learning.Grammar.Revisions;
using MinimalistGrammar.Learning.Grammar.Score;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Learning.Grammar;

/// <summary>Revises a lexicon for as long as its score falls, and its budget lasts.</summary>
internal sealed class Search(Lexicon given, IReadOnlyList<Pair> pairs, Budget budget)
{
    /// <summary>A smaller gain is none.</summary>
    private const double LeastGain = 1;

    /// <summary>What a first lexicon may lose. A few pairs are shorter spelled out than with any grammar, but a grammar is asked for.</summary>
    private const double FirstAdvance = 20_000;

    public Hypothesis Best { get; private set; } = new Hypothesis(given, []).With(pairs, budget);

    /// <summary>The candidates that were taken, each with the bits that it saved.</summary>
    public List<(Candidate Candidate, double Saved)> Steps { get; } = [];

    /// <summary>A revision has its turn only when those before it have nothing more to give.</summary>
    public void Run(params IRevision[] revisions)
    {
        while (Array.Exists(revisions, Improves)) { }

        bool Improves(IRevision revision)
        {
            var before = Steps.Count;
            foreach (var proposal in revision.Propose(Best).TakeWhile(_ => !budget.IsSpent))
            {
                Try(proposal);
            }
            return Steps.Count > before;
        }
    }

    public void Hear(IReadOnlyList<Pair> further) => Best = Best.With(further, budget);

    private void Try(Proposal proposal)
    {
        var (before, taken) = (Best, default(Candidate));
        foreach (var candidate in budget.Try(() => proposal(before).ToList()) ?? [])
        {
            var advance =
                taken is not null ? 0
                : before.Lexicon.Signs is [] ? FirstAdvance
                : candidate.Advance;
            var bound = Best.Bits + advance - LeastGain;
            if (before.Revised(candidate, bound, budget) is { } better)
            {
                (Best, taken) = (better, candidate);
            }
        }
        Steps.AddRange(taken is null ? [] : [(taken, before.Bits - Best.Bits)]);
    }
}
