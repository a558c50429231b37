using MinimalistGrammar.Compilation;
using MinimalistGrammar.Parsing.Rewriting;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Parsing.Words;

/// <summary>The overt signs that an utterance may hold, by the position at which they start: a parser's input.</summary>
internal sealed class SignLattice
{
    private readonly Buffer<Arc> _arcs;
    private readonly int[] _firstArc;
    private readonly int[] _firstMatch;
    private readonly Buffer<Match> _matches;
    private Dictionary<Expression, int[]>? _skipped;

    /// <param name="isOpen">Whether the utterance may go on, so that a sign can reach past its end.</param>
    public SignLattice(Grammar grammar, MorphemeLattice morphemes, bool isOpen = false)
    {
        (_arcs, End, IsOpen) = (morphemes.Arcs, morphemes.End, isOpen);
        (_firstArc, _firstMatch, _matches) = (new int[End + 2], new int[End + 2], new(_arcs.Count + 2));
        for (int position = 0, arc = 0; position <= End; position++)
        {
            while (arc < _arcs.Count && _arcs[arc].From == position)
            {
                arc++;
            }
            _firstArc[position + 1] = arc;
        }
        var exponents = ExponentTrie.Of(grammar);
        for (var position = 0; position <= End; position++)
        {
            Walk(exponents, position, new Path(0, null, null));
            if (isOpen && position == End)
            {
                Overhang(
                    grammar.Nonterminals.Select(type => type.Signs.Find(leaf => !leaf.Sign.IsSilent)).OfType<Leaf>(),
                    0
                );
            }
            _firstMatch[position + 1] = _matches.Count;
        }
    }

    /// <summary>The input for a parse of the whole utterance.</summary>
    public static SignLattice Of(Grammar grammar, string utterance, CancellationToken cancellation)
    {
        var vocabulary = Vocabulary.Of(grammar);
        return new(grammar, WholeUtterance.Read(vocabulary, utterance, cancellation).Sifted(vocabulary));
    }

    public int End { get; }

    public bool IsOpen { get; }

    /// <summary>Whether a parser is to predict at every position all that could come there, whatever does.</summary>
    public bool IsUnforeseen { get; init; }

    public ReadOnlySpan<Match> Matches => _matches.Span;

    /// <summary>The indices in <see cref="Matches"/> of those that start at a position.</summary>
    public (int First, int End) At(int position) => (_firstMatch[position], _firstMatch[position + 1]);

    /// <summary>The indices of the words that a derivation passes over, in order.</summary>
    public int[] SkippedBy(Expression tree) =>
        _skipped is null ? [] : [.. tree.BottomUp().SelectMany(leaf => _skipped.GetValueOrDefault(leaf) ?? []).Order()];

    private void Walk(ExponentTrie node, int position, Path path)
    {
        if (DeepStack.IsLow)
        {
            WalkOnFreshStack(node, position, path);
            return;
        }
        for (var i = _firstArc[position]; i < _firstArc[position + 1]; i++)
        {
            var arc = _arcs[i];
            if (node.After(arc.Morpheme) is not { } next || LeansOnNothing(arc))
            {
                continue;
            }
            var longer = path.Through(arc);
            foreach (var leaf in next.Signs)
            {
                _matches.Add(new Match(Found(leaf, longer), arc.To, longer.Length));
            }
            if (next.Longer is not null)
            {
                Walk(next, arc.To, longer);
                Overhang(IsOpen && arc.To == End ? next.Longer : [], longer.Length);
            }
        }
    }

    private void WalkOnFreshStack(ExponentTrie node, int position, Path path) =>
        DeepStack.Continue(() => Walk(node, position, path));

    private bool LeansOnNothing(Arc arc) =>
        (arc.From == 0 && Morpheme.IsSuffix(arc.Morpheme))
        || (arc.To == End && !IsOpen && Morpheme.IsPrefix(arc.Morpheme));

    private void Overhang(IEnumerable<Leaf> leaves, int heard)
    {
        foreach (var leaf in leaves)
        {
            _matches.Add(new Match(leaf, End + 1, heard));
        }
    }

    private Leaf Found(Leaf leaf, Path path)
    {
        leaf =
            path.Numeral is null ? leaf
            : leaf.Sign.TakesText ? leaf.WithText(path.Numeral)
            : leaf.WithNumeral(path.Numeral);
        if (path.Skipped is null)
        {
            return leaf;
        }
        // An expression of its own, by which a derivation shows that it took this path.
        var expression = leaf.Expression.WithSign(leaf.Sign);
        (_skipped ??= []).Add(expression, path.Skipped);
        return new Leaf(leaf.Type, expression, leaf.Cost + (path.Skipped.Length * Costs.Skip));
    }

    /// <summary>
    /// A sign found in the utterance. One that reaches past the end has only <paramref name="Heard"/> of its morphemes
    /// within it; with none, it stands for all signs of its type.
    /// </summary>
    public readonly record struct Match(Leaf Leaf, int To, int Heard);

    private readonly record struct Path(int Length, string? Numeral, int[]? Skipped)
    {
        public Path Through(Arc arc) =>
            new(Length + 1, Numeral ?? arc.Numeral, arc.Skipped is null ? Skipped : [.. Skipped ?? [], .. arc.Skipped]);
    }
}
