using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;
using MinimalistGrammar.Syntax.Cues;
using static MinimalistGrammar.Parsing.Cued.Circuit;

namespace MinimalistGrammar.Parsing.Cued;

/// <summary>Scores what may fill a slot: a phrase, a name, a number, free text, or a value that goes without saying.</summary>
internal sealed class Fillers(Repertoire repertoire, Hearing hearing, Scores scores, Spans spans)
{
    /// <summary>The trait that every place has.</summary>
    public const string AnyPlace = "<in>";

    private readonly Circuit _circuit = scores.Circuit;
    private readonly int[] _anyValue = new int[spans.Cells];
    private readonly Buffer<int> _phrases = new();
    private readonly int _asName = scores.Site("<as:name>");
    private readonly int _asRespelt = scores.Site("<as:respelt>");
    private readonly int _asNear = scores.Site("<as:near>");
    private readonly int _asNumber = scores.Site("<as:number>");
    private readonly int _asText = scores.Site("<as:text>");

    public void Prepare(Plan.Slot slot)
    {
        (slot.Fillers, slot.Reach) = (new int[spans.Cells], new int[hearing.Length]);
        slot.Sites = (scores.Site(AnyPlace, slot.Role.Context), scores.Site($"<after:{slot.Role.Category}>"));
        slot.Links = Array.ConvertAll(slot.Parts, part => Link(slot, part.Head.Label));
        slot.ImpliedLinks = Array.ConvertAll(slot.Implied, implied =>
            _circuit.Times(Link(slot, implied.Label), implied.Slot is { } head ? Link(slot, head.Label) : One)
        );
    }

    /// <summary>The fresh phrases of the slot's parts. Those of slots with their values are fresh only at first.</summary>
    public int Phrases(Plan.Slot slot, bool isFirst)
    {
        _phrases.Clear();
        for (var i = 0; i < slot.Parts.Length; i++)
        {
            if (slot.Parts[i] is { Fresh: not None } part && (isFirst || !part.Head.IsSlot))
            {
                _phrases.Add(_circuit.Times(part.Fresh, slot.Links[i]));
            }
        }
        return _circuit.Sum(_phrases.Span);
    }

    /// <param name="isWholePhrase">Whether the slot's head has no other words, and so scores these ends itself.</param>
    public int Values(Plan.Slot slot, int from, int to, bool isWholePhrase)
    {
        var (role, values, isNamed) = (slot.Role, None, false);
        foreach (var mention in hearing.MentionsAt(from, to))
        {
            if (
                mention.Name.Sign is { } name
                && role.Paths.ContainsKey(mention.Name.Category)
                && (!repertoire.IsAlsoIntent(name) || StandsAsName(role, from, to))
            )
            {
                var way =
                    !mention.IsExact ? _asNear
                    : role.Text is not null && IsRespelt(name, from, to) ? _asRespelt
                    : _asName;
                isNamed |= way == _asName;
                var own = repertoire.LabelOf(name) is > 0 and var label ? spans.Anywhere(label) : One;
                Offer(name, slot.Goal?.Equals(name.Meaning), way, own);
            }
        }
        if (role.Number is { } number && to == from + 1 && hearing.Tokens[from].Number is { } digits)
        {
            isNamed |= hearing.Text(from, to).SequenceEqual(digits);
            Offer(
                number,
                slot.Goal?.Equals(number.Meaning.Replace(Numeral.Placeholder, Term.Constant(digits))),
                _asNumber,
                One
            );
        }
        if (role.Text is { } text && !isNamed)
        {
            Offer(
                text,
                slot.Goal is { } goal ? hearing.AsTyped(from, to).SequenceEqual(goal.Name) : null,
                _asText,
                One
            );
        }
        return values == None
            ? None
            : _circuit.Times(
                _circuit.Times(values, AnyValue(from, to)),
                spans.Value(role.Label, from, to),
                isWholePhrase ? One : spans.Ends(role.Label, from, to)
            );

        void Offer(Sign sign, bool? isWanted, int way, int own)
        {
            if (isWanted != false)
            {
                var score = _circuit.Times(
                    scores.At(way, role.Label, CuePlace.Whole),
                    scores.At(way, repertoire.AnyValue, CuePlace.Whole),
                    own
                );
                values = _circuit.Plus(values, _circuit.Mark(score, sign, from, to));
            }
        }
    }

    /// <summary>The slot left unsaid within a phrase: impossible if it is required and nothing can be implied.</summary>
    public int Unsaid(Plan.Slot slot, int from, int to)
    {
        if (slot.Unsaid.Stretch != (from, to))
        {
            slot.Unsaid = ((from, to), Implications(slot, from, to));
        }
        return slot.Unsaid.Gate;
    }

    /// <summary>Whether it stands where names do, and among enough other words for a command: not as in "yes please".</summary>
    private bool StandsAsName(Role role, int from, int to) =>
        hearing.Length - (to - from) > 1 && Neighbours.Frame(repertoire.Table, role, hearing.Tokens, from, to);

    /// <summary>Whether a name that means its own spelling is typed otherwise, as "top-ten" for "top ten": then it may be free text.</summary>
    private bool IsRespelt(Sign name, int from, int to) =>
        name.Meaning.Name == name.Exponent
        && !hearing.Text(from, to).Equals(name.Exponent, StringComparison.OrdinalIgnoreCase);

    private int Implications(Plan.Slot slot, int from, int to)
    {
        var isOptional = slot.Bit == 0;
        var unsaid = isOptional ? One : None;
        for (var i = 0; i < slot.Implied.Length; i++)
        {
            var (implied, link) = (slot.Implied[i], slot.ImpliedLinks[i]);
            var words = spans.Words(implied.Label, CuePlace.Inside, from, to);
            if (isOptional && _circuit.Score(link) + _circuit.Score(words) < -CuedChart.Hopeless)
            {
                continue;
            }
            var value = _circuit.Mark(_circuit.Mark(_circuit.Times(link, words), implied, to, to), slot.Role, to, to);
            unsaid =
                isOptional && slot.Role.Repeats
                    ? _circuit.Times(unsaid, _circuit.Plus(One, value))
                    : _circuit.Plus(unsaid, value);
        }
        return unsaid;
    }

    private int Link(Plan.Slot slot, int label) =>
        _circuit.Times(scores.At(slot.Sites.In, label, CuePlace.Meaning), spans.Anywhere(label));

    private int AnyValue(int from, int to)
    {
        ref var gate = ref _anyValue[Spans.Cell(from, to)];
        return gate != None
            ? gate
            : gate = _circuit.Times(
                spans.Value(repertoire.AnyValue, from, to),
                spans.Ends(repertoire.AnyValue, from, to)
            );
    }
}
