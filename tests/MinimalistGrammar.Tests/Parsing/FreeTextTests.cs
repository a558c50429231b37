using MinimalistGrammar.Parsing;
using MinimalistGrammar.Parsing.TopDown;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Tests.Parsing;

public class FreeTextTests
{
    private static readonly Lexicon Radio = Given.Signs(
        "play :: =song c :: play",
        "play :: =song by= c :: play",
        "播放 :: =song c :: play",
        "by <text> :: by :: artist(text)",
        "<text> :: song :: text"
    );

    [Theory]
    [InlineData("Play Hello, Goodbye!", "play('Hello, Goodbye')")]
    [InlineData("play Stand (Live) by AC/DC", "play('Stand (Live)')(artist('AC/DC'))")]
    [InlineData("play \"Sonata in C#\"", "play('Sonata in C#')")]
    [InlineData("play play 1 -s ε <number> <number>", "play('play 1 -s ε <number> <number>')")]
    [InlineData("播放月亮代表我的心。", "play(月亮代表我的心)")]
    public void Free_text_is_taken_as_typed_and_yields_to_the_words_of_signs(string utterance, string meaning)
    {
        Assert.Equal(meaning, Radio.Readings(utterance)[0]);
        Assert.Equal(meaning, $"{TopDownParser.Parse(Radio, utterance).First().Meaning}");
    }

    [Theory]
    [InlineData("play {first} and {last}", "{first} and {last}")]
    [InlineData("play [a] or (b).", "[a] or (b)")]
    [InlineData("play (live)", "(live)")]
    [InlineData("play \"this\" and \"that\"", "\"this\" and \"that\"")]
    [InlineData("play 'Don't Stop!'", "Don't Stop!")]
    [InlineData("play .net -v _x_", ".net -v _x_")]
    [InlineData("play it  again :)", "it  again :)")]
    [InlineData("play — rockin'", "rockin'")]
    [InlineData("play: ¿qué pasa", "¿qué pasa")]
    [InlineData("\"play it again\"", "it again")]
    [InlineData("(play it (again))", "it (again)")]
    [InlineData("播放《月亮》。", "月亮")]
    [InlineData("播放（一）和（二）", "（一）和（二）")]
    public void Free_text_has_all_its_marks_and_none_of_the_sentence_s(string utterance, string text) =>
        Assert.Equal(text, ChartParser.Parse(Radio, utterance).First().Meaning.Arguments[0].Name);

    [Fact]
    public void Free_text_is_said() =>
        Assert.Equal(["play Let It Be by text"], Radio.Utterances("play('Let It Be')(artist(text))"));

    [Fact]
    public void Too_long_an_utterance_meets_a_limit() =>
        Assert.Throws<LimitException>(() => Radio.Readings(Given.Repeated("play ", Limits.CommandWords + 1)));
}
