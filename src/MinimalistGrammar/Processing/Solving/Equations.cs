namespace MinimalistGrammar.Processing.Solving;

/// <summary>
/// Equations that make each unknown a sum of products of two variables, as a grammar does with the weights of its
/// nonterminals. The first so many variables are given, and the very first is 1.
/// </summary>
internal sealed class Equations(int givens, CancellationToken cancellation = default)
{
    public const int One = 0;

    private readonly Buffer<(int Unknown, Term Term)> _terms = new();

    public int Givens { get; } = givens;

    public int Count { get; private set; } = givens;

    /// <summary>Gives the first of the new unknowns. One that gets no term is 0.</summary>
    public int AddUnknowns(int count) => (Count += count) - count;

    public void Add(int unknown, int first, int second = One)
    {
        cancellation.ThrowIfCancellationRequested();
        if (_terms.Add((unknown, new(first, second))) > Limits.ChartSize)
        {
            throw LimitException.Exceeded("The sum over derivations", "chart size", Limits.ChartSize, "terms");
        }
    }

    public Blocks Ordered() => new(Givens, Count, _terms.Span, cancellation);

    public readonly record struct Term(int First, int Second);
}
