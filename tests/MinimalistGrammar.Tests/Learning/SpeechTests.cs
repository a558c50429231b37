using MinimalistGrammar.Learning;
using MinimalistGrammar.Learning.Grammar.Start;
using MinimalistGrammar.Parsing;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Tests.Learning;

/// <summary>The bulk of real speech gets a short grammar, and the tail does not bend it.</summary>
public class SpeechTests
{
    private static readonly Pair Rare = new("she kicked a gong .", Term.Parse("λe.PAST(kick)(she)(a(λx.gong(x)))(e)"));
    private static readonly Pair[] Corpus = [.. Talk(1, chatter => chatter.Noisy(), 600), Rare];
    private static readonly Lazy<LearningResult> Result = new(() =>
        ReinforcementLoop.Run(new Course { Corpus = Corpus, Strategy = LearningStrategy.Grammar })
    );

    private static readonly Lazy<Lexicon> Usage = new(() => OfUsage(Corpus));

    private static Lexicon Learned => Result.Value.Lexicon;

    [Fact]
    public void New_utterances_are_understood() =>
        Assert.InRange(
            Talk(2, chatter => chatter.Clean(), 200).Except(Corpus).Share(pair => Learned.Reads(pair)),
            0.95,
            1
        );

    [Fact]
    public void The_tail_is_stored_with_one_warning_and_leaves_no_word_behind()
    {
        Assert.All(Corpus, pair => Assert.True(Learned.Derives(pair), $"{pair}"));
        Assert.Contains("too rare", Assert.Single(Result.Value.Warnings));
        Assert.DoesNotContain(Learned.Signs, sign => sign.Morphemes is [[.., 'o', 'o']]);
    }

    [Fact]
    public void Nouns_verbs_and_auxiliaries_are_classes()
    {
        var stems = Usage
            .Value.Signs.Where(sign => sign.Meaning.Kind == TermKind.Constant)
            .ToLookup(sign => sign.Exponent);

        Assert.All(Chatter.Nouns, noun => Assert.StartsWith("n", stems[noun].First().Features.Category));
        Assert.All(Chatter.Verbs, verb => Assert.StartsWith("v", stems[verb].First().Features.Category));
        Assert.All(Chatter.Auxiliaries, aux =>
            Assert.StartsWith("aux", Usage.Value.Signs.First(sign => sign.Exponent == aux).Features.Category)
        );
    }

    [Theory]
    [InlineData("-s", "PL")]
    [InlineData("-ed", "PAST")]
    [InlineData("-'ll", "will")]
    public void Endings_and_contractions_are_signs(string affix, string constant) =>
        Assert.Contains(Learned.Signs, sign => sign.Exponent == affix && sign.Meaning.Constants().Contains(constant));

    [Fact]
    public void A_question_word_moves() =>
        Assert.Contains(ChartParser.Parse(Learned, "what must she open ?").First().Signs, sign =>
            sign.Features.Any(feature => feature.Kind == FeatureKind.Licensor)
        );

    [Fact]
    public void A_word_heard_once_inflects() =>
        Assert.True(
            Learned.Reads(new("we can lift the gongs .", Term.Parse("λe.can(lift(we)(the(λx.PL(gong)(x)))(e))(e)")))
        );

    [Fact]
    public void An_irregular_form_says_its_inflection()
    {
        var corpus = Corpus.Select(pair => new Pair(pair.Utterance.Replace("pulled", "drew"), pair.Meaning));

        var learned = OfUsage(corpus);

        Assert.Equal("PAST(pull)", $"{learned.Signs.First(sign => sign.Exponent == "drew").Meaning}");
    }

    private static Lexicon OfUsage(IEnumerable<Pair> corpus) =>
        new GrammarInduction(new(Lexicon.Empty, [.. corpus]), default).OfUsage().Write();

    private static List<Pair> Talk(int seed, Func<Chatter, Pair> say, int count)
    {
        var chatter = new Chatter(seed);
        return [.. Enumerable.Range(0, count).Select(_ => say(chatter))];
    }
}
