using MinimalistGrammar.Evaluation;
using MinimalistGrammar.Formats;
using MinimalistGrammar.Learning;
using MinimalistGrammar.Learning.Commands;
using MinimalistGrammar.Learning.Teaching;
using MinimalistGrammar.Parsing;
using MinimalistGrammar.Production;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Tests.Learning;

/// <summary>Nothing of a command is misread, dropped or left unsaid in silence.</summary>
public class MisreadingTests
{
    private static readonly Pair[] Table =
    [
        .. CorpusFile.Read(Repository.Example("commands.csv")),
        .. Given.Pairs(
            "stop => stop",
            "yes => yes",
            "attic => attic",
            "lights on in the \u0219ura => turn_on(room(barn))",
            "\u0219ura => barn"
        ),
    ];

    private static readonly LearningResult Result = Learn(Table);

    private static Lexicon Commands => Result.Lexicon;

    [Theory]
    [InlineData("set the temperature to 21½ degrees", "heat(level(21.5))")]
    [InlineData("set the temperature to twenty point five degrees", "heat(level(20.5))")]
    [InlineData("set the temperature to 5 hundred degrees", "heat(level(500))")]
    [InlineData("set the temperature to negative 5 degrees", "heat(level(-5))")]
    [InlineData("set the temperature to (20.0) degrees", "heat(level(20))")]
    [InlineData("turn off the bed room light", "turn_off(room(bedroom))")]
    [InlineData("turn off the livingroom light", "turn_off(room(living_room))")]
    [InlineData("turn off the \u015Fura light", "turn_off(room(barn))")]
    [InlineData("add {first} and {last} to the list", "add(item('{first} and {last}'))")]
    [InlineData("stop", "stop")]
    [InlineData("Yes!", "yes")]
    [InlineData("please stop", "stop")]
    [InlineData("yes please", "yes")]
    [InlineData("turn on the attic light", "turn_on(room(attic))")]
    public void It_is_read_whole(string utterance, string meaning) =>
        Assert.Equal(meaning, Commands.Readings(utterance)[0]);

    [Theory]
    [InlineData("set the temperature to 21⅓ degrees")]
    [InlineData("set the temperature to 20k degrees")]
    [InlineData("set the temperature to twenty-odd degrees")]
    [InlineData("set the temperature to - 5 degrees")]
    [InlineData("set the temperature to 192.168.100.200 degrees")]
    [InlineData("turn off the guest bedroom light")]
    [InlineData("turn off the garage light")]
    [InlineData("turn off the living light")]
    [InlineData("turn off all lights except the kitchen")]
    [InlineData("turn the kitchen light not on")]
    [InlineData("dont turn on the lights")]
    public void Part_of_a_number_a_name_or_a_negation_is_skipped_only_at_a_low_confidence(string utterance) =>
        Assert.InRange(ChartParser.ParseTolerantly(Commands, utterance).First().Confidence, 0, 0.3);

    [Fact]
    public void Another_word_is_skipped_at_little_cost() =>
        Assert.InRange(
            ChartParser.ParseTolerantly(Commands, "kindly switch the hall lamp off").First().Confidence,
            0.6,
            1
        );

    [Fact]
    public void A_word_for_a_sign_is_none_where_it_was_heard_as_a_word()
    {
        var lexicon = Learn(
            Given.Pairs("volume minus 5 => down(by(5))", "volume minus 3 => down(by(3))", "volume plus 5 => up(by(5))")
        ).Lexicon;

        Assert.Equal("down(by(7))", lexicon.Readings("volume minus 7")[0]);
    }

    [Fact]
    public void There_is_no_warning_and_no_finding()
    {
        Assert.Empty(Result.Warnings);
        Assert.Empty(new LexiconCheck(Commands).Findings());
        Assert.Empty(Learn([new("is the light on", null, grammatical: false)], given: Commands).Warnings);
    }

    [Fact]
    public void All_of_the_language_is_read()
    {
        var pairs = Language.Sample(Commands, 1).Take(200).ToList();

        Assert.InRange(pairs.Count, 40, 200);
        Assert.All(pairs, pair => Assert.Contains($"{pair.Meaning}", Commands.Readings(pair.Utterance)));
    }

    [Theory]
    [InlineData("set to 50%")]
    [InlineData("set #5 & go?")]
    [InlineData("ls -l --all pre-")]
    [InlineData("say <text>")]
    [InlineData("say <number> <number>")]
    public void A_wording_with_two_meanings_is_derived_and_said_in_both(string utterance)
    {
        var pairs = Given.Pairs(
            $"{utterance} => a(x(one))",
            $"{utterance} => b(x(two))",
            "dim 20 % ? now => dim(level(20))"
        );

        var lexicon = Learn(pairs).Lexicon;

        Assert.All(pairs[..2], pair =>
        {
            Assert.True(lexicon.Derives(pair));
            Assert.Contains(
                utterance.TrimEnd('?'),
                lexicon.Utterances($"{pair.Meaning}").Select(said => said.TrimEnd('?'))
            );
        });
    }

    [Fact]
    public void A_word_like_a_suffix_is_said_as_heard_or_warned_of()
    {
        var pairs = Given.Pairs("ls -l => list(long)", "ls -a => list(all)");

        Assert.Equal(["ls -l"], Learn(pairs).Lexicon.Utterances("list(long)"));
        Assert.Contains("'-l'", Assert.Single(Learn(pairs, LearningStrategy.Grammar).Warnings));
    }

    [Theory]
    [InlineData(LearningStrategy.Commands)]
    [InlineData(LearningStrategy.Grammar)]
    [InlineData(LearningStrategy.Paper)]
    public void A_starred_member_of_an_open_class_is_not_derived(LearningStrategy strategy)
    {
        var pairs = Given.Pairs(
            "say <text> => say(text)",
            "*say hello => say(hello)",
            "go <number> => go(number)",
            "*go 5 => go(5)"
        );

        var lexicon = Learn(pairs, strategy).Lexicon;

        Assert.All(pairs, pair => Assert.Equal(pair.Grammatical, lexicon.Derives(pair)));
    }

    [Fact]
    public void A_value_without_a_word_is_not_left_out()
    {
        var lexicon = Commands.Adding(Given.Signs("ε :: room :: cellar").Signs);

        Assert.Empty(lexicon.Utterances("turn_on(room(cellar))"));
        Assert.Contains("cellar has no word", Producer.Explain(lexicon, Term.Parse("turn_on(room(cellar))")));
    }

    [Theory]
    [InlineData(LearningStrategy.Commands)]
    [InlineData(LearningStrategy.Grammar)]
    public void Spaces_in_a_script_that_needs_none_tell_the_words(LearningStrategy strategy)
    {
        var pairs =
            from act in new[] { ("เปิด", "on"), ("ปิด", "off") }
            from room in new[] { ("ครัว", "kitchen"), ("โรงรถ", "garage"), ("สวน", "garden") }
            select new Pair($"{act.Item1} ไฟ ใน {room.Item1}", Term.Parse($"{act.Item2}({room.Item2})"));

        var lexicon = Learn([.. pairs], strategy).Lexicon;

        Assert.Contains(lexicon.Signs, sign => sign.Exponent == "โรงรถ");
        Assert.All(["ปิด ไฟ ใน โรงรถ", "ปิดไฟในโรงรถ"], text => Assert.Equal("off(garage)", lexicon.Readings(text)[0]));
    }

    [Fact]
    public void A_spent_budget_ends_learning_with_a_warning_and_every_promise_kept()
    {
        var (first, second) = (Hurried(), Hurried());

        Assert.Contains(first.Warnings, warning => warning.Contains("budget"));
        Assert.All(Table.Where(pair => pair.Grammatical), pair => Assert.True(first.Lexicon.Derives(pair)));
        Assert.Equal(LexiconFile.Print(first.Lexicon), LexiconFile.Print(second.Lexicon));

        static LearningResult Hurried() =>
            new ReinforcementLoop(new(new Course { Corpus = Table }, []), null)
            {
                CreateStrategy = (_, dialogue) => new CommandsStrategy(dialogue, steps: 200_000),
            }.Run(default);
    }

    private static LearningResult Learn(
        Pair[] corpus,
        LearningStrategy strategy = LearningStrategy.Commands,
        Lexicon given = null
    ) =>
        ReinforcementLoop.Run(
            new Course
            {
                Corpus = corpus,
                Given = given ?? Lexicon.Empty,
                Strategy = strategy,
            }.In("en")
        );
}
