using MinimalistGrammar.Learning.Grammar.Grounding;
using MinimalistGrammar.Learning.Teaching;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Learning;

/// <summary>
/// The cycle of the paper's section 3: the learner hears a pair, revises its lexicon, says something of its own and
/// gets the teacher's verdict. Without a teacher, the corpus is the teacher.
/// </summary>
internal sealed class ReinforcementLoop(Checkpoint start, ITeacher? teacher)
{
    private Course _course = start.Course with { MaxQuestions = start.Course.MaxQuestions ?? teacher?.Patience };

    public Transcript Transcript { get; } = new(start.Turns);

    public Action<LearningProgress>? Progress { get; init; }

    public Func<LearningStrategy, Dialogue, IStrategy> CreateStrategy { get; init; } = Strategies.Create;

    /// <summary>The run so far. It is whole at any moment, also after <see cref="Run(CancellationToken)"/> threw.</summary>
    public Checkpoint Checkpoint => new(_course, [.. Transcript.Turns]);

    public static LearningResult Run(
        Course course,
        ITeacher? teacher = null,
        CancellationToken cancellation = default
    ) => new ReinforcementLoop(new(course, []), teacher).Run(cancellation);

    public LearningResult Run(CancellationToken cancellation)
    {
        if (_course.Corpus.Count == 0 && teacher is not null)
        {
            _course = _course with { Corpus = teacher.DrawLessons(_course.Seed, cancellation) };
        }

        while (true)
        {
            try
            {
                return Play(cancellation);
            }
            catch (Interview.UndoException)
            {
                Transcript.Undo();
            }
        }
    }

    private LearningResult Play(CancellationToken cancellation)
    {
        var binding = _course
            .Corpus.Where(pair => !pair.Doubtful)
            .Select(pair => Normalize(pair, cancellation))
            .ToList();
        if (_course.Strategy != LearningStrategy.Commands)
        {
            binding = Verbatim.WhereRefuted(binding, _course.Given.Settings.Writing, cancellation);
        }
        var isCandidate = binding.ToLookup(pair =>
            _course.IsUncertain && pair is { Grammatical: true, Meaning: not null }
        );
        var choices = CrossSituation.Choose([.. isCandidate[true]], _course.Given.Settings.Writing, cancellation);
        var corpus = new CorpusTeacher(choices.Select(choice => choice.Pair).OfType<Pair>().Concat(isCandidate[false]));
        var interview = new Interview(corpus, teacher, Transcript, _course.MaxQuestions ?? int.MaxValue);
        var dialogue = new Dialogue(_course, interview, Progress, cancellation);
        foreach (var warning in CorpusWarnings.Of(_course.Corpus, dialogue.Writing))
        {
            dialogue.Warn(warning);
        }
        dialogue.WarnOf(corpus.Contradictions);
        dialogue.WarnOf(corpus.Ungrammatical.SelectMany(dialogue.Evidence.Add));

        var strategy = CreateStrategy(_course.Strategy, dialogue);
        dialogue.Teach(corpus.Lessons, strategy);
        Review(strategy, dialogue, interview);
        while (interview.NextLesson(dialogue.Lexicon) is { } lesson)
        {
            dialogue.Teach([Normalize(lesson, cancellation)], strategy);
            Review(strategy, dialogue, interview);
        }

        if (dialogue.Lexicon.Settings.Cueing is null && CorpusWarnings.OfAffixes(_course.Corpus) is { } affix)
        {
            dialogue.Warn(affix);
        }
        return dialogue.Result(choices);
    }

    private static void Review(IStrategy strategy, Dialogue dialogue, Interview interview)
    {
        dialogue.ShowProgress("Reviewing");
        strategy.Review();
        if (interview.TakeUnaskedAnswers() is [_, ..] answers)
        {
            answers.ForEach(turn => dialogue.Record(turn.Pair, turn.Verdict!));
            strategy.Review();
        }
    }

    /// <summary>Derivations yield normal forms, so only a normal form can ever be derived.</summary>
    private static Pair Normalize(Pair pair, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        try
        {
            var meaning = pair.Meaning?.Reduce();
            return Equals(meaning, pair.Meaning) ? pair : pair.WithMeaning(meaning);
        }
        catch (InputException error) when (pair.Place is { } place)
        {
            throw error.At(place);
        }
    }
}
