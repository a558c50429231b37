using System.Numerics;
using System.Runtime.InteropServices;
using MinimalistGrammar.Sounds.Transducers;

namespace MinimalistGrammar.Sounds.Backwards;

/// <summary>
/// Finds all rows of morphemes that the rules write as a text. It feeds the lexicon's tries to the transducer, and
/// leaves each branch where the output leaves the text (Koskenniemi 1983).
/// </summary>
/// <param name="open">The numbers and texts that it may hold.</param>
/// <param name="spansWords">Whether the morphemes may be those of several words.</param>
internal sealed class Analysis(
    Cascade cascade,
    MorphemeTrie open,
    IMorphotactics grammar,
    Triggers triggers,
    Surface text,
    bool spansWords,
    CancellationToken cancellation
)
{
    private const int UsualSize = 16;

    private readonly List<Node> _nodes = new(UsualSize);
    private readonly Dictionary<Node, int> _numbers = new(UsualSize);
    private readonly Dictionary<(Point, MorphemeTrie, Supposition), List<(Underlying, Point)>> _found = new(UsualSize);
    private readonly Stack<(MorphemeTrie, Point)> _pending = [];
    private readonly List<Supposition> _suppositions = [];
    private readonly CutGraph _graph = new();
    private int _sizeBefore;
    private int _steps;

    public CutGraph Run() => cascade.Use(Search);

    private CutGraph Search()
    {
        _sizeBefore = cascade.Size;
        _suppositions.AddRange(triggers.Suppositions.Where(each => each.Suits(text)));
        _graph.AddNode(0, null);
        BeginWord(0, 0);
        for (var i = 0; i < _nodes.Count; i++)
        {
            var node = _nodes[i];
            var isWhole = !node.Leans && node.Awaited == 0;
            _graph.AddNode(node.Point.Offset, isWhole ? EndingAt(node.Point) : null);
            foreach (var joined in Feed(node.Point, Segment.Joint))
            {
                Link(node with { Point = joined }, node.Supposed.Tries.Suffixes);
                if (node.Leans)
                {
                    Link(node with { Point = joined }, node.Supposed.Tries.Stems, open);
                }
            }
            foreach (var spaced in spansWords && !node.Leans ? NextWord(node.Point) : [])
            {
                if (!triggers.IsByWord)
                {
                    Link(node with { Point = spaced }, node.Supposed.Tries.Stems, open);
                }
                else if (isWhole)
                {
                    BeginWord(spaced.Offset, node.Row);
                }
            }
        }
        return _graph;
    }

    /// <summary>Under each supposition, and with rules that remember nothing.</summary>
    private void BeginWord(int offset, int row)
    {
        foreach (var supposed in _suppositions)
        {
            Link(
                new(
                    new(cascade.Without(supposed.Denies), 0, offset),
                    row,
                    false,
                    supposed,
                    supposed.Awaited,
                    supposed.Roles
                ),
                supposed.Tries.Stems,
                open
            );
        }
    }

    /// <summary>If the text can end there, what the rules would remember of it in a further word.</summary>
    private int? EndingAt(Point point) =>
        !Feed(point, Segment.Edge).Exists(end => end.Offset == text.Length) ? null
        : triggers.IsByWord ? 0
        : NextWord(point).FirstOrDefault().State;

    /// <summary>No rule waits for the next word, which could be any of the lexicon.</summary>
    private IEnumerable<Point> NextWord(Point point) =>
        Feed(point, Segment.Space).SelectMany(spaced => Feed(spaced, Segment.Hurry));

    /// <summary>Adds the arcs from the graph's last node, after which the rules have come so far.</summary>
    private void Link(Node from, params ReadOnlySpan<MorphemeTrie> tries)
    {
        var next = grammar.After(from.Row);
        foreach (var trie in tries)
        {
            ref var found = ref CollectionsMarshal.GetValueRefOrAddDefault(
                _found,
                (from.Point, trie, from.Supposed),
                out _
            );
            foreach (var (morpheme, end) in found ??= Walk(trie, from.Point, from.Supposed))
            {
                Step();
                if (
                    next[morpheme.Kind] is { } row
                    && from.Supposed.After(from.Roles, morpheme) is { IsZero: false } roles
                )
                {
                    var node = new Node(
                        end,
                        row,
                        morpheme.IsPrefix,
                        from.Supposed,
                        from.Supposed.After(from.Awaited, morpheme),
                        roles
                    );
                    if (_numbers.TryAdd(node, _nodes.Count + 1))
                    {
                        _nodes.Add(node);
                    }
                    _graph.AddArc(morpheme, _numbers[node]);
                }
            }
        }
    }

    /// <summary>The morphemes of a trie that can be read from a point on, each with where it leads.</summary>
    private List<(Underlying, Point)> Walk(MorphemeTrie root, Point start, Supposition supposed)
    {
        var found = new List<(Underlying, Point)>();
        for (_pending.Push((root, start)); _pending.TryPop(out var step); )
        {
            var (trie, point) = step;
            foreach (var morpheme in trie.Morphemes)
            {
                // A rule may wait for one morpheme. Waiting for more would let every row of affixes pass unchecked.
                if (point.Rules.Delay(point.State) <= morpheme.Letters.Length + 1)
                {
                    found.Add((morpheme, point));
                    continue;
                }
                foreach (var end in Feed(point, Segment.Hurry))
                {
                    found.Add((morpheme, end));
                }
            }
            foreach (var next in trie.Next)
            {
                foreach (var move in supposed.Admits(next.Letter, text, point.Offset) ? Moves(point, next.Letter) : [])
                {
                    if (After(point, move) is { } further)
                    {
                        _pending.Push((next, further));
                    }
                }
            }
        }
        return found;
    }

    private List<Point> Feed(Point point, Segment input)
    {
        var points = new List<Point>();
        foreach (var move in Moves(point, input))
        {
            if (After(point, move) is { } next)
            {
                points.Add(next);
            }
        }
        return points;
    }

    private Move[] Moves(Point point, Segment input)
    {
        Step();
        return point.Rules.Moves(point.State, input);
    }

    private Point? After(Point point, Move move) =>
        text.After(point.Offset, move.Output) is { } offset ? new(point.Rules, move.State, offset) : null;

    private void Step()
    {
        cancellation.ThrowIfCancellationRequested();
        if (++_steps + cascade.Size - _sizeBefore > Limits.SearchWork)
        {
            throw LimitException.Exceeded("Undoing the sound rules", "work", Limits.SearchWork, "steps");
        }
    }

    /// <summary>A state of the rules, and how much of the text they have written.</summary>
    private readonly record struct Point(Transducer Rules, int State, int Offset);

    /// <summary>A point after a morpheme.</summary>
    /// <param name="Row">The state of the morphotactics.</param>
    /// <param name="Leans">Whether that is a prefix.</param>
    /// <param name="Awaited">The supposed triggers that have not come yet.</param>
    /// <param name="Roles">Those that further morphemes may have.</param>
    private readonly record struct Node(
        Point Point,
        int Row,
        bool Leans,
        Supposition Supposed,
        long Awaited,
        BigInteger Roles
    );
}
