namespace MinimalistGrammar.Learning.Grammar.Morphology.Analyses;

/// <summary>
/// A change in a stem, such as an umlaut. An abstract letter beside the stem sets it off, so that the search treats it as it
/// does any affix, and a sound rule carries it out.
/// </summary>
internal abstract record Mutation
{
    /// <summary>The stem loses so many letters at its start.</summary>
    public sealed record Apheresis(int Length) : Mutation;

    /// <summary>The stem loses so many letters at its end.</summary>
    public sealed record Apocope(int Length) : Mutation;

    /// <param name="Distance">How many letters of the stem follow; null if it is the last place that has these letters.</param>
    public sealed record Replacement(string Old, string New, int? Distance) : Mutation;
}

/// <summary>A change of the letter before a joint that needs nothing to set it off but the letters around it.</summary>
/// <param name="Before">Null allows any.</param>
internal sealed record Sandhi(char Old, string New, HashSet<char>? Before, HashSet<char> After);
