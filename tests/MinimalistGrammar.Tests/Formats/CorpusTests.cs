using MinimalistGrammar.Formats;
using MinimalistGrammar.Formats.Corpora;
using MinimalistGrammar.Syntax;
using static MinimalistGrammar.Formats.CorpusFormat;

namespace MinimalistGrammar.Tests.Formats;

public sealed class CorpusTests : IDisposable
{
    private static readonly Pair[] Ada = Given.Pairs("Ada sings => sing(ada)");

    private readonly Folder _folder = new();
    private readonly List<string> _warnings = [];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("*Ada sing", "*", "Ada sing")]
    [InlineData("∗ Ada sing", "*", "Ada sing")]
    [InlineData("?Ada sing", "?", "Ada sing")]
    [InlineData("?? Ada sing", "??", "Ada sing")]
    [InlineData("?*Ada sing", "?*", "Ada sing")]
    [InlineData("*?Ada sing", "*?", "Ada sing")]
    [InlineData("*Ada saw *(the) cat", "*", "Ada saw *(the) cat")]
    [InlineData("*2*3", "*", "2*3")]
    [InlineData("***lights on**", "*", "**lights on**")]
    [InlineData("**lights on**", "", "**lights on**")]
    [InlineData("**lights** on", "", "**lights** on")]
    [InlineData("*lights* on", "", "*lights* on")]
    [InlineData("??", "", "??")]
    public void A_mark_before_an_utterance_is_its_judgement(string written, string mark, string utterance) =>
        Assert.All(
            [
                Read($"utterance\n{written}", Csv),
                Read($"- utterance: '{written}'", Yaml),
                Read($"[\"{written}\"]", Json),
            ],
            pairs => Assert.Equal((mark, utterance), (pairs.Single().Mark, pairs.Single().Utterance))
        );

    [Theory]
    [InlineData("judgment", "*", "*")]
    [InlineData("Judgement", "?*", "?*")]
    [InlineData("judgement", "", "")]
    [InlineData("grammaticality", "ungrammatical", "*")]
    [InlineData("grammaticality", "marginal", "?")]
    [InlineData("acceptable", "0", "*")]
    [InlineData("acceptable", "Yes", "")]
    [InlineData("grammatical", "FALSCH", "*")]
    [InlineData("grammatical", "??", "??")]
    public void A_column_of_judgements_is_read(string column, string value, string mark) =>
        Assert.Equal(mark, Read($"utterance,{column}\nAda sing,{value}", Csv).Single().Mark);

    [Theory]
    [InlineData("utterance,meaning,reading,learning,notes\nAda sings,sing(ada),a,b,c")]
    [InlineData("text,intent\nAda sings,sing(ada)")]
    [InlineData("id,Logical Form,Sentence\n1,sing(ada),Ada sings")]
    [InlineData("utterance,intent\nAda sings,sing(ada)")]
    [InlineData("text,utterance,intent,meaning\na,Ada sings,b,sing(ada)")]
    [InlineData("My corpus\n\nsentence,logical_form\nAda sings,sing(ada)\nsentence,logical_form")]
    public void Columns_are_found_by_their_usual_names(string csv)
    {
        Assert.Equal(Ada, Read(csv, Csv));
        Assert.Equal(Ada, Read(csv.Replace(',', '\t'), Tsv));
        Assert.Empty(_warnings);
    }

    [Theory]
    [InlineData("input\toutput\na\tb", "line 1.*-Columns")]
    [InlineData("Satz\tmeaning\na\tb", "line 1.*-Columns")]
    [InlineData("sentance\tlf\na\tb", "line 1.*'sentence'")]
    [InlineData("utterance\tmeanign\tintent\na\tb\tc", "line 1.*'meaning'")]
    [InlineData("utterance\tjudgemnt\na\t*", "line 1.*'judgment'")]
    [InlineData("utterance\tmeaning\tmeening\na\tb\tb\nc\t\td", "line 3.*'meaning'")]
    [InlineData("text\tText\na\tb", "line 1.*Two columns")]
    [InlineData("utterance\tjudgment\na\t1\nb\t5", "line 3.*'5'.*Grammatical = ''")]
    public void A_table_that_could_be_misread_is_refused(string tsv, string pattern) =>
        Assert.Matches(pattern, Assert.Throws<InputException>(() => Read(tsv, Tsv)).Message);

    [Theory]
    [InlineData("utterance\tmeaning\na\tb\n\tc", "line 3.*utterance is empty")]
    [InlineData("Satz\tBedeutung\nAda sings\tsing(ada)", "line 1.*-Columns")]
    [InlineData("text\tsentence\na\tb", "line 1.*'sentence' was read")]
    [InlineData("My sentences\nAda sings\tsing(ada)", "line 1.*title")]
    [InlineData("text\tIsGrammatical\na\t0", "line 1.*Grammatical = 'IsGrammatical'")]
    [InlineData("text\tunacceptable\na\t1", "line 1.*'unacceptable' was not read")]
    [InlineData("Ada sings;sing(ada)", "line 1.*read as an utterance")]
    [InlineData("song\tsing(ada)\tAda sings", "line 1.*first column")]
    [InlineData("text\tintent\tcount\na\tb\t2\nTotal\t\t2", "line 3.*totals")]
    [InlineData("ab01\t1\t\tThe cat sleeps.\nab02\t1\t\tGo.", "line 1.*Utterance = 4")]
    [InlineData("17\tevler\n18\tevim", "line 1.*Utterance = 2")]
    [InlineData("turn_on\tlights\nturn_off\tdark", "line 1.*Utterance = 2")]
    [InlineData("Cat the sleeps.\t0\nThe cat sleeps.\t1", "line 1.*Grammatical = 2")]
    [InlineData("ab01 The cat sleeps.\nab02 Go.", "line 1.*identifier")]
    [InlineData("ab01,0,*,Cat the sleeps.", "line 1.*identifier")]
    [InlineData("go,went,V;PST", "line 1.*several cells")]
    [InlineData("ab01\tsleep(cat)\tsleeps", "line 1.*Utterance = 3")]
    [InlineData("ex-a\t猫が寝る", "line 1.*Utterance = 2")]
    [InlineData("text\tdiacritic\na\t\nb\t*\nc\t*", "line 3.*Grammatical = 'diacritic'")]
    [InlineData("text\tstatus\na\tok\nb\tungrammatical", "line 3.*'status'")]
    [InlineData("text\tlabel\na\t1\nb\t0", "line 3.*'label'")]
    [InlineData("text\ttag\na\t?*", "line 2.*'tag'")]
    [InlineData("text\t\na\t??", "line 2.*Grammatical = 2")]
    [InlineData("a b\n% agreement", "line 2.*comment")]
    [InlineData("[agreement]\na b", "line 1.*heading")]
    [InlineData("a b # agreement", "line 1.*comment")]
    [InlineData("(1) a b\n(2) c d", "line 1.*number")]
    [InlineData("text\tintent\n\"Go\nnow\"\tgo", "line 2.*several rows")]
    [InlineData("text\tintent\nturn on the [hall](room) light\ton\nthe [attic](room)\ton", "line 2.*markup")]
    [InlineData("text\nthe [hall]{\"entity\": \"room\"}", "line 2.*markup")]
    [InlineData("text\nthe [room : hall]", "line 2.*markup")]
    [InlineData("text\nthe <room>hall</room>", "line 2.*markup")]
    [InlineData("text\nturn (on|off) {room}", "line 2.*markup")]
    public void What_was_guessed_is_a_warning(string tsv, string pattern)
    {
        Read(tsv, Tsv);

        Assert.Matches(pattern, Assert.Single(_warnings));
    }

    [Theory]
    [InlineData("yes\tyes\nno\tno\n21\t21\nset 5\tset(5)\tnumbers")]
    [InlineData("text\tnotes\tidx\tgloss\na\tsee b\t0\t?\nb\t?\t1\t*")]
    [InlineData("text\tacceptable\tdiacritic\na\t0\t*")]
    [InlineData("say <text> (now)\n5 cats sleep\ncall room #5")]
    public void What_is_plain_gets_no_warning(string tsv)
    {
        Read(tsv, Tsv);

        Assert.Empty(_warnings);
    }

    [Theory]
    [InlineData("# agreement\na b\n// tense\nc", "a b|c", 1)]
    [InlineData("text\na b\n## agreement\nc", "a b|c", 1)]
    [InlineData("\"Go, she said.\nHe went.\nGo on.\"\nc", "\"Go, she said.|He went.|Go on.\"|c", 0)]
    [InlineData("text\n\"a\n\nb\"\n\"c\nd", "\"a|b\"|\"c|d", 0)]
    public void Each_line_of_a_list_is_a_sentence_or_a_comment(string list, string utterances, int warnings) =>
        Assert.Equal(
            (utterances, warnings),
            (string.Join('|', Read(list, Tsv).Select(pair => pair.Utterance)), _warnings.Count)
        );

    [Theory]
    [InlineData("faq/hours", "'faq/hours'")]
    [InlineData("Book Table", "'Book Table'")]
    [InlineData("Order Item(s)", "'Order Item(s)'")]
    [InlineData("all x.on(x)", "∀x.on(x)")]
    [InlineData("Q&A", "'Q&A'")]
    [InlineData("flight+airfare", "'flight+airfare'")]
    [InlineData("what's up? (informal)", @"'what\'s up? (informal)'")]
    [InlineData("'Book Table'", "'Book Table'")]
    [InlineData("on(hall)", "on(hall)")]
    public void An_intent_is_a_constant_unless_it_is_written_as_a_term(string intent, string term) =>
        Assert.Equal(term, $"{Read($"text,intent\na,{intent}", Csv).Single().Meaning}");

    [Theory]
    [InlineData("csv")]
    [InlineData("tsv")]
    [InlineData("json")]
    [InlineData("xlsx")]
    public void Awkward_names_and_cells_survive_an_export(string extension)
    {
        string[] names = ["=note", "+1", "-x", "@home", "'=a", "a,\"b\"", "judgement"];
        Pair[] pairs =
        [
            new("a\rb\r\nc\nd", null) { Further = [.. names.Select(name => new Cell(name, "x\r\ny"))] },
            new("e", null),
        ];

        CorpusFile.Write(pairs, _folder[$"a.{extension}"]);

        var back = CorpusFile.Read(_folder[$"a.{extension}"]);
        Assert.Equal(pairs, back);
        Assert.Equal(pairs[0].Further, back[0].Further);
    }

    [Fact]
    public void A_row_in_the_layout_of_CoLA_gets_the_numbers_of_its_columns()
    {
        Read("ab01\t0\t*\tCat the sleeps.", Tsv);

        Assert.Matches("Utterance = 4.*Grammatical = 'tag'", string.Concat(_warnings));
    }

    [Fact]
    public void A_cell_that_TSV_would_split_is_refused() =>
        Assert.Throws<InputException>(() => CorpusFile.Print([new Pair("a\tb\nc", null)], Tsv));

    [Fact]
    public void A_first_pair_whose_words_could_name_columns_stays_a_pair() =>
        Assert.Equal(
            Given.Pairs("text => send(text)", "reading => read"),
            Read("text\tsend(text)\nreading\tread", Tsv)
        );

    [Theory]
    [InlineData("Titel\nBedeutung;Satz;meaning\nsing(ada);Ada sings;other", Csv)]
    [InlineData("Bedeutung\tSatz\nsing(ada)\tAda sings", Tsv)]
    [InlineData("""{"Satz": "Ada sings", "Bedeutung": "sing(ada)", "Wörter": ["Ada"]}""", JsonLines)]
    public void Any_columns_can_be_named(string text, CorpusFormat format) =>
        Assert.Equal(Ada, Read(text, format, (Role.Utterance, new("satz")), (Role.Meaning, new("Bedeutung"))));

    [Fact]
    public void Columns_without_a_header_can_be_numbered() =>
        Assert.Equal(
            "*Ada sing",
            $"{Read("gj04,0,Ada sing", Csv, (Role.Utterance, new("", 3)), (Role.Grammatical, new("", 2))).Single()}"
        );

    [Theory]
    [InlineData("""[{"utterance": "Ada sings", "meaning": "sing(ada)", "tag": null},] // one""")]
    [InlineData("""{"text": "Ada sings", "intent": "sing(ada)", "tokens": ["Ada", "sings"]}""")]
    [InlineData("""{"version": 2, "data": [{"Utterance": "Ada sings", "Meaning": {"Text": "sing(ada)"}}]}""")]
    [InlineData("""{"authors": [], "pairs": [["Ada sings", "sing(ada)"]]}""")]
    [InlineData("[\"text\", \"intent\"]\n\n[\"Ada sings\", \"sing(ada)\"]\n")]
    [InlineData(
        """{"nlu": {"tags": ["a"], "none": [], "data": {"examples": [{"text": "Ada sings", "intent": "sing(ada)"}]}}}"""
    )]
    [InlineData("""{"a": {"b": [["Ada sings", "sing(ada)"]]}, "tags": []}""")]
    public void JSON_is_read_in_its_usual_shapes(string json) =>
        Assert.All([Json, JsonLines], format => Assert.Equal(Ada, Read(json, format)));

    [Theory]
    [InlineData("{\"text\": \"a\"}\n\n{\"text\": b}", "line 3.*not valid JSON")]
    [InlineData("[\n{\"text\": \"a\"},\n{\"text\": \"b\", \"intent\": \"f(\"}]", "line 3")]
    [InlineData("[{\"text\": \"a\", \"meaning\": \"a\"},\n{\"text\": \"b\", \"meening\": \"b\"}]", "line 2.*'meaning'")]
    [InlineData("[\n{\"text\": \"a\", \"text\": \"b\"}]", "line 2.*twice")]
    [InlineData("[\n{\"text\": [\"a\"]}]", "line 2.*must be text")]
    [InlineData("[\n{\"text\": \"\\ud800\"}]", "line 2.*Unicode")]
    [InlineData("[{\"text\": \"a\"}]\n12", "line 1.*must be text|line 2")]
    [InlineData("{\"train\": [], \"test\": []}", "train, test.*-Sheet")]
    [InlineData("""{"a": {"train": [{"text": "a"}], "test": [{"text": "b"}]}}""", "a.train, a.test.*-Sheet")]
    [InlineData(" ", "empty")]
    public void A_fault_in_JSON_has_its_line_and_cause(string json, string pattern) =>
        Assert.Matches(pattern, Assert.Throws<InputException>(() => Read(json, Json)).Message);

    [Theory]
    [InlineData("csv")]
    [InlineData("tsv")]
    [InlineData("json")]
    [InlineData("jsonl")]
    [InlineData("xlsx")]
    public void Further_columns_survive_an_export(string extension)
    {
        var pairs = Read("count,utterance,notes,notes,\n-3,a,=1+1,007,\n,b,,_x0041_,unnamed", Csv);

        Assert.Empty(CorpusFile.Write(pairs, _folder[$"a.{extension}"]));

        var back = CorpusFile.Read(_folder[$"a.{extension}"]);
        Assert.Equal(
            ["-3|=1+1|007|", "||_x0041_|unnamed"],
            back.Select(pair =>
                string.Join('|', ((string[])["Count", "notes", "notes column 4", "column 5"]).Select(pair.Column))
            )
        );
    }

    [Fact]
    public void JSON_values_in_further_columns_keep_their_types()
    {
        const string Line = """{"utterance":"ä","count":2.50,"id":"7","slots":[{"room":null}],"seen":true}""" + "\n";

        Assert.Equal(Line, CorpusFile.Print(Read(Line, JsonLines), JsonLines));
    }

    [Theory]
    [InlineData("a.yaml", "# Mine\n- utterance: a", "comments")]
    [InlineData("a.csv", "Mine\nutterance,meaning\na,b", "above its header")]
    [InlineData("a.json", """{"licence": "CC0", "pairs": ["a"]}""", "other keys")]
    public void An_export_says_what_the_old_file_had_beside_its_pairs(string name, string text, string loss)
    {
        var path = _folder.Holding(name, text);

        Assert.Contains(loss, Assert.Single(CorpusFile.Write(CorpusFile.Read(path), path)));
        Assert.Empty(CorpusFile.Write(CorpusFile.Read(path), path));
    }

    [Fact]
    public void An_export_to_YAML_names_the_columns_that_it_loses() =>
        Assert.Contains("notes", Assert.Single(CorpusFile.Write(Read("text,notes\na,b", Csv), _folder["a.yaml"])));

    [Fact]
    public void Marks_that_the_first_release_stored_as_text_stay_text() =>
        Assert.Equal(
            from utterance in (string[])["text", "*a", "**a**", "?a"]
            from grammatical in (bool[])[true, false]
            select new Pair(utterance, null, grammatical),
            Given.PairsAt("formats/corpus-1-marks.tsv")
        );

    [Theory]
    [InlineData("csv")]
    [InlineData("json")]
    [InlineData("jsonl")]
    [InlineData("xlsx")]
    public void A_stored_corpus_with_doubts_and_further_columns_opens_whole(string extension) =>
        Assert.Equal(
            ["=1, said Ada ↦ say(1)(ada) [quote] 2", "?*Ada sing [] "],
            Given.PairsAt($"formats/corpus-2.{extension}").Select(pair => $"{pair} [{pair.Tag}] {pair.Column("count")}")
        );

    private IReadOnlyList<Pair> Read(string text, CorpusFormat format, params (Role, ColumnChoice)[] columns) =>
        CorpusFile.Parse(text, format, new() { Warn = _warnings.Add, Columns = columns.ToDictionary() });
}
