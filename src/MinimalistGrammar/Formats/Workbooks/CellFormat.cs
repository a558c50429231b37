using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using ExcelNumberFormat;
using MinimalistGrammar.Formats.Text;

namespace MinimalistGrammar.Formats.Workbooks;

/// <summary>Shows a number as a format code says, on any machine alike.</summary>
/// <param name="doubt">What had to be guessed about the code.</param>
internal sealed partial class CellFormat(string code, string? doubt = null)
{
    private const string Unknown = "Numbers whose format cannot be shown were read as they are stored";
    private const double SecondsInDay = 86_400;

    private readonly NumberFormat _format = new(code);
    private readonly DateLocale _locale = new(code);

    public static CellFormat General { get; } = new("General");

    public bool IsTemporal => _format.IsTimeSpanFormat || _locale.IsDate;

    /// <summary>The format of each style, by the number that cells have for it.</summary>
    public static Lazy<CellFormat>[] AllOf(XElement? styles)
    {
        var own = styles
            .Child("numFmts")
            .Children("numFmt")
            .ToLookup(each => each.Setting("numFmtId"), each => each.Setting("formatCode"));
        var charset = styles.Child("fonts").Child("font").Child("charset").Setting("val");
        return
        [
            .. styles
                .Child("cellXfs")
                .Children("xf")
                .Select(style => new Lazy<CellFormat>(() => Of(style.Setting("numFmtId") ?? "0"))),
        ];

        CellFormat Of(string id) =>
            own[id].FirstOrDefault() is [_, ..] code ? new(code)
            : BuiltInFormats.Find(int.Parse(id, CultureInfo.InvariantCulture), charset) is var (known, doubt)
                ? new(known, doubt)
            : new("General", Unknown);
    }

    public (string Text, string? Doubt) Show(double number, bool isFrom1904)
    {
        if (code.ToUpperInvariant() is "GENERAL" or "@")
        {
            return (Plain(number), doubt);
        }
        try
        {
            var text =
                _format.IsTimeSpanFormat
                    ? _format.Format(
                        TimeSpan.FromTicks((long)Math.Round(Seconds(number) * TimeSpan.TicksPerSecond)),
                        CultureInfo.InvariantCulture
                    )
                : IsTemporal ? _locale.Show(Seconds(number) / SecondsInDay, isFrom1904)
                : _format.IsValid ? _format.Format(number, CultureInfo.InvariantCulture)
                : null;
            return text is null
                ? (Plain(number), Unknown)
                : (
                    text,
                    string.IsNullOrWhiteSpace(text) ? "Numbers that their format hides were read as empty" : doubt
                );
        }
        catch (Exception error) when (error is ArgumentException or OverflowException)
        {
            return (Plain(number), Unknown);
        }
    }

    /// <summary>A time is stored in days, and is often a hair short. Excel rounds it to the second, or to the digits shown.</summary>
    private double Seconds(double days) =>
        Math.Round(days * SecondsInDay, PartsOfSecond().Match(code).Groups[1].Length, MidpointRounding.AwayFromZero);

    /// <summary>Fifteen digits are all that a spreadsheet keeps, and all that the cast to decimal does.</summary>
    private static string Plain(double number) =>
        Math.Abs(number) is >= 1e-9 and < 1e15
            ? ((decimal)number).ToString(CultureInfo.InvariantCulture)
            : number.ToString("G15", CultureInfo.InvariantCulture);

    [GeneratedRegex(@"[sS]\]?\.(0{1,3})")]
    private static partial Regex PartsOfSecond();
}
