using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Parsing.Words;

/// <summary>Lets every stretch of an utterance be free text.</summary>
internal static class TextArcs
{
    public static void Add(string utterance, List<Word> words, Buffer<Arc> arcs)
    {
        if (words.Count > Limits.CommandWords)
        {
            throw LimitException.Exceeded("An utterance with free text", "length", Limits.CommandWords, "words");
        }
        var places = Places(utterance, words);
        for (var first = 0; first < words.Count; first++)
        {
            for (var last = first; last < words.Count && places[first] is var (start, _); last++)
            {
                if (places[last] is var (_, end) && !utterance[start..end].All(char.IsPunctuation))
                {
                    var room = (
                        first > 0 ? places[first - 1]?.End ?? start : 0,
                        last + 1 < words.Count ? places[last + 1]?.Start ?? end : utterance.Length
                    );
                    var text = $"{FreeText.AsTyped(utterance, (start, end), room)}";
                    arcs.Add(new Arc(words[first].From, words[last].To, FreeText.Morpheme, text));
                }
            }
        }
    }

    /// <summary>Where each word stands in the utterance, which may hold invisible characters that the word lacks.</summary>
    private static (int Start, int End)?[] Places(string utterance, List<Word> words)
    {
        var (places, position) = (new (int Start, int End)?[words.Count], 0);
        for (var i = 0; i < words.Count; i++)
        {
            places[i] = Find(utterance, words[i].Text, position);
            position = places[i]?.End ?? position;
        }
        return places;
    }

    private static (int Start, int End)? Find(string utterance, string word, int from)
    {
        for (var start = from; start < utterance.Length; start++)
        {
            var (end, matched) = (start, 0);
            while (
                end < utterance.Length
                && matched < word.Length
                && (utterance[end] == word[matched] || (matched > 0 && Foldings.Visible($"{utterance[end]}") == ""))
            )
            {
                matched += utterance[end++] == word[matched] ? 1 : 0;
            }
            if (matched == word.Length)
            {
                return (start, end);
            }
        }
        return null;
    }
}
