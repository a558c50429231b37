using System.Globalization;
using MinimalistGrammar.Semantics;

namespace MinimalistGrammar.Syntax;

/// <summary>The open class of any stretch of words, such as a title or a message.</summary>
internal static class FreeText
{
    /// <summary>The morpheme that stands for any words.</summary>
    public const string Morpheme = "<text>";

    // The brackets, and then the quotes. Partners have the same index.
    private const string Openers = "([{（【\"'“‘«»‹„‚「『《";
    private const string Closers = ")]}）】\"'”’»«›“‘」』》";
    private const int Brackets = 5;

    /// <summary>At the end of a text these are the sentence's.</summary>
    private const string Stops = ".,;:!?…。，、；：！？؟،।";

    private const string Dashes = "-–—";

    /// <summary>The constant that stands for those words, as they were typed.</summary>
    public static Term Placeholder { get; } = Term.Constant("text");

    /// <summary>
    /// Some words with all the punctuation around them, but for that of the sentence: stops and free dashes at their edges,
    /// quotes around them all, and what opens or closes among other words.
    /// </summary>
    /// <param name="room">From the end of the word before them to the start of the word after them.</param>
    public static ReadOnlySpan<char> AsTyped(string utterance, (int Start, int End) words, (int Start, int End) room)
    {
        var (start, end) = words;
        var (first, last) = Reach(utterance, words, room);
        while (first < start || last > end)
        {
            var text = utterance.AsSpan(first..last);
            if (last > end && (IsIdle(text[^1], text[..^1], Stops) || ClosesEarlier(text, utterance.AsSpan(..first))))
            {
                last--;
            }
            else if (first < start && (IsIdle(text[0], text[1..2], "") || OpensLater(text, utterance.AsSpan(last..))))
            {
                first++;
            }
            else
            {
                return first < start && last > end && IsQuoted(text) ? text[1..^1].Trim() : text;
            }
        }
        return utterance.AsSpan(first..last);
    }

    /// <summary>Marks that touch another word are that word's. Where no space tells, only brackets and quotes are taken.</summary>
    private static (int, int) Reach(string utterance, (int Start, int End) words, (int Start, int End) room)
    {
        var before = utterance[room.Start..words.Start];
        var after = utterance[words.End..room.End];
        var left =
            room.Start == 0 ? before.Length
            : before.Any(char.IsWhiteSpace) ? before.SkipWhile(c => !char.IsWhiteSpace(c)).Count()
            : before.Reverse().TakeWhile(c => Openers.Contains(c) && !IsApostrophe(c)).Count();
        var right =
            room.End == utterance.Length ? after.Length
            : after.Any(char.IsWhiteSpace) ? after.Reverse().SkipWhile(c => !char.IsWhiteSpace(c)).Count()
            : after.TakeWhile(c => Closers.Contains(c) && !IsApostrophe(c)).Count();
        return (words.Start - left, words.End + right);
    }

    private static bool IsApostrophe(char c) => c is '\'' or '’';

    /// <param name="inward">Ends in the character beside the mark.</param>
    /// <param name="always">The marks that are idle even where they touch the text.</param>
    private static bool IsIdle(char mark, ReadOnlySpan<char> inward, string always) =>
        char.IsWhiteSpace(mark)
        || always.Contains(mark)
        || char.GetUnicodeCategory(mark) == UnicodeCategory.Format
        || (char.IsWhiteSpace(inward[^1]) && (Stops.Contains(mark) || Dashes.Contains(mark)));

    private static bool ClosesEarlier(ReadOnlySpan<char> text, ReadOnlySpan<char> earlier) =>
        Closers.IndexOf(text[^1]) is >= 0 and var kind && Open(text[..^1], kind) <= 0 && Open(earlier, kind) > 0;

    private static bool OpensLater(ReadOnlySpan<char> text, ReadOnlySpan<char> later) =>
        Openers.IndexOf(text[0]) is >= 0 and var kind && Open(text, kind) > 0 && later.Contains(Closers[kind]);

    /// <summary>How many more of a kind the text opens than it closes. The apostrophe of <c>don't</c> does neither.</summary>
    private static int Open(ReadOnlySpan<char> text, int kind)
    {
        var open = 0;
        for (var i = 0; i < text.Length; i++)
        {
            open +=
                IsWithinWord(text, i) ? 0
                : text[i] == Closers[kind] && (open > 0 || Openers[kind] != Closers[kind]) ? -1
                : text[i] == Openers[kind] ? 1
                : 0;
        }
        return open;
    }

    private static bool IsWithinWord(ReadOnlySpan<char> text, int i) =>
        IsApostrophe(text[i])
        && i > 0
        && i + 1 < text.Length
        && char.IsLetter(text[i - 1])
        && char.IsLetter(text[i + 1]);

    /// <summary>False for <c>"this" and "that"</c>.</summary>
    private static bool IsQuoted(ReadOnlySpan<char> text)
    {
        var kind = Openers.IndexOf(text[0]);
        var partner = 1;
        while (
            kind >= Brackets && partner < text.Length && (text[partner] != Closers[kind] || IsWithinWord(text, partner))
        )
        {
            partner++;
        }
        return kind >= Brackets && partner == text.Length - 1;
    }
}
