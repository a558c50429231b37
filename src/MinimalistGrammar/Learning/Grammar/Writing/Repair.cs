using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Learning.Grammar.Writing;

/// <summary>The last resort, which keeps the learner's two promises whatever went before.</summary>
internal static class Repair
{
    private const double StoredWeight = 0.001;

    /// <summary>Takes the lightest sign out of each derivation of a punished pair, until there is none.</summary>
    public static Lexicon Forbid(
        Lexicon lexicon,
        IReadOnlyList<Pair> punished,
        IReadOnlySet<Sign> kept,
        CancellationToken cancellation
    )
    {
        while (
            punished.InParallel(pair => lexicon.Derivation(pair, cancellation), cancellation) is var derivations
            && derivations.Exists(each => each is not null)
        )
        {
            var culprits = derivations
                .OfType<Derivation>()
                .Select(each =>
                    each.Signs.Select(sign => sign.Entry)
                        .MinBy(sign => (kept.Contains(sign), sign.IsSilent, sign.Weight))!
                )
                .ToHashSet();
            punished = [.. punished.Where((_, i) => derivations[i] is not null)];
            lexicon = lexicon.WithSigns(lexicon.Signs.Where(sign => !culprits.Contains(sign)));
        }

        return lexicon;
    }

    /// <summary>Adds each pair as one sign, which no other can select.</summary>
    public static Lexicon Store(Lexicon lexicon, IReadOnlyList<Pair> pairs, double weight = StoredWeight)
    {
        var (orthography, open) = (Orthography.Of(lexicon, pairs), pairs is [] ? lexicon : WithOpenStart(lexicon));
        var wholes = pairs
            .Select(pair => new Sign(
                string.Join(' ', orthography.Words(pair.Utterance)),
                FeatureList.Parse(open.Start),
                pair.Meaning,
                isDerived: true,
                lexicon.Signs is [] ? 1 : weight
            ))
            .ToList();
        var stored = new Lexicon([.. open.Signs, .. wholes], open.Settings with { Start = open.Start });
        return wholes is [var first, ..] && lexicon.Signs.Count > 0
            ? stored.WithComments([(first, "Stored whole")])
            : stored;
    }

    /// <summary>The lexicon with a start that no sign selects, so that what is added to the start shows nowhere else.</summary>
    public static Lexicon WithOpenStart(Lexicon lexicon)
    {
        var selected = lexicon
            .Signs.SelectMany(sign => sign.Features)
            .Where(feature => feature.IsSelector)
            .Select(feature => lexicon.Settings.Attributes.Bare(feature.Name));
        if (!selected.Concat(lexicon.Settings.Variables.SelectMany(variable => variable.Value)).Contains(lexicon.Start))
        {
            return lexicon;
        }
        var start = NamePool.OfFeatures(lexicon).Fresh("utterance");
        return new(
            [.. lexicon.Signs, new("", FeatureList.Parse($"={lexicon.Start} {start}"))],
            lexicon.Settings with
            {
                Start = start,
            }
        );
    }
}
