using System.Numerics;

namespace MinimalistGrammar.Syntax.Agreement;

/// <summary>
/// What is known of the attributes of an expression's features. It lists only what some sign has said, so an attribute
/// that nothing fixes or passes on costs nothing. Two that allow the same values are equal.
/// </summary>
internal sealed class Valuation : IEquatable<Valuation>
{
    private static readonly int[] Unmoved = [.. Enumerable.Range(0, Limits.AgreeingFeatures)];

    private readonly Constraint[] _constraints;
    private readonly int _hash;

    private Valuation(Constraint[] constraints)
    {
        _constraints = constraints;
        foreach (var (attribute, values, slots) in constraints)
        {
            _hash = HashCode.Combine(_hash, attribute.Index, values.GetHashCode(), slots);
        }
    }

    /// <summary>Allows any value anywhere.</summary>
    public static Valuation Free { get; } = new([]);

    public bool IsFree => _constraints.Length == 0;

    public IReadOnlyList<Constraint> Constraints => _constraints;

    /// <summary>All the constraints at once; null if no value of some attribute suits them.</summary>
    public static Valuation? Of(ReadOnlySpan<Constraint> constraints)
    {
        var merged = new Constraint[constraints.Length];
        var count = 0;

        // Taken attribute by attribute, a constraint need only be compared with the last few.
        var order =
            constraints.Length <= Limits.AgreeingFeatures * 2
                ? stackalloc long[constraints.Length]
                : new long[constraints.Length];
        for (var i = 0; i < order.Length; i++)
        {
            order[i] = ((long)constraints[i].Attribute.Index << 32) + i;
        }
        order.Sort();
        foreach (var place in order)
        {
            var (attribute, values, slots) = constraints[(int)place];
            for (var i = count - 1; i >= 0 && merged[i].Attribute.Index == attribute.Index; i--)
            {
                var other = merged[i];
                if ((other.Slots & slots) != 0 || (other.IsFixed && other.Values == values))
                {
                    (values, slots) = (values & other.Values, slots | other.Slots);
                    merged[i] = merged[--count];
                    // The narrower set may now be the fixed value of one that was passed over.
                    i = count;
                }
            }
            if (values.IsZero)
            {
                return null;
            }
            merged[count++] = new(attribute, values, slots);
        }
        return InOrder(merged, count);
    }

    /// <summary>What both allow; null if that is nothing.</summary>
    public Valuation? Meet(Valuation other) =>
        IsFree ? other
        : other.IsFree ? this
        : Of([.. _constraints, .. other._constraints]);

    /// <summary>The narrowest that allows all that either does.</summary>
    public Valuation Join(Valuation other)
    {
        if (Equals(other))
        {
            return this;
        }
        var common = new List<Constraint>(_constraints.Length);
        foreach (var (attribute, values, slots) in _constraints)
        {
            foreach (ref readonly var theirs in other._constraints.AsSpan())
            {
                if (ReferenceEquals(attribute, theirs.Attribute) && (slots & theirs.Slots) != 0)
                {
                    common.Add(new(attribute, attribute.Union(values, theirs.Values), slots & theirs.Slots));
                }
            }
        }
        return InOrder([.. common], common.Count);
    }

    public bool Clashes(Valuation other) => Clashes(Unmoved, other, Unmoved);

    /// <summary>Whether two constraints go to one slot and have no value in common. Most clashes are that plain.</summary>
    public bool Clashes(ReadOnlySpan<int> slots, Valuation other, ReadOnlySpan<int> otherSlots)
    {
        // Both are in the order of their attributes.
        var (theirs, start) = (other._constraints, 0);
        foreach (ref readonly var mine in _constraints.AsSpan())
        {
            for (; start < theirs.Length && theirs[start].Attribute.Index < mine.Attribute.Index; start++) { }
            for (var i = start; i < theirs.Length && ReferenceEquals(theirs[i].Attribute, mine.Attribute); i++)
            {
                if (
                    (mine.Values & theirs[i].Values).IsZero
                    && (mine.MovedTo(slots).Slots & theirs[i].MovedTo(otherSlots).Slots) != 0
                )
                {
                    return true;
                }
            }
        }
        return false;
    }

    /// <summary>What it says of the features that are now at these slots.</summary>
    public Valuation At(ReadOnlySpan<int> slots)
    {
        var kept = new Constraint[_constraints.Length];
        for (var i = 0; i < kept.Length; i++)
        {
            kept[i] = _constraints[i].At(slots);
        }
        return InOrder(kept, kept.Length);
    }

    /// <summary>Its constraints, once each feature has gone to the slot that is given for it.</summary>
    public Constraint[] MovedTo(ReadOnlySpan<int> slots)
    {
        var moved = new Constraint[_constraints.Length];
        for (var i = 0; i < moved.Length; i++)
        {
            moved[i] = _constraints[i].MovedTo(slots);
        }
        return moved;
    }

    public Valuation Without(IReadOnlyList<AttributeType> attributes) =>
        Array.FindAll(_constraints, each => !attributes.Contains(each.Attribute)) is var kept
        && kept.Length < _constraints.Length
            ? InOrder(kept, kept.Length)
            : this;

    /// <summary>Features that start at a slot, with brackets as a lexicon would write them.</summary>
    public FeatureList Annotate(FeatureList features, int firstSlot) =>
        IsFree
            ? features
            : new(features.Select((feature, i) => new Feature(feature.Kind, feature.Name + Bracket(firstSlot + i))));

    public bool Equals(Valuation? other) =>
        ReferenceEquals(this, other)
        || (_hash == other?._hash && _constraints.AsSpan().SequenceEqual(other._constraints));

    public override bool Equals(object? obj) => Equals(obj as Valuation);

    public override int GetHashCode() => _hash;

    private static Valuation InOrder(Constraint[] constraints, int count)
    {
        var kept = 0;
        for (var i = 0; i < count; i++)
        {
            if (constraints[i] is { IsIdle: false } next)
            {
                var place = kept++;
                for (; place > 0 && Rank(constraints[place - 1]) > Rank(next); place--)
                {
                    constraints[place] = constraints[place - 1];
                }
                constraints[place] = next;
            }
        }
        return kept == 0 ? Free : new(kept == constraints.Length ? constraints : constraints[..kept]);

        static long Rank(Constraint each) =>
            ((long)each.Attribute.Index * Limits.AgreeingFeatures) + BitOperations.TrailingZeroCount(each.Slots);
    }

    private string Bracket(int slot) =>
        string.Join(',', _constraints.Where(each => each.Covers(slot)).SelectMany(Items)) is { Length: > 0 } items
            ? $"[{items}]"
            : "";

    private IEnumerable<string> Items(Constraint constraint)
    {
        if (constraint.IsVariable)
        {
            var rivals = Array.FindAll(_constraints, each => each.Attribute == constraint.Attribute && each.IsVariable);
            var number = Array.IndexOf(rivals, constraint) + 1;
            yield return number == 1 ? constraint.Attribute.Name : $"{constraint.Attribute.Name}.{number}";
        }
        if (constraint.Values != AttributeType.Any)
        {
            yield return string.Join('|', constraint.Attribute.Members(constraint.Values));
        }
    }
}
