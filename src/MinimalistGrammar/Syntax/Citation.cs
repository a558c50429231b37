namespace MinimalistGrammar.Syntax;

/// <summary>What the spelling of a stem shows, and so what its class of inflection may be known by.</summary>
/// <param name="Before">What its citation form has before it, as the <c>aus</c> of <c>auswandern</c>.</param>
/// <param name="After">What its citation form has after it, as the <c>n</c>.</param>
internal sealed record Citation(string Before, string Stem, string After)
{
    public static readonly (string Name, Func<Citation, Vowels, string> Of)[] Traits =
    [
        ("conjugation", (word, _) => word.After),
        ("particle", (word, _) => word.Before),
        ("coda", (word, vowels) => vowels.Shape(Last(word.Stem, 1))),
        ("final", (word, _) => Last(word.Stem, 1)),
        ("vowel", (word, vowels) => Last(vowels.In(word.Stem), 1)),
        ("rhyme", (word, vowels) => vowels.Shape(Last(word.Stem, 2))),
        ("ending", (word, _) => Last(word.Stem, 2)),
        ("cluster", (word, vowels) => vowels.LastCluster(word.Stem)),
        ("syllable", (word, vowels) => vowels.Shape(Last(word.Stem, 3))),
        ("suffix", (word, _) => Last(word.Stem, 3)),
        ("vowels", (word, vowels) => Last(vowels.In(word.Stem), 2)),
        ("onset", (word, vowels) => vowels.Shape(First(word.Stem, 1))),
        ("initial", (word, _) => First(word.Stem, 1)),
        ("beginning", (word, _) => First(word.Stem, 2)),
        ("prefix", (word, _) => First(word.Stem, 3)),
        ("length", (word, vowels) => $"{Math.Min(vowels.In(word.Stem).Length, 5)}"),
        ("pattern", (word, vowels) => vowels.Shape(word.Stem)),
    ];

    private static string First(string text, int count) => text[..Math.Min(count, text.Length)];

    private static string Last(string text, int count) => text[Math.Max(0, text.Length - count)..];
}
