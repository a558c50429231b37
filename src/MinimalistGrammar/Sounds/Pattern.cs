using System.Numerics;

namespace MinimalistGrammar.Sounds;

/// <summary>
/// A row of tokens as an automaton. Its state is a set of places in the row, as bits: the last one means a match, and
/// none that there can be no match.
/// </summary>
internal sealed class Pattern
{
    private readonly Token[] _tokens;
    private readonly ulong _optional;
    private readonly ulong _inContext;

    /// <param name="target">Tokens that pass over no joint and take no edge.</param>
    public Pattern(Token[] target, Token[] context)
    {
        (_tokens, _inContext) = ([.. target, .. context], ulong.MaxValue << target.Length);
        for (var i = 0; i < _tokens.Length; i++)
        {
            _optional |= _tokens[i].IsOptional ? 1UL << i : 0;
        }
        Start = Closed(1);
    }

    public ulong Start { get; }

    public bool IsMatch(ulong places) => places >> _tokens.Length != 0;

    public ulong After(ulong places, Segment segment)
    {
        var next = segment == Segment.Joint ? places & _inContext : 0;
        places &= (1UL << _tokens.Length) - 1;
        for (places &= segment == Segment.Edge ? _inContext : places; places != 0; places &= places - 1)
        {
            var place = BitOperations.TrailingZeroCount(places);
            next |= _tokens[place].Has(segment) ? 1UL << (_tokens[place].IsRepeated ? place : place + 1) : 0;
        }
        return Closed(next);
    }

    /// <summary>The same, where a match may start anywhere.</summary>
    public ulong Scan(ulong places, Segment segment) => After(places, segment) | Start;

    /// <summary>Reads from the start until a match is certain or impossible, or the segments run out.</summary>
    public ulong Read(ReadOnlySpan<Segment> segments)
    {
        var places = Start;
        for (var i = 0; i < segments.Length && places != 0 && !IsMatch(places); i++)
        {
            places = Expect(places, segments[i]);
        }
        return places;
    }

    /// <summary>As <see cref="After"/>, in what is still to come: there nothing follows an edge.</summary>
    public ulong Expect(ulong places, Segment segment) =>
        After(places, segment) is var next && (segment != Segment.Edge || IsMatch(next)) ? next : 0;

    // The carry of the sum runs through each row of optional places from the first one that is reached.
    private ulong Closed(ulong places) => places | (((places & _optional) + _optional) ^ _optional);
}
