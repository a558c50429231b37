using MinimalistGrammar.Compilation;
using MinimalistGrammar.Parsing.Words;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Parsing.TopDown;

/// <summary>
/// The priority-queue parser of the paper's section 2.3, after Stabler (2011). It searches best first and shares no
/// work between its guesses, so it has a bound, at which it throws a <see cref="LimitException"/>.
/// </summary>
internal static class TopDownParser
{
    public static IEnumerable<Derivation> Parse(
        Lexicon lexicon,
        string utterance,
        int bound = Limits.TopDownSteps,
        CancellationToken cancellation = default
    ) =>
        Accepting(Grammar.Of(lexicon, cancellation), utterance, bound, cancellation)
            .Select(parse => new Derivation(parse.Tree))
            .WithShares();

    /// <summary>Each derivation, with the configuration that accepted it.</summary>
    public static IEnumerable<(Expression Tree, Configuration End)> Accepting(
        Grammar grammar,
        string utterance,
        int bound,
        CancellationToken cancellation
    )
    {
        var input = SignLattice.Of(grammar, utterance, cancellation);
        var outlook = new Outlook(grammar, input);

        // Of equally good guesses the latest goes first, so that one is finished before the next is begun.
        var agenda = new PriorityQueue<Configuration, (long Cost, int Age)>();
        var age = 0;
        agenda.Enqueue(new(0, [new(grammar.Root, [""])], 0), default);
        while (agenda.TryDequeue(out var configuration, out _))
        {
            cancellation.ThrowIfCancellationRequested();
            if (configuration.Queue is [] && configuration.Position == input.End && configuration.Tree() is { } tree)
            {
                yield return (tree, configuration);
            }

            var successors = Successors(configuration, input);
            successors = grammar.SharesMovers ? successors.Select(Echo.Follow).OfType<Configuration>() : successors;
            foreach (var next in successors.Reverse())
            {
                if (outlook.CostLeft(next) is { } left)
                {
                    agenda.Enqueue(next, (next.Cost + left, --age));
                }
            }

            // Long queues and indices count too: they are what takes the memory.
            bound -= 1 + (configuration.Queue.Sum(item => 8 + item.LeastIndex.Length) >> 10);
            if (bound < 0)
            {
                throw new LimitException("The top-down parser stopped at its step limit. The chart parser has none.");
            }
        }
    }

    private static IEnumerable<Configuration> Successors(Configuration configuration, SignLattice input)
    {
        if (configuration.Queue is not [var first, ..])
        {
            yield break;
        }

        // Where a category is split, a sign fills only its middle, and other words may be heard before that.
        if (first.IsSign || !first.Category.IsSplit)
        {
            for (var (i, end) = input.At(configuration.Position); i < end; i++)
            {
                if (input.Matches[i] is var match && match.Leaf.Type == first.Category)
                {
                    yield return configuration.Scan(match.Leaf, match.To);
                }
            }

            foreach (var leaf in first.Category.SilentSigns)
            {
                yield return configuration.Scan(leaf, configuration.Position);
            }
        }

        foreach (
            var rule in first.Category.Rules.Where(rule => !first.IsSign && (!rule.IsAxiom || first.Category.IsSplit))
        )
        {
            yield return configuration.Expand(rule);
        }
    }
}
