using MinimalistGrammar.Compilation;
using MinimalistGrammar.Parsing.Charts;
using MinimalistGrammar.Sounds.Backwards;

namespace MinimalistGrammar.Parsing.Rewriting;

/// <summary>
/// Which morphemes may stand in a row in some derivation, as an automaton; in doubt, they may. Without it, affixes that
/// the rules delete could be supposed anywhere and in any number.
/// </summary>
internal sealed class Succession : IMorphotactics
{
    private readonly DottedRules _rules;
    private readonly Dictionary<string, int> _kindOf = [];
    private readonly List<Kind> _kinds = [new([], [], [], false)];

    /// <summary>For each constituent, the dots before it, each with the constituent that its component makes.</summary>
    private readonly List<(int Dot, int Whole)>?[] _uses;
    private readonly List<(State State, int?[]? Next)> _states = [(new([], GoesOn: true), null)];
    private readonly Dictionary<State, int> _numbers = [];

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
            Sequence<Nonterminal> Types(bool isFirst, bool isLast) =>
                [
                    .. uses.Where(use => (use.IsFirst, use.IsLast) == (isFirst, isLast))
                        .Select(use => use.Type)
                        .Distinct(),
                ];

            var kind = new Kind(
                Types(true, true),
                Types(true, false),
                Types(false, true),
                Types(false, false).Count > 0
            );
            if (numbers.TryAdd(kind, _kinds.Count))
            {
                _kinds.Add(kind);
            }
            _kindOf[uses.Key] = numbers[kind];
        }
    }

    public int KindOf(string morpheme) => _kindOf.GetValueOrDefault(morpheme);

    public int?[] After(int state)
    {
        lock (_states)
        {
            if (_states[state] is (var last, null))
            {
                var next = Followers(last);
                _states[state] = (
                    last,
                    [.. _kinds.Select(kind => Number(Next(last, kind, state == 0 ? null : next), state == 0))]
                );
            }
            return _states[state].Next!;
        }
    }

    /// <param name="next">Null where anything may come.</param>
    private State Next(State last, Kind kind, HashSet<int>? next)
    {
        return new(
            [.. kind.Alone.Where(MayCome).Union(last.GoesOn ? kind.Closes : []).OrderBy(type => type.Id)],
            kind.Opens.Any(MayCome) || (last.GoesOn && kind.IsInner)
        );

        bool MayCome(Nonterminal type) =>
            next?.Any(each => Lookahead.Contains(_rules.Lookahead.StartingWith(type), each)) ?? true;
    }

    /// <summary>A word that no derivation uses is still a word of the lexicon.</summary>
    private int? Number(State state, bool isFirst)
    {
        if (!isFirst && state is { Ends: [], GoesOn: false })
        {
            return null;
        }
        if (_numbers.TryAdd(state, _states.Count))
        {
            _states.Add((state, null));
        }
        return _numbers[state];
    }

    /// <summary>The constituents that may be heard next.</summary>
    private HashSet<int> Followers(State last)
    {
        var (ended, next) = (new HashSet<int>(), new HashSet<int>());
        var pending = new Stack<int>(last.Ends.Select(_rules.ExponentOf));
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
        return next;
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

    /// <summary>The types of the signs whose exponent is just the morpheme, or starts or ends with it; whether one has it within.</summary>
    private sealed record Kind(
        Sequence<Nonterminal> Alone,
        Sequence<Nonterminal> Opens,
        Sequence<Nonterminal> Closes,
        bool IsInner
    );

    /// <summary>The types of the signs that may just have ended, and whether one may be unfinished.</summary>
    private sealed record State(Sequence<Nonterminal> Ends, bool GoesOn);
}
