using System.Collections.Concurrent;
using System.Globalization;

namespace MinimalistGrammar.Syntax;

/// <summary>How a language writes numbers and capitals. A lexicon names its own: the machine's never matters.</summary>
internal sealed class Culture
{
    private static readonly ConcurrentDictionary<string, Culture> Known = [];

    private readonly Lazy<NumberWords> _numberWords;

    private Culture(CultureInfo info)
    {
        Name = info.Name;
        DecimalMark = info.NumberFormat.NumberDecimalSeparator == "," ? ',' : '.';
        Language = info.TwoLetterISOLanguageName is "nb" ? "no" : info.TwoLetterISOLanguageName;
        Folding = info.TextInfo.ToLower('I') == 'ı' ? Folding.Turkic : Folding.Full;
        var groupsBySpaces = string.IsNullOrWhiteSpace(info.NumberFormat.NumberGroupSeparator);
        _numberWords = new(() => new(new(Language), DecimalMark, groupsBySpaces));
    }

    public string Name { get; }

    public char DecimalMark { get; }

    /// <summary>The code under which CLDR has its words.</summary>
    public string Language { get; }

    public Folding Folding { get; }

    public NumberWords NumberWords => _numberWords.Value;

    public static Culture Named(string name)
    {
        try
        {
            var info = CultureInfo.GetCultureInfo(name.Trim().Replace('_', '-'), predefinedOnly: true);
            return info.Name.Length > 0 ? Known.GetOrAdd(info.Name, _ => new Culture(info)) : throw Unknown(name);
        }
        catch (CultureNotFoundException)
        {
            throw Unknown(name);
        }
    }

    public override string ToString() => Name;

    private static InputException Unknown(string name) =>
        new($"'{name}' is no culture that .NET knows on this system. Give a language's code, such as en, de or fr-CH.");
}
