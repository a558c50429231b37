using MinimalistGrammar.Learning.Grammar.Asking;
using MinimalistGrammar.Learning.Grammar.Morphemes;
using MinimalistGrammar.Learning.Grammar.Morphology;
using MinimalistGrammar.Learning.Grammar.Revisions;
using MinimalistGrammar.Learning.Grammar.Score;
using MinimalistGrammar.Learning.Grammar.Writing;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Learning.Grammar;

/// <summary>
/// Learns a language with a syntax. It searches anew over all of the evidence each time: comparing two sentences at a time
/// would commit early to wrong cuts. docs/learner.md describes the search.
/// </summary>
internal sealed class GrammarStrategy(Dialogue dialogue) : IStrategy
{
    /// <summary>So many of the first lessons each get a draft, to show the learner at work.</summary>
    private const int Drafts = 6;

    /// <summary>How often corrections may make it start over.</summary>
    private const int Attempts = 3;

    private const string OutOfSteps =
        "The search for a grammar met its limit of steps. The lexicon is the best that it found within them.";

    private readonly List<Pair> _corrections = [];

    private CancellationToken Cancellation => dialogue.Cancellation;

    /// <summary>
    /// A first lexicon from pairs alone: nothing is doubted, asked or stored. It is empty if the wording is so free that a
    /// grammar of it would be all ambiguity.
    /// </summary>
    public static Lexicon Sketch(IReadOnlyList<Pair> pairs, Syntax.Writing writing, CancellationToken cancellation)
    {
        var blank = Lexicon.Empty.With(new() { Writing = writing });
        var search = new Search(
            blank,
            Sample.Of([.. pairs.Where(LexiconScore.Counts)]),
            BudgetFor(pairs.Count, cancellation)
        );
        search.Run(new Induce(() => [], cancellation));
        var derived = search.Best.Parses.Where(parse => parse.IsDerived).ToList();
        return
            search.Best.Account?.IsOfUsage is true
            || derived.Sum(parse => parse.Bits) < Priors.FreeWording * derived.Count
            ? search.Best.Lexicon
            : blank;
    }

    public void Hear(Pair lesson)
    {
        var heard = dialogue.Evidence.Heard;
        if (dialogue.Given.Signs.Count > 0 || heard.Count > Drafts)
        {
            return;
        }

        if (!dialogue.Lexicon.Derives(lesson, Cancellation))
        {
            // One sentence has nothing to be compared with.
            var draft = heard.Count == 1 ? dialogue.Given : Sketch(heard, dialogue.Writing, Cancellation);
            dialogue.Revise(
                "draft",
                Repair.Store(draft, draft.NotDerived(heard, Cancellation)),
                new(heard.Count == 1 ? "keep the first pair whole" : $"a grammar for the {heard.Count} pairs so far")
            );
        }

        if (!dialogue.HasTeacher && dialogue.Lexicon.Production(lesson, Cancellation) is { } own)
        {
            dialogue.Say(own);
        }
    }

    public void Review()
    {
        dialogue.ShowProgress("Inducing");
        if (
            dialogue.Given.Signs is []
            && MorphologyInduction.For(dialogue.Evidence.Heard, Cancellation) is { } morphology
        )
        {
            Learn(morphology);
            return;
        }
        for (var attempt = 1; ; attempt++)
        {
            var (best, misfits) = Learn([.. dialogue.Evidence.Heard, .. _corrections]);
            var known = dialogue.Evidence.Endorsed.Count;
            var tried = Inquiry.Ask(best.Lexicon, dialogue);
            var corrections = best.Lexicon.NotDerived([.. dialogue.Evidence.Endorsed.Skip(known)], Cancellation);
            _corrections.AddRange(corrections);
            if (corrections is [] || attempt == Attempts)
            {
                new Promises(dialogue).Keep(best, misfits, tried);
                return;
            }
        }
    }

    /// <summary>The best lexicon, and the pairs that it does not derive.</summary>
    private (Hypothesis, List<Pair>) Learn(List<Pair> pairs)
    {
        dialogue.ShowProgress("Inducing");
        var sample = Sample.Of(pairs.FindAll(LexiconScore.Counts));
        var rest = pairs.Except(sample).ToList();
        var (budget, checks) = (BudgetFor(sample.Count, Cancellation), BudgetFor(rest.Count, Cancellation));
        var search = new Search(dialogue.Given, sample, budget);
        IRevision[] sources = [new Add(Cancellation), new Induce(() => Punctuation.Obligatory(dialogue), Cancellation)];
        IRevision[] revisions =
        [
            new DoubtCopula(Cancellation),
            new Relearn(Cancellation),
            new Drop(dialogue.Given),
            new Amend(Cancellation),
            new Add(Cancellation),
        ];

        Array.ForEach(sources, source => search.Run(source));
        search.Run(revisions);

        // What the sample's lexicon does not derive joins the sample.
        var (misfits, steps) = (NotDerived(), search.Steps.Count);
        search.Hear([.. misfits.Where(LexiconScore.Counts).Take(Priors.Sample)]);
        search.Run(revisions);
        misfits = search.Steps.Count == steps ? misfits : NotDerived();
        search.Run(new Trim(dialogue.Given, Cancellation));

        Narration.Tell(search.Steps, dialogue);
        if (budget.HasRunShort || checks.HasRunShort)
        {
            dialogue.Warn(OutOfSteps);
        }
        return (search.Best, [.. search.Best.Failures.Select(parse => parse.Pair).Union(misfits)]);

        // A pair for which the steps do not last counts as not derived.
        List<Pair> NotDerived()
        {
            var derivations = checks.TryEach(rest, pair =>
                pair.DerivationsIn(search.Best.Lexicon, Cancellation).FirstOrDefault()
            );
            return
            [
                .. rest.Except(rest.Zip(derivations).Where(each => each.Second is not null).Select(each => each.First)),
            ];
        }
    }

    /// <summary>It asks nothing: exclusions would multiply the many attributes that such a lexicon has already.</summary>
    private void Learn(MorphologyInduction morphology)
    {
        var (lexicon, misfits) = morphology.Run(dialogue.Writing);
        morphology.Search.Steps.ForEach(step => dialogue.Note(step.Operation, step.Discovery));
        dialogue.Revise(
            "induce",
            lexicon,
            new($"{morphology.Analysis.Morphs.Count(morph => morph.Form.IsMarker)} morphs in their order, as signs")
        );
        if (morphology.Search.IsSpent)
        {
            dialogue.Warn(OutOfSteps);
        }
        if (dialogue.HasTeacher)
        {
            dialogue.Warn("The teacher was asked nothing: the forms of lexemes are learned from the pairs alone.");
        }
        new Promises(dialogue).Keep(new(lexicon, []), misfits, [], hasAsked: false);
    }

    private static Budget BudgetFor(int pairs, CancellationToken cancellation) =>
        new(Priors.StepsPerPair * (pairs + Priors.SparePairs), cancellation);
}
