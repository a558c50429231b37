using MinimalistGrammar.Evaluation;
using MinimalistGrammar.Production;
using MinimalistGrammar.Syntax;
using MinimalistGrammar.Tests.Oracles;

namespace MinimalistGrammar.Tests.Evaluation;

public class LanguageComparisonTests
{
    private readonly List<string> _warnings = [];

    [Fact]
    public void Without_a_sign_a_lexicon_lacks_just_the_pairs_that_it_no_longer_lists()
    {
        var cases = new CaseCount();
        foreach (
            var whole in Enumerable
                .Range(0, 100)
                .Select(seed => RandomLexicon.Of(seed, Means.Abbreviations).WithFewReadings())
        )
        {
            var part = whole.WithSigns(whole.Signs.SkipLast(1));
            if (cases.Keeps(Language.Derivations(whole, 4, default).Take(200).Count() is > 0 and < 200))
            {
                var lost = Language.Enumerate(whole, 4).Where(pair => !part.Derives(pair));

                Assert.Equal(lost.Select(pair => $"=> {pair}"), Differences(part, whole, 4));
            }
        }
        cases.AssertKept(0.3);
    }

    [Fact]
    public void Cuts_do_not_count_but_letters_and_open_classes_do()
    {
        var mine = Given.Signs(
            "eat :: v :: eat",
            "-s :: =>v c",
            "Ann :: c",
            "<number> m :: c :: number",
            "say <text> :: c :: text"
        );
        var yours = Given.Signs("eats :: c :: eat", "ann :: c", "<number> m :: c :: λf.f", "say <text> :: c :: text");

        Assert.Equal(
            ["<= Ann ↦ ε", "=> ann ↦ ε", "<= <number> m ↦ number", "=> <number> m ↦ λf.f"],
            Differences(mine, yours)
        );
        Assert.Empty(_warnings);
    }

    [Fact]
    public void Past_what_can_be_listed_even_a_rare_sign_is_tried_and_a_warning_says_how_far_all_were()
    {
        var mine = Given.Signs([.. Enumerable.Range(0, 20).Select(i => $"w{(char)('a' + i)} :: =c c"), "end :: c"]);
        var yours = mine.Adding(
            Given.Signs("a b c :: =x c :: ε :: 1e-9", "d :: x", "e f :: =c =x x :: ε :: 1e-9").Signs
        );

        Assert.Contains("=> a b c d e f end ↦ ε", Differences(mine, yours));
        Assert.Contains("under 4 morphemes", Assert.Single(_warnings));
    }

    [Fact]
    public void The_comparison_ends_where_one_utterance_has_no_end_of_readings()
    {
        var mine = Given.Signs("ε :: =c c :: f", "a :: c :: a");

        Assert.Empty(Differences(mine, mine.Adding(Given.Signs("unused :: x").Signs)));
        Assert.Single(_warnings);
    }

    private List<string> Differences(Lexicon reference, Lexicon other, int? maxLength = null) =>
        [
            .. new LanguageComparison(reference, other)
                .Differences(maxLength, _warnings.Add)
                .Select(pair => $"{pair.Column("SideIndicator")} {pair}"),
        ];
}
