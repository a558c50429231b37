using MinimalistGrammar.Compilation;
using MinimalistGrammar.Parsing.Charts;
using MinimalistGrammar.Parsing.Rewriting;
using MinimalistGrammar.Parsing.Words;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Parsing;

/// <summary>
/// Prediction: exactly the words that can follow the start of an utterance. The chart knows which morphemes can, since
/// whatever it predicts can be completed; words are grown from those, one morpheme at a time.
/// </summary>
internal sealed class Continuations(Grammar grammar, CancellationToken cancellation)
{
    private readonly Dictionary<(Start, string), Outlook> _outlooks = [];
    private readonly Writing _writing = Vocabulary.Of(grammar).Writing;

    /// <summary>The morphemes that share an exponent with others, and so predict more than their types do.</summary>
    private readonly HashSet<string> _inPhrases =
    [
        .. grammar
            .Leaves.Select(leaf => leaf.Sign.Morphemes)
            .Where(exponent => exponent.Length > 1)
            .SelectMany(exponent => exponent),
    ];

    /// <summary>The end first, then words of few morphemes before those of many. Recursive affixes give no end of them.</summary>
    public static IEnumerable<Continuation> After(
        Lexicon lexicon,
        string prefix,
        CancellationToken cancellation = default
    )
    {
        var grammar = Grammar.Of(lexicon, cancellation);
        Vocabulary.Of(grammar).Sounds?.RequireSettledWords("Continuations");
        return new Continuations(grammar, cancellation).After(
            WholeUtterance.Starts(Vocabulary.Of(grammar), prefix, cancellation)
        );
    }

    public static IEnumerable<Continuation> After(
        Grammar grammar,
        MorphemeLattice prefix,
        CancellationToken cancellation
    ) => new Continuations(grammar, cancellation).After([new(prefix, [])]);

    private IEnumerable<Continuation> After(IEnumerable<Start> starts) =>
        Words(starts).Distinct().Select(word => new Continuation(word));

    private IEnumerable<string> Words(IEnumerable<Start> starts)
    {
        var begun = new Queue<(Start, string[])>(starts.Select(start => (start, Array.Empty<string>())));
        var longest = 0;
        while (begun.TryDequeue(out var step))
        {
            var (start, word) = step;
            cancellation.ThrowIfCancellationRequested();
            if (word.Length > longest + Limits.UnfinishedMorphemes)
            {
                throw LimitException.Exceeded(
                    "The search for the end of a word",
                    "length",
                    Limits.UnfinishedMorphemes,
                    "morphemes"
                );
            }
            var leans = word is [.., var last] && Morpheme.IsPrefix(last);
            string[] row = leans ? word : [.. start.Example, .. word];
            var spelled = _writing.Spell(row)[(leans ? 0 : _writing.Spell(start.Example).Length)..].TrimStart();
            // An affix that spelling swallows could be added for ever.
            if (word.Length > spelled.Length + Limits.IdleJoints)
            {
                continue;
            }
            var outlook = OutlookAfter(start, word);
            var isWritten = word is [] || (spelled is not "" && !_writing.LeftOver(row).Any());
            if (!leans && isWritten && (outlook.CanEnd || (word.Length > 0 && outlook.WordStarts.Length > 0)))
            {
                longest = word.Length;
                yield return spelled;
            }
            var next =
                word.Length == 0 ? outlook.WordStarts
                : leans ? [.. outlook.WordStarts, .. outlook.Suffixes]
                : outlook.Suffixes;
            Array.ForEach(next, morpheme => begun.Enqueue((start, [.. word, morpheme])));
            if (begun.Count > Limits.SearchSize)
            {
                throw LimitException.Exceeded("The search for next words", "search size", Limits.SearchSize, "items");
            }
        }
    }

    /// <summary>Morphemes of the same types have the same outlook, so a thousand nouns need one chart.</summary>
    private Outlook OutlookAfter(Start start, string[] word)
    {
        var key = (start, string.Join('\n', word.Select(TypesOf)));
        return _outlooks.GetValueOrDefault(key) ?? (_outlooks[key] = Look(start.Morphemes.Extended(word)));
    }

    private string TypesOf(string morpheme) =>
        _inPhrases.Contains(morpheme)
            ? morpheme
            : string.Concat(ExponentTrie.Of(grammar).After(morpheme)!.Signs.Select(leaf => $" {leaf.Type.Id}"));

    private Outlook Look(MorphemeLattice morphemes)
    {
        using var chart = Chart.Fill(grammar, new SignLattice(grammar, morphemes, isOpen: true), cancellation);
        var next = chart
            .Overhanging()
            .Distinct()
            .SelectMany(NextMorphemes)
            .Distinct()
            .Order(StringComparer.Ordinal)
            .ToLookup(Morpheme.IsSuffix);
        return new Outlook(
            grammar.SharesMovers ? chart.Forest()?.Checked(cancellation) is not null : chart.IsComplete,
            [.. next[false]],
            [.. next[true]]
        );
    }

    private static IEnumerable<string> NextMorphemes(SignLattice.Match match) =>
        match.Heard > 0
            ? [match.Leaf.Sign.Morphemes[match.Heard]]
            : match.Leaf.Type.Signs.SelectMany(leaf => leaf.Sign.Morphemes.Take(1));

    private sealed record Outlook(bool CanEnd, string[] WordStarts, string[] Suffixes);
}
