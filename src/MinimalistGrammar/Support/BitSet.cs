using System.Collections;
using System.Numerics;

namespace MinimalistGrammar;

/// <summary>An immutable set of small whole numbers, such as rows of a table.</summary>
internal sealed class BitSet : IReadOnlyCollection<int>, IEquatable<BitSet>
{
    private readonly ulong[] _words;
    private readonly int _hash;

    private BitSet(ulong[] words)
    {
        var length = words.AsSpan().LastIndexOfAnyExcept(0UL) + 1;
        _words = length == words.Length ? words : words[..length];
        foreach (var word in _words)
        {
            Count += BitOperations.PopCount(word);
            _hash = (_hash * 31) + (int)(word * 0x9E3779B97F4A7C15 >> 32);
        }
    }

    public static BitSet Empty { get; } = new([]);

    public int Count { get; }

    public static BitSet Of(params IEnumerable<int> members)
    {
        ulong[] words = [];
        foreach (var member in members)
        {
            if (member / 64 >= words.Length)
            {
                Array.Resize(ref words, Math.Max((member / 64) + 1, 2 * words.Length));
            }
            words[member / 64] |= 1UL << member;
        }
        return new(words);
    }

    public static BitSet operator |(BitSet one, BitSet other)
    {
        var (longer, shorter) = one._words.Length < other._words.Length ? (other, one) : (one, other);
        ulong[] words = [.. longer._words];
        for (var i = 0; i < shorter._words.Length; i++)
        {
            words[i] |= shorter._words[i];
        }
        return new(words);
    }

    public static BitSet operator -(BitSet one, BitSet other)
    {
        ulong[] words = [.. one._words];
        for (var i = 0; i < words.Length && i < other._words.Length; i++)
        {
            words[i] &= ~other._words[i];
        }
        return new(words);
    }

    public static BitSet operator &(BitSet one, BitSet other)
    {
        var words = one._words[..Math.Min(one._words.Length, other._words.Length)];
        for (var i = 0; i < words.Length; i++)
        {
            words[i] &= other._words[i];
        }
        return new(words);
    }

    public bool Contains(int member) => member / 64 < _words.Length && (_words[member / 64] >> member & 1) != 0;

    public int[] ToArray()
    {
        var (members, next) = (new int[Count], 0);
        for (var i = 0; i < _words.Length; i++)
        {
            for (var word = _words[i]; word != 0; word &= word - 1)
            {
                members[next++] = (64 * i) + BitOperations.TrailingZeroCount(word);
            }
        }
        return members;
    }

    public bool Equals(BitSet? other) => _hash == other?._hash && _words.AsSpan().SequenceEqual(other._words);

    public override bool Equals(object? obj) => Equals(obj as BitSet);

    public override int GetHashCode() => _hash;

    public IEnumerator<int> GetEnumerator() => ((IEnumerable<int>)ToArray()).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
