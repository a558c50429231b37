using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Parsing.Words;

/// <summary>Finds the numbers that spaces divide, such as <c>vingt et un</c> and <c>2 700</c>, as the tokens come.</summary>
internal sealed class NumberPhrases(NumberWords numbers)
{
    /// <summary>The phrases up to here that may go on to a number, each with its first word. Punctuation ends them.</summary>
    private List<(int First, string Text)> _begun = [];

    public static NumberPhrases? For(Vocabulary vocabulary) =>
        vocabulary.NumberWords is { } numbers ? new(numbers) : null;

    /// <summary>Adds an arc for each number that ends in the first word of this token.</summary>
    public void Add(string token, List<Word> words, int first, Buffer<Arc> arcs)
    {
        var visible = Foldings.Visible(token);
        if (first == words.Count)
        {
            _begun = visible.Length == 0 ? _begun : [];
            return;
        }
        _begun = visible.StartsWith(Foldings.Visible(words[first].Text), StringComparison.Ordinal)
            ? _begun.ConvertAll(phrase => (phrase.First, $"{phrase.Text} {words[first].Text}"))
            : [];
        foreach (var (from, phrase) in _begun.Where(phrase => numbers.NumberOf(phrase.Text) is not null).Reverse())
        {
            arcs.Add(new Arc(words[from].From, words[first].To, Numeral.Morpheme, phrase));
            for (var word = from; word <= first; word++)
            {
                words[word] = words[word] with { IsKnown = true };
            }
        }
        _begun = [.. first == words.Count - 1 ? _begun : [], (words.Count - 1, words[^1].Text)];
        var isBroken = !visible.EndsWith(Foldings.Visible(words[^1].Text), StringComparison.Ordinal);
        _begun.RemoveAll(phrase => isBroken || !numbers.MayBegin(phrase.Text));
    }
}
