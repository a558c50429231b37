using System.Numerics;

namespace MinimalistGrammar.Sounds.Backwards;

/// <summary>
/// The capitals that rules wait for, and that only a morpheme can bring. A hundred such rules would each hold a stem back
/// until its suffixes are read, so that the text could rule no stem out. So a search supposes in turn each set of
/// triggers that can come together, and leaves out the rules for the others.
/// </summary>
internal sealed class Triggers
{
    /// <summary>With more sets than this, only some of the triggers are supposed.</summary>
    private const int MostSets = 10_000;

    private readonly IReadOnlyList<Underlying> _morphemes;
    private readonly IMorphotactics _grammar;
    private readonly ILookup<Segment, SoundRule> _rulesByTarget;
    private readonly bool[] _isTrigger;

    /// <param name="rules">Those whose triggers may be supposed.</param>
    public Triggers(
        Alphabet alphabet,
        IReadOnlyList<SoundRule> rules,
        IReadOnlyList<Underlying> morphemes,
        IMorphotactics grammar,
        bool isByWord
    )
    {
        (_morphemes, _grammar, IsByWord) = (morphemes, grammar, isByWord);
        _rulesByTarget = (
            from rule in rules
            from letter in rule
                .Target.SelectMany(token => token.Members)
                .SelectMany(member => alphabet.Letters(member.Text))
                .Distinct()
            select (letter, rule)
        ).ToLookup(each => each.letter, each => each.rule);
        var chosen = rules
            .Select(rule => rule.Trigger)
            .OfType<Segment>()
            .Except(rules.SelectMany(rule => rule.Introduced))
            .Where(trigger => alphabet.Letters(trigger.Text).Length == 1)
            .ToList();
        List<BigInteger>? sets;
        while ((sets = SetsOf(chosen)) is null)
        {
            chosen = chosen[..(chosen.Count / 2)];
        }
        _isTrigger = new bool[chosen.Select(trigger => trigger.Index + 1).DefaultIfEmpty().Max()];
        chosen.ForEach(trigger => _isTrigger[trigger.Index] = true);
        Bearers = morphemes
            .SelectMany(each => each.Letters.Where(Has), (each, letter) => (each, letter))
            .ToLookup(pair => pair.letter, pair => pair.each);
        Suppositions = sets.ConvertAll(set => new Supposition(this, [.. chosen.Where((_, i) => !(set >> i).IsEven)]));
    }

    public IReadOnlyList<Supposition> Suppositions { get; }

    /// <summary>The morphemes that have each trigger.</summary>
    public ILookup<Segment, Underlying> Bearers { get; }

    /// <summary>Whether a supposition holds for a word, or else for the whole text.</summary>
    public bool IsByWord { get; }

    public bool Has(Segment segment) => segment.Index < _isTrigger.Length && _isTrigger[segment.Index];

    /// <summary>Whether no rule can touch a letter, if just these triggers are present.</summary>
    /// <param name="passed">One of them that does not come after the letter.</param>
    public bool IsSafe(Segment letter, Segment[] present, Segment? passed) =>
        !letter.IsBoundary
        && _rulesByTarget[letter]
            .All(rule =>
                rule.Trigger is { } trigger
                && Has(trigger)
                && (
                    !present.Contains(trigger)
                    || (
                        trigger == passed
                        && rule.Right.Any(token =>
                            token is { IsOptional: false, Members: [var only] } && only == trigger
                        )
                    )
                )
            );

    /// <summary>The triggers of each row of morphemes, as bits; null if there are too many sets.</summary>
    private List<BigInteger>? SetsOf(List<Segment> triggers)
    {
        if (triggers is [])
        {
            return [0];
        }
        var bits = triggers.Select((trigger, i) => (trigger, BigInteger.One << i)).ToDictionary();
        var steps = _morphemes
            .Select(each => (each.Kind, each.IsSuffix, each.IsPrefix, Set: SetOf(each)))
            .Distinct()
            .ToList();
        List<(int State, bool Leans, BigInteger Set)> rows = [default];
        var (seen, sets) = (rows.ToHashSet(), new HashSet<BigInteger>());
        for (var i = 0; i < rows.Count; i++)
        {
            var (state, leans, set) = rows[i];
            if (
                (sets.Add(set) && (sets.Count > MostSets || BigInteger.PopCount(set) > Supposition.Largest))
                || rows.Count > Limits.SearchSize
            )
            {
                return null;
            }
            var next = _grammar.After(state);
            var possible = steps.Where(step =>
                next[step.Kind] is not null && (step.IsSuffix ? i > 0 : i == 0 || leans || !IsByWord)
            );
            rows.AddRange(
                possible.Select(step => (next[step.Kind]!.Value, step.IsPrefix, set | step.Set)).Where(seen.Add)
            );
        }
        return [.. sets];

        BigInteger SetOf(Underlying morpheme) =>
            morpheme.Letters.Aggregate(BigInteger.Zero, (set, letter) => set | bits.GetValueOrDefault(letter));
    }
}
