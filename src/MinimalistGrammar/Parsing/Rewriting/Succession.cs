using MinimalistGrammar.Compilation;
using MinimalistGrammar.Parsing.Charts;

namespace MinimalistGrammar.Parsing.Rewriting;

/// <summary>
/// Which morphemes may stand side by side in some derivation; in doubt, they may. Without it, affixes that the rules
/// delete could be supposed anywhere and in any number.
/// </summary>
internal sealed class Succession
{
    private readonly DottedRules _rules;
    private readonly Dictionary<string, int> _kindOf = [];
    private readonly List<Kind> _kinds = [new([], [], false, false)];

    /// <summary>For each constituent, the dots before it, each with the constituent that its component makes.</summary>
    private readonly List<(int Dot, int Whole)>?[] _uses;
    private readonly bool[]?[] _follows;

    public Succession(Grammar grammar)
    {
        _rules = DottedRules.Of(grammar);
        _uses = new List<(int, int)>?[_rules.ConstituentCount];
        foreach (var rule in grammar.Rules)
        {
            for (var component = 0; component < rule.Yield.Length; component++)
            {
                for (var dot = _rules.Start(rule.Id, component); _rules.Dots[dot].Kind != DotKind.End; dot++)
                {
                    (_uses[_rules.Dots[dot].Constituent] ??= []).Add(
                        (dot, _rules.Constituent(rule.Result.Id, component))
                    );
                }
            }
        }
        var places =
            from leaf in grammar.Leaves
            from place in leaf.Sign.Morphemes.Select((morpheme, i) => (Morpheme: morpheme, Index: i))
            group (
                leaf.Type,
                IsFirst: place.Index == 0,
                IsLast: place.Index == leaf.Sign.Morphemes.Length - 1
            ) by place.Morpheme;
        var numbers = new Dictionary<Kind, int>();
        foreach (var uses in places)
        {
            var kind = new Kind(
                [.. uses.Where(use => use.IsFirst).Select(use => use.Type).Distinct()],
                [.. uses.Where(use => use.IsLast).Select(use => use.Type).Distinct()],
                uses.Any(use => !use.IsFirst),
                uses.Any(use => !use.IsLast)
            );
            if (numbers.TryAdd(kind, _kinds.Count))
            {
                _kinds.Add(kind);
            }
            _kindOf[uses.Key] = numbers[kind];
        }
        _follows = new bool[]?[_kinds.Count];
    }

    public int KindOf(string morpheme) => _kindOf.GetValueOrDefault(morpheme);

    public bool MayFollow(int first, int second) => (_follows[first] ??= Followers(_kinds[first]))[second];

    private bool[] Followers(Kind first)
    {
        var (ended, next) = (new HashSet<int>(), new HashSet<int>());
        var pending = new Stack<int>(first.Ends.Select(_rules.ExponentOf));
        while (pending.TryPop(out var constituent))
        {
            foreach (var (dot, whole) in ended.Add(constituent) ? _uses[constituent] ?? [] : [])
            {
                if (CanEndAfter(dot, next))
                {
                    pending.Push(whole);
                }
            }
        }
        return
        [
            .. _kinds.Select(second =>
                (first.GoesOn && second.ComesLater)
                || second
                    .Starts.Select(_rules.Lookahead.StartingWith)
                    .Any(starts => next.Any(each => Lookahead.Contains(starts, each)))
            ),
        ];
    }

    /// <summary>Whether all that follows the symbol at a dot can be silent. Gathers what may be heard next.</summary>
    private bool CanEndAfter(int dot, HashSet<int> next)
    {
        while (_rules.Dots[++dot] is { Kind: not DotKind.End, Constituent: var constituent })
        {
            next.Add(constituent);
            if (!_rules.Lookahead.CanBeSilent[constituent])
            {
                return false;
            }
        }
        return true;
    }

    /// <summary>The types of the signs that a morpheme starts and ends, and whether it has other places in an exponent.</summary>
    private sealed record Kind(Sequence<Nonterminal> Starts, Sequence<Nonterminal> Ends, bool ComesLater, bool GoesOn);
}
