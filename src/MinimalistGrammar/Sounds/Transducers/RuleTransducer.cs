namespace MinimalistGrammar.Sounds.Transducers;

/// <summary>
/// One rule as a transducer (Kaplan and Kay 1994). It waits to see whether a right context comes. Told to hurry, it
/// tries both answers, and the input that follows ends the wrong one: so each input has exactly one path.
/// </summary>
internal sealed class RuleTransducer(SoundRule rule)
    : Transducer<RuleTransducer.State>(new(rule.Behind.Scan(rule.Behind.Start, Segment.Edge)))
{
    private Pattern Ahead => rule.Ahead;

    protected override int DelayOf(State state) => state.Held.Count;

    protected override IEnumerable<(State State, Segment[] Output)> Next(State state, Segment input)
    {
        var mustGuess = input == Segment.Hurry;
        var pending = new Stack<(State State, Segment[] Output)>([(mustGuess ? state : Reading(state, input), [])]);
        while (pending.TryPop(out var step))
        {
            (state, var output) = step;
            if (!CanHold(state))
            {
                continue;
            }
            Segment[] held = [.. state.Held];
            var places = rule.Behind.IsMatch(state.Behind) ? Ahead.Read(held) : 0;
            var isOpen = places != 0 && !Ahead.IsMatch(places);
            if (held is [] || (isOpen && !mustGuess))
            {
                yield return (state, mustGuess ? [.. output, input] : output);
                continue;
            }
            if ((!Ahead.IsMatch(places) || rule.IsOptional) && !state.MustApply)
            {
                var forbidden = state.Forbidden | (rule.IsOptional ? 0 : places);
                pending.Push(Writing(state with { Forbidden = forbidden }, output, [held[0]], 1));
            }
            if (places != 0 && held.Length < rule.Target.Length)
            {
                yield return (state with { MustApply = true }, [.. output, input]);
            }
            else if (places != 0)
            {
                var required = isOpen ? [.. state.Required.Union([places]).Order()] : state.Required;
                pending.Push(Applying(state with { Required = required, MustApply = false }, output, held));
            }
        }
    }

    private State Reading(State state, Segment input) =>
        state with
        {
            Held = [.. state.Held, input],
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

    /// <summary>An insertion takes the next segment along, and so comes once in each place.</summary>
    private (State, Segment[]) Applying(State state, Segment[] output, Segment[] held)
    {
        var written = new List<Segment>();
        rule.Write(held, written);
        return rule.Target is []
            ? Writing(state, output, [.. written, held[0]], 1)
            : Writing(state, output, [.. written], rule.Target.Length);
    }

    private (State, Segment[]) Writing(State state, Segment[] output, Segment[] written, int taken) =>
        (
            state with
            {
                Behind = written.Aggregate(state.Behind, rule.Behind.Scan),
                Held = [.. state.Held.Skip(taken)],
            },
            [.. output, .. written]
        );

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
