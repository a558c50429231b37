using System.Collections.Concurrent;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Parsing.Cued;

/// <summary>
/// Tells whether a reading passes over part of a number, of a name or of a negation. Calibration cannot: nearly all the
/// words that a corpus has only once are harmless.
/// </summary>
internal sealed class Omissions(Repertoire repertoire, IEnumerable<Pair> refused)
{
    private static readonly ConcurrentDictionary<string, string[][]> Negations = [];

    private readonly HashSet<string> _refusing =
    [
        .. refused
            .Where(pair => pair.Meaning is null)
            .SelectMany(pair => Token.Words(pair.Utterance, repertoire.Writing)),
    ];

    private readonly HashSet<string> _partsOfNames =
    [
        .. repertoire
            .Names.Where(name => name.Words.Length > 1 && IsListed(name, repertoire))
            .SelectMany(name => name.Words)
            .Where(word => !WordBoundaries.IsUnspaced(word, 0))
            .Distinct()
            .Where(word => !repertoire.IsWording(word)),
    ];

    public bool AreGrave(Reading reading, Hearing hearing)
    {
        var values = reading.Root.All.Where(phrase => phrase is { Head: null, Sign.IsSilent: false }).ToList();
        var plain = Enumerable.Range(0, hearing.Length).Where(word => !values.Exists(value => value.Holds(word)));
        // An intent without slots has no words of its own, so its cues do not tell which it has had.
        var hasOwnWords = reading.Root.Head!.Roles is not [];
        return plain.Any(word =>
                (IsPartOfValue(hearing.Tokens[word]) || (hasOwnWords && IsNegation(word, hearing)))
                && !Leftovers.IsUsual(word, reading.Root, hearing, repertoire)
            )
            || reading.Skipped.Any(word =>
                (
                    repertoire.HasNumbers
                    && (hearing.Tokens[word].Number is not null || hearing.Tokens[word].Word.Any(char.IsNumber))
                )
                || IsName(word, hearing)
                || IsNegation(word, hearing)
                || (
                    !hearing.IsKnown(word)
                    && (values.Exists(value => Qualifies(word, value, hearing)) || MayBeName(word, reading, hearing))
                )
            );
    }

    /// <summary>The names of a slot that takes free text do not count: too many of them are everyday words.</summary>
    private static bool IsListed(Name name, Repertoire repertoire) =>
        name.Sign is not null && !repertoire.TakesText(name.Category);

    private bool IsName(int word, Hearing hearing) =>
        hearing.Mentions.Exists(name =>
            name.IsExact && IsListed(name.Name, repertoire) && name.From <= word && word < name.To
        ) && !repertoire.IsWording(hearing.Tokens[word].Word);

    private bool IsPartOfValue(Token token) => token.IsPartOfNumber || _partsOfNames.Contains(token.Word);

    /// <summary>Whether the word stands beside a number or a name, and may make it another, as in <c>20 k</c> and <c>guest bedroom</c>.</summary>
    private static bool Qualifies(int word, Phrase value, Hearing hearing) =>
        !value.Sign.Entry.TakesText
        && (word == value.From - 1 || word == value.To)
        && hearing.Before(word == value.To ? word : value.From).IndexOfAny(",;!?") < 0;

    /// <summary>Without a culture, it may be one of any language.</summary>
    private bool IsNegation(int word, Hearing hearing) =>
        (_refusing.Contains(hearing.Tokens[word].Word) && !hearing.IsKnown(word))
        || Negations
            .GetOrAdd(repertoire.Writing.Culture?.Language ?? "", NegationsOf)
            .Any(words =>
                Enumerable
                    .Range(0, Math.Min(word + 1, words.Length))
                    .Any(back => Gazetteer.IsAt(words, hearing.Tokens, word - back, isExact: true))
            );

    private static string[][] NegationsOf(string language) =>
        [
            .. LanguageData
                .Lines("negations.txt", language == "" ? null : language)
                .SelectMany(line => line.Text.Split(','), (_, words) => Token.Words(words, Writing.Plain)),
        ];

    /// <summary>Whether skipped words from this one on stand where the name would, for a slot that the reading lacks.</summary>
    private bool MayBeName(int word, Reading reading, Hearing hearing)
    {
        var end = word + 1;
        while (reading.Skipped.Contains(end))
        {
            end++;
        }
        return (
            from list in reading.Root.All
            from role in list.Head?.Roles ?? []
            where !Array.Exists(list.Parts, part => part.Role == role && part.To > part.From)
            from slot in role.Heads
            where slot is { IsSlot: true, Roles: [{ HasValues: true }] }
            select slot.Roles[0]
        ).Any(role => Neighbours.Frame(repertoire.Table, role, hearing.Tokens, word, end));
    }
}
