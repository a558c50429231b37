using MinimalistGrammar.Formats;
using MinimalistGrammar.Formats.Corpora;
using MinimalistGrammar.Formats.Json;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Tests.Formats;

/// <summary>Each sample is read from a file whose extension does not give its format away. In them ⇥ is a tab, and ¶ ends a line.</summary>
public sealed class LinguisticCorpusTests : IDisposable
{
    private const string Houses = "evlerim yandı|ev-ler-im yan-dı|house-PL-1SG burn-PST|My houses burned.";

    private const string Tree =
        "# sent_id = a1¶# text = Cats don't sleep.¶# text_en = Cats are awake.¶1⇥Cats⇥cat⇥NOUN⇥_⇥_⇥4⇥nsubj:pass⇥_⇥_¶"
        + "2-3⇥don't⇥_⇥_⇥_⇥_⇥_⇥_⇥_⇥_¶2⇥do⇥do⇥AUX⇥_⇥_⇥4⇥aux⇥_⇥_¶3⇥n't⇥not⇥PART⇥_⇥_⇥4⇥advmod⇥_⇥_¶3.1⇥go⇥go⇥VERB⇥_⇥_⇥_⇥_⇥0:root⇥_¶"
        + "4⇥sleep⇥_⇥VERB⇥_⇥_⇥0⇥root⇥_⇥SpaceAfter=No¶5⇥.⇥.⇥PUNCT⇥_⇥_⇥4⇥punct⇥_⇥_¶";

    private const string Flex = """
        <document version="2"><interlinear-text><item type="title" lang="en">Fire</item><paragraphs><paragraph><phrases>
        <phrase speaker="Ada"><item type="segnum" lang="en">1</item><words>
          <word><item type="punct">“</item></word>
          <word><item type="txt" lang="tr">Evlerim</item><item type="txt" lang="tr-fonipa">evleɾim</item><morphemes>
            <morph type="stem"><item type="txt">ev</item><item type="gls">house</item></morph>
            <morph type="suffix"><item type="txt">-ler</item><item type="cf">-lAr</item><item type="gls">-PL</item></morph>
            <morph type="enclitic"><item type="txt">=im</item></morph></morphemes><item type="gls">my houses</item></word>
          <word><item type="txt"><run>yan</run> <run>dı</run></item><item type="gls">burned down</item></word>
          <word><item type="punct">.”</item></word>
        </words><item type="gls" lang="en">My houses burned.</item><item type="gls" lang="de">Meine Häuser brannten.</item></phrase>
        <phrase><item type="segnum">2</item><words/></phrase>
        </phrases></paragraph></paragraphs></interlinear-text></document>
        """;

    private readonly Folder _folder = new();
    private readonly List<string> _warnings = [];
    private readonly List<string> _faults = [];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(@"\t evlerim yandı¶\m ev-ler-im yan-dı¶\g house-PL-1SG burn-PST¶\l My houses burned.¶")]
    [InlineData(@"\tx evlerim yandı¶\mb ev-ler-im yan-dı¶\ge house-PL-1SG burn-PST¶¶\ft My houses¶burned.¶¶")]
    [InlineData(@"\sp Ada¶\tx evlerim   yandı¶\mb ev-ler-im yan-dı¶\gl house-PL-1SG burn-PST¶\ft My houses burned.¶¶")]
    [InlineData(@"\ref 1¶\ft My houses burned.¶\tx evlerim yandı¶\mb ev-ler-im yan-dı¶\ge house-PL-1SG burn-PST¶")]
    [InlineData(
        @"\_sh v3.0  400  Text¶\id Fire¶¶\ref 1¶\tx evlerim¶\mb ev-ler-im¶\ge house-PL-1SG¶\ps n¶¶"
            + @"\tx yandı¶\mb yan-dı¶\ge burn-PST¶\ps v¶¶\ft My houses burned.¶\nt A note¶"
    )]
    [InlineData(
        "ID,Primary_Text,Analyzed_Word,Gloss,Translated_Text¶1,evlerim yandı,ev-ler-im⇥yan-dı,house-PL-1SG⇥burn-PST,My houses burned.¶"
    )]
    [InlineData(
        @"Primary_Text;Analyzed_Word;Gloss;Translated_Text¶evlerim yandı;ev-ler-im\tyan-dı;house-PL-1SG\tburn-PST;My houses burned.¶"
    )]
    [InlineData(
        "text,Morphemes,gloss,translation¶evlerim yandı,ev-ler-im yan-dı,house-PL-1SG burn-PST,My houses burned.¶"
    )]
    public void A_glossed_record_has_its_four_lines(string record)
    {
        Assert.Equal([Houses, Houses], Read(record + record, "a.csv").Select(Lines));
        Assert.Empty(_warnings.Concat(_faults));
    }

    [Fact]
    public void Lines_of_different_lengths_are_kept_as_written() =>
        Assert.Equal(["a b c|a  -b|A|", "d|||D"], Read(@"\t a b c¶\m a  -b¶\g A¶\l¶¶\t d¶\l D").Select(Lines));

    [Theory]
    [InlineData(@"\no 1¶\t a¶\g A¶¶\t b¶\g B¶\l x¶\no 2¶\t c¶\no 3¶\t d")]
    [InlineData(@"\t a¶\g A¶\t b¶\g B¶\l x¶¶\t c¶¶\t d")]
    public void Without_a_reference_the_joining_of_lines_is_a_guess(string text)
    {
        Assert.Equal(["a b||A B|x", "c|||", "d|||"], Read(text).Select(Lines));
        Assert.Contains("rest of the sentence", Assert.Single(_warnings));
    }

    [Fact]
    public void Only_a_segmentation_in_the_fourth_column_of_UniMorph_is_the_morphemes() =>
        Assert.Equal(
            ["ev|ler", null],
            Read("ev⇥evler⇥N;PL⇥ev|ler¶ev⇥evi⇥N;ACC⇥checked").Select(pair => pair.Morphemes)
        );

    [Fact]
    public void An_exported_table_stays_one_whatever_its_utterances_look_like() =>
        Assert.Equal([@"\t a", @"\g b"], Read(@"utterance⇥meaning¶\t a⇥¶\g b⇥").Select(pair => pair.Utterance));

    [Fact]
    public void Any_markers_can_be_named()
    {
        const string Text = @"\u ev¶\rp house";
        Dictionary<Role, ColumnChoice> columns = new() { [Role.Utterance] = new(@"\u"), [Role.Gloss] = new("rp") };

        Assert.Matches("u, rp.*-Columns", Assert.Throws<InputException>(() => Read(Text)).Message);
        Assert.Equal("ev||house|", Lines(CorpusFile.Read(_folder["a.txt"], new() { Columns = columns }).Single()));
    }

    [Fact]
    public void The_morphs_of_FieldWorks_make_lines_with_a_word_for_each_word()
    {
        var pair = Read(Flex, "a.xml").Single();

        Assert.Equal("“Evlerim yandı.”|ev-ler=im yandı|house-PL=*** burned.down|My houses burned.", Lines(pair));
        Assert.Equal(("Ada", 2), (pair.Tag, pair.Place!.Line));
    }

    [Theory]
    [InlineData("go⇥went⇥V;PST;3", "went ↦ 3(PST(V(go)))")]
    [InlineData("go⇥V;PST⇥went", "went ↦ PST(V(go))")]
    [InlineData(
        "lemma⇥form⇥features¶'tis so⇥*\"it was\"⇥V.PTCP;IN+ESS",
        "*\"it was\" ↦ 'IN+ESS'('V.PTCP'('\\'tis so'))"
    )]
    [InlineData("see⇥saw⇥V;NOM(3;SG)⇥saw|∅", "saw ↦ 'NOM(3;SG)'(V(see))")]
    [InlineData("\"go\"⇥\"went\"⇥\"V;PST\"", "went ↦ PST(V(go))")]
    [InlineData("went⇥go⇥past;simple", "went ↦ go")]
    [InlineData("utterance⇥meaning⇥tag¶went⇥go⇥V;PST", "went ↦ go")]
    [InlineData(Tree, "Cats don't sleep. ↦ sleep('nsubj:pass'(cat))(aux(do))(advmod(not))(punct('.'))")]
    [InlineData("1⇥*⇥_⇥_⇥_⇥_⇥_⇥_⇥_⇥_¶2⇥1 000⇥_⇥_⇥_⇥_⇥_⇥_⇥_⇥_", "* 1 000")]
    public void Features_and_trees_are_meanings(string text, string pair)
    {
        var read = Read(text).Single();

        Assert.Equal((pair, true), ($"{read}", read.Grammatical));
    }

    [Fact]
    public void A_sentence_without_its_text_is_spelled_from_its_tokens() =>
        Assert.Equal("Cats don't sleep.|||Cats are awake.", Lines(Read(Tree.Replace("# text =", "# was")).Single()));

    [Theory]
    [InlineData(
        "<I want> [/] I &-um want (th)at [= ball] (.) one@c ! [+ IMIT] \u00151200_1800\u0015",
        "I want that one !"
    )]
    [InlineData("+< he goed [: went] [* m] 0to xxx the: &=laughs¶⇥sch^ool +...", "he went the school .")]
    [InlineData("<<a> [/] a dog> [//] Mommy ‡ <a cat> [>] +/?", "Mommy , a cat ?")]
    public void An_utterance_of_a_transcript_loses_its_codes(string line, string utterance)
    {
        var pair = Read($"@UTF8¶@Begin¶@Participants:⇥CHI Child ,¶⇥MOT Mother¶*CHI:⇥{line}¶@End").Single();

        Assert.Equal((utterance, "CHI", true), (pair.Utterance, pair.Tag, pair.Grammatical));
        Assert.Empty(_warnings);
    }

    [Fact]
    public void The_tiers_of_a_transcript_give_a_gloss_and_a_meaning()
    {
        var pair = Read(
                "*MOT:⇥it's unwrapped icecreams .¶%mor:⇥pro:per|it~cop|be&3S un#part|wrap-PP n|+n|ice+n|cream-PL .¶"
                    + "%gra:⇥1|2|SUBJ 2|0|ROOT 3|4|MOD¶⇥4|2|PRED 5|2|PUNCT¶%eng:⇥Look.¶*CHI:⇥xxx ."
            )
            .Single();

        Assert.Equal("it's unwrapped icecreams .||it=be.3S un-wrap-PP ice+cream-PL .|Look.", Lines(pair));
        Assert.Equal("be(SUBJ(it))(PRED('ice+cream'(MOD(unwrap))))(PUNCT('.'))", $"{pair.Meaning}");
        Assert.Matches("line 6.*left out", Assert.Single(_warnings));
    }

    [Theory]
    [InlineData(@"\t a¶\g A¶¶\g B¶\l b¶¶\t c", "line 4.*no text")]
    [InlineData(@"\ref 1¶\tx a¶\ref 2¶\ft b¶\ref 3¶\tx c", "line 3.*no text")]
    [InlineData("a⇥a⇥N;SG¶b⇥N;SG¶c⇥c⇥N;PL", "line 2.*a form")]
    [InlineData("ID,Primary_Text¶1,a¶2,¶3,c", "line 3.*no text")]
    [InlineData("ID,Primary_Text¶1,a¶2,b,b¶3,c", "line 3.*more cells")]
    [InlineData("ID,Primary_Text¶1,a¶2,\"b¶3,c", "line 3.*quote")]
    [InlineData("*CHI:⇥a¶*CHI:⇥b [/ b¶*CHI:⇥c", "line 2.*bracket")]
    [InlineData("*CHI:⇥a¶*CHI b¶*CHI:⇥c", "line 2.*speaker")]
    [InlineData("*CHI:⇥a¶*CHI:⇥b¶%mor:⇥n|b¶%gra:⇥1|0|ROOT 2|1|OBJ¶*CHI:⇥c", "line 4.*2 relations")]
    public void A_faulty_record_is_an_error_with_its_line_and_the_rest_is_read(string text, string fault)
    {
        Assert.Equal(["a", "c"], Read(text).Select(pair => pair.Utterance));
        Assert.Matches(fault, Assert.Single(_faults));
        Assert.Throws<InputException>(() => CorpusFile.Read(_folder["a.txt"]));
    }

    [Theory]
    [InlineData("4⇥aux", "9⇥aux", "line 6.*word 9")]
    [InlineData("4⇥aux", "2⇥aux", "line 6.*cycle")]
    [InlineData("4⇥aux", "0⇥root", "line 4.*has 2")]
    [InlineData("4⇥aux", "_⇥aux", "line 6.*lacks its head")]
    [InlineData("4⇥aux", "x⇥aux", "line 6.*whole number")]
    [InlineData("4⇥aux", "4 aux", "line 6.*has 9")]
    [InlineData("5⇥.", "1⇥.", "line 10.*empty line")]
    public void A_faulty_tree_costs_only_itself(string right, string wrong, string fault)
    {
        Assert.Single(Read($"{Tree.Replace(right, wrong)}¶{Tree}"));
        Assert.Matches(fault, Assert.Single(_faults));
    }

    [Theory]
    [InlineData("a.csv", "UID,sentence_bad,sentence_good¶agreement,Ada sing,Ada sings")]
    [InlineData("a.tsv", "good_sentence⇥bad_sentence⇥tag¶Ada sings⇥*Ada sing⇥agreement")]
    [InlineData(
        "a.jsonl",
        """{"sentence_good": "Ada sings", "sentence_bad": "Ada sing", "UID": "agreement", "simple": false}"""
    )]
    public void A_minimal_pair_is_two_pairs(string name, string text)
    {
        Assert.Equal(
            ["Ada sings [agreement]", "*Ada sing [agreement]"],
            Read(text, name).Select(pair => $"{pair} [{pair.Tag}]")
        );
        Assert.Empty(_warnings);
    }

    [Fact]
    public void The_lines_survive_every_format_that_is_written()
    {
        var pairs = Given.PairsAt("formats/corpus-3.yaml");

        Assert.All(Enum.GetValues<CorpusFormat>().Where(CorpusFile.IsWritten), format =>
        {
            Assert.Empty(CorpusFile.Write(pairs, _folder[$"{format}"], format));
            Assert.Equal(pairs.Select(Whole), CorpusFile.Read(_folder[$"{format}"], format: format).Select(Whole));
        });
        Assert.Equal(pairs.Select(Whole), pairs.Select(pair => Whole((Pair)Wire.Read(Wire.Write(pair)))));
    }

    [Theory]
    [InlineData("corpus-3.yaml")]
    [InlineData("corpus-3.tbt")]
    [InlineData("corpus-3-cldf.csv")]
    public void A_stored_corpus_with_glosses_opens_whole(string name) =>
        Assert.Equal(
            [$"evlerim yandı ↦ burn(house) [fire] {Houses}", "*evlar [] evlar|-lar|=1+1|"],
            Given.PairsAt($"formats/{name}").Select(Whole)
        );

    [Fact]
    public void Toolbox_keeps_its_other_fields_and_CLDF_gets_a_tab_between_words()
    {
        const string Text =
            @"\_sh v3.0  400  Text¶¶\id Fire¶\ref f1¶\tx evler yandı¶\mb ev    -ler yan  -dı¶\ge house -PL  burn -PST¶\nt Rare¶\ft Houses burned.¶";
        var pairs = Read(Text);

        Assert.Equal(Unescaped(Text), CorpusFile.Print(pairs, CorpusFormat.Toolbox));
        Assert.Contains(
            ",und,evler yandı,ev-ler\tyan-dı,house-PL\tburn-PST,",
            CorpusFile.Print(pairs, CorpusFormat.Cldf).Replace("\"", "")
        );
        Assert.Contains("its format, Toolbox", Assert.Single(CorpusFile.Write(pairs, _folder["a.txt"])));
    }

    [Theory]
    [InlineData(Tree)]
    [InlineData(Flex)]
    [InlineData("go⇥went⇥V;PST;3¶go⇥goes⇥V;PRS")]
    [InlineData("@Begin¶*CHI:⇥<a b> [/] a [: c] .¶%mor:⇥pro|it~v|be&3S .¶%gra:⇥1|2|SUBJ 2|0|ROOT 3|2|PUNCT")]
    public void A_mangled_file_gives_only_our_own_errors(string text)
    {
        var format = Recognition.ByContent(new(Unescaped(text), "a"))!.Value;

        Assert.All(Enumerable.Range(0, 300), seed =>
            RoundTripTests.ReadMangled(Unescaped(text), seed, mangled => CorpusFile.Parse(mangled, format))
        );
    }

    private static string Lines(Pair pair) => $"{pair.Utterance}|{pair.Morphemes}|{pair.Gloss}|{pair.Translation}";

    private static string Whole(Pair pair) => $"{pair} [{pair.Tag}] {Lines(pair)}";

    private static string Unescaped(string text) => text.Replace('⇥', '\t').Replace('¶', '\n');

    private IReadOnlyList<Pair> Read(string text, string name = "a.txt") =>
        CorpusFile.Read(
            _folder.Holding(name, Unescaped(text)),
            new() { Warn = _warnings.Add, Reject = fault => _faults.Add(fault.Message) }
        );
}
