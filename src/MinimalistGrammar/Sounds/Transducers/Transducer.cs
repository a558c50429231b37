using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace MinimalistGrammar.Sounds.Transducers;

/// <summary>
/// A finite-state transducer whose states are built when they are first reached. State 0 has read the first edge. It
/// holds its output back until the input decides it, and has several moves only where it is told to guess.
/// </summary>
internal abstract class Transducer
{
    private readonly Dictionary<long, Move[]> _moves = [];

    /// <summary>Counts the transitions that are built. Transducers that work together share it.</summary>
    public StrongBox<int> Size { get; set; } = new();

    public Move[] Moves(int state, Segment input)
    {
        // The hash of a long is the exclusive or of its halves, so the input is spread over the lower one.
        var key = ((long)state << 32) | (uint)(input.Index * -1640531535);
        if (!_moves.TryGetValue(key, out var moves))
        {
            _moves[key] = moves = Build(state, input);
            Size.Value++;
        }
        return moves;
    }

    /// <summary>How many segments the state holds back.</summary>
    public abstract int Delay(int state);

    protected abstract Move[] Build(int state, Segment input);
}

/// <summary>A transducer that numbers its states as it meets them.</summary>
internal abstract class Transducer<TState>(TState start) : Transducer
    where TState : notnull
{
    private readonly List<TState> _states = [start];
    private readonly Dictionary<TState, int> _numbers = new() { [start] = 0 };
    private readonly List<Move> _built = [];

    public sealed override int Delay(int state) => DelayOf(_states[state]);

    protected abstract int DelayOf(TState state);

    /// <summary>Calls <see cref="Add"/> for each move.</summary>
    protected abstract void AddMoves(TState state, Segment input);

    protected void Add(TState next, Segment[] output)
    {
        ref var number = ref CollectionsMarshal.GetValueRefOrAddDefault(_numbers, next, out var isKnown);
        if (!isKnown)
        {
            number = _states.Count;
            _states.Add(next);
        }
        new Move(number, output).AddTo(_built);
    }

    protected sealed override Move[] Build(int state, Segment input)
    {
        _built.Clear();
        AddMoves(_states[state], input);
        return Move.Distinct(_built);
    }
}
