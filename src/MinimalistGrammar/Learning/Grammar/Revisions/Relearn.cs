using MinimalistGrammar.Learning.Grammar.Score;
using MinimalistGrammar.Learning.Grammar.Start;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Learning.Grammar.Revisions;

/// <summary>Induces the grammar again from the pairs as the leaks explain them, or else with those that fail taken at their word.</summary>
internal sealed class Relearn(CancellationToken cancellation) : IRevision
{
    private readonly HashSet<Lessons> _tried = [];

    public IEnumerable<Proposal> Propose(Hypothesis hypothesis) =>
        hypothesis.Account switch
        {
            { IsOfUsage: false } =>
            [
                best => From(best, isTrusted: leak => leak == Leak.WrongPair),
                best => From(best, isTrusted: _ => true),
                best => From(best, isTrusted: _ => false),
            ],
            // A grammar of real speech leaves its mistakes out by itself, and gains only from many more pairs.
            { Lessons.Pairs.Count: var count } when count < Priors.NearlyAll * hypothesis.Parses.Count =>
            [
                best => From(best, isTrusted: _ => true),
            ],
            _ => [],
        };

    private IEnumerable<Candidate> From(Hypothesis best, Func<Leak, bool> isTrusted)
    {
        var (before, isOfUsage) = (best.Account!.Lessons, best.Account.IsOfUsage);
        var (given, insisted) = (before.Given.Signs.ToHashSet(), before.Insisted.ToHashSet());
        var parses = best.Parses.Where(parse => !parse.IsDerived || !given.IsSupersetOf(parse.Signs)).ToList();
        // A pair that only names a constant is never derived, and is in no doubt.
        var areTrusted = best
            .Failures.Where(parse => parse.Pair.Meaning!.Kind != TermKind.Constant)
            .ToLookup(parse => isTrusted(parse.Leak));
        var (trusted, doubted) = (
            areTrusted[true].Select(parse => parse.Pair).ToHashSet(),
            areTrusted[false].ToHashSet()
        );
        Sequence<Pair> pairs =
        [
            .. from parse in parses
            let isKept = !doubted.Contains(parse)
            where isKept || parse.Leak is Leak.StrayWord or Leak.MistypedLetter
            select isKept ? parse.Pair : parse.Mended,
        ];
        var lessons = before with
        {
            Pairs = pairs,
            Insisted = isOfUsage ? [] : [.. pairs.Where(pair => insisted.Contains(pair) || trusted.Contains(pair))],
        };
        _tried.Add(before);
        if (
            _tried.Add(lessons)
            && new GrammarInduction(lessons, cancellation) is var induction
            && (isOfUsage ? induction.OfUsage() : induction.Regular()) is { } account
        )
        {
            (int Count, string What)[] changes =
            [
                (trusted.Count, "that failed taken at their word"),
                (doubted.Count(parse => parse.Leak == Leak.StrayWord), "rid of a stray word"),
                (doubted.Count(parse => parse.Leak == Leak.MistypedLetter), "rid of a mistyped letter"),
                (parses.Count - pairs.Count, "left out as wrong"),
            ];
            var told = changes.Where(change => change.Count > 0).Select(change => $", {change.Count} {change.What}");
            yield return new(
                "relearn",
                $"the grammar again from {parses.Count} pairs{string.Concat(told)}",
                account.Write(),
                account
            );
        }
    }
}
