using MinimalistGrammar.Compilation;
using MinimalistGrammar.Production;
using MinimalistGrammar.Sounds;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Evaluation.Checks;

/// <summary>
/// Runs the sound rules over a lexicon's derivations, to find rules that never apply and abstract segments that stay. Of
/// a large language it takes the shortest and some at random, and then puts each morpheme in the places of its like.
/// </summary>
internal sealed class SoundCheck(Lexicon lexicon, CancellationToken cancellation)
{
    private const int Listed = 5_000;
    private const int Drawn = 5_000;
    private const int Substituted = 300_000;

    private readonly Writing _writing = lexicon.Settings.Writing;
    private readonly HashSet<SoundRule> _applied = [];
    private readonly Dictionary<Segment, string[]> _leftOver = [];
    private int _tried;

    public IEnumerable<Finding> Findings()
    {
        if (_writing.Sounds.IsEmpty)
        {
            return [];
        }
        var trees = Trees(out var isAll);
        foreach (
            var morphemes in trees
                .Select(tree => tree.HeadMorphemes().ToArray())
                .Concat(isAll ? [] : Substitutions(trees))
        )
        {
            Try(morphemes);
        }
        var scope = isAll
            ? "never applies"
            : FormattableString.Invariant($"applies in none of the {_tried:N0} derivations that were tried");
        return
        [
            .. _leftOver.Select(each => LeftOver(each.Key, each.Value)),
            .. _writing
                .Sounds.All.Where(rule => _tried > 0 && !_applied.Contains(rule))
                .Select(rule => new Finding(Severity.Warning, $"The rule '{rule}' {scope}.{Hint(rule)}")),
            .. lexicon.Signs.SelectMany(Unreplaced),
        ];
    }

    private void Try(string[] morphemes)
    {
        cancellation.ThrowIfCancellationRequested();
        if (Morpheme.MakeUtterance(morphemes))
        {
            _tried++;
            foreach (
                var segment in _writing.Sounds.Apply(_writing.Underlying(morphemes), (rule, _) => _applied.Add(rule))
            )
            {
                _ = segment.IsAbstract && _leftOver.TryAdd(segment, morphemes);
            }
        }
    }

    private List<Expression> Trees(out bool isAll)
    {
        var (grammar, trees) = (Grammar.Of(lexicon, cancellation), new List<Expression>());
        try
        {
            var forests = new LengthChart(grammar, cancellation).Forests(Language.DefaultSampleLength * 10);
            trees.AddRange(forests.SelectMany(forest => forest.Trees(cancellation)).Take(Listed));
            isAll = trees.Count < Listed;
        }
        catch (LimitException)
        {
            isAll = false;
        }
        var sampler = new Sampler(grammar, new(0), Language.DefaultSampleLength);
        return [.. trees, .. Enumerable.Range(0, isAll ? 0 : Drawn).Select(_ => sampler.Draw()).OfType<Expression>()];
    }

    /// <summary>Signs of one type can stand for each other, so these are derivations too.</summary>
    private IEnumerable<string[]> Substitutions(List<Expression> trees)
    {
        var alike = lexicon
            .Signs.Where(sign => sign.Morphemes.Length == 1)
            .ToLookup(sign => (sign.Features, sign.IsDerived));
        var places =
            from tree in trees
            let row = tree.HeadMorphemes().ToArray()
            from sign in tree.BottomUp().Select(node => node.Sign).OfType<Sign>()
            where sign.Morphemes is [var only] && row.Count(only.Equals) == 1
            let index = Array.IndexOf(row, sign.Exponent)
            group (Row: row, Index: index) by (sign.Features, sign.IsDerived);
        return from type in places
            from place in type.DistinctBy(each =>
                    (each.Row.ElementAtOrDefault(each.Index - 1), each.Row.ElementAtOrDefault(each.Index + 1))
                )
                .Take(1 + (Substituted / lexicon.Signs.Count))
            from sign in alike[type.Key]
            select (string[])[.. place.Row[..place.Index], sign.Exponent, .. place.Row[(place.Index + 1)..]];
    }

    private Finding LeftOver(Segment segment, string[] morphemes) =>
        new(
            Severity.Warning,
            $"The rules leave the abstract segment {segment} in '{_writing.Spell(morphemes)}', so '{string.Join(' ', morphemes)}' makes no utterance.",
            lexicon.Signs.FirstOrDefault(sign =>
                sign.Morphemes.Any(each => morphemes.Contains(each) && SegmentsOf(each).Contains(segment))
            )
        );

    /// <summary>A capital in an affix is hardly meant to be written.</summary>
    private IEnumerable<Finding> Unreplaced(Sign sign) =>
        from segment in sign.Morphemes.Where(Morpheme.IsSuffix).SelectMany(SegmentsOf).Distinct()
        where segment is { IsCapital: true, IsAbstract: false }
        select new Finding(
            Severity.Warning,
            $"No rule replaces the capital {segment}, so it is written as it is.",
            sign
        );

    private string Hint(SoundRule rule)
    {
        var written = _writing
            .Sounds.All.TakeWhile(each => each != rule)
            .SelectMany(each => each.Change)
            .SelectMany(token => token.Members);
        var known = lexicon.Signs.SelectMany(sign => sign.Morphemes).SelectMany(SegmentsOf).Concat(written).ToHashSet();
        var absent = rule
            .Target.Concat(rule.Left)
            .Concat(rule.Right)
            .FirstOrDefault(token =>
                !token.IsOptional && !token.Members.Any(member => member.IsBoundary || known.Contains(member))
            );
        return absent is null ? ""
            : absent.IsClass ? $" No sign has a segment of {absent.Name}."
            : $" No sign has '{absent.Name}', and no class has that name.";
    }

    private List<Segment> SegmentsOf(string morpheme) => _writing.Underlying([morpheme]);
}
