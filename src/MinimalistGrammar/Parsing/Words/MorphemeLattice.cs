using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Parsing.Words;

/// <summary>All ways to read an utterance as morphemes: the paths of arcs from position 0 to the end.</summary>
/// <param name="Arcs">In the order of the positions at which they start.</param>
internal sealed record MorphemeLattice(List<Word> Words, Buffer<Arc> Arcs, int End)
{
    /// <summary>From arcs in any order.</summary>
    public static MorphemeLattice Of(List<Word> words, Buffer<Arc> arcs, int end)
    {
        for (var i = 1; i < arcs.Count; i++)
        {
            if (arcs[i].From < arcs[i - 1].From)
            {
                return new(words, Sorted(arcs.Span.ToArray()), end);
            }
        }
        return new(words, arcs, end);
    }

    public static MorphemeLattice Of(List<Word> words, IEnumerable<Arc> arcs, int end) => new(words, Sorted(arcs), end);

    /// <summary>The lattice of the first so many words.</summary>
    public MorphemeLattice Prefix(int words)
    {
        var end = words == 0 ? 0 : Words[words - 1].To;
        return new(Words[..words], Sorted(Arcs.Span.ToArray().Where(arc => arc.To <= end)), end);
    }

    /// <summary>The lattice with further morphemes after its end.</summary>
    public MorphemeLattice Extended(IReadOnlyList<string> morphemes)
    {
        var added = morphemes.Select((morpheme, i) => new Arc(End + i, End + i + 1, morpheme));
        return new(Words, Sorted([.. Arcs.Span, .. added]), End + morphemes.Count);
    }

    /// <summary>
    /// The lattice in which a morpheme may swallow the words before it, and the last one those after it too: any that
    /// the lexicon lacks, and a run of so many others.
    /// </summary>
    public MorphemeLattice Skipping(int run)
    {
        var wordFrom = Enumerable.Range(0, Words.Count).ToDictionary(word => Words[word].From);
        var arcs = new List<Arc>();
        foreach (var arc in Arcs.Span)
        {
            if (arc.Morpheme == FreeText.Morpheme)
            {
                // A longer text takes those words in.
                arcs.Add(arc);
                continue;
            }
            var variants = new List<Arc> { arc };
            var word = wordFrom.GetValueOrDefault(arc.From);
            for (var first = word - 1; first >= 0 && KnownWords(first, word) <= run; first--)
            {
                variants.Add(
                    arc with
                    {
                        From = Words[first].From,
                        Skipped = [.. Enumerable.Range(first, word - first)],
                    }
                );
            }
            arcs.AddRange(variants);
            if (wordFrom.TryGetValue(arc.To, out var next) && KnownWords(next, Words.Count) <= run)
            {
                var rest = Enumerable.Range(next, Words.Count - next);
                arcs.AddRange(
                    variants.Select(each => each with { To = End, Skipped = [.. each.Skipped ?? [], .. rest] })
                );
            }
        }
        return this with { Arcs = Sorted(arcs) };
    }

    /// <summary>The fewest morphemes that lead to the end, with numbers as they were written. Some must.</summary>
    public string[] ShortestPath()
    {
        var best = new Dictionary<int, (int Length, Arc Last)> { [0] = default };
        foreach (var arc in Arcs.Span)
        {
            if (
                best.TryGetValue(arc.From, out var before)
                && (!best.TryGetValue(arc.To, out var rival) || before.Length + 1 < rival.Length)
            )
            {
                best[arc.To] = (before.Length + 1, arc);
            }
        }
        var morphemes = new Stack<string>();
        for (var position = End; position > 0; position = best[position].Last.From)
        {
            morphemes.Push(best[position].Last.Numeral ?? best[position].Last.Morpheme);
        }
        return [.. morphemes];
    }

    public int KnownWords(int from, int to) => Enumerable.Range(from, to - from).Count(word => Words[word].IsKnown);

    private static Buffer<Arc> Sorted(IEnumerable<Arc> arcs)
    {
        var sorted = new Buffer<Arc>();
        foreach (var arc in arcs.OrderBy(arc => arc.From))
        {
            sorted.Add(arc);
        }
        return sorted;
    }
}
