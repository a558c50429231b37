using MinimalistGrammar.Compilation;
using MinimalistGrammar.Evaluation.Checks;
using MinimalistGrammar.Parsing.Cued;
using MinimalistGrammar.Production;
using MinimalistGrammar.Syntax;
using MinimalistGrammar.Syntax.Agreement;

namespace MinimalistGrammar.Evaluation;

/// <summary>Finds out why a lexicon does not work: causes first, then the signs that they leave unused.</summary>
internal sealed class LexiconCheck(Lexicon lexicon, CancellationToken cancellation = default)
{
    private readonly ILookup<FeatureKind, string> _names = lexicon
        .Signs.SelectMany(lexicon.TypesOf)
        .SelectMany(type => type.Features)
        .Distinct()
        .ToLookup(feature => feature.IsSelector ? FeatureKind.Selector : feature.Kind, feature => feature.Name);

    private string Start => lexicon.StartType.Features.Category;

    public IEnumerable<Finding> Findings()
    {
        var values = new ValueCheck(lexicon);
        var faults = lexicon
            .Signs.DistinctBy(sign => sign.Features)
            .ToDictionary(
                sign => sign.Features,
                sign => Unchecked(sign).Concat(values.Faults(sign)).Distinct().ToList()
            );
        var unmatched = lexicon.Signs.SelectMany(sign =>
            faults[sign.Features].Select(fault => new Finding(Severity.Warning, fault, sign))
        );
        Finding[] findings =
        [
            .. Emptiness(),
            .. unmatched,
            .. MeaningCheck.Findings(lexicon),
            .. Settings(),
            .. new SoundCheck(lexicon, cancellation).Findings(),
            .. UseCheck.Findings(lexicon, cancellation).Where(finding => faults[finding.Sign!.Features] is []),
        ];
        return findings.Where(finding => lexicon.Settings.Cueing is null || !Repertoire.AwaitsNames(finding.Sign));
    }

    private IEnumerable<Finding> Emptiness()
    {
        var cause =
            !_names[FeatureKind.Category].Contains(Start)
                ? $"no sign has the start category '{lexicon.Start}'.{Hint(Start, FeatureKind.Category)}"
            : Grammar.Of(lexicon, cancellation).Root.Rules is []
                ? $"no derivation ends in just the start category '{lexicon.Start}'."
            : lexicon.Settings.Cueing is not null || HasUtterance() ? null
            : lexicon.Settings.Writing.Sounds.HasAbstractSegments
                ? "every derivation keeps an abstract segment, or has an affix with nothing to lean on."
            : "every derivation starts or ends with an affix that has nothing to lean on.";
        return cause is null ? [] : [new(Severity.Error, $"The language is empty: {cause}")];
    }

    private bool HasUtterance()
    {
        try
        {
            return Language.Enumerate(lexicon, cancellation: cancellation).Any();
        }
        catch (LimitException)
        {
            // Not knowing is no finding.
            return true;
        }
    }

    private IEnumerable<string> Unchecked(Sign sign) =>
        lexicon.TypesOf(sign).SelectMany(type => type.Features).Select(Unchecked).OfType<string>();

    private string? Unchecked(Feature feature)
    {
        var (partner, lack) = feature.Kind switch
        {
            FeatureKind.Category => (FeatureKind.Selector, "no sign selects it, and it is not the start"),
            FeatureKind.Licensor => (FeatureKind.Licensee, $"no sign has '-{feature.Name}'"),
            FeatureKind.Licensee => (FeatureKind.Licensor, $"no sign has '+{feature.Name}'"),
            _ => (FeatureKind.Category, $"no sign has the category '{feature.Name}'"),
        };
        var isChecked =
            _names[partner].Contains(feature.Name)
            || feature == new Feature(FeatureKind.Category, Start)
            || lexicon.AdjunctionTypes.Any(rule => rule.Features.Contains(feature));
        return isChecked ? null : $"Nothing checks '{feature}': {lack}.{Hint(feature.Name, partner)}";
    }

    /// <summary>Names are short, so only another letter case, or one edit in a longer name, is likely a slip.</summary>
    private string Hint(string name, FeatureKind kind) =>
        Spelling.Nearest(name, _names[kind], maxEdits: name.Length > 2 ? 1 : 0) is { } nearest
            ? $" Did you mean '{nearest}'?"
        : lexicon.Attributes.Count == 0 && name.Contains('[')
            ? " Brackets are part of a name unless the lexicon declares attributes."
        : "";

    private IEnumerable<Finding> Settings()
    {
        // A covert licensee counts also before the last, if only covert ones follow.
        var effective = lexicon
            .Signs.SelectMany(lexicon.TypesOf)
            .SelectMany(type => type.Features.Reverse().TakeWhile(IsCovert).Append(type.Features[^1]))
            .ToHashSet();
        foreach (var name in lexicon.Movement.Keys.Where(name => !effective.Contains(new(FeatureKind.Licensee, name))))
        {
            yield return new(
                Severity.Warning,
                $"The movement mode of '{name}' has no effect: no sign ends in '-{name}'."
            );
        }

        foreach (
            var name in lexicon.Islands.Where(name => !Islands.IsPosition(name)).Except(_names[FeatureKind.Category])
        )
        {
            var nearest = Spelling.Nearest(name, [Islands.Specifier, Islands.Adjunct, .. _names[FeatureKind.Category]]);
            yield return new(
                Severity.Warning,
                $"The island '{name}' has no effect: no sign has that category. Did you mean '{nearest}'?"
            );
        }

        var adjoining = Grammar
            .Of(lexicon, cancellation)
            .Rules.Where(rule => rule.Inference?.Rule == Rule.Adjoin)
            .ToList();
        foreach (var adjunction in lexicon.Adjuncts)
        {
            if (!adjoining.Exists(rule => rule.Inference!.Adjunction!.Source == adjunction))
            {
                yield return new(Severity.Warning, $"No derivation uses the adjunction '{adjunction}'.");
            }
        }
    }

    private bool IsCovert(Feature feature) =>
        feature.Kind == FeatureKind.Licensee && lexicon.Movement.GetValueOrDefault(feature.Name) == MovementMode.Covert;
}
