using MinimalistGrammar.Compilation;
using MinimalistGrammar.Parsing.Words;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Parsing.LeftCorner;

/// <summary>The left-corner parser, after Stanojević and Stabler (2018): every derivation, lazily and best first.</summary>
internal static class LeftCornerParser
{
    public static IEnumerable<Derivation> Parse(
        Lexicon lexicon,
        string utterance,
        CancellationToken cancellation = default
    )
    {
        var grammar = Grammar.BackboneOf(lexicon, cancellation);
        var input = SignLattice.Of(grammar, utterance, cancellation);
        var forest = new Table(grammar, cancellation).Fill(input)?.Checked(cancellation);
        return forest?.Trees(cancellation).Select(tree => new Derivation(tree)).WithShares() ?? [];
    }

    /// <summary>The steps to the best derivation; none if there is no derivation.</summary>
    public static IEnumerable<LeftCornerRow> Trace(
        Lexicon lexicon,
        string utterance,
        CancellationToken cancellation = default
    ) => Parse(lexicon, utterance, cancellation).Take(1).SelectMany(best => new Transitions(best).Rows());
}
