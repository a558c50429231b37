using System.Globalization;

namespace MinimalistGrammar.Syntax;

/// <summary>All ways in which a culture writes a number: <c>2 700</c>, <c>21½</c>, <c>minus 5</c>, <c>twenty point five</c>.</summary>
/// <param name="rules">Null where there are no words for numbers.</param>
internal sealed class NumberWords(Spellout? rules, char? decimalMark, bool groupsBySpaces)
{
    /// <summary>In characters.</summary>
    private const int Longest = 200;

    public static NumberWords None { get; } = new(null, null, false);

    /// <summary>False if no number starts so.</summary>
    public bool MayBegin(string text) =>
        text.Length <= Longest
        && (rules?.Covers(Letters(Foldings.Coarsest(text)), mayGoOn: true) ?? !text.Any(char.IsLetter));

    /// <summary>The name of the constant that the text says; null if it is no number.</summary>
    public string? NumberOf(string text)
    {
        if (!text.Any(char.IsLetter) && OfNumeral(text) is { } number)
        {
            return number;
        }
        if (rules is null || text.Length is 0 or > Longest || Foldings.IsHyphen(text[0]))
        {
            return null;
        }
        var folded = Foldings.Coarsest(text.Normalize());
        return
            Letters(folded) is [_, ..] letters
            && rules.Covers(letters, mayGoOn: false)
            && new SpelloutReader(rules, folded, OfNumeral).Number() is { } value
            ? value.ToString("0.############################", CultureInfo.InvariantCulture)
            : null;
    }

    private string? OfNumeral(string text)
    {
        if (text is [.. var whole, var last] && Numeral.DecimalsOf(last) is { } decimals)
        {
            var number = OfNumeral(whole.Any(char.IsDigit) ? whole.TrimEnd(' ') : $"{whole}0");
            return number is null || number.Contains('.') ? null : number + decimals;
        }
        var numeral = groupsBySpaces ? text.Replace(' ', '\'') : text;
        return Numeral.Is(numeral, decimalMark) ? Shortened(Numeral.Number(numeral, decimalMark)) : null;
    }

    /// <summary>20.0 is 20. Three zeros stay where they may have been a group, so that the doubt can be seen.</summary>
    private string Shortened(string number) =>
        number.Split('.') is [var whole, var decimals]
        && decimals.All(digit => digit == '0')
        && (decimalMark is not null || decimals.Length != 3)
            ? whole
            : number;

    private static string Letters(string folded) =>
        string.Concat(
            folded.Where(c =>
                !SpelloutReader.IsGap(c)
                && !char.IsDigit(c)
                && c is not ('.' or ',' or '+')
                && Numeral.DecimalsOf(c) is null
            )
        );
}
