namespace MinimalistGrammar.Sounds.Transducers;

/// <summary>One transducer reading what another writes.</summary>
internal sealed class Composition(Transducer first, Transducer second) : Transducer<(int First, int Second)>((0, 0))
{
    private readonly List<Move> _longer = [];

    protected override int DelayOf((int First, int Second) state) =>
        first.Delay(state.First) + second.Delay(state.Second);

    protected override void AddMoves((int First, int Second) state, Segment input)
    {
        foreach (var move in first.Moves(state.First, input))
        {
            if (move.Output is [])
            {
                Add((move.State, state.Second), []);
                continue;
            }
            foreach (var (next, output) in Through(state.Second, move.Output))
            {
                Add((move.State, next), output);
            }
        }
    }

    private Move[] Through(int state, Segment[] inputs)
    {
        var moves = second.Moves(state, inputs[0]);
        foreach (var input in inputs.AsSpan(1))
        {
            _longer.Clear();
            foreach (var move in moves)
            {
                foreach (var next in second.Moves(move.State, input))
                {
                    move.Then(next).AddTo(_longer);
                }
            }
            moves = Move.Distinct(_longer);
        }
        return moves;
    }
}
