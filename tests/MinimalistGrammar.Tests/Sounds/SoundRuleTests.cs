using MinimalistGrammar.Formats;
using MinimalistGrammar.Formats.Json;
using MinimalistGrammar.Sounds;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Tests.Sounds;

/// <summary>What rules mean, and how they are read and stored.</summary>
public class SoundRuleTests
{
    [Theory]
    [InlineData("a -> b / b _", "#baaa#", "bbbb")]
    [InlineData("a -> b / _ b", "#aaab#", "aabb")]
    [InlineData("a a -> b", "#aaa#", "ba")]
    [InlineData("a -> e / _ t i", "#a+t+i#", "eti")]
    [InlineData("a t -> e", "#a+t#", "at")]
    [InlineData("a -> e / _ t", "#a#t#", "a t")]
    [InlineData("0 -> i", "#t+t#", "itiiti")]
    [InlineData("0 -> i / t _ t", "#t+t#", "tit")]
    [InlineData("# -> 0", "#a#t#", "at")]
    [InlineData("a # -> i", "#a#a#", "ia")]
    [InlineData("+ -> #", "#a+t#", "a t")]
    [InlineData("a -> 0", "#a#t#a#t#a#", "t t")]
    [InlineData("Hard V -> Soft V Hard", "#pachi#", "bapjich")]
    [InlineData("h -> 0", "#chah+c+h#", "chac")]
    [InlineData("a -> i", "#a\u0331aá#", "a\u0331iá")]
    [InlineData("t -> \u0301", "#at#", "á")]
    [InlineData("A -> a / t _", "#tA#Bt#", "ta Bt")]
    [InlineData("A -> a / t _", "#pA#", null)]
    [InlineData("A t -> t A", "#At#A#", "tA A")]
    public void A_rule_does_what_the_manual_says(string rule, string underlying, string? written) =>
        Assert.Equal(
            written,
            SoundRules.Parse([("V", "a i"), ("Hard", "p ch"), ("Soft", "b j")], [rule]).Apply(underlying)
        );

    [Theory]
    [InlineData("rules = a b", "no ->")]
    [InlineData("rules = a->b", "no ->")]
    [InlineData("rules = '-> b'", "no target")]
    [InlineData("rules = a -> / _ b", "no change")]
    [InlineData("rules = a -> b _ c", "needs a /")]
    [InlineData("rules = a -> b / c", "needs a _")]
    [InlineData("rules = a -> b / _ c _", "more than one _")]
    [InlineData("rules = a* -> b", "only a context")]
    [InlineData("rules = a -> b / c * _", "on its own")]
    [InlineData("rules = a -> b / Hart _", "nearest class is Hard")]
    [InlineData("rules = a -> ue", "Part tokens by spaces")]
    [InlineData("rules = a -> V", "no class to say")]
    [InlineData("rules = Hard -> V", "not equally long")]
    [InlineData("rules = a -> b / _ #", "single quotes")]
    [InlineData("rules = a -> b / _ Hard* # V", "single quotes")]
    [InlineData("rules = # a -> b", "single quotes")]
    [InlineData("sounds = W: a # b", "single quotes")]
    [InlineData("sounds = V: a", "twice")]
    [InlineData("sounds = W: ''", "no segments")]
    [InlineData("sounds = W: a Hard", "lists the class")]
    [InlineData("sounds = W: a 0", "nothing")]
    [InlineData("sounds = {W: 'a, b'}", "comma")]
    public void A_fault_is_an_error_with_its_line_and_cause(string line, string cause)
    {
        var error = Assert.Throws<InputException>(() => Given.Signs("sounds = {V: a e i, Hard: p t}", "a :: c", line));

        Assert.Contains(cause, error.Message);
        Assert.Equal(3, error.Place?.Line);
    }

    [Theory]
    [InlineData("mg")]
    [InlineData("yaml")]
    public void A_stored_lexicon_with_rules_opens_whole(string extension)
    {
        var lexicon = Given.LexiconAt($"formats/lexicon-3-sounds.{extension}");

        Assert.Equal(["A -> a / Back C* _", "A -> e", "ch -> 0 / _ # t"], lexicon.SoundRules);
        Assert.Equal(["ch", "l", "r", "t", "v"], lexicon.Sounds["C"]);
        Assert.Equal(["at(crown)"], lexicon.Readings("ta ta"));
        Assert.Equal(["pl(crown)"], lexicon.Readings("tachlar"));
    }

    [Fact]
    public void Rules_outlast_every_way_of_storing_them()
    {
        var lexicon = Given.Signs(
            "sounds = {No: \"' : , [\", C: t}",
            "rules = \"' -> \\u003A / # No _ C?\"",
            "rules = 0 -> a",
            "t :: c"
        );
        Lexicon[] copies =
        [
            (Lexicon)Wire.Read(Wire.Write(lexicon)),
            .. new[] { LexiconFormat.Yaml, LexiconFormat.Mg }.Select(format =>
                LexiconFile.Parse(LexiconFile.Print(lexicon, format), format)
            ),
        ];

        Assert.All(copies, copy =>
        {
            Assert.Equal(["' -> : / # No _ C?", "0 -> a"], copy.SoundRules);
            Assert.Equal(["'", ":", ",", "["], copy.Sounds["No"]);
        });
    }

    [Theory]
    [InlineData(LexiconFormat.Prolog)]
    [InlineData(LexiconFormat.PythonMg)]
    public void A_format_without_rules_refuses_them(LexiconFormat format) =>
        Assert.Contains(
            "no sound rules",
            Assert
                .Throws<InputException>(() => LexiconFile.Print(Given.Signs("rules = a -> b", "a :: c"), format))
                .Message
        );

    [Fact]
    public void Rules_that_double_without_end_meet_a_limit()
    {
        var lexicon = Given.Signs([.. Enumerable.Repeat("rules = a -> a a a a", 30), "a :: c :: a"]);

        Assert.Throws<LimitException>(() => lexicon.Utterances("a"));
        Assert.Throws<LimitException>(() => lexicon.Readings("a"));
    }
}
