using MinimalistGrammar.Compilation;
using MinimalistGrammar.Compilation.Forests;
using MinimalistGrammar.Parsing.Words;
using MinimalistGrammar.Syntax;
using MinimalistGrammar.Syntax.Agreement;

namespace MinimalistGrammar.Diagnosis;

/// <summary>Parses with constraints lifted, and finds in the derivations where they were broken.</summary>
/// <param name="lenient">The words as they can be cut if the spelling rules are optional.</param>
internal sealed class Relaxation(Lexicon lexicon, MorphemeLattice strict, MorphemeLattice lenient, Effort effort)
{
    /// <summary>How many derivations are searched for the one that breaks least.</summary>
    private const int Examined = 200;

    private readonly Lexicon _relevant = Relevant(lexicon, lenient);

    /// <summary>Without the signs that the utterance cannot hold, so that it is quick to compile.</summary>
    public static Lexicon Relevant(Lexicon lexicon, MorphemeLattice words)
    {
        var heard = words.Arcs.Span.ToArray().Select(arc => arc.Morpheme).ToHashSet();
        return lexicon.WithSigns(lexicon.Signs.Where(sign => sign.Morphemes.All(heard.Contains)));
    }

    public IEnumerable<Fault> LiftingEach() =>
        [
            .. lexicon.Settings.Writing.Rules is [] ? [] : Faults([_relevant], lenient, []),
            .. LiftingEachAttribute(_relevant, strict),
            .. lexicon.Islands is [] ? [] : Faults([WithoutIslands(_relevant)], strict, []),
            .. Faults(Rivalry.Lexicons(_relevant, strict, Landing.Apart), strict, []),
        ];

    /// <summary>Two movers for one licensor, which takes more than lifting the shortest movement constraint.</summary>
    public IEnumerable<Fault> SharingLicensors() =>
        Faults(Rivalry.Lexicons(_relevant, strict, Landing.Along, Landing.InPlace), strict, []);

    /// <summary>For an utterance that breaks several.</summary>
    public IEnumerable<Fault> LiftingAll()
    {
        var (open, all) = (WithoutIslands(_relevant), lexicon.Settings.Attributes.All);
        List<Lexicon> crowded = [.. Rivalry.Lexicons(open, lenient, Enum.GetValues<Landing>())];
        // Where the values can agree, a derivation in which they do is the likelier.
        Func<IEnumerable<Fault>>[] attempts =
        [
            () => Faults([open], lenient, []),
            () => Faults(crowded, lenient, []),
            () => LiftingEachAttribute(open, lenient),
            () => Faults([open], lenient, all),
            () => Faults(crowded, lenient, all),
        ];
        return attempts.Select(attempt => attempt().ToList()).FirstOrDefault(faults => faults.Count > 0) ?? [];
    }

    private static Lexicon WithoutIslands(Lexicon lexicon) => lexicon.With(lexicon.Settings with { Islands = [] });

    /// <summary>Several attributes may explain it equally well.</summary>
    private IEnumerable<Fault> LiftingEachAttribute(Lexicon lifted, MorphemeLattice words)
    {
        var best = Ranked(
                lexicon.Settings.Attributes.All.SelectMany(attribute =>
                    Ranked(Accounts(lifted, words, [attribute])).Take(1)
                )
            )
            .ToList();
        return best.Where(each => each.Faults.Count == best[0].Faults.Count && each.Weight >= best[0].Weight)
            .SelectMany(each => each.Faults);
    }

    /// <summary>What the derivation breaks that breaks least; nothing if there is none.</summary>
    private List<Fault> Faults(IEnumerable<Lexicon> lifted, MorphemeLattice words, IReadOnlyList<AttributeType> free) =>
        Ranked(lifted.SelectMany(each => Accounts(each, words, free))).FirstOrDefault()?.Faults ?? [];

    /// <summary>The higher a clash, the more of the utterance agrees, and so the likelier it is the real one.</summary>
    private static IEnumerable<Account> Ranked(IEnumerable<Account> accounts) =>
        accounts
            .Where(account => account.Faults.Count > 0)
            .OrderBy(account => account.Faults.Count)
            .ThenByDescending(account => account.Weight)
            .ThenByDescending(account => account.Faults.Sum(fault => fault.Height));

    private IEnumerable<Account> Accounts(Lexicon lifted, MorphemeLattice words, IReadOnlyList<AttributeType> free) =>
        effort
            .Try(() => Trees(lifted, words, free))
            .Select(tree => new Account([.. BrokenBy(new Alignment(tree), words)], new Derivation(tree).Weight));

    private IEnumerable<Expression> Trees(Lexicon lifted, MorphemeLattice words, IReadOnlyList<AttributeType> free)
    {
        var grammar = lifted == _relevant ? Grammar.BackboneOf(lifted, effort.Cancellation) : effort.Compile(lifted);
        using var chart = effort.Fill(grammar, new SignLattice(grammar, words));
        return chart.Forest() is { } forest
            ? new Refinement(forest, effort.Cancellation, free).Forest?.Trees(effort.Cancellation).Take(Examined) ?? []
            : [];
    }

    private IEnumerable<Fault> BrokenBy(Alignment tree, MorphemeLattice words) =>
        [
            .. lexicon.Settings.Writing.Sounds.IsEmpty ? Misspelling.In(tree.Root, words).Select(FaultOf) : [],
            .. lexicon.Settings.Attributes.All.SelectMany(attribute =>
                new Clashes(tree, attribute).Find(lexicon.StartType)
            ),
            .. tree.Nodes.SelectMany(node => Trapped(tree, node)).DistinctBy(fault => string.Join(' ', fault.Words)),
            .. Rivalry.Faults(tree),
        ];

    public static Fault FaultOf(Misspelling fault) =>
        new(
            Cause.Spelling,
            $"{string.Join(" with ", fault.Morphemes.Select(morpheme => $"'{morpheme}'"))} is spelled '{fault.Spelled}', not '{fault.Word}'.",
            [fault.Word]
        );

    private IEnumerable<Fault> Trapped(Alignment tree, Expression node)
    {
        var island = node switch
        {
            { Second: null } or { Inference.Rule: Rule.Coordinate } => null,
            { Inference.Rule: Rule.Adjoin } => new Rules(lexicon).IslandInAdjunction(node.Second.Category),
            _ => new Rules(lexicon).IslandInMerge(node.First!.Category, node.Second.Category),
        };
        var kind = island switch
        {
            Islands.Adjunct => "an adjunct",
            Islands.Specifier => "a specifier",
            _ => $"a phrase of the category {island}",
        };
        return from mover in island is null ? [] : node.Second!.Category.Movers
            let phrase = Alignment.Origin(node.Second!, mover.Name)
            select new Fault(
                Cause.Island,
                $"{Phrasing.Sentence(tree.Name(phrase))} cannot leave {kind}: {tree.Name(node.Second!)} is an island.",
                tree.WordsOf(phrase)
            );
    }

    /// <summary>What one derivation breaks, and its weight.</summary>
    private sealed record Account(List<Fault> Faults, double Weight);
}
