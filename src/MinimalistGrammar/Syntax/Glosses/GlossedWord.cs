using System.Text;
using static System.StringComparison;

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
        Stretch? last = null;
        // A joint that a rule has added is none between morphemes.
        var beads =
            pieces.Length == morphs.Length ? Beads.OneToOne(morphs.Length)
            : pieces.Length > morphs.Length ? [(.., ..)]
            : Beads.Align(Array.ConvertAll(morphs, morph => morph.Letters), pieces);
        foreach (var stretch in beads.SelectMany(bead => Cut(string.Concat(pieces[bead.To]), morphs[bead.From])))
        {
            if (last is not null)
            {
                var joint = Morpheme.IsSuffix(stretch.Morphs[0].Form) ? stretch.Morphs[0].Joint : last.Morphs[^1].Joint;
                letters.Append(joint);
                gloss.Append(joint);
            }
            letters.Append(stretch.Letters);
            gloss.Append(stretch.Gloss);
            last = stretch;
        }
        return new(Spelling.Composed(string.Concat(pieces)), $"{letters}", $"{gloss}", morphs);
    }

    /// <summary>Takes off, from either end, each morpheme that can still be seen there. Those that are left are fused.</summary>
    private static List<Stretch> Cut(string text, Morph[] morphs)
    {
        var (front, back) = (new List<Stretch>(), new Stack<Stretch>());
        var (first, last) = (0, morphs.Length - 1);
        while (first < last && MayPart(morphs[first], first + 1) && text.StartsWith(morphs[first].Letters, Ordinal))
        {
            front.Add(Fused(morphs[first].Letters, morphs[first]));
            text = text[morphs[first++].Letters.Length..];
        }
        while (first < last && MayPart(morphs[last], last) && text.EndsWith(morphs[last].Letters, Ordinal))
        {
            back.Push(Fused(morphs[last].Letters, morphs[last]));
            text = text[..^morphs[last--].Letters.Length];
        }
        return [.. front, Core(text, morphs[first..(last + 1)]), .. back];

        // Some letters must be left, and a contraction of two words has no joint.
        bool MayPart(Morph morph, int joint) => !morphs[joint].StartsWord && morph.Letters.Length < text.Length;
    }

    /// <summary>An affix whose letters stand within the others is an infix, as in <c>b&lt;um&gt;ili</c> (Leipzig rule 9).</summary>
    private static Stretch Core(string text, Morph[] morphs)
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
            && text.IndexOf(affix.Letters, 1, Ordinal) is > 0 and var at
            && at + affix.Letters.Length < text.Length
                ? text.Insert(at + affix.Letters.Length, ">").Insert(at, "<")
                : null;
    }

    /// <summary>One form with several glosses, which dots join (Leipzig rule 4).</summary>
    private static Stretch Fused(string text, params Morph[] morphs) =>
        new(text, string.Join('.', morphs.Select(morph => morph.Gloss)), morphs);

    private sealed record Stretch(string Letters, string Gloss, Morph[] Morphs);
}
