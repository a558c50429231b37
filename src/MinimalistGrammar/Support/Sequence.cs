using System.Collections;
using System.Runtime.CompilerServices;

namespace MinimalistGrammar;

/// <summary>A list that equals another with the same items, so that it can be part of a record or a key.</summary>
[CollectionBuilder(typeof(Sequence), nameof(Sequence.Create))]
internal readonly struct Sequence<T>(T[] items) : IReadOnlyList<T>, IEquatable<Sequence<T>>
{
    private T[] Items => items ?? [];

    public int Count => Items.Length;

    public ReadOnlySpan<T> Span => items;

    public T this[int index] => Items[index];

    public bool Equals(Sequence<T> other) => Items.AsSpan().SequenceEqual(other.Items, EqualityComparer<T>.Default);

    public override bool Equals(object? obj) => obj is Sequence<T> other && Equals(other);

    public override int GetHashCode()
    {
        var hash = new HashCode();
        foreach (var item in Items)
        {
            hash.Add(item);
        }
        return hash.ToHashCode();
    }

    public IEnumerator<T> GetEnumerator() => ((IEnumerable<T>)Items).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

internal static class Sequence
{
    public static Sequence<T> Create<T>(ReadOnlySpan<T> items) => new([.. items]);
}
