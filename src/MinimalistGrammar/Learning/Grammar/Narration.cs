using MinimalistGrammar.Learning.Grammar.Attributes;
using MinimalistGrammar.Learning.Grammar.Categories;
using MinimalistGrammar.Learning.Grammar.Revisions;
using MinimalistGrammar.Learning.Grammar.Scoring;
using MinimalistGrammar.Learning.Grammar.Start;
using MinimalistGrammar.Learning.Grammar.Writing;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Learning.Grammar;

/// <summary>Tells what a search has found, one step to a discovery.</summary>
internal static class Narration
{
    /// <summary>So many discoveries of a kind get a step each, the greatest first. The last step holds the rest.</summary>
    private const int MostSteps = 24;

    private const int SignsWritten = 4000;

    private const int FormsShown = 6;

    /// <summary>Of the grammars that were induced only the last is told in full, after the steps that led to it.</summary>
    public static void Tell(List<(Candidate Candidate, double Saved)> steps, Dialogue dialogue)
    {
        var account = steps.LastOrDefault().Candidate?.Account;
        var first = steps.FindIndex(step => account is not null && step.Candidate.Account is not null);
        var last = steps.FindIndex(step => account is not null && ReferenceEquals(step.Candidate.Account, account));
        foreach (var (i, (candidate, saved)) in steps.Select((step, i) => (i, step)))
        {
            if (i < first || i > last)
            {
                dialogue.Revise(candidate.Operation, candidate.Lexicon, new(candidate.Description, saved));
            }
            else if (i > first)
            {
                dialogue.Note(candidate.Operation, new(candidate.Description, saved));
            }
            if (i == last)
            {
                Tell(account!, candidate.Lexicon, steps[first].Saved, dialogue);
            }
        }
    }

    private static void Tell(Account account, Lexicon lexicon, double saved, Dialogue dialogue)
    {
        var given = account.Lessons.Given;
        var (theory, terms) = (account.Theory, new Terminology(account.Theory.Skeleton));
        foreach (var cut in Cuts(account, terms).OrderByDescending(cut => cut.Saved).Take(MostSteps))
        {
            dialogue.Note("cut", cut);
        }

        var agreements = theory
            .Explanations.Where(each => each.Conditions.Count > 0)
            .OrderByDescending(each => each.Saved)
            .ToList();
        dialogue.Revise(
            "induce",
            agreements is [] ? lexicon : theory.Beside(given, []),
            new(Outline(theory.Skeleton, terms), saved - agreements.Sum(each => each.Saved))
        );

        // Each step writes the lexicon out, which takes long for a large one.
        var most = Math.Clamp(SignsWritten / (lexicon.Signs.Count + 1), 1, MostSteps);
        for (var told = 1; told <= Math.Min(agreements.Count, most); told++)
        {
            var rest = told == most ? agreements[(told - 1)..] : [agreements[told - 1]];
            var text = Agreement(rest[0], terms) + (rest.Count > 1 ? $"; and {rest.Count - 1} more such choices" : "");
            dialogue.Revise(
                "agree",
                told + rest.Count > agreements.Count ? lexicon : theory.Beside(given, agreements.Take(told)),
                new(text, rest.Sum(each => each.Saved))
            );
        }
    }

    /// <summary>An affix saves its share of the signs that its words would need, less its own.</summary>
    private static IEnumerable<Discovery> Cuts(Account account, Terminology terms)
    {
        var stems = account
            .Theory.Skeleton.Rules.Where(rule => rule.IsStem)
            .OrderByDescending(rule => rule.Count)
            .DistinctBy(rule => rule.Shape.Notion)
            .ToDictionary(rule => rule.Shape.Notion, rule => terms.ClassOf(rule.Result).Plural);
        return from word in account.Analyses.SelectMany(analysis =>
                analysis.Gloss.Morphs.Where(morph => morph.Word is not null).GroupBy(morph => morph.Word!)
            )
            where stems.ContainsKey(word.Key.Notion)
            from affix in word.Where(morph => morph.IsBound && morph.Leaf != word.Key)
            let form = Morpheme.Spell([.. word.Select(morph => morph.Exponent)])
            group (form, word.Key, Share: Information.OfMorpheme(form) / (word.Count() - 1)) by (
                affix.Exponent,
                affix.Leaf?.Notion.Meaning,
                Words: stems[word.Key.Notion]
            ) into uses
            let meaning = uses.Key.Meaning is { } constant ? $"meaning {constant}" : "a marker"
            select new Discovery(
                $"{uses.Key.Exponent}, {meaning}, on {uses.DistinctBy(use => use.Key.Notion).Count()} of the {uses.Key.Words}",
                uses.DistinctBy(use => use.form).Sum(use => use.Share) - Information.OfMorpheme(uses.Key.Exponent)
            );
    }

    private static string Outline(Skeleton skeleton, Terminology terms)
    {
        var words = skeleton
            .Rules.Where(rule => rule is { IsStem: true, Shape.Notion.Binding: null })
            .GroupBy(rule => terms.ClassOf(rule.Result).Plural, rule => rule.Shape.Notion);
        var movements = skeleton.Rules.Select(rule =>
            rule.Shape switch
            {
                { Operation: Operation.Raise } => "; the head of a phrase moves to its front",
                { Operation: Operation.Landing, Licensee.IsFronting: true } => "; question words move to the front",
                { Operation: Operation.Landing } => "; an argument can move to the left",
                { Notion.Binding: not null } => "; a phrase can hold a gap",
                _ => "",
            }
        );
        return string.Join(", ", words.Select(kind => $"{kind.Key} ({kind.Distinct().Count()})"))
            + string.Concat(movements.Distinct());
    }

    private static string Agreement(Explanation explanation, Terminology terms)
    {
        var (decision, heads) = (explanation.Decision, terms.HeadOf(explanation.Decision.Category).Plural);
        var forms =
            string.Join(
                ", ",
                decision.Shapes.Take(FormsShown).Select(shape => shape.Exponent is "" ? "ε" : shape.Exponent)
            ) + (decision.Shapes.Count > FormsShown ? ", …" : "");
        var choice = decision.Stage switch
        {
            Operation.Stem => $"the form of {decision.Shapes[0].Notion.Meaning} ({forms})",
            Operation.Marker => $"the marker on {heads} ({forms})",
            Operation.Frame => $"the order of words around {heads}",
            Operation.Launch => "whether an argument moves",
            Operation.Landing => "whether something moves to the front",
            _ => "whether the head moves",
        };
        return $"{choice} depends on {string.Join(" and on ", explanation.Conditions.Select(condition => terms.Describe(condition.Cause)))}";
    }
}
