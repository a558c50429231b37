using MinimalistGrammar.Parsing;
using MinimalistGrammar.Parsing.LeftCorner;
using MinimalistGrammar.Parsing.TopDown;
using MinimalistGrammar.Production;
using MinimalistGrammar.Syntax;
using MinimalistGrammar.Tests.Oracles;

namespace MinimalistGrammar.Tests.Sounds;

public class RandomRuleTests
{
    private const int Seeds = 60;

    [Fact]
    public void Production_writes_what_the_definition_says()
    {
        var (oracle, changed) = (new PlainRewriting(RandomRules.Classes), new CaseCount());
        for (var seed = 0; seed < Seeds; seed++)
        {
            var random = new RandomRules(new(seed));
            var rules = random.Rules();
            var lexicon = Given.Signs(random.Lines(rules));
            var writing = lexicon.Settings.Writing;
            var plain = lexicon.With(new());
            foreach (var pair in Language.Enumerate(plain).Where((_, i) => i % 4 == 0))
            {
                var morphemes = Producer.Produce(plain, pair.Meaning!).Single().Tree.HeadMorphemes();
                var underlying =
                    $"#{string.Join('#', Morpheme.Words(morphemes).Select(word => string.Join('+', word.Select(Morpheme.Letters))))}#";
                var expected = rules.Aggregate(underlying.Replace("kh", "x"), (form, rule) => oracle.Apply(rule, form));

                changed.Keeps(expected != underlying.Replace("kh", "x"));
                Assert.Equal(
                    (seed, RandomRules.InLetters(expected)),
                    (seed, string.Concat(writing.Sounds.Apply(writing.Underlying(morphemes))))
                );
            }
        }
        changed.AssertKept(0.4);
    }

    [Theory]
    [InlineData]
    [InlineData(
        "spelling = {join: a+i, as: i}",
        "spelling = {join: ti+a, as: ''}",
        "spelling = {join: +t, as: h, after: id}"
    )]
    public void Parsing_inverts_production(params string[] spelling)
    {
        var rewritten = new CaseCount();
        for (var seed = 0; seed < Seeds; seed++)
        {
            var random = new RandomRules(new(seed));
            var lexicon = Given.Signs([.. spelling, .. random.Lines(random.Rules())]);
            var language = Language.Enumerate(lexicon).ToLookup(pair => pair.Utterance, pair => $"{pair.Meaning}");
            var nearMisses = Language.Enumerate(Without(lexicon, lexicon.SoundRules[0])).Take(20);

            // A capital that no rule replaces is a letter like any other, and is found in either case.
            foreach (var text in language.Select(each => each.Key).Union(nearMisses.Select(pair => pair.Utterance)))
            {
                var readings = ChartParser.Parse(lexicon, text).ToList();
                var exact = readings.Where(each => each.Utterance == text).Select(each => $"{each.Meaning}");

                rewritten.Keeps(language.Contains(text));
                Assert.Equal(
                    $"{seed} {text}: {string.Join(' ', language[text].Order())}",
                    $"{seed} {text}: {string.Join(' ', exact.Order())}"
                );
                Assert.All(readings, each =>
                    Assert.Equal((seed, text.ToUpperInvariant()), (seed, each.Utterance.ToUpperInvariant()))
                );
                if (seed % 10 == 0)
                {
                    Assert.Equal(readings.Count, TopDownParser.Parse(lexicon, text).Count());
                    Assert.Equal(readings.Count, LeftCornerParser.Parse(lexicon, text).Count());
                }
            }
        }
        rewritten.AssertKept(0.3);
    }

    [Fact]
    public void Continuations_are_the_next_words_of_the_language()
    {
        var settled = new CaseCount();
        for (var seed = 0; seed < Seeds; seed++)
        {
            var random = new RandomRules(new(seed));
            var lexicon = Given.Signs(random.Lines([.. random.Rules(), "A -> i"]));
            if (
                settled.Keeps(
                    !lexicon.Settings.Writing.Sounds.All.Any(rule =>
                        rule.LooksAhead || rule.TakesSpace || rule.WritesSpace
                    )
                )
            )
            {
                var utterances = Language
                    .Enumerate(lexicon)
                    .Select(pair => $"{pair.Utterance} ".TrimStart().Split(' '))
                    .ToList();
                var first = utterances[^1][..Math.Min(1, utterances[^1].Length - 1)];
                var expected = utterances
                    .Where(words => words.Take(first.Length).SequenceEqual(first))
                    .Select(words => words[first.Length]);

                Assert.Equal(
                    $"{seed}: {string.Join(',', expected.Distinct().Order())}",
                    $"{seed}: {string.Join(',', Continuations.After(lexicon, string.Concat(first)).Select(next => next.Word).Order())}"
                );
            }
        }
        settled.AssertKept(0.2);
    }

    private static Lexicon Without(Lexicon lexicon, string rule)
    {
        var classes = lexicon.Sounds.Select(each => (each.Key, string.Join(' ', each.Value)));
        var sounds = MinimalistGrammar.Sounds.SoundRules.Parse(classes, lexicon.SoundRules.Except([rule]));
        return lexicon.With(lexicon.Settings with { Writing = lexicon.Settings.Writing with { Sounds = sounds } });
    }
}
