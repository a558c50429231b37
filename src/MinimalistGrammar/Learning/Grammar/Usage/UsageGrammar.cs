using MinimalistGrammar.Learning.Grammar.Attributes;
using MinimalistGrammar.Learning.Grammar.Categories;
using MinimalistGrammar.Learning.Grammar.Meanings;

namespace MinimalistGrammar.Learning.Grammar.Usage;

/// <summary>
/// The grammar of real speech. No choice in it is without exceptions, so none is an attribute: what goes with what is said
/// by subcategories and their weights. What is rare gets no rule, and its sentences are left to be stored.
/// </summary>
internal static class UsageGrammar
{
    public static Skeleton Of(List<Analysis> analyses, List<Sentence> entries, CancellationToken cancellation)
    {
        var start = new Nonterminal();
        var (bulk, tail) = Bulk(
            Subcategories.Of(Use.In(analyses.Select(analysis => analysis.Tree)), start, cancellation)
        );
        return new(start, bulk, entries) { Tail = tail };
    }

    /// <summary>
    /// The rules that recur, and for each category the uses of the others. One use is enough for a word, unless its constant has
    /// mostly quite another or none: the word was then left over by chance.
    /// </summary>
    private static (Tally<Construction>, Tally<Nonterminal>) Bulk(Tally<Construction> rules)
    {
        var forms = new Dictionary<Notion, Tally<string>>();
        foreach (var (stem, count) in rules.Where(rule => rule.Key.Parts is []))
        {
            forms.GetOrAdd(stem.Shape.Notion).Add(stem.Shape.Exponent, count);
        }
        var (bulk, tail) = (new Tally<Construction>(), new Tally<Nonterminal>());
        foreach (var (rule, count) in rules)
        {
            if (
                count >= Priors.Recurrence
                || (rule.Parts is [] && IsPlausible(rule.Shape.Exponent, forms[rule.Shape.Notion]))
            )
            {
                bulk.Add(rule, count);
            }
            else
            {
                tail.Add(rule.Result, count);
            }
        }
        return (bulk, tail);

        static bool IsPlausible(string form, Tally<string> all) =>
            form is not ""
            && (all[form] >= Priors.Some * all.Total || (all.Commonest is [var first, ..] && form[0] == first));
    }
}
