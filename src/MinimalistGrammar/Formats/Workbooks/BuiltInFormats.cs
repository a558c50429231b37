namespace MinimalistGrammar.Formats.Workbooks;

/// <summary>The number formats that a workbook names by a number alone (ECMA-376, part 1, 18.8.30).</summary>
internal static class BuiltInFormats
{
    private const string Japanese = "128";

    /// <summary>14 and 22 show a date as the viewer's system does. ISO 8601 is the one order that no one misreads.</summary>
    private static readonly Dictionary<int, string> Common = new[]
    {
        From(0, "General|0|0.00|#,##0|#,##0.00"),
        From(9, "0%|0.00%|0.00E+00|# ?/?|# ??/??|yyyy-mm-dd|d-mmm-yy|d-mmm|mmm-yy"),
        From(18, "h:mm AM/PM|h:mm:ss AM/PM|h:mm|h:mm:ss|yyyy-mm-dd h:mm"),
        From(37, "#,##0;(#,##0)|#,##0;(#,##0)|#,##0.00;(#,##0.00)|#,##0.00;(#,##0.00)"),
        From(45, "mm:ss|[h]:mm:ss|mm:ss.0|##0.0E+0|@"),
        From(59, "0|0.00|#,##0|#,##0.00"),
        From(67, "0%|0.00%|# ?/?|# ??/??|d/m/bbbb|[$-41E]d-mmm-bb|[$-41E]d-mmm|[$-41E]mmm-bb"),
        From(75, "h:mm|h:mm:ss|d/m/bbbb h:mm|mm:ss|[h]:mm:ss|mm:ss.0|d/m/bb"),
    }
        .SelectMany(formats => formats)
        .ToDictionary();

    /// <summary>27 to 35, by the character set of the workbook's font: Japanese, Korean, and the two of Chinese.</summary>
    private static readonly Dictionary<string, string> EastAsian = new()
    {
        [Japanese] =
            "[$-411]ge.m.d|[$-411]ggge年m月d日|[$-411]ggge年m月d日|m/d/yy|yyyy年m月d日|h時mm分|h時mm分ss秒|yyyy年m月|m月d日",
        ["129"] = "yyyy年 mm月 dd日|mm-dd|mm-dd|mm-dd-yy|yyyy년 mm월 dd일|h시 mm분|h시 mm분 ss초|yyyy-mm-dd|yyyy-mm-dd",
        ["134"] =
            "yyyy年m月|m月d日|m月d日|m-d-yy|yyyy年m月d日|h时mm分|h时mm分ss秒|上午/下午h时mm分|上午/下午h时mm分ss秒",
        ["136"] =
            "[$-404]e/m/d|[$-404]e年m月d日|[$-404]e年m月d日|m/d/yy|yyyy年m月d日|hh時mm分|hh時mm分ss秒|上午/下午hh時mm分|上午/下午hh時mm分ss秒",
    };

    public static (string Code, string? Doubt)? Find(int id, string? charset)
    {
        if (Common.TryGetValue(id, out var common))
        {
            return (common, null);
        }
        var isKnown = EastAsian.TryGetValue(charset ?? "", out var codes);
        var first = id switch
        {
            36 or 50 or 57 => 27,
            51 or 54 or 58 => 28,
            52 or 53 => id - (charset == "134" ? 25 : 18),
            55 or 56 => id - 21,
            _ => id,
        };
        return (codes ?? EastAsian[Japanese]).Split('|').ElementAtOrDefault(first - 27) is { } code
            ? (code, isKnown ? null : "Dates whose format depends on the language of Excel were read as in Japanese")
            : null;
    }

    private static IEnumerable<(int Id, string Code)> From(int first, string codes) =>
        codes.Split('|').Select((code, i) => (first + i, code));
}
