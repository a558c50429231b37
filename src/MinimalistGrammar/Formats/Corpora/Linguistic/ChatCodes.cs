using System.Text.RegularExpressions;

namespace MinimalistGrammar.Formats.Corpora.Linguistic;

/// <summary>Takes the codes out of a CHAT utterance. What remains is what <c>%mor</c> analyses: no filler or false start.</summary>
internal static partial class ChatCodes
{
    public static string Without(string line)
    {
        // A code in brackets applies to the word before it, or to the words in angle brackets.
        var (words, openings, scope) = (new List<string>(), new Stack<int>(), 0);
        foreach (var token in Token().Matches(TimeMark().Replace(line, " ")).Select(match => match.Value))
        {
            switch (token)
            {
                case "<":
                    openings.Push(words.Count);
                    break;
                case ">" when openings.Count > 0:
                    scope = Math.Min(openings.Pop(), words.Count);
                    break;
                case ">" or "[" or "]":
                    throw new InputException($"The bracket '{token}' has no partner.");
                case "[/]" or "[//]" or "[///]" or "[/-]" or "[/?]" or "[e]":
                    words.RemoveRange(scope, words.Count - scope);
                    break;
                case ['[', ':', ' ', .. var replacement, ']']:
                    words.RemoveRange(scope, words.Count - scope);
                    words.AddRange(replacement.Split(' '));
                    break;
                case not ['[', ..]:
                    scope = words.Count;
                    words.Add(token);
                    break;
            }
        }
        return openings.Count > 0
            ? throw new InputException("The bracket '<' has no partner.")
            : MarkedLine.Joined(words.Select(Spoken));
    }

    private static string Spoken(string word) =>
        word switch
        {
            ['+', .., '.' or '?' or '!'] => word[^1..],
            "‡" or "„" => ",",
            _ => NoWord().IsMatch(word) ? "" : WithinWord().Replace(word, ""),
        };

    [GeneratedRegex(@"\[[^\[\]]*\]|\+<|[<>\[\]]|[^\s<>\[\]]+")]
    private static partial Regex Token();

    [GeneratedRegex(@"\x15[^\x15]*\x15|[•·]\d+_\d+[•·]")]
    private static partial Regex TimeMark();

    /// <summary>Fillers and events, links, omitted words, pauses, and what was not understood.</summary>
    [GeneratedRegex(@"^([&+#]|0(\D|$)|\([\d:.]+\)$|(xxx?|yyy?|www)(@|$))")]
    private static partial Regex NoWord();

    /// <summary>A special form's marker, stuttering, the parentheses of <c>(be)cause</c>, and marks of prosody and overlap.</summary>
    [GeneratedRegex(@"[@$][\w:&+$-]+|↫[^↫]*↫|[⌈⌉⌊⌋]\d?|[()^ˈˌ↑↓⇗↗→↘⇘∆∇°▔▁☺∬∮§∞≈≋≡∙≠⁎⁇◉]|(?<=[\p{L}\p{M}]):+")]
    private static partial Regex WithinWord();
}
