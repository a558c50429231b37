using MinimalistGrammar.Syntax.Cues;

namespace MinimalistGrammar.Parsing.Cued;

/// <summary>The words of an utterance that a reading makes nothing of.</summary>
/// <param name="Skipped">The indices of those that were never heard, or that say a value for which it has no place.</param>
/// <param name="Foreign">How many speak for some constant, but for none of its meaning, or are new and only resemble a name.</param>
internal sealed record Leftovers(int[] Skipped, int Foreign)
{
    /// <param name="dropped">Parts that a list had once too often.</param>
    public static Leftovers Of(Phrase root, List<Phrase> dropped, Hearing hearing, Repertoire repertoire)
    {
        var phrases = root.All.ToLookup(phrase => phrase.Head is null);
        var columns = phrases[false].Select(phrase => CueTable.Column(phrase.Head!.Label, CuePlace.Anywhere)).ToList();
        var plain = Enumerable
            .Range(0, hearing.Length)
            .Where(word => !phrases[true].Any(value => value.Holds(word)))
            .ToList();
        var unplaced = hearing
            .Mentions.Where(name => name is { IsExact: true, Name.Sign: not null })
            .Select(name => Enumerable.Range(name.From, name.To - name.From))
            .Where(words => words.All(word => plain.Contains(word) && !IsUsual(word)))
            .SelectMany(words => words)
            .Concat(
                plain.Where(word => repertoire.HasNumbers && hearing.Tokens[word].Number is not null && !IsUsual(word))
            )
            .ToList();
        var guessed = phrases[true]
            .Count(value =>
                hearing.Mentions.Exists(name =>
                    name.Name.Sign == value.Sign && name.From == value.From && !name.IsExact
                ) && !hearing.IsKnown(value.To - 1)
            );
        return new(
            [
                .. plain.Where(word =>
                    !hearing.IsKnown(word) || unplaced.Contains(word) || dropped.Exists(part => part.Holds(word))
                ),
            ],
            guessed
                + plain.Count(word =>
                    repertoire.Table.Row(hearing.Tokens[word].Word) is not null && !SpeaksFor(hearing.Tokens[word].Word)
                )
        );

        bool SpeaksFor(string trait) =>
            repertoire.Table.Row(trait) is { } row && columns.Exists(column => row[column] > 0);

        bool IsUsual(int word) => Leftovers.IsUsual(word, root, hearing, repertoire);
    }

    /// <summary>Whether the heads of a phrase have had the word as one of their own.</summary>
    public static bool IsUsual(int word, Phrase root, Hearing hearing, Repertoire repertoire) =>
        repertoire.Table.Row(hearing.Tokens[word].Word) is { } row
        && root.All.Any(phrase =>
            phrase.Head is { IsSlot: false } head
            && row[CueTable.Column(head.Label, head.Roles is [] ? CuePlace.Anywhere : CuePlace.Own)] > 0
        );
}
