using MinimalistGrammar.Learning.Grammar.Score;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Learning;

/// <summary>How briefly a lexicon describes a corpus. The strategy <c>Grammar</c> looks for the fewest bits.</summary>
public sealed class LexiconScore
{
    private LexiconScore(double lexiconBits, List<Parse> parses)
    {
        (LexiconBits, CorpusBits) = (Math.Round(lexiconBits, 2), Math.Round(parses.Sum(parse => parse.Bits), 2));
        Unexplained = parses.Where(parse => !parse.IsDerived).Select(parse => parse.Pair).Frozen();
    }

    /// <summary>Those of its signs, attributes and rules.</summary>
    public double LexiconBits { get; }

    /// <summary>Those of the utterances, given their meanings and the lexicon.</summary>
    public double CorpusBits { get; }

    public double Bits => Math.Round(LexiconBits + CorpusBits, 2);

    /// <summary>The pairs that it does not derive, and that are paid for as mistakes.</summary>
    public IReadOnlyList<Pair> Unexplained { get; }

    /// <summary>Whether a row tells how a meaning was said.</summary>
    internal static bool Counts(Pair pair) => pair is { Grammatical: true, Doubtful: false, Meaning: not null };

    internal static LexiconScore Of(Lexicon lexicon, IEnumerable<Pair> corpus, CancellationToken cancellation = default)
    {
        if (lexicon.HasCues)
        {
            throw new InputException("A lexicon with cues has no score: its signs alone do not say what it reads.");
        }
        return new(LexiconCode.Bits(lexicon), corpus.Where(Counts).ToList().InParallel(Shortest, cancellation));

        Parse Shortest(Pair pair)
        {
            try
            {
                return new PairCode(lexicon, pair, cancellation).Shortest();
            }
            catch (InputException error) when (pair.Place is { } place)
            {
                throw error.At(place);
            }
        }
    }

    public override string ToString() =>
        FormattableString.Invariant(
            $"{Bits:0} bits: {LexiconBits:0} for the lexicon and {CorpusBits:0} for the corpus"
        );
}
