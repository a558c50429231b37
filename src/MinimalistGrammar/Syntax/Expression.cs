using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax.Agreement;

namespace MinimalistGrammar.Syntax;

/// <summary>
/// A head and its movers, together with how they came about: a node of a derivation tree. Exponents and meanings are
/// worked out only when they are asked for.
/// </summary>
public sealed class Expression
{
    private Term[]? _meanings;
    private Valuation? _values;

    internal Expression(Sign sign, Category category, Valuation values)
    {
        (Sign, Category, Length, _meanings) = (sign, category, sign.Morphemes.Length, [sign.Meaning]);
        (_values, HasValues) = (values, !values.IsFree);
    }

    internal Expression(Inference inference, Expression first, Expression? second = null)
    {
        (Inference, Category, First, Second) = (inference, inference.Result, first, second);
        Length = first.Length + (inference.SharesMovers ? second!.HeadMorphemes().Count : second?.Length ?? 0);
        HasValues =
            first.HasValues || second is { HasValues: true } || inference.Adjunction is { Values.IsFree: false };
    }

    /// <summary>The rule that made it, such as <c>merge-1</c>; null for a sign.</summary>
    public string? Rule => Inference?.Rule.Name();

    /// <summary>What the rule was applied to, the head first; nothing for a sign.</summary>
    public IReadOnlyList<Expression> Premises => new[] { First, Second }.OfType<Expression>().Frozen();

    /// <summary>The sign at a leaf of the tree; null elsewhere.</summary>
    public Sign? Sign { get; }

    public Chain Head => new(Writing.Spell(HeadMorphemes()), Annotated.Head, !Category.IsLexical, Meanings[0]);

    public IReadOnlyList<Chain> Movers =>
        Annotated
            .Movers.Select(
                (mover, i) =>
                    new Chain(Writing.Spell(Morphemes(Piece.FirstMover + i)), mover.Licensees, true, Meanings[1 + i])
            )
            .Frozen();

    internal Category Category { get; }

    /// <summary>What is known of the attributes of its features. Nothing is, where the premises clash.</summary>
    internal Valuation Values =>
        _values ??=
            !HasValues ? Valuation.Free
            : DeepStack.IsLow ? DeepStack.Continue(expression => expression.Values, this)
            : Inference!.Agree(First!.Values, Second?.Values ?? Valuation.Free) ?? Valuation.Free;

    /// <summary>Whether anything in the tree has a value.</summary>
    internal bool HasValues { get; }

    /// <summary>The category as it is shown, with its values.</summary>
    internal Category Annotated => Category.Annotated(Values);

    internal Inference? Inference { get; }

    internal Expression? First { get; }

    internal Expression? Second { get; }

    /// <summary>The number of morphemes in the head and the movers.</summary>
    internal int Length { get; }

    /// <summary>How the lexicon of its head writes.</summary>
    internal Writing Writing
    {
        get
        {
            var node = this;
            while (node.Sign is null)
            {
                node = node.First!;
            }
            return node.Sign.Writing;
        }
    }

    /// <summary>The meanings of the head and the movers, in normal form.</summary>
    internal Term[] Meanings =>
        _meanings ??= DeepStack.IsLow
            ? DeepStack.Continue(expression => expression.Meanings, this)
            : Inference!.Evaluate(First!.Meanings, Second?.Meanings ?? []);

    /// <summary>The same meanings as the rule left them, before beta reduction.</summary>
    internal Term[] UnreducedMeanings => Inference?.Compose(First!.Meanings, Second?.Meanings ?? []) ?? Meanings;

    /// <summary>False where two conjuncts share movers that differ in their words or meanings, which no category shows.</summary>
    internal bool IsAlive =>
        Inference is not { SharesMovers: true }
        || Enumerable
            .Range(0, Category.Movers.Length)
            .All(i =>
                First!.Morphemes(Piece.FirstMover + i).SequenceEqual(Second!.Morphemes(Piece.FirstMover + i))
                && First.Meanings[1 + i].Equals(Second.Meanings[1 + i])
            );

    internal static Expression Of(Sign sign) => new(sign, new(!sign.IsDerived, sign.Features, []), Valuation.Free);

    /// <summary>A new leaf of the same type.</summary>
    internal Expression WithSign(Sign sign) => new(sign, Category, Values);

    /// <summary>The same tree, in which each node has all values that are fixed for it, even from above.</summary>
    internal Expression Settled(Valuation values)
    {
        if (Inference is null)
        {
            return values.Equals(Values) ? this : new(Sign!, Category, values);
        }
        if (DeepStack.IsLow)
        {
            return DeepStack.Continue(Settled, values);
        }
        var (first, second) = Inference.Linking.Narrow(First!.Values, Second?.Values ?? Valuation.Free, values)!.Value;
        return new(Inference, First.Settled(first), Second?.Settled(second))
        {
            _values = values,
            _meanings = _meanings,
        };
    }

    /// <summary>The morphemes in one part; <see cref="Piece"/> numbers the parts.</summary>
    internal List<string> Morphemes(int part) => Collect(part, []);

    internal List<string> HeadMorphemes() =>
        Collect(Piece.Complement, Collect(Piece.Head, Collect(Piece.Specifier, new List<string>(Length))));

    /// <summary>All nodes of the tree, bottom up: a phrase, then the head that takes it, as the paper goes.</summary>
    internal List<Expression> BottomUp()
    {
        var nodes = new List<Expression>();
        var pending = new Stack<Expression?>();
        for (var node = this; node is not null || pending.Count > 0; )
        {
            if (node is null)
            {
                node = pending.Pop();
                continue;
            }
            nodes.Add(node);
            pending.Push(node.Second);
            node = node.First;
        }
        nodes.Reverse();
        return nodes;
    }

    /// <summary>Whether the two came about from the same signs by the same inferences.</summary>
    internal bool IsSameTree(Expression other) => Outline().SequenceEqual(other.Outline());

    public override string ToString() => string.Join(' ', Movers.Prepend(Head));

    private IEnumerable<object> Outline() =>
        BottomUp().Select(node => (object?)node.Inference ?? (node.Sign, node.Category));

    private List<string> Collect(int part, List<string> morphemes)
    {
        if (Length == 0)
        {
            return morphemes;
        }
        if (Inference is null)
        {
            morphemes.AddRange(part == Piece.Head ? Sign!.Morphemes : []);
            return morphemes;
        }
        if (DeepStack.IsLow)
        {
            return DeepStack.Continue(Collect, part, morphemes);
        }
        foreach (var piece in Inference.Exponents[part])
        {
            (piece.Premise == 0 ? First : Second)!.Collect(piece.Part, morphemes);
        }
        return morphemes;
    }
}
