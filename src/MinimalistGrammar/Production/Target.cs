using System.Runtime.InteropServices;
using MinimalistGrammar.Semantics;

namespace MinimalistGrammar.Production;

/// <summary>
/// A meaning that is looked for, and the test of whether another can end up within it. No reduction changes a constant
/// or the shape of its arguments, so each such part must already match some part of the target.
/// </summary>
internal sealed class Target
{
    /// <summary>Stands for any part that can only be thrown away. No term that is read has an empty name.</summary>
    private static readonly Term Waste = Term.Constant("");

    private readonly HashSet<Term> _parts = [];
    private readonly Dictionary<(Term Head, int Arity), List<Term>> _partsByHead = [];
    private readonly Dictionary<string, int> _indices = new(ConstantNames.Comparer);
    private readonly List<int> _counts = [];

    public Target(Term meaning)
    {
        Meaning = meaning.Reduce();
        foreach (var part in Meaning.Subterms())
        {
            if (Head(part) is { } head && _parts.Add(part))
            {
                _partsByHead.GetOrAdd(head).Add(part);
            }
            if (part.Kind == TermKind.Constant)
            {
                if (_indices.TryAdd(part.Name, _counts.Count))
                {
                    _counts.Add(0);
                }
                _counts[_indices[part.Name]]++;
            }
        }
    }

    public Term Meaning { get; }

    /// <summary>The names of its constants, each once, from left to right.</summary>
    public IEnumerable<string> Constants => _indices.Keys;

    /// <summary>Whether a masked meaning gives nothing but waste, whatever it is applied to.</summary>
    public static bool IsWaste(Term masked)
    {
        while (masked.Kind == TermKind.Abstraction)
        {
            masked = masked.Body;
        }
        return masked.Equals(Waste);
    }

    /// <summary>Whether each part of the term that starts with a constant matches a part of the target.</summary>
    public bool Admits(Term term)
    {
        if (DeepStack.IsLow)
        {
            return DeepStack.Continue(Admits, term);
        }
        if (term.Kind == TermKind.Abstraction)
        {
            return Admits(term.Body);
        }
        if (Head(term) is { } head && Occurs(term, head) is var occurs && (!occurs || IsFinal(term)))
        {
            return occurs;
        }
        for (; term.Kind == TermKind.Application; term = term.Function)
        {
            if (!Admits(term.Argument))
            {
                return false;
            }
        }
        return true;
    }

    /// <summary>Whether the target has each constant as often as these admitted terms have it between them.</summary>
    public bool Affords(Term[] terms)
    {
        if (terms is [var only] && _parts.Contains(only))
        {
            return true;
        }
        var left = _counts.ToArray();
        foreach (var term in terms)
        {
            foreach (var part in term.Subterms())
            {
                if (part.Kind == TermKind.Constant && --left[_indices[part.Name]] < 0)
                {
                    return false;
                }
            }
        }
        return true;
    }

    /// <summary>The term with waste for each part that the target does not admit: all such parts are alike.</summary>
    public Term Mask(Term term) =>
        term.Rewrite((part, _) => Head(part) is { } head && !Occurs(part, head) ? Waste : null);

    private bool Occurs(Term term, (Term, int) head)
    {
        if (IsFinal(term))
        {
            return _parts.Contains(term);
        }
        foreach (var part in CollectionsMarshal.AsSpan(_partsByHead.GetValueOrDefault(head)))
        {
            if (Matches(term, part))
            {
                return true;
            }
        }
        return false;
    }

    /// <summary>A part that starts with a variable can become anything.</summary>
    private static bool Matches(Term pattern, Term part)
    {
        if (DeepStack.IsLow)
        {
            return DeepStack.Continue(Matches, pattern, part);
        }
        if (IsFinal(pattern))
        {
            return pattern.Equals(part);
        }
        if (pattern.Kind == TermKind.Abstraction)
        {
            return part.Kind == TermKind.Abstraction && Matches(pattern.Body, part.Body);
        }
        return Head(pattern) is null
            || (
                part.Kind == TermKind.Application
                && Matches(pattern.Argument, part.Argument)
                && Matches(pattern.Function, part.Function)
            );
    }

    private static bool IsFinal(Term term) => term.IsClosed && !term.HasTrace;

    /// <summary>The constant that the term starts with, and the number of its arguments; null if it starts otherwise.</summary>
    private static (Term, int)? Head(Term term)
    {
        var arity = 0;
        for (; term.Kind == TermKind.Application; term = term.Function)
        {
            arity++;
        }
        return term.Kind == TermKind.Constant ? (term, arity) : null;
    }
}
