using MinimalistGrammar.Parsing.Cued;
using MinimalistGrammar.Syntax;
using MinimalistGrammar.Syntax.Cues;

namespace MinimalistGrammar.Learning.Commands;

/// <summary>Signs with their cues.</summary>
internal sealed record Model(List<Sign> Signs, Cueing Cueing, Writing Writing)
{
    private const float Rate = 0.5f;
    private const float Inertia = 0.6f;

    /// <summary>A cue that weighs less is not kept.</summary>
    private const float Faint = 0.05f;

    private const int FewestEpochs = 2;
    private const int MostEpochs = 12;

    /// <summary>A large corpus needs fewer epochs: they end after so many phrases of its meanings, which is what takes time.</summary>
    private const int Phrases = 200_000;

    /// <summary>Refusals are repeated until there is one for so many commands, but each at most so often.</summary>
    private const int CommandsPerRefusal = 6;

    public Repertoire Repertoire => field ??= new(Signs, Cueing, Writing);

    public static int EpochsFor(Syllabus syllabus) =>
        Math.Clamp(
            Phrases / Math.Max(1, syllabus.Commands.Sum(lesson => Concept.Of(lesson.Meaning).Phrases.Count())),
            FewestEpochs,
            MostEpochs
        );

    public static Model Learn(
        Syllabus syllabus,
        string start,
        int epochs,
        int seed,
        Budget budget,
        CancellationToken cancellation
    )
    {
        var ontology = new Ontology(syllabus.Commands.Select(lesson => lesson.Meaning), start);
        var inventory = new Inventory(syllabus, ontology);
        var forgetting = new Forgetting(syllabus.Commands, inventory);
        var cueing = new Cueing(Ontology.Command, new([], isLearning: true))
        {
            Words = forgetting.Words,
            Texts = inventory.Texts,
            Repeated = [.. ontology.Repeated],
            Orders = ontology.Orders(inventory.Uses),
            Refused = syllabus.Refused,
        };
        var model = new Model([.. ontology.Signs(), .. inventory.Signs], cueing, syllabus.Writing);
        var trainer = new Trainer(model.Repertoire, new(_ => Inertia), cancellation);
        var meant = syllabus
            .Commands.SelectMany(lesson => Concept.Of(lesson.Meaning).Phrases.Select(phrase => phrase.Head).Distinct())
            .ToLookup(head => head);
        trainer.SetPriors(
            head =>
                (meant[head.Constant].Count() + 0.5f) / (syllabus.Commands.Count - meant[head.Constant].Count() + 0.5f),
            otherwise: 1
        );
        inventory.NoteNeighbours(cueing.Table);
        Alignment.Seed(model.Repertoire, syllabus.Commands, inventory.Uses);

        var repeats = Math.Clamp(
            syllabus.Commands.Count / (CommandsPerRefusal * Math.Max(1, syllabus.Refusals.Count)),
            1,
            CommandsPerRefusal
        );
        Lesson[] lessons =
        [
            .. syllabus.Commands,
            .. syllabus.Mistakes,
            .. syllabus.Titles,
            .. Enumerable.Repeat(syllabus.Refusals, repeats).SelectMany(all => all),
        ];
        var random = new Random(seed);
        for (var epoch = 0; epoch < epochs; epoch++)
        {
            random.Shuffle(lessons);
            var rate = Rate * Math.Min(1, 2f * (epochs - epoch) / epochs);
            foreach (var lesson in lessons)
            {
                budget.Try(
                    () => forgetting.Hear(lesson, model.Repertoire, random),
                    hearing => trainer.Teach(lesson, hearing, rate, random)
                );
            }
        }
        return model.Frozen();
    }

    /// <summary>With its weights as a file holds them: rounded, and without the faintest.</summary>
    public Model Frozen()
    {
        var cues = Cueing
            .Table.Cues.Where(cue => Math.Abs(cue.Weight) >= Faint)
            .Select(cue => new Cue(cue.For, cue.At, cue.Trait, Math.Round(cue.Weight, 2)));
        return new(Signs, Cueing with { Table = new(cues) }, Writing);
    }

    /// <summary>As a lexicon with the other settings of the given one.</summary>
    public Lexicon In(Lexicon given) => new(Signs, given.Settings with { Cueing = Cueing });
}
