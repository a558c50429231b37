using System.Globalization;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using MinimalistGrammar.Formats.Text;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Formats.Corpora.Linguistic;

/// <summary>The <c>.flextext</c> of FieldWorks: phrases of words of morphs, each with items such as its text and gloss.</summary>
internal static class FlexCorpus
{
    private const string Root = "interlinear-text";

    /// <summary>What FieldWorks shows where an analysis is missing.</summary>
    private const string Missing = "***";

    private static readonly char[] Boundaries = ['-', '=', '~'];
    private static readonly string[] FurtherItems = ["segnum", "lit", "note"];

    public static bool Recognizes(Source source) =>
        source.Text.AsSpan().TrimStart() is ['<', ..] && source.Text.Contains($"<{Root}", StringComparison.Ordinal);

    public static List<Pair> Read(Source source)
    {
        var texts = Load(source).Descendants().Where(element => element.Name.LocalName == Root).ToList();
        if (texts is [])
        {
            throw new InputException($"This is no export of FieldWorks' texts: it has no <{Root}>.", source.At(1));
        }
        // Some versions of FieldWorks call a phrase <word>. An empty line of a text is a phrase with only a number.
        var phrases = texts
            .Descendants()
            .Where(element => element.Parent!.Name.LocalName == "phrases")
            .Where(phrase => Words(phrase).Count > 0 || (Item(phrase, "txt") ?? Item(phrase, "gls")) is not null);
        return source.Records(phrases, PlaceOf, phrase => ReadPhrase(phrase, PlaceOf(phrase), source.Options));

        Place PlaceOf(XElement phrase) => source.At(((IXmlLineInfo)phrase).LineNumber);
    }

    private static XDocument Load(Source source)
    {
        // An editor may leave empty lines before the declaration, where XML allows none.
        var start = source.Text.Length - source.Text.AsSpan().TrimStart().Length;
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Ignore,
            LineNumberOffset = source.Text.AsSpan(0, start).Count('\n'),
        };
        try
        {
            using var reader = XmlReader.Create(new StringReader(source.Text[start..]), settings);
            return XDocument.Load(reader, LoadOptions.SetLineInfo);
        }
        catch (XmlException error)
        {
            throw new InputException($"This is not valid XML. {error.Message}", source.At(error.LineNumber));
        }
    }

    private static Pair ReadPhrase(XElement phrase, Place place, ReadOptions options)
    {
        var text = Item(phrase, "txt") ?? Spelled(Words(phrase));
        if (text == "")
        {
            throw new InputException("The phrase has no text.");
        }
        var words = Words(phrase).FindAll(word => Item(word, "punct") is null);
        var isCut = words.Exists(word => Morphs(word).Count > 0);
        var isGlossed = words.Concat(words.SelectMany(Morphs)).Any(part => Item(part, "gls") is not null);
        return new PairFields(text, null, null, (string?)phrase.Attribute("speaker")).ToPair(
            place,
            options,
            [
                .. Pair.Lines(
                    isCut ? Line(words, FormOf) : null,
                    isGlossed ? Line(words, GlossOf) : null,
                    Item(phrase, "gls")
                ),
                .. from type in FurtherItems
                where Item(phrase, type) is not null
                select new Cell(type, string.Join(' ', Items(phrase, type))),
            ]
        );
    }

    /// <summary>The forms of affixes and clitics bear their boundaries, which the gloss takes over.</summary>
    private static string Line(List<XElement> words, Func<XElement, string> part) =>
        string.Join(
            ' ',
            words.Select(word =>
                Morphs(word) is [var first, ..] morphs
                    ? Bare(part(first))
                        + string.Concat(
                            morphs.Zip(morphs.Skip(1), (left, right) => Boundary(left, right) + Bare(part(right)))
                        )
                    : part(word)
            )
        );

    private static char Boundary(XElement left, XElement right) =>
        ((char[])[FormOf(right)[0], FormOf(left)[^1]]).FirstOrDefault(Boundaries.Contains, '-');

    private static string Bare(string part) => part.Trim(Boundaries) is not "" and var bare ? bare : Missing;

    private static string FormOf(XElement part) => Item(part, "txt") ?? Item(part, "cf") ?? Missing;

    /// <summary>A gloss of several words has dots, by the Leipzig rules, unless its form has as many.</summary>
    private static string GlossOf(XElement part) =>
        Item(part, "gls") is not { } gloss ? Missing
        : gloss.Count(' '.Equals) == FormOf(part).Count(' '.Equals) ? gloss
        : gloss.Replace(' ', '.');

    /// <summary>FieldWorks keeps no spaces. Punctuation leans on the word before it, unless it opens something.</summary>
    private static string Spelled(List<XElement> words)
    {
        var (text, isOpen, quotes) = (new StringBuilder(), true, 0);
        foreach (var word in words)
        {
            var mark = Item(word, "punct");
            quotes += mark?.Count('"'.Equals) ?? 0;
            var opens = mark is [var first, ..] && (first == '"' ? quotes % 2 == 1 : Opens(first));
            var leans = mark is not null && !opens && !char.IsLetterOrDigit(mark[0]);
            text.Append(isOpen || leans ? "" : " ")
                .Append(mark ?? Item(word, "txt") ?? throw new InputException("A word of the phrase has no text."));
            isOpen = opens;
        }
        return text.ToString();
    }

    private static bool Opens(char mark) =>
        mark is '¿' or '¡'
        || char.GetUnicodeCategory(mark) is UnicodeCategory.OpenPunctuation or UnicodeCategory.InitialQuotePunctuation;

    private static List<XElement> Words(XElement phrase) =>
        [.. phrase.Children("words").SelectMany(words => words.Children("word"))];

    private static List<XElement> Morphs(XElement word) =>
        [.. word.Children("morphemes").Take(1).SelectMany(morphs => morphs.Children("morph"))];

    /// <summary>Of several writing systems, the first.</summary>
    private static string? Item(XElement owner, string type) => Items(owner, type).FirstOrDefault();

    private static IEnumerable<string> Items(XElement owner, string type) =>
        from item in owner.Children("item")
        where (string?)item.Attribute("type") == type
        let text = (item.HasElements ? string.Concat(item.Elements().Select(Xml.Text)) : item.Text()).Trim()
        where text != ""
        select text;
}
