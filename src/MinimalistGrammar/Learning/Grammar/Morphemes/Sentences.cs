using MinimalistGrammar.Learning.Grammar.Meanings;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Learning.Grammar.Morphemes;

/// <summary>Cuts pairs into words.</summary>
internal static class Sentences
{
    /// <summary>Longer ones would take long to analyse, and hold nothing that shorter ones do not.</summary>
    private const int MostWords = 40;

    private const int LargestMeaning = 400;

    /// <param name="given">Whose spellings are settled already.</param>
    /// <param name="marks">Punctuation that is known to belong to the language.</param>
    public static List<Sentence> Of(IReadOnlyList<Pair> pairs, Lexicon given, params IEnumerable<string> marks)
    {
        var orthography = Orthography.WithTellingMarks(
            pairs,
            [.. given.Signs.SelectMany(sign => sign.Morphemes), .. marks, .. Punctuation.Meaningful(pairs)],
            given.Settings.Writing
        );
        return WithFixedExpressions(
            Clitics
                .Parted(
                    GivenCuts.Parted([
                        .. pairs
                            .Where(pair => pair.Meaning is { Size: <= LargestMeaning, IsEmpty: false })
                            .Select(pair => WithOpenNumbers(pair, orthography.Words(GivenCuts.Shown(pair))))
                            .Where(sentence => sentence.Words.Length > 0),
                    ])
                )
                .FindAll(sentence => sentence.Words.Length <= MostWords)
        );
    }

    /// <summary>Two words that are never heard apart, and go with just one constant, are one, as in a name.</summary>
    private static List<Sentence> WithFixedExpressions(List<Sentence> sentences)
    {
        var words = new Tally<string>(sentences.SelectMany(sentence => sentence.Words));
        var constants = new Tally<string>(sentences.SelectMany(sentence => sentence.Meaning.Constants()));
        var expressions = sentences
            .SelectMany(sentence =>
                sentence.Words.Zip(sentence.Words.Skip(1), (first, second) =>
                    (Words: (first, second), sentence.Meaning)
                )
            )
            .Where(use =>
                words[use.Words.first] == words[use.Words.second]
                && use.Words is (not Numeral.Morpheme, not Numeral.Morpheme)
            )
            .GroupBy(use => use.Words, use => use.Meaning.Constants())
            .Where(uses => uses.Count() > 2 && uses.Count() == words[uses.Key.first])
            .Where(uses =>
                uses.Aggregate((common, next) => [.. common.Intersect(next)])
                    .Count(constant => constants[constant] * Priors.Most < uses.Count()) == 1
            )
            .Select(uses => uses.Key)
            .ToHashSet();
        return expressions.Count == 0
            ? sentences
            : sentences.ConvertAll(sentence => sentence with { Words = Joined(sentence.Words) });

        string[] Joined(string[] words)
        {
            List<string> joined = [words[0]];
            foreach (var (before, word) in words.Zip(words.Skip(1)))
            {
                joined = expressions.Contains((before, word))
                    ? [.. joined[..^1], $"{joined[^1]} {word}"]
                    : [.. joined, word];
            }
            return [.. joined];
        }
    }

    private static Sentence WithOpenNumbers(Pair pair, string[] words)
    {
        var (meaning, constants) = (pair.Meaning!, pair.Meaning!.Constants().ToHashSet());
        for (var i = 0; i < words.Length && (words.Length == 1 || meaning.Kind != TermKind.Constant); i++)
        {
            if (Numeral.Is(words[i]) && Numeral.Number(words[i]) is var number && constants.Contains(number))
            {
                (words[i], meaning) = (Numeral.Morpheme, meaning.Replace(Term.Constant(number), Numeral.Placeholder));
            }
        }
        return new(pair, words, meaning);
    }
}
