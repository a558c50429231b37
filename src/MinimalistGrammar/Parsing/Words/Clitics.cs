namespace MinimalistGrammar.Parsing.Words;

/// <summary>Takes off a word the lexicon's words that cling to it by an apostrophe: <c>l'</c>, <c>'s</c>, <c>n't</c>.</summary>
internal static class Clitics
{
    private static readonly char[] Apostrophes = ['\'', '’', 'ʼ'];

    public static List<string> Cut(string word, WordReader reader)
    {
        var (before, after) = (new List<string>(), new Stack<string>());
        while (word.AsSpan().ContainsAny(Apostrophes) && !reader.Knows(word))
        {
            var (first, last) = (word.IndexOfAny(Apostrophes), word.LastIndexOfAny(Apostrophes));
            (int At, bool IsProclitic)[] cuts = [(first + 1, true), (last, false), (last - 1, false)];
            var (at, isProclitic) = cuts.Where(cut => cut.At > 0 && cut.At < word.Length && !char.IsDigit(word[cut.At]))
                .Where(cut => !char.IsLowSurrogate(word[cut.At]) && reader.Knows(Side(cut.At, cut.IsProclitic)))
                .OrderBy(cut => !reader.Knows(Side(cut.At, !cut.IsProclitic)))
                .FirstOrDefault();
            if (at == 0)
            {
                break;
            }
            (isProclitic ? before.Add : (Action<string>)after.Push)(Side(at, isProclitic));
            word = Side(at, !isProclitic);
        }
        return [.. before, word, .. after];

        string Side(int at, bool isLeft) => isLeft ? word[..at] : word[at..];
    }
}
