using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;
using MinimalistGrammar.Syntax.Cues;

namespace MinimalistGrammar.Parsing.Cued;

/// <summary>A node of a reading with cues: a value, or a head with its arguments in the order of the meaning.</summary>
internal sealed record Phrase(Role Role, Sign Sign, Head? Head, Phrase[] Parts, int From, int To)
{
    public Term Meaning { get; } = Sign.Meaning.ApplyAll(Parts.Select(part => part.Meaning));

    public IEnumerable<Phrase> All => Parts.SelectMany(part => part.All).Prepend(this);

    public bool Holds(int word) => From <= word && word < To;

    /// <summary>The tree of one walk through a chart. A second part of a kind that a list has only once is dropped.</summary>
    public static (Phrase Root, List<Phrase> Dropped) Of(List<(Circuit.Event Event, int Depth)> walk, Hearing hearing)
    {
        var (next, dropped) = (0, new List<Phrase>());
        return (Read(), dropped);

        Phrase Read()
        {
            var role = (Role)walk[next++].Event.What;
            var ((what, from, to), depth) = walk[next++];
            var parts = new List<Phrase>();
            while (next < walk.Count && walk[next].Depth > depth)
            {
                var part = Read();
                (part.Role.Repeats || !parts.Exists(other => other.Role == part.Role) ? parts : dropped).Add(part);
            }
            return what switch
            {
                Head head => new(role, head.Sign, head, InOrder(head, parts), from, to),
                Implied { Slot: { } slot } implied => new(
                    role,
                    slot.Sign,
                    slot,
                    [Value(slot.Roles[0], implied.Sign)],
                    from,
                    to
                ),
                Implied implied => Value(role, implied.Sign),
                _ when what == role.Number => Value(role, role.Number.WithNumeral($"{hearing.Text(from, to)}")),
                _ when what == role.Text => Value(role, role.Text.WithText($"{hearing.AsTyped(from, to)}")),
                _ => Value(role, (Sign)what),
            };

            Phrase Value(Role place, Sign sign) => new(place, sign, null, [], from, to);
        }
    }

    /// <summary>Whether it has this meaning, but for the order within lists.</summary>
    public bool Means(Term meaning)
    {
        var (constant, arguments) = meaning.Spine();
        if (Parts is [] || Parts.Length != arguments.Length || !constant.Equals(Sign.Meaning))
        {
            return Meaning.Equals(meaning);
        }
        var left = Parts.ToList();
        return Head!.IsList
            ? arguments.All(argument => left.Find(part => part.Means(argument)) is { } found && left.Remove(found))
            : Parts.Zip(arguments).All(each => each.First.Means(each.Second));
    }

    /// <summary>The derivation of the meaning by the signs.</summary>
    /// <param name="above">Further signs without meaning that take it.</param>
    public Expression Derive(Rules rules, IEnumerable<Sign> above)
    {
        var phrase = Expression.Of(Sign);
        foreach (var part in Parts)
        {
            phrase = Merge(
                part.Role.Joint is { } joint ? Merge(Expression.Of(joint), phrase) : phrase,
                part.Derive(rules, [])
            );
        }
        return Role.Paths[Sign.Features.Category]
            .Concat(above)
            .Aggregate(phrase, (lower, sign) => Merge(Expression.Of(sign), lower));

        Expression Merge(Expression head, Expression argument) =>
            new(
                rules.Merge(head.Category, argument.Category)
                    ?? throw new InputException($"⟨{head}⟩ cannot take ⟨{argument}⟩."),
                head,
                argument
            );
    }

    private static Phrase[] InOrder(Head head, List<Phrase> parts) =>
        head is { IsList: true, Order: PartOrder.Said }
            ? [.. parts]
            :
            [
                .. parts
                    .OrderBy(part => Array.IndexOf(head.Roles, part.Role))
                    .ThenBy(part => head.Order == PartOrder.Sorted ? $"{part.Meaning}" : "", StringComparer.Ordinal),
            ];
}
