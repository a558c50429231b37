namespace MinimalistGrammar.Syntax;

/// <summary>The text files of this folder. Each line starts with a locale, such as <c>de</c> or <c>de_CH</c>.</summary>
internal static class LanguageData
{
    /// <summary>The lines for all locales of a language, or of all languages.</summary>
    public static IEnumerable<(string Locale, string Text)> Lines(string file, string? language)
    {
        using var reader = new StreamReader(typeof(LanguageData).Assembly.GetManifestResourceStream(file)!);
        while (reader.ReadLine() is { } line)
        {
            if (
                line.Split(' ', 2) is [not "#" and var locale, var text]
                && (language is null || locale.Split('_')[0] == language)
            )
            {
                yield return (locale, text);
            }
        }
    }
}
