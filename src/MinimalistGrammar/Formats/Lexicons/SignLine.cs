using MinimalistGrammar.Formats.Text;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Formats.Lexicons;

/// <summary>A sign in one line: <c>exponent :: features :: meaning :: weight :: gloss</c>.</summary>
internal static class SignLine
{
    private const string Separator = "::";
    private const string Shape =
        "A sign is written 'exponent :: features :: meaning :: weight :: gloss', the last three optional.";

    /// <summary>A line such as <c># :: n</c> is a comment too: it is how a silent sign is put aside.</summary>
    public static bool IsComment(string line) => line.StartsWith('#');

    /// <param name="comment">What follows the <c>#</c> of a comment at the line's end.</param>
    public static Sign Read(string line, out string? comment)
    {
        var (exponent, rest) = SplitExponent(line.Replace("∷", Separator).Trim());
        var isDerived = !rest.StartsWith(Separator, StringComparison.Ordinal);
        var parts = SplitParts(rest[(isDerived ? 1 : Separator.Length)..], out comment);
        return new Sign(
            exponent,
            FeatureList.Parse(parts[0]),
            parts is [_, not "" and var meaning, ..] ? Term.Parse(meaning) : null,
            isDerived,
            parts is [_, _, not "" and var weight, ..] ? Values.Number(weight) : 1,
            parts is [_, _, _, var gloss] ? gloss : null
        );
    }

    public static string Write(Sign sign) =>
        sign.ToString() is var line && !line.AsSpan().ContainsAny('\n', '\r')
            ? line
            : throw new InputException(
                $"The meaning of '{sign.Exponent}' holds a line break, which only YAML can store."
            );

    private static (string Exponent, string Remainder) SplitExponent(string line)
    {
        if (SplitQuoted(line) is (var exponent, [':', ..] rest))
        {
            return (exponent, rest);
        }
        var colon = FirstColon(line);
        return colon >= 0
            ? (line[..colon], line[colon..])
            : throw new InputException($"'{Values.Excerpt(line)}' has no '::'. {Shape}");
    }

    /// <summary>The first colon that stands free or is doubled, so that <c>12:30 :: time</c> is one exponent.</summary>
    private static int FirstColon(string line)
    {
        for (var i = line.IndexOf(':'); i >= 0; i = line.IndexOf(':', i + 1))
        {
            if (i == 0 || char.IsWhiteSpace(line[i - 1]) || line.AsSpan(i).StartsWith(Separator))
            {
                return i;
            }
        }
        return line.IndexOf(':');
    }

    /// <summary>The text within the quotes that open a line, and what follows them; null if none open it.</summary>
    private static (string Text, string Remainder)? SplitQuoted(string line)
    {
        if (line is not [('\'' or '"') and var quote, ..])
        {
            return null;
        }
        var end = line.IndexOf(quote, 1);
        while (end > 0 && end + 1 < line.Length && line[end + 1] == quote)
        {
            end = line.IndexOf(quote, end + 2);
        }
        return end < 0 ? null : (line[1..end].Replace($"{quote}{quote}", $"{quote}"), line[(end + 1)..].TrimStart());
    }

    private static string ReadGloss(string text, out string? comment)
    {
        if (SplitQuoted(text) is (var quoted, ("" or ['#', ..]) and var rest))
        {
            comment = rest is "" ? null : rest[1..];
            return quoted;
        }
        var sides = text.Split('#', 2);
        comment = sides.ElementAtOrDefault(1);
        return sides[0].Contains(Separator)
            ? throw new InputException($"The line has too many parts. {Shape}")
            : sides[0];
    }

    /// <summary>Cuts at each separator and stops at a comment, but for those within a meaning's quotes.</summary>
    private static List<string> SplitParts(string text, out string? comment)
    {
        var (parts, start, end, isQuoted) = (new List<string>(), 0, 0, false);
        for (; end < text.Length; end++)
        {
            if (parts.Count > 0 && text[end] == '\'')
            {
                isQuoted = !isQuoted;
            }
            else if (isQuoted)
            {
                end += text[end] == '\\' && end + 1 < text.Length ? 1 : 0;
            }
            else if (text[end] == '#' && (parts.Count > 0 || text.AsSpan(0, end) is [.., ' ' or '\t']))
            {
                break;
            }
            else if (text.AsSpan(end).StartsWith(Separator))
            {
                parts.Add(text[start..end].Trim());
                start = ++end + 1;
                if (parts.Count == 3)
                {
                    return [.. parts, ReadGloss(text[start..].Trim(), out comment)];
                }
            }
        }
        parts.Add(text[start..end].Trim());
        comment = end < text.Length ? text[(end + 1)..] : null;
        return parts;
    }
}
