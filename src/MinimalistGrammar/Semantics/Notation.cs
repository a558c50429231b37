using System.Globalization;

namespace MinimalistGrammar.Semantics;

/// <summary>What reading and writing a term must agree on.</summary>
internal static class Notation
{
    public const string Empty = "ε";
    public const string Not = "¬";
    public const string ForAll = "∀";
    public const string Exists = "∃";
    public const string The = "ι";
    public const string Equal = "=";

    /// <summary>The binary connectives, loosest first: a connective's place here is its precedence.</summary>
    public static readonly Connective[] Connectives =
    [
        new("↔", ["<->", "<=>"], false),
        new("→", ["->", "=>"], true),
        new("∨", ["|"], false),
        new("∧", ["&", "^"], false),
    ];

    /// <summary>Whether the text is ε, in the letter's usual form or in the one that LaTeX prints.</summary>
    public static bool IsEpsilon(ReadOnlySpan<char> text) => text is Empty or "ϵ";

    /// <summary>The length of the unquoted name or numeral that the text starts with; 0 if there is none.</summary>
    public static int NameLength(ReadOnlySpan<char> text)
    {
        var sign = text is ['-', ..] ? 1 : 0;
        var length = sign + Digits(text[sign..]);
        if (length > sign && text[length..] is ['.', >= '0' and <= '9', ..])
        {
            length += 1 + Digits(text[(length + 1)..]);
        }
        return length > sign && WordLength(text[length..]) == 0 ? length : WordLength(text);
    }

    /// <summary>The length of the words that hyphens and dots join at the start, as in <c>light.turn-on</c>.</summary>
    public static int CompoundLength(ReadOnlySpan<char> text)
    {
        var length = WordLength(text);
        while (length > 0 && text[length..] is ['-' or '.', .. var rest] && WordLength(rest) is > 0 and var next)
        {
            length += 1 + next;
        }
        return length;
    }

    public static int WordLength(ReadOnlySpan<char> text)
    {
        var length = 0;
        while (length < text.Length && IsWordCharacter(text[length]))
        {
            length++;
        }
        return length;
    }

    /// <summary>A Greek word may start with λ; anything else that does is an abstraction.</summary>
    public static bool IsLambda(ReadOnlySpan<char> text) => text is ['λ'] or ['λ', not (>= 'Ͱ' and <= 'Ͽ'), ..];

    public static bool NeedsQuotes(string name) =>
        name.Length == 0 || NameLength(name) < name.Length || IsEpsilon(name) || IsLambda(name);

    private static int Digits(ReadOnlySpan<char> text) =>
        text.IndexOfAnyExceptInRange('0', '9') is >= 0 and var end ? end : text.Length;

    private static bool IsWordCharacter(char character) =>
        char.IsLetterOrDigit(character)
        || character == '_'
        || char.GetUnicodeCategory(character) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    public sealed record Connective(string Symbol, string[] Ascii, bool GroupsRight);
}
