using MinimalistGrammar.Processing;
using MinimalistGrammar.Rendering.Glosses;
using MinimalistGrammar.Rendering.Reports;
using MinimalistGrammar.Rendering.Trees;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Rendering;

/// <summary>Draws a derivation in any view and format.</summary>
internal static class Picture
{
    /// <summary>Merely joining the text of a huge picture takes seconds, so a cancelled caller does not wait for it.</summary>
    /// <param name="derivations">At least one. Only a treebank and a list of glossed examples hold more than the first.</param>
    public static (string Text, string[] Warnings) Draw(
        IReadOnlyList<Derivation> derivations,
        PictureStyle style,
        PictureFormat format,
        CancellationToken cancellation = default
    ) =>
        Task.Run(() => DrawWhole(derivations, style, format, cancellation), cancellation)
            .WaitAsync(cancellation)
            .GetAwaiter()
            .GetResult();

    private static (string, string[]) DrawWhole(
        IReadOnlyList<Derivation> derivations,
        PictureStyle style,
        PictureFormat format,
        CancellationToken cancellation
    )
    {
        var tex = new TexText();
        var arcs = new DependencyPicture(style.Labels);
        var holdsAll =
            format == PictureFormat.Conllu || (style.View == DerivationView.Gloss && format != PictureFormat.Json);
        var (text, warnings) = style.View switch
        {
            DerivationView.Gloss => (GlossPicture.Draw(derivations, format, tex), []),
            DerivationView.Dependency => (arcs.Draw(derivations, format, tex), arcs.Warnings),
            _ => DrawTree(derivations[0], style, format, tex, cancellation),
        };
        var rest =
            holdsAll || derivations.Count == 1
                ? null
                : $"A file holds one picture: this is the first of {derivations.Count} derivations.";
        return (text, [.. warnings.Append(tex.Needs).Append(rest).OfType<string>()]);
    }

    private static (string, IEnumerable<string>) DrawTree(
        Derivation derivation,
        PictureStyle style,
        PictureFormat format,
        TexText texText,
        CancellationToken cancellation
    )
    {
        var sketcher = new Sketcher(derivation.Tree, style, cancellation);
        if (format == PictureFormat.Html)
        {
            return (new DerivationPage(derivation, sketcher, cancellation).Write(), sketcher.Warnings);
        }

        var (root, isProof, tex) = (
            sketcher.Sketch(derivation.Tree),
            style.View == DerivationView.Proof,
            new TexPicture(texText)
        );
        if (style.ShowsLoad)
        {
            foreach (var (box, node) in root.Nodes().Zip(new MemoryLoad(derivation).Preorder))
            {
                box.Lines = [.. box.Lines, node.IsTrivial ? node.Stay : $"[{node.Stay}]"];
            }
        }
        cancellation.ThrowIfCancellationRequested();
        var text = format switch
        {
            PictureFormat.Svg => $"{sketcher.Svg(root)}",
            PictureFormat.Tex => isProof ? tex.Inferences(root) : tex.Tree(root),
            PictureFormat.Dot => GraphPicture.Dot(root),
            PictureFormat.Json => GraphPicture.Json(root, derivation, style.View),
            _ => isProof ? TextPicture.Inferences(root) : TextPicture.Tree(root),
        };
        return (text, sketcher.Warnings);
    }

    public static PictureFormat FormatOf(string path) =>
        Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".svg" => PictureFormat.Svg,
            ".tex" => PictureFormat.Tex,
            ".dot" or ".gv" => PictureFormat.Dot,
            ".json" => PictureFormat.Json,
            ".html" or ".htm" => PictureFormat.Html,
            ".conllu" => PictureFormat.Conllu,
            ".txt" => PictureFormat.Text,
            _ => throw new InputException(
                "A picture's file name ends in .svg, .tex, .dot, .json, .html, .conllu or .txt. For another, give -Format.",
                new(path)
            ),
        };
}
