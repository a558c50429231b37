namespace MinimalistGrammar.Trees;

/// <summary>A conjunction of conditions, each of which allows some values of a predictor.</summary>
internal sealed class Region
{
    private readonly Dictionary<Predictor, BitSet> _conditions;

    private Region(Dictionary<Predictor, BitSet> conditions) => _conditions = conditions;

    public static Region Everywhere { get; } = new([]);

    public IEnumerable<Predictor> Predictors => _conditions.Keys;

    public bool IsEmpty => _conditions.Values.Any(values => values.Count == 0);

    public BitSet this[Predictor predictor] =>
        _conditions.GetValueOrDefault(predictor) ?? BitSet.Of(Enumerable.Range(0, predictor.Values.Length));

    public Region Within(Predictor predictor, BitSet values) => With(predictor, this[predictor] & values);

    public Region Within(Region other) =>
        other._conditions.Aggregate(this, (region, each) => region.Within(each.Key, each.Value));

    /// <summary>With other values of a predictor in place of those that it allows now.</summary>
    public Region With(Predictor predictor, BitSet values)
    {
        var conditions = _conditions.Where(each => each.Key != predictor).ToDictionary();
        if (values.Count < predictor.Values.Length)
        {
            conditions[predictor] = values;
        }
        return new(conditions);
    }

    /// <summary>The two as one region; null if they differ in more than one condition, and so are none.</summary>
    public Region? Union(Region other) =>
        Predictors.Union(other.Predictors).Where(each => !this[each].Equals(other[each])).Take(2).ToList() switch
        {
            [] => this,
            [var only] => With(only, this[only] | other[only]),
            _ => null,
        };

    public override string ToString() =>
        string.Join(
            " and ",
            _conditions.Select(each =>
                2 * each.Value.Count <= each.Key.Values.Length + 1
                    ? $"{each.Key} is {Text(each.Key, each.Value)}"
                    : $"{each.Key} is not {Text(each.Key, Everywhere[each.Key] - each.Value)}"
            )
        );

    private static string Text(Predictor predictor, BitSet values) =>
        string.Join('|', values.Select(value => predictor.Values[value] is [_, ..] text ? text : "none"));
}
