using System.Globalization;
using MinimalistGrammar.Processing.Weighing;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Processing.Fitting;

/// <summary>Gives a lexicon the weights under which the rows that it is shown are likeliest.</summary>
/// <param name="least">The weight of a sign that no row uses, and the least that any sign is given.</param>
internal sealed class Fit(Lexicon lexicon, double least = Fit.LeastWeight, CancellationToken cancellation = default)
{
    public const double LeastWeight = 1e-6;

    /// <summary>What the weights are multiplied by, again and again, until their sum is finite.</summary>
    private const double Shrinking = 0.7;

    private readonly Likelihood _likelihood = lexicon.Settings.Cueing is null
        ? new(lexicon, cancellation)
        : throw new InputException(
            "The lexicon reads with cues, and not by the weights of its signs. Start-MgLearning -Lexicon trains the cues."
        );

    /// <summary>Whether a row tells of something that was said.</summary>
    public static bool IsAttested(Pair pair) => pair is { Grammatical: true, Doubtful: false };

    /// <summary>False for a row that has no derivation with a probability, and is left out.</summary>
    public bool TryAdd(Pair pair) => CountOf(pair) is var count && (count == 0 || _likelihood.TryAdd(pair, count));

    /// <summary>The rows are at least as likely under it as under the lexicon that was given.</summary>
    public Lexicon Result()
    {
        if (_likelihood.Size == 0)
        {
            throw new InputException("The corpus has no row that the lexicon derives, so there is nothing to fit to.");
        }
        var logs = Derivations.WeightsOf(lexicon);
        var floors = Array.ConvertAll(logs, log => Math.Min(log, Math.Log(least)));
        var given = Finite(logs, floors);
        var start = Better(given, Finite(RelativeFrequencies(given), floors));
        var top = new Ascent(_likelihood, floors).From(start);
        var rounded = Array.ConvertAll(top.Logs, log => Rounded(log, "G6"));
        var isAsGood = _likelihood.At(Array.ConvertAll(rounded, Math.Log))?.Value >= given.Value;
        return Derivations
            .Of(lexicon, cancellation)
            .With(isAsGood ? rounded : Array.ConvertAll(top.Logs, log => Rounded(log, "G14")));
    }

    /// <summary>The number in a row's column <c>count</c>, or 1.</summary>
    private static double CountOf(Pair pair) =>
        pair.Column("count") is not { } text ? 1
        : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var count)
        && count is >= 0 and < 1e100
            ? count
        : throw new InputException($"A count is a number from 0 up, such as 1200 or 0.5, not '{text}'.", pair.Place);

    private static Estimate Better(Estimate one, Estimate other) => other.Value > one.Value ? other : one;

    private static double Rounded(double log, string digits) =>
        double.Parse(Math.Exp(log).ToString(digits, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    /// <summary>Each sign's share of its category, which is the answer where the lexicon is a context-free grammar.</summary>
    private double[] RelativeFrequencies(Estimate estimate)
    {
        var categories = lexicon.Signs.Select(sign => lexicon.TypesOf(sign)[0].Features.Category).ToList();
        var counts = categories.Zip(estimate.Observed[1..]).ToList();
        var totals = counts
            .ToLookup(each => each.First, each => each.Second)
            .ToDictionary(all => all.Key, Enumerable.Sum);
        return [0, .. counts.Select(each => Math.Log(each.Second / Math.Max(totals[each.First], double.Epsilon)))];
    }

    /// <summary>These weights with the unused ones at their floor, and all made smaller if their sum is infinite.</summary>
    private Estimate Finite(double[] logs, double[] floors)
    {
        for (var shift = 0.0; ; shift += Math.Log(Shrinking))
        {
            double[] shrunk =
            [
                0,
                .. Enumerable
                    .Range(1, logs.Length - 1)
                    .Select(sign =>
                        _likelihood.IsUsed[sign] ? Math.Max(logs[sign] + shift, floors[sign]) : floors[sign]
                    ),
            ];
            if (_likelihood.At(shrunk) is { } estimate)
            {
                return estimate;
            }
            if (shift < Math.Log(least))
            {
                throw new InputException("The weights have an infinite sum even at their minimum. Lower that.");
            }
        }
    }
}
