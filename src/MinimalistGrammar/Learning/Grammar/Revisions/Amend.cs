using MinimalistGrammar.Learning.Grammar.Start;

namespace MinimalistGrammar.Learning.Grammar.Revisions;

/// <summary>Changes a cut or an analysis that was made before there was a grammar, and induces the rest again.</summary>
internal sealed class Amend(CancellationToken cancellation) : IRevision
{
    /// <summary>How many sentences may be described again, in all.</summary>
    private const int Redrafting = 12_000;

    /// <summary>Few sentences cannot tell many amendments apart.</summary>
    private const int SentencesPerTrial = 30;

    private readonly HashSet<string> _tried = [];

    public IEnumerable<Proposal> Propose(Hypothesis hypothesis)
    {
        var sentences = hypothesis.Account is { IsOfUsage: false, Glosses.Count: <= Priors.Sample and var count }
            ? count
            : 0;
        var trials = sentences == 0 ? 0 : Math.Min(2 + (sentences / SentencesPerTrial), Redrafting / sentences);
        return Enumerable.Repeat<Proposal>(Next, Math.Max(0, trials - _tried.Count));
    }

    private IEnumerable<Candidate> Next(Hypothesis best) =>
        Amendments.For(best.Account!).FirstOrDefault(each => _tried.Add(each.Description)) is { } amendment
        && GrammarInduction.Amended(best.Account!, amendment, cancellation) is { } account
            ? [new("amend", amendment.Description, account.Write(), account)]
            : [];
}
