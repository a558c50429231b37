using System.Runtime.InteropServices;

namespace MinimalistGrammar.Sounds.Transducers;

/// <summary>
/// A finite-state transducer whose states are built when they are first reached. State 0 has read the first edge. It
/// holds its output back until the input decides it, and has several moves only where it is told to guess.
/// </summary>
internal abstract class Transducer
{
    private readonly Dictionary<long, Move[]> _moves = [];

    /// <summary>How many transitions have been built.</summary>
    public int Size => _moves.Count;

    public Move[] Moves(int state, Segment input)
    {
        // The hash of a long is the exclusive or of its halves, so the input is spread over the lower one.
        var key = ((long)state << 32) | (uint)(input.Index * -1640531535);
        return _moves.TryGetValue(key, out var moves) ? moves : _moves[key] = Build(state, input);
    }

    /// <summary>How many segments the state holds back.</summary>
    public abstract int Delay(int state);

    protected abstract Move[] Build(int state, Segment input);
}

internal readonly record struct Move(int State, Segment[] Output)
{
    /// <summary>Optional rules can make one move in many ways.</summary>
    public static Move[] Distinct(List<Move> moves) =>
        moves.Count < 2 ? [.. moves] : [.. moves.DistinctBy(move => (move.State, new Sequence<Segment>(move.Output)))];
}

/// <summary>A transducer that numbers its states as it meets them.</summary>
internal abstract class Transducer<TState>(TState start) : Transducer
    where TState : notnull
{
    private readonly List<(TState State, int Delay)> _states = [(start, 0)];
    private readonly Dictionary<TState, int> _numbers = new() { [start] = 0 };

    public sealed override int Delay(int state) => _states[state].Delay;

    protected abstract int DelayOf(TState state);

    protected abstract IEnumerable<(TState State, Segment[] Output)> Next(TState state, Segment input);

    protected sealed override Move[] Build(int state, Segment input)
    {
        var moves = new List<Move>(1);
        foreach (var (next, output) in Next(_states[state].State, input))
        {
            ref var number = ref CollectionsMarshal.GetValueRefOrAddDefault(_numbers, next, out var isKnown);
            if (!isKnown)
            {
                number = _states.Count;
                _states.Add((next, DelayOf(next)));
            }
            moves.Add(new(number, output));
            CheckSize(moves.Count, output.Length);
        }
        return Move.Distinct(moves);
    }

    protected static void CheckSize(int moves, int length)
    {
        if (Math.Max(moves, length) > Limits.SearchSize || (long)moves * length > Limits.SearchWork)
        {
            throw LimitException.Exceeded("Undoing the sound rules", "search size", Limits.SearchSize, "items");
        }
    }
}
