using MinimalistGrammar.Evaluation;
using MinimalistGrammar.Formats;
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
    [InlineData("o", "o var => exist(it)")]
    [InlineData("gelmektedir", "at gelmektedir => come(horse)")]
    [InlineData("kuzu", "kuzu yok => lack(lamb)", "kuzuler yok => lack(pl(lamb))")]
    public void A_new_morpheme_is_one_sign_in_the_users_categories(string exponent, params string[] lines)
    {
        var pairs = Given.Pairs(lines);

        var result = Learn(pairs, HandWritten);

        var sign = Assert.Single(result.Lexicon.Signs.Except(HandWritten.Signs));
        Assert.Equal(exponent, sign.Exponent);
        Assert.All(sign.Features, feature => Assert.Contains(feature.Name, (string[])["n", "num", "d", "c"]));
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

    [Fact]
    public void An_error_is_explained_without_the_attributes_of_many_punishments()
    {
        var corpus = CorpusFile.Read(Path.Combine(Repository.Root, "scripts", "examples", "animals.tsv"));
        var unheard = Language
            .Sample(Learn(corpus).Lexicon, 3, 9)
            .Select(pair => pair.Utterance)
            .Except(corpus.Select(pair => pair.Utterance));
        var starred = unheard.Take(60).Select(utterance => new Pair(utterance, null, grammatical: false)).ToList();
        var learned = Learn([.. corpus, .. starred]).Lexicon;

        var (cause, _) = Work.Within(100_000, () => ParseFailure.Explain(learned, "the cats sees the dog"));

        Assert.InRange(learned.Attributes.Count, 30, 70);
        Assert.StartsWith("No derivation goes on with 'sees'", cause);
        Assert.DoesNotContain(
            "the end",
            ParseFailure.Explain(learned, starred[^1].Utterance).Split("ends too early").ElementAtOrDefault(1) ?? ""
        );
    }

    [Fact]
    public void An_operator_that_is_sometimes_silent_does_not_take_its_class_with_it()
    {
        var teacher = Given.Signs(
            "movement = {wh: base}",
            "ana :: d :: ann",
            "bo :: d :: bob",
            "evi :: d :: eve",
            "tom :: d :: tom",
            "kim :: d -wh :: who",
            "vid : =d =d v :: see",
            "hel : =d =d v :: help",
            "lum : =d v :: run",
            "dor : =d v :: sleep",
            "ε :: =v s",
            "zik :: =s s :: today :: 0.5",
            "bap :: =s s :: often :: 0.5",
            "ε :: =s c",
            "lok :: =s c :: ask",
            "ε :: =s +wh c :: ask"
        );
        var corpus = Language.Sample(teacher, 1, 6).Take(300).ToList();

        var result = Learn(corpus);

        Assert.Empty(result.Warnings);
        Assert.InRange(result.Lexicon.Signs.Count, 1, 2 * teacher.Signs.Count);
    }

    [Fact]
    public void A_question_word_keeps_to_its_role_in_a_frame_where_it_was_never_heard()
    {
        string[] names = ["ann", "bob", "eve", "tom"];
        var pairs = (
            from one in names
            from other in names
            from line in (string[])
                [
                    .. from verb in (string[])["see", "like", "find"]
                    from each in (string[])
                        [
                            $"{one} {verb} {other} => {verb}(agent({one}))(theme({other}))",
                            $"who {verb} {other} => {verb}(agent(wh))(theme({other}))",
                            $"{one} {verb} who => {verb}(agent({one}))(theme(wh))",
                            $"{one} {verb} what => {verb}(agent({one}))(theme(wh))",
                        ]
                    select each,
                    .. from verb in (string[])["give", "send"]
                    from third in names
                    select $"{one} {verb} {other} {third} => {verb}(agent({one}))(recipient({other}))(theme({third}))",
                ]
            select line
        ).ToArray();

        var learned = Learn(Given.Pairs(pairs)).Lexicon;

        Assert.NotEmpty(learned.Readings("ann give bob what"));
        Assert.NotEmpty(learned.Readings("ann give who bob"));
        Assert.Empty(learned.Readings("ann give what bob"));
    }

    [Fact]
    public void Determiners_are_no_copulas_where_objects_are_often_clauses()
    {
        var teacher = Given.LexiconAt("languages/11/teacher.mg");
        var corpus = Language.Sample(teacher, 1, 20).Take(1000).ToArray();
        new Random(0).Shuffle(corpus);
        var search = new Search(Lexicon.Empty, corpus[150..600], new(20_000_000, default));

        search.Run(new Induce(() => [], default), new DoubtCopula(default));

        Assert.Equal("the grammar again, without a copula", search.Steps[^1].Candidate.Description);
        Assert.Empty(search.Best.Failures);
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
