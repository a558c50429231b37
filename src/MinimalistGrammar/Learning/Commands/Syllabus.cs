using MinimalistGrammar.Parsing.Cued;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Learning.Commands;

/// <summary>The usable pairs, by what they teach.</summary>
/// <param name="Names">Pairs of a name alone, with its value or with a slot and its value.</param>
/// <param name="Refusals">Utterances that are wrong in every reading.</param>
/// <param name="Mistakes">Utterances with a meaning that they do not have.</param>
internal sealed record Syllabus(
    List<Lesson> Commands,
    List<Lesson> Names,
    List<Lesson> Refusals,
    List<Lesson> Mistakes,
    Writing Writing
)
{
    /// <summary>A constant with this many wordings of its own is an intent, even if one of them spells it.</summary>
    private const int WordingsOfAnIntent = 4;

    /// <summary>So many constants that only spell themselves are a list of names, and no intents.</summary>
    private const int ListOfNames = 30;

    public List<Pair> Refused => [.. Refusals.Concat(Mistakes).Select(lesson => lesson.Pair)];

    /// <summary>An intent without slots is often named in the words of the corpus, and its name is then one more way to say it.</summary>
    public List<Lesson> Titles =>
        [
            .. from same in Commands.GroupBy(lesson => lesson.Meaning)
            where same.Key.Kind == TermKind.Constant
            let title = new Lesson(new(same.Key.Name, same.Key), Writing)
            where
                title.IsUsable
                && title.Tokens.Any(word =>
                    same.Any(lesson =>
                        lesson
                            .Tokens.Where((_, i) => Gazetteer.IsAt([word.Word], lesson.Tokens, i, isExact: false))
                            .Any()
                    )
                )
            select title,
        ];

    public Syllabus Without(IReadOnlyCollection<Lesson> lessons) =>
        this with
        {
            Commands = [.. Commands.Except(lessons)],
            Refusals = [.. Refusals.Except(lessons)],
        };

    /// <param name="known">The repertoire that the pairs add to, if any.</param>
    public static Syllabus Of(IReadOnlyList<Pair> pairs, Writing writing, Repertoire? known = null)
    {
        writing = known?.Writing
            ?? writing with
            {
                SpacesWords = Spacing.PartsWords(pairs.Select(pair => pair.Utterance)),
            };
        var lessons = pairs
            .Distinct()
            .Select(pair => new Lesson(pair, writing))
            .Where(lesson => lesson.IsUsable)
            .ToList();
        var endorsed = lessons.FindAll(lesson => lesson.Pair.Grammatical);
        var arguments = endorsed
            .SelectMany(lesson => Concept.Of(lesson.Meaning).All.Skip(1))
            .ToLookup(each => each.IsValue);
        HashSet<Term> values =
        [
            .. arguments[true].Select(each => each.Term),
            .. known?.Names.Select(name => name.Sign?.Meaning).OfType<Term>() ?? [],
        ];
        HashSet<Term> inner =
        [
            .. arguments[false].Select(each => each.Head),
            .. known?.Heads.Where(head => head.IsInner).Select(head => head.Constant) ?? [],
        ];
        HashSet<Term> intents = [.. known?.Root.Heads.Select(head => head.Constant) ?? []];
        var heads = endorsed
            .GroupBy(lesson => lesson.Meaning.Head)
            .Where(same => !intents.Contains(same.Key) && values.Count > 0)
            .ToList();
        var names = heads.Where(same => AreNames(same.Key, [.. same])).SelectMany(same => same).ToHashSet();
        var spelt = heads.Where(same => !names.Contains(same.First()) && AreSpelt(same.Key, [.. same])).ToList();
        var doubtful = spelt.SelectMany(same => same).ToHashSet();
        return new(
            endorsed.FindAll(lesson =>
                !names.Contains(lesson) && (spelt.Count < ListOfNames || !doubtful.Contains(lesson))
            ),
            endorsed.FindAll(lesson => names.Contains(lesson) || doubtful.Contains(lesson)),
            lessons.FindAll(lesson => lesson.Pair.Meaning is null),
            lessons.FindAll(lesson => lesson.Pair is { Grammatical: false, Meaning: not null }),
            writing
        );

        bool AreNames(Term head, List<Lesson> same) =>
            same.TrueForAll(lesson => lesson.Meaning.Equals(head))
                ? values.Contains(head) && same.Average(lesson => lesson.Tokens.Length) <= Namer.LongestName
                : inner.Contains(head)
                    && same.TrueForAll(lesson => Concept.Of(lesson.Meaning).IsSlot)
                    && same.Average(lesson => lesson.Tokens.Length) <= Namer.LongestName;

        // Nothing tells a new name that spells its constant from a command that does, so such a pair teaches both.
        bool AreSpelt(Term head, List<Lesson> same) =>
            head.Kind == TermKind.Constant
            && same.Count < WordingsOfAnIntent
            && same.TrueForAll(lesson => lesson.Meaning.Equals(head))
            && same.Exists(lesson => Token.Key(head.Name, writing) == lesson.Key());
    }
}
