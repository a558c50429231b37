using System.Text.RegularExpressions;

namespace MinimalistGrammar.Formats.Text;

/// <summary>What a terminal leaves in text that was copied or redirected from it, and no editor shows.</summary>
internal static partial class ControlCharacters
{
    /// <summary>The text without colour codes. Any other control character stays, since it may be meant.</summary>
    /// <param name="warn">Takes a line's number and a message.</param>
    public static string WithoutColours(string text, Action<int, string> warn)
    {
        if (ColourCode().Match(text) is { Success: true } code)
        {
            warn(LineOf(code.Index), "The colour codes of a terminal were left out, here and below.");
            text = ColourCode().Replace(text, "");
        }
        if (Control().Matches(text).FirstOrDefault(match => match.Length == 1) is { } control)
        {
            warn(
                LineOf(control.Index),
                $"The invisible control character U+{(int)control.Value[0]:X4} was read as part of the text."
            );
        }
        return text;

        int LineOf(int index) => text.AsSpan(0, index).Count('\n') + 1;
    }

    [GeneratedRegex(@"\x1B\[[0-9;:]*[mK]")]
    private static partial Regex ColourCode();

    /// <summary>CHAT puts the time of an utterance between two of them.</summary>
    [GeneratedRegex(@"\x15[^\x15\n]*[0-9]\x15|[\x00-\x08\x0E-\x1F\x7F]")]
    private static partial Regex Control();
}
