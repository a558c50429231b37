using System.Buffers;
using System.Globalization;
using System.Text;

namespace MinimalistGrammar.Syntax;

/// <summary>Where text that has no space in it may still be more than one word, whatever the lexicon.</summary>
internal static class WordBoundaries
{
    private static readonly SearchValues<char> Letters = SearchValues.Create(
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
    );

    /// <summary>The smallest pieces that the parser can find in an utterance. Its words are runs of them.</summary>
    public static IEnumerable<TextPiece> Pieces(string utterance)
    {
        var tokens = Foldings.Visible(utterance).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        foreach (var token in tokens.SelectMany(token => Parted(token, "")))
        {
            if (IsPlain(token))
            {
                yield return new(token, IsEdgeMark: false);
                continue;
            }
            var (start, end) = WithoutMarks(token);
            var core = token[start..end];
            IEnumerable<TextPiece> pieces =
            [
                .. token[..start].Select(mark => new TextPiece($"{mark}", IsEdgeMark: true)),
                .. Units(core).Select(unit => new TextPiece(core[unit.Start..unit.End], IsEdgeMark: false)),
                .. token[end..].Select(mark => new TextPiece($"{mark}", IsEdgeMark: true)),
            ];
            foreach (var piece in pieces)
            {
                yield return piece;
            }
        }
    }

    /// <summary>Most tokens are a few ASCII letters, which no rule cuts.</summary>
    public static bool IsPlain(string token) => token is not "" && !token.AsSpan().ContainsAnyExcept(Letters);

    /// <summary>The token without the punctuation at its edges. A numeral keeps its sign and its point.</summary>
    public static (int Start, int End) WithoutMarks(string token)
    {
        var (start, end) = (0, token.Length);
        while (start < end && char.IsPunctuation(token[start]) && NumeralAt(token, start) == 0)
        {
            start++;
        }
        while (end > start && char.IsPunctuation(token[end - 1]))
        {
            end--;
        }
        return (start, end);
    }

    /// <summary>The token cut at the punctuation that needs no space beside it, as in <c>打开，大灯</c>.</summary>
    /// <param name="ownMarks">Marks that words have within them, and that therefore part none.</param>
    public static IEnumerable<string> Parted(string token, string ownMarks)
    {
        var start = 0;
        for (var i = IsPlain(token) ? token.Length : 1; i < token.Length; i++)
        {
            // A sign or a point stays with what follows, which may be a number.
            if (Parts(token, i) || (Parts(token, i - 1) && !MayOpenNumeral(token[i - 1])))
            {
                yield return token[start..i];
                start = i;
            }
        }
        yield return token[start..];

        bool Parts(string token, int i) =>
            (IsPartingMark(token, i) && !ownMarks.Contains(token[i])) || PartsClauses(token, i);
    }

    /// <summary>A word's numerals, its characters of scripts without spaces, and what lies between them.</summary>
    public static List<Unit> Units(string word)
    {
        var units = new List<Unit>();
        for (var start = 0; start < word.Length; start = units[^1].End)
        {
            var numeral = NumeralAt(word, start);
            var end =
                numeral > 0 ? start + numeral
                : IsUnspaced(word, start) ? start + StringInfo.GetNextTextElementLength(word, start)
                : EndOfSpaced(word, start, units is [.., { IsNumeral: true }]);
            units.Add(new Unit(start, end, numeral > 0));
        }
        return units;
    }

    /// <summary>Whether the character there is of a script that puts no spaces between words.</summary>
    public static bool IsUnspaced(string text, int index) =>
        index >= 0
        && index < text.Length
        && Rune.TryGetRuneAt(text, index > 0 && char.IsLowSurrogate(text[index]) ? index - 1 : index, out var rune)
        && rune.Value
            is (>= 0x0E00 and <= 0x0EFF) // Thai, Lao
                or (>= 0x1000 and <= 0x109F) // Myanmar
                or (>= 0x1780 and <= 0x17FF) // Khmer
                or (>= 0x3005 and <= 0x3007) // 々, 〆, 〇
                or (>= 0x3040 and <= 0x30FF) // kana
                or (>= 0xFF66 and <= 0xFF9F) // narrow kana
                or (>= 0x3400 and <= 0x9FFF) // Han
                or (>= 0xF900 and <= 0xFAFF)
                or (>= 0x20000 and <= 0x3FFFF)
        && !Rune.IsDigit(rune)
        && !Rune.IsPunctuation(rune);

    private static bool MayOpenNumeral(char c) =>
        c is '.' or '．' || Numeral.IsSign(c) || char.GetUnicodeCategory(c) == UnicodeCategory.DashPunctuation;

    private static bool IsPartingMark(string token, int i)
    {
        var isWide = token[i] is (>= '\u3000' and <= '\u303F') or (>= '\uFF00' and <= '\uFF65');
        var isWithinNumber = i > 0 && i + 1 < token.Length && char.IsDigit(token[i - 1]) && char.IsDigit(token[i + 1]);
        return char.IsPunctuation(token[i])
            && (
                isWithinNumber
                    ? token[i] is '，' or '、'
                    : isWide || IsUnspaced(token, i - 1) || IsUnspaced(token, i + 1)
            );
    }

    /// <summary>Whether it is a dash, an ellipsis or a comma or the like between two words, as in <c>look—the</c>.</summary>
    private static bool PartsClauses(string token, int i)
    {
        const int longestRun = 4;
        var isDoubled = token[i] is '-' or '.' && i + 1 < token.Length && token[i + 1] == token[i];
        return (isDoubled || token[i] is '—' or '―' or '–' or '…' or ',' or ';' or '!' or '?' or '،')
            && IsLetter(token[Math.Max(0, i - longestRun)..i].LastOrDefault(c => !char.IsPunctuation(c)))
            && IsLetter(
                token[i..Math.Min(token.Length, i + longestRun + 1)].FirstOrDefault(c => !char.IsPunctuation(c))
            );

        static bool IsLetter(char c) => char.GetUnicodeCategory(c) <= UnicodeCategory.EnclosingMark;
    }

    /// <summary>The length of the numeral that starts there. The dash of <c>5-10</c> and the dots of <c>...5</c> start none.</summary>
    private static int NumeralAt(string word, int i)
    {
        var rest = word.AsSpan(i);
        if (char.IsDigit(rest[0]))
        {
            var isInSeries = i > 1 && Numeral.IsSeparator(word[i - 1]) && char.IsDigit(word[i - 2]);
            return !isInSeries && Numeral.Length(rest) is > 0 and var length ? length : Numeral.Digits(rest);
        }
        var canStart =
            i == 0
            || (
                rest[0] != ','
                && (IsUnspaced(word, i - 1) || !char.IsLetterOrDigit(word[i - 1]))
                && word[i - 1] is not (')' or '%' or '°')
                && (word[i - 1], rest[0]) != ('.', '.')
            );
        return canStart ? Numeral.Length(rest) : 0;
    }

    /// <summary>Symbols before a number stand alone, and so do the letters of <c>1h30</c>. <c>mp3</c> and <c>km/h</c> stay whole.</summary>
    private static int EndOfSpaced(string word, int start, bool followsNumeral)
    {
        var isLetter = char.IsLetter(word[start]);
        var next = start;
        while (
            next < word.Length
            && !char.IsDigit(word[next])
            && char.IsLetter(word[next]) == isLetter
            && !IsUnspaced(word, next)
        )
        {
            next++;
        }
        if (next < word.Length && char.IsDigit(word[next]) && (followsNumeral || !isLetter))
        {
            return isLetter ? next : start + StringInfo.GetNextTextElementLength(word, start);
        }
        while (next < word.Length && !IsUnspaced(word, next))
        {
            next++;
        }
        return next;
    }

    public readonly record struct Unit(int Start, int End, bool IsNumeral);
}

/// <param name="IsEdgeMark">Whether it is punctuation that the parser drops unless the lexicon has it.</param>
internal readonly record struct TextPiece(string Text, bool IsEdgeMark);
