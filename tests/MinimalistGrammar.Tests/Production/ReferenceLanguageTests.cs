using MinimalistGrammar.Parsing;
using MinimalistGrammar.Parsing.TopDown;
using MinimalistGrammar.Production;

namespace MinimalistGrammar.Tests.Production;

/// <summary>Against the languages that an independent implementation computed.</summary>
public class ReferenceLanguageTests
{
    public static TheoryData<string, string, int> Languages { get; } =
        new()
        {
            { "paper/expert", "language", 100 },
            { "paper/lex", "language", 100 },
            { "paper/x1", "language", 100 },
            { "paper/x2", "language", 100 },
            { "paper/x21", "language", 100 },
            { "paper/x3", "language", 100 },
            { "paper/x4", "language", 100 },
            { "paper/x41", "language", 100 },
            { "formal/attachment", "upto11", 11 },
            { "formal/copy", "upto10", 10 },
            { "formal/questions", "upto7", 7 },
            { "sounds/copying", "language", 100 },
            { "sounds/harmony", "language", 100 },
            { "sounds/sandhi", "language", 100 },
            { "sounds/umlaut", "language", 100 },
        };

    [Theory]
    [MemberData(nameof(Languages))]
    public void Enumeration_both_parsers_and_production_give_exactly_the_listed_pairs(
        string name,
        string list,
        int length
    )
    {
        var (lexicon, pairs) = (Given.LexiconAt($"{name}.yaml"), Given.PairsAt($"{name}.{list}.tsv").ToHashSet());

        Assert.Equal(pairs, Language.Enumerate(lexicon, length).ToHashSet());
        foreach (var readings in pairs.GroupBy(pair => pair.Utterance))
        {
            Assert.Equal(
                readings.ToHashSet(),
                ChartParser.Parse(lexicon, readings.Key).Select(each => each.ToPair()).ToHashSet()
            );
            Assert.Contains(TopDownParser.Parse(lexicon, readings.Key).First().ToPair(), readings);
        }

        foreach (var sayings in pairs.GroupBy(pair => pair.Meaning!))
        {
            var produced = Producer.Produce(lexicon, sayings.Key).Select(each => each.ToPair()).Distinct();
            Assert.Equal(
                sayings.ToHashSet(),
                produced.Take(name == "formal/copy" ? pairs.Count : int.MaxValue).ToHashSet()
            );
        }
    }

    [Theory]
    [InlineData("english")]
    [InlineData("english-questions")]
    [InlineData("french")]
    [InlineData("german")]
    public void A_teacher_parses_and_produces_all_its_pairs(string name)
    {
        var teacher = Given.LexiconAt($"teachers/{name}/teacher.yaml");

        Assert.All(
            Given.PairsAt($"teachers/{name}/train.tsv").Concat(Given.PairsAt($"teachers/{name}/test.tsv")),
            pair =>
            {
                Assert.Contains(pair.Meaning, ChartParser.Parse(teacher, pair.Utterance).Select(each => each.Meaning));
                Assert.Contains(pair.Utterance, teacher.Utterances($"{pair.Meaning}"));
            }
        );
    }
}
