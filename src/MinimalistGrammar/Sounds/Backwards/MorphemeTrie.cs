namespace MinimalistGrammar.Sounds.Backwards;

/// <summary>A morpheme as the rules get it.</summary>
/// <param name="Kind">The same for morphemes that the <see cref="IMorphotactics"/> does not tell apart.</param>
/// <param name="Numeral">What was written, where the morpheme is an open class.</param>
internal sealed record Underlying(
    string Morpheme,
    Segment[] Letters,
    bool IsSuffix,
    bool IsPrefix,
    int Kind,
    string? Numeral = null
);

/// <summary>The morphemes that can start a word, and those that cannot.</summary>
internal sealed record Tries(MorphemeTrie Stems, MorphemeTrie Suffixes)
{
    public static Tries Of(IReadOnlyList<Underlying> morphemes) =>
        new(
            MorphemeTrie.Of(morphemes.Where(each => !each.IsSuffix)),
            MorphemeTrie.Of(morphemes.Where(each => each.IsSuffix))
        );
}

/// <summary>Morphemes by their letters.</summary>
internal sealed class MorphemeTrie
{
    private MorphemeTrie(Segment letter) => Letter = letter;

    /// <summary>The letter that leads here.</summary>
    public Segment Letter { get; }

    public List<MorphemeTrie> Next { get; } = [];

    public Underlying[] Morphemes { get; private set; } = [];

    public static MorphemeTrie Of(IEnumerable<Underlying> morphemes)
    {
        var root = new MorphemeTrie(Segment.Joint);
        var nodes = new Dictionary<(MorphemeTrie, Segment), MorphemeTrie>();
        foreach (var morpheme in morphemes)
        {
            var node = root;
            foreach (var letter in morpheme.Letters)
            {
                if (!nodes.TryGetValue((node, letter), out var next))
                {
                    node.Next.Add(nodes[(node, letter)] = next = new(letter));
                }
                node = next;
            }
            node.Morphemes = [.. node.Morphemes, morpheme];
        }
        return root;
    }
}
