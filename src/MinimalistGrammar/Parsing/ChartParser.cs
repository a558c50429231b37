using MinimalistGrammar.Compilation;
using MinimalistGrammar.Compilation.Forests;
using MinimalistGrammar.Parsing.Charts;
using MinimalistGrammar.Parsing.Cued;
using MinimalistGrammar.Parsing.Rewriting;
using MinimalistGrammar.Parsing.Words;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Parsing;

/// <summary>Understanding: every derivation of an utterance, lazily and best first.</summary>
internal static class ChartParser
{
    public static IEnumerable<Derivation> Parse(
        Lexicon lexicon,
        string utterance,
        CancellationToken cancellation = default
    ) =>
        lexicon.Settings.Cueing is not null
            ? CuedParser.Of(lexicon).Parse(utterance, isTolerant: false, cancellation)
            : ForestOf(lexicon, utterance, cancellation)
                ?.Trees(cancellation)
                .Select(tree => new Derivation(tree))
                .WithShares()
                ?? [];

    public static bool Parses(Lexicon lexicon, string utterance, CancellationToken cancellation = default) =>
        lexicon.Settings.Cueing is null
            ? ForestOf(lexicon, utterance, cancellation) is not null
            : Parse(lexicon, utterance, cancellation).Any();

    /// <summary>The derivations that skip the fewest words; those of the whole utterance, if it has any.</summary>
    public static IEnumerable<Derivation> ParseTolerantly(
        Lexicon lexicon,
        string utterance,
        CancellationToken cancellation = default
    )
    {
        if (lexicon.Settings.Cueing is not null)
        {
            return CuedParser.Of(lexicon).Parse(utterance, isTolerant: true, cancellation);
        }
        return lexicon.Settings.Open is []
            ? ParseSkipping(lexicon, utterance, cancellation)
            : Guesser.Parse(lexicon, utterance, cancellation);
    }

    /// <summary>The derivations that skip the fewest words, without a guess at any.</summary>
    public static IEnumerable<Derivation> ParseSkipping(
        Lexicon lexicon,
        string utterance,
        CancellationToken cancellation
    )
    {
        var grammar = Grammar.BackboneOf(lexicon, cancellation);
        // Skipping goes word by word, and so cannot hold sound rules to what they say across words.
        if (Vocabulary.Of(grammar).Sounds is not null && ForestOf(lexicon, utterance, cancellation) is { } whole)
        {
            return whole.Trees(cancellation).Select(tree => new Derivation(tree)).WithShares();
        }
        var morphemes = Tokenizer.Read(Vocabulary.Of(grammar), utterance, cancellation: cancellation);
        var known = morphemes.KnownWords(0, morphemes.Words.Count);
        // Long skips make a dense chart, so they are allowed only where short ones prove too few.
        for (var run = 0; ; )
        {
            var input = new SignLattice(grammar, morphemes.Skipping(run).Sifted(Vocabulary.Of(grammar)));
            var trees = ForestOf(grammar, input, cancellation)?.Trees(cancellation);
            var fewest = trees is null ? null : input.SkippedBy(trees.First());
            var needed = fewest?.Count(word => morphemes.Words[word].IsKnown) ?? Math.Min(known, 2 * run + 1);
            if (needed <= run)
            {
                return trees is null ? [] : Skipping(fewest!.Length, trees, input, morphemes.Words).WithShares();
            }
            run = needed;
        }
    }

    /// <summary>All derivations of an utterance by the signs alone, packed; null if it has none.</summary>
    public static Forest? ForestOf(Lexicon lexicon, string utterance, CancellationToken cancellation = default)
    {
        var grammar = Grammar.BackboneOf(lexicon, cancellation);
        return ForestOf(grammar, SignLattice.Of(grammar, utterance, cancellation), cancellation);
    }

    private static Forest? ForestOf(Grammar grammar, SignLattice input, CancellationToken cancellation)
    {
        using var chart = Chart.Fill(grammar, input, cancellation);
        return chart.Forest()?.Checked(cancellation);
    }

    private static IEnumerable<Derivation> Skipping(
        int count,
        IEnumerable<Expression> trees,
        SignLattice input,
        List<Word> words
    ) =>
        trees
            .Select(tree => new Derivation(tree, Array.ConvertAll(input.SkippedBy(tree), word => words[word].Text)))
            .TakeWhile(derivation => derivation.Skipped.Count == count)
            // Of a word said twice, it makes no difference which is skipped.
            .DistinctBy(derivation =>
                count == 0 && derivation.Tree.Writing.Sounds.IsEmpty ? derivation : (object)Outline(derivation)
            );

    private static string Outline(Derivation derivation) =>
        string.Join(
            '\n',
            derivation.Tree.BottomUp().Select(node => node.Rule ?? $"{node.Sign}").Concat(derivation.Skipped)
        );
}
