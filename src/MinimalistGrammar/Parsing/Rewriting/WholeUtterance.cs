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
    public static MorphemeLattice Read(Vocabulary vocabulary, string utterance, CancellationToken cancellation)
    {
        var words = Tokenizer.Read(vocabulary, utterance, cancellation: cancellation);
        return vocabulary.Sounds is null ? words
            : IsCut(vocabulary, words) ? Underlying(vocabulary, words)
            : vocabulary.Sounds.CrossesWords ? Under(null, vocabulary, words, cancellation)
            : words;
    }

    /// <summary>The same, apart for each way in which it could affect the next word.</summary>
    public static IEnumerable<Start> Starts(Vocabulary vocabulary, string prefix, CancellationToken cancellation)
    {
        var words = Tokenizer.Read(vocabulary, prefix, cancellation: cancellation);
        if (vocabulary.Sounds is not { CrossesWords: true } || IsCut(vocabulary, words))
        {
            return [new(Read(vocabulary, prefix, cancellation), [])];
        }
        var graph = vocabulary.Sounds.Start(TextOf(vocabulary, words, cancellation), OpenIn(words), cancellation);
        var starts = graph.Endings.Select(ending => Lattice(words, graph, ending));
        return (words.Words is [] ? starts.Prepend(words) : starts).Select(start => new Start(
            start,
            start.ShortestPath()
        ));
    }

    /// <summary>The morphemes of the words under other rules, or the lexicon's own.</summary>
    public static MorphemeLattice Under(
        SoundCutter.Inverse? rules,
        Vocabulary vocabulary,
        MorphemeLattice words,
        CancellationToken cancellation
    ) =>
        Lattice(
            words,
            vocabulary.Sounds!.Utterance(TextOf(vocabulary, words, cancellation), OpenIn(words), rules, cancellation),
            null
        );

    private static Surface TextOf(Vocabulary vocabulary, MorphemeLattice words, CancellationToken cancellation)
    {
        var first = words.Words.FindIndex(word => word.Text.Any(char.IsLetterOrDigit));
        return new([.. words.Words.Select((word, i) => Folded(vocabulary, word.Text, i == first, cancellation))]);
    }

    private static IEnumerable<(string, string)> OpenIn(MorphemeLattice words) =>
        from arc in words.Arcs.Span.ToArray()
        where arc.Numeral is not null
        select (arc.Morpheme, arc.Numeral);

    /// <summary>Under the strictest folding that finds the word on its own. One that only its neighbours explain has the last.</summary>
    private static (string, Folding) Folded(
        Vocabulary vocabulary,
        string word,
        bool isFirst,
        CancellationToken cancellation
    )
    {
        var foldings = vocabulary.FoldingsFor(word);
        var folding = foldings.FirstOrDefault(
            each =>
                !(isFirst && each is Folding.None or Folding.Typography)
                && vocabulary[each]
                    .Respelled(each.Apply(word), vocabulary.HasNumerals, isLenient: false, cancellation)
                    .End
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

    private static bool IsCut(Vocabulary vocabulary, MorphemeLattice words) =>
        words.Words.Exists(word =>
            word.IsKnown
            && word.Text.Contains('-')
            && (
                vocabulary[Folding.None].FormsOf(word.Text).Any(form => form.IsCutAffix)
                || IsGlossed(vocabulary, word.Text)
            )
        );

    /// <summary>Whether its hyphens stand for joints, as in <c>ev-lAr</c>.</summary>
    private static bool IsGlossed(Vocabulary vocabulary, string word) =>
        word.Split('-') is [_, _, ..] parts
        && parts
            .Skip(1)
            .Select(part => $"-{part}")
            .Concat(parts.SkipLast(1).Select(part => $"{part}-"))
            .Any(affix => vocabulary[Folding.None].FormsOf(affix).Any(form => form.IsCutAffix));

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

/// <summary>Morphemes with which an utterance may have begun, and which all have the same effect on the next word.</summary>
/// <param name="Example">One row of them; none if no rule looks back at them.</param>
internal sealed record Start(MorphemeLattice Morphemes, string[] Example);
