using System.Globalization;
using MinimalistGrammar.Formats;
using MinimalistGrammar.Learning;
using MinimalistGrammar.Parsing;
using MinimalistGrammar.Parsing.TopDown;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Tests.Parsing;

public class NumberTests
{
    private static Lexicon Setter(string? culture = null, params string[] more) =>
        Given.Signs([
            culture is null ? "" : $"culture = {culture}",
            "set :: =n c",
            "<number> :: n :: number",
            "$ :: =n n :: dollars",
            .. more,
        ]);

    [Theory]
    [InlineData(".5", "0.5")]
    [InlineData("-.5", "-0.5")]
    [InlineData("–5", "-5")]
    [InlineData("−5", "-5")]
    [InlineData("‑5", "-5")]
    [InlineData("+5", "5")]
    [InlineData(",5", "0.5")]
    [InlineData("(−.5).", "-0.5")]
    [InlineData("\"+5\"", "5")]
    [InlineData("...5", "5")]
    [InlineData("— 5", "5")]
    [InlineData("\u200E-\u200E5", "-5")]
    [InlineData("－２０．５", "-20.5")]
    [InlineData("٢٫٥", "2.5")]
    [InlineData("$-5", "dollars(-5)")]
    [InlineData("$.50", "dollars(0.50)")]
    [InlineData("007", "007")]
    [InlineData("2,700", "2.700")]
    [InlineData("1,000,000", "1000000")]
    [InlineData("1.234,5", "1234.5")]
    [InlineData("-1,234.5", "-1234.5")]
    [InlineData("1'000", "1000")]
    [InlineData("12,34,567", "1234567")]
    public void No_sign_or_point_is_dropped(string numeral, string number) =>
        Assert.Equal([number], Setter().Readings($"set {numeral}"));

    [Theory]
    [InlineData("-$5")]
    [InlineData("–$5")]
    [InlineData("--5")]
    [InlineData("—5")]
    [InlineData("-(5)")]
    [InlineData("- 5")]
    [InlineData("5-")]
    [InlineData(". 5")]
    [InlineData("·5")]
    [InlineData(".5.5")]
    [InlineData("±5")]
    [InlineData("5-10")]
    [InlineData("7:30")]
    [InlineData("7：30")]
    [InlineData("1,2,3")]
    [InlineData("1.000.5")]
    [InlineData("1,23,4.5")]
    [InlineData("5²")]
    [InlineData("-five")]
    public void What_cannot_be_read_as_a_number_is_an_error(string text)
    {
        var lexicon = Setter("en", "ε :: =n =n n :: pair");

        Assert.Empty(lexicon.Readings($"set {text}"));
        Assert.Contains("does not have the word", ParseFailure.Explain(lexicon, $"set {text}"));
    }

    [Theory]
    [InlineData("7:30", "time(30)(7)")]
    [InlineData("300+20", "sum(20)(300)")]
    [InlineData("300 +20", "sum(20)(300)")]
    [InlineData("+20", "20")]
    [InlineData("300-20", "less(20)(300)")]
    [InlineData("300−20", "less(20)(300)")]
    [InlineData("3.5+-2", "sum(-2)(3.5)")]
    [InlineData("1h30", "time(30)(1)")]
    public void Numbers_and_symbols_that_touch_are_words(string text, string meaning) =>
        Assert.Equal(
            [meaning],
            Setter(
                    null,
                    "':' :: =n =n n :: time",
                    "h :: =n =n n :: time",
                    "+ :: =n =n n :: sum",
                    "- :: =n =n n :: less"
                )
                .Readings($"set {text}")
        );

    [Theory]
    [InlineData("en", "2,700", "2700")]
    [InlineData("en", "2.700", "2.700")]
    [InlineData("en", "20,5", "20.5")]
    [InlineData("de", "2,700", "2.700")]
    [InlineData("de", "2.700", "2700")]
    [InlineData("de", "20.5", "20.5")]
    [InlineData("de", "0.125", "0.125")]
    [InlineData("fr", "1\u202F234 567,5", "1234567.5")]
    [InlineData("en", "twenty-five", "25")]
    [InlineData("en-IN", "Twenty five.", "25")]
    [InlineData("en", "nine thousand nine hundred and ninety-nine", "9999")]
    [InlineData("en", "a hundred five", "105")]
    [InlineData("en", "twenty-seven hundred and five", "2705")]
    [InlineData("ru", "тысяча двести", "1200")]
    [InlineData("en", "fifty thousand", "50000")]
    [InlineData("en", "minus zero", "0")]
    [InlineData("en", "minus three", "-3")]
    [InlineData("de", "fünfundzwanzig", "25")]
    [InlineData("de", "DREISSIG", "30")]
    [InlineData("de", "hundertzwanzig", "120")]
    [InlineData("fr", "vingt et un", "21")]
    [InlineData("fr", "vingt-et-une", "21")]
    [InlineData("tr", "KIRK ALTI", "46")]
    [InlineData("zh", "二十五", "25")]
    [InlineData("el", "δύο", "2")]
    [InlineData("en", "21½", "21.5")]
    [InlineData("en", "-21 ¾", "-21.75")]
    [InlineData("en", "twenty point five", "20.5")]
    [InlineData("en", "twenty point zero five", "20.05")]
    [InlineData("en", "3 point 14", "3.14")]
    [InlineData("en", "point five", "0.5")]
    [InlineData("en", "twenty and a half", "20.5")]
    [InlineData("en", "5 hundred", "500")]
    [InlineData("en", "1.5 million", "1500000")]
    [InlineData("en", "two million three hundred thousand and one", "2300001")]
    [InlineData("en", "negative 5", "-5")]
    [InlineData("en", "minus 2.5", "-2.5")]
    [InlineData("en", "20.0", "20")]
    [InlineData("de", "minus zwanzig Komma fünfundzwanzig", "-20.25")]
    [InlineData("de", "zweieinhalb", "2.5")]
    [InlineData("fr", "septante-deux virgule cinq", "72.5")]
    [InlineData("ru", "две целых пять десятых", "2.5")]
    [InlineData("zh", "两百零五", "205")]
    [InlineData("zh", "3万5000", "35000")]
    [InlineData("zh", "负二十点五", "-20.5")]
    [InlineData("th", "แปด", "8")]
    [InlineData("th", "ยี่สิบเอ็ด", "21")]
    [InlineData("sr", "једанаест", "11")]
    [InlineData("sr", "dvadeset jedan", "21")]
    [InlineData("lv", "nulle", "0")]
    [InlineData("pt", "catorze", "14")]
    [InlineData("pt", "mil e duzentos", "1200")]
    [InlineData("it", "centottanta", "180")]
    [InlineData("sv", "etthundra", "100")]
    [InlineData("sv", "hundra", "100")]
    [InlineData("nb", "tjueen", "21")]
    [InlineData("da", "enogtyve", "21")]
    [InlineData("hi", "पच्चीस", "25")]
    [InlineData("sl", "petindvajset", "25")]
    [InlineData("uz", "to'rt yuz", "400")]
    public void The_lexicon_s_culture_decides_and_not_the_machine_s(string culture, string text, string number)
    {
        CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = new(culture == "de" ? "tr-TR" : "de-DE");
        var lexicon = LexiconFile.Parse(LexiconFile.Print(Setter(culture)));

        Assert.Equal([number], lexicon.Readings($"set {text}"));
        Assert.Equal(number, $"{TopDownParser.Parse(lexicon, $"set {text}").Single().Meaning}");
    }

    [Theory]
    [InlineData(null, "five")]
    [InlineData("sw", "five")]
    [InlineData("de", "five")]
    [InlineData("en", "twenty, five")]
    [InlineData("en", "2 700")]
    [InlineData("en", "192.168.100.200")]
    [InlineData("en", "1.000.000")]
    [InlineData("de", "1,000,000")]
    [InlineData("en", "21⅓")]
    [InlineData("en", "twenty 5")]
    [InlineData("en", "twenty zero")]
    [InlineData("en", "ten thirty")]
    [InlineData("it", "se i")]
    [InlineData("zh", "3万5")]
    public void Other_words_are_no_number(string? culture, string text) =>
        Assert.Empty(Setter(culture).Readings($"set {text}"));

    [Fact]
    public void A_number_is_said_so_that_it_reads_back()
    {
        Assert.Equal(["set 2,700"], Setter("de").Utterances("2.700"));
        Assert.Equal(["set 2.700"], Setter("en").Utterances("2.700"));
        Assert.Empty(Setter("de").Utterances("'1.234,5'"));
    }

    [Theory]
    [InlineData("20.0", "20")]
    [InlineData("20", "20.00")]
    [InlineData("20.50", "20.5")]
    [InlineData("-0.5", "-0.50")]
    public void Zeros_at_the_end_of_decimals_make_no_other_number(string numeral, string meaning)
    {
        var ambiguous = Setter(null, "set :: =n c :: other");

        Assert.True(ambiguous.Derives(Given.Pairs($"set {numeral} => {meaning}")[0]));
        Assert.True(ambiguous.Derives(Given.Pairs($"set {numeral} => other({meaning})")[0]));
        Assert.Equal([$"set {meaning}"], Setter().Utterances(meaning));
    }

    [Fact]
    public void A_sign_for_part_of_a_number_still_counts() =>
        Assert.Equal(["21.5", "half(21)"], Setter(null, "½ : =n n :: half").Readings("set 21½").Order());

    [Fact]
    public void The_rules_of_every_language_are_read_and_end_on_any_text() =>
        Assert.All(
            LanguageData
                .Lines("spellout.txt", null)
                .Where(line => line.Text is [_, not '%', ..] && line.Text.Contains("; 7: "))
                .DistinctBy(line => line.Locale),
            line =>
            {
                var numbers = new NumberWords(new(line.Locale.Split('_')[0]), '.', false);
                var seven = line.Text.Split("; 7: ")[1].Split(';')[0];

                Assert.Equal("7", numbers.NumberOf(seven));
                Assert.NotEqual("7", numbers.NumberOf(Given.Repeated($"{seven} ", 12)));
            }
        );

    [Fact]
    public void A_number_takes_a_prefix_in_text_without_spaces() =>
        Assert.Equal(["nth(3)"], Given.Signs("第- <number> 个 :: c :: nth(number)").Readings("第3个"));

    [Fact]
    public void A_learner_finds_the_class_of_numbers_in_number_words()
    {
        var corpus = Given.Pairs(
            "chauffe vingt et un => heat(21)",
            "chauffe trois => heat(3)",
            "baisse 2 700 => lower(2700)",
            "baisse trois => lower(3)"
        );

        var lexicon = ReinforcementLoop.Run(new Course { Corpus = corpus }.In("fr")).Lexicon;

        Assert.Equal("lower(90)", lexicon.Readings("baisse quatre-vingt-dix")[0]);
        Assert.All(corpus, pair => Assert.True(lexicon.Derives(pair)));
    }

    [Fact]
    public void A_numeral_with_two_readings_gets_a_warning_that_names_both()
    {
        Assert.Matches("'2,700'.* 2.700.* 2700", Assert.Single(Writing.Plain.DoubtsAbout("set $2,700.")));
        Assert.Empty(Writing.Plain.DoubtsAbout("1,000,000 1.234,5 20,5 0.125 1234,567"));
        Assert.Empty(Setter("en").Settings.Writing.DoubtsAbout("2,700"));
    }

    [Fact]
    public void An_unknown_culture_is_an_error_with_its_line() =>
        Assert.Equal(2, Assert.Throws<InputException>(() => Given.Signs("a :: c", "culture = german")).Place?.Line);

    [Theory]
    [InlineData(LearningStrategy.Default)]
    [InlineData(LearningStrategy.Commands)]
    [InlineData(LearningStrategy.Grammar)]
    public void A_learner_reads_numbers_by_its_culture(LearningStrategy strategy)
    {
        var corpus = Given.Pairs(
            "heize 2.700 => heat(2700)",
            "heize 20,5 => heat(20.5)",
            "heize 7 => heat(7)",
            "kühle 7 => cool(7)",
            "kühle 3 => cool(3)"
        );

        var lexicon = ReinforcementLoop.Run(new Course { Corpus = corpus, Strategy = strategy }.In("de")).Lexicon;

        Assert.Equal("de", lexicon.Culture);
        Assert.Equal("cool(1500)", lexicon.Readings("kühle 1.500")[0]);
        Assert.Equal("heat(25)", lexicon.Readings("heize fünfundzwanzig")[0]);
    }
}
