using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Rendering.Trees;

/// <summary>The X, X′ and XP for each category of a derivation.</summary>
/// <param name="chosen">The user's names, each for the head or for the phrase.</param>
internal sealed class Labels(Expression whole, IReadOnlyDictionary<string, string> chosen)
{
    public const string Idle = "-Label names no category of this derivation. Letter case counts.";

    /// <summary>The category under which a conjunction projects, whatever it joins.</summary>
    private const string Conjunction = "&";

    private readonly HashSet<string> _categories =
    [
        .. whole.BottomUp().Where(node => node.Sign is not null).Select(CategoryOf),
    ];

    /// <summary>Whether names were chosen, but none for a category that is there.</summary>
    public bool AreAllIdle =>
        chosen.Count > 0 && !chosen.Keys.Any(key => key == Notation.Empty || _categories.Contains(key));

    /// <summary>What stands for a silent head.</summary>
    public string Silence => chosen.GetValueOrDefault(Notation.Empty, Notation.Empty);

    public static string CategoryOf(Expression leaf) =>
        leaf.Category.Head.Any(feature => feature.Kind == FeatureKind.Conjunct)
            ? Conjunction
            : leaf.Category.Head.Category;

    public string Head(string category) => Label(category, "");

    public string Bar(string category) => Label(category, "′");

    public string Phrase(string category) => Label(category, "P");

    private string Label(string category, string level)
    {
        var name = chosen.GetValueOrDefault(category) ?? Customary(category);
        var end = name.IndexOf('[') is > 0 and var bracket ? bracket : name.Length;
        return (name[..end] is [_, .., 'P'] ? name[..(end - 1)] : name[..end]) + level + name[end..];
    }

    /// <summary>Capitals are the custom, unless they would hide a difference such as that of v and V.</summary>
    private string Customary(string category)
    {
        var capital = category is [_, 'p'] or [_, 'p', '[', ..]
            ? category[..2].ToUpperInvariant() + category[2..]
            : char.ToUpperInvariant(category[0]) + category[1..];
        return _categories.Contains(capital) ? category : capital;
    }
}
