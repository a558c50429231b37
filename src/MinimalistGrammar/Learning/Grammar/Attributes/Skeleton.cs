using MinimalistGrammar.Learning.Grammar.Categories;
using MinimalistGrammar.Learning.Grammar.Meanings;
using MinimalistGrammar.Learning.Grammar.Scoring;

namespace MinimalistGrammar.Learning.Grammar.Attributes;

/// <summary>A construction of a grammar, with how often it was used.</summary>
internal sealed class Rule(Construction construction, int number)
{
    public Construction Construction => construction;

    public int Number => number;

    public double Count { get; set; }

    /// <summary>Whether it is a stem that was given on its own as a word, and so may be one anywhere.</summary>
    public bool IsCited { get; set; }

    public Shape Shape => construction.Shape;

    public Nonterminal Result => construction.Result;

    public Sequence<Nonterminal> Parts => construction.Parts;

    public Nonterminal? Below => construction.Below;

    public bool IsStem => Parts.Count == 0;

    /// <summary>Whether it adds a stray marker, and so tells nothing about its phrase.</summary>
    public bool IsLoop => Shape.Operation == Operation.Marker && Below == Result;
}

/// <summary>The categories that the projections of one kind pass through, such as those of nouns or of clauses.</summary>
internal sealed class Family(Skeleton skeleton)
{
    public List<Rule> Rules { get; } = [];

    public List<Trait> Traits => LazyInitializer.EnsureInitialized(ref field, () => [.. Trait.AllOf(this, skeleton)]);
}

/// <summary>The grammar of a treebank without attributes.</summary>
internal sealed class Skeleton
{
    private readonly Dictionary<Construction, Rule> _rules = [];
    private readonly Dictionary<Nonterminal, Family> _families = [];
    private readonly Dictionary<Nonterminal, HashSet<Nonterminal>> _reach = [];
    private readonly Dictionary<Nonterminal, HashSet<Nonterminal>> _cycles = [];

    public Skeleton(Nonterminal start, Tally<Construction> rules, IEnumerable<Sentence> entries)
    {
        Start = start;
        foreach (var (construction, count) in rules)
        {
            Add(construction, count);
        }
        AddEntries(entries);
        Rules = [.. _rules.Values];
        RulesFor = Rules.ToLookup(rule => rule.Result);

        var above = Rules.Where(rule => rule.Below is not null).ToLookup(rule => rule.Below, rule => rule.Result);
        foreach (var rule in Rules)
        {
            if (!_families.ContainsKey(rule.Result))
            {
                Families.Add(new(this));
                foreach (var category in Closure(rule.Result, category => Below(category).Concat(above[category])))
                {
                    _families[category] = Families[^1];
                }
            }
            _families[rule.Result].Rules.Add(rule);
        }
    }

    /// <param name="unheard">Rules that no tree has, but that must be possible.</param>
    public static Skeleton Of(
        IReadOnlyList<Phrase> trees,
        IEnumerable<Construction> unheard,
        IEnumerable<Sentence> entries
    )
    {
        var rules = new Tally<Construction>(
            trees.SelectMany(tree => tree.BottomUp()).Select(node => node.Construction)
        );
        var categories = rules.Keys.Select(construction => construction.Result).ToHashSet();
        foreach (var unit in unheard.Where(unit => categories.IsSupersetOf([unit.Result, unit.Below!])))
        {
            rules.Add(unit, Priors.Unheard);
        }
        return new(trees[0].Category, rules, entries);
    }

    public Nonterminal Start { get; }

    /// <summary>For each category, its uses that were too rare for a rule. They keep their share of its weight.</summary>
    public Tally<Nonterminal> Tail { get; init; } = new();

    public IReadOnlyList<Rule> Rules { get; }

    public ILookup<Nonterminal, Rule> RulesFor { get; }

    public List<Family> Families { get; } = [];

    public Rule Rule(Construction construction) => _rules[construction];

    public Family FamilyOf(Nonterminal category) => _families[category];

    /// <summary>The categories from this one down to the stems, along the heads.</summary>
    public HashSet<Nonterminal> Reach(Nonterminal category) =>
        _reach.TryGetValue(category, out var reach) ? reach : _reach[category] = Closure(category, Below);

    /// <summary>A category and those that lead back to it, as one and the same set for each.</summary>
    public HashSet<Nonterminal> CycleOf(Nonterminal category)
    {
        if (!_cycles.TryGetValue(category, out var cycle))
        {
            cycle = [.. Reach(category).Where(below => Reach(below).Contains(category))];
            cycle.ToList().ForEach(member => _cycles[member] = cycle);
        }
        return cycle;
    }

    /// <summary>Whether there is no way back from a rule to its category.</summary>
    public bool IsExit(Rule rule) => rule.Below is not { } below || !Reach(below).Contains(rule.Result);

    public bool IsRecursive(Nonterminal category) => RulesFor[category].Any(rule => !rule.IsLoop && !IsExit(rule));

    /// <summary>The rules at which a projection, built from the top, turns away from all of some categories for good.</summary>
    public IEnumerable<Rule> Bypassing(Family family, IReadOnlySet<Nonterminal> categories) =>
        family.Rules.Where(rule =>
            !categories.Contains(rule.Result)
            && rule.Below is { } below
            && !Reach(below).Overlaps(categories)
            && (Reach(rule.Result).Overlaps(categories) || rule.Result.Slot is not null)
        );

    private Rule Add(Construction construction, double count)
    {
        if (!_rules.TryGetValue(construction, out var rule))
        {
            _rules[construction] = rule = new(construction, _rules.Count);
        }
        rule.Count += count;
        return rule;
    }

    /// <summary>A name joins the class of its constant. One for a constant that no sentence has may be of any open class.</summary>
    private void AddEntries(IEnumerable<Sentence> entries)
    {
        var stems = _rules.Values.Where(rule => rule.IsStem && rule.Shape.Exponent is not "").ToList();
        var known = stems.ToLookup(stem => stem.Shape.Notion.Meaning);
        var open = stems
            .GroupBy(stem => stem.Result)
            .Where(words => words.Count() >= Priors.OpenClass || words.Count() > Priors.Some * stems.Count)
            .Select(words => words.First())
            .ToList();
        foreach (var entry in entries)
        {
            var exponent = string.Join(' ', entry.Words);
            foreach (var model in known.Contains(entry.Meaning) ? known[entry.Meaning].Take(1) : open)
            {
                Add(
                    model.Construction with
                    {
                        Shape = model.Shape with { Notion = new(entry.Meaning), Exponent = exponent },
                    },
                    Priors.Unheard
                ).IsCited = true;
            }
        }
    }

    private IEnumerable<Nonterminal> Below(Nonterminal category) =>
        RulesFor[category].Select(rule => rule.Below).OfType<Nonterminal>();

    private static HashSet<Nonterminal> Closure(Nonterminal from, Func<Nonterminal, IEnumerable<Nonterminal>> next)
    {
        HashSet<Nonterminal> found = [from];
        for (var pending = new Stack<Nonterminal>([from]); pending.TryPop(out var category); )
        {
            next(category).Where(found.Add).ToList().ForEach(pending.Push);
        }
        return found;
    }
}
