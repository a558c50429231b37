using MinimalistGrammar.Formats;
using MinimalistGrammar.Learning;
using MinimalistGrammar.Production;
using MinimalistGrammar.Syntax;
using static MinimalistGrammar.Tests.Learning.Learner;

namespace MinimalistGrammar.Tests.Learning;

/// <summary>What the strategy Grammar learns is what a linguist would have written.</summary>
public class GrammarTests
{
    private static readonly Lazy<LearningResult> German = new(() => Learn(Given.PairsAt("teachers/german/train.tsv")));

    /// <summary>One has verb-second, harmony and fronted questions; the other fused endings, genders and prefixes.</summary>
    [Theory]
    [InlineData("02")]
    [InlineData("11")]
    public void From_the_corpus_alone_it_finds_the_morphemes_and_their_agreement(string language)
    {
        var (teacher, test) = (
            Given.LexiconAt($"languages/{language}/teacher.mg"),
            Given.PairsAt($"languages/{language}/test.tsv")
        );

        var learned = Learn(Given.PairsAt($"languages/{language}/train.tsv")).Lexicon;

        var morphemes = teacher.Signs.SelectMany(sign => sign.Morphemes).ToHashSet();
        Assert.InRange(test.Share(pair => learned.Reads(pair, teacher)), 0.98, 1);
        Assert.InRange(
            test.Share(pair => learned.Production(pair, default) is { } said && teacher.Derives(said)),
            0.98,
            1
        );
        Assert.InRange(morphemes.Share(learned.Signs.Select(sign => sign.Exponent).Contains), 0.95, 1);
        Assert.Empty(new MinimalistGrammar.Evaluation.LexiconCheck(learned).Findings());
        Assert.InRange(learned.Signs.Count, 1, 1.6 * morphemes.Count);
        Assert.All(learned.Signs, sign => Assert.InRange(sign.Features.Count(feature => feature.IsSelector), 0, 3));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Four_sentences_give_a_word_to_a_sign_and_a_verb_that_agrees(bool isEnciphered)
    {
        var cipher = new Cipher(isEnciphered, isEnciphered);

        var learned = Learn(Given.PairsAt("paper/umps.yaml").Select(cipher.Of)).Lexicon;

        var signs = learned.Signs.ToLookup(sign => sign.Exponent);
        var bare = learned.Settings.Attributes.Bare;
        Assert.All(learned.Signs, sign => Assert.InRange(sign.Morphemes.Length, 0, 1));
        Assert.Equal(
            bare(signs[cipher.Words("rat")].Single().Features.Category),
            bare(signs[cipher.Words("the")].Single().Features[0].Name)
        );
        Assert.NotEqual(signs[cipher.Words("eat")].Single().Features, signs[cipher.Words("eats")].Single().Features);
        Assert.Empty(learned.Readings(cipher.Words("the rat eat cheese")));
        Assert.Empty(learned.Readings(cipher.Words("the rats eats cheese")));
    }

    [Theory]
    [InlineData("horses")]
    [InlineData("horse")]
    [InlineData("follows")]
    [InlineData("follow")]
    public void A_regular_form_that_it_never_heard_is_read(string form)
    {
        var hasForm = Given
            .PairsAt("teachers/english/train.tsv")
            .ToLookup(pair => pair.Utterance.Split(' ').Contains(form));

        var learned = Learn(hasForm[false]).Lexicon;

        Assert.InRange(hasForm[true].Share(pair => learned.Reads(pair)), 0.95, 1);
    }

    [Fact]
    public void A_new_word_inflects_at_once_and_changes_no_other()
    {
        var lesson = Given.Pairs("der Hund beißt eine Maus => bite(some(mouse))(def(dog))");

        var learned = ReinforcementLoop.Run(Course.After(German.Value) with { Corpus = lesson }).Lexicon;

        Assert.Equal("beiß", Assert.Single(learned.Signs.Except(German.Value.Lexicon.Signs)).Exponent);
        Assert.Equal(["die Katzen beißen den Hund"], learned.Utterances("bite(def(dog))(def(pl(cat)))"));
        Assert.Empty(learned.Readings("der Hund folgt eine Maus"));
    }

    [Fact]
    public void Pairs_of_another_language_get_a_grammar_beside_the_given_one()
    {
        var (given, english) = (German.Value.Lexicon, Given.PairsAt("teachers/english/train.tsv"));

        var learned = Learn(english, given: given).Lexicon;

        Assert.Empty(given.Signs.Except(learned.Signs));
        Assert.All(Given.PairsAt("teachers/english/test.tsv").Concat(Given.PairsAt("teachers/german/test.tsv")), pair =>
            Assert.True(learned.Reads(pair), $"{pair}")
        );
    }

    [Fact]
    public void Its_steps_say_what_they_found_and_saved()
    {
        var steps = German.Value.Steps;

        Assert.Contains(steps, step =>
            step is { Operation: "choose" } && step.Description.StartsWith("Grammar", StringComparison.Ordinal)
        );
        Assert.Contains(steps, step =>
            step is { Operation: "cut", Saved: > 0 } && step.Description.Contains("meaning pl")
        );
        Assert.Contains(steps, step =>
            step is { Operation: "agree", Saved: > 0 } && step.Description.Contains("the subject")
        );
        Assert.Equal(German.Value.Lexicon.Signs, steps[^1].Lexicon.Signs);
    }

    [Fact]
    public void Its_file_is_grouped_under_comments_and_reads_back()
    {
        var text = LexiconFile.Print(German.Value.Lexicon, LexiconFormat.Mg);

        Assert.Matches(@"# Nouns\n\w+ :: n", text);
        Assert.Contains("# Verbs\n", text);
        Assert.Equal(German.Value.Lexicon.Signs, LexiconFile.Parse(text, LexiconFormat.Mg).Signs);
    }

    [Fact]
    public void Any_part_of_a_corpus_is_learned_whole()
    {
        Pair[][] corpora =
        [
            .. new[] { "out-of-range", "01/train", "02/train", "11/train" }.Select(name =>
                Given.PairsAt($"languages/{name}.tsv").ToArray()
            ),
        ];
        for (var seed = 0; seed < 32; seed++)
        {
            var (random, corpus) = (new Random(seed), corpora[seed % corpora.Length]);
            random.Shuffle(corpus);
            var part = seed == 0 ? corpus : corpus[..random.Next(1, Math.Min(corpus.Length, 2 * seed))];

            var learned = ReinforcementLoop
                .Run(new Course { Corpus = part, Strategy = LearningStrategy.Grammar })
                .Lexicon;

            Assert.All(part, pair => Assert.True(learned.Derives(pair), $"Seed {seed}: {pair}"));
        }
    }

    [Fact]
    public void A_variable_that_is_threaded_through_a_meaning_is_no_gap()
    {
        var teacher = Given.Signs(
            "ε :: =v c :: λp.λe.p(e)",
            "ε :: =vp v",
            "not :: =vp v :: λp.λe.not(p(e))(e)",
            "the :: =n d :: λp.the(λx.p(x))",
            "cat :: n :: cat",
            "dog :: n :: dog",
            "hen :: n :: hen",
            "sees :: =d =d vp :: λx.λy.λe.see(y)(x)(e)",
            "bites :: =d =d vp :: λx.λy.λe.bite(y)(x)(e)"
        );
        var pairs = Language.Enumerate(teacher).ToList();

        var learned = Learn(pairs.Where((_, i) => i % 5 > 0)).Lexicon;

        Assert.Equal(pairs.ToHashSet(), Language.Enumerate(learned).ToHashSet());
    }
}
