using MinimalistGrammar.Compilation.Forests;
using MinimalistGrammar.Parsing;
using MinimalistGrammar.Production;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Learning.Grammar.Score;

/// <summary>
/// The bits of an utterance given its meaning: −log₂ of its share in the weight of all ways to say that meaning. Where it
/// has no share, the cheapest leak takes its place.
/// </summary>
internal sealed class PairCode(Lexicon lexicon, Pair pair, CancellationToken cancellation)
{
    /// <summary>A mistyped word is looked for in so many ways to say the meaning.</summary>
    private const int Wordings = 10;

    private readonly string[] _words = pair.Utterance.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    /// <exception cref="LimitException">The pair is too much work.</exception>
    public Parse Shortest()
    {
        var readings = ChartParser.ForestOf(lexicon, pair.Utterance, cancellation);
        var wordings = Work.OrNull(() => Producer.ForestOf(lexicon, pair.Meaning!, cancellation));
        return Among(wordings, readings, pair, Leak.None, 0)
            ?? Slips(wordings)
                .Append(WithWrongMeaning(readings))
                .OfType<Parse>()
                .Append(Parse.SpelledOut(pair))
                .MinBy(parse => parse.Bits)!;
    }

    /// <summary>
    /// For a grammar of real speech, which has too many ways to say a meaning to sum them. Its weights are probabilities, so
    /// the best derivation's is an upper bound: it pays for the meaning too.
    /// </summary>
    public Parse AtMost() =>
        pair.DerivationsIn(lexicon, cancellation).FirstOrDefault()?.Signs is { } signs
            ? new(
                pair,
                Leak.None,
                pair,
                signs.Sum(sign => -Math.Log2(sign.Weight)),
                signs.Select(sign => sign.Entry).ToHashSet()
            )
            : Parse.SpelledOut(pair);

    private IEnumerable<Parse?> Slips(Forest? wordings)
    {
        if (wordings is null)
        {
            yield break;
        }
        var expected = Utterances
            .Among(wordings.Trees(cancellation).Take(Wordings))
            .SelectMany(wording => wording.Utterance.Split(' '))
            .Distinct()
            .ToList();
        foreach (var (place, word) in _words.Select((word, place) => (place, word)))
        {
            yield return Mended(place, [], Leak.StrayWord, Math.Log2(_words.Length) + LexiconCode.OfText(word));
            foreach (var meant in expected.Where(meant => Spelling.Distance(meant, word) == 1))
            {
                yield return Mended(
                    place,
                    [meant],
                    Leak.MistypedLetter,
                    Math.Log2(pair.Utterance.Length) + Priors.Letter
                );
            }
        }

        Parse? Mended(int place, string[] by, Leak leak, double bits)
        {
            var mended = new Pair(
                string.Join(' ', [.. _words[..place], .. by, .. _words[(place + 1)..]]),
                pair.Meaning
            );
            var readings = ChartParser.ForestOf(lexicon, mended.Utterance, cancellation);
            return Among(wordings, readings, mended, leak, Priors.Leak + bits) is { } parse
                ? parse with
                {
                    Slip = _words[place],
                }
                : null;
        }
    }

    /// <summary>Null unless one of the readings has the meaning. If the wordings are too many to find, it costs as if spelled out.</summary>
    private Parse? Among(Forest? wordings, Forest? readings, Pair mended, Leak leak, double bits) =>
        readings is null || Producer.Meaning(readings, pair.Meaning!, cancellation) is not { } both ? null
        : wordings is null ? Parse.SpelledOut(pair) with { Leak = leak, Signs = SignsOf(both) }
        : new(pair, leak, mended, bits + Shares.Bits(both, wordings, lexicon, cancellation), SignsOf(both));

    /// <summary>The meaning is no help then, and each morpheme has to be named.</summary>
    private Parse? WithWrongMeaning(Forest? readings) =>
        readings?.Trees(cancellation).First() is { } tree
            ? new(pair, Leak.WrongMeaning, pair, Priors.Leak + (Priors.Symbol * (tree.Length + 1)), SignsOf(readings))
            : null;

    private static HashSet<Sign> SignsOf(Forest forest) =>
        [.. forest.Edges.Where(edge => edge.IsLeaf).Select(edge => forest.Leaves[edge.First].Sign.Entry)];
}
