using MinimalistGrammar.Syntax;
using MinimalistGrammar.Syntax.Cues;

namespace MinimalistGrammar.Parsing.Cued;

/// <summary>
/// The words that have stood beside the names of each slot. Weights do not tell, since training needs none where it knows
/// the name. They are kept as cues that no utterance has.
/// </summary>
internal static class Neighbours
{
    public static void Note(CueTable table, string category, Token[] tokens, int from, int to)
    {
        foreach (var (trait, place) in Of(tokens, from, to))
        {
            if (CueTable.Column(table.Label(category), place) is var column && table.Row(trait)![column] == 0)
            {
                table.Row(trait)!.Add(column, 1);
            }
        }
    }

    /// <summary>Whether a stretch has such a word beside it.</summary>
    public static bool Frame(CueTable table, Role role, Token[] tokens, int from, int to) =>
        Of(tokens, from, to).Any(side => table.Row(side.Trait)?[CueTable.Column(role.Label, side.Place)] > 0);

    private static IEnumerable<(string Trait, CuePlace Place)> Of(Token[] tokens, int from, int to)
    {
        if (from > 0)
        {
            yield return (TraitOf(tokens[from - 1]), CuePlace.Before);
        }
        if (to < tokens.Length)
        {
            yield return (TraitOf(tokens[to]), CuePlace.After);
        }
    }

    private static string TraitOf(Token token) => $"[{(token.Number is null ? token.Word : Numeral.Morpheme)}]";
}
