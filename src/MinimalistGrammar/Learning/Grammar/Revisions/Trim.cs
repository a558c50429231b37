using System.Text.RegularExpressions;
using MinimalistGrammar.Syntax;
using MinimalistGrammar.Syntax.Agreement;

namespace MinimalistGrammar.Learning.Grammar.Revisions;

/// <summary>
/// Takes out what changes no derivation: the values that nothing can match, the signs that nothing can use, and a start that
/// only renames a category.
/// </summary>
internal sealed class Trim(Lexicon given, CancellationToken cancellation) : IRevision
{
    private readonly HashSet<Sign> _kept = [.. given.Signs];

    public IEnumerable<Proposal> Propose(Hypothesis hypothesis) =>
        hypothesis.Account is { IsOfUsage: true } ? [] : [WithoutIdleValues, WithoutIdleSigns, WithoutIdleStart];

    private Candidate[] WithoutIdleValues(Hypothesis best)
    {
        var check = new ValueCheck(best.Lexicon);
        var lexicon = best.Lexicon.Rewriting(
            (sign, _) => _kept.Contains(sign) ? sign : Trimmed(sign),
            best.Lexicon.Settings
        );
        return Changed(best, lexicon, "leave out the values that nothing can match");

        Sign Trimmed(Sign sign)
        {
            var idle = check.Unmatched(sign).ToLookup(each => each.Slot, each => each.Value);
            return sign.With(new(sign.Features.Select((feature, slot) => idle[slot].Aggregate(feature, Without))));
        }
    }

    private Candidate[] WithoutIdleSigns(Hypothesis best)
    {
        var used = Compilation.Grammar.Of(best.Lexicon, cancellation).Leaves.Select(leaf => leaf.Sign).ToHashSet();
        var (settings, signs) = (
            best.Lexicon.Settings,
            best.Lexicon.Signs.Where(sign => used.Contains(sign) || _kept.Contains(sign)).ToList()
        );
        var licensees = signs
            .Select(sign => settings.Attributes.Bare(sign.Features[^1].Name))
            .Union(given.Movement.Keys);
        var lexicon = new Lexicon(
            signs,
            settings with
            {
                Movement = settings.Movement.IntersectBy(licensees, mode => mode.Key).ToDictionary(),
            }
        );
        return Changed(best, lexicon, "leave out the signs that no derivation can use");
    }

    /// <summary>Pairs that are to be stored need a start of their own.</summary>
    private Candidate[] WithoutIdleStart(Hypothesis best)
    {
        var (lexicon, start) = (best.Lexicon, best.Lexicon.Start);
        return
            given.Signs is []
            && !best.Failures.Any()
            && lexicon.Signs.Where(sign => lexicon.Settings.Attributes.Bare(sign.Features.Category) == start).ToList()
                is [
                    {
                        IsSilent: true,
                        Meaning.IsEmpty: true,
                        Features: [{ Kind: FeatureKind.Selector, Name: var below }, _]
                    } unit,
                ]
            && !below.Contains('[')
            ? Changed(
                best,
                Renaming.Apply(Without(lexicon, unit), below, start, NameKind.Category),
                $"{below} is the start"
            )
            : [];
    }

    private static Candidate[] Changed(Hypothesis best, Lexicon lexicon, string description) =>
        lexicon.Signs.SequenceEqual(best.Lexicon.Signs) ? [] : [new("trim", description, lexicon, best.Account)];

    /// <summary>Its heading goes with it.</summary>
    private static Lexicon Without(Lexicon lexicon, Sign sign)
    {
        var layout = lexicon.Settings.Layout;
        var notes = layout.Notes.Where(note => note.Subject != Subject.Of(sign));
        return new(lexicon.Signs.Except([sign]), lexicon.Settings with { Layout = layout with { Notes = [.. notes] } });
    }

    /// <summary>The last of a set of values stays.</summary>
    private static Feature Without(Feature feature, string value) =>
        new(
            feature.Kind,
            Regex.Replace(feature.Name, $@"\|{Regex.Escape(value)}(?=[|,\]])|(?<=[\[,]){Regex.Escape(value)}\|", "")
        );
}
