using System.Runtime.InteropServices;
using MinimalistGrammar.Sounds.Transducers;

namespace MinimalistGrammar.Sounds.Backwards;

/// <summary>
/// Finds all rows of morphemes that the rules write as a text. It feeds the lexicon's tries to the transducer, and
/// leaves each branch where the output leaves the text (Koskenniemi 1983).
/// </summary>
/// <param name="mayFollow">Whether a morpheme of the second kind may come right after one of the first.</param>
/// <param name="spansWords">Whether the morphemes may be those of several words.</param>
internal sealed class Analysis(
    Transducer rules,
    MorphemeTrie[] stems,
    MorphemeTrie suffixes,
    Func<int, int, bool> mayFollow,
    Surface text,
    bool spansWords
)
{
    private const int NoKind = -1;

    /// <summary>About how many known transitions take as long as building one.</summary>
    private const int StepsPerTransition = 10;

    private readonly List<Node> _nodes = [new(default, NoKind, false)];
    private readonly Dictionary<Node, int> _numbers = [];
    private readonly Dictionary<(Point, MorphemeTrie), List<(Underlying, Point)>> _found = [];
    private readonly Stack<(MorphemeTrie, Point)> _pending = [];
    private readonly CutGraph _graph = new();
    private readonly int _sizeBefore = rules.Size;
    private int _steps;

    public CutGraph Run()
    {
        for (var i = 0; i < _nodes.Count; i++)
        {
            var (point, _, leans) = _nodes[i];
            _graph.AddNode(point.Offset, i == 0 || leans ? null : EndingAt(point));
            if (i == 0)
            {
                Link(i, point, stems);
                continue;
            }
            foreach (var joined in Feed(point, Segment.Joint))
            {
                Link(i, joined, suffixes);
                Link(i, joined, leans ? stems : []);
            }
            foreach (var spaced in spansWords && !leans ? NextWord(point) : [])
            {
                Link(i, spaced, stems);
            }
        }
        return _graph;
    }

    /// <summary>If the text can end there, what the rules would remember of it in a further word.</summary>
    private int? EndingAt(Point point) =>
        !Feed(point, Segment.Edge).Exists(end => end.Offset == text.Length) ? null
        : spansWords ? NextWord(point).FirstOrDefault().State
        : 0;

    /// <summary>No rule waits for the next word, which could be any of the lexicon.</summary>
    private IEnumerable<Point> NextWord(Point point) =>
        Feed(point, Segment.Space).SelectMany(spaced => Feed(spaced, Segment.Hurry));

    private void Link(int from, Point point, params ReadOnlySpan<MorphemeTrie> tries)
    {
        var last = _nodes[from].Kind;
        foreach (var trie in tries)
        {
            foreach (
                var (morpheme, end) in CollectionsMarshal.GetValueRefOrAddDefault(_found, (point, trie), out _) ??=
                    Walk(trie, point)
            )
            {
                Step();
                if (last == NoKind || mayFollow(last, morpheme.Kind))
                {
                    var node = new Node(end, morpheme.Kind, morpheme.IsPrefix);
                    if (_numbers.TryAdd(node, _nodes.Count))
                    {
                        _nodes.Add(node);
                    }
                    _graph.AddArc(morpheme, _numbers[node]);
                }
            }
        }
    }

    /// <summary>The morphemes of a trie that can be read from a point on, each with where it leads.</summary>
    private List<(Underlying, Point)> Walk(MorphemeTrie root, Point start)
    {
        var found = new List<(Underlying, Point)>();
        for (_pending.Push((root, start)); _pending.TryPop(out var step); )
        {
            var (trie, point) = step;
            foreach (var morpheme in trie.Morphemes)
            {
                // A rule may wait for one morpheme. Waiting for more would let every row of affixes pass unchecked.
                var isLate = rules.Delay(point.State) > morpheme.Letters.Length + 1;
                found.AddRange(
                    isLate ? Feed(point, Segment.Hurry).Select(end => (morpheme, end)) : [(morpheme, point)]
                );
            }
            foreach (var next in trie.Next)
            {
                Step();
                foreach (var move in rules.Moves(point.State, next.Letter))
                {
                    if (text.After(point.Offset, move.Output) is not Surface.Mismatch and var offset)
                    {
                        _pending.Push((next, new(move.State, offset)));
                    }
                }
            }
        }
        return found;
    }

    private List<Point> Feed(Point point, Segment input)
    {
        var points = new List<Point>(1);
        foreach (var move in rules.Moves(point.State, input))
        {
            Step();
            if (text.After(point.Offset, move.Output) is not Surface.Mismatch and var offset)
            {
                points.Add(new(move.State, offset));
            }
        }
        return points;
    }

    private void Step()
    {
        if (++_steps + (StepsPerTransition * (rules.Size - _sizeBefore)) > Limits.SearchWork + (1000L * text.Length))
        {
            throw LimitException.Exceeded("Undoing the sound rules", "work", Limits.SearchWork, "steps");
        }
    }

    /// <summary>A state of the rules, and how much of the text they have written.</summary>
    private readonly record struct Point(int State, int Offset);

    /// <summary>A point after a morpheme.</summary>
    /// <param name="Leans">Whether that is a prefix.</param>
    private readonly record struct Node(Point Point, int Kind, bool Leans);
}
