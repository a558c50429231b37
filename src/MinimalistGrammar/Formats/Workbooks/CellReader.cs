using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using MinimalistGrammar.Formats.Text;

namespace MinimalistGrammar.Formats.Workbooks;

/// <summary>The text that a cell shows, by its workbook's strings, styles and settings.</summary>
internal sealed partial class CellReader(XElement workbook, IEnumerable<XElement> sharedStrings, XElement? styles)
{
    private const string Valueless =
        "Cells with an error, or with a formula that has no stored result, were read as empty";
    private const string Unworked = "Formulas whose stored result may never have been worked out were read as 0";

    private readonly string[] _strings = [.. sharedStrings.Select(TextOf)];
    private readonly Lazy<CellFormat>[] _formats = CellFormat.AllOf(styles);
    private readonly bool _isFrom1904 = IsTrue(workbook.Child("workbookPr").Setting("date1904"));

    /// <summary>A program that only writes workbooks stores nothing or 0 for a formula, and leaves the rest to Excel.</summary>
    private readonly bool _isCalculated =
        workbook.Child("calcPr") is { } settings && !IsTrue(settings.Setting("fullCalcOnLoad"));

    public (string Text, string? Doubt) Read(XElement cell)
    {
        var (type, value) = (cell.Setting("t"), cell.Child("v")?.Text());
        return (type, value, IsFormula: cell.Child("f") is not null) switch
        {
            ("inlineStr", _, _) when cell.Child("is") is { } inline => (TextOf(inline), null),
            ("str", "", true) when _isCalculated => ("", null),
            ("e", _, _) or (_, null or "", true) => ("", Valueless),
            (_, null or "", _) => ("", null),
            (null or "n" or "str", "0", true) when !_isCalculated => (value, Unworked),
            ("s", _, _) => (
                _strings.ElementAtOrDefault(Integer(value))
                    ?? throw new InvalidDataException("A cell's text is missing."),
                null
            ),
            ("str" or "inlineStr", _, _) => (Unescaped(value), null),
            ("b", _, _) => (IsTrue(value.Trim()) ? "TRUE" : "FALSE", null),
            ("d", _, _) => FormatOf(cell).IsTemporal
                ? FormatOf(cell).Show(SerialOf(value), isFrom1904: false)
                : (value, null),
            _ => double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && double.IsFinite(number)
                ? FormatOf(cell).Show(number, _isFrom1904)
                : (value, null),
        };
    }

    private CellFormat FormatOf(XElement cell) =>
        _formats.ElementAtOrDefault(Integer(cell.Setting("s") ?? "0"))?.Value ?? CellFormat.General;

    /// <summary>Strict Open XML stores dates, times and durations in ISO 8601.</summary>
    private static double SerialOf(string iso) =>
        iso.StartsWith('P')
            ? System.Xml.XmlConvert.ToTimeSpan(iso).TotalDays
            : DateTime
                .Parse(
                    iso.TrimStart('T').TrimEnd('Z'),
                    CultureInfo.InvariantCulture,
                    DateTimeStyles.NoCurrentDateDefault
                )
                .ToOADate();

    /// <summary>Text may come in runs with styles of their own. A phonetic guide beside them is no part of it.</summary>
    private static string TextOf(XElement text) =>
        Unescaped(
            string.Concat(text.Children("r").Prepend(text).SelectMany(run => run.Children("t")).Select(Xml.Text))
        );

    private static string Unescaped(string text) =>
        Escape().Replace(text, match => $"{(char)Convert.ToInt32(match.Groups[1].Value, 16)}");

    private static int Integer(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    private static bool IsTrue(string? text) => text?.ToLowerInvariant() is "1" or "true" or "on";

    [GeneratedRegex("_x([0-9A-Fa-f]{4})_")]
    private static partial Regex Escape();
}
