using MinimalistGrammar.Parsing.Cued;
using MinimalistGrammar.Syntax;
using MinimalistGrammar.Syntax.Cues;

namespace MinimalistGrammar.Learning.Commands;

/// <summary>Adds lessons to a lexicon that has cues. Only what is misread is practised, beside examples of what was read before.</summary>
internal static class Mending
{
    private const int Rounds = 30;
    private const float Rate = 0.5f;
    private const float RareOdds = 0.02f;

    /// <summary>A lesson is mastered when its meaning has this share of the readings.</summary>
    private const double Mastered = 0.9;

    /// <summary>How many old examples are rehearsed for each lesson that is practised.</summary>
    private const int Rehearsed = 4;

    public static Model Mend(Lexicon given, Syllabus syllabus, int seed, Budget budget, CancellationToken cancellation)
    {
        var (cueing, known, random) = (given.Settings.Cueing!, CuedParser.RepertoireOf(given), new Random(seed));
        var ontology = new Ontology(syllabus.Commands.Select(lesson => lesson.Meaning), given.Start, known);
        var inventory = new Inventory(syllabus, ontology, known);
        var lessons = syllabus.Commands.Concat(syllabus.Refusals).Concat(syllabus.Mistakes).ToList();
        var model = new Model(
            Extended(given.Signs, [.. ontology.Signs(), .. inventory.Signs]),
            cueing with
            {
                Table = new(cueing.Table.Cues, isLearning: true),
                Words =
                [
                    .. cueing.Words.Union(
                        syllabus.Commands.SelectMany(lesson => lesson.Tokens, (_, token) => token.Word)
                    ),
                ],
                Texts = new[] { cueing.Texts, inventory.Texts }
                    .SelectMany(texts => texts)
                    .SelectMany(same => same, (same, text) => (same.Key, text))
                    .Distinct()
                    .ToLookup(each => each.Key, each => each.text),
                Refused =
                [
                    .. cueing.Refused.Where(old => !syllabus.Commands.Exists(lesson => Overrules(lesson, old))),
                    .. syllabus.Refused,
                ],
                Repeated = [.. cueing.Repeated.Union(ontology.Repeated)],
            },
            syllabus.Writing
        );
        var repertoire = model.Repertoire;
        inventory.NoteNeighbours(repertoire.Table);
        // A trait with many cues has been heard often, and one lesson should not move it far.
        var trainer = new Trainer(repertoire, new(row => 0.1f * row.Columns.Length), cancellation);
        trainer.SetPriors(_ => RareOdds, RareOdds, cueing.Table.LabelCount);
        var examples = Wordings
            .Examples(given.Signs, random)
            .Select(pair => new Lesson(pair, syllabus.Writing))
            .Where(example => example.IsUsable && !lessons.Exists(lesson => lesson.Key() == example.Key()))
            .ToList();
        var misread = lessons.ToList();
        for (var round = 0; round < Rounds; round++)
        {
            misread.RemoveAll(lesson =>
                budget.Try(() => repertoire.Hear(lesson.Pair.Utterance), hearing => IsMastered(lesson, hearing))
            );
            foreach (var lesson in misread.TakeWhile(_ => !budget.HasCutShort || !budget.IsSpent))
            {
                var alike = examples.OrderByDescending(example =>
                    example.Tokens.Count(token => lesson.Tokens.Any(other => other.Word == token.Word))
                    * random.NextDouble()
                );
                foreach (var each in alike.Take(Rehearsed).Append(lesson))
                {
                    budget.Try(
                        () => repertoire.Hear(each.Pair.Utterance),
                        hearing => trainer.Teach(each, hearing, Rate, null)
                    );
                }
            }
        }
        return model.Frozen();

        bool IsMastered(Lesson lesson, Hearing hearing)
        {
            var first = Reading.Of(repertoire, hearing, cancellation).FirstOrDefault();
            var isMeant = lesson.Pair.Meaning is { } meaning && first?.Root.Means(meaning) == true;
            return lesson.Pair switch
            {
                { Grammatical: true } => isMeant && first!.Probability * first.Acceptance >= Mastered,
                { Meaning: null } => first is null || first.Acceptance <= 1 - Mastered,
                _ => !isMeant,
            };
        }
    }

    private static bool Overrules(Lesson lesson, Pair refused) =>
        refused.Meaning?.Equals(lesson.Meaning) != false
        && lesson.Key() == Token.Key(refused.Utterance, lesson.Writing);

    /// <summary>The old signs with those new ones that they lack. The signs that add to a list take their new order.</summary>
    private static List<Sign> Extended(IReadOnlyList<Sign> old, List<Sign> added)
    {
        var joints = added.Where(Repertoire.IsJoint).ToHashSet();
        var kept = old.Where(sign => !joints.Contains(sign)).ToList();
        var present = kept.Select(Essence).ToHashSet();
        return [.. kept, .. added.Where(sign => present.Add(Essence(sign)))];

        // A head is the same whatever keyword it was given.
        static object Essence(Sign sign) => (sign.Features, sign.Meaning, sign.Features.Count > 1 ? "" : sign.Exponent);
    }
}
