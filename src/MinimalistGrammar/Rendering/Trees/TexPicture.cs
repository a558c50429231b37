using System.Text;

namespace MinimalistGrammar.Rendering.Trees;

/// <summary>A document that compiles as it is, and whose body can be copied into a paper.</summary>
internal sealed class TexPicture(TexText text)
{
    private const int DeepestIndent = 40;
    private const int Channel = 5;

    private readonly Dictionary<Box, string> _names = [];

    public string Tree(Box root)
    {
        var (nodes, arrows) = (root.Walk().ToList(), Arrow.Route(root));
        // The arrows come first, since only the nodes that they mention get names.
        var movements = arrows.SelectMany(Movement).ToList();
        var channels = arrows.Select(arrow => Math.Max(arrow.From.Channel, arrow.To.Channel)).DefaultIfEmpty().Max();
        var body = new StringBuilder(
            $@"\begin{{forest}} for tree={{{(arrows is [] ? "" : "fit=band, ")}inner sep=1.5pt, l=0pt, l sep=10pt, s sep={Channel * Math.Max(2, channels + 1)}pt}}"
        ).Append('\n');
        foreach (var (i, (box, depth)) in nodes.Select((each, i) => (i, each)))
        {
            body.Append(' ', Math.Min(depth, DeepestIndent))
                .Append('[')
                .Append(Node(box))
                .Append(']', depth + 1 - (i + 1 < nodes.Count ? nodes[i + 1].Depth : 0))
                .Append('\n');
        }
        return text.Document(
            [
                @"\usepackage[linguistics]{forest}",
                .. nodes.Exists(each => each.Box.Kind == BoxKind.Copy)
                    ? [@"\usepackage[normalem]{ulem}"]
                    : Array.Empty<string>(),
            ],
            body.AppendJoin('\n', [.. movements, @"\end{forest}"]).ToString()
        );
    }

    public string Inferences(Box proof)
    {
        var rows = Proof
            .Steps(proof)
            .Select(step =>
                $@"({step.Number}) & $\dfrac{{\text{{{string.Join(@"\qquad ", step.Premises.Select(text.Escape))}}}}}{{\text{{{text.Escape(step.Conclusion)}}}}}$ {text.Escape(step.Rule)} \\[4ex]"
            );
        return text.Document(
            [@"\usepackage{amsmath}"],
            string.Join('\n', [@"\begin{tabular}{rl}", .. rows, @"\end{tabular}"])
        );
    }

    private string Node(Box box)
    {
        var name = box.Kind switch
        {
            BoxKind.Trace => $@"\textit{{{box.Lines[0]}}}",
            BoxKind.Copy => $@"\sout{{\mbox{{{text.Escape(box.Lines[0])}}}}}",
            _ => text.Escape(box.Lines[0]),
        };
        var notes = box.Lines.Skip(1).Select(note => $@"\\\footnotesize {text.Escape(note)}");
        return $"{{{name}{text.Escape(box.Index)}{string.Concat(notes)}}}"
            + (box.Kind == BoxKind.Roofed ? ", roof" : "")
            + (_names.TryGetValue(box, out var id) ? $", name={id}" : "");
    }

    /// <summary>TeX alone knows the sizes, so an arrow runs along an unseen frame around all that it must clear.</summary>
    private IEnumerable<string> Movement(Arrow arrow, int number)
    {
        var (from, to) = (WayDown(arrow.From, 5), WayDown(arrow.To, 2));
        var cleared =
            Fit(arrow.Leaves.Union([arrow.From.Box, arrow.To.Box]))
            + string.Concat(arrow.Inner.Select(inner => $"(lane{inner})"));
        var start = arrow.From.Channel == 0 ? $"({from.Touch}) -- " : $"({from.Touch}) -| ";
        var finish =
            arrow.To.Channel == 0 ? $"-| ({to.Touch})" : $"-- ({to.Upright} |- lane{number}.south) |- ({to.Touch})";
        return
        [
            .. new[] { arrow.From, arrow.To }
                .Where(end => end.Channel > 0)
                .Select(end => $@"\node[fit={Fit(end.Box.Nodes())}, inner sep=0pt] ({NameOf(end.Box)}all) {{}};"),
            $@"\node[fit={cleared}, inner xsep=0pt, inner ysep=7pt] (lane{number}) {{}};",
            $@"\draw[-latex{(arrow.IsCovert ? ", dashed" : "")}] {start}({from.Upright} |- lane{number}.south) {finish};",
        ];
    }

    /// <summary>The point at which an arrow touches an end, and one on the upright line between there and its lane.</summary>
    private (string Touch, string Upright) WayDown(Arrow.End end, int rise)
    {
        var name = NameOf(end.Box);
        var below = $"[xshift={(end.Side < 0 ? "-" : "")}2.5pt]{name}.south";
        return end.Channel == 0
            ? (below, below)
            : ($"[yshift={rise}pt]{name}.base west", $"[xshift=-{Channel * end.Channel}pt]{name}all.west");
    }

    private string Fit(IEnumerable<Box> boxes) => string.Concat(boxes.Select(box => $"({NameOf(box)})"));

    private string NameOf(Box box) => _names.TryGetValue(box, out var name) ? name : _names[box] = $"n{_names.Count}";
}
