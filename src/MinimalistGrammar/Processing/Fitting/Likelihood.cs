using MinimalistGrammar.Compilation.Forests;
using MinimalistGrammar.Parsing;
using MinimalistGrammar.Processing.Solving;
using MinimalistGrammar.Processing.Weighing;
using MinimalistGrammar.Production;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Processing.Fitting;

/// <summary>The probability of a corpus as a function of a lexicon's weights.</summary>
internal sealed class Likelihood
{
    private readonly Lexicon _lexicon;
    private readonly Derivations _derivations;
    private readonly CancellationToken _cancellation;
    private readonly Equations _corpus;
    private readonly List<(int Unknown, double Count)> _rows = [];
    private Blocks? _ordered;

    public Likelihood(Lexicon lexicon, CancellationToken cancellation)
    {
        (_lexicon, _derivations, _cancellation) = (lexicon, Derivations.Of(lexicon, cancellation), cancellation);
        (_corpus, IsUsed) = (new(_derivations.Givens, cancellation), new bool[_derivations.Givens]);
    }

    /// <summary>For each given variable, whether some derivation of some row has it.</summary>
    public bool[] IsUsed { get; }

    /// <summary>How many utterances the rows stand for.</summary>
    public double Size { get; private set; }

    /// <summary>Adds a row, unless it has no derivation with a probability. Without a meaning, any reading will do.</summary>
    public bool TryAdd(Pair pair, double count)
    {
        var forest = ChartParser.ForestOf(_lexicon, pair.Utterance, _cancellation);
        if (forest is not null && pair.Meaning is { } meaning)
        {
            forest = Producer.Meaning(forest, meaning, _cancellation);
        }
        if (forest is null || _derivations.Among(forest, _cancellation) is not { } counted)
        {
            return false;
        }
        Add(counted, count);
        return true;
    }

    /// <summary>Null where the weights' sum is infinite, or on the brink of it.</summary>
    public Estimate? At(double[] logs)
    {
        if (
            Solution.Of(_derivations.Language, logs, _cancellation) is not { } language
            || language.Expectations([(_derivations.Total, Size)]) is not { } expected
            || Solution.Of(_ordered ??= _corpus.Ordered(), logs, _cancellation) is not { } corpus
            || corpus.Expectations(_rows) is not { } observed
        )
        {
            return null;
        }
        var value = _rows.Sum(row => row.Count * (corpus.Logs[row.Unknown] - language.Logs[_derivations.Total]));
        return new(logs, value, observed[..logs.Length], expected[..logs.Length]);
    }

    private void Add(Forest forest, double count)
    {
        _rows.Add((_derivations.Sum(forest, _corpus), count));
        (Size, _ordered) = (Size + count, null);
        foreach (var (_, edge) in forest.AllEdges().Where(each => each.Edge.IsLeaf))
        {
            IsUsed[_derivations.VariableOf(forest.Leaves[edge.First])] = true;
        }
    }
}

/// <summary>The logarithm of the likelihood at some weights. Its slope is how much more often a sign is observed than expected.</summary>
internal sealed record Estimate(double[] Logs, double Value, double[] Observed, double[] Expected)
{
    public double Slope(int sign) => Observed[sign] - Expected[sign];

    /// <summary>Roughly, the curvature in a sign's weight.</summary>
    public double Frequency(int sign) => Math.Max(Observed[sign], Expected[sign]);
}
