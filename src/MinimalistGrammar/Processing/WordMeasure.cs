using MinimalistGrammar.Parsing.Words;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Processing;

/// <summary>What hearing one word, or the end of the utterance, does to the probabilities of derivations.</summary>
public sealed class WordMeasure
{
    /// <summary>A difference in bits that rounding can make.</summary>
    private const double Rounding = 1e-11;

    private WordMeasure(string utterance, int position, string word, Mass total, Mass before, Mass after)
    {
        (Utterance, Position, Word) = (utterance, position, word);
        (PrefixProbability, Entropy) = (after.Given(total), after.Entropy);
        Surprisal = after.IsEmpty ? double.PositiveInfinity : Fall(before.Log / Math.Log(2), after.Log / Math.Log(2));
        EntropyReduction = Fall(before.Entropy, after.Entropy);
    }

    public string Utterance { get; }

    /// <summary>Counted from 1.</summary>
    public int Position { get; }

    /// <summary>Empty for the end.</summary>
    public string Word { get; }

    /// <summary>That an utterance starts with the words up to this one; at the end, that it is this utterance.</summary>
    public double PrefixProbability { get; }

    /// <summary>In bits (Hale 2001).</summary>
    public double Surprisal { get; }

    /// <summary>In bits, over the derivations that the words so far allow.</summary>
    public double Entropy { get; }

    /// <summary>How far the entropy fell at this word, or 0 (Hale 2006).</summary>
    public double EntropyReduction { get; }

    public override string ToString() =>
        FormattableString.Invariant($"{(Word is "" ? "(end)" : Word)}: {Surprisal:0.###}");

    internal static WordMeasure[] Along(Lexicon lexicon, string utterance, CancellationToken cancellation = default)
    {
        var distribution = Distribution.Of(lexicon, cancellation);
        var grammar = distribution.Derivations.Grammar;
        var morphemes = Forecast.Heard(grammar, utterance, cancellation);
        var (words, masses) = Vocabulary.Of(grammar).Sounds is { CrossesWords: true }
            ? WeighApart(distribution, morphemes.Words.ConvertAll(word => word.Text), cancellation)
            : WeighTogether(distribution, morphemes, cancellation);
        masses = [distribution.Total, .. masses];
        return
        [
            .. words
                .Append("")
                .Select((word, i) => new WordMeasure(utterance, i + 1, word, masses[0], masses[i], masses[i + 1])),
        ];
    }

    /// <summary>Where sound rules look back, the lattice of a prefix is no part of the utterance's.</summary>
    private static (List<string>, Mass[]) WeighApart(
        Distribution distribution,
        List<string> words,
        CancellationToken cancellation
    )
    {
        return (words, [.. words.Select((_, i) => Weigh(i + 1).Start), Weigh(words.Count).End]);

        (Mass Start, Mass End) Weigh(int count) =>
            Forecast.Weigh(
                distribution,
                Forecast.Heard(distribution.Derivations.Grammar, string.Join(' ', words[..count]), cancellation),
                cancellation
            );
    }

    /// <summary>The words, the mass of the prefix that ends in each, and that of the whole utterance.</summary>
    private static (List<string>, Mass[]) WeighTogether(
        Distribution distribution,
        MorphemeLattice morphemes,
        CancellationToken cancellation
    )
    {
        var grammar = distribution.Derivations.Grammar;
        var input = new SignLattice(grammar, morphemes, isOpen: true) { IsUnforeseen = true };
        var equations = new PrefixEquations(distribution, input, cancellation);
        var (words, unknowns) = (new List<string>(), new List<int>());
        foreach (var (word, count, isWithinWord) in Pauses(morphemes))
        {
            cancellation.ThrowIfCancellationRequested();
            words.Add(word);
            unknowns.Add(equations.Starting(new(grammar, morphemes.Prefix(count), isOpen: true), isWithinWord));
        }
        return (words, [.. equations.Solve([.. unknowns, equations.Ending(input.End)], cancellation)]);
    }

    /// <summary>
    /// The words after which all readings have a break: a number in several words is heard as one. An utterance that comes
    /// already cut, as <c>eat -s</c>, has breaks within a word.
    /// </summary>
    private static IEnumerable<(string Word, int Count, bool IsWithinWord)> Pauses(MorphemeLattice morphemes)
    {
        var arcs = morphemes.Arcs.Span.ToArray();
        var joints = arcs.Where(arc => Morpheme.IsSuffix(arc.Morpheme))
            .Select(arc => arc.From)
            .Concat(arcs.Where(arc => Morpheme.IsPrefix(arc.Morpheme)).Select(arc => arc.To))
            .ToHashSet();
        for (int first = 0, count = 1, next = 0, reach = 0; count <= morphemes.Words.Count; count++)
        {
            var end = morphemes.Words[count - 1].To;
            for (; next < arcs.Length && arcs[next].From < end; next++)
            {
                reach = Math.Max(reach, arcs[next].To);
            }
            if (reach <= end)
            {
                var text = string.Join(' ', morphemes.Words[first..count].Select(word => word.Text));
                yield return (text, first = count, joints.Contains(end));
            }
        }
    }

    private static double Fall(double before, double after) => before - after > Rounding ? before - after : 0;
}
