using MinimalistGrammar.Learning.Grammar.Attributes;
using MinimalistGrammar.Learning.Grammar.Categories;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Learning.Grammar.Writing;

/// <summary>Writes a grammar out as a lexicon, in sections.</summary>
internal static class Edition
{
    public static Lexicon Write(
        List<Draft> drafts,
        Skeleton skeleton,
        HashSet<Attributes.Rule> finalOperators,
        Lexicon given
    )
    {
        var terms = new Terminology(skeleton);
        var sections = Sections.Of(drafts, skeleton, terms);
        given = Repair.WithOpenStart(given);
        var names = new Names([.. sections.SelectMany(section => section)], terms, skeleton.Start, given);
        var writer = new SignWriter(names, Inlining.HeadsNeeded(drafts));
        var clause = drafts
            .Where(draft => finalOperators.Count > 0)
            .Select(draft =>
                Extraposition.RightClause(draft.Rule, terms) is { } part ? names.Of(draft.Parts[part]) : null
            )
            .OfType<string>()
            .FirstOrDefault();
        var late = clause is null ? null : names.Fresh("late");
        var written = sections.ConvertAll(section => (Heading: section.Key, Signs: section.SelectMany(Signs).ToList()));
        var settings = given.Settings with
        {
            Start = given.Start,
            Open =
            [
                .. given.Settings.Open,
                .. drafts
                    .Where(draft => draft.Word is { Operation: Operation.Stem, Exponent: not "" })
                    .GroupBy(draft => draft.Result)
                    .Where(words => words.DistinctBy(draft => draft.Word.Notion).Count() >= Priors.OpenClass)
                    .Select(words => names.Of(words.Key)),
            ],
            Attributes = new([
                .. given.Settings.Attributes.All.Select(attribute => (attribute.Name, attribute.Values)),
                .. names.Attributes.Select(attribute => (names.Of(attribute), names.ValuesOf(attribute))),
            ]),
            Movement = given
                .Movement.Select(each => (each.Key, each.Value))
                .Concat(names.Licensees.Select(licensee => (names.Of(licensee), MovementMode.Base)))
                .Concat(
                    names
                        .Bindings.Select(names.Of)
                        .Append(late)
                        .OfType<string>()
                        .Select(gap => (gap, MovementMode.Bind))
                )
                .ToDictionary(),
        };
        return new Lexicon(
            [.. given.Signs, .. written.SelectMany(section => section.Signs).DistinctBy(sign => sign.Identity)],
            settings
        ).WithComments(written.Select(section => (section.Signs[0], section.Heading)));

        Sign[] Signs(Draft draft) =>
            late is not null && finalOperators.Contains(draft.Rule)
                ? Extraposition.Of(writer.Write(draft)[0], clause!, late)
                : writer.Write(draft);
    }
}
