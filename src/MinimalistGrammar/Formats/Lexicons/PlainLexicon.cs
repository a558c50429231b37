using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Formats.Lexicons;

/// <summary>A lexicon as other programs' notations can hold it.</summary>
internal static class PlainLexicon
{
    /// <summary>The expansion. What would change the language if it were left out is an error.</summary>
    public static Lexicon For(LexiconFormat format, Lexicon lexicon) =>
        Unsayable(lexicon).ToList() is [_, ..] lacks
            ? throw new InputException(
                $"The format {format} has no {string.Join(", no ", lacks)}. Export as YAML or .mg."
            )
            : Expansion.Of(lexicon);

    private static IEnumerable<string> Unsayable(Lexicon lexicon)
    {
        (string Name, object? Example)[] means =
        [
            ("joining", SignWith(feature => feature.KeepsHead)),
            ("coordination", SignWith(feature => feature.Kind == FeatureKind.Conjunct)),
            (
                "covert movement",
                SignWith(feature => feature.Kind == FeatureKind.Licensee && lexicon.AreCovert(new([feature])))
            ),
            ("islands", lexicon.Islands is [var island, ..] ? island : null),
            ("spelling rules", lexicon.Settings.Writing.Rules is [var rule, ..] ? rule.Join : null),
            ("sound rules", lexicon.SoundRules is [var first, ..] ? first : null),
        ];
        return means.Where(each => each.Example is not null).Select(each => $"{each.Name} (such as '{each.Example}')");

        Sign? SignWith(Func<Feature, bool> test) =>
            lexicon.Signs.FirstOrDefault(sign => lexicon.TypesOf(sign).Any(type => type.Features.Any(test)));
    }
}
