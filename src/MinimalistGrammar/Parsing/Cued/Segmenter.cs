using System.Globalization;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Parsing.Cued;

/// <summary>Cuts a run without spaces into the words that were heard with them.</summary>
internal sealed class Segmenter(HashSet<string> words, Writing writing)
{
    private readonly int _longest = words.Select(word => word.Length).DefaultIfEmpty().Max();

    /// <summary>The cut that leaves the least unknown, in the fewest words. If most stays unknown, it is one new word.</summary>
    public IEnumerable<Token> Cut(Token run, string utterance)
    {
        if (run.Number is not null || words.Contains(run.Word) || !WordBoundaries.IsUnspaced(utterance, run.Start))
        {
            return [run];
        }
        var text = utterance[run.Start..run.End];
        int[] offsets = [.. StringInfo.ParseCombiningCharacters(text), text.Length];
        var best = new (int Unknown, int Words, int From)[offsets.Length];
        for (var to = 1; to < offsets.Length; to++)
        {
            best[to] = (best[to - 1].Unknown + offsets[to] - offsets[to - 1], best[to - 1].Words + 1, to - 1);
            for (var from = to - 1; from >= 0 && offsets[to] - offsets[from] <= _longest; from--)
            {
                var known = (best[from].Unknown, best[from].Words + 1, from);
                best[to] =
                    words.Contains(Word(offsets[from], offsets[to])) && known.CompareTo(best[to]) < 0
                        ? known
                        : best[to];
            }
        }
        var tokens = new Stack<Token>();
        for (int to = offsets.Length - 1, from; to > 0; to = from)
        {
            for (from = best[to].From; IsUnknown(to) && IsUnknown(from); )
            {
                from = best[from].From;
            }
            var word = Word(offsets[from], offsets[to]);
            tokens.Push(new(word, run.Start + offsets[from], run.Start + offsets[to], writing.NumberOf(word)));
        }
        return 2 * best[^1].Unknown > text.Length ? [run] : tokens;

        string Word(int start, int end) => Spelling.Folded(text[start..end]);

        bool IsUnknown(int end) => end > 0 && best[end].Unknown > best[best[end].From].Unknown;
    }
}
