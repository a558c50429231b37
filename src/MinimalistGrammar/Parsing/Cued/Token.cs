using System.Text.RegularExpressions;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Parsing.Cued;

/// <summary>A run of letters, a number, a symbol, or one character of a script without spaces, and its place in the text.</summary>
/// <param name="Word">Folded for comparison.</param>
/// <param name="Number">The name of its constant, if it is a number.</param>
internal sealed partial record Token(string Word, int Start, int End, string? Number = null)
{
    /// <summary>Whether it would make one number with its neighbours, if it were no word in its own right.</summary>
    public bool IsPartOfNumber { get; private init; }

    /// <param name="areApart">
    /// Given the words of a sign or a fraction, such as <c>minus</c> or <c>point</c>, and the number that they would make,
    /// tells whether they are words in their own right.
    /// </param>
    public static Token[] Of(string text, Writing writing, Func<string[], string, bool>? areApart = null)
    {
        var (pieces, tokens) = (Pieces(text, writing.SpacesWords), new List<Token>());
        var (folding, apartUpTo) = (writing.Culture?.Folding ?? Folding.Full, -1);
        for (var first = 0; first < pieces.Count; first++)
        {
            var (last, number) = (first, writing.NumberOf(Text(first, first)));
            for (var i = first + 1; i < pieces.Count && writing.Numbers.MayBegin(Text(first, i - 1)); i++)
            {
                if (writing.NumberOf(Text(first, i)) is { } longer && IsOneNumber(first, i, longer))
                {
                    (number, last) = (longer, i);
                }
            }
            if (folding.Apply(Text(first, last)) is [_, ..] word)
            {
                tokens.Add(
                    new(
                        last > first ? string.Concat(word.Split()) : word,
                        pieces[first].Start,
                        pieces[last].End,
                        number
                    )
                    {
                        IsPartOfNumber = first <= apartUpTo,
                    }
                );
            }
            first = last;
        }
        return [.. tokens];

        string Text(int first, int last) => text[pieces[first].Start..pieces[last].End];

        bool IsOneNumber(int first, int last, string number)
        {
            var isDifference =
                number[0] == '-' && char.IsLetter(text[pieces[first].Start]) && tokens is [.., { Number: not null }];
            var isFraction = number.Contains('.');
            if (!(isFraction || (number[0] == '-' && Text(first, last).Any(char.IsDigit))))
            {
                return !isDifference;
            }
            string[] words =
            [
                .. from i in Enumerable.Range(first, last - first + 1)
                where writing.NumberOf(Text(i, i)) is null
                select folding.Apply(Text(i, i)),
            ];
            var isApart = words is not [] && areApart?.Invoke(words, number) == true;
            apartUpTo = isApart ? Math.Max(apartUpTo, last) : apartUpTo;
            // Decimals do not end within another number, as they would in a time of day in Chinese.
            var cutsAnother =
                isFraction && last + 1 < pieces.Count && writing.NumberOf(Text(last, last + 1)) is not null;
            return !(isDifference || isApart || cutsAnother);
        }
    }

    public static string[] Words(string text, Writing writing) =>
        Array.ConvertAll(Of(text, writing), token => token.Word);

    /// <summary>Some of a text's tokens as free text.</summary>
    public static ReadOnlySpan<char> AsTyped(string text, Token[] tokens, int from, int to)
    {
        var words = (tokens[from].Start, tokens[to - 1].End);
        var room = (
            Start: from > 0 ? tokens[from - 1].End : 0,
            End: to < tokens.Length ? tokens[to].Start : text.Length
        );
        var isBare =
            text.AsSpan(room.Start..words.Start).IsWhiteSpace() && text.AsSpan(words.End..room.End).IsWhiteSpace();
        return isBare ? text.AsSpan(words.Start..words.End) : FreeText.AsTyped(text, words, room);
    }

    /// <summary>What two texts share if they sound alike.</summary>
    public static string Key(string text, Writing writing) => string.Join(' ', Words(text, writing));

    private static List<(int Start, int End)> Pieces(string text, bool spacesWords)
    {
        var pieces = new List<(int Start, int End)>();
        foreach (var chunk in Chunk().EnumerateMatches(text))
        {
            var offset = chunk.Index;
            foreach (var (start, end, isNumeral) in WordBoundaries.Units(text.Substring(offset, chunk.Length)))
            {
                if (
                    spacesWords
                    && start > 0
                    && WordBoundaries.IsUnspaced(text, offset + start)
                    && WordBoundaries.IsUnspaced(text, offset + start - 1)
                )
                {
                    pieces[^1] = (pieces[^1].Start, offset + end);
                    continue;
                }
                if (isNumeral || WordBoundaries.IsUnspaced(text, offset + start))
                {
                    pieces.Add((offset + start, offset + end));
                    continue;
                }
                for (
                    var piece = Piece().Match(text, offset + start, end - start);
                    piece.Success;
                    piece = piece.NextMatch()
                )
                {
                    // A dash that opens a word may be a minus, which must not be lost without a word.
                    if (piece.Index == offset || !piece.Groups["dash"].Success)
                    {
                        pieces.Add((piece.Index, piece.Index + piece.Length));
                    }
                }
            }
        }
        return pieces;
    }

    [GeneratedRegex(@"\S+")]
    private static partial Regex Chunk();

    [GeneratedRegex(
        @"[\p{L}\p{N}][\p{L}\p{M}\p{N}\p{Cf}]*|[\p{S}%&/#@]|(?<dash>\p{Pd})|\p{Cs}{2}",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Piece();
}
