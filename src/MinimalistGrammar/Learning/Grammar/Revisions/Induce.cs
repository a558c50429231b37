using MinimalistGrammar.Learning.Grammar.Start;

namespace MinimalistGrammar.Learning.Grammar.Revisions;

/// <summary>A first grammar for the pairs that fail, beside the lexicon so far.</summary>
/// <param name="marks">Punctuation that is known to belong to the language.</param>
internal sealed class Induce(Func<List<string>> marks, CancellationToken cancellation) : IRevision
{
    private bool _isTried;

    public IEnumerable<Proposal> Propose(Hypothesis hypothesis)
    {
        // One sentence has nothing to be compared with.
        if (_isTried || hypothesis.Failures.Count() < 2)
        {
            yield break;
        }
        _isTried = true;
        var lessons = new Lessons(hypothesis.Lexicon, [.. hypothesis.Failures.Select(parse => parse.Pair)])
        {
            Marks = [.. marks()],
        };
        var induction = new GrammarInduction(lessons, cancellation);
        // Much real speech has no regular grammar, and it takes long to find that out.
        yield return _ =>
            Of(induction.IsRealSpeech && lessons.Pairs.Count > Priors.Sample ? null : induction.Regular());
        yield return best =>
            Of(
                best.Account is null
                || induction.IsRealSpeech
                || best.Failures.Count() > Priors.Some * (best.Parses.Count + Priors.SparePairs)
                    ? induction.OfUsage()
                    : null
            );
    }

    private static Candidate[] Of(Account? account) =>
        account is null
            ? []
            :
            [
                new(
                    "induce",
                    account.IsOfUsage ? "a grammar without attributes" : "a grammar",
                    account.Write(),
                    account
                ),
            ];
}
