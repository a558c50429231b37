namespace MinimalistGrammar.Sounds.Transducers;

/// <summary>Turns letters into segments, of which some have several letters.</summary>
internal sealed class Grouping(Alphabet alphabet) : Transducer<Sequence<Segment>>([])
{
    protected override int DelayOf(Sequence<Segment> state) => state.Count;

    protected override void AddMoves(Sequence<Segment> state, Segment input)
    {
        if (input == Segment.Hurry)
        {
            Add(state, [input]);
            return;
        }
        Segment[] held = [.. state, input];
        var output = new List<Segment>();
        for (int length; held is not [] && !alphabet.MayGrow(held); held = held[length..])
        {
            output.Add(alphabet.First(held, out length));
        }
        Add(new(held), [.. output]);
    }
}
