using MinimalistGrammar.Evaluation;
using MinimalistGrammar.Learning;
using MinimalistGrammar.Learning.Grammar;
using MinimalistGrammar.Learning.Grammar.Revisions;
using MinimalistGrammar.Learning.Grammar.Score;
using MinimalistGrammar.Learning.Teaching;
using MinimalistGrammar.Parsing;
using MinimalistGrammar.Production;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Tests.Learning;

/// <summary>The search keeps the revisions that shorten the description, and always ends.</summary>
public class SearchTests
{
    private static readonly Lexicon HandWritten = Given.Signs(
        "ev :: n :: house",
        "at :: n :: horse",
        "kedi :: n :: cat",
        "ε :: n~> num",
        "-ler :: n~> num :: pl",
        "ε :: =num d",
        "var : =d c :: exist",
        "yok : =d c :: lack"
    );

    [Fact]
    public void Noise_is_stored_with_a_warning_and_bends_nothing()
    {
        var (clean, random) = (Given.PairsAt("languages/01/train.tsv"), new Random(1));
        var (teacher, test) = (Given.LexiconAt("languages/01/model.mg"), clean.Skip(800).ToList());
        var noisy = clean
            .Take(800)
            .Select(
                (pair, i) =>
                    (i % 100) switch
                    {
                        < 3 => WithWord(pair, new(random.GetItems<char>("qwxyz", 5)), random),
                        < 5 => new(pair.Utterance, clean[random.Next(clean.Count)].Meaning),
                        _ => pair,
                    }
            )
            .ToList();

        var result = Learn(noisy);
        var grammar = result.Steps.Last(step => step.Operation != "store").Lexicon;

        Assert.Equal(noisy.Where(pair => !teacher.Derives(pair)), LexiconScore.Of(grammar, noisy).Unexplained);
        Assert.All(noisy, pair => Assert.True(result.Lexicon.Derives(pair)));
        Assert.Contains(result.Warnings, warning => warning.Contains("may be mislabelled"));
        Assert.InRange(
            test.Share(pair => grammar.Production(pair, default) is { } said && teacher.Derives(said)),
            0.98,
            1
        );
        Assert.InRange(Language.Sample(grammar, 1).Take(300).Share(teacher.Derives), 0.8, 1);
        Assert.Empty(new LexiconCheck(result.Lexicon).Findings());
    }

    [Fact]
    public void A_sign_that_a_leak_explains_more_cheaply_is_dropped()
    {
        var typo = new Sign("kedu", FeatureList.Parse("n"), MinimalistGrammar.Semantics.Term.Parse("cat"));
        Pair[] corpus =
        [
            .. Enumerable.Repeat(Language.Enumerate(HandWritten).ToList(), 12).SelectMany(pairs => pairs),
            .. Given.Pairs("kedu var => exist(cat)"),
        ];
        var search = new Search(HandWritten.Adding([typo]), corpus, new(1_000_000, default));

        search.Run(new Drop(Lexicon.Empty));

        Assert.Equal(HandWritten.Signs, search.Best.Lexicon.Signs);
        Assert.Equal(LexiconScore.Of(HandWritten, corpus).Bits, search.Best.Bits, 1);
    }

    [Theory]
    [InlineData("-cik", "evcik var => exist(small(house))", "atcikler yok => lack(pl(small(horse)))")]
    [InlineData("-im", "evlerim var => exist(my(pl(house)))", "atim yok => lack(my(horse))")]
    [InlineData(
        "-lar",
        "atlar var => exist(pl(horse))",
        "atlar yok => lack(pl(horse))",
        "evlar var => exist(pl(house))"
    )]
    [InlineData("na-", "naev var => exist(other(house))", "nakediler yok => lack(other(pl(cat)))")]
    [InlineData("kuzu", "kuzu yok => lack(lamb)", "kuzuler yok => lack(pl(lamb))")]
    public void A_new_morpheme_is_one_sign_in_the_users_categories(string exponent, params string[] lines)
    {
        var pairs = Given.Pairs(lines);

        var result = Learn(pairs, HandWritten);

        var sign = Assert.Single(result.Lexicon.Signs.Except(HandWritten.Signs));
        Assert.Equal(exponent, sign.Exponent);
        Assert.All(sign.Features, feature => Assert.Contains(feature.Name, (string[])["n", "num", "d"]));
        Assert.Contains(result.Steps, step => step is { Operation: "match", Saved: > 0 });
    }

    [Theory]
    [InlineData("*kedi var")]
    [InlineData("*evler yok")]
    public void No_sign_of_the_users_goes_without_a_word(string starred)
    {
        var result = Learn([new(starred[1..], null, grammatical: false)], HandWritten);

        Assert.Empty(result.Lexicon.Readings(starred[1..]));
        Assert.NotEmpty(HandWritten.Signs.Except(result.Lexicon.Signs));
        Assert.All(HandWritten.Signs.Except(result.Lexicon.Signs), sign =>
            Assert.Contains(result.Warnings, warning => warning.Contains($"{sign}"))
        );
    }

    [Theory]
    [InlineData("very ", "big", "very(", "big", ")", 39, 2)]
    [InlineData("ann thinks that ", "it", "think(", "it", ")(ann)", 13, 4)]
    public void A_recursion_is_found(
        string words,
        string last,
        string open,
        string inner,
        string close,
        int deepest,
        int signs
    )
    {
        Pair Nested(int n) =>
            Given.Pairs(
                $"{Given.Repeated(words, n)}{last} => {Given.Repeated(open, n)}{inner}{Given.Repeated(close, n)}"
            )[0];

        var result = Learn(Enumerable.Range(1, deepest).Select(Nested));

        Assert.True(result.Lexicon.Reads(Nested(50)), string.Join('\n', result.Lexicon.Signs));
        Assert.True(result.Lexicon.Signs.Count <= signs, string.Join('\n', result.Lexicon.Signs));
        Assert.Empty(result.Warnings);
    }

    [Theory]
    [InlineData("go home => walk(home)", "go up => climb(up)")]
    [InlineData("go home => walk(home)", "go out => walk(out)", "go up => climb(up)", "look up => look(up)")]
    public void A_word_with_two_senses_is_read_first_as_it_was_taught(params string[] lines)
    {
        var learned = Learn(Given.Pairs(lines)).Lexicon;

        Assert.All(Given.Pairs(lines), pair => Assert.True(learned.Reads(pair), $"{pair}"));
    }

    [Theory]
    [InlineData("{1}- {0}", "{1}-")]
    [InlineData("{0} -{1}", "-{1}")]
    [InlineData("{0}-{1}", "-{1}")]
    [InlineData("{1}-{0}", "{1}-")]
    public void A_users_cuts_are_kept(string word, string affix)
    {
        (string Form, string Meaning)[] stems =
        [
            ("lala", "sleep"),
            ("imba", "sing"),
            ("soma", "read"),
            ("cheza", "play"),
        ];
        (string Form, string Meaning)[] persons = [("a", "he"), ("tu", "we"), ("wa", "they")];
        var pairs = Given.Pairs([
            .. from stem in stems
            from person in persons
            select $"{Fill(word, stem.Form, person.Form)} => {stem.Meaning}({person.Meaning})",
        ]);

        var learned = Learn(pairs.Skip(1)).Lexicon;

        Assert.Equal(
            stems.Select(stem => stem.Form).Concat(persons.Select(person => Fill(affix, "", person.Form))).Order(),
            learned.Signs.Where(sign => !sign.IsSilent).Select(sign => sign.Exponent).Distinct().Order()
        );
        Assert.All(pairs, pair => Assert.True(learned.Derives(pair), $"{pair}"));
        Assert.All(pairs, pair =>
            Assert.True(learned.Derives(new(pair.Utterance.Replace(" ", "").Replace("-", ""), pair.Meaning)))
        );

        static string Fill(string pattern, string stem, string person) =>
            pattern.Replace("{0}", stem).Replace("{1}", person);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(3_000)]
    [InlineData(100_000)]
    public void A_spent_budget_leaves_the_best_lexicon_so_far(long steps)
    {
        var (corpus, budget) = (Given.PairsAt("languages/01/train.tsv").Take(200).ToList(), new Budget(steps, default));
        var search = new Search(Lexicon.Empty, corpus, budget);

        search.Run(new Induce(() => [], default), new Relearn(default), new Amend(default));

        Assert.True(budget.HasRunShort);
        Assert.InRange(budget.Left, -steps, steps);
        Assert.Equal(LexiconScore.Of(search.Best.Lexicon, corpus).Bits, search.Best.Bits, 1);
    }

    private static Pair WithWord(Pair pair, string word, Random random)
    {
        var words = pair.Utterance.Split(' ').ToList();
        words.Insert(random.Next(words.Count + 1), word);
        return new(string.Join(' ', words), pair.Meaning);
    }

    private static LearningResult Learn(IEnumerable<Pair> corpus, Lexicon given = null) =>
        ReinforcementLoop.Run(
            new Course
            {
                Corpus = [.. corpus],
                Given = given ?? Lexicon.Empty,
                Strategy = LearningStrategy.Grammar,
            }
        );
}
