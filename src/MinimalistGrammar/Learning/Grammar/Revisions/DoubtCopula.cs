using MinimalistGrammar.Learning.Grammar.Meanings;
using MinimalistGrammar.Learning.Grammar.Start;

namespace MinimalistGrammar.Learning.Grammar.Revisions;

/// <summary>Where clauses often stand in the place of noun phrases, a determiner looks like a predicate, and its word like a copula.</summary>
internal sealed class DoubtCopula(CancellationToken cancellation) : IRevision
{
    private bool _isTried;

    public IEnumerable<Proposal> Propose(Hypothesis hypothesis) =>
        !_isTried
        && hypothesis.Account is { IsOfUsage: false } account
        && account.Theory.Skeleton.Rules.Any(rule => rule.Shape.Notion == Predication.Copular)
            ? [Without]
            : [];

    private Candidate[] Without(Hypothesis best)
    {
        _isTried = true;
        return
            new GrammarInduction(best.Account!.Lessons with { AreWithoutCopula = true }, cancellation).Regular()
                is { } account
            ? [new("relearn", "the grammar again, without a copula", account.Write(), account)]
            : [];
    }
}
