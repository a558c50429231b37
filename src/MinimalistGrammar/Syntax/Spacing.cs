using System.Globalization;

namespace MinimalistGrammar.Syntax;

/// <summary>A script that needs no spaces may be given them, as in a corpus that was segmented. Then they tell its words.</summary>
internal static class Spacing
{
    /// <summary>With fewer runs to an utterance, spaces only part phrases.</summary>
    private const int FewestRuns = 3;

    public static bool PartsWords(IEnumerable<string> utterances)
    {
        var runs = utterances
            .Select(utterance => Array.FindAll(utterance.Split(), run => WordBoundaries.IsUnspaced(run, 0)))
            .Where(each => each is not [])
            .ToList();
        return runs is not []
            && runs.Average(each => each.Length) >= FewestRuns
            && AreWords(runs.SelectMany(each => each).Distinct());
    }

    /// <summary>Whether a good part of those in such a script have more than one character.</summary>
    public static bool AreWords(IEnumerable<string> pieces) =>
        pieces.Where(piece => WordBoundaries.IsUnspaced(piece, 0)).ToList() is var unspaced
        && 4 * unspaced.Count(piece => StringInfo.GetNextTextElementLength(piece) < piece.Length) > unspaced.Count;
}
