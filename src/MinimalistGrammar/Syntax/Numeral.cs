using System.Globalization;
using MinimalistGrammar.Semantics;

namespace MinimalistGrammar.Syntax;

/// <summary>Numbers in the digits of any script: <c>7</c>, <c>−3</c>, <c>.5</c>, <c>20,5</c>, <c>1,000,000</c>.</summary>
internal static class Numeral
{
    /// <summary>The morpheme that stands for any numeral.</summary>
    public const string Morpheme = "<number>";

    private const string Points = ".,٫";
    private const string Groupers = ".,'’٬";
    private const int NoPoint = -1;

    /// <summary>The constant that stands for that numeral's number.</summary>
    public static Term Placeholder { get; } = Term.Constant("number");

    public static bool Is(ReadOnlySpan<char> text) => !text.IsEmpty && Length(text) == text.Length;

    /// <summary>Whether it is one where this is the decimal mark, which parts no groups: <c>192.168.100.200</c> is none in English.</summary>
    public static bool Is(string text, char? decimalMark) =>
        Is(text)
        && (
            decimalMark is not { } mark
            || Unsigned(text) is var digits && (PointIn(digits, mark) != NoPoint || !digits.Contains(mark))
        );

    /// <summary>The point and the decimals of a fraction such as <c>½</c>; null for any other character, and for <c>⅓</c>.</summary>
    public static string? DecimalsOf(char fraction) =>
        fraction is (>= '¼' and <= '¾') or (>= '⅐' and <= '⅞')
        && char.GetNumericValue(fraction).ToString(CultureInfo.InvariantCulture) is { Length: <= 5 } value
            ? value[1..]
            : null;

    public static bool IsSign(char c) => c is '+' or '＋' || Foldings.IsHyphen(c);

    public static bool IsSeparator(char c) => c is '.' or ',' or '．' or '٫' or '٬' or '\'' or '’';

    /// <summary>The length of the numeral that the text starts with; 0 if there is none, as in <c>1.2.3</c>.</summary>
    public static int Length(ReadOnlySpan<char> text)
    {
        var sign = !text.IsEmpty && IsSign(text[0]) ? 1 : 0;
        var whole = sign + Digits(text[sign..]);
        var end = whole;
        while (end + 1 < text.Length && IsSeparator(text[end]) && char.IsDigit(text[end + 1]))
        {
            end += 1 + Digits(text[(end + 1)..]);
        }
        return end > sign && (end == whole || PointIn(Unsigned(text[..end]), null) is not null) ? end : 0;
    }

    public static int Digits(ReadOnlySpan<char> text)
    {
        var count = 0;
        while (count < text.Length && char.IsDigit(text[count]))
        {
            count++;
        }
        return count;
    }

    /// <summary>The name of the numeral's constant: ASCII digits, with a decimal point and no groups.</summary>
    /// <param name="decimalMark">Settles <c>2,700</c> and <c>2.700</c>. Without it, both have decimals.</param>
    public static string Number(string numeral, char? decimalMark = null)
    {
        var digits = Unsigned(numeral);
        var point = PointIn(digits, decimalMark) ?? NoPoint;
        var whole = string.Concat((point == NoPoint ? digits : digits[..point]).Where(char.IsDigit));
        return (Foldings.IsHyphen(numeral[0]) ? "-" : "")
            + (whole.Length == 0 ? "0" : whole)
            + (point == NoPoint ? "" : $".{digits[(point + 1)..]}");
    }

    /// <summary>Where the decimals start; null if the separators make no sense.</summary>
    private static int? PointIn(string digits, char? decimalMark)
    {
        var last = digits.AsSpan().LastIndexOfAnyExceptInRange('0', '9');
        if (last < 0)
        {
            return NoPoint;
        }
        var whole = digits[..last];
        var canBePoint =
            Points.Contains(digits[last])
            && (Digits(whole) == last || (IsGrouped(whole) && !whole.Contains(digits[last])));
        return !IsGrouped(digits) ? (canBePoint ? last : null)
            : canBePoint && (decimalMark ?? digits[last]) == digits[last] ? last
            : NoPoint;
    }

    /// <summary>In threes or, as in India, in twos before a last three.</summary>
    private static bool IsGrouped(string digits)
    {
        var first = Digits(digits);
        if (first is 0 or > 3 || first == digits.Length || digits[0] == '0' || !Groupers.Contains(digits[first]))
        {
            return false;
        }
        var sizes = Array.ConvertAll(digits.Split(digits[first]), group =>
            Digits(group) == group.Length ? group.Length : 0
        );
        return sizes[^1] == 3
            && (
                sizes[1..].All(size => size == 3)
                || (first < 3 && digits[first] == ',' && sizes[1..^1].All(size => size == 2))
            );
    }

    private static string Unsigned(ReadOnlySpan<char> numeral) =>
        string.Concat(
            numeral[(IsSign(numeral[0]) ? 1 : 0)..]
                .ToString()
                .Select(c =>
                    char.IsDigit(c) ? (char)('0' + char.GetNumericValue(c))
                    : c == '．' ? '.'
                    : c
                )
        );
}
