using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Parsing.Cued;

/// <summary>An utterance as cues see it: its words, which of them are known, the names in it, and the traits of all these.</summary>
internal sealed class Hearing(string utterance, Token[] tokens, bool[] isKnown, List<Mention> mentions)
{
    private const string Edge = "<edge>";
    private const string NewWord = "<new>";
    private const int LongValue = 6;
    private const int ShortestRun = 3;
    private const int LongestRun = 4;

    /// <summary>How many words may stand between the two of a pair.</summary>
    private const int Gap = 1;

    // Details are many and rare, and would fit any corpus by rote if they counted as much as the word itself.
    private const float Identity = 1;
    private const float Kind = 0.6f;
    private const float Detail = 0.25f;
    private const float Pairs = 0.7f;
    private const float Letters = 1;
    private const float LettersOfWord = 0.6f;

    private readonly Mention[]?[] _mentions = ByStretch(mentions, tokens.Length);
    private readonly List<string>?[] _endingAt = Landmarks(mentions, each => each.To, 0, tokens.Length);
    private readonly List<string>?[] _startingAt = Landmarks(mentions, each => each.From, tokens.Length, tokens.Length);

    public string Utterance => utterance;

    public Token[] Tokens => tokens;

    public List<Mention> Mentions => mentions;

    public int Length => tokens.Length;

    /// <summary>The work that has gone into reading it so far.</summary>
    public long Steps { get; set; }

    /// <summary>The most items that a chart of it may have.</summary>
    public int ChartSize { get; set; } = Limits.ChartSize;

    public List<string> Strangers => [.. tokens.Where((_, i) => !isKnown[i]).Select(token => token.Word).Distinct()];

    public bool IsKnown(int word) => isKnown[word];

    public Mention[] MentionsAt(int from, int to) => _mentions[Spans.Cell(from, to)] ?? [];

    /// <summary>From the first letter of the words to their last.</summary>
    public ReadOnlySpan<char> Text(int from, int to) => utterance.AsSpan(tokens[from].Start..tokens[to - 1].End);

    public ReadOnlySpan<char> AsTyped(int from, int to) => Token.AsTyped(utterance, tokens, from, to);

    /// <summary>What stands between a word and the one before it.</summary>
    public ReadOnlySpan<char> Before(int word) => utterance.AsSpan(tokens[word - 1].End..tokens[word].Start);

    /// <summary>The words, as they were typed, of which these tokens are parts: <c>don't</c> for its <c>t</c>.</summary>
    public string[] WordsAt(int[] parts)
    {
        return
        [
            .. parts
                .Select(i => (From: Extent(i, -1), To: Extent(i, 1) + 1))
                .Distinct()
                .Select(word => $"{Text(word.From, word.To)}"),
        ];

        int Extent(int i, int step)
        {
            while (i + step >= 0 && i + step < Length && AreOneWord(Math.Min(i, i + step)))
            {
                i += step;
            }
            return i;
        }

        bool AreOneWord(int i) =>
            !utterance[tokens[i].End..tokens[i + 1].Start].Any(char.IsWhiteSpace)
            && new[] { i, i + 1 }.All(each =>
                parts.Contains(each)
                || !(tokens[each].Number is not null || WordBoundaries.IsUnspaced(utterance, tokens[each].Start))
            );
    }

    /// <summary>What a word is, how it looks, and what stands beside it.</summary>
    /// <param name="i">From -1 to the length: the edges of the utterance have a trait too.</param>
    public Traits[] TraitsOfWord(int i)
    {
        if (i < 0 || i == Length)
        {
            return [new([Edge], Identity)];
        }
        var (before, word, after) = (Word(i - 1), Word(i), Word(i + 1));
        var lists = mentions.Where(each => each.From <= i && i < each.To).SelectMany(Lists).Distinct();
        return
        [
            new([word], Identity),
            new([.. lists, .. Shapes(i)], Kind),
            new(
                [
                    "<word>",
                    $"{before}+{word}+_",
                    $"_+{word}+{after}",
                    $"{before}+_",
                    $"_+{after}",
                    .. Affixes(tokens[i]),
                ],
                Detail
            ),
            Even(IsSpelt(tokens[i]) ? Runs(tokens[i].Word) : [], LettersOfWord),
        ];
    }

    public List<string> TraitsOfValue(int from, int to) =>
        [$"<length:{Math.Min(to - from, LongValue)}>", .. MentionsAt(from, to).SelectMany(Lists).Distinct()];

    /// <summary>Whether a name, or an edge of the utterance, touches the stretch.</summary>
    public bool IsFramed(int from, int to) => _endingAt[from] is not null || _startingAt[to] is not null;

    /// <summary>Where a value starts may depend on what follows it, and the other way round.</summary>
    public Traits TraitsOfFrame(int from, int to)
    {
        var traits = new List<string>();
        _startingAt[to]?.ForEach(next => traits.AddRange([$"{Word(from - 1)}+_+{next}", $"{Word(from)}…+{next}"]));
        _endingAt[from]?.ForEach(last => traits.AddRange([$"{last}+_+{Word(to)}", $"{last}+…{Word(to - 1)}"]));
        return new([.. traits.Distinct()], Kind);
    }

    /// <summary>The words with the kinds of names, the pairs of words, and the runs of letters.</summary>
    public Traits[] TraitsOfUtterance()
    {
        var kinds = mentions.Where(each => each.IsExact).Select(each => $"<{each.Name.Category}>");
        var words = Enumerable.Range(0, Length).Select(Word).Union(tokens.Select(token => token.Word));
        var pairs = Enumerable.Range(0, Length + 1).Select(i => $"{Word(i - 1)}+{Word(i)}");
        var gapped = Enumerable
            .Range(0, Length)
            .SelectMany(i => Enumerable.Range(2, Gap).Where(k => k <= i), (i, k) => $"{Word(i - k)}+…+{Word(i)}");
        var runs = tokens.Where(IsSpelt).SelectMany(token => Runs(token.Word));
        return [Even(words.Concat(kinds), Identity), Even(pairs.Concat(gapped), Pairs), Even(runs, Letters)];
    }

    /// <summary>Long and short texts weigh alike, and so do their many runs of letters and their few words.</summary>
    private static Traits Even(IEnumerable<string> traits, float weight) =>
        traits.Distinct().ToList() is var distinct ? new(distinct, weight / MathF.Sqrt(distinct.Count)) : default;

    private static bool IsSpelt(Token token) => token.Number is null && !token.Word.Any(char.IsSurrogate);

    private static string[] Affixes(Token token) =>
        token.Word switch
        {
            _ when !IsSpelt(token) => [token.Word],
            { Length: > 4 } word => [$"{word[..3]}-", $"{word[..4]}-", $"-{word[^2..]}", $"-{word[^3..]}"],
            { Length: 4 } word => [$"{word[..3]}-", $"-{word[^2..]}", $"-{word[^3..]}"],
            _ => [],
        };

    /// <summary>By these a word is known in another form, or within a compound. A hyphen stands where the word goes on.</summary>
    private static IEnumerable<string> Runs(string word)
    {
        for (var size = ShortestRun; size <= LongestRun && size < word.Length + 2; size++)
        {
            for (var start = -1; start + size <= word.Length + 1; start++)
            {
                var letters = word.AsSpan()[Math.Max(0, start)..Math.Min(word.Length, start + size)];
                yield return string.Concat(start < 0 ? "" : "-", letters, start + size > word.Length ? "" : "-");
            }
        }
    }

    private IEnumerable<string> Shapes(int i)
    {
        if (tokens[i].Number is { } number)
        {
            yield return $"<digits:{number.Length}>";
        }
        if (i > 0 && char.IsUpper(utterance[tokens[i].Start]))
        {
            yield return "<capital>";
        }
        if (i > 0 && utterance[tokens[i - 1].End..tokens[i].Start] is var gap && (gap == "" || gap.Trim() != ""))
        {
            yield return gap.Any(char.IsWhiteSpace) ? "<pause>" : "<joined>";
        }
    }

    private static Mention[]?[] ByStretch(List<Mention> mentions, int length)
    {
        if (length > Limits.CommandWords)
        {
            throw LimitException.Exceeded("The command", "length", Limits.CommandWords, "words");
        }
        var cells = new Mention[]?[Spans.Cell(0, length + 1)];
        mentions.ForEach(each =>
            cells[Spans.Cell(each.From, each.To)] = [.. cells[Spans.Cell(each.From, each.To)] ?? [], each]
        );
        return cells;
    }

    /// <summary>For each position, the kinds of the names that have the given end there.</summary>
    private static List<string>?[] Landmarks(List<Mention> mentions, Func<Mention, int> end, int edge, int length)
    {
        var landmarks = new List<string>?[length + 1];
        landmarks[edge] = [Edge];
        foreach (var mention in mentions.Where(each => each.IsExact))
        {
            (landmarks[end(mention)] ??= []).Add($"<{mention.Name.Category}>");
        }
        return landmarks;
    }

    private static string[] Lists(Mention mention) =>
        mention.IsExact
            ? [$"<{mention.Name.Category}>", mention.Name.Sign is null ? "<heard>" : "<named>"]
            : [$"<near:{mention.Name.Category}>", "<near>"];

    private string Word(int i) =>
        i < 0 || i == Length ? Edge
        : tokens[i].Number is not null ? Numeral.Morpheme
        : isKnown[i] ? tokens[i].Word
        : NewWord;
}

/// <param name="Scale">How much each counts. Training leans most on what counts most.</param>
internal readonly record struct Traits(List<string> Names, float Scale);
