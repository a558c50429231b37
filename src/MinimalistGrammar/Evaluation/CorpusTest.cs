using MinimalistGrammar.Compilation;
using MinimalistGrammar.Parsing;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Evaluation;

/// <summary>Tests a lexicon on pairs.</summary>
/// <param name="Best">Whether only the first derivation counts.</param>
/// <param name="Tolerant">Whether understanding may skip words, and production make up a stem.</param>
/// <param name="Unordered">Whether meanings count as equal that differ only in the order of arguments.</param>
internal sealed record CorpusTest(
    Lexicon Lexicon,
    Direction Direction = Direction.Understand,
    bool Best = false,
    bool Tolerant = false,
    bool Unordered = false
)
{
    /// <summary>How far the workers may run ahead of the reader, so that one slow pair does not leave them idle.</summary>
    private static readonly int Window = 64 * Environment.ProcessorCount;

    /// <summary>Works on all cores, and gives the results in the order of the pairs.</summary>
    public IEnumerable<Result> Run(IEnumerable<Pair> pairs, CancellationToken cancellation = default)
    {
        // Compiled here, it is compiled once, and a lexicon past a limit is one error.
        Grammar.BackboneOf(Lexicon, cancellation);
        using var stopping = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var (token, running) = (stopping.Token, new Queue<Task<Result>>());
        try
        {
            foreach (var pair in pairs)
            {
                running.Enqueue(Task.Run(() => Judge(pair, token), token));
                if (running.Count == Window)
                {
                    yield return running.Dequeue().GetAwaiter().GetResult();
                }
            }
            while (running.Count > 0)
            {
                yield return running.Dequeue().GetAwaiter().GetResult();
            }
        }
        finally
        {
            stopping.Cancel();
        }
    }

    /// <summary>A pair without a meaning gives production nothing to start from, so it is parsed in either direction.</summary>
    public Result Judge(Pair pair, CancellationToken cancellation = default) =>
        Direction == Direction.Produce && pair.Meaning is not null
            ? new ProductionTest(
                Tolerant && pair.Grammatical
                    ? this with
                    {
                        Lexicon = Coinage.Of(Lexicon).LexiconFor(pair.Meaning),
                    }
                    : this,
                pair,
                cancellation
            ).Run()
            : new UnderstandingTest(this, pair, cancellation).Run();
}
