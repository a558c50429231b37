using Newtonsoft.Json;

namespace MinimalistGrammar.Semantics;

/// <summary>
/// A meaning: an untyped lambda term. Variables are de Bruijn indices, so terms are equal up to the names of bound
/// variables, and substitution cannot capture.
/// </summary>
/// <remarks>One class, not one per kind: PowerShell's <c>-eq</c> converts text to the exact type on its left.</remarks>
public sealed class Term : IEquatable<Term>
{
    private readonly Term? _left;
    private readonly Term? _right;
    private readonly int _hash;

    private Term(TermKind kind, string name, int reach = 0)
    {
        (Kind, Name, Reach, Size, Depth) = (kind, name, reach, 1, 1);
        (IsNormal, HasTrace) = (true, kind == TermKind.Trace);
        _hash = HashCode.Combine(kind, ConstantNames.Comparer.GetHashCode(name), reach);
    }

    private Term(string hint, Term body)
    {
        (Kind, Name, _left) = (TermKind.Abstraction, hint, body);
        (Reach, Size, Depth) = (Math.Max(0, body.Reach - 1), body.Size + 1, body.Depth + 1);
        (IsNormal, HasTrace) = (body.IsNormal, body.HasTrace);
        _hash = HashCode.Combine(body._hash);
        CheckLimits();
    }

    private Term(Term function, Term argument)
    {
        (Kind, Name, _left, _right) = (TermKind.Application, "", function, argument);
        Reach = Math.Max(function.Reach, argument.Reach);
        Size = function.Size + argument.Size + 1;
        Depth = Math.Max(function.Depth, argument.Depth) + 1;
        IsNormal = function.IsNormal && argument.IsNormal && function.Kind != TermKind.Abstraction;
        HasTrace = function.HasTrace || argument.HasTrace;
        _hash = HashCode.Combine(function._hash, argument._hash);
        CheckLimits();
    }

    /// <summary>The term as it prints. A serializer writes this, and not the endless chain of heads.</summary>
    public string Text => ToString();

    /// <summary>Of <c>f(a)(b)</c>, the function <c>f</c>. A term that is no application is its own head.</summary>
    [JsonIgnore]
    public Term Head => this.Spine().Head;

    /// <summary>Of <c>f(a)(b)</c>, <c>a</c> and <c>b</c>.</summary>
    [JsonIgnore]
    public IReadOnlyList<Term> Arguments => this.Spine().Arguments.Frozen();

    internal static Term Empty { get; } = new(TermKind.Empty, "");

    internal TermKind Kind { get; }

    /// <summary>The name of a constant or trace; of an abstraction, what its variable likes to be called.</summary>
    internal string Name { get; }

    /// <summary>How many abstractions lie between a variable and its own.</summary>
    internal int Index => Reach - 1;

    internal Term Body => _left!;

    internal Term Function => _left!;

    internal Term Argument => _right!;

    /// <summary>How many abstractions must surround the term to bind all its variables.</summary>
    internal int Reach { get; }

    internal int Size { get; }

    internal int Depth { get; }

    internal bool IsNormal { get; }

    internal bool HasTrace { get; }

    internal bool IsClosed => Reach == 0;

    internal bool IsEmpty => Kind == TermKind.Empty;

    /// <summary>Reads a term such as <c>λx.eat(cheese)(x)</c>.</summary>
    public static Term Parse(string text) => TermReader.Read(text);

    internal static Term Constant(string name) => new(TermKind.Constant, name);

    /// <summary>The constant for any text from a file, in the form that its printed name reads back as.</summary>
    internal static Term Named(string text) => Constant(Spelling.Composed(text));

    internal static Term Variable(int index) => new(TermKind.Variable, "", index + 1);

    internal static Term Trace(string name) => new(TermKind.Trace, name);

    internal static Term Lambda(string hint, Term body) => new(hint, body);

    /// <summary>The application of this term to another, not yet reduced.</summary>
    internal Term Apply(Term argument) =>
        IsEmpty ? argument
        : argument.IsEmpty ? this
        : new(this, argument);

    /// <summary>The normal form.</summary>
    public Term Reduce() => IsNormal ? this : new Reduction().Normalize(this);

    /// <summary>The term after one step of reduction in normal order; itself, if it is normal.</summary>
    internal Term ReduceOnce() => new Reduction().Step(this);

    public bool Equals(Term? other)
    {
        if (ReferenceEquals(this, other))
        {
            return true;
        }
        if (other is null || _hash != other._hash || Kind != other.Kind)
        {
            return false;
        }
        if (_left is null)
        {
            return ConstantNames.Comparer.Equals(Name, other.Name) && Reach == other.Reach;
        }
        return DeepStack.IsLow
            ? DeepStack.Continue<Term, bool>(Equals, other)
            : _left.Equals(other._left) && (_right is null || _right.Equals(other._right));
    }

    public override bool Equals(object? obj) => Equals(obj as Term);

    public override int GetHashCode() => _hash;

    public override string ToString() => TermWriter.Write(this);

    private void CheckLimits()
    {
        if (Depth > Limits.TermDepth)
        {
            throw TooDeep();
        }
        if (Size > Limits.TermSize)
        {
            throw LimitException.Exceeded("The term", "size", Limits.TermSize, "nodes");
        }
    }

    internal static LimitException TooDeep() =>
        LimitException.Exceeded("The term", "depth", Limits.TermDepth, "levels");
}
