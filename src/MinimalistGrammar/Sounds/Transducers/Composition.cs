namespace MinimalistGrammar.Sounds.Transducers;

/// <summary>One transducer reading what another writes.</summary>
internal sealed class Composition(Transducer first, Transducer second) : Transducer<(int First, int Second)>((0, 0))
{
    /// <summary>Composed by halves, so that a new state of the whole mostly finds its parts' moves built.</summary>
    public static Transducer Of(ReadOnlySpan<Transducer> stages) =>
        stages is [var only]
            ? only
            : new Composition(Of(stages[..(stages.Length / 2)]), Of(stages[(stages.Length / 2)..]));

    protected override int DelayOf((int First, int Second) state) =>
        first.Delay(state.First) + second.Delay(state.Second);

    protected override IEnumerable<((int First, int Second) State, Segment[] Output)> Next(
        (int First, int Second) state,
        Segment input
    )
    {
        foreach (var move in first.Moves(state.First, input))
        {
            foreach (var (next, output) in Through(state.Second, move.Output))
            {
                yield return ((move.State, next), output);
            }
        }
    }

    private Move[] Through(int state, Segment[] inputs)
    {
        var moves = inputs is [] ? [new(state, [])] : second.Moves(state, inputs[0]);
        for (var i = 1; i < inputs.Length; i++)
        {
            var longer = new List<Move>();
            foreach (var move in moves)
            {
                foreach (var next in second.Moves(move.State, inputs[i]))
                {
                    longer.Add(new(next.State, [.. move.Output, .. next.Output]));
                    CheckSize(longer.Count, longer[^1].Output.Length);
                }
            }
            moves = Move.Distinct(longer);
        }
        return moves;
    }
}
