namespace MinimalistGrammar.Learning.Grammar.Morphology.Analyses;

/// <summary>In some phrases of a kind, a run of morphs gives way to another.</summary>
internal sealed record Exchange(PhraseKind Kind, BitSet Rows, Morph[] Old, Morph[] New)
{
    /// <summary>Wherever a morph is.</summary>
    public Exchange(Morph old, params Morph[] @new)
        : this(old.Owner, old.Rows, [old], @new) { }

    /// <summary>False once another change has taken away what this one replaces.</summary>
    public bool IsCurrent => Rows.All(row => Start(Kind.Phrases[row].Morphs) >= 0);

    /// <summary>Whether it replaces all that the phrases have.</summary>
    public bool IsWhole { get; init; }

    public Morph[] In(Morph[] morphs) =>
        Start(morphs) is >= 0 and var at ? [.. morphs[..at], .. New, .. morphs[(at + Old.Length)..]] : morphs;

    private int Start(Morph[] morphs) =>
        (IsWhole ? 0 : Array.IndexOf(morphs, Old[0])) is >= 0 and var at
        && (IsWhole ? morphs : morphs.Skip(at).Take(Old.Length)).SequenceEqual(Old)
            ? at
            : -1;
}

/// <summary>A change of the analysis that is to be kept if it shortens the description.</summary>
/// <param name="Operation">The name of its kind.</param>
internal sealed record Reanalysis(string Operation, Func<string> Describe, IReadOnlyList<Exchange> Exchanges)
{
    /// <summary>Whether each exchange makes sense without the others. One that touches a place has a counterpart.</summary>
    public bool IsDivisible =>
        Exchanges.Count > 1
        && Exchanges.All(each => !each.IsWhole && each.New.All(morph => morph.Form.Kind != MorphKind.Place));

    /// <summary>The phrases that each morph that it touches is then in.</summary>
    public Dictionary<Morph, BitSet> Outcome()
    {
        var rows = new Dictionary<Morph, BitSet>();
        foreach (var each in Exchanges)
        {
            foreach (var morph in each.Old.Where(morph => morph.Owner == each.Kind && !each.New.Contains(morph)))
            {
                rows[morph] = rows.GetValueOrDefault(morph, morph.Rows) - each.Rows;
            }
        }
        foreach (var each in Exchanges)
        {
            foreach (var morph in each.New.Where(morph => morph.Owner == each.Kind && !each.Old.Contains(morph)))
            {
                rows[morph] = rows.GetValueOrDefault(morph, morph.Rows) | each.Rows;
            }
        }
        return rows;
    }
}
