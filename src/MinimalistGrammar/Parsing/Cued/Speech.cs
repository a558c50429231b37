using System.Runtime.CompilerServices;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Parsing.Cued;

/// <summary>The signs of a lexicon with cues that serve for speaking. Any other lexicon is both of these as it is.</summary>
internal static class Speech
{
    public const string OnlyWordings =
        "The lexicon reads with cues, which let any word come next. Only those that continue its wordings are listed.";

    private static readonly ConditionalWeakTable<Lexicon, Lexicon> Audibles = [];
    private static readonly ConditionalWeakTable<Lexicon, Lexicon> Wordings = [];

    /// <summary>Without the values that have no words. Only cues can tell those from no value at all.</summary>
    public static Lexicon Audible(this Lexicon lexicon) =>
        lexicon.Settings.Cueing is null
            ? lexicon
            : Audibles.GetValue(lexicon, all =>
                Without(all, CuedParser.RepertoireOf(all).Implied.Select(implied => implied.Sign))
            );

    /// <summary>Without its heads, too, which leaves the wordings. Heads would also combine in ways that cues never read.</summary>
    public static Lexicon Worded(this Lexicon lexicon) =>
        lexicon.Settings.Cueing is null
            ? lexicon
            : Wordings.GetValue(lexicon, all =>
                Without(all.Audible(), CuedParser.RepertoireOf(all).Heads.Select(head => head.Sign))
            );

    /// <summary>Says why a meaning that the signs derive cannot be said.</summary>
    public static string WhySilent(Lexicon lexicon, Term meaning) =>
        CuedParser
            .RepertoireOf(lexicon)
            .Implied.Select(implied => implied.Sign)
            .Where(value => meaning.Subterms().Contains(value.Meaning))
            .OrderBy(value => lexicon.Signs.Any(sign => !sign.IsSilent && sign.Meaning.Equals(value.Meaning)))
            .FirstOrDefault()
            is { } silent
            ? $"The value {silent.Meaning} has no word, and no wording implies it here. Add a sign such as 'WORD :: {silent.Features} :: {silent.Meaning}'."
            : "The lexicon has no words for it.";

    private static Lexicon Without(Lexicon lexicon, IEnumerable<Sign> signs) =>
        new(lexicon.Signs.Except(signs), lexicon.Settings with { Cueing = null });
}
