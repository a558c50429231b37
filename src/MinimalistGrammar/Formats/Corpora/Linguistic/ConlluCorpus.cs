using System.Text;
using System.Text.RegularExpressions;
using MinimalistGrammar.Formats.Text;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Formats.Corpora.Linguistic;

/// <summary>The CoNLL-U files of Universal Dependencies: comments, and a line for each word of a sentence.</summary>
internal static partial class ConlluCorpus
{
    private const string Absent = "_";
    private const int ColumnCount = 10;

    private static readonly string[] TranslationKeys = ["text_en", "text[eng]", "en", "translation", "english"];

    public static bool Recognizes(Source source) =>
        source
            .Lines()
            .Where(line => !IsComment(line))
            .Take(Header.RowsSearched)
            .Any(line => WordLine().IsMatch(line.Text));

    public static List<Pair> Read(Source source) =>
        source.Records(
            source.Paragraphs().Where(lines => !lines.All(IsComment)),
            lines => lines[0].Place,
            ReadSentence
        );

    private static Pair ReadSentence(List<(string Text, Place Place)> lines)
    {
        var comments = lines
            .Where(IsComment)
            .Select(line => line.Text[1..].Split('=', 2, StringSplitOptions.TrimEntries))
            .Where(parts => parts is [_, not ""])
            .ToLookup(parts => parts[0], parts => parts[1], StringComparer.OrdinalIgnoreCase);
        var tokens = lines.Where(line => !IsComment(line)).Select(line => line.Place.Read(line, Token.Read)).ToList();
        var words = tokens.FindAll(token => token.IsWord);
        CheckNumbers(words);
        var isParsed = words.Exists(word => word.Head != Absent);
        var glossed = Pair.Lines(
            Line(words, "MSeg", word => word.Form),
            Comment("gloss", "gl") ?? Line(words, "Gloss", _ => Absent),
            Comment(TranslationKeys)
        );
        return new(
            Comment("text") ?? Spelled(tokens),
            isParsed ? DependencyTree.Meaning(words.ConvertAll(word => word.Place.Read(word, DependencyOf))) : null
        )
        {
            Further = Comment("sent_id") is { } id ? [.. glossed, new("sent_id", id)] : glossed,
            Place = lines[0].Place,
        };

        string? Comment(params string[] keys) => keys.SelectMany(key => comments[key]).FirstOrDefault();
    }

    private static void CheckNumbers(List<Token> words)
    {
        foreach (var (word, number) in words.Zip(Enumerable.Range(1, words.Count)))
        {
            if (word.First != number)
            {
                throw new InputException(
                    $"This is word {number} of its sentence, but has the ID {word.First}. An empty line ends a sentence.",
                    word.Place
                );
            }
        }
    }

    private static Dependency DependencyOf(Token word) =>
        word.Head == Absent || word.Relation == Absent
            ? throw new InputException($"The word '{word.Form}' lacks its head or its relation.")
            : new(word.Lemma == Absent ? word.Form : word.Lemma, Values.Integer(word.Head), word.Relation, word.Place);

    /// <summary>A contraction's line has the text of the words that follow it.</summary>
    private static string Spelled(List<Token> tokens)
    {
        var (text, spelled) = (new StringBuilder(), 0);
        foreach (var token in tokens.Where(token => token.Last > spelled))
        {
            text.Append(token.Form).Append(token.Note("SpaceAfter") == "No" ? "" : " ");
            spelled = token.Last;
        }
        return text.ToString().TrimEnd();
    }

    private static string? Line(List<Token> words, string key, Func<Token, string> otherwise) =>
        words.Exists(word => word.Note(key) is not null)
            ? string.Join(' ', words.Select(word => word.Note(key) ?? otherwise(word)))
            : null;

    private static bool IsComment((string Text, Place) line) => line.Text.StartsWith('#');

    [GeneratedRegex(@"^[0-9]+(\t[^\t]+){5}\t([0-9]+|_)(\t[^\t]+){3}$")]
    private static partial Regex WordLine();

    /// <summary>A word; a contraction of the words from <c>First</c> to <c>Last</c>; or an empty node, which has neither.</summary>
    private sealed record Token(int First, int Last, string[] Cells, Place Place)
    {
        public bool IsWord => Cells[0].All(char.IsAsciiDigit);

        public string Form => Cells[1];

        public string Lemma => Cells[2];

        public string Head => Cells[6];

        public string Relation => Cells[7];

        public static Token Read((string Text, Place Place) line)
        {
            var cells = line.Text.Split('\t', StringSplitOptions.TrimEntries);
            if (cells.Length != ColumnCount || cells.Contains(""))
            {
                throw new InputException(
                    $"A word's line has {ColumnCount} fields, parted by tabs and with _ for none, but this has "
                        + $"{cells.Count(cell => cell != "")}."
                );
            }
            var range = cells[0].Contains('.') ? [0] : Array.ConvertAll(cells[0].Split('-'), Values.Integer);
            return new(range[0], range[^1], cells, line.Place);
        }

        /// <summary>A value in the last column, MISC.</summary>
        public string? Note(string key) =>
            Array
                .Find(Cells[^1].Split('|'), note => note.StartsWith(key + "=", StringComparison.Ordinal))
                ?[(key.Length + 1)..];
    }
}
