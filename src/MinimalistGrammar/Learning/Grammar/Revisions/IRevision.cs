using MinimalistGrammar.Learning.Grammar.Start;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Learning.Grammar.Revisions;

/// <summary>A lexicon that may be better, and the step that it would be.</summary>
/// <param name="Account">How it was induced, if it was.</param>
internal sealed record Candidate(string Operation, string Description, Lexicon Lexicon, Account? Account = null)
{
    /// <summary>The bits that it may lose, and still be taken.</summary>
    public double Advance { get; init; }
}

/// <summary>Rival ways to make one change to the best lexicon so far. The score picks one of them, or none.</summary>
internal delegate IEnumerable<Candidate> Proposal(Hypothesis best);

/// <summary>A kind of change. It is asked again whenever the lexicon has changed, and does not repeat what was turned down.</summary>
internal interface IRevision
{
    IEnumerable<Proposal> Propose(Hypothesis hypothesis);
}
