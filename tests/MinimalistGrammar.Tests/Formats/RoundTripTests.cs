using CsCheck;
using MinimalistGrammar.Formats;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;
using MinimalistGrammar.Tests.Oracles;

namespace MinimalistGrammar.Tests.Formats;

public class RoundTripTests
{
    private static readonly string[] Awkward =
    [
        "on",
        "off",
        "no",
        "null",
        "~",
        "007",
        "1e3",
        "*",
        "#",
        "a: b",
        "::",
        ":",
        "=x",
        "-s",
        "'",
        "\"",
        "it's",
        "[x]",
        "{",
        ",",
        ";",
        "\\",
        "%",
        "@",
        "&a",
        "!",
        "|",
        "Käse",
        "猫",
        "start = c",
        "+1",
        "utterance",
        "/*",
        "```",
        "?",
        "?*a",
        "**b**",
        "*c",
    ];

    private static readonly Gen<string> Texts = Gen.Int[0, Awkward.Length - 1]
        .Select(i => Awkward[i])
        .Array[1, 3]
        .Select(parts => string.Join(' ', parts));

    /// <summary>Those that every format can hold, in part.</summary>
    private static readonly Gen<Lexicon> Lexicons = LexiconsWith(Means.Heads);

    private static Gen<Lexicon> LexiconsWith(Means means) =>
        Gen.Select(Gen.Int[0, 9999], Texts.Array[40])
            .Select(
                (seed, texts) =>
                {
                    var lexicon = RandomLexicon.Of(seed, means);
                    return lexicon.WithSigns(
                        lexicon.Signs.Select(
                            (sign, i) =>
                                new Sign(
                                    sign.IsSilent ? "" : texts[i % texts.Length],
                                    sign.Features,
                                    i % 3 == 0 ? Term.Constant(texts[^(1 + (i % texts.Length))]) : sign.Meaning,
                                    sign.IsDerived,
                                    sign.Weight,
                                    i % 2 == 0 ? texts[(i + 7) % texts.Length] : null
                                )
                        )
                    );
                }
            );

    private static readonly Gen<Pair[]> Corpora = Gen.Select(Texts, Texts, Gen.Bool, Gen.Int[0, 3])
        .Select(
            (utterance, text, grammatical, kind) =>
                new Pair(utterance, kind == 0 ? null : Term.Constant(text), grammatical, kind == 1 ? text : null)
                {
                    Doubt = kind == 2 ? (grammatical ? "??" : "?*") : null,
                }
        )
        .Array[1, 5];

    [Theory]
    [InlineData(LexiconFormat.Yaml)]
    [InlineData(LexiconFormat.Mg)]
    public void A_lexicon_reads_back_whole(LexiconFormat format) =>
        LexiconsWith(Means.Abbreviations)
            .SampleSeeded(300, lexicon =>
            {
                var back = LexiconFile.Parse(LexiconFile.Print(lexicon, format), format);

                Assert.Equal(lexicon.Signs, back.Signs);
                Assert.Equal(LexiconFile.Print(lexicon), LexiconFile.Print(back));
            });

    [Theory]
    [InlineData(LexiconFormat.Prolog)]
    [InlineData(LexiconFormat.PythonMg)]
    public void The_notation_of_another_tool_reads_back_what_it_holds(LexiconFormat format)
    {
        var cases = new CaseCount();
        Lexicons.SampleSeeded(300, lexicon =>
        {
            var text = LexiconFile.Print(lexicon, format);

            if (cases.Keeps(text.Contains("::")))
            {
                Assert.Equal(text, LexiconFile.Print(LexiconFile.Parse(text, format), format));
            }
        });

        cases.AssertKept(0.8);
    }

    [Theory]
    [InlineData(CorpusFormat.Yaml)]
    [InlineData(CorpusFormat.Tsv)]
    [InlineData(CorpusFormat.Csv)]
    [InlineData(CorpusFormat.Json)]
    [InlineData(CorpusFormat.JsonLines)]
    [InlineData(CorpusFormat.Toolbox)]
    [InlineData(CorpusFormat.Cldf)]
    public void A_corpus_reads_back_whole(CorpusFormat format) =>
        Corpora.SampleSeeded(500, pairs =>
            Assert.Equal(pairs, CorpusFile.Parse(CorpusFile.Print(pairs, format), format))
        );

    [Fact]
    public void A_workbook_reads_back_whole()
    {
        using var folder = new Folder();
        Corpora.SampleSeeded(50, pairs =>
        {
            CorpusFile.Write(pairs, folder["a.xlsx"]);
            Assert.Equal(pairs, CorpusFile.Read(folder["a.xlsx"]));
        });
    }

    [Fact]
    public void A_mangled_file_gives_only_our_own_errors()
    {
        Gen.Select(Lexicons, Gen.Enum<LexiconFormat>(), Gen.Int)
            .SampleSeeded(2000, each =>
                ReadMangled(LexiconFile.Print(each.Item1, each.Item2), each.Item3, text =>
                    LexiconFile.Parse(text, each.Item2)
                )
            );
        Gen.Select(
                Corpora,
                Gen.Enum<CorpusFormat>().Where(format => format != CorpusFormat.Xlsx && CorpusFile.IsWritten(format)),
                Gen.Int
            )
            .SampleSeeded(2000, each =>
                ReadMangled(CorpusFile.Print(each.Item1, each.Item2), each.Item3, text =>
                    CorpusFile.Parse(text, each.Item2)
                )
            );
    }

    internal static void ReadMangled(string text, int seed, Func<string, object> read)
    {
        var random = new Random(seed);
        string[] debris = [.. Awkward, "", "", "\n", "\t", "\0", "\ud800", "λ", "(", "- ", "? ", "<<: ", "---\n"];
        for (var cuts = random.Next(1, 4); cuts > 0; cuts--)
        {
            var start = random.Next(text.Length + 1);
            text =
                text[..start]
                + debris[random.Next(debris.Length)]
                + text[Math.Min(text.Length, start + random.Next(8))..];
        }

        var error = Record.Exception(() => read(text));

        Assert.True(error is null or InputException { Place: not null }, $"{error}\n{text}");
    }
}
