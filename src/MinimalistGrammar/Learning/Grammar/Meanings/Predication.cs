using MinimalistGrammar.Semantics;

namespace MinimalistGrammar.Learning.Grammar.Meanings;

/// <summary>
/// Some constants make clauses, and parts of noun phrases too: an adjective, a conjunction, an adposition. They are of one
/// class in each use, and may need a copula to be a predicate.
/// </summary>
internal static class Predication
{
    private static readonly Notion Copula = new(Term.Parse("λp.p"));

    /// <summary>The frame of a copula, its predicate and its subject.</summary>
    public static readonly Notion Copular = new(Term.Parse("λx.λy.λz.x(y(z))"));

    /// <summary>Classifies the meanings, and again if some constant turns out to have both uses.</summary>
    public static List<Concept> Classified(
        List<Sentence> sentences,
        List<Concept> meanings,
        Func<Notion, bool> isSilent,
        bool isWithoutCopula
    )
    {
        Classification.Classify(meanings, isSilent, []);
        if (isWithoutCopula || ClausalUses(meanings) is not { Count: > 0 } clausal)
        {
            return meanings;
        }

        var predicates = clausal
            .Where(use => use is { Parts: [{ IsLeaf: true }, var subject] } && !IsClause(subject))
            .ToHashSet();
        var supported = meanings.ConvertAll(WithCopula);
        meanings = IsSaid(sentences, supported) ? supported : meanings;
        Classification.Classify(meanings, isSilent, clausal);
        return meanings;

        Concept WithCopula(Concept concept)
        {
            var parts = Array.ConvertAll(concept.Parts, WithCopula);
            Concept copy = predicates.Contains(concept)
                ? new(Copular, [new(Copula), .. parts])
                : new(concept.Notion, parts);
            clausal.UnionWith(clausal.Contains(concept) ? [copy] : []);
            return copy;
        }
    }

    /// <summary>The frames that stand where verbs do, though their constants often stand where nouns do.</summary>
    private static HashSet<Concept> ClausalUses(List<Concept> meanings)
    {
        var concepts = meanings
            .SelectMany(meaning => meaning.BottomUp())
            .Where(concept => concept is not { Slot: 0, Parent: not null })
            .ToList();
        var slots = concepts
            .GroupBy(Context)
            .ToDictionary(
                slot => slot.Key,
                slot => (Clauses: slot.Share(IsClause), Words: slot.Share(filler => filler.IsLeaf))
            );
        return
        [
            .. from use in concepts
            where
                use
                    is { Notion.Threaded: null, Function.Notion.Binding: null, IsLeaf: true }
                        or { Notion.Threaded: null, Parts: [{ IsLeaf: true }, _, ..] }
            group use by use.Function.Notion into uses
            let clausal = uses.Where(use => !use.IsLeaf && slots[Context(use)].Clauses > Priors.Some).ToList()
            let nominal = uses.Count(use => slots[Context(use)] is (< 1 - Priors.NearlyAll, > 1 - Priors.NearlyAll))
            where Math.Min(clausal.Count, nominal) > Math.Max(Priors.OpenClass, (1 - Priors.NearlyAll) * uses.Count())
            from use in clausal
            select use,
        ];
    }

    /// <summary>What a conjunction takes depends on where it stands itself.</summary>
    private static (Slot, Slot) Context(Concept use) =>
        (Slot.Of(use), use.Parent is { } host ? Slot.Of(host) : default);

    /// <summary>Only a verb with several arguments is beyond doubt.</summary>
    private static bool IsClause(Concept concept) =>
        concept.LexicalHead is { Slot: 0, Parent: { Class.IsOperator: false, Parts.Length: > 2 } } && !concept.IsLeaf;

    private static bool IsSaid(List<Sentence> sentences, List<Concept> meanings)
    {
        var bags = sentences
            .Zip(meanings, (sentence, meaning) =>
                (
                    sentence.Words,
                    Notions: meaning.BottomUp().Where(concept => concept.IsLeaf).Select(leaf => leaf.Notion).ToArray()
                )
            )
            .ToList();
        var association = new Association(bags);
        return bags.Where(bag => bag.Notions.Contains(Copula))
                .Share(bag => association.Said(bag.Words, bag.Notions).Contains(Copula)) > Priors.Most;
    }
}
