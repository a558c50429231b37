using MinimalistGrammar.Compilation;
using MinimalistGrammar.Parsing.Words;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Learning.Grammar.Revisions;

/// <summary>
/// Parses a pair with one affix left open. It is some letters of an unknown word, and is either like a known affix, or leads
/// from one of the lexicon's categories to another as a known sign does, or to the same.
/// </summary>
internal static class NewAffixes
{
    private const int LongestAffix = 8;
    private const int Rivals = 4;

    /// <summary>A guess weighs less than any known signs that would do instead.</summary>
    private const double Doubt = 1e-9;

    /// <summary>Affixes with any one of which the pair is derived.</summary>
    public static IEnumerable<Sign> For(Pair pair, Lexicon lexicon, CancellationToken cancellation)
    {
        var words = Tokenizer
            .Read(
                Vocabulary.Of(Compilation.Grammar.BackboneOf(lexicon, cancellation)),
                pair.Utterance,
                cancellation: cancellation
            )
            .Words;
        var news = pair.Meaning!.Constants()
            .Except(lexicon.Signs.SelectMany(sign => sign.Meaning.Constants()))
            .ToList();
        if (words.Find(word => !word.IsKnown) is not { Text: { } word } || news.Count > 1)
        {
            return [];
        }
        var constant = news is [var name] ? Term.Constant(name) : null;
        var kinds = ((bool[])[true, false]).ToDictionary(
            isSuffix => isSuffix,
            isSuffix => Kinds(lexicon, constant, isSuffix).Distinct().ToList()
        );
        var guesses = Exponents(word)
            .SelectMany(exponent =>
                kinds[Morpheme.IsSuffix(exponent)]
                    .Select(kind => new Sign(exponent, kind.Features, kind.Meaning, weight: Doubt))
            )
            .ToHashSet();
        Work.Count(guesses.Count);
        return lexicon
            .WithSigns([.. lexicon.Signs, .. guesses])
            .Derivations(pair, Rivals * Rivals, cancellation)
            .Select(derivation => derivation.Signs.Where(guesses.Contains).Distinct().ToList())
            .Where(used => used.Count == 1)
            .Select(used => used[0].With(weight: lexicon.Signs.Min(sign => sign.Weight)))
            .Distinct()
            .Take(Rivals);
    }

    private static IEnumerable<string> Exponents(string word) =>
        from start in Enumerable.Range(0, word.Length)
        from length in Enumerable.Range(1, Math.Min(LongestAffix, word.Length - start))
        let letters = word.Substring(start, length)
        where letters.All(letter => !char.IsSurrogate(letter) && letter != '-')
        from exponent in (string?[])
            [start > 0 ? $"-{letters}" : null, start + length < word.Length ? $"{letters}-" : null]
        where exponent is not null
        select exponent;

    /// <param name="constant">The one that the affix has to bring, if any.</param>
    private static IEnumerable<(FeatureList Features, Term Meaning)> Kinds(
        Lexicon lexicon,
        Term? constant,
        bool isSuffix
    )
    {
        var joining = isSuffix ? FeatureKind.JoinRight : FeatureKind.JoinLeft;
        var likeAffixes =
            from model in lexicon.Signs
            where model.Morphemes is [var only] && (isSuffix ? Morpheme.IsSuffix(only) : Morpheme.IsPrefix(only))
            let own = model.Meaning.Constants().ToList()
            select (
                model.Features,
                constant is null ? model.Meaning
                : own is [var name] ? model.Meaning.Replace(Term.Constant(name), constant)
                : constant
            );
        var likeHeads =
            from model in lexicon.Signs
            where model.Features is [{ IsSelector: true }, { Kind: FeatureKind.Category }]
            select new FeatureList([new(joining, model.Features[0].Name), model.Features[1]]);
        var loops =
            from category in lexicon
                .Signs.Select(sign => lexicon.Settings.Attributes.Bare(sign.Features.Category))
                .Distinct()
            let name = lexicon.Attributes.Count > 0 ? $"{category}[*]" : category
            select new FeatureList([new(joining, name), new(FeatureKind.Category, name)]);
        return likeAffixes.Concat(likeHeads.Concat(loops).Select(features => (features, constant ?? Term.Empty)));
    }
}
