using MinimalistGrammar.Learning.Grammar.Morphology.Analyses;
using MinimalistGrammar.Learning.Grammar.Writing;
using MinimalistGrammar.Sounds;
using MinimalistGrammar.Trees;

namespace MinimalistGrammar.Learning.Grammar.Morphology.Notation;

/// <summary>Writes the abstract letters of an analysis as capitals, and what they stand for as sound rules.</summary>
internal sealed class RuleWriter
{
    /// <summary>These mean something else in a rule, which therefore cannot name them.</summary>
    private const string Notation = "0∅+#_/*→";

    /// <summary>Marks a rule that would have to. It is left out, and the pairs that need it are not derived.</summary>
    private const string Unwritable = "\0";

    private readonly Phonology _phonology;
    private readonly SortedSet<char> _letters;
    private readonly Dictionary<char, char> _capitals = [];
    private readonly List<char> _mutations;

    private readonly Dictionary<string, string> _classes = [];
    private NamePool _names = new([]);

    public RuleWriter(Analysis analysis)
    {
        _phonology = analysis.Phonology;
        _letters =
        [
            .. analysis
                .Clauses.SelectMany(clause => clause.Text + clause.Citation.Stem)
                .Where(letter => !Phonology.IsAbstract(letter)),
            ' ',
        ];
        var uses = analysis
            .Morphs.OrderByDescending(morph => morph.Rows.Count)
            .SelectMany(morph => morph.Form.Letters)
            .Where(Phonology.IsAbstract)
            .Distinct()
            .ToList();
        (_mutations, Archiphonemes) = (
            uses.FindAll(Phonology.IsMutation),
            uses.FindAll(letter => _phonology.ArchiphonemeOf(letter) is not null)
        );

        // V and C name classes. Where the text has capitals, a new word may have any of its own script's.
        var hasCapitals = _letters.Any(char.IsUpper);
        var free = Enumerable
            .Range('A', 0x2D00)
            .Select(code => (char)code)
            .Where(letter =>
                char.IsUpper(letter)
                && $"{letter}".IsNormalized()
                && letter is not ('V' or 'C')
                && !_letters.Contains(letter)
            )
            .Where(letter => !(hasCapitals && _letters.Contains(char.ToLowerInvariant(letter))))
            .OrderBy(letter => letter is > 'Z' and < 'Α')
            .ToList();
        foreach (var letter in Archiphonemes.Union(uses))
        {
            var wishes = _phonology
                .ArchiphonemeOf(letter)
                ?.Alternants.SelectMany(each => each.ToUpperInvariant())
                .Order()
                ?? "XQZW".AsEnumerable();
            free.Remove(_capitals[letter] = wishes.Where(free.Contains).Concat(free).First());
        }
    }

    public List<char> Archiphonemes { get; }

    /// <summary>A capital that a rule replaces would be abstract wherever it stands, so no rule may.</summary>
    private string AnyLetter => Class(_letters.Where(letter => letter != ' ' && !char.IsUpper(letter)), "Any");

    public string Spell(string letters) =>
        string.Concat(letters.Select(letter => _capitals.GetValueOrDefault(letter, letter)));

    /// <summary>Stems change first, from left to right. Then the archiphonemes are written, in the given order.</summary>
    public SoundRules Write(IEnumerable<char> archiphonemes)
    {
        _classes.Clear();
        _names = new(_capitals.Values.Concat(_letters).Select(letter => $"{letter}"));

        // The analysis takes a mark for a letter, and so do the rules once a class lists it.
        if (
            _capitals.Count + _phonology.Sandhi.Count > 0
            && _letters.Where(letter => Alphabet.IsMark([letter], out _)).ToList() is [_, ..] marks
        )
        {
            _classes[Tokens(string.Concat(marks))] = _names.Fresh("Mark");
        }
        var changes = _mutations.OrderByDescending(letter =>
            _phonology.MutationOf(letter) switch
            {
                Mutation.Replacement replacement => replacement.Distance ?? -1,
                _ => -2,
            }
        );
        List<string> rules =
        [
            .. changes
                .Where(letter =>
                    _phonology.MutationOf(letter) is not Mutation.Replacement change || !change.Old.Any(char.IsUpper)
                )
                .Select(RuleOfMutation),
            .. _mutations is [] ? [] : (string[])[$"{Class(_mutations, "Trigger")} -> 0"],
            .. _phonology
                .Sandhi.Where(rule => !char.IsUpper(rule.Old))
                .Select(rule =>
                    $"{Tokens($"{rule.Old}")} -> {Tokens(rule.New)} / {(rule.Before is null ? "" : $"{Class(rule.Before)} ")}_ + {Class(rule.After)}"
                ),
            .. _capitals.TryGetValue(Phonology.Copy, out var copy)
                ? (string[])["+ -> 0 / _ +", $"{AnyLetter} + {copy} -> {AnyLetter} + {AnyLetter}"]
                : [],
            .. archiphonemes.SelectMany(letter =>
                RulesOf(letter, _phonology.ArchiphonemeOf(letter)!.Tree, new(null, null, null))
            ),
        ];
        return SoundRules.Parse(
            _classes.Select(each => (each.Value, each.Key)),
            rules.Where(rule => !rule.Contains(Unwritable, StringComparison.Ordinal))
        );
    }

    private string RuleOfMutation(char letter)
    {
        var (trigger, others) = (_capitals[letter], _mutations.Count > 1 ? $"{Class(_mutations, "Trigger")}* " : "");
        return _phonology.MutationOf(letter) switch
        {
            // A letter must stay. If whole words could vanish, the parser would have to suppose them everywhere.
            Mutation.Apheresis(var length) => $"{trigger} + {Any(length)}-> + / _ {AnyLetter}",
            Mutation.Apocope(var length) => $"{Any(length)}-> 0 / {AnyLetter} _ {others}{trigger}",
            Mutation.Replacement(var old, var @new, { } distance) =>
                $"{Tokens(old)} -> {Tokens(@new)} / _ {Any(distance)}{others}{trigger}",
            Mutation.Replacement(var old, var @new, null) =>
                $"{Tokens(old)} -> {Tokens(@new)} / _ {Class(_letters.Except([old[0], ' ']), $"Not_{old[0]}")}* {others}{trigger}",
            _ => throw new System.Diagnostics.UnreachableException(),
        };

        string Any(int count) => string.Concat(Enumerable.Range(0, count).Select(_ => $"{AnyLetter} "));
    }

    /// <summary>A letter is rewritten once, so the rules of a fork's second branch need not say that the first does not apply.</summary>
    private IEnumerable<string> RulesOf(char letter, DecisionTree tree, Context context)
    {
        var archiphoneme = _phonology.ArchiphonemeOf(letter)!;
        if (tree.Fork is not { } fork)
        {
            var rewriting = $"{_capitals[letter]} -> {Tokens(archiphoneme.Alternants[tree.Commonest])}";
            var right = context.After is null ? "" : $" {Class(Widened(context.After))}";
            return context.After is { Count: 0 }
                ? []
                : Lefts(context, archiphoneme.Tier)
                    .Select(left => left + right is "" ? rewriting : $"{rewriting} / {left}_{right}");
        }

        var isKind = fork.Predictor.Name is Archiphoneme.KindBefore or Archiphoneme.KindAfter;
        var named = _letters
            .Where(each => fork.Names(isKind ? Archiphoneme.KindOf(each, _phonology.Vowels) : $"{each}"))
            .ToHashSet();

        // No context can say that harmony finds nothing, so that case comes last.
        var (first, second, letters) =
            fork.Predictor.Name == Archiphoneme.Harmony && named.Contains(' ')
                ? (fork.No, fork.Yes, [.. archiphoneme.Tier.Except(named)])
                : (fork.Yes, fork.No, named);
        var narrower = fork.Predictor.Name switch
        {
            Archiphoneme.Harmony => context with { Harmony = Within(context.Harmony) },
            Archiphoneme.After or Archiphoneme.KindAfter => context with { After = Within(context.After) },
            _ => context with { Before = Within(context.Before) },
        };
        return [.. RulesOf(letter, first, narrower), .. RulesOf(letter, second, context)];

        HashSet<char> Within(HashSet<char>? allowed) => [.. allowed?.Intersect(letters) ?? letters];
    }

    private IEnumerable<string> Lefts(Context context, HashSet<char> tier)
    {
        if (context.Harmony is null)
        {
            return context.Before is null ? [""]
                : context.Before.Count == 0 ? []
                : [$"{Class(Widened(context.Before))} "];
        }
        var transparent = _letters.Except(tier).Concat(Archiphonemes).ToList();
        var (before, passing) = (Widened(context.Before ?? []), $"{Class(transparent, "Transparent")}*");
        IEnumerable<char>[][] patterns = context.Before is null
            ?
            [
                [context.Harmony, []],
            ]
            :
            [
                [context.Harmony.Intersect(before)],
                [context.Harmony, [], before.Intersect(transparent)],
            ];
        return patterns
            .Where(pattern => pattern[0].Any() && (pattern.Length < 3 || pattern[2].Any()))
            .Select(pattern =>
                string.Concat(pattern.Select((letters, index) => $"{(index == 1 ? passing : Class(letters))} "))
            );
    }

    /// <summary>With each archiphoneme that is one of the letters whenever it is written at all.</summary>
    private List<char> Widened(HashSet<char> letters) =>
        [
            .. letters,
            .. Archiphonemes.Where(letter =>
                string.Concat(_phonology.ArchiphonemeOf(letter)!.Alternants).All(letters.Contains)
            ),
        ];

    /// <summary>The token for one of some letters. A class is named for its kind of letters, or else lists them.</summary>
    private string Class(IEnumerable<char> letters, string? name = null)
    {
        var members = letters.Except(Notation).Order().ToList();
        if (members.Count < 2)
        {
            return members is [var only and not '?'] ? Tokens($"{only}") : Unwritable;
        }
        var (text, concrete) = (
            string.Join(' ', Spell(string.Concat(members)).Replace(' ', '#').AsEnumerable()),
            members.FindAll(letter => !Phonology.IsAbstract(letter))
        );
        name ??=
            concrete.SequenceEqual(_letters.Where(_phonology.Vowels.Has)) ? "V"
            : concrete.SequenceEqual(_letters.Where(letter => letter != ' ' && !_phonology.Vowels.Has(letter))) ? "C"
            : $"One_of_{string.Concat(concrete.Take(Priors.OpenClass))}";
        return _classes.GetValueOrDefault(text) ?? (_classes[text] = _names.Fresh(name));
    }

    private string Tokens(string letters) =>
        letters is "" ? "0"
        : letters.AsSpan().ContainsAny($"{Notation}?") ? Unwritable
        : string.Join(' ', Spell(letters).Replace(' ', '#').AsEnumerable());

    /// <summary>The letters that may stand before, after, and last before on the tier of harmony. Null allows any.</summary>
    private sealed record Context(HashSet<char>? Before, HashSet<char>? After, HashSet<char>? Harmony);
}
