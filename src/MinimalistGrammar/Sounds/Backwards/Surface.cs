namespace MinimalistGrammar.Sounds.Backwards;

/// <summary>The text that the rules must write: words with one space between them, each under a folding of its own.</summary>
internal sealed class Surface
{
    public const int Mismatch = -1;

    private readonly string _text;
    private readonly Folding[] _foldings;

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

    /// <summary>The offset after the segments, if the text has them there.</summary>
    public int After(int offset, Segment[] written)
    {
        foreach (var segment in written)
        {
            if (!segment.IsBoundary)
            {
                var letters = segment.Under(_foldings[offset]);
                if (segment.IsAbstract || !_text.AsSpan(offset).StartsWith(letters))
                {
                    return Mismatch;
                }
                offset += letters.Length;
            }
            // Spaces in a row are one, and those at the ends none.
            else if (segment == Segment.Space && offset > 0 && offset < Length && _text[offset - 1] != ' ')
            {
                if (_text[offset++] != ' ')
                {
                    return Mismatch;
                }
            }
        }
        return offset;
    }
}
