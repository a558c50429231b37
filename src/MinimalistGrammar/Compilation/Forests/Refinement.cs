using MinimalistGrammar.Syntax.Agreement;

namespace MinimalistGrammar.Compilation.Forests;

/// <summary>Checks agreement in a forest of a grammar's backbone, by splitting its nodes by their values.</summary>
/// <param name="ignored">The attributes that need not agree.</param>
internal sealed class Refinement(
    Forest coarse,
    CancellationToken cancellation,
    IReadOnlyList<AttributeType>? ignored = null
) : Splitting<Valuation>(coarse, cancellation)
{
    private readonly Valuation?[]? _bounds = ignored is null ? Bounds.Of(coarse) : null;

    protected override string Subject => "Agreement";

    protected override Valuation StateOf(Leaf leaf) => Heeded(leaf.Expression.Values);

    protected override Valuation? StateOf(McfgRule rule, Valuation first, Valuation? second) =>
        rule.Agree(first, second ?? Valuation.Free) is { } values ? Heeded(values) : null;

    protected override bool IsHopeless(int node, Valuation state) =>
        _bounds is not null && (_bounds[node] is not { } bound || state.Clashes(bound));

    private Valuation Heeded(Valuation values) => ignored is null ? values : values.Without(ignored);
}
