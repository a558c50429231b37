using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Learning.Grammar.Score;

/// <summary>The bits that write a lexicon down. How long its names are makes no difference, and neither do its weights.</summary>
internal static class LexiconCode
{
    public static double Bits(Lexicon lexicon) =>
        lexicon.Signs.Sum(sign => Bits(sign, lexicon))
        + lexicon.Adjuncts.Sum(rule => Bits(rule.Features, lexicon) + Bits(rule.To, lexicon))
        + (Priors.Symbol * lexicon.Attributes.Concat(lexicon.Variables).Sum(each => 1 + each.Value.Count))
        + (Priors.Symbol * (lexicon.Movement.Count + lexicon.Islands.Count))
        + lexicon.Settings.Writing.Rules.Sum(rule => OfText(rule.Join + rule.As + rule.After))
        + (
            Priors.Symbol
            * lexicon.SoundRules.Sum(rule => rule.Split(' ', StringSplitOptions.RemoveEmptyEntries).Length)
        )
        + lexicon.Sounds.Values.Sum(segments => OfText(string.Concat(segments)));

    public static double Bits(Sign sign, Lexicon lexicon) =>
        OfText(string.Join(' ', sign.Morphemes.Select(Morpheme.Letters)))
        + Bits(sign.Features, lexicon)
        + (Priors.Symbol * sign.Meaning.Subterms().Count(part => part.Kind != TermKind.Application));

    /// <summary>Its letters, and its end.</summary>
    public static double OfText(string text) => Priors.Letter * (text.Length + 1);

    private static double Bits(FeatureList features, Lexicon lexicon) =>
        features.Sum(feature =>
            Priors.Symbol
            + (
                Priors.Bracket
                * feature
                    .Name[lexicon.Settings.Attributes.Bare(feature.Name).Length..]
                    .Count(mark => mark is '[' or ',' or '|')
            )
        );
}
