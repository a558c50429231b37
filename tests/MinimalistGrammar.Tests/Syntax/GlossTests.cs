using MinimalistGrammar.Formats;
using MinimalistGrammar.Formats.Json;
using MinimalistGrammar.Parsing;
using MinimalistGrammar.Production;
using MinimalistGrammar.Syntax;
using MinimalistGrammar.Syntax.Glosses;
using MinimalistGrammar.Tests.Oracles;
using MinimalistGrammar.Tests.Sounds;

namespace MinimalistGrammar.Tests.Syntax;

public class GlossTests
{
    private const string Attributes =
        "attributes = {num: [sg, pl], per: [1, 3], case: [nom, acc, dat], infl: [weak, strong]}";

    [Theory]
    [InlineData("eats :: =d v[sg,3] :: λx.λy.eat(x)(y)", "eat.3SG")]
    [InlineData("eats :: =d[acc] =d[sg,3] v :: eat", "eat.3SG")]
    [InlineData("with :: =d[acc] p :: with", "with")]
    [InlineData("him :: d -k[acc] :: he", "he.ACC")]
    [InlineData("mice :: n[pl,case] :: pl(mouse)", "mouse.PL")]
    [InlineData("went :: =d v :: λx.past(go(x))", "go.PAST")]
    [InlineData("-te :: v[weak]~> t :: past", "PAST")]
    [InlineData("-n :: n[acc]~> d", "ACC")]
    [InlineData("kein :: =n d :: λn.λp.¬∃x.n(x)∧p(x)", "NEG")]
    [InlineData("dass :: =t comp", "COMP")]
    [InlineData("ε :: =n d[pl] :: pl", "")]
    [InlineData("ist :: v[sg] :: be :: :: it's # a comment", "it's")]
    public void A_sign_is_glossed_by_its_meaning_and_the_values_that_it_expresses(string line, string gloss)
    {
        var sign = Given.Signs(Attributes, line).Signs.Single();

        Assert.Equal(gloss, sign.Gloss);
        Assert.Equal(gloss, ((Sign)Wire.Read(Wire.Write(sign))).Gloss);
    }

    [Theory]
    [InlineData(
        "went",
        "went",
        "go.PAST",
        "go :: v :: go; -ed :: =>v c :: past; spelling = {join: go+ed, as: went, whole: true}"
    )]
    [InlineData(
        "cried",
        "cri-ed",
        "cry-PAST",
        "cry :: v :: cry; -ed :: =>v c :: past; spelling = {join: y+ed, as: ied}"
    )]
    [InlineData("es da", "es da", "it.ACC SEE", "es :: d[nom|acc] :: it; da : =d[acc] c :: ε :: 1 :: SEE")]
    [InlineData("new york", "new york", "new york", "new york :: c :: new_york")]
    [InlineData("ne pas", "ne pas", "not.at.all not.at.all", "ne pas :: c :: ε :: 1 :: not at-all")]
    [InlineData("eats it", "eat-s it", "eat-3SG 3.OBJ", "eat -s it :: c :: ε :: 1 :: eat-3SG 3.OBJ")]
    [InlineData(
        "jetaime",
        "je=t-aime",
        "1SG=2SG-love",
        "aime :: v :: love; t- :: <~v w :: ε :: 1 :: 2SG-; je- :: <~w c :: ε :: 1 :: 1SG="
    )]
    [InlineData(
        "puer",
        "puer",
        "boy[SG.NOM]",
        "puer :: n :: boy; ε :: =n d :: ε :: 1 :: NOM; ε :: =d c :: ε :: 1 :: SG"
    )]
    [InlineData(
        "-3 % of it all",
        "-3 % of it all",
        "-3 % of it all",
        "<number> % :: =x c :: f(number); <text> :: x :: text"
    )]
    public void An_utterance_is_glossed_by_the_Leipzig_rules(
        string utterance,
        string morphemes,
        string gloss,
        string signs
    )
    {
        var derivation = ChartParser.Parse(Given.Signs([Attributes, .. signs.Split("; ")]), utterance).First();

        Assert.Equal((morphemes, gloss), (derivation.Morphemes, derivation.Gloss));
    }

    [Theory]
    [InlineData("harmony", "evlerim", "ev-ler-im", "house-PL-MY")]
    [InlineData("harmony", "kediyi", "kedi-yi", "cat-ACC")]
    [InlineData("umlaut", "Söhne", "Söhn-e", "son-PL")]
    [InlineData("sandhi", "del juez", "del juez", "of.def judge")]
    [InlineData("copying", "bumibili", "b<um>i-bili", "<REAL>IPFV-buy")]
    public void A_word_is_cut_as_the_sound_rules_leave_it(string name, string utterance, string morphemes, string gloss)
    {
        var derivation = ChartParser.Parse(Given.LexiconAt($"sounds/{name}.yaml"), utterance).Single();

        Assert.Equal((morphemes, gloss), (derivation.Morphemes, derivation.Gloss));
    }

    [Fact]
    public void One_utterance_may_have_a_fused_word_and_a_parted_one()
    {
        var lexicon = Given.Signs(
            "rules = ['# e -> 0 / a _ l', '+ -> # / _ m']",
            "a el gato -mio :: c :: ε :: 1 :: to the cat-my"
        );

        var derivation = ChartParser.Parse(lexicon, "al gato mio").Single();

        Assert.Equal(("al gato mio", "to.the cat my"), (derivation.Morphemes, derivation.Gloss));
    }

    [Theory]
    [InlineData("mg")]
    [InlineData("yaml")]
    public void A_stored_lexicon_has_its_glosses(string extension)
    {
        var derivation = ChartParser
            .Parse(Given.LexiconAt($"formats/lexicon-3-glosses.{extension}"), "evlerim")
            .Single();

        Assert.Equal(("ev-ler-im", "house-PL-1SG[NOM:x]"), (derivation.Morphemes, derivation.Gloss));
    }

    [Fact]
    public void A_repeated_sign_loses_no_gloss()
    {
        var lexicon = Given.Signs("-n :: c :: ε :: 0.5 :: DAT", "-n :: c", "-n :: c :: ε :: 0.2 :: GEN");

        Assert.Equal("-n :: c :: ε :: 1 :: DAT/GEN", $"{lexicon.Signs.Single()}");
        Assert.Equal("DAT/GEN", lexicon.Adding([MgNotation.ParseSign("-n :: c :: ε :: 0.3")]).Signs.Single().Gloss);
        Assert.Equal("OBL", lexicon.Adding([MgNotation.ParseSign("-n :: c :: :: :: OBL")]).Signs.Single().Gloss);
    }

    [Fact]
    public void A_reading_by_cues_has_a_gloss_for_each_word_that_was_heard() =>
        Assert.Equal(
            "_ figs _ rye bread",
            ChartParser.Parse(Given.LexiconAt("formats/lexicon-2-cues.mg"), "add figs and rye bread").First().Gloss
        );

    [Fact]
    public void A_mover_depends_on_the_word_that_selects_it()
    {
        var english = LexiconFile.Read(Repository.Example("english.mg"));

        var arcs = new Dependencies(
            ChartParser.Parse(english, "which book has the old cook opened").First().Interlinear
        ).Arcs;

        Assert.Equal(
            "6 o, 0 np,  root, 6 s, 5 adj, 3 np, 2 vp",
            string.Join(", ", arcs.Select(arc => $"{arc.Head} {arc.Relation}"))
        );
    }

    [Fact]
    public void Any_derivation_has_a_gloss_for_each_word_and_morpheme_and_one_tree_over_its_words()
    {
        var lexicons = Enumerable
            .Range(0, 200)
            .Select(seed => RandomLexicon.Of(seed, Means.Abbreviations).WithFewReadings());
        var withRules = Enumerable
            .Range(0, 60)
            .Select(seed => new RandomRules(new(seed)))
            .Select(random => Given.Signs(random.Lines(random.Rules())));
        var derivations = lexicons
            .Concat(withRules)
            .SelectMany(lexicon => Language.Derivations(lexicon, 5, default).Take(60))
            .Where(each => each.Utterance is not "")
            .ToList();

        Assert.True(derivations.Count > 2000, $"{derivations.Count}");
        Assert.All(derivations, derivation =>
        {
            Assert.Equal(derivation.Utterance, string.Concat(derivation.Morphemes.Split('-', '<', '>')));
            Assert.Equal(Joints(derivation.Morphemes), Joints(derivation.Gloss));
            var arcs = new Dependencies(derivation.Interlinear).Arcs;
            Assert.Single(arcs, arc => arc.Head is null);
            Assert.All(arcs, arc =>
                Assert.Null(arcs.Aggregate(arc.Head, (word, _) => word is { } head ? arcs[head].Head : null))
            );
            Assert.DoesNotContain(arcs, arc => arc.Relation == "dep");
        });

        static string Joints(string line) => string.Concat(line.Where(letter => letter is ' ' or '-'));
    }
}
