using MinimalistGrammar.Formats;
using MinimalistGrammar.Parsing;
using MinimalistGrammar.Production;
using MinimalistGrammar.Rendering;
using MinimalistGrammar.Rendering.Trees;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Tests;

/// <summary>Short ways to state a test's input and to ask the engine about it.</summary>
internal static class Given
{
    public static Lexicon Signs(params string[] lines) => MgNotation.Parse(lines);

    public static Lexicon LexiconAt(string path) => LexiconFile.Read(Repository.Data(path));

    public static IReadOnlyList<Pair> PairsAt(string path) => CorpusFile.Read(Repository.Data(path));

    /// <summary>Each line is "utterance => meaning", with a star before it if it is ungrammatical.</summary>
    public static Pair[] Pairs(params string[] lines) =>
        [
            .. lines
                .Select(line => line.Split(" => "))
                .Select(sides => new Pair(sides[0].TrimStart('*'), Term.Parse(sides[1]), !sides[0].StartsWith('*'))),
        ];

    public static string[] Readings(this Lexicon lexicon, string utterance) =>
        [.. ChartParser.Parse(lexicon, utterance).Take(1000).Select(each => $"{each.Meaning}")];

    public static string[] Utterances(this Lexicon lexicon, string meaning) =>
        [.. Producer.Produce(lexicon, Term.Parse(meaning)).Take(1000).Select(each => each.Utterance)];

    public static bool Derives(this Lexicon lexicon, Pair pair) =>
        Producer.Derive(lexicon, pair.Utterance, pair.Meaning!).Any();

    /// <summary>With no meaning for a silent sign, so that no utterance has endless readings.</summary>
    public static Lexicon WithFewReadings(this Lexicon lexicon) =>
        lexicon.WithSigns(
            lexicon.Signs.Select(sign => sign.IsSilent ? new("", sign.Features, null, sign.IsDerived) : sign)
        );

    public static Box DerivedTree(this Derivation derivation) =>
        new Sketcher(derivation.Tree, new(DerivationView.Derived), default).Sketch(derivation.Tree);

    public static string Repeated(string text, int times) => string.Concat(Enumerable.Repeat(text, times));
}
