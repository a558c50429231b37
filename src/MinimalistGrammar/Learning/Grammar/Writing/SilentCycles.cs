using MinimalistGrammar.Learning.Grammar.Categories;

namespace MinimalistGrammar.Learning.Grammar.Writing;

/// <summary>A phrase that can grow without a word would give its utterance readings without end. The rarest sign of each such cycle goes.</summary>
internal static class SilentCycles
{
    public static List<Draft> Without(List<Draft> drafts)
    {
        var silent = drafts.FindAll(draft => draft.Word.Exponent is "");
        HashSet<Nonterminal> nullable = [];
        for (var count = -1; nullable.Count > count; )
        {
            count = nullable.Count;
            nullable.UnionWith([
                .. silent
                    .Where(draft => draft.Open.All(part => nullable.Contains(draft.Parts[part])))
                    .Select(draft => draft.Result),
            ]);
        }

        // Units alone make no cycle, and the commoner frames are let in first.
        var (steps, dropped) = (new Dictionary<Nonterminal, HashSet<Nonterminal>>(), new HashSet<Draft>());
        foreach (var draft in silent.OrderBy(draft => (draft.Shape.Operation == Operation.Frame, -draft.Rule.Count)))
        {
            var loud = draft.Open.Where(part => !nullable.Contains(draft.Parts[part])).ToList();
            var next = (
                loud is [] ? draft.Open
                : loud is [_] ? loud
                : []
            ).Select(part => draft.Parts[part]).ToList();
            if (next.Exists(part => Leads(part, draft.Result, [])) && !IsNeeded(draft))
            {
                dropped.Add(draft);
            }
            else
            {
                steps.GetOrAdd(draft.Result).UnionWith(next);
            }
        }
        return drafts.FindAll(draft => !dropped.Contains(draft));

        // A frame that many words go into stays, though one of their class is silent.
        bool IsNeeded(Draft frame) =>
            frame.Rule.Count >= Priors.Significant
            && frame.Open.Any(part => nullable.Contains(frame.Parts[part]) && HasWord(frame.Parts[part]));

        bool HasWord(Nonterminal category) =>
            drafts.Exists(draft =>
                draft.Result == category && (draft.Word.Exponent is not "" || (draft.IsUnit && HasWord(draft.Parts[0])))
            );

        bool Leads(Nonterminal from, Nonterminal to, HashSet<Nonterminal> seen) =>
            from == to
            || (seen.Add(from) && steps.TryGetValue(from, out var next) && next.Any(step => Leads(step, to, seen)));
    }
}
