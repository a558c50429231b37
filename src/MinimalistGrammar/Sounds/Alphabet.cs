using System.Collections.Concurrent;
using System.Globalization;
using System.Text;

namespace MinimalistGrammar.Sounds;

/// <summary>Cuts text into segments, and has one object for each.</summary>
internal sealed class Alphabet
{
    private readonly ConcurrentDictionary<string, Segment> _segments = new();
    private readonly Segment?[] _latin = new Segment?[0x180];
    private readonly List<(Segment[] Letters, Segment Whole)> _multigraphs;

    /// <summary>Those that a class lists on their own, and that so belong to no letter.</summary>
    private readonly HashSet<string> _looseMarks;
    private int _lastIndex = Segment.Hurry.Index;

    /// <param name="listed">The segments that classes list.</param>
    public Alphabet(IEnumerable<string> listed)
    {
        _looseMarks = [.. listed.Where(text => IsMark(text, out var length) && length == text.Length)];
        _multigraphs =
        [
            .. from text in listed.Distinct()
            where LetterLength(text) < text.Length
            orderby text.Length descending
            select (Letters(text), this[text]),
        ];
    }

    public bool HasMultigraphs => _multigraphs.Count > 0;

    public Segment this[string text] =>
        _segments.GetOrAdd(text, static (text, self) => new(text, Interlocked.Increment(ref self._lastIndex)), this);

    /// <summary>Whether it is one letter with its marks, or a class lists it.</summary>
    public bool IsSegment(string text) =>
        LetterLength(text) == text.Length || _multigraphs.Exists(each => each.Whole.Text == text);

    /// <summary>The letters of a morpheme, in which <c>+</c> and <c>#</c> are letters too.</summary>
    public Segment[] Letters(ReadOnlySpan<char> text)
    {
        var letters = new List<Segment>(text.Length);
        for (int length; !text.IsEmpty; text = text[length..])
        {
            length = LetterLength(text);
            letters.Add(
                text[0] == ' ' ? Segment.Space
                : length == 1 && text[0] < _latin.Length ? _latin[text[0]] ??= this[$"{text[0]}"]
                : this[text[..length].ToString()]
            );
        }
        return [.. letters];
    }

    /// <summary>The letters with each run that a class lists as one segment, from the left and the longest first.</summary>
    public List<Segment> Grouped(ReadOnlySpan<Segment> letters)
    {
        var segments = new List<Segment>(letters.Length + 4);
        for (int length; !letters.IsEmpty; letters = letters[length..])
        {
            segments.Add(First(letters, out length));
        }
        return segments;
    }

    public Segment First(ReadOnlySpan<Segment> letters, out int length)
    {
        foreach (var (run, whole) in _multigraphs)
        {
            if (run[0] == letters[0] && run.Length <= letters.Length && letters[..run.Length].SequenceEqual(run))
            {
                length = run.Length;
                return whole;
            }
        }
        length = 1;
        return letters[0];
    }

    /// <summary>Whether further letters could make one segment of them.</summary>
    public bool MayGrow(Segment[] letters) =>
        _multigraphs.Exists(each =>
            each.Letters.Length > letters.Length && each.Letters.Take(letters.Length).SequenceEqual(letters)
        );

    private int LetterLength(ReadOnlySpan<char> text)
    {
        Rune.DecodeFromUtf16(text, out _, out var length);
        while (
            length < text.Length
            && text[length] >= '\u0300'
            && IsMark(text[length..], out var more)
            && !IsLoose(text.Slice(length, more))
        )
        {
            length += more;
        }
        return length;
    }

    private bool IsLoose(ReadOnlySpan<char> mark) => _looseMarks.Count > 0 && _looseMarks.Contains(mark.ToString());

    public static bool IsMark(ReadOnlySpan<char> text, out int length)
    {
        Rune.DecodeFromUtf16(text, out var rune, out length);
        return Rune.GetUnicodeCategory(rune)
            is UnicodeCategory.NonSpacingMark
                or UnicodeCategory.SpacingCombiningMark
                or UnicodeCategory.EnclosingMark;
    }
}
