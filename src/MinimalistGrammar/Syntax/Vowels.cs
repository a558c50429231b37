namespace MinimalistGrammar.Syntax;

/// <summary>The vowels of a script, found as the letters that alternate with the others (Sukhotin 1962).</summary>
internal sealed class Vowels
{
    private readonly HashSet<char> _vowels = [];

    public Vowels(IEnumerable<string> words)
    {
        var neighbours = new Dictionary<char, Tally<char>>();
        foreach (var word in words.Distinct().Select(word => word.ToLowerInvariant()))
        {
            foreach (
                var (one, next) in word.Zip(word.Skip(1))
                    .Where(pair => pair.First != pair.Second && IsSound(pair.First) && IsSound(pair.Second))
            )
            {
                neighbours.GetOrAdd(one).Add(next);
                neighbours.GetOrAdd(next).Add(one);
            }
        }

        // A letter changes sides while most of its neighbours are on its own.
        while (neighbours.Count > 0 && neighbours.Keys.MaxBy(Misfit) is var letter && Misfit(letter) > 0)
        {
            _vowels.SymmetricExceptWith([letter]);
        }

        double Misfit(char letter) =>
            neighbours[letter]
                .Sum(each => _vowels.Contains(each.Key) == _vowels.Contains(letter) ? each.Value : -each.Value);
    }

    public bool Has(char letter) => _vowels.Contains(char.ToLowerInvariant(letter));

    public string In(string text) => string.Concat(text.Where(Has));

    /// <summary>Such as <c>CVC</c>.</summary>
    public string Shape(string text) => string.Concat(text.Select(letter => Has(letter) ? 'V' : 'C'));

    /// <summary>The last run of consonants.</summary>
    public string LastCluster(string text) =>
        string.Concat(text.Reverse().SkipWhile(Has).TakeWhile(letter => !Has(letter)).Reverse());

    private static bool IsSound(char letter) =>
        !char.IsWhiteSpace(letter) && !char.IsPunctuation(letter) && !char.IsDigit(letter);
}
