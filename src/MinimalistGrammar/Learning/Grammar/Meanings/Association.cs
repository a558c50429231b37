namespace MinimalistGrammar.Learning.Grammar.Meanings;

/// <summary>
/// Which words could say which notions, from their occurring together. A word is as good as its best run of letters, so a
/// form that is heard once profits from the other forms of its stem.
/// </summary>
internal sealed class Association
{
    /// <summary>So many occurrences at the rate of chance are added to each count, so that one meeting proves little.</summary>
    private const double Doubt = 2;

    /// <summary>The bits that a like spelling adds. It decides only what the counts leave open.</summary>
    private const double Hint = 2;

    private const int LongestRun = 12;

    private readonly Dictionary<string, Dictionary<Notion, double>> _strengths = [];
    private readonly Dictionary<(string, Notion), double> _recalls = [];

    public Association(IReadOnlyList<(string[] Words, Notion[] Notions)> sentences)
    {
        var (words, notions, chance) = (new Tally<string>(), new Tally<Notion>(), new Tally<Notion>());
        var meetings = new Dictionary<string, Tally<Notion>>();
        foreach (var sentence in sentences)
        {
            var meant = new Tally<Notion>(sentence.Notions);
            foreach (var (notion, count) in meant)
            {
                notions.Add(notion, count);
                chance.Add(notion, sentence.Words.Length);
            }
            foreach (var (word, times) in new Tally<string>(sentence.Words))
            {
                words.Add(word, times);
                var met = meetings.GetOrAdd(word);
                foreach (var (notion, count) in meant)
                {
                    met.Add(notion, Math.Min(times, count));
                }
            }
        }

        foreach (
            var sharing in words
                .Keys.SelectMany(word => Runs(word).Select(run => (run, word)))
                .GroupBy(each => each.run, each => each.word)
                .Select(run => new Sequence<string>([.. run]))
                .Distinct()
        )
        {
            var (heard, met) = (sharing.Sum(word => words[word]), new Tally<Notion>());
            foreach (var (notion, count) in sharing.SelectMany(word => meetings[word]))
            {
                met.Add(notion, count);
            }
            foreach (var (notion, together) in met)
            {
                var (expected, rate) = (chance[notion] / words.Total, Math.Min(1, heard / sentences.Count));
                var foretellsNotion = together == heard || Certainty(together / heard, expected) >= Priors.Most;
                if (
                    foretellsNotion
                    || (
                        notion.Binding is null
                        && Certainty(Math.Min(1, together / notions[notion]), rate) >= Priors.NearlyAll
                    )
                )
                {
                    var strength = Math.Log2((together + (Doubt * expected)) / (heard + Doubt) / expected);
                    foreach (var word in sharing.Where(word => meetings[word][notion] > 0))
                    {
                        Raise(word, notion, strength);
                        _recalls[(word, notion)] = Math.Max(
                            Recall(word, notion),
                            together == heard ? Math.Min(1, together / notions[notion]) : 0
                        );
                    }
                }
            }
        }

        foreach (var (word, met) in meetings)
        {
            foreach (
                var notion in met.Keys.Where(notion =>
                    notion.Binding is null && Sentence.Spells(word, notion.Meaning.Name)
                )
            )
            {
                Raise(word, notion, Math.Max(Strength(word, notion) ?? 0, 0) + Hint);
            }
        }
    }

    /// <summary>The bits that a word tells about a notion; null if it cannot be what says it.</summary>
    public double? Strength(string word, Notion notion) =>
        _strengths.TryGetValue(word, out var strengths) && strengths.TryGetValue(notion, out var strength)
            ? strength
            : null;

    /// <summary>How many of a notion's occurrences have the letters by which a word foretells it without fail.</summary>
    public double Recall(string word, Notion notion) => _recalls.GetValueOrDefault((word, notion));

    /// <summary>For each word that could say one of the notions, the likeliest.</summary>
    public IEnumerable<Notion> Said(string[] words, Notion[] notions) =>
        words
            .Select(word =>
                notions.Where(notion => Strength(word, notion) is not null).MaxBy(notion => Strength(word, notion))
            )
            .OfType<Notion>();

    private void Raise(string word, Notion notion, double strength) =>
        _strengths.GetOrAdd(word)[notion] = Math.Max(strength, Strength(word, notion) ?? double.MinValue);

    /// <summary>How much of the way from chance to certainty a share has gone.</summary>
    private static double Certainty(double share, double chance) => chance >= 1 ? 0 : (share - chance) / (1 - chance);

    private static IEnumerable<string> Runs(string word)
    {
        var padded = $" {word} ";
        return (
            from start in Enumerable.Range(0, padded.Length)
            from length in Enumerable.Range(3, LongestRun)
            where start + length <= padded.Length
            select padded.Substring(start, length)
        )
            .Prepend(padded)
            .Distinct();
    }
}
