using MinimalistGrammar.Parsing;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Learning;

/// <summary>Exponents that say a text as it was typed, though it has words that look like affixes or open classes.</summary>
internal static class Verbatim
{
    /// <summary>Such a word is cut in two: <c>-l</c> is a hyphen with the suffix <c>-l</c>.</summary>
    public static string Exponent(string text) =>
        string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Select(Word));

    /// <summary>A pair with an open class stands for all its members. If one of these is starred, it stands only for itself.</summary>
    public static List<Pair> WhereRefuted(List<Pair> corpus, Writing writing, CancellationToken cancellation)
    {
        var starred = corpus.FindAll(pair => !pair.Grammatical);
        return corpus.ConvertAll(pair =>
            pair.Grammatical && pair.Utterance.Split() is var words && words.Count(IsOpen) == 1 && IsRefuted(pair)
                ? new(string.Join(' ', words.Select(word => IsOpen(word) ? Word(word) : word)), pair.Meaning)
                : pair
        );

        bool IsRefuted(Pair pair)
        {
            var template = new Lexicon(
                [new(pair.Utterance, FeatureList.Parse(Lexicon.Empty.Start), pair.Meaning)],
                Lexicon.Empty.Settings with
                {
                    Writing = writing,
                }
            );
            return starred.Exists(other =>
                ChartParser
                    .Parse(template, other.Utterance, cancellation)
                    .Any(reading => other.Meaning?.Equals(reading.Meaning) != false)
            );
        }
    }

    private static bool IsOpen(string word) => word is Numeral.Morpheme or FreeText.Morpheme;

    private static string Word(string word) =>
        IsOpen(word)
            ? $"{word[0]} -{word[1..]}"
            : $"{(Morpheme.IsSuffix(word) ? "- " : "")}{word}{(Morpheme.IsPrefix(word) ? " -" : "")}";
}
