using MinimalistGrammar.Learning.Grammar.Score;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Learning.Grammar.Revisions;

/// <summary>
/// Drops a rare sign whose pairs the others, or a leak, explain more cheaply. A constant keeps its commonest sign, and one
/// that no pair uses stays too: it is there for what was not heard.
/// </summary>
internal sealed class Drop(Lexicon given) : IRevision
{
    private readonly HashSet<Sign> _tried = [.. given.Signs];

    public IEnumerable<Proposal> Propose(Hypothesis hypothesis)
    {
        var uses = new Tally<Sign>(
            hypothesis.Parses.Where(parse => parse.Leak != Leak.WrongMeaning).SelectMany(parse => parse.Signs)
        );
        var needed = uses
            .Keys.SelectMany(sign => sign.Meaning.Constants().Select(constant => (constant, sign)))
            .GroupBy(each => each.constant, each => each.sign)
            .Select(signs => signs.MaxBy(sign => uses[sign]))
            .ToHashSet();
        return from sign in hypothesis.Account is { IsOfUsage: true } ? [] : uses.Keys
            where uses[sign] < Priors.Recurrence && uses[sign] < hypothesis.Parses.Count * Math.Pow(2, -Priors.Leak)
            where !needed.Contains(sign) && _tried.Add(sign)
            select (Proposal)(
                best =>
                    [
                        new(
                            "drop",
                            $"do without {sign.With(weight: 1)}",
                            best.Lexicon.WithSigns(best.Lexicon.Signs.Except([sign])),
                            best.Account
                        ),
                    ]
            );
    }
}
