using MinimalistGrammar.Parsing.Cued;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Learning.Commands;

/// <summary>Finds the words that say each value: a numeral, its own spelling, a name that was taught, or words that keep coming with it.</summary>
internal sealed class Namer
{
    /// <summary>In words, for a name that is not spelled like its value.</summary>
    public const int LongestName = 4;

    /// <summary>Words name a value if it is meant this often when they are heard.</summary>
    private const double Reliable = 0.8;

    /// <summary>And if they are heard in this share of the lessons that have no other name for it.</summary>
    private const double Usual = 0.25;

    private readonly Dictionary<Lesson, bool[]> _isTaken;

    private Namer(IEnumerable<Lesson> lessons) =>
        _isTaken = lessons.ToDictionary(lesson => lesson, lesson => new bool[lesson.Tokens.Length]);

    /// <param name="taught">The names of values, as text.</param>
    public static List<Use> Uses(
        List<Lesson> lessons,
        Ontology ontology,
        ILookup<Term, string> taught,
        Repertoire? known
    )
    {
        var namer = new Namer(lessons);
        var uses = lessons
            .SelectMany(
                lesson => ontology.Values(lesson.Meaning),
                (lesson, each) => new Use(lesson, each.Category, each.Value)
            )
            .ToList();
        uses.ForEach(use => namer.Recognise(use, taught[use.Value]));
        namer.Associate(uses.FindAll(use => use.Way == Way.Implied), uses);
        if (known is not null)
        {
            namer.Guess(uses.FindAll(use => use.Way == Way.Implied), known);
        }
        return uses;
    }

    /// <summary>Where a lesson has one value without a name and one stretch of new words, those are its name.</summary>
    private void Guess(List<Use> unnamed, Repertoire known)
    {
        foreach (
            var use in unnamed.GroupBy(use => use.Lesson).Where(same => same.Count() == 1).SelectMany(same => same)
        )
        {
            var fresh = Enumerable
                .Range(0, use.Lesson.Tokens.Length)
                .Where(i => !known.Knows(use.Lesson.Tokens[i].Word) && IsFree(use.Lesson, i, i + 1))
                .ToList();
            if (fresh is [var first, ..] && fresh[^1] - first < Math.Min(fresh.Count, LongestName))
            {
                Settle(use, Way.Named, use.Lesson.Text(first, fresh[^1] + 1), first, fresh[^1] + 1);
            }
        }
    }

    private void Recognise(Use use, IEnumerable<string> taught)
    {
        var (tokens, value) = (use.Lesson.Tokens, use.Value);
        string[] spelt = value.Kind == TermKind.Constant ? [value.Name, value.Name.TrimStart('-')] : [];
        var names = spelt
            .Union(taught)
            .Select(name => Token.Words(name, use.Lesson.Writing))
            .Where(words => words is not [])
            .ToList();
        var found =
            from isExact in (bool[])[true, false]
            from words in names
            from start in Enumerable.Range(0, tokens.Length)
            where Gazetteer.IsAt(words, tokens, start, isExact)
            select (
                Start: start,
                End: start + words.Length,
                Name: isExact ? use.Lesson.Text(start, start + words.Length) : string.Join(' ', words)
            );
        if (
            Array.FindIndex(tokens, token => token.Number is { } number && value.Equals(Term.Constant(number)))
            is >= 0
                and var numeral
        )
        {
            Settle(use, Way.Number, Numeral.Morpheme, numeral, numeral + 1);
        }
        else if (found.FirstOrDefault() is (var start, var end, { } name))
        {
            var isTyped = use.Lesson.AsTyped(start, end) == value.Name;
            Settle(use, isTyped ? Way.Typed : Way.Named, isTyped ? value.Name : name, start, end);
        }
    }

    /// <summary>Gives the free words that predict a value best to that value, and so on while any are reliable.</summary>
    private void Associate(List<Use> unnamed, List<Use> all)
    {
        var meant = all.ToLookup(use => use.Lesson, use => use.Value);
        var (occurrences, wanting) = (all.ToLookup(use => use.Value), unnamed.ToLookup(use => use.Value));
        var heardIn = (unnamed is [] ? [] : _isTaken.Keys.AsEnumerable())
            .SelectMany(lesson => FreeRuns(lesson).DistinctBy(run => run.Key), (lesson, run) => (run.Key, lesson))
            .ToLookup(each => each.Key, each => each.lesson);
        var candidates =
            from use in unnamed
            from run in FreeRuns(use.Lesson).DistinctBy(run => run.Key)
            group (use, run) by (use.Value, run.Key) into places
            where places.Count() >= Math.Max(2, Usual * wanting[places.Key.Value].Count())
            let reliability = Reliability(places.Key.Key, places.Key.Value)
            where reliability >= Reliable
            let words = places.Key.Key.Split(' ')
            // Of words that always come together, those belong to the name that say it by themselves too.
            orderby places.Count() * reliability descending, words.Sum(word =>
                Reliability(word, places.Key.Value) >= Reliable ? 1 : -1
            ) descending
            select places;
        foreach (var places in candidates.ToList())
        {
            var open = places
                .Where(each => each.use.Way == Way.Implied && IsFree(each.use.Lesson, each.run.From, each.run.To))
                .ToList();
            foreach (var (use, (_, from, to)) in open.Count > 1 ? open : [])
            {
                Settle(use, Way.Associated, use.Lesson.Text(from, to), from, to);
            }
        }

        // How far the words take the value from its usual chance to certainty.
        double Reliability(string key, Term value)
        {
            var usual = Math.Min((double)occurrences[value].Count() / _isTaken.Count, Reliable);
            return (heardIn[key].Average(lesson => meant[lesson].Contains(value) ? 1.0 : 0) - usual) / (1 - usual);
        }
    }

    private IEnumerable<(string Key, int From, int To)> FreeRuns(Lesson lesson) =>
        from start in Enumerable.Range(0, lesson.Tokens.Length)
        from end in Enumerable.Range(start + 1, Math.Min(LongestName, lesson.Tokens.Length - start))
        where IsFree(lesson, start, end)
        select (lesson.Key(start, end), start, end);

    private bool IsFree(Lesson lesson, int from, int to) => !_isTaken[lesson].AsSpan(from..to).Contains(true);

    private void Settle(Use use, Way way, string name, int from, int to)
    {
        (use.Way, use.Name, use.Position, use.End) = (way, name, from, to);
        _isTaken[use.Lesson].AsSpan(from..to).Fill(true);
    }
}

/// <summary>How a value was said.</summary>
internal enum Way
{
    Implied,
    Number,

    /// <summary>By the very letters of its constant.</summary>
    Typed,
    Named,

    /// <summary>By words that merely keep coming with it.</summary>
    Associated,
}

/// <summary>A value in the meaning of a lesson.</summary>
internal sealed class Use(Lesson lesson, string category, Term value)
{
    public Lesson Lesson => lesson;

    public string Category => category;

    public Term Value => value;

    public Way Way { get; set; }

    public string Name { get; set; } = "";

    /// <summary>The first word of the name.</summary>
    public int Position { get; set; }

    public int End { get; set; }
}
