using MinimalistGrammar.Parsing;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Tests.Parsing;

public class TouchingWordTests
{
    private static Lexicon Listing(string words) =>
        Given.Signs([
            "ε :: c",
            .. words.Split().Select((word, i) => $"{new Sign(word, FeatureList.Parse("=c c"))} :: w{i}"),
        ]);

    [Theory]
    [InlineData("look the", "look—the")]
    [InlineData("look the", "look–the.")]
    [InlineData("look the", "look--the")]
    [InlineData("look the", "Look...the")]
    [InlineData("look the", "look,\"the\"")]
    [InlineData("l' armoire", "l'armoire")]
    [InlineData("l' armoire", "(L’armoire)")]
    [InlineData("qu' aujourd'hui", "qu'aujourd'hui")]
    [InlineData("Ann 's", "Ann's")]
    [InlineData("do n't", "don't")]
    public void Words_that_touch_are_two(string words, string utterance) =>
        Assert.Equal(["w0(w1)"], Listing(words).Readings(utterance));

    [Theory]
    [InlineData("look—the look the", "look—the.")]
    [InlineData("l'armoire l' armoire", "l'armoire!")]
    public void What_the_lexicon_has_whole_is_not_cut(string words, string utterance) =>
        Assert.Equal(["w0"], Listing(words).Readings(utterance));

    [Fact]
    public void The_unknown_part_is_named() =>
        Assert.Contains("'armure'", ParseFailure.Explain(Listing("l' armoire"), "l'armure"));

    [Theory]
    [InlineData("\u06A9\u062A\u0627\u0628", "\u0643\u062A\u0627\u0628")]
    [InlineData("\u0639\u0644\u064A", "\u0639\u0644\u06CC")]
    [InlineData("\u0645\u0646", "\u0645\u0640\u0640\u0646")]
    [InlineData("\u0219i", "\u015Ei")]
    [InlineData("ёлка", "елка")]
    [InlineData("o\u02BBn", "o'n")]
    [InlineData("ガス", "ｶﾞｽ")]
    public void Letters_that_keyboards_confuse_match_unless_the_lexicon_has_both(string word, string typed)
    {
        Assert.Equal(["w0"], Listing(word).Readings(typed));
        Assert.Equal(["w1"], Listing($"{word} {typed}").Readings(typed));
    }
}
