namespace MinimalistGrammar.Semantics;

/// <summary>Compares the names of constants. Zeros at the end of a number's decimals do not count: 20.0 is 20.</summary>
internal sealed class ConstantNames : IEqualityComparer<string>
{
    public static ConstantNames Comparer { get; } = new();

    public bool Equals(string? x, string? y) => x == y || Significant(x).SequenceEqual(Significant(y));

    public int GetHashCode(string obj) => string.GetHashCode(Significant(obj));

    private static ReadOnlySpan<char> Significant(ReadOnlySpan<char> name) =>
        name is [.., '0']
        && name.TrimStart('-') is var digits
        && digits.IndexOf('.') is > 0 and var point
        && !digits[..point].ContainsAnyExceptInRange('0', '9')
        && !digits[(point + 1)..].ContainsAnyExceptInRange('0', '9')
            ? name.TrimEnd('0').TrimEnd('.')
            : name;
}
