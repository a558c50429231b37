using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Production;

/// <summary>Sorts out the derivations that make no utterance, because an affix has nothing to lean on, or an abstract segment is left over.</summary>
internal static class Utterances
{
    public static IEnumerable<Derivation> Among(IEnumerable<Expression> trees)
    {
        var passedOver = 0L;
        foreach (var tree in trees)
        {
            if (
                tree.HeadMorphemes() is var morphemes
                && Morpheme.MakeUtterance(morphemes)
                && !tree.Writing.LeftOver(morphemes).Any()
            )
            {
                passedOver = 0;
                yield return new Derivation(tree);
            }
            else if ((passedOver += tree.Length) > Limits.StrandedMorphemes)
            {
                throw LimitException.Exceeded(
                    "The search for a derivation that makes an utterance",
                    "length",
                    Limits.StrandedMorphemes,
                    "morphemes"
                );
            }
        }
    }
}
