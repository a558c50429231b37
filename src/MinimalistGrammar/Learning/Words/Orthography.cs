using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Learning;

/// <summary>
/// Cuts utterances into words where the parser will cut them, and spells each word in one way whatever its letter case.
/// </summary>
internal sealed class Orthography
{
    private readonly Dictionary<string, string> _spellings = [];
    private readonly HashSet<string> _known;
    private readonly Func<string, bool> _keepsMark;
    private readonly bool _spacesWords;

    /// <param name="known">Spellings that are settled already.</param>
    public Orthography(IEnumerable<Pair> pairs, IEnumerable<string> known, Func<string, bool> keepsMark)
    {
        _known = [.. known];
        (_keepsMark, _spacesWords) = (keepsMark, Spacing.PartsWords(pairs.Select(pair => pair.Utterance)));

        // The first word of an utterance may owe its capital to its place, so it has the least say.
        var heard = pairs
            .SelectMany(pair => Cut(pair.Utterance).Select((word, place) => (Word: word, IsInner: place > 0)))
            .GroupBy(each => each.Word)
            .OrderByDescending(uses => uses.Count(use => use.IsInner))
            .ThenByDescending(uses => uses.Count());
        foreach (var word in _known.Concat(heard.Select(uses => uses.Key)))
        {
            _spellings.TryAdd(Spelling.Folded(word), word);
        }
    }

    /// <summary>By whose culture numbers are read.</summary>
    public Writing Writing { get; init; } = Writing.Plain;

    /// <summary>Keeps only those punctuation marks that are all that tells two meanings apart.</summary>
    public static Orthography WithTellingMarks(
        IReadOnlyList<Pair> pairs,
        IEnumerable<string> known,
        Writing? writing = null
    )
    {
        var telling = known.Where(IsMark).ToHashSet();
        var cut = pairs.Select(pair => (pair.Meaning, Words: Cut(pair.Utterance)));
        foreach (
            var alike in cut.GroupBy(each => Spelling.Folded(string.Join(' ', each.Words.Where(word => !IsMark(word)))))
        )
        {
            var first = alike.First();
            foreach (var other in alike.Where(other => !Equals(other.Meaning, first.Meaning)))
            {
                telling.UnionWith(
                    first.Words.Except(other.Words).Concat(other.Words.Except(first.Words)).Where(IsMark)
                );
            }
        }

        return new(pairs, known, telling.Contains) { Writing = writing ?? Writing.Plain };
    }

    /// <summary>The way in which further signs for a lexicon must be spelled.</summary>
    public static Orthography Of(Lexicon lexicon, IEnumerable<Pair> pairs)
    {
        var known = lexicon.Signs.SelectMany(sign => sign.Morphemes).ToHashSet();
        return new(pairs, known, known.Contains) { Writing = lexicon.Settings.Writing };
    }

    /// <summary>Unicode counts as punctuation some signs that are read out as words.</summary>
    public static bool IsMark(string word) =>
        word is [var only and not ('%' or '‰' or '&' or '§' or '#' or '@')] && char.IsPunctuation(only);

    /// <summary>With each number of its meaning as a plain numeral, however it was said.</summary>
    public string[] Words(Pair pair) => Writing.WithNumbersOf(pair.Meaning!, Words(pair.Utterance));

    public string[] Words(string utterance) =>
        Array.ConvertAll(AsTyped(utterance), word =>
            _known.Contains(word) ? word : _spellings.GetValueOrDefault(Spelling.Folded(word), word)
        );

    /// <summary>The words in the letter case that they have here.</summary>
    public string[] AsTyped(string utterance) =>
        [
            .. Pieces(utterance)
                .Where(piece => !piece.IsEdgeMark || !IsMark(piece.Text) || _keepsMark(piece.Text))
                .Select(piece => piece.Text),
        ];

    private static List<string> Cut(string utterance) => Pieces(utterance, false).ConvertAll(piece => piece.Text);

    private List<TextPiece> Pieces(string utterance) => Pieces(utterance, _spacesWords);

    private static List<TextPiece> Pieces(string utterance, bool spacesWords)
    {
        var pieces = new List<TextPiece>();
        foreach (var token in utterance.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
        {
            if (WordBoundaries.IsPlain(token))
            {
                pieces.Add(new(token, IsEdgeMark: false));
                continue;
            }

            // An affix that was cut off already, as the literature writes it.
            var isSuffix =
                pieces.Count > 0 && Morpheme.IsSuffix(token) && WordBoundaries.WithoutMarks(token) == (1, token.Length);
            var isPrefix =
                Morpheme.IsPrefix(token)
                && WordBoundaries.WithoutMarks(token) == (0, token.Length - 1)
                && !utterance.TrimEnd().EndsWith(token, StringComparison.Ordinal);
            var first = pieces.Count;
            foreach (var piece in isSuffix || isPrefix ? [new(token, IsEdgeMark: false)] : WordBoundaries.Pieces(token))
            {
                if (spacesWords && pieces.Count > first && IsUnspaced(pieces[^1]) && IsUnspaced(piece))
                {
                    pieces[^1] = piece with { Text = pieces[^1].Text + piece.Text };
                }
                else
                {
                    pieces.Add(piece);
                }
            }
        }

        return pieces;

        static bool IsUnspaced(TextPiece piece) => WordBoundaries.IsUnspaced(piece.Text, 0);
    }
}
