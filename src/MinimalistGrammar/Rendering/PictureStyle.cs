namespace MinimalistGrammar.Rendering;

/// <summary>How a derivation is drawn, in whatever format.</summary>
internal sealed record PictureStyle(DerivationView View)
{
    /// <summary>Names for categories, each that of the head or that of the phrase.</summary>
    public IReadOnlyDictionary<string, string> Labels { get; init; } = new Dictionary<string, string>();

    /// <summary>The phrases to draw as triangles, by category, label or words.</summary>
    public string[] Triangles { get; init; } = [];

    public PictureDetail[] Details { get; init; } = [];

    /// <summary>Whether struck-out copies stand in place of traces.</summary>
    public bool HasCopies { get; init; }

    public bool IsCompact { get; init; }

    public bool ShowsLoad { get; init; }

    /// <summary>The same with the view that the options call for, where the user has named none.</summary>
    public PictureStyle WithFittingView(PictureFormat format) =>
        this with
        {
            View = OnlyViewOf(format)
                ?? (
                    !ShowsLoad && (format == PictureFormat.Html || Misfit(DerivationView.Derivation) is not null)
                        ? DerivationView.XBar
                        : DerivationView.Derivation
                ),
        };

    /// <summary>Refuses options that do not go together.</summary>
    public PictureStyle Checked(PictureFormat format) =>
        ShowsLoad && View != DerivationView.Derivation
            ? throw new InputException(
                $"Only a derivation tree has a memory load: -MemoryLoad does not go with -View {View}."
            )
        : ShowsLoad && format == PictureFormat.Html
            ? throw new InputException(
                "The memory load is that of a whole derivation: -MemoryLoad does not go with a page of steps."
            )
        : OnlyViewOf(format) is { } only && View != only
            ? throw new InputException($"The format {format} does not go with -View {View}. It does with -View {only}.")
        : (View, format) is (DerivationView.Gloss, PictureFormat.Dot)
            ? throw new InputException("A gloss is no graph: the format Dot does not go with -View Gloss.")
        : Misfit(View) is { } option
            ? throw new InputException($"{option} does not go with -View {View}. It does with -View XBar.")
        : this;

    private static DerivationView? OnlyViewOf(PictureFormat format) =>
        format switch
        {
            PictureFormat.Conllu => DerivationView.Dependency,
            PictureFormat.Gb4e or PictureFormat.Expex => DerivationView.Gloss,
            _ => null,
        };

    private string? Misfit(DerivationView view) =>
        view == DerivationView.XBar ? null
        : Labels.Count > 0 && view != DerivationView.Dependency ? "-Label"
        : IsCompact ? "-Compact"
        : view == DerivationView.Derived ? null
        : Triangles is not [] ? "-Triangle"
        : HasCopies ? "-Copies"
        : Details is not [] && view is (DerivationView.Gloss or DerivationView.Dependency) ? "-Show"
        : null;
}
