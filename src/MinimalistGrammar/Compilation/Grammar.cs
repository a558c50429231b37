using System.Runtime.CompilerServices;
using MinimalistGrammar.Syntax;
using MinimalistGrammar.Syntax.Agreement;

namespace MinimalistGrammar.Compilation;

/// <summary>
/// A lexicon as a multiple context-free grammar (MCFG), trimmed to the rules that some complete derivation uses. Signs
/// of one type share one axiom, so its size follows the number of types, not of words.
/// </summary>
internal sealed class Grammar
{
    private static readonly ConditionalWeakTable<Lexicon, Grammar> Backbones = [];
    private static readonly ConditionalWeakTable<Grammar, Grammar> Refined = [];

    private readonly List<Nonterminal> _nonterminals = [];
    private readonly List<McfgRule> _rules = [];
    private readonly List<Leaf> _leaves = [];

    /// <summary>A grammar that has only its root, for a compiler to fill.</summary>
    public Grammar(Lexicon lexicon, Category start, Valuation values) =>
        (Lexicon, Root) = (lexicon, AddNonterminal(start, values, isSplit: false));

    /// <summary>Stands above the start category, which may be lexical or derived, and split. It is no category's own.</summary>
    public Nonterminal Root { get; }

    public IReadOnlyList<Nonterminal> Nonterminals => _nonterminals;

    public IReadOnlyList<McfgRule> Rules => _rules;

    public Lexicon Lexicon { get; }

    /// <summary>All signs of the lexicon, used or not.</summary>
    public IReadOnlyList<Sign> Signs => Lexicon.Signs;

    /// <summary>The signs that some derivation uses, in the lexicon's order, once for each of their types.</summary>
    public IReadOnlyList<Leaf> Leaves => _leaves;

    /// <summary>Whether its nonterminals leave attributes out, so that its derivations may still fail to agree.</summary>
    public bool OmitsAgreement { get; init; }

    /// <summary>Whether some rule asks that two movers be alike, which only a derivation tree can show.</summary>
    public bool SharesMovers { get; private set; }

    /// <summary>The grammar whose nonterminals tell values apart. It is built once, and lives as long as the lexicon.</summary>
    public static Grammar Of(Lexicon lexicon, CancellationToken cancellation = default) =>
        BackboneOf(lexicon, cancellation).WithAgreement(cancellation);

    /// <summary>
    /// The grammar of the features' names alone, which no number of attributes makes larger. Whoever searches it checks
    /// agreement in what is found. Without attributes it is the same object as <see cref="Of"/> gives.
    /// </summary>
    public static Grammar BackboneOf(Lexicon lexicon, CancellationToken cancellation = default) =>
        Backbones.TryGetValue(lexicon, out var grammar) ? grammar : Compile(lexicon, cancellation);

    public Grammar WithAgreement(CancellationToken cancellation) => OmitsAgreement ? Refine(cancellation) : this;

    public Nonterminal AddNonterminal(Category category, Valuation values, bool isSplit)
    {
        _nonterminals.Add(new Nonterminal(_nonterminals.Count, category, values, isSplit));
        return _nonterminals[^1];
    }

    public void AddLeaf(Leaf leaf)
    {
        if (leaf.Type.Signs.Count == 0)
        {
            Symbol[] exponent = [Symbol.Exponent];
            AddRule(
                leaf.Type,
                null,
                null,
                null,
                leaf.Type.IsSplit
                    ?
                    [
                        [],
                        exponent,
                        [],
                    ]
                    : [exponent]
            );
        }
        _leaves.Add(leaf);
        leaf.Type.Signs.Add(leaf);
    }

    public void AddRule(
        Nonterminal result,
        Lazy<Inference>? step,
        Nonterminal? first,
        Nonterminal? second,
        Symbol[][] yield,
        bool sharesMovers = false
    )
    {
        var rule = new McfgRule(_rules.Count, result, step, first, second, yield, sharesMovers);
        _rules.Add(rule);
        SharesMovers |= rule.SharesMovers;
        result.Rules.Add(rule);
        first?.Uses.Add(rule);
        if (second != first)
        {
            second?.Uses.Add(rule);
        }
    }

    private static Grammar Compile(Lexicon lexicon, CancellationToken cancellation) =>
        Backbones.GetValue(lexicon, _ => BackboneCompiler.Compile(lexicon, cancellation));

    private Grammar Refine(CancellationToken cancellation) =>
        Refined.GetValue(this, _ => AgreementCompiler.Compile(this, cancellation));
}
