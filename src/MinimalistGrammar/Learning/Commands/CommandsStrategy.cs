using MinimalistGrammar.Parsing.Cued;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Learning.Commands;

/// <summary>Learns free wording, where only the meaning matters. docs/cues.md describes it.</summary>
internal sealed class CommandsStrategy(Dialogue dialogue, long steps = Limits.CueSteps) : IStrategy
{
    private const int SuspectsNamed = 20;
    private const int TrialEpochs = 6;

    // The shares of the budget for a trial, and for mending a lexicon.
    private const double Trial = 0.1;
    private const double Practice = 0.5;

    /// <summary>What a given lexicon with cues has learned already, as far as it is remembered.</summary>
    private readonly HashSet<Pair> _learned = dialogue.Given.Settings.Cueing is null
        ? []
        : [.. dialogue.Evidence.Endorsed];

    private Lexicon Given => dialogue.Given;

    /// <summary>
    /// A lexicon that understands about as the strategy's would, in a fraction of the time: its confidence is not calibrated,
    /// it stores no pair whole, and it has no wordings to speak with. Starred pairs may be among the pairs.
    /// </summary>
    public static Lexicon Learn(IReadOnlyList<Pair> pairs, int seed, CancellationToken cancellation) =>
        Model
            .Learn(
                Syllabus.Of(pairs, Writing.Plain),
                Lexicon.Empty.Start,
                TrialEpochs,
                seed,
                new Budget(Limits.CueSteps).Share(Trial),
                cancellation
            )
            .In(Lexicon.Empty);

    public void Hear(Pair lesson) { }

    public void Review()
    {
        var (evidence, cueing) = (dialogue.Evidence, Given.Settings.Cueing);
        var endorsed = evidence.Endorsed.ToLookup(_learned.Contains);
        List<Pair> pairs = [.. endorsed[false], .. evidence.Punished.Except(cueing?.Refused ?? [])];
        var syllabus = Syllabus.Of(
            pairs,
            Given.Settings.Writing,
            cueing is null ? null : CuedParser.RepertoireOf(Given)
        );
        dialogue.ShowProgress("Weighing");
        var budget = new Budget(steps);
        var (model, suspects) = cueing is null
            ? Examine(syllabus, budget)
            : (Mending.Mend(Given, syllabus, dialogue.Seed, budget.Share(Practice), dialogue.Cancellation), []);

        dialogue.ShowProgress("Checking");
        var promises = new Promises(model, syllabus.Without(suspects.Keys), budget, dialogue.Cancellation);
        List<Pair> earlier = [.. endorsed[true].Where(pair => !evidence.HasOtherReading(pair))];
        var doubted = suspects.Keys.Select(lesson => lesson.Pair).ToHashSet();
        dialogue.Revise(cueing is null ? "cue" : "mend", promises.Keep(Given, pairs, earlier, doubted.Contains));
        Report(suspects, promises.Reordered);
        if (budget.HasCutShort)
        {
            dialogue.Warn(
                "Learning cues was cut short by its budget of steps, so they are weaker than they could be. Every endorsed "
                    + "pair is still derived. Fewer or shorter pairs, or simpler meanings, need fewer steps."
            );
        }
    }

    private static string PlaceOf(Pair pair) => pair.Place is { } place ? $"{place}: " : "";

    private (Model, Dictionary<Lesson, Term>) Examine(Syllabus syllabus, Budget budget)
    {
        var (start, epochs, seed, cancellation) = (
            Given.Start,
            Model.EpochsFor(syllabus),
            dialogue.Seed,
            dialogue.Cancellation
        );
        var examination = new Examination(
            syllabus,
            (part, share) => Model.Learn(part, start, epochs, seed, share, cancellation),
            budget,
            cancellation
        );
        var (model, suspects) = examination.Hold(lesson => !dialogue.Evidence.HasOtherReading(lesson.Pair));
        return (new([.. Given.Signs, .. model.Signs], model.Cueing, model.Writing), suspects);
    }

    private void Report(Dictionary<Lesson, Term> suspects, List<Pair> reordered)
    {
        foreach (var (lesson, likelier) in suspects.Take(SuspectsNamed))
        {
            dialogue.Warn(
                $"{PlaceOf(lesson.Pair)}The pair '{lesson.Pair}' may be mislabelled: the other pairs suggest {likelier}. "
                    + "Nothing else was learned from it."
            );
        }
        if (suspects.Count > SuspectsNamed)
        {
            dialogue.Warn(
                $"{suspects.Count - SuspectsNamed} more pairs may be mislabelled. They are stored whole, with the lowest weight."
            );
        }
        if (reordered is [var first, ..])
        {
            dialogue.Warn(
                $"{PlaceOf(first)}The slots of {reordered.Count} pairs, such as '{first}', will be read in another order. "
                    + "Test-MgCorpus -Unordered ignores the order."
            );
        }
    }
}
