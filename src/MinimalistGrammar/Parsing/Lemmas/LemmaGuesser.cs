using MinimalistGrammar.Compilation;
using MinimalistGrammar.Compilation.Forests;
using MinimalistGrammar.Parsing.Words;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Parsing.Lemmas;

/// <summary>Reads an utterance with an inflected new word, by parsing it with signs for all constants that the word may have.</summary>
internal static class LemmaGuesser
{
    private const int MostWords = 3;
    private const int MostReadings = 30;

    /// <summary>The best reading of each of the likeliest meanings; null if no guess gives a reading of the whole utterance.</summary>
    public static IEnumerable<Derivation>? Parse(Lexicon lexicon, string utterance, CancellationToken cancellation)
    {
        var (coinage, lemmatiser) = (Coinage.Of(lexicon), Lemmatiser.Of(lexicon));
        var vocabulary = Vocabulary.Of(Grammar.BackboneOf(lexicon, cancellation));
        var words = Tokenizer
            .Read(vocabulary, utterance, cancellation: cancellation)
            .Words.FindAll(word => word.Text.Any(char.IsLetter));
        var texts = words.ConvertAll(word => word.Text);

        // Rules and affixes can make a new word look like a known one, which is then most likely a long one.
        var numbered = texts.Select((text, index) => (Text: text, Index: index)).ToList();
        var unknown = numbered.Where(word => !words[word.Index].IsKnown).ToList();
        var doubtful = unknown is not []
            ? unknown
            :
            [
                .. numbered
                    .Where(word => vocabulary[Folding.Case].FormsOf(Folding.Case.Apply(word.Text)) is [])
                    .OrderByDescending(word => word.Text.Length)
                    .Take(MostWords),
            ];
        if (doubtful.Count is 0 or > MostWords)
        {
            return null;
        }
        var phrases = doubtful
            .Select(word => word.Text)
            .Union(
                from word in doubtful
                where lemmatiser.HasPhrases
                from first in new[] { word.Index - 1, word.Index }
                where first >= 0 && first + 1 < texts.Count
                select $"{texts[first]} {texts[first + 1]}"
            );
        var sources = (
            from phrase in phrases
            from constant in lemmatiser.ConstantsFor(phrase, texts)
            where coinage.Unknown(Term.Constant(constant)) is not []
            select (Constant: constant, Phrase: phrase)
        )
            .DistinctBy(each => each.Constant)
            .ToDictionary();
        var coined = coinage.LexiconWith([
            .. from constant in sources.Keys
            from sign in coinage.SignsFor(constant)
            select sign.With(weight: lemmatiser.Chance(constant)),
        ]);
        return ChartParser
            .ForestOf(coined, utterance, cancellation)
            ?.Distinct(MostReadings, cancellation)
            .Select(tree => new Derivation(tree))
            .DistinctBy(reading => reading.Meaning)
            .WithShares()
            .Select(reading => reading.Guessing(GuessedIn(reading), Guesser.Trust));

        IReadOnlyList<string> GuessedIn(Derivation reading) =>
            texts
                .Intersect(
                    reading
                        .Meaning.Constants()
                        .SelectMany(constant => sources.GetValueOrDefault(constant)?.Split(' ') ?? [])
                )
                .Frozen();
    }
}
