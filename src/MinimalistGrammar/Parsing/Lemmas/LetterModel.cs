namespace MinimalistGrammar.Parsing.Lemmas;

/// <summary>How much a word looks like some others: each letter given those before it, smoothed after Witten and Bell (1991).</summary>
internal sealed class LetterModel
{
    private const char Edge = '\0';

    private readonly Dictionary<string, Tally<char>> _after;

    /// <param name="order">How many letters before count.</param>
    public LetterModel(IEnumerable<string> words, int order = 3) =>
        _after = (
            from word in words
            let text = Edge + word + Edge
            from at in Enumerable.Range(1, text.Length - 1)
            from length in Enumerable.Range(0, Math.Min(at, order) + 1)
            group text[at] by text[(at - length)..at]
        ).ToDictionary(letters => letters.Key, letters => new Tally<char>(letters));

    public double Bits(string word)
    {
        var (text, bits) = (Edge + word + Edge, 0.0);
        for (var at = 1; at < text.Length; at++)
        {
            var chance = 1.0 / byte.MaxValue;
            for (var from = at; from >= 0 && _after.TryGetValue(text[from..at], out var letters); from--)
            {
                chance = (letters[text[at]] + (letters.Keys.Count * chance)) / (letters.Total + letters.Keys.Count);
            }
            bits -= Math.Log2(chance);
        }
        return bits;
    }
}
