using MinimalistGrammar.Compilation;
using MinimalistGrammar.Parsing.Cued;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Production;

/// <summary>The pairs that a lexicon derives, each once. Lengths count morphemes.</summary>
internal static class Language
{
    public const int DefaultSampleLength = 20;

    /// <summary>After so many draws in a row without a new pair, chance is taken to have run out of them.</summary>
    private const int Patience = 5_000;

    /// <summary>Shortest first, and best first within a length.</summary>
    public static IEnumerable<Pair> Enumerate(
        Lexicon lexicon,
        int? maxLength = null,
        CancellationToken cancellation = default
    ) => Derivations(lexicon, maxLength, cancellation).Select(derivation => derivation.ToPair()).Distinct();

    /// <summary>In the same order, all derivations of those pairs.</summary>
    public static IEnumerable<Derivation> Derivations(Lexicon lexicon, int? maxLength, CancellationToken cancellation)
    {
        var chart = new LengthChart(Grammar.Of(lexicon.Worded(), cancellation), cancellation);
        var trees = chart.Forests(maxLength ?? int.MaxValue).SelectMany(forest => forest.Trees(cancellation));
        return Utterances.Among(trees).Where(derivation => IsRead(lexicon, derivation, cancellation));
    }

    /// <summary>At random. The pairs that chance does not find come last, so that a finite language comes whole.</summary>
    public static IEnumerable<Pair> Sample(
        Lexicon lexicon,
        int seed,
        int? maxLength = null,
        CancellationToken cancellation = default
    )
    {
        var seen = new HashSet<Pair>();
        foreach (var pair in Draw(lexicon, seed, maxLength, cancellation).Where(seen.Add))
        {
            yield return pair;
        }
        foreach (var pair in Enumerate(lexicon, maxLength ?? DefaultSampleLength, cancellation).Where(seen.Add))
        {
            yield return pair;
        }
    }

    /// <summary>At random, as long as chance finds new ones.</summary>
    public static IEnumerable<Pair> Draw(Lexicon lexicon, int seed, int? maxLength, CancellationToken cancellation)
    {
        var sampler = new Sampler(
            AgreementCompiler.AsFarAsFits(lexicon.Worded(), cancellation),
            new Random(seed),
            maxLength ?? DefaultSampleLength
        );
        var seen = new HashSet<Pair>();
        for (var misses = 0; misses < Patience; misses++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (
                sampler.Draw() is { } tree
                && Utterances.Among([tree]).FirstOrDefault() is { } derivation
                && derivation.ToPair() is var pair
                && seen.Add(pair)
                && IsRead(lexicon, derivation, cancellation)
            )
            {
                misses = 0;
                yield return pair;
            }
        }
    }

    /// <summary>Cues may read a wording otherwise with some of its values, or refuse it.</summary>
    private static bool IsRead(Lexicon lexicon, Derivation said, CancellationToken cancellation) =>
        lexicon.Settings.Cueing is null || Producer.Derive(lexicon, said.Utterance, said.Meaning, cancellation).Any();
}
