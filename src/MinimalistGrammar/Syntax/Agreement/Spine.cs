using System.Numerics;
using System.Runtime.CompilerServices;

namespace MinimalistGrammar.Syntax.Agreement;

/// <summary>
/// The categories that no derivation has twice, and the attributes that all signs pass up through them. They show without
/// a parse that two signs never meet: both would head one phrase, or they disagree.
/// </summary>
internal sealed class Spine
{
    private static readonly ConditionalWeakTable<Lexicon, Spine> Known = [];

    private readonly Lexicon _lexicon;

    /// <summary>For each category and attribute, the number of the value that it has. What is passed up keeps its number.</summary>
    private readonly Dictionary<string, int[]> _variables = [];

    /// <summary>For each category, those that all its signs select.</summary>
    private readonly Dictionary<string, string[]> _selected;

    private Spine(Lexicon lexicon)
    {
        _lexicon = lexicon;
        var attributes = lexicon.Settings.Attributes.All;
        var types = lexicon.Signs.SelectMany(lexicon.TypesOf).Distinct().ToList();
        _selected = types
            .GroupBy(type => type.Features.Category, Selected)
            .ToDictionary(same => same.Key, same => same.Aggregate((one, other) => [.. one.Intersect(other)]));
        var selections = (
            from type in types
            from slot in Enumerable.Range(0, type.Features.Count)
            where type.Features[slot].IsSelector
            select (Type: type, Slot: slot)
        ).ToLookup(each => each.Type.Features[each.Slot].Name);
        if (
            lexicon.Adjuncts.Count + lexicon.Variables.Count > 0
            || selections.Contains(lexicon.StartType.Features.Category)
        )
        {
            return;
        }
        var below = selections
            .Where(uses => uses.DistinctBy(use => use.Type.Features.Category).Count() == 1)
            .Where(uses => uses.DistinctBy(use => use.Type).Count() == uses.Count())
            .ToLookup(uses => uses.First().Type.Features.Category);
        var count = 0;
        var pending = new Stack<string>([lexicon.StartType.Features.Category]);
        _variables[pending.Peek()] = [.. attributes.Select(_ => count++)];
        while (pending.TryPop(out var parent))
        {
            foreach (var uses in below[parent])
            {
                pending.Push(uses.Key);
                _variables[uses.Key] =
                [
                    .. attributes.Select(attribute =>
                        uses.All(use => Passes(use.Type, use.Slot, attribute))
                            ? _variables[parent][attribute.Index]
                            : count++
                    ),
                ];
            }
        }
    }

    public static Spine Of(Lexicon lexicon) => Known.GetValue(lexicon, key => new(key));

    /// <summary>The sign need not be the lexicon's own, if it selects as one of those does.</summary>
    public Role RoleOf(Sign sign) =>
        _lexicon.TypesOf(sign) is [var (features, values)] && _variables.ContainsKey(features.Category)
            ? new(
                features.Category,
                sign.Morphemes.Length > 1,
                [
                    .. (
                        from constraint in values.Constraints
                        where constraint.Values != AttributeType.Any
                        from slot in Enumerable.Range(0, features.Count)
                        where constraint.Covers(slot)
                        where features[slot].IsSelector || features[slot].Kind == FeatureKind.Category
                        where _variables.ContainsKey(features[slot].Name)
                        select (
                            Variable: _variables[features[slot].Name][constraint.Attribute.Index],
                            constraint.Values
                        )
                    )
                        .DistinctBy(each => each.Variable)
                        .OrderBy(each => each.Variable),
                ]
            )
            : Role.None;

    /// <summary>The categories that every phrase of the sign contains.</summary>
    public IEnumerable<string> Below(Sign sign)
    {
        List<string> below = _lexicon.TypesOf(sign) is [var type] ? [.. Selected(type)] : [];
        var seen = below.ToHashSet();
        for (var i = 0; i < below.Count; i++)
        {
            below.AddRange(_selected.GetValueOrDefault(below[i], []).Where(seen.Add));
        }
        return below;
    }

    private static string[] Selected(SignType type) =>
        [.. type.Features.Where(feature => feature.IsSelector).Select(feature => feature.Name)];

    private static bool Passes(SignType type, int slot, AttributeType attribute)
    {
        var category = type.Features.TakeWhile(feature => feature.Kind != FeatureKind.Category).Count();
        return type.Values.Constraints.Any(each =>
            each.Attribute.Index == attribute.Index && each.Covers(slot) && each.Covers(category)
        );
    }

    /// <summary>What a sign asks of the spine.</summary>
    /// <param name="IsLong">Whether it has several morphemes, which all play this role.</param>
    internal sealed record Role(string Category, bool IsLong, Sequence<(int Variable, BigInteger Values)> Values)
    {
        /// <summary>That of a sign which is not on the spine.</summary>
        public static Role None { get; } = new("", true, []);

        /// <summary>False only if no derivation has a morpheme in each role.</summary>
        public bool MayMeet(Role other)
        {
            if (Category == other.Category)
            {
                return IsLong && Equals(other);
            }
            for (var (i, j) = (0, 0); i < Values.Count && j < other.Values.Count; )
            {
                var order = Values[i].Variable - other.Values[j].Variable;
                if (order == 0 && (Values[i].Values & other.Values[j].Values).IsZero)
                {
                    return false;
                }
                (i, j) = (order <= 0 ? i + 1 : i, order >= 0 ? j + 1 : j);
            }
            return true;
        }
    }
}
