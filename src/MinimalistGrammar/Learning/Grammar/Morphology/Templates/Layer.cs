using MinimalistGrammar.Learning.Grammar.Morphology.Analyses;
using MinimalistGrammar.Trees;

namespace MinimalistGrammar.Learning.Grammar.Morphology.Templates;

/// <summary>A sign in all but notation: what a layer may add to a phrase that has some values.</summary>
internal sealed record Head(Region Region, double Weight = 1)
{
    /// <summary>Empty if it is silent.</summary>
    public string Exponent { get; init; } = "";

    /// <summary>What it applies to the phrase, from the inside out.</summary>
    public Sequence<string> Operators { get; init; }

    /// <summary>The argument that it selects.</summary>
    public Argument? Argument { get; init; }

    /// <summary>The position of a stem or an argument that it fills.</summary>
    public Morph? Licensor { get; init; }

    /// <summary>The position that the phrase is to move to.</summary>
    public Morph? Licensee { get; init; }

    /// <summary>Whether it stands before its phrase. If not, it joins the phrase's head on the right.</summary>
    public bool Precedes { get; init; }
}

/// <summary>A projection of a phrase: a category, and the heads that make it of the one below.</summary>
internal sealed record Layer(LayerKind Kind, List<Head> Heads)
{
    /// <summary>For each phrase, a number for what the layer gives it.</summary>
    public int[] Outcomes { get; init; } = [];

    /// <summary>The attribute that it sets, or that tells most about it.</summary>
    public Predictor? Topic { get; init; }

    /// <summary>Heads that differ in the values of one attribute only are one, if their weights are alike.</summary>
    public static List<Head> Merged(IEnumerable<Head> heads) =>
        [
            .. heads
                .Where(head => !head.Region.IsEmpty)
                .GroupBy(head =>
                    head with
                    {
                        Region = Region.Everywhere,
                        Weight = Math.Round(Math.Log2(head.Weight) / 2),
                    }
                )
                .SelectMany(alike => alike.Aggregate(new List<Head>(), Absorb)),
        ];

    private static List<Head> Absorb(List<Head> merged, Head head)
    {
        if (merged.Find(other => other.Region.Union(head.Region) is not null) is not { } twin)
        {
            return [.. merged, head];
        }
        merged.Remove(twin);
        return Absorb(
            merged,
            head with
            {
                Region = twin.Region.Union(head.Region)!,
                Weight = Math.Max(twin.Weight, head.Weight),
            }
        );
    }
}

internal enum LayerKind
{
    Operator,
    Marker,
    Construction,

    /// <summary>It selects an argument, or moves something.</summary>
    Structure,
}
