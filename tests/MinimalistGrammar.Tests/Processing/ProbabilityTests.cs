using System.Globalization;
using MinimalistGrammar.Processing;
using MinimalistGrammar.Processing.Solving;
using MinimalistGrammar.Syntax;
using static MinimalistGrammar.Tests.Given;

namespace MinimalistGrammar.Tests.Processing;

public class ProbabilityTests
{
    [Theory]
    [InlineData("copy")]
    [InlineData("garden-path")]
    public void The_reference_tables_are_matched(string name)
    {
        var table = File.ReadAllLines(Repository.Data($"processing/{name}.tsv"))[1..]
            .Select(line => line.Split('\t'))
            .ToList();
        var rows = WordMeasure.Along(
            LexiconAt($"processing/{name}.mg"),
            string.Join(' ', table.Select(cells => cells[0]))
        );

        Assert.Equal(table.Select(cells => cells[0]), rows.Select(row => row.Word));
        foreach (var (cells, row) in table.Zip(rows))
        {
            var figures = Array.ConvertAll(cells[1..], cell => double.Parse(cell, CultureInfo.InvariantCulture));
            Assert.Equal(1, row.PrefixProbability / figures[0], 5e-6);
            Assert.Equal(figures[1], row.Surprisal, 1e-6);
            Assert.Equal(figures[2], row.Entropy, 1e-6);
            Assert.Equal(figures[3], row.EntropyReduction, 1e-6);
        }
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(0.2499)]
    [InlineData(0.25)]
    public void Binary_branching_has_Catalans_sum_up_to_the_brink(double weight)
    {
        var lexicon = Signs("a :: c", FormattableString.Invariant($"ε :: =c =c c :: f :: {weight}"));
        var total = (1 - Math.Sqrt(1 - 4 * weight)) / (2 * weight);

        var rows = WordMeasure.Along(lexicon, "a a a a");

        Assert.Equal(5 * Math.Pow(weight, 3) / total, rows[^1].PrefixProbability, 1e-7);
        Assert.Equal(1 - 1 / total, rows[1].PrefixProbability, 1e-6);
        Assert.Equal(Math.Log2(5), rows[^1].Entropy, 1e-9);
        Assert.Equal(weight == 0.25, double.IsPositiveInfinity(rows[0].Entropy));
    }

    [Theory]
    [InlineData("ε :: =c =c c :: f :: 0.2501")]
    [InlineData("very :: =c c")]
    [InlineData("ε :: =c c :: f")]
    [InlineData("very :: =c d :: ε :: 0.5|so :: =c d :: ε :: 0.5|ε :: =d c")]
    public void An_infinite_sum_is_an_error_and_leaves_continuations_without_probabilities(string signs)
    {
        var lexicon = Signs(["a :: c", .. signs.Split('|')]);

        Assert.Contains(
            "Optimize-MgLexicon",
            Assert.Throws<InputException>(() => WordMeasure.Along(lexicon, "a")).Message
        );
        Assert.Null(Forecast.After(lexicon, "a").First().Probability);
    }

    [Theory]
    [InlineData("ε :: =c c", 2)]
    [InlineData("ε :: =c d|ε :: =d c|ε :: =c c", 3)]
    [InlineData("ε :: =c =d c|ε :: d", 2)]
    [InlineData("ε :: =>c c", 2)]
    [InlineData("ε :: =>c c|ε :: =c c", 4)]
    public void Derivations_that_return_to_an_expression_are_left_out(string signs, int derivations) =>
        Assert.Equal(
            Math.Log2(derivations),
            WordMeasure.Along(Signs(["a :: c", .. signs.Split('|')]), "a")[^1].Entropy,
            1e-9
        );

    [Theory]
    [InlineData("b a a", 1)]
    [InlineData("a nothing a", 1)]
    [InlineData("a", 1)]
    [InlineData("", 0)]
    public void From_a_word_that_cannot_follow_all_is_impossible(string utterance, int possible)
    {
        var rows = WordMeasure.Along(Signs("a :: =d c", "b :: =d c", "b :: d"), utterance);

        Assert.All(rows[..possible], row => Assert.Equal(0.5, row.PrefixProbability, 1e-12));
        Assert.All(rows[possible..], row =>
            Assert.Equal((0, double.PositiveInfinity, 0), (row.PrefixProbability, row.Surprisal, row.Entropy))
        );
    }

    [Theory]
    [InlineData("eat", "eat 0.2| 0.2")]
    [InlineData("eats", "eats 0.2| 0.2")]
    [InlineData("eat -s", "eat 0.4|-s 0.2| 0.2")]
    [InlineData("flies", "flies 0.3| 0.3")]
    public void A_word_is_whole_unless_it_comes_cut(string utterance, string expected) =>
        Assert.Equal(
            expected,
            Prefixes(
                Signs(
                    "spelling = {join: y+s, as: ies}",
                    "eat :: v :: ε :: 0.4",
                    "fly :: v :: ε :: 0.6",
                    "ε :: =v c",
                    "-s :: =>v c"
                ),
                utterance
            )
        );

    [Fact]
    public void Each_stage_of_summing_over_derivations_can_be_stopped()
    {
        using var stopping = new CancellationTokenSource();
        var equations = new Equations(1, stopping.Token);
        equations.Add(equations.AddUnknowns(1), Equations.One);
        var blocks = equations.Ordered();
        var solution = Solution.Of(blocks, [0], stopping.Token)!;

        stopping.Cancel();

        Assert.Throws<OperationCanceledException>(() => equations.Add(1, Equations.One));
        Assert.Throws<OperationCanceledException>(equations.Ordered);
        Assert.Throws<OperationCanceledException>(() => Solution.Of(blocks, [0], stopping.Token));
        Assert.Throws<OperationCanceledException>(() => solution.Entropies([]));
        Assert.Throws<OperationCanceledException>(() => solution.Expectations([(1, 1)]));
    }

    [Fact]
    public void A_derivation_with_a_stranded_affix_takes_no_probability() =>
        Assert.Equal("a 1| 1", Prefixes(Signs("a :: =d c", "ε :: d", "un- :: d", "-s :: c"), "a"));

    [Fact]
    public void Unfixed_values_make_no_further_derivations() =>
        Assert.Equal(
            "sheep 0.5|slept 0.25| 0.25",
            Prefixes(
                Signs(
                    "attributes = {num: [sg, du, pl]}",
                    "sheep :: d",
                    "Ann :: d[sg]",
                    "slept : =d c",
                    "sleeps : =d[sg] c"
                ),
                "sheep slept"
            )
        );

    [Fact]
    public void A_number_is_one_word_with_the_probability_of_any_number() =>
        Assert.Equal(
            "à 1|vingt et un 0.5| 0.5",
            Prefixes(Signs("culture = fr", "à :: =n c", "<number> :: n :: number", "fond :: n"), "à vingt et un")
        );

    [Theory]
    [InlineData("who", 0.36 / 0.68)]
    [InlineData("which cat", 0.16 / 0.68)]
    [InlineData("where", 0)]
    public void A_shared_sign_weighs_in_each_conjunct_and_a_shared_phrase_once(string mover, double probability)
    {
        var lexicon = Signs(
            "who :: d -wh :: who :: 0.6",
            "which :: =n d -wh :: which :: 0.16",
            "cat :: n :: cat",
            "dog :: n :: dog",
            "where :: p -wh :: where",
            "sees :: =d t",
            "sleeps :: =p t",
            "likes :: =d u",
            "and :: u= &=t v",
            "ε :: =v +wh c"
        );

        Assert.Equal(probability, WordMeasure.Along(lexicon, $"{mover} sees and likes")[^1].PrefixProbability, 1e-9);
    }

    [Fact]
    public void No_utterance_is_too_improbable_for_its_surprisal()
    {
        var rows = WordMeasure.Along(Signs("very :: =c c :: ε :: 0.001", "deep :: c"), Repeated("very ", 500) + "deep");

        Assert.Equal(0, rows[^3].PrefixProbability);
        Assert.Equal(Math.Log2(1000), rows[^3].Surprisal, 1e-8);
    }

    [Fact]
    public void Free_text_has_no_probabilities() =>
        Assert.Throws<InputException>(() => WordMeasure.Along(Signs("play :: =n c", "<text> :: n :: text"), "play it"));

    private static string Prefixes(Lexicon lexicon, string utterance) =>
        string.Join(
            '|',
            WordMeasure
                .Along(lexicon, utterance)
                .Select(row => FormattableString.Invariant($"{row.Word} {row.PrefixProbability:0.######}"))
        );
}
