using System.Runtime.CompilerServices;
using MinimalistGrammar.Sounds;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Parsing.Lemmas;

/// <summary>
/// Proposes constants for a new word: it takes affixes off, undoes stem changes, and adds the affixes of citation forms.
/// It is generous, since the parse will tell which of them the rules write so.
/// </summary>
internal sealed class Lemmatiser
{
    /// <summary>So many of the likeliest guesses go on from each step.</summary>
    private const int Beam = 40;

    private const int LongestWord = 60;
    private const double MostBits = 500;
    private const double AffixBits = 4;
    private const double AbstractLetterBits = 2;
    private const double StrayLetterBits = 9;

    /// <summary>A few hundred stems make every new one look stranger than it is.</summary>
    private const double SpellingShare = 0.7;

    private static readonly ConditionalWeakTable<Lexicon, Lemmatiser> Known = [];

    private readonly List<Segment[]> _prefixes;
    private readonly List<Segment[]> _suffixes;
    private readonly List<(StemChange Change, double Bits)> _changes;
    private readonly List<string> _particles;
    private readonly List<string> _endings;
    private readonly LetterModel _stems;
    private readonly LetterModel _constants;
    private readonly Vowels _vowels;
    private readonly (LetterModel InRow, LetterModel Alone) _tier;
    private readonly bool _hasCapitals;

    private Lemmatiser(Lexicon lexicon)
    {
        var words = Coinage.Of(lexicon).Words.ToList();
        var citations = words.ConvertAll(word => word.Citation);
        var morphemes = lexicon.Signs.SelectMany(sign => sign.Morphemes).Distinct().ToList();
        (_prefixes, _suffixes) = (Affixes(Morpheme.IsPrefix), Affixes(Morpheme.IsSuffix));
        _changes =
        [
            .. StemChange
                .In(lexicon, words.Select(word => word.Sign))
                .GroupBy(change => change)
                .Select(each => (each.Key, Math.Log2((double)words.Count / each.Count()))),
        ];
        _particles = [.. citations.Select(citation => citation.Before).Distinct()];
        _endings = [.. citations.Select(citation => citation.After).Distinct()];
        _stems = new(citations.Select(citation => citation.Stem));
        _constants = new(citations.Select(citation => citation.Before + citation.Stem + citation.After));
        _vowels = new(morphemes);
        var tiers = words.ConvertAll(word => _vowels.In(word.Constant));
        _tier = (new(tiers, order: 1), new(tiers, order: 0));
        _hasCapitals = citations.Exists(citation => citation.Stem.Any(char.IsUpper));
        HasPhrases = words.Exists(word => word.Sign.Morphemes.Length > 1);

        List<Segment[]> Affixes(Func<string, bool> isAffix) =>
            [
                .. morphemes
                    .Where(isAffix)
                    .Select(affix => lexicon.Settings.Writing.LettersOf(Morpheme.Letters(affix)).ToArray()),
            ];
    }

    /// <summary>Whether a stem may have several words.</summary>
    public bool HasPhrases { get; }

    public static Lemmatiser Of(Lexicon lexicon) => Known.GetValue(lexicon, key => new(key));

    /// <summary>The chance that a new constant is spelled so.</summary>
    public double Chance(string constant) => Math.Pow(2, -Math.Clamp(BitsOf(constant), 0, MostBits));

    /// <param name="phrase">The words of the stem, of which the last is inflected.</param>
    /// <param name="utterance">Its words, any of which may be a stranded particle.</param>
    public IEnumerable<string> ConstantsFor(string phrase, List<string> utterance)
    {
        phrase = _hasCapitals ? phrase : phrase.ToLowerInvariant();
        if (phrase.Length > LongestWord)
        {
            return [];
        }
        var first = phrase.LastIndexOf(' ') + 1;
        var (lead, word) = (phrase[..first], phrase[first..]);
        var stems = Likeliest(
            from start in Enumerable.Range(0, word.Length)
            let before = Tiling(word[..start], _prefixes)
            from length in Enumerable.Range(1, word.Length - start)
            select (word.Substring(start, length), before + Tiling(word[(start + length)..], _suffixes)),
            _stems.Bits
        );
        stems = WithChanges(WithChanges(stems));
        var constants =
            from particle in _particles
            where utterance.Exists(each => each.StartsWith(particle, StringComparison.OrdinalIgnoreCase))
            from each in Likeliest(
                    from stem in stems
                    from ending in _endings
                    select (stem.Text + ending, stem.Bits),
                    BitsOf
                )
                .Take(particle is "" ? Beam : Beam / 2)
            select particle + lead + each.Text;
        return constants.Distinct();
    }

    /// <summary>By the bits that it took to get each text, and those of its spelling.</summary>
    private static List<(string Text, double Bits)> Likeliest(
        IEnumerable<(string Text, double Bits)> guesses,
        Func<string, double> spelling
    ) =>
        [
            .. guesses
                .GroupBy(guess => guess.Text, (text, same) => (Text: text, Bits: same.Min(guess => guess.Bits)))
                .OrderBy(guess => guess.Bits + (SpellingShare * spelling(guess.Text)))
                .Take(Beam),
        ];

    /// <summary>The bits of the cheapest row of affixes that looks like the text. An abstract letter may be any one, or none.</summary>
    private static double Tiling(string text, List<Segment[]> affixes)
    {
        var bits = Enumerable.Range(0, text.Length + 1).Select(length => length * StrayLetterBits).ToArray();
        for (var start = 0; start < text.Length; start++)
        {
            bits[start + 1] = Math.Min(bits[start + 1], bits[start] + StrayLetterBits);
            affixes.ForEach(affix => Match(affix, start, bits[start] + AffixBits));
        }
        return bits[^1];

        void Match(Segment[] affix, int start, double cost)
        {
            var ends = 1UL << start;
            foreach (var letter in affix)
            {
                var next = letter.IsAbstract ? ends | (ends << 1) : 0;
                for (var at = start; at < text.Length && ends >> at != 0 && !letter.IsAbstract; at++)
                {
                    next |=
                        (ends >> at & 1) == 1 && text.AsSpan(at).StartsWith(letter.Text)
                            ? 1UL << (at + letter.Text.Length)
                            : 0;
                }
                ends = next;
            }
            var concrete = affix.Count(letter => !letter.IsAbstract);
            for (var end = start + 1; end <= text.Length && ends >> end != 0; end++)
            {
                bits[end] =
                    (ends >> end & 1) == 1
                        ? Math.Min(bits[end], cost + (AbstractLetterBits * (end - start - concrete)))
                        : bits[end];
            }
        }
    }

    /// <summary>Vowels may harmonise over more letters than the model of all letters sees.</summary>
    private double BitsOf(string constant)
    {
        var vowels = _vowels.In(constant);
        return _constants.Bits(constant) + _tier.InRow.Bits(vowels) - _tier.Alone.Bits(vowels);
    }

    private List<(string Text, double Bits)> WithChanges(List<(string Text, double Bits)> stems) =>
        Likeliest(
            stems.Concat(
                from stem in stems
                from each in _changes
                let undone = each.Change.Undo(stem.Text)
                where undone is not null
                select (undone, stem.Bits + each.Bits)
            ),
            _stems.Bits
        );
}
