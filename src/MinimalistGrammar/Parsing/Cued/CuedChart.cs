using System.Runtime.InteropServices;
using MinimalistGrammar.Syntax.Cues;
using static MinimalistGrammar.Parsing.Cued.Circuit;
using static MinimalistGrammar.Parsing.Cued.Plan;

namespace MinimalistGrammar.Parsing.Cued;

/// <summary>
/// All derivations of a plan, as relaxed hybrid trees (Lu 2014): a phrase is a stretch of words, in which its arguments
/// stand in any order and every other word is its own. Stretches are filled from the last start to the first.
/// </summary>
internal sealed class CuedChart(
    Fillers fillers,
    Scores scores,
    Spans spans,
    int length,
    int size,
    CancellationToken cancellation
)
{
    /// <summary>How many heads without a word of their own may be stacked on a phrase. A whole command may have one more.</summary>
    private const int Wordless = 2;

    /// <summary>How many words a slot may take to imply its value.</summary>
    private const int LongestHint = 3;

    /// <summary>A part is not offered to a list if that scores so much lower than leaving its words to the list.</summary>
    public const float Hopeless = 5;

    private readonly Circuit _circuit = scores.Circuit;
    private readonly Automata _automata = new(fillers, scores, spans);

    public int Fill(Plan plan)
    {
        fillers.Prepare(plan.Root);
        plan.Parts.ForEach(part => Array.ForEach(part.Slots, fillers.Prepare));
        var (slots, phrases) = (
            plan.Parts.FindAll(part => part.Head.IsSlot),
            plan.Parts.FindAll(part => !part.Head.IsSlot)
        );
        var inner = phrases.FindAll(part => part.Head.IsInner);
        for (var from = length - 1; from >= 0; from--)
        {
            cancellation.ThrowIfCancellationRequested();
            var starting = from == 0 ? phrases : inner;
            starting.ForEach(part => part.Restart());
            for (var to = from + 1; to <= length; to++)
            {
                foreach (var part in slots)
                {
                    part.Fresh = Named(part, from, to);
                }
                Cover(plan.Root, phrases, starting, from, to);
            }
            if (_circuit.Size > size)
            {
                throw LimitException.Exceeded("The utterance", "chart", size, "items");
            }
        }
        return length == 0 ? None : plan.Root.Fillers[Spans.Cell(0, length)];
    }

    /// <summary>A slot with its value, or with a few words that imply one.</summary>
    private int Named(Part part, int from, int to)
    {
        var (slot, label) = (part.Slots[0], part.Head.Label);
        var value = _circuit.Mark(fillers.Values(slot, from, to, true), slot.Role, from, to);
        if (slot.Implied is not [] && to - from <= LongestHint)
        {
            value = _circuit.Plus(
                value,
                _circuit.Times(fillers.Unsaid(slot, from, to), spans.Words(label, CuePlace.Own, from, to))
            );
        }
        return _automata.Framed(part, value, from, to);
    }

    /// <param name="starting">Those of the parts whose phrases can start here.</param>
    private void Cover(Slot root, List<Part> parts, List<Part> starting, int from, int to)
    {
        var isWhole = to - from == length;
        foreach (var part in parts)
        {
            foreach (var slot in part.Slots)
            {
                Take(slot, slot.Role.HasValues ? fillers.Values(slot, from, to, false) : None, from, to);
            }
        }
        foreach (var part in starting)
        {
            _automata.Advance(part, to);
            part.Fresh =
                part.Head.IsInner || isWhole
                    ? _automata.Finish(part, CollectionsMarshal.AsSpan(part.States), from, to)
                    : None;
        }
        for (var (stacked, isNew) = (0, true); isNew; stacked++)
        {
            foreach (var part in parts)
            {
                foreach (var slot in part.Slots)
                {
                    var filler = fillers.Phrases(slot, stacked == 0);
                    Take(
                        slot,
                        filler == None || (slot.Bit == 0 && IsHopeless(filler, part, from, to)) ? None : filler,
                        from,
                        to
                    );
                }
            }
            if (isWhole)
            {
                Take(root, fillers.Phrases(root, stacked == 0), from, to);
            }
            isNew = false;
            foreach (var part in starting)
            {
                var mayStack = isWhole ? stacked <= Wordless : part.Head.IsInner && stacked < Wordless;
                isNew |= (part.Fresh = mayStack ? _automata.Finish(part, [], from, to) : None) != None;
            }
        }
        var rival = float.NegativeInfinity;
        foreach (var part in starting)
        {
            rival = part is { IsOpen: true, Head.IsInner: true } ? Math.Max(rival, _automata.Best(part)) : rival;
        }
        for (var i = 0; i < starting.Count && to < length; i++)
        {
            _automata.LookAhead(starting[i], from, to, rival);
        }
    }

    private bool IsHopeless(int filler, Part list, int from, int to) =>
        _circuit.Score(filler) < _circuit.Score(spans.Words(list.Head.Label, CuePlace.Own, from, to)) - Hopeless;

    private void Take(Slot slot, int filler, int from, int to)
    {
        slot.Fresh = _circuit.Mark(filler, slot.Role, from, to);
        if (filler != None)
        {
            ref var all = ref slot.Fillers[Spans.Cell(from, to)];
            all = _circuit.Plus(all, slot.Fresh);
            (slot.Reach[from], slot.LastStart) = (to, Math.Max(slot.LastStart, from));
        }
    }
}
