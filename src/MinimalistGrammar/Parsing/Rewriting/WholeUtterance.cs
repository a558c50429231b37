using MinimalistGrammar.Parsing.Words;
using MinimalistGrammar.Sounds.Backwards;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Parsing.Rewriting;

/// <summary>
/// An utterance's morphemes where its words cannot be read one by one. Such a lattice may have several positions between
/// two words, or none, so its words' own positions say nothing.
/// </summary>
internal static class WholeUtterance
{
    /// <summary>Exactly the rows of morphemes that the lexicon writes so, or that the utterance gives already cut.</summary>
    public static MorphemeLattice Read(Vocabulary vocabulary, string utterance)
    {
        var words = Tokenizer.Read(vocabulary, utterance);
        return vocabulary.Sounds is null ? words
            : IsCut(vocabulary, words) ? Underlying(vocabulary, words)
            : vocabulary.Sounds.CrossesWords ? Lattice(words, Analyse(vocabulary, words), null)
            : words;
    }

    /// <summary>The same, apart for each way in which it could affect the next word, and with one of the rows that do.</summary>
    public static IEnumerable<(MorphemeLattice Morphemes, string[] Example)> Starts(
        Vocabulary vocabulary,
        string prefix
    )
    {
        var words = Tokenizer.Read(vocabulary, prefix);
        if (vocabulary.Sounds is not { CrossesWords: true } || IsCut(vocabulary, words))
        {
            return [(Read(vocabulary, prefix), [])];
        }
        var graph = Analyse(vocabulary, words);
        var starts = graph.Endings.Select(ending => Lattice(words, graph, ending));
        return (words.Words is [] ? starts.Prepend(words) : starts).Select(start => (start, Example(start)));
    }

    private static CutGraph Analyse(Vocabulary vocabulary, MorphemeLattice words)
    {
        var first = words.Words.FindIndex(word => word.Text.Any(char.IsLetterOrDigit));
        var text = words.Words.Select((word, i) => Folded(vocabulary, word.Text, i == first)).ToList();
        var open = words.Arcs.Span.ToArray().Where(arc => arc.Numeral is not null);
        return vocabulary.Sounds!.Utterance(new(text), open.Select(arc => (arc.Morpheme, arc.Numeral!)));
    }

    /// <summary>Under the strictest folding that finds the word on its own. One that only its neighbours explain has the last.</summary>
    private static (string, Folding) Folded(Vocabulary vocabulary, string word, bool isFirst)
    {
        var foldings = vocabulary.FoldingsFor(word);
        var folding = foldings.FirstOrDefault(
            each =>
                !(isFirst && each is Folding.None or Folding.Typography)
                && vocabulary[each].Respelled(each.Apply(word), vocabulary.HasNumerals, isLenient: false).End
                    is not null,
            vocabulary.Writing.Culture?.Folding ?? Folding.Full
        );
        return (folding.Apply(word), folding);
    }

    private static MorphemeLattice Lattice(MorphemeLattice words, CutGraph graph, int? ending)
    {
        var cuts = SoundCutter.CutsOf(graph.Paths(ending));
        return MorphemeLattice.Of(words.Words, cuts.Arcs, cuts.End ?? words.End);
    }

    private static string[] Example(MorphemeLattice lattice)
    {
        var (arcs, morphemes) = (lattice.Arcs.Span.ToArray().ToLookup(arc => arc.To), new Stack<string>());
        for (var position = lattice.End; position > 0; )
        {
            var arc = arcs[position].First();
            morphemes.Push(arc.Numeral ?? arc.Morpheme);
            position = arc.From;
        }
        return [.. morphemes];
    }

    private static bool IsCut(Vocabulary vocabulary, MorphemeLattice words) =>
        words.Words.Exists(word => vocabulary[Folding.None].FormsOf(word.Text).Any(form => form.IsCutAffix));

    /// <summary>Beside a cut affix, the morphemes stand as the lexicon has them: <c>kitaP -I</c>.</summary>
    private static MorphemeLattice Underlying(Vocabulary vocabulary, MorphemeLattice words)
    {
        var arcs = words.Arcs.Span.ToArray();
        var whole =
            from word in words.Words
            where vocabulary[Folding.None].FormsOf(word.Text).Any(form => form.Morpheme == word.Text)
            select new Arc(word.From, word.To, word.Text);
        return MorphemeLattice.Of(words.Words, arcs.Union(whole), words.End);
    }
}
