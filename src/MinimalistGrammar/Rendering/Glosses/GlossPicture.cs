using System.Text;
using System.Text.RegularExpressions;
using MinimalistGrammar.Formats.Json;
using MinimalistGrammar.Rendering.Trees;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Rendering.Glosses;

/// <summary>Glossed examples: the words, their morphemes and the glosses aligned, with the meaning for a translation.</summary>
internal static partial class GlossPicture
{
    private const int LongestLine = 100;
    private const int Gap = 2;

    public static string Draw(IReadOnlyList<Derivation> derivations, PictureFormat format, TexText tex)
    {
        var examples = derivations.Select(Example.Of).ToList();
        return format switch
        {
            PictureFormat.Html => Page(
                examples,
                derivations is [var only] ? Glyphs.Shortened(only.Utterance, LongestLine) : "Examples"
            ),
            PictureFormat.Svg => $"{Svg(examples)}",
            PictureFormat.Json => Json(derivations[0]),
            PictureFormat.Tex or PictureFormat.Gb4e => Paper(
                tex,
                @"\usepackage{gb4e}\noautomath",
                examples.Select(each => Gb4e(each, tex))
            ),
            PictureFormat.Expex => Paper(
                tex,
                @"\usepackage{expex}\lingset{everygla=, aboveglftskip=0pt}",
                examples.Select(each => Expex(each, tex))
            ),
            _ => string.Join('\n', examples.Select(Text)),
        };
    }

    private static string Text(Example example)
    {
        var (text, width) = (new StringBuilder(), 0);
        var lines = Array.ConvertAll(example.Lines, _ => new StringBuilder());
        foreach (var column in example.Columns.Select(column => Array.ConvertAll(column, Glyphs.Printable)))
        {
            var needed = column.Max(Glyphs.Columns);
            if (width > 0 && width + needed > LongestLine)
            {
                Flush();
                text.Append('\n');
            }
            foreach (var (line, cell) in lines.Zip(column))
            {
                line.Append(cell).Append(' ', needed + Gap - Glyphs.Columns(cell));
            }
            width += needed + Gap;
        }
        Flush();
        return text.Append(example.Meaning is null ? "" : $"{Glyphs.Printable(example.Meaning)}\n").ToString();

        void Flush()
        {
            text.AppendJoin("", lines.Select(line => $"{line}".TrimEnd() + "\n"));
            Array.ForEach(lines, line => line.Clear());
            width = 0;
        }
    }

    private static string Page(List<Example> examples, string title) =>
        HtmlPage.Write(
            title,
            Markup.Of(
                $$"""
                <style>
                .examples > li { margin-bottom: 1rem }
                .word { display: inline-grid; margin: 0 .8em .3em 0; justify-items: start; vertical-align: top }
                .word abbr { font-variant-caps: all-small-caps }
                </style>
                <ol class="examples">
                {{examples.Select(each =>
                    Markup.Of($"<li><div>{each.Columns.Select(Word)}</div><div>{each.Meaning}</div></li>")
                )}}
                </ol>
                """
            )
        );

    private static Markup Word(string[] column)
    {
        var gloss = Markup.Concat(
            Runs(column[^1], label => Markup.Of($"<abbr>{label}</abbr>"), rest => Markup.Of($"{rest}"))
        );
        var forms = Markup.Concat(column[..^1].Select(form => Markup.Of($"<bdi>{form}</bdi>")));
        return Markup.Of($"""<span class="word">{forms}<span>{gloss}</span></span>""");
    }

    private static Markup Svg(List<Example> examples)
    {
        var (parts, y, widest) = (new List<Markup>(), 0.0, 0.0);
        foreach (var example in examples)
        {
            var x = TreeLayout.Margin;
            y += TreeLayout.Margin;
            foreach (var column in example.Columns)
            {
                parts.AddRange(column.Select((cell, line) => Cell(x, line, cell)));
                x += TreeLayout.FontSize * (column.Max(Glyphs.Width) + 0.5);
            }
            parts.Add(Cell(TreeLayout.Margin, example.Lines.Length, example.Meaning ?? ""));
            widest = Math.Max(
                widest,
                Math.Max(x, TreeLayout.Margin + (TreeLayout.FontSize * Glyphs.Width(example.Meaning ?? "")))
            );
            y += TreeLayout.LineHeight * (example.Lines.Length + 1);
        }
        return SvgPicture.Document(widest + TreeLayout.Margin, y + TreeLayout.Margin, parts);

        Markup Cell(double x, int line, string text) =>
            Markup.Of(
                $"""<text x="{x}" y="{y + (TreeLayout.LineHeight * (line + 0.8))}" text-anchor="start">{text}</text>"""
            );
    }

    private static string Json(Derivation derivation) =>
        GraphPicture.Json(
            derivation,
            DerivationView.Gloss,
            "words",
            JsonFields.Array(derivation.Interlinear.Words, word =>
                JsonFields.Object(("word", word.Text), ("morphemes", word.Morphemes), ("gloss", word.Gloss))
            )
        );

    private static string Paper(TexText tex, string package, IEnumerable<string> examples) =>
        tex.Document([package, @"\pagestyle{empty}"], string.Join("\n\n", examples), "{article}");

    private static string Gb4e(Example example, TexText tex) =>
        $$"""
            \begin{exe}
            \ex
            \g{{new string('l', example.Lines.Length)}} {{string.Join(
                '\n',
                TexLines(example, tex).Select(line => $@"{line} \\")
            )}}
            \glt {{tex.Escape(example.Meaning ?? "")}}
            \end{exe}
            """;

    private static string Expex(Example example, TexText tex) =>
        $$"""
            \ex
            \begingl
            {{string.Join('\n', TexLines(example, tex).Zip("abc", (line, level) => $@"\gl{level} {line} //"))}}
            \glft {{tex.Escape(example.Meaning ?? "")}} //
            \endgl
            \xe
            """;

    private static IEnumerable<string> TexLines(Example example, TexText tex)
    {
        return example.Lines.Select(
            (line, i) =>
                string.Join(
                    ' ',
                    line.DefaultIfEmpty("")
                        .Select(word => Guarded(i + 1 < example.Lines.Length ? tex.Escape(word) : Gloss(word)))
                )
        );

        string Gloss(string word) =>
            string.Concat(Runs(word, label => $@"\textsc{{{tex.Escape(label.ToLowerInvariant())}}}", tex.Escape));

        // Both packages part words at spaces, and expex reads these marks as commands. Only two hyphens could make a dash.
        static string Guarded(string word) =>
            word is "" or "+" or "@" or "{[}" or "{]}"
            || word.Contains(' ')
            || word.Contains("//", StringComparison.Ordinal)
                ? $@"\mbox{{{word}}}"
                : LoneHyphen().Replace(word, "-");
    }

    /// <summary>A gloss as its grammatical labels, which print in small capitals, and what lies between them.</summary>
    private static IEnumerable<T> Runs<T>(string gloss, Func<string, T> label, Func<string, T> rest) =>
        Label().Split(gloss).Select((run, i) => i % 2 == 1 ? label(run) : rest(run));

    [GeneratedRegex(@"(?<![\p{L}\p{M}\d])(\d*[A-Z][A-Z\d]*)(?![\p{L}\p{M}\d])")]
    private static partial Regex Label();

    [GeneratedRegex(@"(?<!\{-\})\{-\}(?!\{-\})")]
    private static partial Regex LoneHyphen();

    /// <param name="Lines">The last is the gloss. The words as written have a line only if some word is cut.</param>
    private sealed record Example(string[][] Lines, string? Meaning)
    {
        public IEnumerable<string[]> Columns => Lines[0].Select((_, i) => Array.ConvertAll(Lines, line => line[i]));

        public static Example Of(Derivation derivation)
        {
            var words = derivation.Interlinear.Words;
            string[][] lines =
            [
                [.. words.Select(word => word.Text)],
                [.. words.Select(word => word.Morphemes)],
                [.. words.Select(word => word.Gloss)],
            ];
            return new(
                lines[0].SequenceEqual(lines[1]) ? lines[1..] : lines,
                derivation.Meaning.IsEmpty ? null : $"{derivation.Meaning}"
            );
        }
    }
}
