using System.Runtime.InteropServices;

namespace MinimalistGrammar.Sounds.Backwards;

/// <summary>The text that the rules must write: words with one space between them, each under a folding of its own.</summary>
internal sealed class Surface
{
    private readonly string _text;
    private readonly Folding[] _foldings;
    private Dictionary<Segment, int>? _lastOffsets;

    /// <param name="words">Already folded.</param>
    public Surface(params IReadOnlyList<(string Text, Folding Folding)> words)
    {
        var texts = words.Select(word => Segment.Comparable(word.Text)).ToArray();
        _text = string.Join(' ', texts);
        _foldings = new Folding[_text.Length + 1];
        for (int i = 0, start = 0; i < texts.Length; start += texts[i++].Length + 1)
        {
            Array.Fill(_foldings, words[i].Folding, start, texts[i].Length + 1);
        }
    }

    public int Length => _text.Length;

    /// <summary>Whether the letter stands anywhere from an offset on.</summary>
    public bool Has(Segment letter, int offset)
    {
        ref var last = ref CollectionsMarshal.GetValueRefOrAddDefault(_lastOffsets ??= [], letter, out var isKnown);
        if (!isKnown)
        {
            last = Length;
            while (last >= 0 && !_text.AsSpan(last).StartsWith(letter.Under(_foldings[last])))
            {
                last--;
            }
        }
        return last >= offset;
    }

    /// <summary>The offset after the segments, if the text has them there.</summary>
    public int? After(int offset, Segment[] written)
    {
        foreach (var segment in written)
        {
            if (!segment.IsBoundary)
            {
                var letters = segment.Under(_foldings[offset]);
                if (segment.IsAbstract || !_text.AsSpan(offset).StartsWith(letters))
                {
                    return null;
                }
                offset += letters.Length;
            }
            // Spaces in a row are one, and those at the ends none.
            else if (segment == Segment.Space && offset > 0 && offset < Length && _text[offset - 1] != ' ')
            {
                if (_text[offset++] != ' ')
                {
                    return null;
                }
            }
        }
        return offset;
    }
}
