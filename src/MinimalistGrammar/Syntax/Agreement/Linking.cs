namespace MinimalistGrammar.Syntax.Agreement;

/// <summary>
/// Agreement, for all rules at once. Each feature of the premises goes to a slot: its own in the result if it lasts,
/// else one past those. Features that check each other go to the same slot, where their values must meet.
/// </summary>
internal sealed class Linking
{
    private readonly int[] _result;

    /// <summary>A rule meets the same few values in one utterance after another.</summary>
    private readonly Memo<(Valuation, Valuation), Valuation?> _agreed = new(64);

    public Linking(Inference inference)
    {
        var (first, second, result) = (inference.First, inference.Second, inference.Result);
        _result = Slots(0, result.FeatureCount);
        var spare = _result.Length;
        if (inference.Adjunction is { } adjunction)
        {
            First = [.. Slots(0, first.Head.Count), .. Movers(first)];
            Second = [.. Slots(spare, second!.Head.Count), .. Movers(second)];
            Own = adjunction.Values.MovedTo([.. Slots(spare, second.Head.Count), .. Slots(0, adjunction.To.Count)]);
            return;
        }
        First = [spare, .. Slots(0, result.Head.Count), .. Movers(first)];
        Second = second is null ? [] : [spare, .. Mover(second.Head.Rest), .. Movers(second)];

        IEnumerable<int> Movers(Category premise) =>
            premise.Movers.SelectMany(mover =>
                second is null && mover.Name == first.Head.First.Name
                    ? [spare, .. Mover(mover.Licensees.Rest)]
                    : Mover(mover.Licensees)
            );

        int[] Mover(FeatureList licensees) =>
            licensees.Count == 0 ? [] : Slots(result.FirstSlotOf(licensees.First.Name), licensees.Count);
    }

    /// <summary>For each feature of the first premise, its slot.</summary>
    public int[] First { get; }

    public int[] Second { get; }

    /// <summary>What the rule itself asks for, as an adjunction may.</summary>
    public Constraint[] Own { get; } = [];

    /// <summary>The values of the result; null if those of the premises clash.</summary>
    public Valuation? Agree(Valuation first, Valuation second) =>
        first.Clashes(First, second, Second) ? null
        : _agreed.TryGet((first, second), out var known) ? known
        : _agreed.Keep((first, second), Joint(first, second, Valuation.Free)?.At(_result));

    /// <summary>The values of the premises, once the rest of a derivation has narrowed those of the result.</summary>
    /// <remarks>Null if they clash with it.</remarks>
    public (Valuation First, Valuation Second)? Narrow(Valuation first, Valuation second, Valuation result) =>
        Joint(first, second, result) is { } joint ? (joint.At(First), joint.At(Second)) : null;

    private static int[] Slots(int first, int count) => [.. Enumerable.Range(first, count)];

    private Valuation? Joint(Valuation first, Valuation second, Valuation result) =>
        Valuation.Of([.. first.MovedTo(First), .. second.MovedTo(Second), .. Own, .. result.Constraints]);
}
