using MinimalistGrammar.Learning.Grammar.Morphology.Analyses;
using MinimalistGrammar.Trees;

namespace MinimalistGrammar.Learning.Grammar.Morphology.Revisions;

/// <summary>Makes alternants one morph, with an archiphoneme where they differ and a rule that says how it is written.</summary>
internal sealed class Alternation
{
    /// <summary>So many of the commonest differences between morphs are tried.</summary>
    private const int Differences = 24;

    private readonly Analysis _analysis;
    private readonly Phonology _phonology;
    private readonly ILookup<Morph, (int Row, Site Site)> _uses;

    private Alternation(Analysis analysis, ILookup<Morph, (int Row, Site Site)> uses) =>
        (_analysis, _phonology, _uses) = (analysis, analysis.Phonology, uses);

    public static IEnumerable<Reanalysis> Propose(
        Analysis analysis,
        ILookup<Morph, (int Row, Site Site)> uses,
        int witnesses
    )
    {
        var alternation = new Alternation(analysis, uses);
        var differences = analysis
            .Kinds.SelectMany(alternation.Pairs)
            .GroupBy(pair => pair.Difference)
            .Where(pairs =>
                pairs.DistinctBy(pair => pair.One.Morph.Form).Count() >= witnesses
                && (witnesses == 2 || pairs.Key.Other is not null)
            )
            .OrderByDescending(pairs =>
                pairs.Sum(pair => Math.Log2(1 + Math.Min(pair.One.Morph.Rows.Count, pair.Other.Morph.Rows.Count)))
            )
            .Take(analysis.Phonology.IsFull ? 0 : Differences)
            .ToList();
        return
        [
            .. from pairs in differences
            let sites = alternation.Evidence(pairs).ToList()
            let archiphoneme = alternation.Fit([.. sites.SelectMany(alternation.Sites)])
            where
                archiphoneme is { Tree.Fork: not null }
                && archiphoneme.Tree.Bits + Priors.Significant < alternation.BitsByMeaning(sites)
            let letter = analysis.Phonology.Add(archiphoneme)
            from revision in alternation.Revisions(sites, archiphoneme, letter)
            select revision,
        ];
    }

    /// <summary>Morphs that could stand in one position, and differ in one letter however often, or in one that the other lacks.</summary>
    private IEnumerable<Pair> Pairs(PhraseKind kind)
    {
        var (known, markers) = (Targets.Index(kind), kind.Morphs.FindAll(morph => morph.Form.IsMarker));
        var letters = markers
            .SelectMany(morph => morph.Form.Letters)
            .Distinct()
            .Where(letter => !Phonology.IsMutation(letter) && letter != Phonology.Copy)
            .ToList();
        var replaced =
            from morph in markers
            let own = morph.Form.Letters
            from old in own.Distinct().Where(letters.Contains)
            from @new in letters
            where old < @new
            from other in known[morph.Form with { Letters = own.Replace(old, @new) }]
            where kind.Order.AreUnordered(morph, other)
            from at in Enumerable.Range(0, own.Length)
            where own[at] == old
            select new Pair((old, @new), new(morph, at, 1), new(other, at, 1));
        var dropped =
            from morph in markers
            let own = morph.Form.Letters
            from at in (int[])[0, own.Length - 1]
            where own.Length > 1 && letters.Contains(own[at])
            from other in known[morph.Form with { Letters = own.Remove(at, 1) }]
            where kind.Order.AreUnordered(morph, other)
            select new Pair((own[at], null), new(morph, at, 1), new(other, at, 0));
        return replaced.Concat(dropped);
    }

    /// <summary>Where the pairs differ. Two archiphonemes become one wherever they are.</summary>
    private IEnumerable<Position> Evidence(IGrouping<(char One, char? Other), Pair> pairs) =>
        pairs
            .SelectMany(pair => (Position[])[pair.One, pair.Other])
            .Concat(
                pairs.Key.Other is { } other
                    ? Positions(letter => Phonology.IsAbstract(letter) && (letter == pairs.Key.One || letter == other))
                    : []
            )
            .Distinct();

    private IEnumerable<Position> Positions(Func<char, bool> test) =>
        from morph in _analysis.Morphs
        from at in Enumerable.Range(0, morph.Form.Letters.Length)
        where test(morph.Form.Letters[at])
        select new Position(morph, at, 1);

    private IEnumerable<Site> Sites(Position position) =>
        _uses[position.Morph]
            .Select(use => _phonology.Within(use.Site, position.Morph.Form.Letters, position.At, position.Length));

    /// <summary>How well the meanings alone tell the alternants apart. Where they do it as well as the sounds, those are no alternants.</summary>
    private double BitsByMeaning(List<Position> positions) =>
        positions
            .GroupBy(position => position.Morph.Owner)
            .Sum(own =>
            {
                var uses = own.SelectMany(position =>
                        _uses[position.Morph].Zip(Sites(position), (use, site) => (use.Row, site.Letters))
                    )
                    .ToList();
                var predictors = own
                    .Key.Table.Predictors.Except(_analysis.Attributes.Lexical)
                    .Select(predictor => predictor.In(uses.Select(use => use.Row)));
                return new Table(uses.Count, predictors)
                    .Fit([
                        .. Enumerable.Range(0, uses.Count).GroupBy(row => uses[row].Letters).Skip(1).Select(BitSet.Of),
                    ])
                    .Bits;
            });

    /// <summary>Harmony sees the vowels, but for those that are neutral: passing over them makes the rule better.</summary>
    private Archiphoneme? Fit(List<Site> sites)
    {
        if (sites is [])
        {
            return null;
        }
        HashSet<char> tier = [.. sites.SelectMany(site => site.Text).Distinct().Where(_phonology.Vowels.Has)];
        var best = new Archiphoneme(sites, _phonology.Vowels, tier);
        while (best.Tree.Fork is { Predictor.Name: Archiphoneme.Harmony })
        {
            var misleading = new Tally<char>(
                sites
                    .Where(site => !best.Predicts(site))
                    .Select(site => site.Nearest(site.Start - 1, -1, best.Tier.Contains))
            );
            var rival = misleading
                .OrderByDescending(each => each.Value)
                .Take(Priors.Recurrence)
                .Select(each => new Archiphoneme(sites, _phonology.Vowels, [.. best.Tier.Except([each.Key])]))
                .MinBy(each => each.Tree.Bits);
            if (rival is null || rival.Tree.Bits + Priors.Letter > best.Tree.Bits)
            {
                break;
            }
            best = rival;
        }
        return best;
    }

    /// <summary>The archiphoneme in the pairs alone, and wherever else its rule gives the letter that is there.</summary>
    private IEnumerable<Reanalysis> Revisions(List<Position> evidence, Archiphoneme archiphoneme, char letter)
    {
        var others = Positions(own =>
                _phonology.ArchiphonemeOf(own) is { } earlier
                    ? earlier.Alternants.All(archiphoneme.Alternants.Contains)
                    : archiphoneme.Alternants.Contains($"{own}")
            )
            .Except(evidence)
            .Where(position => Sites(position).Share(archiphoneme.Predicts) >= Priors.NearlyAll)
            .ToList();
        return ((List<Position>[])(others is [] ? [evidence] : [evidence, [.. evidence, .. others]])).Select(
            positions =>
            {
                var targets = _analysis.Kinds.ToDictionary(
                    kind => kind,
                    kind => new Targets(kind, Targets.Index(kind))
                );
                List<Exchange> exchanges =
                [
                    .. from own in positions.GroupBy(position => position.Morph)
                    let morph = own.Key
                    let letters = own.OrderByDescending(position => (position.At, position.Length))
                        .Aggregate(morph.Form.Letters, (text, position) =>
                            text.Remove(position.At, position.Length).Insert(position.At, $"{letter}")
                        )
                    let rows = BitSet.Of(
                        _uses[morph]
                            .Where(use => _phonology.Match(letters, use.Site.Text, use.Site.Start) == use.Site.End)
                            .Select(use => use.Row)
                    )
                    where rows.Count > Priors.Most * morph.Rows.Count
                    select new Exchange(
                        morph.Owner,
                        rows,
                        [morph],
                        [targets[morph.Owner].For(morph.Form with { Letters = letters }, morph)]
                    ),
                ];
                return new Reanalysis(
                    "sound",
                    () =>
                        $"{archiphoneme} is one sound, as in {Recutting.Show(_analysis, exchanges.SelectMany(each => each.New).Distinct().Take(3))}",
                    exchanges
                );
            }
        );
    }

    /// <summary>A letter of a morph, or with no length the place where one is missing.</summary>
    private readonly record struct Position(Morph Morph, int At, int Length);

    private sealed record Pair((char One, char? Other) Difference, Position One, Position Other);
}
