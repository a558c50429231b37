using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax.Cues;

namespace MinimalistGrammar.Parsing.Cued;

/// <summary>The conditional random field over the derivations of one utterance, for reading and for learning alike.</summary>
internal sealed class Field : IDisposable
{
    /// <summary>How many heads of commands are tried on one utterance.</summary>
    private const int Commands = 8;

    /// <summary>And how many others.</summary>
    private const int Others = 16;

    /// <summary>A head is not tried if the log odds of its presence are this far below the likeliest command's, or below even.</summary>
    private const float Beam = 7;

    private readonly Repertoire _repertoire;
    private readonly Hearing _hearing;
    private readonly Spans _spans;
    private readonly CuedChart _chart;
    private readonly int _prior;

    public Field(Repertoire repertoire, Hearing hearing, CancellationToken cancellation, Random? noise = null)
    {
        (_repertoire, _hearing, Scores) = (repertoire, hearing, Scores.Of(repertoire.Table));
        _spans = new(Scores, hearing, repertoire.Table.LabelCount, noise);
        _chart = new(
            new(repertoire, hearing, Scores, _spans),
            Scores,
            _spans,
            hearing.Length,
            hearing.ChartSize,
            cancellation
        );
        _prior = Scores.Site(Prior);
    }

    /// <summary>The trait that holds how common a head is.</summary>
    public const string Prior = "<prior>";

    public Scores Scores { get; }

    public Circuit Circuit => Scores.Circuit;

    /// <summary>The log odds, from the wording alone, that the meaning holds a head.</summary>
    public int Presence(Head head) => Odds(head.Label, head.IsInner ? CuePlace.Shortlist : CuePlace.Anywhere);

    /// <summary>The log odds that the utterance is one to refuse.</summary>
    /// <remarks>A word that no command has, such as a negation, counts in full, however long the rest is.</remarks>
    public int Refusal() =>
        Circuit.Times(Odds(_repertoire.Refusal, CuePlace.Anywhere), _spans.Strangers(_repertoire.Refusal));

    /// <summary>The heads that the wording makes likely.</summary>
    public HashSet<Head> Shortlist(Term? barred = null)
    {
        var commands = Likeliest(_repertoire.Root.Heads.Where(head => !head.Constant.Equals(barred)), Commands);
        var heads = commands
            .TakeWhile(each => each.Odds > commands[0].Odds - Beam)
            .Select(each => each.Head)
            .ToHashSet();
        var below = new HashSet<Head>();
        for (var pending = new Stack<Head>(heads); pending.TryPop(out var head); )
        {
            foreach (var lower in head.Roles.SelectMany(role => role.Heads).Where(below.Add))
            {
                pending.Push(lower);
            }
        }
        heads.UnionWith(Likeliest(below, Others).TakeWhile(each => each.Odds > -Beam).Select(each => each.Head));
        return heads;
    }

    /// <summary>All derivations from these heads.</summary>
    public int Any(IReadOnlyCollection<Head> heads) => _chart.Fill(Plan.Free(_repertoire.Root, heads));

    public int Meaning(Term meaning) => Fill(Plan.For(_repertoire.Root, meaning));

    public int Fill(Plan plan) => _chart.Fill(plan);

    public void Dispose()
    {
        _hearing.Steps += Scores.Steps;
        Scores.Dispose();
    }

    private int Odds(int label, CuePlace place) =>
        Circuit.Times(_spans.Anywhere(label, place), Scores.At(_prior, label, CuePlace.Anywhere));

    private List<(Head Head, float Odds)> Likeliest(IEnumerable<Head> heads, int count) =>
        [
            .. heads
                .Select(head => (head, Odds: Circuit.Score(Presence(head))))
                .OrderByDescending(each => each.Odds)
                .Take(count),
        ];
}
