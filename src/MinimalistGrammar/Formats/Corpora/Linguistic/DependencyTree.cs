using MinimalistGrammar.Semantics;

namespace MinimalistGrammar.Formats.Corpora.Linguistic;

/// <param name="Head">The number of the word that it depends on, from 1; 0 for the root.</param>
internal readonly record struct Dependency(string Lemma, int Head, string Relation, Place Place);

/// <summary>A dependency tree as a meaning: <c>see(nsubj(she))(obj(cat(det(the))))</c>, dependents in the order of the words.</summary>
internal static class DependencyTree
{
    public static Term Meaning(IReadOnlyList<Dependency> words)
    {
        var dependents = Enumerable.Range(0, words.Count).ToLookup(word => words[word].Head - 1);
        if (dependents[-1].ToList() is not [var root])
        {
            throw new InputException($"A tree has one root, but this has {dependents[-1].Count()}.", words[0].Place);
        }
        List<int> topDown = [root];
        for (var next = 0; next < topDown.Count; next++)
        {
            topDown.AddRange(dependents[topDown[next]]);
        }
        if (topDown.Count < words.Count)
        {
            throw Unrooted(
                [.. Enumerable.Range(0, words.Count).Except(topDown).Select(word => words[word])],
                words.Count
            );
        }

        var phrases = new Term[words.Count];
        foreach (var word in Enumerable.Reverse(topDown))
        {
            phrases[word] = dependents[word]
                .Select(dependent => Term.Named(words[dependent].Relation).Apply(phrases[dependent]))
                .Aggregate(Term.Named(words[word].Lemma), (head, argument) => head.Apply(argument));
        }
        return phrases[root];
    }

    private static InputException Unrooted(List<Dependency> words, int count) =>
        words.FindAll(word => word.Head < 0 || word.Head > count) is [var stray, ..]
            ? new($"The head of '{stray.Lemma}' is word {stray.Head}, but there are only {count}.", stray.Place)
            : new($"The heads of '{words[0].Lemma}' lead round in a cycle, and not to the root.", words[0].Place);
}
