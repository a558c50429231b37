using MinimalistGrammar.Diagnosis;
using MinimalistGrammar.Evaluation;
using MinimalistGrammar.Formats;
using MinimalistGrammar.Parsing;
using MinimalistGrammar.Processing;
using MinimalistGrammar.Production;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Tests.Sounds;

/// <summary>Sound rules together with all else that reads or writes words.</summary>
public class RewrittenWordTests
{
    private static readonly Lexicon Harmony = Given.LexiconAt("sounds/harmony.yaml");
    private static readonly Lexicon Sandhi = Given.LexiconAt("sounds/sandhi.yaml");

    /// <summary>Two words that sound alike, of which only one softens the next.</summary>
    private static readonly Lexicon Mutation = Given.Signs(
        "rules = 'p -> b / L # _'",
        "rules = L -> 0",
        "eiL :: =n c :: his :: 0.75",
        "ei :: =n c :: her :: 0.25",
        "pen :: n :: head",
        "llaw :: n :: hand"
    );

    [Theory]
    [InlineData("harmony", "EVLER!", "pl(house)")]
    [InlineData("harmony", "kitaP -lAr -I", "acc(pl(book))")]
    [InlineData("harmony", "ev-lAr", "pl(house)")]
    [InlineData("harmony", "evlAr", "")]
    [InlineData("sandhi", "Al JUEZ.", "to(def(judge))")]
    [InlineData("sandhi", "a ana E isabel", "to(and(isabel)(ana))")]
    [InlineData("sandhi", "a los juez -s", "to(def(pl(judge)))")]
    [InlineData("sandhi", "a los juez-s", "to(def(pl(judge)))")]
    [InlineData("sandhi", "a el gato", "")]
    [InlineData("sandhi", "a isabel e ana", "")]
    public void Case_punctuation_and_cut_words_are_read_as_ever(string name, string utterance, string meaning) =>
        Assert.Equal(meaning, string.Concat((name == "harmony" ? Harmony : Sandhi).Readings(utterance)));

    [Theory]
    [InlineData("rules = a -> e / 5 _")]
    [InlineData("rules = a -> e / 5 _", "rules = 'x -> y / _ # z'")]
    public void Rules_see_a_numeral_and_leave_the_name_of_its_class(params string[] rules)
    {
        var lexicon = Given.Signs([.. rules, "rules = n -> m", "<number> :: n :: number", "-a :: n~> c :: to"]);

        Assert.Equal(["to(15)", "to(6)"], ((string[])["15e", "15a", "6a", "6e"]).SelectMany(lexicon.Readings));
        Assert.Equal(["15e"], lexicon.Utterances("to(15)"));
        Assert.Equal("<number>a", Language.Enumerate(lexicon).Single().Utterance);
    }

    [Fact]
    public void A_script_without_spaces_is_cut_where_rules_have_changed_it() =>
        Assert.Equal(
            ["past(write(cat))"],
            Given
                .Signs("rules = く -> い / _ + た", "猫 :: d :: cat", "書く : =d v :: write", "-た :: v~> c :: past")
                .Readings("猫書いた")
        );

    [Fact]
    public void An_abstract_segment_that_stays_makes_no_utterance()
    {
        var lexicon = Given.Signs("rules = A -> a / t _", "tA :: c :: one", "pA :: c :: two");

        Assert.Equal(["ta"], Language.Enumerate(lexicon).Select(pair => pair.Utterance));
        Assert.Equal(["ta"], Continuations.After(lexicon, "").Select(next => next.Word));
        Assert.Empty(lexicon.Readings("pa").Concat(lexicon.Readings("pA")).Concat(lexicon.Utterances("two")));
        Assert.Contains("segment A in 'pA'", Producer.Explain(lexicon, Term.Parse("two")));
        Assert.Equal("pA", Assert.Single(new LexiconCheck(lexicon).Findings()).Sign?.Exponent);
    }

    [Fact]
    public void Morphemes_that_vanish_are_found_in_any_number_that_the_grammar_fixes()
    {
        var lexicon = Given.Signs([
            "rules = X -> 0",
            "a :: k0 :: a",
            .. Enumerable.Range(0, 20).Select(i => $"-{new string('X', i + 1)} :: k{i}~> k{i + 1}"),
            "X :: =k20 c :: f",
        ]);

        Assert.Equal(["f(a)"], lexicon.Readings("a"));
    }

    [Fact]
    public void An_affix_that_vanishes_again_and_again_hangs_no_search()
    {
        var lexicon = Given.Signs("rules = X -> 0", "be :: c :: be", "-X :: c~> c :: f");

        Assert.InRange(lexicon.Readings("be").Length, Limits.IdleJoints, 2 * Limits.IdleJoints);
        Assert.Equal(["be"], Continuations.After(lexicon, "").Select(next => next.Word));
    }

    [Fact]
    public void Continuations_and_probabilities_obey_a_rule_that_looks_back()
    {
        Assert.Equal(
            [("ben", 0.375), ("llaw", 0.5), ("pen", 0.125)],
            Forecast.After(Mutation, "ei").Select(next => (next.Word, Math.Round(next.Probability!.Value, 9))).Order()
        );
        Assert.Equal(
            [1, 0.125, 0.125],
            WordMeasure.Along(Mutation, "ei pen").Select(each => Math.Round(each.PrefixProbability, 9))
        );
    }

    [Fact]
    public void Continuations_are_the_words_of_the_language_or_are_refused()
    {
        var next = Forecast.After(Harmony, "").ToList();

        Assert.Equal(
            Language.Enumerate(Harmony).Select(pair => pair.Utterance).ToHashSet(),
            next.Select(each => each.Word).ToHashSet()
        );
        Assert.Equal(1, next.Sum(each => each.Probability!.Value), 9);
        Assert.Contains("next word", Assert.Throws<InputException>(() => Continuations.After(Sandhi, "a")).Message);
        Assert.Throws<InputException>(() => WordMeasure.Along(Sandhi, "al gato"));
    }

    [Fact]
    public void A_tolerant_parse_skips_beside_words_that_rules_have_changed()
    {
        var reading = ChartParser.ParseTolerantly(Sandhi, "pues de ana e isabel").Single();

        Assert.Equal(("de ana e isabel", "pues"), (reading.Utterance, reading.Skipped.Single()));
    }

    [Theory]
    [InlineData(
        "evlar",
        "evlar",
        "written 'evler', not 'evlar'. The rule 'A -> a / Back C* I? C* _' does not fit there, so 'A -> e' applies."
    )]
    [InlineData("odaler", "odaler", "written 'odalar', not 'odaler'. The rule 'A -> a / Back C* I? C* _' must apply.")]
    [InlineData(
        "kitapi",
        "kitapi",
        "written 'kitabı', not 'kitapi'. These rules apply: 'P -> b / _ + V', 'I -> ı / Back C* _'."
    )]
    [InlineData("a el gato", "a el", "written 'al gato', not 'a el gato'. The rule '# e -> 0 / # a _ l #' must apply.")]
    [InlineData("de isabel e ana", "e", "The rule 'y -> e / # _ # i' does not fit there.")]
    [InlineData(
        "a los juezes",
        "juezes",
        "'juez -s' is written 'jueces', not 'juezes'. The rule 'z -> c / _ + e' must apply."
    )]
    public void A_diagnosis_names_the_rule(string utterance, string words, string message)
    {
        var diagnosis = Assert.Single(Diagnostician.Diagnose(utterance.Contains(' ') ? Sandhi : Harmony, utterance));

        Assert.Equal((Cause.Spelling, words), (diagnosis.Cause, string.Join(' ', diagnosis.Words)));
        Assert.EndsWith(message, diagnosis.Message);
    }

    [Theory]
    [InlineData("al perro", Cause.UnknownWord)]
    [InlineData("gato al", Cause.WordOrder)]
    [InlineData("a los gato", Cause.Selection)]
    public void Other_faults_are_not_blamed_on_a_rule(string utterance, Cause cause) =>
        Assert.Equal(cause, Diagnostician.Diagnose(Sandhi, utterance)[0].Cause);

    [Fact]
    public void Words_that_do_not_agree_are_not_blamed_on_a_rule() =>
        Assert.Equal(
            Cause.Agreement,
            Diagnostician.Diagnose(LexiconFile.Read(Repository.Example("spanish.mg")), "yo conozco al mujer")[0].Cause
        );

    [Fact]
    public void A_hundred_rules_that_each_wait_for_a_capital_do_not_stall_the_search()
    {
        var triggers = Enumerable.Range(0x400, 0x130).Select(code => (char)code).Where(char.IsUpper).Take(100).ToList();
        var lexicon = Given.Signs([
            $"sounds = {{Any: a e i k t, T: {string.Join(' ', triggers)}}}",
            .. triggers.Select((trigger, i) => $"rules = {"aeikt"[i % 5]} -> {"aeikt"[i / 5 % 5]} / _ Any* {trigger}"),
            "rules = T -> 0",
            "katik :: n :: stem",
            "ε :: n~> m",
            .. triggers.Select((trigger, i) => $"-{trigger}o{i} :: m~> c :: f{i}"),
            "-ka :: n~> m :: g",
        ]);

        Assert.Equal(["f10(g(stem))"], lexicon.Readings("kitikkio10"));
    }

    [Fact]
    public void A_check_finds_the_idle_rules_and_no_rule_that_one_rare_word_needs()
    {
        var lexicon = Given.Signs([
            "rules = A -> a",
            "rules = A -> e / i _",
            "rules = t -> d / V _",
            "rules = q -> k / _ + a",
            .. Enumerable.Range(0, 300).Select(i => $"t{i} :: n :: t{i}"),
            "q :: n :: rare :: 0.0001",
            "-A :: n~> d",
            "and :: =d =d d :: and",
            "so :: =d =d c",
        ]);

        Assert.Collection(
            new LexiconCheck(lexicon).Findings(),
            finding => Assert.StartsWith("The rule 'A -> e / i _' applies in none", finding.Message),
            finding => Assert.EndsWith("No sign has 'V', and no class has that name.", finding.Message)
        );
    }
}
