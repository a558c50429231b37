using MinimalistGrammar.Compilation;
using MinimalistGrammar.Compilation.Forests;
using MinimalistGrammar.Parsing;
using MinimalistGrammar.Parsing.Cued;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Production;

/// <summary>
/// Production: the derivations of a meaning, lazily and best first. A search that stopped at a limit gives what it
/// found, and then a <see cref="LimitException"/>.
/// </summary>
internal static class Producer
{
    private const int QuickSteps = 5_000;

    public static IEnumerable<Derivation> Produce(
        Lexicon lexicon,
        Term meaning,
        CancellationToken cancellation = default
    )
    {
        var (search, forest) = Search(
            Grammar.BackboneOf(lexicon.Audible(), cancellation),
            new Target(meaning),
            cancellation
        );
        return Utterances
            .Among(Trees(search, forest, cancellation))
            .Where(derivation => lexicon.Settings.Cueing is null || derivation.Utterance != "");
    }

    /// <summary>The derivations that pair this utterance with this meaning, however many other readings it has.</summary>
    public static IEnumerable<Derivation> Derive(
        Lexicon lexicon,
        string utterance,
        Term meaning,
        CancellationToken cancellation = default
    ) =>
        lexicon.Settings.Cueing is null
            ? DeriveBySigns(lexicon, utterance, meaning, cancellation)
            : ChartParser
                .Parse(lexicon, utterance, cancellation)
                .Where(reading => reading.Meaning.Equals(meaning.Reduce()));

    private static IEnumerable<Derivation> DeriveBySigns(
        Lexicon lexicon,
        string utterance,
        Term meaning,
        CancellationToken cancellation
    )
    {
        if (ChartParser.ForestOf(lexicon, utterance, cancellation) is not { } readings)
        {
            yield break;
        }
        // Most callers want just one, and most often it is the first reading.
        var best = readings.Trees(cancellation).First();
        var bestFits = best.Meanings[0].Equals(meaning.Reduce());
        if (bestFits)
        {
            yield return new Derivation(best);
        }
        if (!readings.IsAmbiguous)
        {
            yield break;
        }
        var (search, forest) = Search(readings, meaning, cancellation);
        foreach (var tree in Trees(search, forest, cancellation))
        {
            if (bestFits && tree.IsSameTree(best))
            {
                bestFits = false;
                continue;
            }
            yield return new Derivation(tree);
        }
    }

    /// <summary>All those of an utterance's readings that have this meaning, packed; null if none has.</summary>
    public static Forest? Meaning(Forest readings, Term meaning, CancellationToken cancellation)
    {
        var (search, forest) = Search(readings, meaning, cancellation);
        return search.Shortfall is { } shortfall ? throw shortfall : forest;
    }

    /// <summary>As <see cref="Produce"/>, with a stem made up for each constant that no sign has.</summary>
    public static IEnumerable<Derivation> ProduceTolerantly(
        Lexicon lexicon,
        Term meaning,
        CancellationToken cancellation = default
    )
    {
        var (coinage, reduced) = (Coinage.Of(lexicon), meaning.Reduce());
        var (derivations, unknown) = (
            Produce(coinage.LexiconFor(reduced), reduced, cancellation),
            coinage.Unknown(reduced).Frozen()
        );
        return unknown is []
            ? derivations
            : derivations.Select(derivation => derivation.Guessing(unknown, Guesser.Trust));
    }

    /// <summary>All derivations of a meaning, packed; null if it has none.</summary>
    public static Forest? ForestOf(Lexicon lexicon, Term meaning, CancellationToken cancellation)
    {
        var (search, forest) = Search(Grammar.BackboneOf(lexicon, cancellation), new Target(meaning), cancellation);
        return search.Shortfall is { } shortfall ? throw shortfall : forest;
    }

    /// <summary>Says why a meaning has no derivation.</summary>
    public static string Explain(Lexicon lexicon, Term meaning, CancellationToken cancellation = default)
    {
        var target = new Target(meaning);
        var known = lexicon.Signs.SelectMany(sign => sign.Meaning.Constants()).ToHashSet(ConstantNames.Comparer);
        var hasNumbers = lexicon.Signs.Any(sign => sign.TakesNumeral);
        if (
            !lexicon.Signs.Any(sign => sign.TakesText)
            && target.Constants.FirstOrDefault(name => !known.Contains(name) && !(hasNumbers && Numeral.Is(name)))
                is { } unknown
        )
        {
            var nearest = Spelling.Nearest(unknown, known);
            return $"No sign's meaning has the constant '{unknown}'."
                + (nearest is null ? "" : $" The nearest is '{nearest}'.");
        }
        var (search, forest) = Search(Grammar.BackboneOf(lexicon, cancellation), target, cancellation);
        if (forest?.Checked(cancellation)?.Trees(cancellation).First().HeadMorphemes() is { } morphemes)
        {
            var writing = lexicon.Settings.Writing;
            return lexicon.Settings.Cueing is not null ? Speech.WhySilent(lexicon, meaning)
                : Morpheme.MakeUtterance(morphemes) && writing.LeftOver(morphemes).FirstOrDefault() is { } left
                    ? $"The sound rules leave the abstract segment {left} in '{writing.Spell(morphemes)}'."
                : "Each derivation of it starts or ends with an affix that has nothing to lean on.";
        }
        return search.Reached.Contains(target.Meaning)
            ? $"A phrase means it, but none of the start category '{lexicon.Start}'."
            : $"The signs do not combine to it in a phrase of the start category '{lexicon.Start}'.";
    }

    /// <summary>
    /// Where many markers agree with what stands above them, trying their values from below takes long. The meaning is then
    /// looked for first, and agreement is checked in what is found.
    /// </summary>
    private static (MeaningSearch, Forest?) Search(Grammar grammar, Target target, CancellationToken cancellation)
    {
        var leaves = SignIndex.Of(grammar).Candidates(target).Select(leaf => (leaf.Type.Id, leaf));
        if (grammar.OmitsAgreement)
        {
            var quick = new MeaningSearch(SearchSpace.Of(grammar), target, cancellation) { Patience = QuickSteps };
            if (quick.Run(leaves) is var found && quick.Shortfall is null)
            {
                return (quick, found);
            }
            var coarse = new MeaningSearch(SearchSpace.Of(grammar), target, cancellation) { HeedsAgreement = false };
            if (coarse.Run(leaves) is var backbone && coarse.Shortfall is null)
            {
                return (coarse, backbone?.Checked(cancellation));
            }
        }
        var search = new MeaningSearch(SearchSpace.Of(grammar), target, cancellation);
        return (search, search.Run(leaves));
    }

    private static (MeaningSearch, Forest?) Search(Forest readings, Term meaning, CancellationToken cancellation)
    {
        var search = new MeaningSearch(new SearchSpace(readings), new Target(meaning), cancellation);
        var leaves = readings.AllEdges().Where(each => each.Edge.IsLeaf);
        return (search, search.Run(leaves.Select(each => (each.Node, readings.Leaves[each.Edge.First]))));
    }

    private static IEnumerable<Expression> Trees(MeaningSearch search, Forest? forest, CancellationToken cancellation)
    {
        foreach (var tree in forest?.Trees(cancellation) ?? [])
        {
            yield return tree;
        }
        if (search.Shortfall is { } shortfall)
        {
            throw shortfall;
        }
    }
}
