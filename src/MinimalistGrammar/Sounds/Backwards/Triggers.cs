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
    private readonly Lazy<ICompany> _company;
    private readonly ILookup<Segment, SoundRule> _rulesByTarget;
    private readonly bool[] _isTrigger;

    /// <param name="rules">Those whose triggers may be supposed.</param>
    public Triggers(
        Alphabet alphabet,
        IReadOnlyList<SoundRule> rules,
        IReadOnlyList<Underlying> morphemes,
        IMorphotactics grammar,
        Lazy<ICompany> company,
        bool isByWord
    )
    {
        (_morphemes, _grammar, _company, IsByWord) = (morphemes, grammar, company, isByWord);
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
        Dictionary<BigInteger, BigInteger>? sets;
        while ((sets = SetsOf(chosen)) is null)
        {
            chosen = chosen[..(chosen.Count / 2)];
        }
        _isTrigger = new bool[chosen.Select(trigger => trigger.Index + 1).DefaultIfEmpty().Max()];
        chosen.ForEach(trigger => _isTrigger[trigger.Index] = true);
        Bearers = morphemes
            .SelectMany(each => each.Letters.Where(Has), (each, letter) => (each, letter))
            .ToLookup(pair => pair.letter, pair => pair.each);
        Suppositions =
        [
            .. sets.Select(set => new Supposition(
                this,
                [.. chosen.Where((_, i) => !(set.Key >> i).IsEven)],
                set.Value
            )),
        ];
    }

    public IReadOnlyList<Supposition> Suppositions { get; }

    public ICompany Company => _company.Value;

    public Tries Tries => field ??= Tries.Of(_morphemes);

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

    /// <summary>The morphemes that have one of the roles.</summary>
    public Tries TriesFor(BigInteger roles) =>
        _morphemes.Where(each => !(Company.RolesOf(each.Morpheme) & roles).IsZero).ToList() is var possible
        && possible.Count * 2 < _morphemes.Count
            ? Tries.Of(possible)
            : Tries;

    /// <summary>The triggers of each row of morphemes, as bits, with the roles that they allow; null if there are too many sets.</summary>
    private Dictionary<BigInteger, BigInteger>? SetsOf(List<Segment> triggers)
    {
        var sets = new Dictionary<BigInteger, BigInteger> { [0] = ICompany.Anyone };
        if (triggers is [])
        {
            return sets;
        }
        var bits = triggers.Select((trigger, i) => (trigger, BigInteger.One << i)).ToDictionary();
        var all = _morphemes.ToLookup(each => each.Letters.Any(bits.ContainsKey));
        var plain = all[false].DistinctBy(each => (each.Kind, each.IsSuffix, each.IsPrefix)).ToList();
        var bearers = all[true]
            .Select(each => new Bearer(
                each,
                each.Letters.Aggregate(BigInteger.Zero, (set, letter) => set | bits.GetValueOrDefault(letter)),
                Company.RolesOf(each.Morpheme),
                Company.PartnersOf(each.Morpheme)
            ))
            .ToList();
        var ahead = new Dictionary<Place, List<(Bearer, List<Place>)>>();
        List<(Place Place, BigInteger Set, BigInteger Possible, BigInteger Used)> rows =
        [
            (default, 0, ICompany.Anyone, 0),
        ];
        var seen = rows.ToHashSet();
        for (var i = 0; i < rows.Count; i++)
        {
            var row = rows[i];
            foreach (
                var (bearer, places) in ahead.GetValueOrDefault(row.Place) ?? (ahead[row.Place] = Ahead(row.Place))
            )
            {
                var (set, used) = (row.Set | bearer.Set, row.Used | (bearer.Roles & row.Possible));
                var possible = Company.After(row.Possible, bearer.Morpheme.Morpheme);
                var roles = possible | used;
                if (possible.IsZero || Array.Exists(bearer.Partners, partners => (partners & roles).IsZero))
                {
                    continue;
                }
                sets[set] = sets.GetValueOrDefault(set) | roles;
                rows.AddRange(places.Select(place => (place, set, possible, used)).Where(seen.Add));
                if (
                    sets.Count > MostSets
                    || BigInteger.PopCount(set) > Supposition.Largest
                    || rows.Count > Limits.SearchSize
                )
                {
                    return null;
                }
            }
        }
        return sets;

        // The bearers that can come next, after any other morphemes.
        List<(Bearer, List<Place>)> Ahead(Place start)
        {
            List<Place> places = [start];
            var reached = places.ToHashSet();
            for (var i = 0; i < places.Count; i++)
            {
                var place = places[i];
                places.AddRange(plain.SelectMany(each => After(place, each)).Where(reached.Add));
            }
            return
            [
                .. from bearer in bearers
                let next = places.SelectMany(place => After(place, bearer.Morpheme)).Distinct().ToList()
                where next is not []
                select (bearer, next),
            ];
        }
    }

    private Place[] After(Place place, Underlying morpheme) =>
        (morpheme.IsSuffix ? place.State > 0 : place.State == 0 || place.Leans || !IsByWord)
        && _grammar.After(place.State)[morpheme.Kind] is { } state
            ? [new(state, morpheme.IsPrefix)]
            : [];

    /// <summary>A state of the morphotactics, and whether a prefix came last.</summary>
    private readonly record struct Place(int State, bool Leans);

    private sealed record Bearer(Underlying Morpheme, BigInteger Set, BigInteger Roles, BigInteger[] Partners);
}
