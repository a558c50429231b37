using MinimalistGrammar.Learning.Grammar.Morphology.Analyses;

namespace MinimalistGrammar.Learning.Grammar.Morphology.Revisions;

/// <summary>Gives the new forms of one revision their morphs: one that is there already where the order allows it.</summary>
internal sealed class Targets(PhraseKind kind, ILookup<Form, Morph> known)
{
    private readonly List<(Morph Morph, List<Morph> Sources)> _chosen = [];

    /// <summary>The morphs by their forms, the commonest first.</summary>
    public static ILookup<Form, Morph> Index(PhraseKind kind) =>
        kind.Morphs.OrderByDescending(morph => morph.Rows.Count).ToLookup(morph => morph.Form);

    /// <summary>A morph of this form that can stand in the place of some others.</summary>
    public Morph For(Form form, params Morph[] sources)
    {
        var morph = known[form].FirstOrDefault(other => sources.All(source => kind.Order.AreUnordered(other, source)))
            ?? _chosen.Find(each => each.Morph.Form == form && each.Morph.Rows.Count == 0 && Fits(each.Sources)).Morph
            ?? new(kind, form);
        if (_chosen.Find(each => each.Morph == morph).Sources is { } earlier)
        {
            earlier.AddRange(sources);
        }
        else
        {
            _chosen.Add((morph, [.. sources]));
        }
        return morph;

        bool Fits(List<Morph> others) =>
            others
                .Except(sources)
                .All(other => sources.Except(others).All(source => kind.Order.AreUnordered(other, source)));
    }
}
