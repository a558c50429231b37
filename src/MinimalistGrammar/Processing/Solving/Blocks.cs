using System.Runtime.CompilerServices;
using static MinimalistGrammar.Processing.Solving.Equations;

namespace MinimalistGrammar.Processing.Solving;

/// <summary>
/// Equations in the order in which they can be solved: blocks of unknowns that depend on each other, each after those
/// that it uses. A block is in postorder, in which elimination fills in only the columns that close a cycle.
/// </summary>
internal sealed class Blocks
{
    private const int Placed = int.MaxValue;

    private readonly Term[] _terms;
    private readonly int[] _firstTerm;
    private readonly int[] _order;
    private readonly int[] _places;
    private readonly int[] _visits;
    private readonly Buffer<int> _finished = new();
    private readonly Buffer<Block> _all = new();
    private readonly CancellationToken _cancellation;
    private int _visited;
    private int _placed;

    public Blocks(int givens, int count, ReadOnlySpan<(int Unknown, Term Term)> terms, CancellationToken cancellation)
    {
        _cancellation = cancellation;
        (_terms, _firstTerm) = (new Term[terms.Length], new int[count + 1]);
        foreach (var (unknown, _) in terms)
        {
            _firstTerm[unknown]++;
        }
        for (var i = 0; i < count; i++)
        {
            _firstTerm[i + 1] += _firstTerm[i];
        }
        foreach (var (unknown, term) in terms)
        {
            cancellation.ThrowIfCancellationRequested();
            _terms[--_firstTerm[unknown]] = term;
        }
        (_order, _places, _visits) = (new int[count - givens], new int[count], new int[count]);
        _places.AsSpan(0, givens).Fill(-1);
        _visits.AsSpan(0, givens).Fill(Placed);
        for (var unknown = givens; unknown < count; unknown++)
        {
            Visit(unknown);
        }
    }

    public int VariableCount => _places.Length;

    public ReadOnlySpan<Block> All => _all.Span;

    public ReadOnlySpan<int> UnknownsOf(Block block) => _order.AsSpan(block.Start, block.Size);

    public ReadOnlySpan<Term> TermsOf(int unknown) =>
        _terms.AsSpan(_firstTerm[unknown], _firstTerm[unknown + 1] - _firstTerm[unknown]);

    /// <summary>Where a variable that the block uses stands in it; negative if it is solved before.</summary>
    public int PlaceIn(Block block, int variable) => _places[variable] - block.Start;

    /// <summary>Gives the earliest visit, of an unknown that is not yet placed, that this one leads to.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Visit(int unknown)
    {
        if (_visits[unknown] != 0)
        {
            return _visits[unknown];
        }
        if (DeepStack.IsLow)
        {
            return DeepStack.Continue(Visit, unknown);
        }
        _cancellation.ThrowIfCancellationRequested();
        var (visit, before, earliest) = (_visits[unknown] = ++_visited, _finished.Count, Placed);
        foreach (var (first, second) in TermsOf(unknown))
        {
            earliest = Math.Min(earliest, Math.Min(Visit(first), Visit(second)));
        }
        _finished.Add(unknown);
        if (earliest < visit)
        {
            return earliest;
        }
        _all.Add(new Block(_placed, _finished.Count - before, IsRecursive: earliest == visit));
        foreach (var member in _finished.Span[before..])
        {
            (_visits[member], _places[member], _order[_placed]) = (Placed, _placed, member);
            _placed++;
        }
        _finished.Resize(before);
        return Placed;
    }

    public readonly record struct Block(int Start, int Size, bool IsRecursive);
}
