using MinimalistGrammar.Learning.Grammar.Morphology.Analyses;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Learning.Grammar.Morphology.Start;

/// <summary>Where a stem is in a text, by local alignment (Smith and Waterman 1981).</summary>
/// <param name="Pairs">Each letter of the stem that the text has, with its place there.</param>
internal sealed record StemMatch(string Stem, string Text, (int InStem, int InText)[] Pairs, double Score)
{
    /// <summary>A gap is worth crossing for one more letter if it is short.</summary>
    private const double Gap = 0.33;

    private const int LongestGap = 4;

    /// <param name="oddness">For each place in the text, what it costs to start the stem there.</param>
    public static StemMatch Of(string stem, string text, Func<int, double> oddness)
    {
        var chains = new List<Link>();
        for (var i = 0; i < stem.Length; i++)
        {
            for (var j = text.IndexOf(stem[i]); j >= 0; j = text.IndexOf(stem[i], j + 1))
            {
                var best = new Link(i, j, 1 - oddness(j) - (i > 0 ? 2 * Gap : 0), null);
                for (var k = chains.Count - 1; k >= 0 && i - chains[k].InStem - 1 <= LongestGap; k--)
                {
                    var (lost, added) = (i - chains[k].InStem - 1, j - chains[k].InText - 1);
                    if (lost >= 0 && added is >= 0 and <= LongestGap && !text.AsSpan(j - added, added).Contains(' '))
                    {
                        var score = chains[k].Score + 1 - (lost + added == 0 ? 0 : Gap * (1.2 + Math.Max(lost, added)));
                        best = score > best.Score ? new(i, j, score, chains[k]) : best;
                    }
                }
                chains.Add(best);
            }
        }
        var (pairs, last) = (new Stack<(int, int)>(), chains.MaxBy(link => link.Score));
        for (var link = last; link is not null; link = link.Before)
        {
            pairs.Push((link.InStem, link.InText));
        }
        return new(stem, text, [.. pairs], last?.Score ?? 0);
    }

    public int Start => Pairs[0].InText;

    public int End => Pairs[^1].InText + 1;

    /// <summary>Whether the text has a stretch of the stem unchanged.</summary>
    public bool Keeps(int start, int length) =>
        Array.FindIndex(Pairs, pair => pair.InStem == start) is >= 0 and var first
        && first + length <= Pairs.Length
        && Pairs[first + length - 1] == (start + length - 1, Pairs[first].InText + length - 1);

    /// <summary>What makes the stem into what the text has, from left to right.</summary>
    public IEnumerable<Mutation> Mutations(Vowels vowels)
    {
        if (Pairs[0].InStem > 0)
        {
            yield return new Mutation.Apheresis(Pairs[0].InStem);
        }

        // Vowels change as a whole: ei to ie, and e to ie.
        var anchors = Pairs
            .Where(
                (pair, index) =>
                    index == 0 || index == Pairs.Length - 1 || !vowels.Has(Stem[pair.InStem]) || !TouchesVowel(index)
            )
            .ToList();
        foreach (var (one, next) in anchors.Zip(anchors.Skip(1)))
        {
            var (old, @new) = (Stem[(one.InStem + 1)..next.InStem], Text[(one.InText + 1)..next.InText]);
            if (old != @new)
            {
                var isLast = old is not "" && Stem.LastIndexOf(old, StringComparison.Ordinal) == one.InStem + 1;
                yield return new Mutation.Replacement(old, @new, isLast ? null : Stem.Length - next.InStem);
            }
        }
        if (Pairs[^1].InStem < Stem.Length - 1)
        {
            yield return new Mutation.Apocope(Stem.Length - 1 - Pairs[^1].InStem);
        }

        bool TouchesVowel(int index) =>
            IsVocalic(Pairs[index - 1], Pairs[index]) || IsVocalic(Pairs[index], Pairs[index + 1]);

        bool IsVocalic((int InStem, int InText) one, (int InStem, int InText) next) =>
            Stem[(one.InStem + 1)..next.InStem] + Text[(one.InText + 1)..next.InText] is [_, ..] gap
            && gap.All(vowels.Has);
    }

    private sealed record Link(int InStem, int InText, double Score, Link? Before);
}
