using System.Globalization;
using System.Text.RegularExpressions;
using ExcelNumberFormat;

namespace MinimalistGrammar.Formats.Workbooks;

/// <summary>
/// What the formatting library leaves out of a date's code: its language, as in <c>[$-407]</c> or <c>[$-de-DE]</c>, and
/// the years of Taiwan and Thailand.
/// </summary>
internal sealed partial class DateLocale(string code)
{
    private const int DaysTo1904 = 1462;
    private const string HalvesOfDay = "上午/下午";

    private readonly Match _tag = Tag().Match(code);
    private bool? _isDate;

    public bool IsDate =>
        _isDate ??=
            Parts().Matches(code).Any(part => part.Groups["year"].Success)
            || FormatAt(DateTime.UnixEpoch).IsDateTimeFormat;

    private CultureInfo Language => field ??= FindLanguage();

    /// <summary>Excel's number for the calendar. Up to 2 it is the Gregorian, and 3, 4 and 7 differ only in their years.</summary>
    private int Calendar =>
        _tag.Groups["calendar"].Success ? Convert.ToInt32(_tag.Groups["calendar"].Value, 16) & 0x1F : 0;

    /// <summary>Null for a calendar with other months.</summary>
    public string? Show(double serial, bool isFrom1904)
    {
        if (Calendar is not (<= 4 or 7) || code.StartsWith("B2", StringComparison.Ordinal) || serial < 0)
        {
            return null;
        }
        var format = FormatAt(DateTime.FromOADate(serial + (isFrom1904 ? DaysTo1904 : 0)));
        var text = format.IsValid ? format.Format(serial, Language, isFrom1904) : null;
        return code.Contains(HalvesOfDay) ? text?.Replace("AM", "上午").Replace("PM", "下午") : text;
    }

    /// <summary>The code in terms that the library knows, with any other year written out.</summary>
    private NumberFormat FormatAt(DateTime date) =>
        new(Parts().Replace(code.Replace(HalvesOfDay, "AM/PM"), part => Rewritten(part.Value, date)));

    private string Rewritten(string part, DateTime date) =>
        (part.ToLowerInvariant(), Calendar) switch
        {
            ("[$-f800]" or "[$-x-sysdate]", _) => "[$-F800]",
            ("[$-f400]" or "[$-x-systime]", _) => "[$-F400]",
            (['[', '$', '-', ..], _) => IsJapanese ? "[$-411]" : "",
            ([> '\x7F', ..], _) => $"\"{part}\"",
            (['a', ..], _) => new('d', part.Length),
            (['b', ..], _) or (['y', ..], 7) =>
                $"\"{new ThaiBuddhistCalendar().GetYear(date) % (part.Length > 2 ? 10_000 : 100):00}\"",
            (['y', ..], 3) when IsJapanese => "e",
            ("e" or "ee", _) or (['y', ..], 4) when Language.Name == "zh-TW" =>
                $"\"{new TaiwanCalendar().GetYear(date)}\"",
            ("e" or "ee", _) when !IsJapanese => "yyyy",
            _ => part,
        };

    private bool IsJapanese => Language.TwoLetterISOLanguageName == "ja";

    private CultureInfo FindLanguage()
    {
        try
        {
            var number = _tag.Groups["number"].Success ? Convert.ToInt32(_tag.Groups["number"].Value, 16) : 0;
            // FC19 is Russian, with its months in the genitive.
            var isGenitive = number >> 8 == 0xFC || code.Contains("-x-gen", StringComparison.Ordinal);
            var culture =
                number > 0
                    ? new CultureInfo(isGenitive ? 0x400 | (number & 0xFF) : number, false)
                    : new CultureInfo(_tag.Groups["name"].Value, false);
            var names = culture.DateTimeFormat;
            names.Calendar = culture.OptionalCalendars.OfType<GregorianCalendar>().FirstOrDefault() ?? names.Calendar;
            names.MonthNames = isGenitive ? names.MonthGenitiveNames : names.MonthNames;
            (names.DateSeparator, names.TimeSeparator) = ("/", ":");
            return culture;
        }
        catch (ArgumentException)
        {
            // Such as F800, for the language of the viewer's system.
            return CultureInfo.InvariantCulture;
        }
    }

    [GeneratedRegex(
        @"\[\$-((([0-9A-F]{0,2}?(?<calendar>[0-9A-F]{1,2}))(?=[0-9A-F]{4}\]))?(?<number>[0-9A-F]{1,4})|(?<name>[a-z]{2,3}(-[a-z]{2,4})*)(-x-\w+)?(,[0-9A-F]*?(?<calendar>[0-9A-F]{1,2}))?)\]",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Tag();

    /// <summary>Literal text, brackets and exponents are matched too, so that no letter in them is taken for a part.</summary>
    [GeneratedRegex(
        @"""[^""]*""|[\\_*].|\[[^\]]*\]|general|(?<=[0#?.])e[-+]|y+|[^\0-\x7F]+|aaaa?|(?<year>e+|bb+)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Parts();
}
