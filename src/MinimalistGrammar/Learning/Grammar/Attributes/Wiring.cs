using MinimalistGrammar.Learning.Grammar.Categories;

namespace MinimalistGrammar.Learning.Grammar.Attributes;

/// <summary>An attribute of the lexicon. Where one phrase shows a partition twice, as for subject and object, there are two.</summary>
internal sealed class Attribute(Condition condition)
{
    /// <summary>What it was first made for.</summary>
    public Condition Condition => condition;

    public bool CanBeAbsent { get; set; }

    public int Count => condition.Partition.Count + (CanBeAbsent ? 1 : 0);
}

/// <summary>Categories of a rule that have the same value of an attribute, one of a set.</summary>
/// <param name="Ends">The parts of the rule, and <see cref="Result"/>.</param>
internal sealed record Tie(Attribute Attribute, ulong Values, Sequence<int> Ends)
{
    public const int Result = -1;
}

/// <summary>Hands each attribute along the categories that lie between the rules that fix it and those that need it.</summary>
internal sealed class Wiring
{
    private readonly Skeleton _skeleton;
    private readonly Dictionary<(Family, Condition), Channel> _channels = [];

    public Wiring(Skeleton skeleton, IEnumerable<(Rule Rule, Condition Condition)> needs)
    {
        _skeleton = skeleton;
        foreach (var (rule, condition) in needs)
        {
            ChannelFor(skeleton.FamilyOf(rule.Result), condition).Consumers.Add(rule);
        }

        // A channel draws on a nearer one, so the farthest are laid first.
        foreach (var distance in (int[])[2, 1, 0])
        {
            _channels.Values.Where(channel => channel.Condition.Cause.Distance == distance).ToList().ForEach(Lay);
        }
        foreach (
            var channel in _channels.Values.OrderBy(channel =>
                (channel.Condition.Cause.Distance, channel.Condition.Cause.Link?.Part != -1)
            )
        )
        {
            Name(channel);
        }
    }

    /// <summary>The ties of a rule within a box. There are several sets of them where a value is copied to another attribute.</summary>
    public IEnumerable<Sequence<Tie>> TiesOf(Rule rule, Box box)
    {
        List<Sequence<Tie>> variants =
        [
            [],
        ];
        foreach (var channel in _channels.Values.Where(channel => channel.Family == _skeleton.FamilyOf(rule.Result)))
        {
            var values = box
                .Sides.Where(side => side.Condition == channel.Condition)
                .Aggregate(channel.Fixed.GetValueOrDefault(rule, ulong.MaxValue), (all, side) => all & side.Values);
            var startsAnew = channel.Fixed.ContainsKey(rule) && !_skeleton.IsExit(rule);
            (int End, Nonterminal? Category)[] own =
            [
                (Tie.Result, rule.Result),
                (rule.Shape.Spine, startsAnew ? null : rule.Below),
            ];
            var ends = own.Where(end => end.Category is { } category && channel.Carriers.Contains(category))
                .Select(end => (end.End, channel.Attribute))
                .Concat(
                    channel
                        .Crossings[rule]
                        .Where(crossing => crossing.Other.Carriers.Contains(rule.Parts[crossing.Part]))
                        .Select(crossing => (End: crossing.Part, crossing.Other.Attribute))
                )
                .GroupBy(end => end.Attribute, end => end.End)
                .ToList();
            values &= ValueSets.All(ends.Count == 0 ? channel.Attribute.Count : ends.Min(end => end.Key.Count));
            var sets =
                values == 0 ? []
                : ends.Count > 1 ? ValueSets.Members(values).Select(value => 1UL << value)
                : [values];
            variants =
            [
                .. variants.SelectMany(ties =>
                    sets.Select(set => (Sequence<Tie>)[.. ties, .. ends.Select(end => new Tie(end.Key, set, [.. end]))])
                ),
            ];
            Work.Count(variants.Count);
        }

        // Beside a host of another kind, a dependent sees nothing.
        Tie[] absent =
        [
            .. _channels.Values.SelectMany(channel =>
                channel
                    .Strangers[rule]
                    .Select(part => new Tie(channel.Attribute, 1UL << channel.Condition.Partition.Count, [part]))
            ),
        ];
        return variants.Select(ties => (Sequence<Tie>)[.. ties, .. absent]);
    }

    private Channel ChannelFor(Family family, Condition condition)
    {
        _channels.TryAdd((family, condition), new(family, condition));
        return _channels[(family, condition)];
    }

    private void Lay(Channel channel)
    {
        var ((trait, link, hosts), partition) = channel.Condition;
        var absent = 1UL << partition.Count;
        List<Nonterminal> fed = [];
        if (hosts is [var host, ..])
        {
            var source = ChannelFor(host, channel.Condition with { Cause = channel.Condition.Cause.FromHost });
            var slots = (
                from rule in _skeleton.Rules
                from part in Enumerable.Range(0, rule.Parts.Count)
                where
                    part != rule.Shape.Spine
                    && channel.Consumers.Any(consumer => _skeleton.Reach(rule.Parts[part]).Contains(consumer.Result))
                select (Rule: rule, Part: part)
            ).ToLookup(slot => _skeleton.FamilyOf(slot.Rule.Result) == host);
            fed.AddRange(slots.SelectMany(alike => alike).Select(slot => slot.Rule.Parts[slot.Part]));
            source.Consumers.UnionWith(slots[true].Select(slot => slot.Rule));
            source.Cross(slots[true].Select(slot => (slot.Rule, slot.Part, channel)));
            channel.Strangers = slots[false].ToLookup(slot => slot.Rule, slot => slot.Part);
            channel.Fix(_skeleton.RulesFor[_skeleton.Start].Where(channel.Family.Rules.Contains), absent);
        }
        else if (link is not null)
        {
            var source = ChannelFor(trait.Family, channel.Condition with { Cause = new(trait) });
            var frames = channel.Family.Rules.FindAll(link.IsDecidedBy);
            var linked = frames.FindAll(rule =>
                link.PartOf(rule) is { } part && _skeleton.FamilyOf(rule.Parts[part]) == trait.Family
            );
            source.Taps.AddRange(linked.Select(rule => rule.Parts[link.PartOf(rule)!.Value]));
            channel.Cross(linked.Select(rule => (rule, link.PartOf(rule)!.Value, source)));
            if (link.Frame is { } frame && _skeleton.IsRecursive(frame))
            {
                // Each use of such a frame has a value of its own.
                return;
            }
            channel.Fix(linked, ~absent);
            channel.Fix(
                frames
                    .Except(linked)
                    .Concat(_skeleton.Bypassing(channel.Family, frames.Select(rule => rule.Result).ToHashSet())),
                absent
            );
        }
        else
        {
            var usual = partition.Presumed();
            foreach (
                var (rule, mark) in trait.Marks.Where(each => _skeleton.FamilyOf(each.Key.Result) == channel.Family)
            )
            {
                channel.Fixed[rule] =
                    rule is { IsCited: true, Count: < 1 } && trait.Kind == TraitKind.Head ? ~absent
                    : partition.Values.TryGetValue(mark, out var value)
                        ? (1UL << value) | partition.Fitting.GetValueOrDefault(mark)
                    : rule.Count < 1 ? ~absent
                    : usual;
            }
            if (trait.Operator is { } word && channel.Family == trait.Family)
            {
                var frames = channel.Family.Rules.FindAll(word.IsDecidedBy);
                var source = ChannelFor(_skeleton.FamilyOf(frames[0].Parts[0]), channel.Condition);
                source.Taps.AddRange(frames.Select(frame => frame.Parts[0]));
                Lay(source);
                channel.Cross(frames.Select(frame => (frame, 0, source)));
                channel.Fix(frames, ~absent);
            }
        }

        var (sources, consumers) = (channel.Fixed.Keys, channel.Consumers);
        var (belowSources, belowConsumers) = (Below(sources, fed), Below(consumers, channel.Taps));
        channel.Carriers.UnionWith(
            channel
                .Family.Rules.Select(rule => rule.Result)
                .Where(category =>
                    (belowSources.Contains(category) && Reaches(category, consumers))
                    || (belowConsumers.Contains(category) && Reaches(category, sources))
                )
        );
    }

    private HashSet<Nonterminal> Below(IEnumerable<Rule> rules, List<Nonterminal> tops) =>
        [.. rules.Select(rule => rule.Below).OfType<Nonterminal>().Concat(tops).Distinct().SelectMany(_skeleton.Reach)];

    private bool Reaches(Nonterminal category, IEnumerable<Rule> rules) =>
        rules.Any(rule => _skeleton.Reach(category).Contains(rule.Result));

    /// <summary>Channels of one partition share their attribute as long as they never meet in a category.</summary>
    private void Name(Channel channel)
    {
        var named = _channels
            .Values.Where(other => other.Attribute?.Condition.Partition == channel.Condition.Partition)
            .GroupBy(other => other.Attribute);
        channel.Attribute = named
            .FirstOrDefault(others => !others.Any(other => other.Carriers.Overlaps(channel.Carriers)))
            ?.Key
            ?? new(channel.Condition);
        channel.Attribute.CanBeAbsent |= CanBeAbsent(channel);
    }

    private bool CanBeAbsent(Channel channel) =>
        channel.Strangers.Count > 0
        || channel.Fixed.ContainsValue(1UL << channel.Condition.Partition.Count)
        || (
            channel.Condition.Cause.Hosts is [var host, ..]
            && CanBeAbsent(_channels[(host, channel.Condition with { Cause = channel.Condition.Cause.FromHost })])
        );

    /// <summary>One condition on its way through the categories of one family.</summary>
    private sealed class Channel(Family family, Condition condition)
    {
        private readonly List<(Rule Rule, int Part, Channel Other)> _crossings = [];

        public Family Family => family;

        public Condition Condition => condition;

        public Attribute Attribute { get; set; } = null!;

        /// <summary>The rules that need the value.</summary>
        public HashSet<Rule> Consumers { get; } = [];

        /// <summary>The categories from which a host takes it.</summary>
        public List<Nonterminal> Taps { get; } = [];

        /// <summary>The rules that fix it, and to what.</summary>
        public Dictionary<Rule, ulong> Fixed { get; } = [];

        public HashSet<Nonterminal> Carriers { get; } = [];

        /// <summary>The parts of its rules that have the same value in another channel.</summary>
        public ILookup<Rule, (int Part, Channel Other)> Crossings =>
            field ??= _crossings.ToLookup(each => each.Rule, each => (each.Part, each.Other));

        public ILookup<Rule, int> Strangers { get; set; } = Array.Empty<Rule>().ToLookup(rule => rule, _ => 0);

        public void Cross(IEnumerable<(Rule, int, Channel)> crossings) => _crossings.AddRange(crossings);

        public void Fix(IEnumerable<Rule> rules, ulong values) => rules.ToList().ForEach(rule => Fixed[rule] = values);
    }
}
