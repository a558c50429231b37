using System.Globalization;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Parsing.Words;

/// <summary>Reads an utterance into words and their morphemes, minding punctuation, numbers and words that touch.</summary>
internal sealed class Tokenizer(WordReader reader, int capacity)
{
    /// <summary>How many marks at one edge a word may own, as in "e.g." or "...": more are always split off.</summary>
    private const int OwnMarks = 4;

    private readonly List<Word> _words = new(capacity);
    private readonly NumberPhrases? _phrases = NumberPhrases.For(reader.Vocabulary);
    private bool _hasStarted;

    private int Position => _words.Count == 0 ? 0 : _words[^1].To;

    /// <param name="liftsSpelling">Whether a word may also be written as if there were no spelling rules.</param>
    public static MorphemeLattice Read(
        Vocabulary vocabulary,
        string utterance,
        bool liftsSpelling = false,
        CancellationToken cancellation = default
    )
    {
        utterance = Spelling.Composed(utterance);
        var tokens = utterance.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return new Tokenizer(new(vocabulary, new(tokens.Length), liftsSpelling, cancellation), tokens.Length).Read(
            utterance,
            tokens
        );
    }

    private MorphemeLattice Read(string utterance, string[] tokens)
    {
        for (var i = 0; i < tokens.Length; i++)
        {
            if (tokens[i].Length > Limits.WordLength)
            {
                throw LimitException.Exceeded(
                    "A word of the utterance",
                    "word length",
                    Limits.WordLength,
                    "characters"
                );
            }
            var first = _words.Count;
            ReadToken(tokens[i], i + 1 < tokens.Length ? tokens[i + 1] : "");
            _phrases?.Add(tokens[i], _words, first, reader.Arcs);
            if (_words.Count > Limits.UtteranceWords)
            {
                throw LimitException.Exceeded("The utterance", "length", Limits.UtteranceWords, "words");
            }
        }
        if (reader.Vocabulary.HasText)
        {
            TextArcs.Add(utterance, _words, reader.Arcs);
        }
        return MorphemeLattice.Of(_words, reader.Arcs, Position);
    }

    private void ReadToken(string token, string next)
    {
        if (TryWord(token))
        {
            return;
        }
        if (token is [var mark] && (mark == '.' || Foldings.IsHyphen(mark)) && IsNumber(next))
        {
            Add(token, null);
            return;
        }
        var visible = Foldings.Visible(token);
        var parts = WordBoundaries.Parted(visible, reader.Vocabulary.OwnMarks).ToList();
        var isWhole =
            parts.Count > 1
            && Core(visible) is var (start, end)
            && visible[start..end] is var core
            && !parts.Contains(core)
            && reader.Knows(core, mayBeGlossed: true);
        foreach (var part in isWhole ? [visible] : parts)
        {
            if (part == token || !TryWord(part))
            {
                ReadWithMarks(part);
            }
        }
    }

    private void ReadWithMarks(string token)
    {
        var (start, end) = Core(token);
        if (WouldLoseSign(token, start, end))
        {
            Add(token, null);
            return;
        }
        ReadMarks(token[..start]);
        if (start < end && !TryWhole(token[start..end]))
        {
            foreach (var word in Clitics.Cut(token[start..end], reader))
            {
                ReadRun(word, isTried: word.Length == end - start);
            }
        }
        ReadMarks(token[end..]);
    }

    private bool TryWhole(string word) =>
        TryWord(word) || TryAdd(word, reader.ReadGlossed(word, Position, !_hasStarted));

    private void ReadRun(string run, bool isTried)
    {
        if (isTried || !TryWhole(run))
        {
            _words.AddRange(new RunCutter(reader, run).Cut(Position, !_hasStarted));
            _hasStarted = true;
        }
    }

    /// <summary>The token without the punctuation at its edges, but for what belongs to a word of the lexicon.</summary>
    private (int Start, int End) Core(string token)
    {
        var (start, end) = WordBoundaries.WithoutMarks(token);
        for (var from = Math.Max(0, start - OwnMarks); from <= start && start < end; from++)
        {
            for (var to = Math.Min(token.Length, end + OwnMarks); to >= end; to--)
            {
                if ((from, to) != (start, end) && !IsLooseNumeral(from, to) && reader.Knows(token[from..to]))
                {
                    return (from, to);
                }
            }
        }
        return (start, end);

        bool IsLooseNumeral(int from, int to) => from < start && Numeral.Is(token.AsSpan(from..to));
    }

    /// <summary>Whether a dash or a point that the lexicon lacks touches a number and is no part of it, as in <c>-$5</c>.</summary>
    private bool WouldLoseSign(string token, int start, int end)
    {
        if (!reader.Vocabulary.HasNumerals || start == end)
        {
            return false;
        }
        var before = token[..start].Replace("...", "").Replace("..", "");
        var isInFront = before.Any(mark => (IsDash(mark) || mark is '.' or '·') && IsLacking(mark));
        var isBehind = end < token.Length && Foldings.IsHyphen(token[end]) && IsLacking(token[end]);
        return (isInFront && IsNumber(token[start..end])) || (isBehind && char.IsDigit(token[end - 1]));

        static bool IsDash(char mark) => char.GetUnicodeCategory(mark) == UnicodeCategory.DashPunctuation;

        bool IsLacking(char mark) => !reader.Knows($"{mark}");
    }

    private bool IsNumber(string text) =>
        reader.Vocabulary.HasNumerals
        && (
            char.IsDigit(text.FirstOrDefault(char.IsLetterOrDigit))
            || (
                WordBoundaries.Pieces(text).FirstOrDefault(piece => !piece.IsEdgeMark).Text is { } first
                && reader.Vocabulary.NumberWords?.NumberOf(first) is not null
            )
        );

    private void ReadMarks(string marks)
    {
        for (var start = 0; start < marks.Length; )
        {
            var length = Math.Min(marks.Length - start, reader.Vocabulary.LongestForm);
            while (length > 0 && !TryWord(marks.Substring(start, length)))
            {
                length--;
            }
            start += Math.Max(length, 1);
        }
    }

    private bool TryWord(string word) =>
        !RunCutter.StartsWithOperator(reader, word)
        && !IsMixedNumber(word)
        && TryAdd(word, reader.Read(word, Position, !_hasStarted));

    /// <summary>Such as <c>21½</c> and <c>3万</c>, which are also cut, since the lexicon may have a sign for their second part.</summary>
    private bool IsMixedNumber(string word) =>
        Numeral.Length(word) is > 0 and var length
        && length < word.Length
        && reader.Vocabulary.NumberWords?.NumberOf(word) is not null;

    private bool TryAdd(string word, int? end)
    {
        if (end is not null)
        {
            Add(word, end);
        }
        return end is not null;
    }

    /// <param name="end">Null for a word that the lexicon lacks.</param>
    private void Add(string word, int? end)
    {
        _words.Add(new Word(word, Position, end ?? Position + 1, end is not null));
        _hasStarted |= end is null || !char.IsPunctuation(word[^1]) || word.Any(char.IsLetterOrDigit);
    }
}
