using MinimalistGrammar.Parsing.Cued;
using MinimalistGrammar.Syntax.Cues;

namespace MinimalistGrammar.Learning.Commands;

/// <summary>AdaGrad (Duchi, Hazan and Singer 2011) on a table that gains a cue only where one is clearly missed.</summary>
/// <param name="inertia">For a row, how much has been learned of it already.</param>
internal sealed class Optimizer(Func<CueRow, float> inertia)
{
    /// <summary>A smaller gradient changes nothing.</summary>
    private const float Negligible = 0.01f;

    /// <summary>A smaller gradient changes the cues that are there, but adds none.</summary>
    private const float Missed = 0.15f;

    /// <summary>The squares of all gradients so far, laid out as the weights are.</summary>
    private readonly Buffer<Squares> _squares = new();

    public void Step(Scores scores, ReadOnlySpan<float> gradients, float rate)
    {
        foreach (var (gate, site, column) in scores.Leaves)
        {
            if (Math.Abs(gradients[gate]) < Negligible)
            {
                continue;
            }
            foreach (var (row, scale) in scores.RowsOf(site))
            {
                scores.Count(row);
                var at = row.Columns.IndexOf(column);
                if (at < 0 && Math.Abs(gradients[gate]) < Missed)
                {
                    continue;
                }
                at = at < 0 ? row.Add(column, 0) : at;
                var gradient = gradients[gate] * scale;
                ref var square = ref SquareAt(row, at);
                square += gradient * gradient;
                row.Weights[at] += rate * gradient / MathF.Sqrt(square + inertia(row));
            }
        }
    }

    private ref float SquareAt(CueRow row, int at)
    {
        _squares.Resize(Math.Max(_squares.Count, row.Index + 1));
        ref var squares = ref _squares[row.Index].Values;
        if (squares is null || squares.Length <= at)
        {
            Array.Resize(ref squares, (2 * at) + 2);
        }
        return ref squares[at];
    }

    private struct Squares
    {
        public float[]? Values;
    }
}
