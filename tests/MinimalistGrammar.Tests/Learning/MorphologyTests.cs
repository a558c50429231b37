using MinimalistGrammar.Evaluation;
using MinimalistGrammar.Formats;
using MinimalistGrammar.Learning;
using MinimalistGrammar.Learning.Grammar.Morphology;
using MinimalistGrammar.Parsing;
using MinimalistGrammar.Production;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;
using static MinimalistGrammar.Tests.Learning.Conjugations;

namespace MinimalistGrammar.Tests.Learning;

public class MorphologyTests
{
    private static readonly string[] Known = Stems(40, 1);
    private static readonly string[] New = [.. Stems(30, 2).Except(Known)];
    private static readonly Lazy<LearningResult> Harmonic = new(() => Learner.Learn(Agglutinating(Known, 400, 1)));
    private static readonly Lazy<LearningResult> Inverted = new(() => Learner.Learn(Inverting(Known, 500, 1)));

    [Fact]
    public void Harmony_is_a_sound_rule_and_each_suffix_is_one_morpheme()
    {
        var lexicon = Harmonic.Value.Lexicon;

        Assert.Equal(
            ["-Am", "-dAt", "-jAc", "-lAr", "-mAz", "-sAn"],
            lexicon
                .Signs.Select(sign => sign.Exponent)
                .Where(Morpheme.IsSuffix)
                .Distinct()
                .Order(StringComparer.Ordinal)
        );
        Assert.Equal(2, lexicon.Settings.Writing.Sounds.All.Count);
        AssertMasters(Harmonic.Value, Agglutinating(Known, 60, 2));
    }

    [Fact]
    public void A_pronoun_says_all_its_constants_and_a_suffix_its_operator()
    {
        var signs = Harmonic.Value.Lexicon.Signs;

        Assert.Contains(signs, sign => sign.Exponent == "nunu" && sign.Meaning.Constants().Contains("me"));
        Assert.Contains(signs, sign => sign.Exponent == "-dAt" && sign.Meaning.Constants().Contains("past"));
    }

    [Fact]
    public void Inversion_a_stranded_particle_and_an_umlaut_are_learned()
    {
        Assert.Equal(
            Known.Order(),
            Inverted
                .Value.Lexicon.Signs.Where(sign =>
                    sign.Meaning.Constants().Any(name => name.Length > 4 && Known.Any(name.EndsWith))
                )
                .Select(sign => sign.Exponent)
                .Order()
        );
        AssertMasters(Inverted.Value, Inverting(Known, 60, 2));
    }

    [Fact]
    public void A_new_lemma_is_inflected_by_its_spelling_also_from_a_stored_lexicon()
    {
        var stored = LexiconFile.Parse(
            LexiconFile.Print(Harmonic.Value.Lexicon, LexiconFormat.Yaml),
            LexiconFormat.Yaml
        );

        Assert.All(Agglutinating(New, 40, 3), pair =>
        {
            var said = Producer.ProduceTolerantly(stored, pair.Meaning).First();
            Assert.Equal(pair.Utterance, said.Utterance);
            Assert.Contains(Assert.Single(said.Guessed), pair.Meaning.Constants());
            Assert.Empty(Producer.Produce(stored, pair.Meaning));
            Assert.True(new CorpusTest(stored, Direction.Produce, Best: true, Tolerant: true).Judge(pair).Passed);
        });
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_new_lemma_is_read_with_its_citation_form_as_its_constant(bool inverts)
    {
        var lexicon = (inverts ? Inverted : Harmonic).Value.Lexicon;

        Assert.All(inverts ? Inverting(New, 12, 3) : Agglutinating(New, 12, 3), pair =>
        {
            var readings = ChartParser.ParseTolerantly(lexicon, pair.Utterance).Take(10).ToList();
            var reading = Assert.Single(readings, each => each.Meaning.Equals(pair.Meaning));
            Assert.Contains(Assert.Single(reading.Guessed), pair.Utterance.Split(' '));
            Assert.Empty(reading.Skipped);
        });
    }

    [Fact]
    public void Constants_need_not_be_spelled_like_their_words()
    {
        var cipher = new Cipher();

        AssertMasters(
            Learner.Learn(Agglutinating(Known, 400, 1).Select(cipher.Of)),
            [.. Agglutinating(Known, 60, 2).Select(cipher.Of)]
        );
    }

    [Fact]
    public void Each_revision_is_told_with_the_bits_that_it_saved()
    {
        var steps = Harmonic.Value.Steps.Where(step => step.Operation is "cut" or "sound").ToList();

        Assert.Contains(steps, step => step.Operation == "sound" && step.Description.Contains("is one sound"));
        Assert.Contains(steps, step => step.Operation == "cut" && step.Description.Contains("is cut off"));
        Assert.All(steps, step => Assert.True(step.Saved > 0));
    }

    [Fact]
    public void Wrong_pairs_are_derived_and_bend_nothing()
    {
        var corpus = Agglutinating(Known, 400, 1);
        var wrong = corpus.Take(8).Zip(corpus.Skip(8), (one, other) => new Pair(one.Utterance, other.Meaning)).ToList();

        var lexicon = Learner.Learn([.. corpus, .. wrong]).Lexicon;

        Assert.Empty(lexicon.NotDerived(wrong, default));
        Assert.InRange(
            Agglutinating(Known, 100, 2).Count(pair => lexicon.Production(pair, default)?.Utterance == pair.Utterance),
            95,
            100
        );
    }

    [Fact]
    public void A_corpus_larger_than_the_sample_is_parsed_with_what_the_sample_taught()
    {
        var stems = Stems(600, 4);
        var corpus = Agglutinating(stems, 2000, 1);

        var result = Learner.Learn(corpus);

        AssertMasters(result, corpus[..60]);
    }

    [Fact]
    public void A_language_with_nouns_is_left_to_the_syntax()
    {
        Assert.Null(
            MorphologyInduction.For(
                CorpusFile.Read(Path.Combine(Repository.Root, "scripts", "examples", "animals.tsv")),
                default
            )
        );
        Assert.Null(
            MorphologyInduction.For(
                CorpusFile.Read(Path.Combine(Repository.Root, "scripts", "examples", "commands.csv")),
                default
            )
        );
    }

    [Fact]
    public void A_doubled_consonant_is_one_rule_for_all_consonants()
    {
        Pair[] Forms(string[] stems) =>
            [
                .. stems.SelectMany(stem =>
                    new Pair[]
                    {
                        new(stem, Term.Parse($"sg({stem})")),
                        new($"{stem}{stem[^1]}un", Term.Parse($"pl({stem})")),
                        new($"{stem}ty", Term.Parse($"du({stem})")),
                    }
                ),
            ];

        var lexicon = Learner.Learn(Forms(Known)).Lexicon;

        Assert.Equal(2, lexicon.Signs.Select(sign => sign.Exponent).Where(Morpheme.IsSuffix).Distinct().Count());
        Assert.All(Forms(New), pair =>
            Assert.Equal(pair.Utterance, Producer.ProduceTolerantly(lexicon, pair.Meaning).First().Utterance)
        );
    }

    [Theory]
    [InlineData("0")]
    [InlineData("_")]
    [InlineData("+")]
    [InlineData("#")]
    [InlineData("/")]
    [InlineData("Ä")]
    public void Letters_that_no_rule_can_replace_are_learned_all_the_same(string letter)
    {
        Pair[] corpus =
        [
            .. from stem in Stems(60, 1)
            let lemma = Term.Constant($"{stem[..2]}{letter}{stem[2..]}")
            from pair in new Pair[]
            {
                new(lemma.Name, Term.Constant("sg").Apply(lemma)),
                new($"{stem}un", Term.Constant("pl").Apply(lemma)),
            }
            select pair,
        ];

        Assert.Empty(Learner.Learn(corpus).Lexicon.NotDerived(corpus, default));
    }

    [Fact]
    public void A_starred_pair_is_not_derived_and_an_idle_teacher_is_reported()
    {
        var corpus = Agglutinating(Known, 200, 1);
        var starred = Agglutinating(Known, 20, 5).Except(corpus).First();

        var result = Learner.Learn(
            [.. corpus, new(starred.Utterance, starred.Meaning, grammatical: false)],
            Harmonic.Value.Lexicon
        );

        Assert.False(result.Lexicon.Derives(starred, default));
        Assert.Empty(result.Lexicon.NotDerived(corpus, default));
        Assert.Contains(result.Warnings, warning => warning.Contains("asked nothing"));
    }

    private static void AssertMasters(LearningResult result, Pair[] pairs)
    {
        Assert.DoesNotContain(result.Lexicon.Signs, sign => sign.IsDerived);
        Assert.Empty(result.Warnings);
        Assert.All(pairs, pair =>
        {
            Assert.Equal(pair.Utterance, result.Lexicon.Production(pair, default)?.Utterance);
            Assert.Single(result.Lexicon.Derivations(pair, 2, default));
            Assert.Equal(pair.Meaning, result.Lexicon.Reading(pair, isTolerant: false, default));
        });
    }
}
