using MinimalistGrammar.Learning.Grammar.Score;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Learning.Grammar.Revisions;

/// <summary>Adds what a pair that fails is missing: new words, each like a known one, or one new affix.</summary>
internal sealed class Add(CancellationToken cancellation) : IRevision
{
    /// <summary>After so many pairs in a row for which nothing helps, the others need more than a sign too.</summary>
    private const int Patience = 25;

    private readonly HashSet<Pair> _tried = [];
    private Lexicon? _latest;
    private int _misses;

    /// <summary>Short pairs first: they have the fewest new words, and so the surest guesses.</summary>
    public IEnumerable<Proposal> Propose(Hypothesis hypothesis)
    {
        // A stray word that is heard just once is no sign.
        var slips = new Tally<string>(hypothesis.Failures.Select(parse => parse.Slip).OfType<string>());
        var failures =
            from place in Enumerable.Range(0, hypothesis.Parses.Count)
            let parse = hypothesis.Parses[place]
            where parse.Leak is Leak.WrongPair or Leak.MistypedLetter || (parse.Slip is { } slip && slips[slip] > 1)
            where parse.Pair.Meaning!.Kind != TermKind.Constant
            orderby parse.Leak descending, parse.Pair.Utterance.Length
            select (Proposal)(
                best =>
                    best.Parses[place] is { IsDerived: false, Pair: var pair } && _tried.Add(pair)
                        ? For(pair, best)
                        : []
            );
        return hypothesis.Lexicon.Signs is [] || hypothesis.Account is { IsOfUsage: true }
            ? []
            : failures.TakeWhile(_ => _misses < Patience);
    }

    private IEnumerable<Candidate> For(Pair pair, Hypothesis best)
    {
        var lexicon = best.Lexicon;
        (_misses, _latest) = (lexicon == _latest ? _misses + 1 : 0, lexicon);
        var words = Matching.NewWords(pair, lexicon, isCautious: true, cancellation) ?? [];
        var known = lexicon.Signs.SelectMany(sign => sign.Meaning.Constants()).ToHashSet();
        return from signs in NewAffixes
                .For(pair, lexicon, cancellation)
                .Select(Sign[] (affix) => [affix])
                .Prepend(words)
            where signs is not []
            let text = $"add {string.Join(" and ", signs.Select(sign => sign.With(weight: 1)))}"
            select new Candidate("match", text, lexicon.Adding(signs), best.Account)
            {
                // A new constant needs a sign, even if its one pair is shorter spelled out.
                Advance = signs
                    .Where(sign => !known.IsSupersetOf(sign.Meaning.Constants()))
                    .Sum(sign => LexiconCode.Bits(sign, lexicon)),
            };
    }
}
