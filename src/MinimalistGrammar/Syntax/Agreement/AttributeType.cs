using System.Numerics;

namespace MinimalistGrammar.Syntax.Agreement;

/// <summary>An attribute, such as number, with its values. A set of them has a bit for each.</summary>
internal sealed class AttributeType(int index, string name, IReadOnlyList<string> values)
{
    /// <summary>The one form of the set of all values, whatever their number.</summary>
    public static BigInteger Any => BigInteger.MinusOne;

    /// <summary>Its place among the lexicon's attributes.</summary>
    public int Index => index;

    public string Name => name;

    public IReadOnlyList<string> Values => values;

    public BigInteger SetOf(IEnumerable<int> indices) =>
        indices.Aggregate(BigInteger.Zero, (set, i) => set | (BigInteger.One << i)) is var set
        && BigInteger.PopCount(set) < values.Count
            ? set
            : Any;

    public BigInteger Union(BigInteger one, BigInteger other) =>
        (one | other) is { Sign: > 0 } both && BigInteger.PopCount(both) < values.Count ? both : Any;

    public IEnumerable<string> Members(BigInteger set) => values.Where((_, i) => !(set >> i).IsEven);

    /// <summary>Each value of a set, as a set of its own.</summary>
    public IEnumerable<BigInteger> Singletons(BigInteger set) =>
        Enumerable.Range(0, values.Count).Where(i => !(set >> i).IsEven).Select(i => SetOf([i]));

    public override string ToString() => name;
}
