using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Rendering.Trees;

/// <summary>Turns a derivation, or any stage of it, into the boxes of one view.</summary>
internal sealed class Sketcher(Expression whole, PictureStyle style, CancellationToken cancellation)
{
    private readonly Labels _labels = new(whole, style.Labels);
    private string[] _idleTriangles = style.Triangles;

    /// <summary>What the user has asked for, and none of the sketches so far had a place for.</summary>
    public IEnumerable<string> Warnings =>
        [
            .. _labels.AreAllIdle ? [Labels.Idle] : Array.Empty<string>(),
            .. _idleTriangles.Select(choice =>
                $"-Triangle '{choice}' is not the category, the label or the words of any phrase."
            ),
        ];

    public Box Sketch(Expression stage, bool marksLatest = false) =>
        style.View switch
        {
            DerivationView.Proof => Proof.Of(stage, cancellation),
            DerivationView.Derivation => DerivationTree.Of(stage, new(style.Details)),
            _ => Derived(stage, marksLatest),
        };

    public Markup Svg(Box sketch) =>
        style.View == DerivationView.Proof ? SvgPicture.Inferences(sketch) : SvgPicture.Tree(sketch);

    private Box Derived(Expression stage, bool marksLatest)
    {
        var builder = new DerivedTree(style, _labels, whole.Writing);
        var root = builder.Of(stage);
        builder.Latest?.IsMarked = marksLatest;
        if (style.IsCompact)
        {
            Compaction.Apply(root);
        }
        Chains.Number(root);
        _idleTriangles = [.. _idleTriangles.Intersect(Triangles.Apply(root, style.Triangles, whole.Writing))];
        return root;
    }
}
