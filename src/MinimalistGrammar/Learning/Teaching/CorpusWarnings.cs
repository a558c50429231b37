using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Learning;

/// <summary>What a user should hear about a corpus before trusting what was learned from it.</summary>
internal static class CorpusWarnings
{
    public static IEnumerable<string> Of(IReadOnlyList<Pair> corpus, Writing writing)
    {
        if (corpus.SelectMany(pair => writing.DoubtsAbout(pair.Utterance)).FirstOrDefault() is { } doubt)
        {
            yield return doubt;
        }
        if (corpus.Any(pair => pair.Grammatical) && corpus.All(pair => pair.Meaning is null))
        {
            yield return $"No pair of the corpus has a meaning, so none was learned from it.{Ignored(corpus)}";
        }
        if (corpus.Where(pair => pair.Doubtful).ToList() is [var first, ..] doubtful)
        {
            yield return $"Pairs with a doubtful judgement were left out: {doubtful.Count} of {corpus.Count}, the "
                + $"first being \"{first.Mark}{first.Utterance}\"{(first.Place is { } place ? $" ({place})" : "")}.";
        }
    }

    /// <summary>The <c>-l</c> of <c>ls -l</c> cannot be told from the <c>-s</c> of <c>eat -s</c>. Null if there is no such word.</summary>
    public static string? OfAffixes(IReadOnlyList<Pair> corpus) =>
        (
            from pair in corpus
            where pair.Grammatical
            from word in pair.Utterance.Split().Skip(1)
            where word is ['-', ..] && word.TrimStart('-') is [var first, ..] && char.IsLetter(first)
            select $"{(pair.Place is { } place ? $"{place}: " : "")}In \"{pair.Utterance}\", '{word}' is taken for a suffix, "
                + "and is said as part of the word before it. -Strategy Commands keeps such words as they are typed."
        ).FirstOrDefault();

    private static string Ignored(IReadOnlyList<Pair> corpus) =>
        corpus.SelectMany(pair => pair.Further).Select(cell => $"'{cell.Column}'").Distinct().ToList()
            is [_, ..] columns
            ? $" These columns were ignored: {string.Join(", ", columns)}. If one holds the meanings, name it with "
                + $"Import-MgCorpus -Columns @{{ Meaning = {columns[0]} }}."
            : "";
}
