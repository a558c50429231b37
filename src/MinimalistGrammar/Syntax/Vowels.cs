using System.Text;

namespace MinimalistGrammar.Syntax;

/// <summary>The vowels of a script: the letters that alternate with the others (Sukhotin 1962).</summary>
internal sealed class Vowels
{
    /// <summary>Of the Latin, Cyrillic and Greek alphabets, without their accents.</summary>
    private const string Usual = "aeiouæøœıəɛɔаеиоуыэюяєіαεηιουω";

    /// <summary>Of the other letters of those alphabets, these are vowels in some languages.</summary>
    private const string Doubtful = "ywйъ";

    /// <summary>The usual vowels are taken unless others alternate so much better, as they do in a cipher.</summary>
    private const double Lead = 1.1;

    private readonly Dictionary<char, Tally<char>> _neighbours = [];
    private readonly HashSet<char> _vowels;

    public Vowels(IEnumerable<string> words)
    {
        foreach (var word in words.Distinct().Select(word => word.ToLowerInvariant()))
        {
            foreach (
                var (one, next) in word.Zip(word.Skip(1))
                    .Where(pair => pair.First != pair.Second && IsSound(pair.First) && IsSound(pair.Second))
            )
            {
                _neighbours.GetOrAdd(one).Add(next);
                _neighbours.GetOrAdd(next).Add(one);
            }
        }
        var open = _neighbours
            .Keys.Where(letter =>
                letter >= '\u0530' && letter is not (>= '\u1E00' and < '\u2000') || Doubtful.Contains(letter)
            )
            .ToList();
        var usual = Settled(
            [
                .. _neighbours
                    .Keys.Except(open)
                    .Where(letter => Usual.Contains($"{letter}".Normalize(NormalizationForm.FormD)[0])),
            ],
            open
        );
        var found = Settled([], [.. _neighbours.Keys]);
        _vowels = Alternations(found) > Lead * Alternations(usual) ? found : usual;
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

    /// <summary>Each open letter changes sides while most of its neighbours are on its own.</summary>
    private HashSet<char> Settled(HashSet<char> vowels, List<char> open)
    {
        while (open is not [] && open.MaxBy(Misfit) is var letter && Misfit(letter) > 0)
        {
            vowels.SymmetricExceptWith([letter]);
        }
        return vowels;

        double Misfit(char letter) =>
            _neighbours[letter]
                .Sum(each => vowels.Contains(each.Key) == vowels.Contains(letter) ? each.Value : -each.Value);
    }

    private double Alternations(HashSet<char> vowels) =>
        vowels.Sum(vowel => _neighbours[vowel].Sum(each => vowels.Contains(each.Key) ? 0 : each.Value));
}
