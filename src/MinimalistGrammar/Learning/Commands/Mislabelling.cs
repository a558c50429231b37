using MinimalistGrammar.Parsing.Cued;
using MinimalistGrammar.Semantics;

namespace MinimalistGrammar.Learning.Commands;

/// <summary>
/// Tells a mislabelled lesson from one that is merely unusual. It is not enough that a model misreads it: the other lessons
/// must have the same wording with another meaning, and no part of it only with the lesson's intent.
/// </summary>
/// <param name="others">The lessons that the repertoire was learned from.</param>
internal sealed class Mislabelling(Repertoire repertoire, List<Lesson> others)
{
    /// <summary>The reading must have at least this probability.</summary>
    private const double Sure = 0.8;

    /// <summary>And the lesson's own meaning less than this.</summary>
    private const double Improbable = 0.05;

    /// <summary>This share of the lesson's pairs of words must have been heard with the reading's intent.</summary>
    private const double Familiar = 0.65;

    /// <summary>And this share, for it to be suspected at all.</summary>
    private const double Alike = 0.4;

    /// <summary>Of an intent with fewer other lessons, too little is known.</summary>
    private const int Witnesses = 3;

    private readonly ILookup<Term, Lesson> _byIntent = others.ToLookup(lesson => lesson.Meaning.Head);

    private readonly HashSet<(Term Intent, (string, string) Words)> _pairs =
    [
        .. others.SelectMany(lesson => lesson.Tokens.Select((_, i) => (lesson.Meaning.Head, PairAt(lesson, i)))),
    ];

    private readonly HashSet<(Term Intent, string Word)> _words =
    [
        .. others.SelectMany(lesson => lesson.Tokens, (lesson, token) => (lesson.Meaning.Head, token.Word)),
    ];

    public Suspicion Of(Lesson lesson, Hearing hearing, Reading reading, CancellationToken cancellation)
    {
        var (intent, own) = (reading.Meaning.Head, lesson.Meaning.Head);
        if (reading.Root.Means(lesson.Meaning) || _byIntent[own].Count() < Witnesses)
        {
            return Suspicion.None;
        }
        lesson = lesson.As(hearing);
        var values = reading.Root.All.Where(phrase => phrase is { Head: null, Sign.IsSilent: false }).ToList();
        var plain = Enumerable
            .Range(0, lesson.Tokens.Length)
            .Where(i => !values.Exists(value => value.Holds(i)))
            .ToList();
        var pairs = plain.Where(i => i == 0 || plain.Contains(i - 1)).Select(i => PairAt(lesson, i)).ToHashSet();
        var heard = Heard(intent);
        if (
            heard.Count < Alike * pairs.Count
            || !(own.Equals(intent) ? HasOtherValue(lesson, hearing, values) : Heard(own).IsProperSubsetOf(heard))
        )
        {
            return Suspicion.None;
        }
        var isEvident =
            reading.Probability >= Sure
            && heard.Count >= Familiar * pairs.Count
            && plain.TrueForAll(i => _words.Contains((intent, lesson.Tokens[i].Word)))
            && Chance(hearing, lesson.Meaning, cancellation) < Improbable;
        return isEvident ? Suspicion.Evident : Suspicion.Slight;

        HashSet<(string, string)> Heard(Term head) => [.. pairs.Where(pair => _pairs.Contains((head, pair)))];
    }

    private static (string, string) PairAt(Lesson lesson, int i) =>
        (i > 0 ? lesson.Tokens[i - 1].Word : "", lesson.Tokens[i].Word);

    /// <summary>Whether a value is said that the lesson does not mean, and it means one that is neither said nor ever implied.</summary>
    private bool HasOtherValue(Lesson lesson, Hearing hearing, List<Phrase> said)
    {
        var meant = Concept
            .Of(lesson.Meaning)
            .All.Skip(1)
            .Where(each => each.IsValue)
            .Select(each => each.Term)
            .ToList();
        var possible = repertoire
            .Heads.SelectMany(head => head.Roles)
            .SelectMany(role => role.Implied, (_, implied) => implied.Sign.Meaning)
            .Concat(repertoire.Gazetteer.Mentions(hearing.Tokens).Select(mention => mention.Name.Sign?.Meaning))
            .Concat(said.Select(value => value.Meaning));
        return said.Exists(value => !value.Sign.Entry.TakesText && !meant.Contains(value.Meaning))
            && meant
                .Except(possible)
                .Any(value => !lesson.Key().Contains(Token.Key($"{value}".TrimStart('-'), lesson.Writing)));
    }

    private double Chance(Hearing hearing, Term meaning, CancellationToken cancellation)
    {
        using var field = new Field(repertoire, hearing, cancellation);
        return Math.Exp(
            field.Circuit.Score(field.Meaning(meaning)) - field.Circuit.Score(field.Any(field.Shortlist()))
        );
    }
}

internal enum Suspicion
{
    None,
    Slight,
    Evident,
}
