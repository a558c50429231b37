using MinimalistGrammar.Rendering.Trees;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;
using MinimalistGrammar.Syntax.Glosses;
using static MinimalistGrammar.Rendering.Trees.TreeLayout;

namespace MinimalistGrammar.Rendering.Glosses;

/// <summary>A dependency tree: as arcs over the words and their glosses, or where a format has no arcs, as a tree of words.</summary>
/// <param name="labels">The user's names for relations.</param>
internal sealed class DependencyPicture(IReadOnlyDictionary<string, string> labels)
{
    private const double Storey = 22;
    private const double Tip = 7;

    private bool _isLabelled;

    public IEnumerable<string> Warnings => labels.Count > 0 && !_isLabelled ? [Labels.Idle] : [];

    public string Draw(IReadOnlyList<Derivation> derivations, PictureFormat format, TexText tex)
    {
        if (format == PictureFormat.Conllu)
        {
            return string.Concat(derivations.Select(each => ConlluSentence.Write(each, Arcs(each))));
        }
        var derivation = derivations[0];
        var (words, arcs) = (derivation.Interlinear.Words, Arcs(derivation));
        return format switch
        {
            PictureFormat.Svg => $"{Svg(words, arcs)}",
            PictureFormat.Html => HtmlPage.Write(Glyphs.Shortened(derivation.Utterance, 100), Svg(words, arcs)),
            PictureFormat.Tex => Tex(words, arcs, tex),
            PictureFormat.Dot => GraphPicture.Dot(Tree(words, arcs)),
            PictureFormat.Json => GraphPicture.Json(Tree(words, arcs), derivation, DerivationView.Dependency),
            _ => TextPicture.Tree(Tree(words, arcs)),
        };
    }

    private Dependency[] Arcs(Derivation derivation)
    {
        var arcs = new Dependencies(derivation.Interlinear).Arcs;
        _isLabelled |= arcs.Any(arc => labels.ContainsKey(arc.Relation));
        return Array.ConvertAll(arcs, arc =>
            arc with
            {
                Relation = labels.GetValueOrDefault(arc.Relation, arc.Relation),
            }
        );
    }

    private static Box Tree(List<GlossedWord> words, Dependency[] arcs)
    {
        var boxes = words.Select((word, i) => new Box([word.Text, $"({i + 1}, {arcs[i].Relation})"])).ToList();
        var dependents = boxes.Zip(arcs).ToLookup(each => each.Second.Head, each => each.First);
        for (var i = 0; i < boxes.Count; i++)
        {
            boxes[i].Children = [.. dependents[i]];
        }
        return dependents[null].SingleOrDefault() ?? new Box([Notation.Empty]);
    }

    /// <summary>How high each arc runs: above all shorter ones that it overlaps. The root's comes from above them all.</summary>
    private static int[] Storeys(Dependency[] arcs)
    {
        var (storeys, taken) = (new int[arcs.Length], new int[arcs.Length]);
        foreach (
            var word in Enumerable
                .Range(0, arcs.Length)
                .OrderBy(word => Math.Abs(word - arcs[word].Head ?? int.MaxValue))
        )
        {
            var gaps = arcs[word].Head is { } head ? Math.Min(word, head)..Math.Max(word, head) : ..;
            taken.AsSpan(gaps).Fill(storeys[word] = 1 + taken[gaps].Max());
        }
        return storeys;
    }

    private static Markup Svg(List<GlossedWord> words, Dependency[] arcs)
    {
        var (storeys, middles, width) = (Storeys(arcs), new double[words.Count], Margin);
        var highest = storeys.DefaultIfEmpty().Max();
        for (var i = 0; i < words.Count; i++)
        {
            // The label of an arc between neighbours must fit between their middles.
            var label = Glyphs.Width(arcs[i].Relation) * (Math.Abs(i - arcs[i].Head ?? 0) == 1 ? 1.6 : 0.8);
            var own =
                FontSize
                * (1 + new[] { Glyphs.Width(words[i].Text), 0.85 * Glyphs.Width(words[i].Gloss), label }.Max());
            (middles[i], width) = (width + (own / 2), width + own);
        }
        var floor = Margin + NoteHeight + (Storey * highest);
        return SvgPicture.Document(width + Margin, floor + LineHeight + NoteHeight + Margin, words.Select(Word));

        Markup Word(GlossedWord word, int i)
        {
            var (x, y) = (middles[i], floor - (Storey * storeys[i]));
            // The higher an arc, the nearer to its head's middle it starts, so that the arcs of one head do not cross.
            var start = arcs[i].Head is { } head
                ? middles[head] + (Math.Sign(i - head) * (3 + (10.0 / storeys[i])))
                : x;
            return Markup.Of(
                $"""
                <text x="{x}" y="{floor + FontSize}">{word.Text}</text><text x="{x}" y="{floor
                    + FontSize
                    + NoteHeight}" font-size="{NoteSize}">{word.Gloss}</text>
                <polyline points="{start},{(arcs[i].Head is null ? y : floor)} {start},{y} {x},{y} {x},{floor
                    - Tip}" fill="none" stroke="#000" stroke-width=".8"/><path d="M{x} {floor}l-3 {-Tip}h6z"/>
                <text x="{(start + x) / 2}" y="{y - 4}" font-size="{NoteSize}">{arcs[i].Relation}</text>
                """
            );
        }
    }

    private static string Tex(List<GlossedWord> words, Dependency[] arcs, TexText tex)
    {
        var storeys = Storeys(arcs);
        var edges = arcs.Select(
            (arc, i) =>
                (
                    arc.Head is { } head
                        ? $@"\depedge[edge height={3 * storeys[i]}ex]{{{head + 1}}}"
                        : $@"\deproot[edge height={3 * storeys[i]}ex]"
                ) + $"{{{i + 1}}}{{{tex.Escape(arc.Relation)}}}"
        );
        return tex.Document(
            [@"\usepackage{tikz-dependency}"],
            string.Join(
                '\n',
                [
                    @"\begin{dependency}",
                    @"\begin{deptext}[column sep=1em]",
                    Row(word => word.Text),
                    Row(word => word.Gloss),
                    @"\end{deptext}",
                    .. edges,
                    @"\end{dependency}",
                ]
            )
        );

        // The package parts its columns by \&.
        string Row(Func<GlossedWord, string> line) =>
            string.Join(@" \& ", words.Select(word => tex.Escape(line(word)).Replace(@"\&", @"\symbol{38}"))) + @" \\";
    }
}
