using MinimalistGrammar.Parsing;
using MinimalistGrammar.Parsing.Cued;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Learning.Commands;

/// <summary>Makes a model into a lexicon that speaks as it was spoken to, derives every endorsed pair, and no punished one.</summary>
internal sealed class Promises
{
    /// <summary>The weight of a pair that is derived, but is not the first reading of its utterance.</summary>
    public const double Doubted = 0.001;

    /// <summary>A name that was taught by itself is read so before the cues make a command of it.</summary>
    private const double Alone = 0.1;

    /// <summary>The share of the budget for reading the lessons, in so many parts at once. Those past it are stored whole.</summary>
    private const double Checking = 0.1;

    private const int Parts = 8;

    private readonly Model _model;
    private readonly Syllabus _syllabus;
    private readonly CancellationToken _cancellation;
    private readonly List<(Lesson Lesson, Phrase Tree)> _understood;

    public Promises(Model model, Syllabus syllabus, Budget budget, CancellationToken cancellation)
    {
        (_model, _syllabus, _cancellation) = (model, syllabus, cancellation);
        var repertoire = model.Repertoire;
        var parts = syllabus.Commands.Chunk((syllabus.Commands.Count / Parts) + 1).ToList();
        _understood =
        [
            .. parts
                .InParallel(part => Understood(repertoire, part, budget.Share(Checking / Parts)), cancellation)
                .SelectMany(part => part),
        ];
    }

    /// <summary>The pairs that are understood but for the order of a list.</summary>
    public List<Pair> Reordered =>
        [.. _understood.Where(each => !each.Tree.Meaning.Equals(each.Lesson.Meaning)).Select(each => each.Lesson.Pair)];

    /// <param name="earlier">The endorsed pairs that the given lexicon was learned from, as far as they are remembered.</param>
    public Lexicon Keep(Lexicon given, List<Pair> pairs, List<Pair> earlier, Func<Pair, bool> isSuspect)
    {
        var (writing, understood) = (_syllabus.Writing, _understood.Select(each => each.Lesson.Pair).ToHashSet());
        var endorsed = pairs.Where(pair => pair.Grammatical).ToLookup(pair => Token.Key(pair.Utterance, writing));
        var slots = _syllabus
            .Names.Select(name => Concept.Of(name.Meaning))
            .Select(name => name.IsSlot ? Ontology.CategoryOf(name.Head) : Repertoire.AnyName);
        var lexicon = new Model(
            [
                .. Wordings.WithKeywords(_model.Signs.Where(sign => !IsOverruled(sign)), _model.Repertoire),
                .. Wordings.Signs(_understood),
                .. slots
                    .Distinct()
                    .Select(category =>
                        Ontology.Path(category, given.Start, category == Repertoire.AnyName ? Alone : Doubted)
                    ),
            ],
            _model.Cueing with
            {
                Refused = [.. _model.Cueing.Refused.Union(pairs.Where(pair => !pair.Grammatical))],
            },
            writing
        ).In(given);
        var names = _syllabus.Names.Select(name => name.Pair).ToHashSet();
        var stored = endorsed.SelectMany(
            same => same.Where(pair => !understood.Contains(pair) && !IsDerived(pair)),
            (same, pair) => Stored(pair, given.Start, isSuspect(pair) || same.Any(understood.Contains) ? Doubted : 1)
        );
        var lost = earlier.InParallel(
            pair => Derives(lexicon, pair) ? null : Stored(pair, given.Start, 1),
            _cancellation
        );
        return lexicon.Adding([.. stored, .. lost.OfType<Sign>()]);

        bool IsDerived(Pair pair) => (names.Contains(pair) || pair.Meaning is null) && Derives(lexicon, pair);

        // A correction takes the place of what was stored for the same words.
        bool IsOverruled(Sign sign) =>
            sign is { Features: [var category], IsDerived: true }
            && category.Name == given.Start
            && given.Settings.Cueing is not null
            && endorsed.Contains(Token.Key(sign.Exponent, writing));
    }

    private bool Derives(Lexicon lexicon, Pair pair) =>
        Token.Of(pair.Utterance, _syllabus.Writing).Length <= Limits.CommandWords
        && ChartParser
            .Parse(lexicon, pair.Utterance, _cancellation)
            .Any(reading => pair.Meaning?.Unordered().Equals(reading.Meaning.Unordered()) != false);

    private static Sign Stored(Pair pair, string start, double weight) =>
        new(Verbatim.Exponent(pair.Utterance), FeatureList.Parse(start), pair.Meaning, isDerived: true, weight);

    /// <summary>The lessons whose first reading has their meaning, with the parts of lists in any order.</summary>
    private List<(Lesson, Phrase)> Understood(Repertoire repertoire, Lesson[] lessons, Budget budget) =>
        [
            .. from lesson in lessons
            let read = budget.Try(
                () => repertoire.Hear(lesson.Pair.Utterance),
                hearing =>
                    (Heard: lesson.As(hearing), First: Reading.Of(repertoire, hearing, _cancellation).FirstOrDefault())
            )
            where read.First is { Skipped: [] } && read.First.Root.Means(lesson.Meaning)
            select (read.Heard, read.First.Root),
        ];
}
