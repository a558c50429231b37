using MinimalistGrammar.Learning.Grammar.Meanings;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Learning.Grammar.Morphemes;

/// <summary>
/// Parts contractions. What holds an apostrophe and leans on several words is a word itself, and belongs to no paradigm of
/// its host: <c>that -'s</c>, <c>do -n't</c>, <c>l'- homme</c>.
/// </summary>
internal static class Clitics
{
    public static bool IsClitic(string morpheme) => Morpheme.Letters(morpheme) != morpheme && Apostrophe(morpheme) >= 0;

    public static List<Sentence> Parted(List<Sentence> sentences)
    {
        var heard = new Tally<string>(sentences.SelectMany(sentence => sentence.Words));
        var cuts = heard
            .Keys.SelectMany(word => Cuts(word).Select(cut => (word, cut)))
            .ToLookup(each => each.word, each => each.cut);
        var hosts = new Tally<string>(
            cuts.SelectMany(each => each).Where(cut => heard[cut.Host] > 0).Select(cut => cut.Clitic)
        );

        // Where few such words are made of others, the apostrophe is a letter.
        return cuts.Share(each => each.Any(cut => hosts[cut.Clitic] > 1)) > Priors.Most
            ? sentences.ConvertAll(sentence => sentence with { Words = [.. sentence.Words.SelectMany(Parts)] })
            : sentences;

        string[] Parts(string word) =>
            cuts[word]
                .Where(cut => hosts[cut.Clitic] > 0)
                .OrderByDescending(cut => (heard[cut.Host], hosts[cut.Clitic]))
                .Select(cut =>
                    Morpheme.IsSuffix(cut.Clitic) ? [cut.Host, cut.Clitic] : (string[])[cut.Clitic, cut.Host]
                )
                .FirstOrDefault([word]);
    }

    /// <summary>At the apostrophe, or one letter before it.</summary>
    private static IEnumerable<(string Host, string Clitic)> Cuts(string word) =>
        Apostrophe(word) is > 0 and var at && at < word.Length - 1 && !word.Contains('-') && !word.Contains(' ')
            ?
            [
                (word[..at], $"-{word[at..]}"),
                (word[(at + 1)..], $"{word[..(at + 1)]}-"),
                .. at > 1 ? [(word[..(at - 1)], $"-{word[(at - 1)..]}")] : Array.Empty<(string, string)>(),
            ]
            : [];

    private static int Apostrophe(string word) => word.AsSpan().IndexOfAny('\'', '’');
}
