using System.Globalization;
using System.Text;

namespace MinimalistGrammar;

/// <summary>What is overlooked when two words are compared. The machine's culture has no part in any.</summary>
internal enum Folding
{
    None,

    /// <summary>Letter case, where one letter stands for one.</summary>
    Case,

    /// <summary>The shape of apostrophes and hyphens, full width, ligatures and invisible marks.</summary>
    Typography,

    /// <summary>Typography and all of letter case: <c>SS</c> is <c>ß</c>, and <c>İ</c> is <c>i</c>.</summary>
    Full,

    /// <summary>The same, but <c>I</c> is the capital of <c>ı</c>.</summary>
    Turkic,

    /// <summary>The full folding, and the letters that keyboards and typists of one language put for each other.</summary>
    Keyboard,
}

internal static class Foldings
{
    private const int FullWidth = '！' - '!';

    public static string Apply(this Folding folding, string text) =>
        folding switch
        {
            Folding.None => text,
            Folding.Case => text.ToUpperInvariant(),
            Folding.Typography => Plain(text),
            Folding.Full => Caseless(Plain(text)),
            Folding.Turkic => Caseless(Plain(text).Replace('I', 'ı')),
            _ => Unconfused(Caseless(Plain(text))),
        };

    /// <summary>The same for any two texts that some folding makes equal.</summary>
    public static string Coarsest(string text) => Folding.Keyboard.Apply(text).Replace('ı', 'i');

    /// <summary>The text without direction marks, joiners, soft hyphens and variation selectors.</summary>
    public static string Visible(string text) =>
        Ascii.IsValid(text) || !text.EnumerateRunes().Any(IsInvisible)
            ? text
            : string.Concat(text.EnumerateRunes().Where(rune => !IsInvisible(rune))).Normalize();

    /// <summary>Whether it is typed for a hyphen or a minus.</summary>
    public static bool IsHyphen(char c) => c is '-' or (>= '‐' and <= '–') or '−' or '﹣' or '－';

    private static bool IsInvisible(Rune rune) =>
        rune.Value is 0x034F or (>= 0xFE00 and <= 0xFE0F) or (>= 0xE0100 and <= 0xE01EF)
        || Rune.GetUnicodeCategory(rune) == UnicodeCategory.Format;

    /// <summary>Unicode's own compatibility form goes too far: it makes 52 of 5².</summary>
    private static string Plain(string text)
    {
        if (Ascii.IsValid(text))
        {
            return text;
        }
        text = Visible(text);
        var plain = new StringBuilder(text.Length);
        for (var i = 0; i < text.Length; i++)
        {
            _ = text[i] switch
            {
                '’' or '‘' or 'ʼ' or '´' or '′' => plain.Append('\''),
                var c when IsHyphen(c) => plain.Append('-'),
                // It parts two numbers, which a narrow comma would join.
                '，' when i + 1 < text.Length && char.IsDigit(text[i + 1]) => plain.Append('，'),
                >= '！' and <= '～' and var c => plain.Append((char)(c - FullWidth)),
                (>= 'ﬀ' and <= 'ﬆ') or '℃' or '℉' => plain.Append($"{text[i]}".Normalize(NormalizationForm.FormKC)),
                var c => plain.Append(c),
            };
        }
        return plain.ToString();
    }

    /// <summary>Each letter as one of those that it is confused with. The escapes stand for letters that look alike.</summary>
    private static string Unconfused(string text) =>
        Ascii.IsValid(text)
            ? text
            : string.Concat(
                    text.Select(c =>
                        c switch
                        {
                            // Arabic: kaf, yeh, heh and alef as Persian and Urdu have them, and the stroke that stretches a word.
                            '\u06A9' or '\u06AA' => "\u0643",
                            '\u06CC' or '\u0649' => "\u064A",
                            '\u06C1' or '\u06D5' or '\u06C0' => "\u0647",
                            '\u0622' or '\u0623' or '\u0625' or '\u0671' => "\u0627",
                            '\u0640' => "",
                            // Romanian's comma below, and Russian's ё.
                            '\u0219' => "\u015F",
                            '\u021B' => "\u0163",
                            'ё' => "е",
                            // Hebrew's geresh, gershayim and maqaf, and the turned comma of Uzbek and Hawaiian.
                            '\u05F3' or '\u02BB' => "'",
                            '\u05F4' => "\"",
                            '\u05BE' => "-",
                            // Catalan's l with a dot.
                            'ŀ' => "l·",
                            // Dutch's ij, Thai's and Lao's am, Arabic's joined forms, and narrow kana.
                            'ĳ'
                            or '\u0E33'
                            or '\u0EB3'
                            or (>= '\uFB50' and <= '\uFDC7')
                            or (>= '\uFE70' and <= '\uFEFC')
                            or (>= '\uFF66' and <= '\uFF9F') => $"{c}".Normalize(NormalizationForm.FormKC),
                            _ => $"{c}",
                        }
                    )
                )
                // Thai's ae is often typed as e twice.
                .Replace("\u0E40\u0E40", "\u0E41")
                .Normalize();

    /// <summary>Upper case comes first, so that the two Greek sigmas meet.</summary>
    private static string Caseless(string text) =>
        Ascii.IsValid(text)
            ? text.ToLowerInvariant()
            : text.Replace('İ', 'i')
                .ToUpperInvariant()
                .ToLowerInvariant()
                .Replace("i\u0307", "i")
                .Replace("ß", "ss")
                .Replace("ẞ", "ss");
}
