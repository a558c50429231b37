using CsCheck;
using MinimalistGrammar.Semantics;

namespace MinimalistGrammar.Tests.Semantics;

public class TermTests
{
    [Theory]
    [InlineData("eat(cheese, mouse)", "eat(cheese)(mouse)")]
    [InlineData(@"\x y. f(x, y)", "λx.λy.f(x)(y)")]
    [InlineData("'texas'", "texas")]
    [InlineData(@"f('new york', -20.5, Käse, 'it\'s')", @"f('new york')(-20.5)(Käse)('it\'s')")]
    [InlineData("all x.(man(x) -> exists y.-love(y, x) & p | q)", "∀x.man(x)→∃y.¬love(y)(x)∧p∨q")]
    [InlineData("'∧'(p)('∨'(q)(r))", "p∧(q∨r)")]
    [InlineData("(p → q) → (r → s)", "(p→q)→r→s")]
    [InlineData("ε(f(ϵ))", "f")]
    [InlineData("λn.ιx.n(x) & -x = ann", "λn.ιx.n(x)∧¬x=ann")]
    [InlineData("ann = ιx y.f(x, y)", "ann=ιx.ιy.f(x)(y)")]
    [InlineData("λx.f(x = a, (a = b) | c, ιδέα, ι(a))", "λx.f(x=a)('a'=b∨c)(ιδέα)(ι(a))")]
    [InlineData("'='('='(a, b), -c)", "(a=b)=(¬c)")]
    [InlineData("f(ιx.x = a)", "f(ιx.x=a)")]
    [InlineData("p <-> q -> r <=> s", "p↔q→r↔s")]
    [InlineData("x = y", "x=y")]
    [InlineData("x != y", "¬x=y")]
    [InlineData("f(x == y, x != y, p => q)", "f('x'=y)(¬x=y)(p→q)")]
    [InlineData("forall x.some y.(!p(x) ^ x ≠ iota z.q(z))", "∀x.∃y.¬p(x)∧¬x=ιz.q(z)")]
    [InlineData("turn-on", "'turn-on'")]
    [InlineData(
        "λx.light.turn_on(x, living-room, -2.5, v1.2.3)",
        "λx.'light.turn_on'(x)('living-room')(-2.5)('v1.2.3')"
    )]
    [InlineData("a->b-c&-d", "a→'b-c'∧¬d")]
    [InlineData("run ( agent = fox )", "run(agent(fox))")]
    [InlineData("f(λx.g(to=x), λy.y)", "f(λx.g(to(x)))(λy.y)")]
    [InlineData(
        "say ( agent = * fox ( nmod . on = hill ) , ccomp = run ( agent = Emma ) )",
        "say(agent('*'(fox)('nmod.on'(hill))))(ccomp(run(agent(Emma))))"
    )]
    public void A_term_prints_in_Curry_notation(string written, string printed) =>
        Assert.Equal(printed, $"{Term.Parse(written)}");

    [Theory]
    [InlineData("(λx.λy.eat(x)(y))(y)", "λz.eat(y)(z)")]
    [InlineData("(λx.f(x))(a)", "f(a)")]
    [InlineData("λx.f(x)(a)", "λz.f(z)(a)")]
    [InlineData("(λx.a)((λx.x(x))(λx.x(x)))", "a")]
    [InlineData("λy.(λx.λy.x(y))(y)", "λa.λb.a(b)")]
    public void Reduction_is_in_normal_order_and_captures_nothing(string term, string normal)
    {
        var stepwise = Enumerable.Range(0, 5).Aggregate(Term.Parse(term), (each, _) => each.ReduceOnce());

        Assert.Equal(Term.Parse(normal), Term.Parse(term).Reduce());
        Assert.Equal(Term.Parse(normal), Term.Parse($"{stepwise}"));
    }

    [Theory]
    [InlineData("(λx.x(x))(λx.x(x))")]
    [InlineData("(λx.x(x)(x))(λx.x(x)(x))")]
    public void A_term_without_a_normal_form_meets_a_limit(string term) =>
        Assert.Contains("limit of", Assert.Throws<LimitException>(() => Term.Parse(term).Reduce()).Message);

    [Theory]
    [InlineData("f(a", "expected ')'")]
    [InlineData("f(a))", "never opened")]
    [InlineData("new york", "single quotes")]
    [InlineData("λ.x", "a variable")]
    [InlineData("f('')", "cannot be empty")]
    [InlineData("λx.x-1", "'x' looks like a variable")]
    [InlineData("x.eat(x)", "'x' looks like a variable")]
    [InlineData("turn-", "single quotes")]
    [InlineData("run(agent = )", "a name")]
    [InlineData("* fox ( x _ 1 ) ; run . agent ( x _ 2 , x _ 1 )", "variable-free")]
    [InlineData("run . agent ( x _ 1 , Emma )", "variable-free")]
    public void A_malformed_term_is_refused_with_its_cause(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Term.Parse(text)).Message);

    [Fact]
    public void Any_term_reads_back_equal()
    {
        var names = Gen.OneOf<string>(
            "x",
            "y",
            "x2",
            "¬",
            "∧",
            "→",
            "∀",
            "ι",
            "=",
            "=",
            "all",
            "λ",
            "ε",
            "a b",
            "'",
            "-1",
            "1.5"
        );
        var terms = Gen.Recursive<Term>(
            (depth, term) =>
                depth > 4
                    ? names.Select(Term.Constant)
                    : Gen.OneOf(
                        names.Select(Term.Constant),
                        Gen.Select(term, term, (f, a) => f.Apply(a)),
                        Gen.Select(names, term, term, (name, a, b) => Term.Constant(name).Apply(a).Apply(b)),
                        Gen.Select(term, names, names, (body, name, hint) => body.Abstract(Term.Constant(name), hint))
                    )
        );

        terms.SampleSeeded(3000, term => Assert.Equal(term, Term.Parse($"{term}")));
    }

    [Fact]
    public void A_deep_term_is_read_reduced_compared_and_printed_and_a_deeper_one_refused()
    {
        static string Nested(string function, int depth) =>
            Given.Repeated($"{function}(", depth) + "a" + new string(')', depth);

        Assert.Equal(Nested("f", 20_000), $"{Term.Parse(Nested("(λx.f(x))", 20_000)).Reduce()}");
        Assert.Equal(Term.Parse(Nested("f", 20_000)), Term.Parse(Nested("f", 20_000)));
        Assert.Contains("depth limit", Assert.Throws<LimitException>(() => Term.Parse(Nested("f", 60_000))).Message);
    }
}
