using MinimalistGrammar.Formats.Text;

namespace MinimalistGrammar.Formats.Corpora;

/// <summary>How good an utterance is, by the mark that linguists give it: none, a star, or a doubt such as <c>?*</c>.</summary>
internal readonly record struct Judgement(string Mark)
{
    private const string Stars = "*∗＊";
    private const string Queries = "?？";

    // With the words that spreadsheets in other languages write for truth values.
    private static readonly string[] GoodWords =
        "true yes y t 1 1.0 ok good grammatical acceptable ✓ ✔ √ wahr vrai verdadero vero waar".Split(' ');
    private static readonly string[] FalseWords = "false no n f 0 0.0 falsch faux falso onwaar".Split(' ');
    private static readonly string[] BadWords = [.. FalseWords, "bad", "ungrammatical", "unacceptable", "✗", "✘"];
    private static readonly string[] DoubtfulWords = ["doubtful", "marginal", "questionable", "(?)", "(*)", "%", "#"];

    public static Judgement Good => new("");

    public static Judgement Bad => new("*");

    public bool IsGrammatical => !Mark.Contains('*');

    public bool IsDoubtful => Mark.Contains('?');

    /// <summary>Reads a cell or a value that holds nothing but a judgement.</summary>
    public static Judgement Parse(string text) =>
        Find(text)
        ?? throw new InputException(
            $"'{Values.Excerpt(text)}' is neither true nor false, nor a mark such as *, ? or ?*."
        );

    public static bool IsOne(string text) => Find(text) is not null;

    /// <summary>Whether it says no in a way that any column might, and not with a linguist's word or mark.</summary>
    public static bool IsTruthValue(string text) => FalseWords.Contains(text.Trim().ToLowerInvariant());

    /// <summary>
    /// Takes the mark off an utterance. Where a judgement is stated beside it, that one holds, and a mark that says
    /// otherwise is text: so any utterance can be written.
    /// </summary>
    public static (Judgement Judgement, string Utterance) Split(string text, Judgement? stated)
    {
        var length =
            stated is null or { IsDoubtful: true } ? MarkLength(text)
            : stated == Bad && IsStarred(text) ? 1
            : 0;
        return (stated ?? OfMarks(text[..length]), text[length..].TrimStart());
    }

    public Judgement Doubted() => IsDoubtful ? this : new("?" + Mark);

    /// <summary>Whether a file must state the judgement beside the utterance.</summary>
    public bool MustBeStated(string utterance) => this != Good || MarkLength(utterance) > 0;

    /// <summary>The utterance as it must be written beside the judgement, to be read back.</summary>
    public string Protect(string utterance) =>
        IsDoubtful && MarkLength(utterance) > 0 ? $"{Mark} {utterance}"
        : this == Bad && IsStarred(utterance) ? Mark + utterance
        : utterance;

    public override string ToString() => IsDoubtful ? Mark : Values.Write(IsGrammatical);

    private static Judgement? Find(string text) =>
        text.Trim().ToLowerInvariant() switch
        {
            var word when GoodWords.Contains(word) => Good,
            var word when BadWords.Contains(word) => Bad,
            var word when DoubtfulWords.Contains(word) => Good.Doubted(),
            [_, ..] marks when marks.All((Stars + Queries).Contains) => OfMarks(marks),
            _ => null,
        };

    private static Judgement OfMarks(string marks) =>
        marks.Any(Queries.Contains) ? new(string.Concat(marks.Select(mark => Stars.Contains(mark) ? '*' : '?')))
        : marks == "" ? Good
        : Bad;

    private static int MarkLength(string text)
    {
        var run = text.Length - text.AsSpan().TrimStart(Stars + Queries).Length;
        return run < text.Length && text.AsSpan(0, run).ContainsAny(Queries) ? run
            : IsStarred(text) ? 1
            : 0;
    }

    /// <summary>Stars that are closed again after a word, as in <c>**lights** on</c>, are emphasis.</summary>
    private static bool IsStarred(string text)
    {
        var rest = text.AsSpan().TrimStart(Stars);
        var opening = text.Length - rest.Length;
        if (opening == 0 || text.Length == 1)
        {
            return false;
        }
        var next = rest.IndexOfAny(Stars);
        if (next < 0 || char.IsWhiteSpace(rest[0]) || char.IsWhiteSpace(rest[next - 1]) || rest[next - 1] == '(')
        {
            return true;
        }
        var after = rest[next..].TrimStart(Stars);
        return opening > rest.Length - next - after.Length || (after is [var first, ..] && char.IsLetterOrDigit(first));
    }
}
