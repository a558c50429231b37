namespace MinimalistGrammar.Tests.Sounds;

/// <summary>Small lexicons whose rules delete, insert, copy and cross words at random.</summary>
internal sealed class RandomRules(Random random)
{
    /// <summary>A letter for each segment. The lexicon has <c>kh</c> for <c>x</c>.</summary>
    public static Dictionary<string, string> Classes { get; } =
        new()
        {
            ["V"] = "aiA",
            ["Hard"] = "ptx",
            ["Soft"] = "bdd",
            ["Any"] = "aiAptxbd",
        };

    public static string InLetters(string text) => text.Replace("x", "kh");

    public string[] Rules() =>
        [
            .. Enumerable.Range(0, random.Next(1, 6)).Select(_ => Rule()),
            .. Some(random.Next(4) > 0 ? 1 : 0, () => Pick("A -> a", "A -> 0")),
            "B -> 0",
        ];

    public string[] Lines(string[] rules) =>
        [
            .. Classes.Select(each => $"sounds = {each.Key}: {InLetters(string.Join(' ', each.Value.ToCharArray()))}"),
            .. rules.Select(rule => $"rules = '{InLetters(rule)}'"),
            $"{Word(3)} :: n :: one",
            $"{Word(3)} :: n :: two",
            "ε :: n~> m",
            $"-{Word(2)} :: n~> m :: many",
            $"{Word(2)}- :: <~n m :: again",
            "ε :: m~> d",
            $"-{Word(1)} :: m~> d :: of",
            "ε :: =d c",
            $"{Word(2)} :: =d c :: at",
            $"{Word(1)} {Word(2)} : =d c :: near",
        ];

    private string Rule()
    {
        var target = Some(
            random.Next(6) is 0 ? 0
                : random.Next(4) is 0 ? random.Next(2, 4)
                : 1,
            Token
        );
        var classes = target.Where(Classes.ContainsKey).ToList();
        var used = 0;
        var change = Some(random.Next(target is [] ? 1 : 0, 4), () => classes is [] || random.Next(2) == 0
                ? Pick("a", "i", "t", "d", "b", "x", "a", "i", "A", "+", "#")
            : classes[used++ % classes.Count] is var source && source == "Any" ? source
            : Pick(source, "V", "Hard", "Soft"));
        return $"{Row(target)} -> {Row(change)} / {Context()} _ {Context()} {Pick("", "", "", "", "A", "B")}";

        static string Row(string[] tokens) => tokens is [] ? "0" : string.Join(' ', tokens);
    }

    private string Context() => string.Join(' ', Some(random.Next(4), () => Token() + Pick("", "", "", "*", "?")));

    private string Token() => Pick("a", "i", "t", "p", "A", "B", "x", "V", "V", "Hard", "Soft", "Any", "+", "+", "#");

    private string Word(int longest) =>
        InLetters(
            string.Concat(
                Some(random.Next(1, longest + 1), () => Pick("a", "i", "a", "i", "A", "B", "t", "p", "x", "d"))
            )
        );

    private string Pick(params string[] choices) => choices[random.Next(choices.Length)];

    private static string[] Some(int count, Func<string> draw) => [.. Enumerable.Range(0, count).Select(_ => draw())];
}
