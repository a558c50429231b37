namespace MinimalistGrammar.Sounds.Transducers;

/// <summary>One way for a transducer to go on from a state, with what it writes.</summary>
internal readonly record struct Move(int State, Segment[] Output)
{
    /// <summary>Optional rules can make one move in many ways.</summary>
    public static Move[] Distinct(List<Move> moves) =>
        moves.Count < 2 ? [.. moves] : [.. moves.DistinctBy(move => (move.State, new Sequence<Segment>(move.Output)))];

    /// <summary>This move and then another. An array that stays as it is, is shared.</summary>
    public Move Then(Move next) =>
        new(
            next.State,
            Output is [] ? next.Output
                : next.Output is [] ? Output
                : [.. Output, .. next.Output]
        );

    public void AddTo(List<Move> moves)
    {
        moves.Add(this);
        if (
            Math.Max(moves.Count, Output.Length) > Limits.SearchSize
            || (long)moves.Count * Output.Length > Limits.SearchWork
        )
        {
            throw LimitException.Exceeded("Undoing the sound rules", "search size", Limits.SearchSize, "items");
        }
    }
}
