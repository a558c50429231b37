using MinimalistGrammar.Learning.Grammar.Attributes;
using MinimalistGrammar.Learning.Grammar.Categories;
using MinimalistGrammar.Learning.Grammar.Meanings;
using MinimalistGrammar.Learning.Grammar.Morphemes;
using MinimalistGrammar.Learning.Grammar.Places;
using MinimalistGrammar.Learning.Grammar.Usage;

namespace MinimalistGrammar.Learning.Grammar.Start;

/// <summary>From pairs to a grammar in one pass: morphemes, places, categories, attributes. Each gives null if no sentence has a derivation.</summary>
internal sealed class GrammarInduction
{
    /// <summary>The places of a sentence are the bits of a word, and amendments may add a few.</summary>
    private const int MostMorphemes = 48;

    /// <summary>Each kind of mover multiplies the work of the parser. A grammar that seems to need more is not worth writing out.</summary>
    private const int MostLicensees = 5;

    private readonly Lessons _lessons;
    private readonly CancellationToken _cancellation;
    private readonly List<Sentence> _entries;
    private readonly List<Alignment> _alignments;
    private readonly Habits _habits;

    public GrammarInduction(Lessons lessons, CancellationToken cancellation)
    {
        var areEntries = Sentences
            .Of(lessons.Pairs, lessons.Given, lessons.Marks)
            .ToLookup(sentence => sentence.IsEntry);
        (_lessons, _cancellation, _entries) = (lessons, cancellation, [.. areEntries[true]]);
        _alignments = areEntries.Contains(false)
            ? Aligner.Align(Interpretation.Read([.. areEntries[false]], lessons.AreWithoutCopula), cancellation)
            : [];
        _habits = new(_alignments);
    }

    public bool IsRealSpeech => _habits.HasLongTail;

    /// <summary>With attributes, from the sentences that are beyond doubt.</summary>
    public Account? Regular()
    {
        var insisted = _lessons.Insisted.ToHashSet();
        var sure = _alignments.FindAll(each =>
            (each.Certainty > Priors.Sure && _habits.AreKeptBy(each)) || insisted.Contains(each.Sentence.Pair)
        );
        return _alignments is []
            ? null
            : Describe(
                Planned(Glossed(sure.Count > Priors.Most * _alignments.Count ? sure : _alignments), _cancellation),
                _cancellation
            );
    }

    public Account? OfUsage()
    {
        if (_alignments is [])
        {
            return null;
        }
        var account = Glossed(_alignments);
        account = Planned(
            account with
            {
                Glosses = account.Glosses.ConvertAll(WholeWords.Of),
                Headship = Headship.Fixed,
            },
            _cancellation
        );
        return Placement.Of(PlansOf(account)) is [_, ..] analyses
            ? account with
            {
                Analyses = analyses,
                Theory = Theory.WithoutAttributes(UsageGrammar.Of(analyses, _entries, _cancellation)),
            }
            : null;
    }

    public static Account? Amended(Account account, Amendment amendment, CancellationToken cancellation)
    {
        account = account with
        {
            Glosses = account.Glosses.ConvertAll(gloss => gloss with { Morphs = amendment.Apply(gloss.Morphs) }),
            Headship = amendment.OperatorsLead ? Headship.Leading : account.Headship,
        };
        return account.Glosses.TrueForAll(gloss => gloss.Morphs.Length < 64)
            ? Describe(amendment.Replans ? Planned(account, cancellation) : account, cancellation)
            : null;
    }

    private Account Glossed(List<Alignment> alignments) =>
        new(
            _lessons,
            _entries,
            Glossing.Gloss(alignments, _entries).FindAll(gloss => gloss.Morphs.Length <= MostMorphemes)
        );

    private static Account Planned(Account account, CancellationToken cancellation) =>
        account with
        {
            Plans = Ordering.Plan(account.Glosses, account.Headship, cancellation),
        };

    private static List<(Gloss, Plan)> PlansOf(Account account) =>
        [
            .. from gloss in account.Glosses
            where account.Plans.ContainsKey(gloss.Alignment)
            select (gloss, account.Plans[gloss.Alignment]),
        ];

    private static Account? Describe(Account account, CancellationToken cancellation)
    {
        var (analyses, unheard) = Treebank.Of(PlansOf(account), cancellation);
        var movers = analyses
            .SelectMany(analysis => analysis.Tree.BottomUp())
            .Select(node => (object?)node.Shape.Licensee ?? node.Shape.Notion.Binding)
            .OfType<object>();
        if (analyses is [] || movers.Distinct().Count() > MostLicensees)
        {
            return null;
        }
        var heard = account
            .Glosses.SelectMany(gloss =>
                gloss.Alignment.Sentence.Words.Zip(gloss.Alignment.Leaves, (word, leaf) => (word, leaf?.Notion.Meaning))
            )
            .ToHashSet();
        var trees = analyses.ConvertAll(analysis => analysis.Tree);
        var names = account.Entries.Where(entry => !heard.Contains((string.Join(' ', entry.Words), entry.Meaning)));
        return account with
        {
            Analyses = analyses,
            Theory = Theory.Explaining(trees, Skeleton.Of(trees, unheard, names), cancellation),
        };
    }
}
