using MinimalistGrammar.Parsing.Cued;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax.Cues;

namespace MinimalistGrammar.Learning.Commands;

/// <summary>Learning with cross-validation, which calibrates the confidence and finds the lessons that seem mislabelled.</summary>
internal sealed class Examination(
    Syllabus syllabus,
    Func<Syllabus, Budget, Model> learn,
    Budget budget,
    CancellationToken cancellation
)
{
    /// <summary>Past so many lessons, two folds show enough, and there is no time to learn twice.</summary>
    private const int ManyLessons = 4000;

    /// <summary>The share of utterances that are taken to be no command of the corpus.</summary>
    private const double Outsiders = 0.06;

    /// <summary>Of a large corpus, one lesson in so many is read as an outsider too.</summary>
    private const int OutsiderStride = 3;

    // The shares of the budget: for a fold to learn, and to answer, and for the model that is kept.
    private const double Rehearsing = 0.14;
    private const double Answering = 0.04;
    private const double Final = 0.28;

    private bool IsLarge => syllabus.Commands.Count > ManyLessons;

    private int Stride => IsLarge ? OutsiderStride : 1;

    /// <param name="mayBeWrong">Spares a lesson from suspicion if it is false.</param>
    /// <returns>The model of all other lessons, and the suspects with what they seem to mean.</returns>
    public (Model Model, Dictionary<Lesson, Term> Suspects) Hold(Func<Lesson, bool> mayBeWrong)
    {
        var answers = Folds().InParallel(Sit, cancellation).SelectMany(fold => fold).ToList();
        var calibration = LogisticRegression.Fit(
            [
                .. answers
                    .Where(answer => answer.Suspicion != Suspicion.Evident)
                    .Select(answer => (answer.Reading.Grounds, answer.IsRight, answer.Reading.Acceptance)),
                .. answers
                    .Select(answer => answer.AsOutsider)
                    .OfType<Reading>()
                    .Select(reading => (reading.Grounds, false, Stride * Outsiders)),
            ],
            Cueing.UsualCalibration
        );
        var suspects = answers
            .Where(answer =>
                answer.Suspicion >= (IsLarge ? Suspicion.Evident : Suspicion.Slight) && mayBeWrong(answer.Lesson)
            )
            .ToDictionary(answer => answer.Lesson, answer => answer.Reading.Meaning);
        var model = learn(syllabus.Without(suspects.Keys), budget.Share(Final));
        // One mislabelled lesson casts suspicion on its neighbours, so a model without any of them hears their appeal.
        if (!IsLarge && !budget.HasCutShort && Acquitted(model.Repertoire, suspects.Keys) is [_, ..] acquitted)
        {
            acquitted.ForEach(lesson => suspects.Remove(lesson));
            model = learn(syllabus.Without(suspects.Keys), budget.Share(Final));
        }
        return (new(model.Signs, model.Cueing with { Calibration = calibration }, model.Writing), suspects);
    }

    /// <summary>Dealt by intent, so that even a rare one is in most folds.</summary>
    private List<Lesson[]> Folds() =>
        [
            .. syllabus
                .Commands.Concat(syllabus.Refusals)
                .GroupBy(lesson => lesson.Pair.Meaning?.Head)
                .SelectMany(same => same)
                .Select((lesson, i) => (Lesson: lesson, Fold: i % (IsLarge ? 2 : 4)))
                .GroupBy(each => each.Fold, each => each.Lesson, (_, fold) => fold.ToArray()),
        ];

    private List<Answer> Sit(Lesson[] fold)
    {
        var rest = syllabus.Without(fold);
        var repertoire = learn(rest, budget.Share(Rehearsing)).Repertoire;
        var answering = budget.Share(Answering);
        var mislabelling = new Mislabelling(repertoire, rest.Commands);
        var intents = rest
            .Commands.SelectMany(lesson => lesson.Tokens, (lesson, token) => (token.Word, lesson.Meaning.Head))
            .Distinct()
            .ToLookup(each => each.Word, each => each.Head);
        var outsiders = fold.Where((_, i) => i % Stride == 0).ToHashSet();
        return
        [
            .. fold.Select(lesson =>
                    answering.Try(() => repertoire.Hear(lesson.Pair.Utterance), hearing => AnswerTo(lesson, hearing))
                )
                .OfType<Answer>(),
        ];

        Answer? AnswerTo(Lesson lesson, Hearing hearing) =>
            Reading.Of(repertoire, hearing, cancellation).FirstOrDefault() is not { } reading ? null
            : lesson.Pair.Meaning is null ? new(lesson, reading, false, Suspicion.None, null)
            : new(
                lesson,
                reading,
                reading.Root.Means(lesson.Meaning),
                mislabelling.Of(lesson, hearing, reading, cancellation),
                outsiders.Contains(lesson) ? AsOutsider(lesson) : null
            );

        // Were its intent not in the corpus, neither would be the words that only that intent has.
        Reading? AsOutsider(Lesson lesson)
        {
            var intent = lesson.Meaning.Head;
            return answering.Try(
                () => repertoire.Hear(lesson.Pair.Utterance, word => !intents[word].All(intent.Equals)),
                hearing => Reading.Of(repertoire, hearing, cancellation, barred: intent).FirstOrDefault()
            );
        }
    }

    private List<Lesson> Acquitted(Repertoire repertoire, IReadOnlyCollection<Lesson> suspects)
    {
        var mislabelling = new Mislabelling(repertoire, syllabus.Without(suspects).Commands);
        return
        [
            .. suspects.Where(lesson =>
                repertoire.Hear(lesson.Pair.Utterance) is var hearing
                && (
                    Reading.Of(repertoire, hearing, cancellation).FirstOrDefault() is not { } reading
                    || mislabelling.Of(lesson, hearing, reading, cancellation) != Suspicion.Evident
                )
            ),
        ];
    }

    /// <param name="AsOutsider">What is made of the lesson without its intent.</param>
    private sealed record Answer(
        Lesson Lesson,
        Reading Reading,
        bool IsRight,
        Suspicion Suspicion,
        Reading? AsOutsider
    );
}
