namespace MinimalistGrammar.Learning.Grammar.Morphology.Analyses;

internal enum MorphKind
{
    /// <summary>It leans on nothing.</summary>
    Root,
    Prefix,
    Suffix,

    /// <summary>A position of the stem.</summary>
    Stem,

    /// <summary>A position of an argument.</summary>
    Place,
}

/// <summary>What a morph looks like.</summary>
internal readonly record struct Form(MorphKind Kind, string Letters = "")
{
    public bool IsMarker => Kind is not (MorphKind.Stem or MorphKind.Place);

    public override string ToString() =>
        Kind switch
        {
            MorphKind.Root => Letters,
            MorphKind.Prefix => $"{Letters}-",
            MorphKind.Suffix => $"-{Letters}",
            MorphKind.Stem => "the stem",
            _ => "an argument",
        };
}

/// <summary>A form in one position of a phrase. Forms that are alike but stand in different positions are different morphs.</summary>
/// <param name="kind">The phrases that choose it. A place is chosen by the arguments that stand in it.</param>
internal sealed class Morph(PhraseKind kind, Form form)
{
    private List<BitSet>? _leaves;

    public PhraseKind Owner => kind;

    public Form Form => form;

    /// <summary>The phrases of its kind that have it.</summary>
    public BitSet Rows
    {
        get;
        set => (field, _leaves) = (value, null);
    } = BitSet.Empty;

    /// <summary>Its phrases, by the leaves of the tree that predicts it.</summary>
    public List<BitSet> Leaves =>
        _leaves ??= [
            .. kind
                .Table.Fit(Rows)
                .Leaves()
                .Select(each => BitSet.Of(each.Leaf.Rows) & Rows)
                .Where(rows => rows.Count > 0),
        ];

    public override string ToString() => $"{form}";
}
