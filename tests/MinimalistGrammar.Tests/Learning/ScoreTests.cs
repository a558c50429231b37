using MinimalistGrammar.Learning;
using MinimalistGrammar.Learning.Grammar.Score;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Tests.Learning;

public class ScoreTests
{
    private static readonly string[] Core = ["cats :: d :: cats", "dogs :: d :: dogs", "sleep : =d c :: sleep"];

    [Theory]
    [InlineData("cats sleep", 0, "")]
    [InlineData("cats sleep", 1, "doze : =d c :: sleep")]
    [InlineData("cats doze", 2, "doze : =d c :: sleep :: 0.3333333333")]
    [InlineData("cats sleep", 0, "sleep : =d c :: λx.sleep(x)")]
    [InlineData("cats sleep", 0, "ε :: =c c")]
    [InlineData("well cats sleep", 2, "well :: =c c :: ε :: 0.5")]
    [InlineData("well cats sleep", 2, "well :: =c c")]
    public void An_utterance_costs_its_share_among_the_ways_to_say_its_meaning(
        string utterance,
        double bits,
        string sign
    )
    {
        var parse = ParseOf($"{utterance} => sleep(cats)", Given.Signs([.. Core, sign]));

        Assert.True(parse.IsDerived);
        Assert.Equal(bits, parse.Bits, 6);
    }

    [Theory]
    [InlineData("cats um sleep", "StrayWord", "cats sleep")]
    [InlineData("cats dogs sleep", "StrayWord", "cats sleep")]
    [InlineData("cats slep", "MistypedLetter", "cats sleep")]
    [InlineData("cets sleep", "MistypedLetter", "cats sleep")]
    [InlineData("dogs sleep", "WrongMeaning", "dogs sleep")]
    [InlineData("sleep cats", "WrongPair", "sleep cats")]
    public void A_leak_explains_what_is_not_derived(string utterance, string leak, string mended)
    {
        var parse = ParseOf($"{utterance} => sleep(cats)", Given.Signs(Core));

        Assert.Equal((leak, mended), ($"{parse.Leak}", parse.Mended.Utterance));
        Assert.InRange(parse.Bits, 7, Parse.SpelledOut(parse.Pair).Bits);
    }

    [Theory]
    [InlineData("mice :: d :: mice")]
    [InlineData("attributes = {num: [sg, pl]}")]
    [InlineData("spelling = {join: y+s, as: ies}")]
    [InlineData("sounds = {V: a e}")]
    [InlineData("rules = s -> z / g _")]
    [InlineData("adjuncts = {features: a, to: d, side: left}")]
    public void All_that_a_lexicon_states_has_its_bits(string line) =>
        Assert.True(LexiconCode.Bits(Given.Signs([line, .. Core])) > LexiconCode.Bits(Given.Signs(Core)));

    [Fact]
    public void Names_and_weights_are_free() =>
        Assert.Equal(
            LexiconCode.Bits(Given.Signs("a :: d :: p", "b :: =d c")),
            LexiconCode.Bits(Given.Signs("a :: determiner :: proposition :: 0.5", "b :: =determiner c"))
        );

    [Fact]
    public void A_linguists_lexicon_beats_one_without_its_agreement_and_one_that_lists_each_case()
    {
        var (model, corpus) = (Given.LexiconAt("languages/01/model.mg"), Given.PairsAt("languages/01/train.tsv"));
        var bare = new Lexicon(
            model.Signs.Select(sign => sign.With(model.Settings.Attributes.Read(sign.Features).Bare)),
            model.Settings with
            {
                Attributes = MinimalistGrammar.Syntax.Agreement.AttributeSet.None,
            }
        );
        var listed = new Lexicon(corpus.Select(pair => new Sign(pair.Utterance, FeatureList.Parse("c"), pair.Meaning)));

        var score = LexiconScore.Of(model, corpus);

        Assert.Empty(score.Unexplained);
        Assert.All([bare, listed], other => Assert.True(score.Bits < LexiconScore.Of(other, corpus).Bits));
    }

    private static Parse ParseOf(string pair, Lexicon lexicon) =>
        new PairCode(lexicon, Given.Pairs(pair)[0], default).Shortest();
}
