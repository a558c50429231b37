using BenchmarkDotNet.Attributes;
using MinimalistGrammar.Compilation;
using MinimalistGrammar.Formats;
using MinimalistGrammar.Parsing;
using MinimalistGrammar.Parsing.Rewriting;
using MinimalistGrammar.Parsing.Words;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Benchmarks;

/// <summary>A word of five morphemes under the 13 rules of harmony.yaml. Each call takes the next of 10,000 stems.</summary>
public class Analysing
{
    private const int StemCount = 10_000;

    private readonly string[] _stems = Stems();
    private readonly SoundCutter _cutter;
    private int _next;

    public Analysing()
    {
        var nouns = LexiconFile.Read(Path.Combine(AppContext.BaseDirectory, "lexicons", "harmony.yaml"));
        Lexicon = nouns
            .Adding([
                .. _stems.Select(stem => new Sign(stem, FeatureList.Parse("n"), Term.Constant(stem))),
                MgNotation.ParseSign("-DIr :: c~> s :: be"),
            ])
            .StartingAt("s");
        Words = Array.ConvertAll(_stems, Written);
        _cutter = Vocabulary.Of(Grammar.BackboneOf(Lexicon)).Sounds!;
    }

    internal Lexicon Lexicon { get; }

    internal string[] Words { get; }

    private int Next => _next = (_next + 1) % StemCount;

    /// <summary>Without the memory of recent words that a parse has.</summary>
    [Benchmark]
    public int Analyse() =>
        _cutter.Word(Words[Next], Folding.None, takesNumerals: false, CancellationToken.None).End!.Value;

    [Benchmark]
    public Derivation Parse() => ChartParser.Parse(Lexicon, Words[Next]).First();

    [Benchmark]
    public string Write() => Written(_stems[Next]);

    private static string[] Stems()
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, int.MaxValue).Select(_ => Stem()).Distinct().Take(StemCount)];

        string Stem() =>
            string.Concat(
                Enumerable.Range(0, random.Next(1, 4)).Select(_ => Pick("bcçdfghklmnprsştvyz") + Pick("aeıioöuü"))
            ) + Pick("klmnprstzP");

        string Pick(string letters) => $"{letters[random.Next(letters.Length)]}";
    }

    private string Written(string stem) => Lexicon.Settings.Writing.Spell([stem, "-lAr", "-Im", "-DAn", "-DIr"]);
}
