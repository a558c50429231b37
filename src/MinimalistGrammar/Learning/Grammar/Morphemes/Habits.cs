using MinimalistGrammar.Learning.Grammar.Meanings;

namespace MinimalistGrammar.Learning.Grammar.Morphemes;

/// <summary>What each word of a corpus says as a rule, and which notions have a word as a rule. A mistake goes against them.</summary>
internal sealed class Habits(List<Alignment> alignments)
{
    private readonly Tally<(string Word, Notion? Notion)> _senses = new(alignments.SelectMany(Senses));
    private readonly Tally<string> _heard = new(alignments.SelectMany(each => each.Sentence.Words));
    private readonly Tally<Notion> _meant = new(alignments.SelectMany(Leaves).Select(leaf => leaf.Notion));
    private readonly Tally<Notion> _unsaid = new(alignments.SelectMany(Unsaid));

    /// <summary>
    /// Whether ever more words are heard just once without a meaning, and a tenth of the sentences go against the habits. In a regular
    /// language such words are a closed class, but for its few mistakes.
    /// </summary>
    public bool HasLongTail =>
        _senses.Count(sense => sense is { Key.Notion: null, Value: 1 } && _heard[sense.Key.Word] == 1)
            > Priors.Significant
        && alignments.Share(AreKeptBy) < Priors.NearlyAll;

    public bool AreKeptBy(Alignment alignment) =>
        Senses(alignment).All(sense => !IsRare(_senses[sense], _heard[sense.Word]) && !IsStray(sense))
        && Unsaid(alignment).All(notion => !IsRare(_unsaid[notion], _meant[notion]));

    private bool IsStray((string Word, Notion? Notion) sense) =>
        sense.Notion is null && _senses[sense] < alignments.Count * Math.Pow(2, -Priors.Leak);

    private static bool IsRare(double uses, double all) => uses < (1 - Priors.NearlyAll) * all;

    private static IEnumerable<(string Word, Notion? Notion)> Senses(Alignment alignment) =>
        alignment.Sentence.Words.Zip(alignment.Leaves, (word, leaf) => (word, leaf?.Notion));

    private static IEnumerable<Concept> Leaves(Alignment alignment) =>
        alignment.Meaning.BottomUp().Where(concept => concept.IsLeaf);

    private static IEnumerable<Notion> Unsaid(Alignment alignment) =>
        Leaves(alignment).Where(leaf => !alignment.Leaves.Contains(leaf)).Select(leaf => leaf.Notion);
}
