namespace MinimalistGrammar.Sounds.Transducers;

/// <summary>
/// One rule as a transducer (Kaplan and Kay 1994). It waits to see whether a right context comes. Told to hurry, it
/// tries both answers, and the input that follows ends the wrong one: so each input has exactly one path.
/// </summary>
internal sealed class RuleTransducer(SoundRule rule)
    : Transducer<RuleTransducer.State>(new(rule.Behind.Scan(rule.Behind.Start, Segment.Edge)))
{
    private readonly Stack<(State State, Segment[] Output)> _pending = [];

    private Pattern Ahead => rule.Ahead;

    protected override int DelayOf(State state) => state.Held.Count;

    protected override void AddMoves(State state, Segment input)
    {
        var mustGuess = input == Segment.Hurry;
        _pending.Clear();
        _pending.Push((mustGuess ? state : Reading(state, input), []));
        while (_pending.TryPop(out var step))
        {
            if (CanHold(step.State))
            {
                Decide(step.State, step.Output, mustGuess);
            }
        }
    }

    /// <summary>Whether the rule applies at the first segment that is held.</summary>
    private void Decide(State state, Segment[] output, bool mustGuess)
    {
        var held = state.Held.Span;
        var places = rule.Behind.IsMatch(state.Behind) ? Ahead.Read(held) : 0;
        var isOpen = places != 0 && !Ahead.IsMatch(places);
        if (held.IsEmpty || (isOpen && !mustGuess))
        {
            Add(state, mustGuess ? [.. output, Segment.Hurry] : output);
            return;
        }
        if ((!Ahead.IsMatch(places) || rule.IsOptional) && !state.MustApply)
        {
            Write(state with { Forbidden = state.Forbidden | (rule.IsOptional ? 0 : places) }, output, held[..1], 1);
        }
        if (places != 0 && held.Length < rule.Target.Length)
        {
            Add(state with { MustApply = true }, [.. output, Segment.Hurry]);
        }
        else if (places != 0)
        {
            var required = isOpen ? [.. state.Required.Union([places]).Order()] : state.Required;
            var change = new List<Segment>();
            rule.Write(held, change);
            // An insertion takes the next segment along, and so comes once in each place.
            change.AddRange(rule.Target is [] ? held[..1] : []);
            Write(
                state with
                {
                    Required = required,
                    MustApply = false,
                },
                output,
                [.. change],
                Math.Max(1, rule.Target.Length)
            );
        }
    }

    private State Reading(State state, Segment input) =>
        state with
        {
            Held = new([.. state.Held.Span, input]),
            Forbidden = Ahead.Expect(state.Forbidden, input),
            Required =
                state.Required.Count == 0
                    ? state.Required
                    :
                    [
                        .. state
                            .Required.Select(each => Ahead.Expect(each, input))
                            .Where(each => !Ahead.IsMatch(each))
                            .Distinct()
                            .Order(),
                    ],
        };

    /// <summary>Whether its guesses may still prove right.</summary>
    private bool CanHold(State state) =>
        !Ahead.IsMatch(state.Forbidden)
        && (state.Required.Count == 0 || state.Required.All(each => (each & ~state.Forbidden) != 0));

    private void Write(State state, Segment[] output, ReadOnlySpan<Segment> written, int taken)
    {
        var behind = state.Behind;
        foreach (var segment in written)
        {
            behind = rule.Behind.Scan(behind, segment);
        }
        _pending.Push(
            (state with { Behind = behind, Held = new(state.Held.Span[taken..].ToArray()) }, [.. output, .. written])
        );
    }

    /// <param name="Behind">The places in the left context that the output has reached.</param>
    /// <param name="Held">The input from the first place on at which the rule may apply.</param>
    /// <param name="Forbidden">Places ahead from which no match may follow, since the rule was guessed not to apply.</param>
    /// <param name="Required">For each guess that it applies, the places ahead from which a match must follow.</param>
    /// <param name="MustApply">Whether it was guessed to apply to a target of which only the start is held.</param>
    internal readonly record struct State(
        ulong Behind,
        Sequence<Segment> Held = default,
        ulong Forbidden = 0,
        Sequence<ulong> Required = default,
        bool MustApply = false
    );
}
