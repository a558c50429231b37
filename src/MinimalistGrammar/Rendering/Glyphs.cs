using System.Globalization;
using System.Text;

namespace MinimalistGrammar.Rendering;

/// <summary>What a picture must know of text without having a font.</summary>
internal static class Glyphs
{
    /// <summary>The text with a visible stand-in for each character that would steer a terminal or that XML forbids.</summary>
    public static string Printable(string text) =>
        text.AsSpan().ContainsAnyExceptInRange(' ', '~') ? string.Concat(text.EnumerateRunes().Select(Visible)) : text;

    /// <summary>The text, or if it is longer its two ends around an ellipsis.</summary>
    public static string Shortened(string text, int length)
    {
        if (text.Length <= length)
        {
            return text;
        }
        var (end, start) = (length / 2, text.Length - (length - 1) / 2);
        // Neither cut may fall inside a surrogate pair.
        end -= char.IsLowSurrogate(text[end]) ? 1 : 0;
        start += char.IsLowSurrogate(text[start]) ? 1 : 0;
        return $"{text[..end]}…{text[start..]}";
    }

    /// <summary>The width in ems. It errs on the wide side, as the font is the reader's choice.</summary>
    public static double Width(string text) => text.EnumerateRunes().Sum(Width);

    /// <summary>The width in a terminal's columns.</summary>
    public static int Columns(string text) =>
        text.EnumerateRunes()
            .Sum(rune =>
                Width(rune) == 0 ? 0
                : IsSquare(rune) ? 2
                : 1
            );

    /// <summary>Whether the text has letters of a script that runs from right to left.</summary>
    public static bool HasRightToLeft(string text) =>
        text.AsSpan().ContainsAnyInRange('\u0590', '\u08FF')
        || text.AsSpan().ContainsAnyInRange('\uFB1D', '\uFDFF')
        || text.AsSpan().ContainsAnyInRange('\uFE70', '\uFEFC');

    /// <summary>Whether it is Chinese, Japanese or Korean, and so as wide as it is high.</summary>
    public static bool IsSquare(Rune rune) =>
        rune.Value
            is (>= 0x1100 and <= 0x11FF)
                or (>= 0x2E80 and <= 0xA4CF)
                or (>= 0xAC00 and <= 0xD7FF)
                or (>= 0xF900 and <= 0xFAFF)
                or (>= 0xFF00 and <= 0xFF60)
                or (>= 0x20000 and <= 0x3FFFF);

    private static double Width(Rune rune) =>
        rune.Value switch
        {
            < 128 when " !'(),-./:;I[]fijlrt|".Contains((char)rune.Value) => 0.38,
            '⟨' or '⟩' or '′' => 0.4,
            < 128 when "%&@MWmw".Contains((char)rune.Value) => 0.95,
            '+' or '<' or '=' or '>' or '#' => 0.75,
            _ when Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.Format => 0,
            < 0x400 => Rune.IsUpper(rune) ? 0.76 : 0.58,
            < 0x900 => Rune.IsUpper(rune) ? 0.9 : 0.7,
            < 0x10000 => 1,
            _ => 1.3,
        };

    private static Rune Visible(Rune rune) =>
        rune.Value switch
        {
            '\t' or '\n' or '\r' or 0x2028 or 0x2029 => new(' '),
            < ' ' => new(0x2400 + rune.Value),
            // Further controls, the marks that override the direction of what follows, and two non-characters.
            (>= 0x7F and <= 0x9F) or (>= 0x202A and <= 0x202E) or (>= 0x2066 and <= 0x2069) or 0xFFFE or 0xFFFF =>
                Rune.ReplacementChar,
            _ => rune,
        };
}
