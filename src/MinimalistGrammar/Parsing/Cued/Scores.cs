using System.Collections.Concurrent;
using MinimalistGrammar.Syntax.Cues;

namespace MinimalistGrammar.Parsing.Cued;

/// <summary>
/// What the cues say about one utterance, as the leaves of a circuit. A site is a set of traits, such as those of one
/// word. Its rows are added up once, for all columns, and each leaf is one column of one site.
/// </summary>
internal sealed class Scores : IDisposable
{
    private static readonly ConcurrentBag<Scores> Idle = [];

    private readonly Buffer<float> _sums = new();
    private readonly Buffer<int> _leafAt = new();
    private readonly Buffer<Leaf> _leaves = new();
    private readonly List<List<(CueRow Row, float Scale)>> _sites = [];
    private readonly Dictionary<string, int> _named = [];
    private CueTable _table = null!;
    private int _columns;
    private long _lookUps;
    private long _passed;

    public Circuit Circuit { get; } = new();

    public ReadOnlySpan<Leaf> Leaves => _leaves.Span;

    /// <summary>The work so far, in gates. To look a row up takes as long as several, and to pass over a column far less.</summary>
    public long Steps => Circuit.Size + (2L * _leaves.Count) + (_lookUps * 2) + ((_sums.Count + _passed) / 32);

    public void Count(CueRow row) => (_lookUps, _passed) = (_lookUps + 1, _passed + row.Columns.Length);

    /// <summary>Borrows the buffers of an earlier utterance, until it is disposed.</summary>
    public static Scores Of(CueTable table)
    {
        var scores = Idle.TryTake(out var idle) ? idle : new();
        (scores._table, scores._columns) = (table, table.LabelCount * CueTable.Places);
        (scores._lookUps, scores._passed) = (0, 0);
        scores.Circuit.Clear();
        return scores;
    }

    public List<(CueRow Row, float Scale)> RowsOf(int site) => _sites[site];

    /// <summary>Opens a site, without traits so far.</summary>
    public int Site()
    {
        var start = _sums.Count;
        _sums.Resize(start + _columns);
        _leafAt.Resize(start + _columns);
        _sums.Span[start..].Clear();
        _leafAt.Span[start..].Clear();
        _sites.Add([]);
        return _sites.Count - 1;
    }

    /// <summary>The site of these traits, which is opened only once.</summary>
    public int Site(params IReadOnlyList<string> traits)
    {
        var key = traits is [var only] ? only : string.Join(' ', traits);
        return _named.TryGetValue(key, out var site) ? site : _named[key] = Add(Site(), traits, 1);
    }

    public int Add(int site, IEnumerable<string> traits, float scale)
    {
        foreach (var trait in traits)
        {
            if (_table.Row(trait) is { } row)
            {
                row.AddTo(_sums.Span.Slice(site * _columns, _columns), scale);
                _sites[site].Add((row, scale));
                Count(row);
            }
        }
        return site;
    }

    public int At(int site, int label, CuePlace place)
    {
        var column = CueTable.Column(label, place);
        var cell = (site * _columns) + column;
        if (_leafAt[cell] == 0)
        {
            _leaves.Add(new(_leafAt[cell] = Circuit.Leaf(_sums[cell]), site, column));
        }
        return _leafAt[cell];
    }

    public void Dispose()
    {
        _sums.Clear();
        _leafAt.Clear();
        _leaves.Clear();
        _sites.Clear();
        _named.Clear();
        _table = null!;
        Idle.Add(this);
    }

    public readonly record struct Leaf(int Gate, int Site, int Column);
}
