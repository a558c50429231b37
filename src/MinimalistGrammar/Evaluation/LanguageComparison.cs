using MinimalistGrammar.Compilation;
using MinimalistGrammar.Parsing;
using MinimalistGrammar.Production;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;
using MinimalistGrammar.Syntax.Comparison;

namespace MinimalistGrammar.Evaluation;

/// <summary>
/// The pairs that only one of two lexicons derives, each with a column that says which. Whether there are any is
/// undecidable, so the search has bounds, and tells where it has stopped.
/// </summary>
internal sealed class LanguageComparison(Lexicon reference, Lexicon other, CancellationToken cancellation = default)
{
    public const string SideColumn = nameof(Difference.SideIndicator);

    /// <summary>Of both lexicons together, where no length is given.</summary>
    private const int Enumerated = 10_000;

    /// <summary>A meaning counts once more for so many nodes: silent signs may give one utterance ever larger ones.</summary>
    private const int UsualMeaning = 10;

    /// <summary>From each lexicon, of the pairs that are too long for that.</summary>
    private const int Drawn = 1_000;

    private const int Readings = 100;

    private readonly Side[] _sides = [new("<=", reference, other), new("=>", other, reference)];

    private LexiconComparison BySigns => field ??= LexiconComparison.Of(reference, other, cancellation);

    /// <summary>Shortest first, by morphemes. Without a greatest length, pairs that are too long to list are sampled.</summary>
    public IEnumerable<Pair> Differences(int? maxLength, Action<string> warn)
    {
        if (!reference.HasCues && !other.HasCues && BySigns.AreEqual)
        {
            yield break;
        }
        var seen = new HashSet<Pair>();
        foreach (var (side, pair) in Candidates(maxLength, warn))
        {
            // What both lexicons give needs no second look.
            if (seen.Add(pair) && !Spells(side.Rival, pair))
            {
                yield return side.Marked(pair);
            }
        }
    }

    /// <summary>The pair, if only one derives it. Of an utterance without a meaning that both read, the readings that only one has.</summary>
    public IEnumerable<Pair> Differences(Pair pair)
    {
        var accepting = Array.FindAll(_sides, side => Derives(side.Own, pair));
        return accepting switch
        {
            [var only] => [only.Marked(pair)],
            [_, _] when pair.Meaning is null => from side in _sides
            from meaning in ChartParser
                .Parse(side.Own, pair.Utterance, cancellation)
                .Take(Readings)
                .Select(each => each.Meaning)
                .Distinct()
            where !Derives(side.Rival, pair.WithMeaning(meaning))
            select side.Marked(pair.WithMeaning(meaning)),
            _ => [],
        };
    }

    private IEnumerable<(Side, Pair)> Candidates(int? maxLength, Action<string> warn)
    {
        var count = 0;
        foreach (var (side, derivation) in ShortestFirst(maxLength))
        {
            if (maxLength is null && (count += Math.Max(1, derivation.Meaning.Size / UsualMeaning)) > Enumerated)
            {
                var sample = _sides.SelectMany(each => Sample(each.Own), (each, pair) => (Side: each, Pair: pair));
                foreach (var longer in sample.OrderBy(each => each.Pair.Utterance.Count(char.IsWhiteSpace)))
                {
                    yield return longer;
                }
                warn(
                    $"All pairs of under {derivation.Length} morphemes were compared, but of longer ones only a sample. To compare all up to a length, give -MaxLength."
                );
                yield break;
            }
            yield return (side, derivation.ToPair());
        }
    }

    /// <summary>Random pairs seldom have a rare sign, so each that the other lexicon lacks also comes in a shortest use.</summary>
    private IEnumerable<Pair> Sample(Lexicon lexicon)
    {
        var odd = BySigns.Signs.Select(difference => difference.Sign).ToHashSet();
        var grammar = Grammar.Of(lexicon, cancellation);
        var uses = grammar
            .Leaves.Where(leaf => odd.Contains(leaf.Sign))
            .Select(new ShortestUses(grammar).Of)
            .OfType<Expression>();
        return Utterances
            .Among(uses)
            .Select(derivation => derivation.ToPair())
            .Concat(Language.Draw(lexicon, seed: 1, null, cancellation).Take(Drawn));
    }

    /// <summary>The derivations of both lexicons, merged.</summary>
    private IEnumerable<(Side, Derivation)> ShortestFirst(int? maxLength)
    {
        using var left = Language.Derivations(reference, maxLength, cancellation).GetEnumerator();
        using var right = Language.Derivations(other, maxLength, cancellation).GetEnumerator();
        var (hasLeft, hasRight) = (left.MoveNext(), right.MoveNext());
        while (hasLeft || hasRight)
        {
            if (hasLeft && (!hasRight || left.Current.Length <= right.Current.Length))
            {
                yield return (_sides[0], left.Current);
                hasLeft = left.MoveNext();
            }
            else
            {
                yield return (_sides[1], right.Current);
                hasRight = right.MoveNext();
            }
        }
    }

    private bool Derives(Lexicon lexicon, Pair pair) =>
        pair.Meaning is null
            ? ChartParser.Parses(lexicon, pair.Utterance, cancellation)
            : Producer.Derive(lexicon, pair.Utterance, pair.Meaning, cancellation).Any();

    /// <summary>Whether it derives a listed pair to the letter: the parser alone would pass over capitals and punctuation.</summary>
    private bool Spells(Lexicon lexicon, Pair pair)
    {
        var (utterance, meaning) = (pair.Utterance, pair.Meaning!);
        // An open class is listed by its name, which no parser reads, so one of its members stands in.
        foreach (
            var (morpheme, placeholder, member) in new[]
            {
                (Numeral.Morpheme, Numeral.Placeholder, "7193"),
                (FreeText.Morpheme, FreeText.Placeholder, "qzx"),
            }
        )
        {
            if (utterance.Contains(morpheme, StringComparison.Ordinal))
            {
                (utterance, meaning) = (
                    utterance.Replace(morpheme, member),
                    meaning.Replace(placeholder, Term.Constant(member))
                );
            }
        }
        return Producer
            .Derive(lexicon, utterance, meaning, cancellation)
            .Take(Readings)
            .Any(each => each.Utterance == utterance);
    }

    private sealed record Side(string Indicator, Lexicon Own, Lexicon Rival)
    {
        public Pair Marked(Pair pair) =>
            pair.With(
                pair.Meaning,
                [
                    .. pair.Further.Where(cell => !cell.Column.Equals(SideColumn, StringComparison.OrdinalIgnoreCase)),
                    new(SideColumn, Indicator),
                ]
            );
    }
}
