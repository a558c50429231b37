using MinimalistGrammar.Compilation;
using MinimalistGrammar.Parsing;
using MinimalistGrammar.Parsing.Rewriting;
using MinimalistGrammar.Parsing.Words;
using MinimalistGrammar.Sounds;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Diagnosis;

/// <summary>Finds the sound rule that an utterance breaks: it reads the text again with one rule loosened at a time.</summary>
internal sealed class SoundFaults(Lexicon lexicon, MorphemeLattice words, Effort effort)
{
    /// <summary>About how many chart items take as long as building one transition.</summary>
    private const int ItemsPerTransition = 10;

    private readonly Grammar _grammar = Grammar.BackboneOf(lexicon, effort.Cancellation);
    private readonly Writing _writing = lexicon.Settings.Writing;

    private Vocabulary Vocabulary => Vocabulary.Of(_grammar);

    private IReadOnlyList<SoundRule> Rules => _writing.Sounds.All;

    /// <summary>For a word that the lexicon lacks; null if no loosened rule gives it.</summary>
    public Fault? Within(Word word)
    {
        var alone = new MorphemeLattice([word], new(), 1);
        return First(Loosenings(Rules), alone, Fewest) is var (morphemes, why)
            ? new(Cause.Spelling, Message(morphemes, word.Text, why), [word.Text])
            : null;
    }

    /// <summary>For an utterance whose words are right one by one, but not beside each other.</summary>
    public IEnumerable<Fault> Across()
    {
        var crossing = Rules.Where(rule => rule.CrossesWords).ToList();
        if (crossing is [] || First(Loosenings(crossing), words, Derived) is not var (morphemes, why))
        {
            return [];
        }
        var heard = words.Words.ConvertAll(word => word.Text);
        var right = _writing.Spell(morphemes).Split(' ');
        var start = heard.Zip(right).TakeWhile(AreAlike).Count();
        var end = heard.Skip(start).Reverse().Zip(right.Skip(start).Reverse()).TakeWhile(AreAlike).Count();
        return [new(Cause.Spelling, Message(morphemes, string.Join(' ', heard), why), heard[start..^end])];

        static bool AreAlike((string First, string Second) pair) => Spelling.AreAlike(pair.First, pair.Second);
    }

    private static string[]? Fewest(MorphemeLattice lattice) => lattice.Arcs.Count == 0 ? null : lattice.ShortestPath();

    private string[]? Derived(MorphemeLattice lattice)
    {
        using var chart = effort.Fill(_grammar, new SignLattice(_grammar, lattice));
        return chart
            .Forest()
            ?.Checked(effort.Cancellation)
            ?.Trees(effort.Cancellation)
            .FirstOrDefault()
            ?.HeadMorphemes()
            .ToArray();
    }

    private (string[] Morphemes, Func<string[], string> Why)? First(
        IEnumerable<Loosening> loosenings,
        MorphemeLattice text,
        Func<MorphemeLattice, string[]?> choose
    )
    {
        foreach (var (rules, spells, why) in loosenings.TakeWhile(_ => !effort.HasGivenUp))
        {
            effort.Cancellation.ThrowIfCancellationRequested();
            var inverse = Vocabulary.Sounds!.InverseOf(rules, isByWord: !rules.Any(rule => rule.CrossesWords), spells);
            var found = effort.Try(() =>
            {
                var lattice = WholeUtterance.Under(inverse, Vocabulary, text, effort.Cancellation);
                effort.Spend(ItemsPerTransition * inverse.Cascade.Size);
                return effort.Allowed > 0
                    ? new[] { choose(lattice) }
                    : throw new LimitException("The guess took too long.");
            });
            if (found is [{ } morphemes])
            {
                return (morphemes, why);
            }
        }
        return null;
    }

    /// <summary>The likeliest first: one rule left out, one applied where it does not fit, and then more.</summary>
    private IEnumerable<Loosening> Loosenings(IReadOnlyList<SoundRule> suspects) =>
        [
            .. suspects.Select(rule => new Loosening(With(rule, rule.Optional(rule.Left, rule.Right)), true, _ =>
                $"The rule '{rule}' must apply."
            )),
            .. suspects
                .Where(rule => rule.Left.Length + rule.Right.Length > 0)
                .Select(rule => new Loosening(With(rule, rule.Optional([], [])), true, morphemes =>
                    Misapplied(rule, morphemes)
                )),
            .. _writing.Rules is []
                ? Array.Empty<Loosening>()
                : [new(Rules, false, _ => "A spelling rule must apply.")],
            new(
                [.. Rules.Select(rule => suspects.Contains(rule) ? rule.Optional(rule.Left, rule.Right) : rule)],
                true,
                morphemes => $"These rules apply: {string.Join(", ", Applied(morphemes).Select(rule => $"'{rule}'"))}."
            ),
        ];

    private List<SoundRule> With(SoundRule rule, SoundRule loosened) =>
        [.. Rules.Select(each => each == rule ? loosened : each)];

    private string Misapplied(SoundRule rule, string[] morphemes)
    {
        var later = Rules.SkipWhile(each => each != rule).Skip(1).Intersect(Applied(morphemes));
        return $"The rule '{rule}' does not fit there"
            + (
                later.FirstOrDefault(each => each.Replaced.Intersect(rule.Replaced).Any()) is { } rival
                    ? $", so '{rival}' applies."
                    : "."
            );
    }

    private List<SoundRule> Applied(string[] morphemes)
    {
        var applied = new List<SoundRule>();
        _writing.Sounds.Apply(_writing.Underlying(morphemes), (rule, _) => applied.Add(rule));
        return applied;
    }

    private string Message(string[] morphemes, string heard, Func<string[], string> why) =>
        $"'{string.Join(' ', morphemes)}' is written '{_writing.Spell(morphemes)}', not '{heard}'. {why(morphemes)}";

    /// <param name="Spells">Whether the spelling rules stay.</param>
    /// <param name="Why">What to say of the morphemes that it lets through.</param>
    private sealed record Loosening(IReadOnlyList<SoundRule> Rules, bool Spells, Func<string[], string> Why);
}
