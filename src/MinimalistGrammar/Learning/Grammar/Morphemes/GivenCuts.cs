using MinimalistGrammar.Learning.Grammar.Meanings;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Learning.Grammar.Morphemes;

/// <summary>Keeps the cuts that a user made with hyphens, as in <c>uyu-du</c>. The rarest piece of a word is taken for its stem.</summary>
internal static class GivenCuts
{
    /// <summary>Unless many words have hyphens, and share their pieces, a hyphen is a letter.</summary>
    public static List<Sentence> Parted(List<Sentence> sentences)
    {
        var words = sentences.SelectMany(sentence => sentence.Words).Distinct().ToDictionary(word => word, Pieces);
        var heard = new Tally<string>(words.Values.SelectMany(pieces => pieces));
        return words.Values.Share(pieces => pieces.Length > 1 && pieces.Any(piece => heard[piece] > 1)) > Priors.Some
            ? sentences.ConvertAll(sentence =>
                sentence with
                {
                    Words = [.. sentence.Words.SelectMany(word => Morphemes(words[word]))],
                }
            )
            : sentences;

        IEnumerable<string> Morphemes(string[] pieces)
        {
            var stem = Array.IndexOf(pieces, pieces.MinBy(piece => (heard[piece], -piece.Length)));
            return pieces.Select(
                (piece, i) =>
                    i < stem ? $"{piece}-"
                    : i > stem ? $"-{piece}"
                    : piece
            );
        }
    }

    /// <summary>The pair with its line of morphemes for an utterance, if that only adds cuts.</summary>
    public static Pair Shown(Pair pair) =>
        pair.Morphemes is { } line && Wording.Of(line.Replace("-", "")) == Wording.Of(pair.Utterance)
            ? new(line, pair.Meaning)
            : pair;

    private static string[] Pieces(string word) =>
        word.Split('-') is var pieces && pieces.All(piece => piece is [var first, ..] && char.IsLetter(first))
            ? pieces
            : [word];
}
