using static MinimalistGrammar.Rendering.Trees.TreeLayout;

namespace MinimalistGrammar.Rendering.Trees;

/// <summary>Draws with no other program's help.</summary>
internal sealed class SvgPicture(TreeLayout layout, HashSet<Box> marked)
{
    private const double Lane = 9;
    private const double Tip = 7;
    private const string Ink = "#000";
    private const string MarkingInk = "#0058a3";

    public static Markup Tree(Box root)
    {
        var arrows = Arrow.Route(root);
        var layout = new TreeLayout(root, arrows);
        var picture = new SvgPicture(
            layout,
            [.. root.Nodes().Where(box => box.IsMarked).SelectMany(box => box.Nodes())]
        );
        var lanes = new List<double>();
        foreach (var arrow in arrows)
        {
            var floors = arrow
                .Leaves.Append(arrow.From.Box)
                .Append(arrow.To.Box)
                .Select(box => layout.Bottom(box) + Tip);
            lanes.Add(Lane + floors.Concat(arrow.Inner.Select(inner => lanes[inner])).Max());
        }
        return Document(
            layout.Width,
            lanes.Select(lane => lane + Margin).Append(layout.Height).Max(),
            [.. root.Nodes().Select(picture.Node), .. arrows.Zip(lanes, picture.Movement)]
        );
    }

    public static Markup Inferences(Box proof)
    {
        var (parts, y, widest) = (new List<Markup>(), Margin, 0.0);
        foreach (var (number, premises, conclusion, rule) in Proof.Steps(proof))
        {
            var width = premises.Append(conclusion).Max(Width);
            parts.AddRange(premises.Select(premise => Text(Margin + (width / 2), y += LineHeight, premise)));
            parts.Add(Markup.Of($"""<path d="M{Margin} {y += 8}h{width}" stroke="{Ink}" stroke-width=".8"/>"""));
            parts.Add(
                Markup.Of(
                    $"""<text x="{Margin + width + 8}" y="{y + 4}" text-anchor="start">({number}) {rule}</text>"""
                )
            );
            parts.Add(Text(Margin + (width / 2), y + LineHeight, conclusion));
            (y, widest) = (y + (2 * LineHeight), Math.Max(widest, width + Width($"  ({number}) {rule}")));
        }

        return Document(widest + (2 * Margin), y, parts);

        static double Width(string text) => FontSize * Glyphs.Width(text);
        static Markup Text(double x, double y, string text) => Markup.Of($"""<text x="{x}" y="{y}">{text}</text>""");
    }

    public static Markup Document(double width, double height, IEnumerable<Markup> parts) =>
        Markup.Of(
            $"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="'Times New Roman', 'Liberation Serif', Times, serif" font-size="{FontSize}" text-anchor="middle">
            <rect width="100%" height="100%" fill="#fff"/>
            {parts}
            </svg>

            """
        );

    private static Markup Name(Box box) =>
        box.Kind switch
        {
            BoxKind.Trace => Markup.Of($"""<tspan font-style="italic">{box.Lines[0]}</tspan>{box.Index}"""),
            BoxKind.Copy => Markup.Of($"""<tspan text-decoration="line-through">{box.Lines[0]}</tspan>{box.Index}"""),
            _ => Markup.Of($"{box.Lines[0]}{box.Index}"),
        };

    private Markup Node(Box box)
    {
        var (x, baseline, ink) = (
            layout.X(box),
            layout.Top(box) + FontSize - 2,
            marked.Contains(box) ? MarkingInk : Ink
        );
        var notes = box.Lines[1..]
            .Select(
                (note, i) =>
                    Markup.Of(
                        $"""<text x="{x}" y="{baseline + (NoteHeight * (i + 1))}" font-size="{NoteSize}" fill="{ink}">{note}</text>"""
                    )
            );
        var branches = box.Children.Select(child =>
            Markup.Of(
                $"""<path d="M{x} {layout.Bottom(box) + 1}{BranchTo(child)}" fill="none" stroke="{ink}" stroke-width=".8"/>"""
            )
        );
        return Markup.Concat([
            Markup.Of($"""<text x="{x}" y="{baseline}" fill="{ink}">{Name(box)}</text>"""),
            .. notes,
            .. branches,
        ]);
    }

    private Markup BranchTo(Box child)
    {
        // A width errs on the wide side, and a triangle should not.
        var (x, y, half) = (layout.X(child), layout.Top(child) - 1, Math.Max(Lane, 0.42 * NameWidth(child)));
        return child.Kind == BoxKind.Roofed ? Markup.Of($"L{x - half} {y}H{x + half}z") : Markup.Of($"L{x} {y}");
    }

    private Markup Movement(Arrow arrow, double lane)
    {
        var (from, to) = (WayDown(arrow.From, -2), WayDown(arrow.To, 3));
        var (x, y) = to[0];
        var (head, neck) =
            arrow.To.Channel == 0
                ? (Markup.Of($"l-3 {Tip}h6z"), (x, y + Tip))
                : (Markup.Of($"l{-Tip} -3v6z"), (x - Tip, y));
        (double X, double Y)[] way = [.. from, (from[^1].X, lane), (to[^1].X, lane), .. to[1..], neck];
        var points = Markup.Concat(way.Select(point => Markup.Of($"{point.X},{point.Y} ")));
        return Markup.Of(
            $"""<polyline points="{points}" fill="none" stroke="{Ink}" stroke-width=".8" stroke-dasharray="{(arrow.IsCovert ? "4 3" : "none")}"/><path d="M{x} {y}{head}"/>"""
        );
    }

    /// <summary>The point at which an arrow touches an end, and the corner at the top of its channel if it has one.</summary>
    private (double X, double Y)[] WayDown(Arrow.End end, double drop)
    {
        var (box, y) = (end.Box, layout.Top(end.Box) + (LineHeight / 2) + drop);
        return end.Channel == 0
            ? [(layout.X(box) + (4 * end.Side), layout.Bottom(box) + 2)]
            : [(layout.X(box) - (NameWidth(box) / 2), y), (layout.Left(box) - (Channel * end.Channel), y)];
    }
}
