using MinimalistGrammar.Compilation;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Production;

/// <summary>A grammar's signs by the constants in their meanings, so that production looks only at those it can use.</summary>
internal sealed class SignIndex
{
    private static readonly PerGrammar<SignIndex> Built = new(grammar => new SignIndex(grammar.Leaves));

    private readonly IReadOnlyList<Leaf> _leaves;
    private readonly Dictionary<string, List<int>> _byRarestConstant = new(ConstantNames.Comparer);
    private readonly List<int> _withoutConstants = [];
    private readonly List<int> _open = [];
    private readonly Leaf[] _discarding;

    private SignIndex(IReadOnlyList<Leaf> leaves)
    {
        _leaves = leaves;
        var constants = leaves.Select(leaf => leaf.Sign.Meaning.Constants().ToArray()).ToArray();
        var uses = new Dictionary<string, int>();
        foreach (var name in constants.SelectMany(names => names))
        {
            uses[name] = uses.GetValueOrDefault(name) + 1;
        }
        for (var i = 0; i < leaves.Count; i++)
        {
            var rarest = constants[i].MinBy(name => uses[name]);
            var isOpen =
                (leaves[i].Sign.TakesNumeral && constants[i].Contains(Numeral.Placeholder.Name))
                || (leaves[i].Sign.TakesText && constants[i].Contains(FreeText.Placeholder.Name));
            (
                isOpen ? _open
                : rarest is null ? _withoutConstants
                : _byRarestConstant.GetOrAdd(rarest)
            ).Add(i);
        }
        _discarding = [.. leaves.Where(leaf => leaf.Sign.Meaning.Discards())];
        LargestMeaning = leaves.Select(leaf => leaf.Sign.Meaning.Size).DefaultIfEmpty().Max();
    }

    public int LargestMeaning { get; }

    public static SignIndex Of(Grammar grammar) => Built[grammar];

    /// <summary>Whether a derivation of the target can throw a meaning away, and so hold any sign at all.</summary>
    public bool CanDiscard(Target target) =>
        _discarding.Any(leaf =>
            leaf.Sign.TakesNumeral || leaf.Sign.TakesText || !Target.IsWaste(target.Mask(leaf.Sign.Meaning))
        );

    /// <summary>The signs that may contribute to the target, in the lexicon's order, with its numbers and texts filled in.</summary>
    public IEnumerable<Leaf> Candidates(Target target)
    {
        var indices = CanDiscard(target)
            ? Enumerable.Range(0, _leaves.Count)
            : target
                .Constants.SelectMany(name => _byRarestConstant.GetValueOrDefault(name) ?? [])
                .Concat(_withoutConstants)
                .Concat(_open)
                .Order();
        foreach (var index in indices)
        {
            var isOpen = _open.BinarySearch(index) >= 0;
            if (!(isOpen && _leaves[index].Sign.TakesText))
            {
                yield return _leaves[index];
            }
            if (isOpen)
            {
                foreach (var member in Members(_leaves[index], target))
                {
                    yield return member;
                }
            }
        }
    }

    private static IEnumerable<Leaf> Members(Leaf open, Target target) =>
        open.Sign.TakesText
            ? target.Constants.Where(name => !string.IsNullOrWhiteSpace(name)).Select(open.WithText)
            : target
                .Constants.Where(name => Numeral.Is(name, open.Sign.Writing.Culture?.DecimalMark))
                .Select(number => open.WithNumeral(open.Sign.Writing.NumeralOf(number)));
}
