using System.IO.Compression;
using MinimalistGrammar.Formats;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Tests.Formats;

public sealed class WorkbookTests : IDisposable
{
    private static readonly string Sample = Repository.Data("workbook.xlsx");

    private readonly Folder _folder = new();
    private readonly List<string> _warnings = [];

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_sheet_with_a_header_is_read_and_the_others_are_named()
    {
        var pairs = Read(Sample);

        Assert.Equal(["lights on ↦ on", "lamp on ↦ on", "*on lights", "lights off"], pairs.Select(pair => $"{pair}"));
        Assert.Equal($"{Sample}, sheet 'Pairs', line 5", $"{pairs[1].Place}");
        Assert.Contains(_warnings, warning => warning.Contains("not 'About', 'Shown'"));
        Assert.Contains(_warnings, warning => warning.EndsWith("read as empty: B7.", StringComparison.Ordinal));
    }

    [Fact]
    public void Numbers_and_dates_are_the_text_that_the_cell_shows() =>
        Assert.All(Read(Sample, "shown"), pair => Assert.Equal(pair.Tag, pair.Utterance));

    [Theory]
    [InlineData("[h]:mm", "1.0486111111111109", "25:10")]
    [InlineData("[mm]:ss", "0.0430439814814814", "61:59")]
    [InlineData("[h]:mm:ss.0", "0.00001736111", "0:00:01.5")]
    [InlineData("h:mm:ss", "0.499999", "12:00:00")]
    [InlineData("[$-de-DE]d. mmmm yyyy", "45352", "1. März 2024")]
    [InlineData("[$-10407]dddd", "45352", "Freitag")]
    [InlineData("[$-40C]d\\ mmmm;@", "45352", "1 mars")]
    [InlineData("[$-FC19]d mmmm", "45352", "1 марта")]
    [InlineData("[$-x-sysdate]mmmm d", "45352", "Friday, 01 March 2024")]
    [InlineData("[$-107041E]d/m/yyyy", "45352", "1/3/2567")]
    [InlineData("[$-ja-JP]ggge年m月d日 aaa", "45352", "令和6年3月1日 金")]
    [InlineData("0.00E+00", "45352", "4.54E+04")]
    [InlineData("0.00 [$€-407]", "2.5", "2.50 €")]
    [InlineData("27", "45352", "R6.3.1")]
    [InlineData("31", "45352", "2024年3月1日")]
    [InlineData("32", "0.5625", "13時30分")]
    [InlineData("56", "45352", "3月1日")]
    [InlineData("58", "45352", "令和6年3月1日")]
    [InlineData("31", "45352", "2024년 03월 01일", 129)]
    [InlineData("55", "0.5625", "下午1时30分", 134)]
    [InlineData("27", "45352", "113/3/1", 136)]
    public void A_format_shows_what_Excel_shows(string format, string value, string text, int charset = 128)
    {
        Assert.Equal(text, Read(Workbook($"<c><v>{value}</v></c>", format, charset: charset)).Single().Utterance);
        Assert.Empty(_warnings);
    }

    [Theory]
    [InlineData("""<c t="s"><v>0</v></c>""", "", "東京 \r!")]
    [InlineData("<c><v>43890</v></c>", """<workbookPr date1904="true"/>""", "2024-03-01")]
    [InlineData("""<c t="d"><v>2024-03-01T12:00:00Z</v></c>""", """<workbookPr date1904="1"/>""", "2024-03-01")]
    public void A_workbook_is_read_in_any_form_that_the_standard_allows(string cell, string settings, string text) =>
        Assert.Equal(text, Read(Workbook(cell, "14", settings)).Single().Utterance);

    [Theory]
    [InlineData("<c><f>1+1</f></c>", "0", "no stored result")]
    [InlineData("<c><f>1+1</f><v/></c>", "0", "no stored result")]
    [InlineData("""<c t="str"><f>A2</f><v></v></c>""", "0", "no stored result")]
    [InlineData("<c><f>1+1</f><v>0</v></c>", "0", "never have been worked out")]
    [InlineData("<c><v>45352</v></c>", "31", "as in Japanese")]
    [InlineData("<c><v>45352</v></c>", "163", "cannot be shown")]
    [InlineData("<c><v>45352</v></c>", "[$-1060401]d mmmm", "cannot be shown")]
    [InlineData("<c><v>1e20</v></c>", "14", "cannot be shown")]
    public void A_cell_whose_text_is_unsure_is_named(string cell, string format, string doubt)
    {
        Read(Workbook(cell, format, charset: 0));

        Assert.Matches($"sheet 'One'.*{doubt}.*: A1", Assert.Single(_warnings));
    }

    [Fact]
    public void The_limit_on_size_holds_for_what_a_workbook_unpacks_to()
    {
        File.Copy(Sample, _folder["large.xlsx"]);
        using (var archive = ZipFile.Open(_folder["large.xlsx"], ZipArchiveMode.Update))
        {
            using var padding = archive.CreateEntry("xl/padding", CompressionLevel.Fastest).Open();
            padding.SetLength(Limits.FileBytes);
        }

        Assert.Contains("unpacks", Assert.Throws<LimitException>(() => Read(_folder["large.xlsx"])).Message);
    }

    [Fact]
    public void A_damaged_workbook_gives_only_our_own_errors()
    {
        var random = new Random(1);
        var errors = Enumerable
            .Range(0, 100)
            .Select(_ =>
            {
                var bytes = File.ReadAllBytes(Sample);
                bytes[random.Next(bytes.Length)] ^= 0x55;
                File.WriteAllBytes(_folder["a.xlsx"], bytes);
                return Record.Exception(() => Read(_folder["a.xlsx"]));
            })
            .OfType<Exception>()
            .ToList();

        Assert.NotEmpty(errors);
        Assert.All(errors, error => Assert.NotNull(Assert.IsAssignableFrom<InputException>(error).Place));
    }

    /// <summary>A workbook of one cell, in Strict Open XML, and with no part where Excel puts it.</summary>
    /// <param name="format">A code, or the number of a built-in one.</param>
    private string Workbook(string cell, string format, string settings = "", int charset = 128)
    {
        const string Strict = "http://purl.oclc.org/ooxml";
        var id = format.All(char.IsAsciiDigit) ? format : "164";
        using var archive = ZipFile.Open(_folder["a.xlsx"], ZipArchiveMode.Create);
        Add("_rels/.rels", "Relationships", Link("officeDocument", "a/book.xml"));
        Add(
            "a/_rels/book.xml.rels",
            "Relationships",
            Link("worksheet", "../1.xml") + Link("sharedStrings", "/my%20texts.xml") + Link("styles", "Looks.xml")
        );
        Add("a/book.xml", "workbook", $"""{settings}<sheets><sheet name="One" r:id="worksheet"/></sheets>""");
        Add("1.xml", "worksheet", $"""<cols><col min="1" max="1"/></cols><sheetData><row>{cell}</row></sheetData>""");
        Add("my texts.xml", "sst", "<si><r><t>東京</t></r><r><t> _x000D_!</t></r><rPh><t>トウキョウ</t></rPh></si>");
        Add(
            "a/looks.xml",
            "styleSheet",
            $"""
            <numFmts><numFmt numFmtId="164" formatCode="{format}"/></numFmts>
            <fonts><font><charset val="{charset}"/></font></fonts><cellXfs><xf numFmtId="{id}"/></cellXfs>
            """
        );
        return _folder["a.xlsx"];

        static string Link(string kind, string target) =>
            $"""<Relationship Id="{kind}" Type="{Strict}/officeDocument/relationships/{kind}" Target="{target}"/>""";

        void Add(string part, string root, string content)
        {
            using var writer = new StreamWriter(archive.CreateEntry(part).Open());
            writer.Write(
                $"""<{root} xmlns="{Strict}/spreadsheetml/main" xmlns:r="{Strict}/officeDocument/relationships">{content}</{root}>"""
            );
        }
    }

    private IReadOnlyList<Pair> Read(string path, string? sheet = null) =>
        CorpusFile.Read(path, new() { Warn = _warnings.Add, Sheet = sheet });
}
