using System.Text;

namespace MinimalistGrammar.Syntax.Glosses;

/// <summary>A written word, its line of morphemes and its gloss. The last two have the same joints.</summary>
/// <param name="Morphs">None for a word that was heard but that no sign spells.</param>
internal sealed record GlossedWord(string Text, string Morphemes, string Gloss, IReadOnlyList<Morph> Morphs)
{
    public const string Unknown = "_";

    /// <param name="pieces">The word, cut at those joints that are known to have outlasted the rules.</param>
    public static GlossedWord Of(string[] pieces, Morph[] morphs)
    {
        var (letters, gloss) = (new StringBuilder(), new StringBuilder());
        Segment? last = null;
        var beads = Beads.Align(Array.ConvertAll(morphs, morph => morph.Letters), pieces);
        foreach (var segment in beads.SelectMany(bead => Cut(string.Concat(pieces[bead.To]), morphs[bead.From])))
        {
            if (last is not null)
            {
                var joint = Morpheme.IsSuffix(segment.Morphs[0].Form) ? segment.Morphs[0].Joint : last.Morphs[^1].Joint;
                letters.Append(joint);
                gloss.Append(joint);
            }
            letters.Append(segment.Letters);
            gloss.Append(segment.Gloss);
            last = segment;
        }
        return new(string.Concat(pieces), $"{letters}", $"{gloss}", morphs);
    }

    /// <summary>Takes off, from either end, each morpheme that can still be seen there. Those that are left are fused.</summary>
    private static List<Segment> Cut(string text, Morph[] morphs)
    {
        var (front, back) = (new List<Segment>(), new Stack<Segment>());
        var (first, last) = (0, morphs.Length - 1);
        for (
            ;
            first < last
                && IsPart(morphs[first], morphs[first + 1])
                && text.StartsWith(morphs[first].Letters, StringComparison.Ordinal);
            first++
        )
        {
            front.Add(Fused(morphs[first].Letters, morphs[first]));
            text = text[morphs[first].Letters.Length..];
        }
        for (
            ;
            first < last
                && IsPart(morphs[last], morphs[last])
                && text.EndsWith(morphs[last].Letters, StringComparison.Ordinal);
            last--
        )
        {
            back.Push(Fused(morphs[last].Letters, morphs[last]));
            text = text[..^morphs[last].Letters.Length];
        }
        return [.. front, Core(text, morphs[first..(last + 1)]), .. back];

        // A contraction of two words has no joint.
        bool IsPart(Morph morph, Morph afterJoint) => !afterJoint.StartsWord && morph.Letters.Length < text.Length;
    }

    /// <summary>An affix whose letters stand within the others is an infix, as in <c>b&lt;um&gt;ili</c> (Leipzig rule 9).</summary>
    private static Segment Core(string text, Morph[] morphs)
    {
        if (morphs is [var prefix, _, ..] && Morpheme.IsPrefix(prefix.Form) && Infixed(prefix) is { } left)
        {
            return new(left, $"<{prefix.Gloss}>{Fused(text, morphs[1..]).Gloss}", morphs);
        }
        return morphs is [.., _, var suffix] && Morpheme.IsSuffix(suffix.Form) && Infixed(suffix) is { } right
            ? new(right, $"{Fused(text, morphs[..^1]).Gloss}<{suffix.Gloss}>", morphs)
            : Fused(text, morphs);

        // If letters were lost, as in an irregular form, it is chance that the affix's are among the rest.
        string? Infixed(Morph affix) =>
            text.Length >= morphs.Sum(morph => morph.Letters.Length)
            && text.IndexOf(affix.Letters, 1, StringComparison.Ordinal) is > 0 and var at
            && at + affix.Letters.Length < text.Length
                ? text.Insert(at + affix.Letters.Length, ">").Insert(at, "<")
                : null;
    }

    /// <summary>One form with several glosses, which dots join (Leipzig rule 4).</summary>
    private static Segment Fused(string text, params Morph[] morphs) =>
        new(text, string.Join('.', morphs.Select(morph => morph.Gloss)), morphs);

    private sealed record Segment(string Letters, string Gloss, Morph[] Morphs);
}
