namespace MinimalistGrammar.Semantics;

/// <summary>
/// Reads the notation of terms by precedence climbing. Parser combinators would overflow the stack on a deep term.
/// </summary>
internal sealed class TermReader(TermScanner scanner)
{
    private const string Definite = "*";

    private readonly List<string> _bound = [];
    private int _nesting;
    private int _fillerStart = -1;

    public static Term Read(string text)
    {
        var scanner = new TermScanner(Spelling.Composed(text));
        var term = scanner.Rest.IsEmpty ? Term.Empty : new TermReader(scanner).Formula(0);
        return scanner.Rest switch
        {
            [] => term,
            [')', ..] => throw scanner.Error("this parenthesis was never opened"),
            _ => throw scanner.Expected("the end (arguments go in parentheses, and unusual names in single quotes)"),
        };
    }

    private Term Formula(int precedence)
    {
        if (DeepStack.IsLow)
        {
            return DeepStack.Continue(Formula, precedence);
        }
        if (++_nesting > Limits.TermDepth)
        {
            throw Term.TooDeep();
        }
        var left = Operand();
        while (TakeConnective(precedence) is >= 0 and var level)
        {
            var connective = Notation.Connectives[level];
            var right = Formula(connective.GroupsRight ? level : level + 1);
            left = Term.Constant(connective.Symbol).Apply(left).Apply(right);
        }
        _nesting--;
        return left;
    }

    private int TakeConnective(int precedence)
    {
        for (var level = precedence; level < Notation.Connectives.Length; level++)
        {
            if (scanner.Take(Notation.Connectives[level].Symbol) || Notation.Connectives[level].Ascii.Any(scanner.Take))
            {
                return level;
            }
        }
        return -1;
    }

    private Term Operand()
    {
        if (scanner.Position == _fillerStart && scanner.Take(Definite))
        {
            return Application(Term.Constant(Definite).Apply(Atom()));
        }
        if (scanner.Take("\\") || (Notation.IsLambda(scanner.Rest) && scanner.Take("λ")) || TakeBinderWord("λ"))
        {
            return Binding(Term.Empty);
        }
        if (scanner.Take(Notation.ForAll) || TakeBinderWord("all ") || TakeBinderWord("forall "))
        {
            return Binding(Term.Constant(Notation.ForAll));
        }
        if (
            scanner.Take(Notation.Exists)
            || TakeBinderWord("exists ")
            || TakeBinderWord("exist ")
            || TakeBinderWord("some ")
        )
        {
            return Binding(Term.Constant(Notation.Exists));
        }
        if (TakeBinderWord(Notation.The) || TakeBinderWord("iota "))
        {
            return Binding(Term.Constant(Notation.The));
        }
        if (
            scanner.Take(Notation.Not)
            || scanner.Take("!")
            || (Notation.NameLength(scanner.Rest) == 0 && scanner.Take("-"))
        )
        {
            return Term.Constant(Notation.Not).Apply(Formula(Notation.Connectives.Length));
        }
        var left = Application(Atom());
        return scanner.Take("!=") || scanner.Take("≠") ? Term.Constant(Notation.Not).Apply(Equation(left))
            : scanner.Take("==") || TakeEqualSign() ? Equation(left)
            : left;
    }

    private Term Equation(Term left) =>
        Term.Constant(Notation.Equal).Apply(left).Apply(Formula(Notation.Connectives.Length));

    private bool TakeEqualSign() => scanner.Rest is not ['=', '=' or '>', ..] && scanner.Take(Notation.Equal);

    /// <summary>Takes a word that binds only where variables and a dot follow, and is a name elsewhere.</summary>
    private bool TakeBinderWord(string word)
    {
        var start = scanner.Position;
        if (!scanner.Take(word))
        {
            return false;
        }
        var end = scanner.Position;
        var binds = Variables().Count > 0 && scanner.Take(".");
        scanner.Position = binds ? end : start;
        return binds;
    }

    private List<string> Variables()
    {
        var names = new List<string>();
        while (scanner.TakeWord() is { } name)
        {
            names.Add(name);
        }
        return names;
    }

    private Term Binding(Term quantifier)
    {
        var names = Variables();
        if (names.Count == 0 || !scanner.Take("."))
        {
            throw scanner.Expected(names.Count == 0 ? "a variable" : "a dot after the variables");
        }
        _bound.AddRange(names);
        var body = Formula(0);
        _bound.RemoveRange(_bound.Count - names.Count, names.Count);
        names.Reverse();
        return names.Aggregate(body, (inner, name) => quantifier.Apply(Term.Lambda(name, inner)));
    }

    private Term Application(Term term)
    {
        while (scanner.Take("("))
        {
            do
            {
                term = term.Apply(Argument());
            } while (scanner.Take(","));
            Close();
        }
        return term;
    }

    /// <summary>An argument may name its role: <c>agent = * fox</c> is <c>agent('*'(fox))</c>.</summary>
    private Term Argument()
    {
        if (TakeRole() is not { } role)
        {
            return Formula(0);
        }
        _fillerStart = scanner.Position;
        return Term.Constant(role).Apply(Formula(0));
    }

    /// <summary>Takes a role, such as <c>agent =</c> or <c>nmod . on =</c>. A variable or a quoted name is none.</summary>
    private string? TakeRole()
    {
        var start = scanner.Position;
        var role = scanner.Rest is [var first, ..] && char.IsLetter(first) ? scanner.TakeName() : null;
        while (role is not null && scanner.Take("."))
        {
            role = $"{role}.{scanner.TakeName()}";
        }
        var isBinder = role is not null && (Notation.IsLambda(role) || (role[0] is 'λ' or 'ι' && role.Contains('.')));
        if (role is not null && TakeEqualSign() && !isBinder && !_bound.Contains(role))
        {
            return role;
        }
        scanner.Position = start;
        return null;
    }

    private Term Atom()
    {
        if (scanner.Take("("))
        {
            var inner = Formula(0);
            Close();
            return inner;
        }
        if (scanner.TakeQuoted() is { } quoted)
        {
            return Named(quoted);
        }
        var name = scanner.TakeName() ?? throw scanner.Expected("a name, λ or '('");
        if (Notation.NameLength(name) < name.Length && VariableWithin(name) is { } variable)
        {
            throw scanner.Error(
                $"'{variable}' looks like a variable in '{name}'. If that is one name, put it in single quotes"
            );
        }
        return Notation.IsEpsilon(name) && !_bound.Contains(name) ? Term.Empty : Named(name);
    }

    /// <summary>Neither <c>λx.x-1</c> nor <c>x.f(x)</c>, which has lost its λ, may pass for a constant.</summary>
    private string? VariableWithin(string compound) =>
        Array.Find(compound.Split('-', '.'), _bound.Contains)
        ?? (compound is [var letter, '.', ..] && scanner.HasAhead($"{letter}") ? $"{letter}" : null);

    private Term Named(string name) =>
        _bound.LastIndexOf(name) is >= 0 and var binder
            ? Term.Variable(_bound.Count - 1 - binder)
            : Term.Constant(name);

    private void Close()
    {
        if (!scanner.Take(")"))
        {
            throw scanner.Expected("')'");
        }
    }
}
