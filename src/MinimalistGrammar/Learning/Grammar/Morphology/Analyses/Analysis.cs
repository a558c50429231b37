namespace MinimalistGrammar.Learning.Grammar.Morphology.Analyses;

/// <summary>
/// A corpus cut into morphs that stand in one order. It is the state of the search, and a lexicon in all but notation: each
/// morph is a sign, and the tree that predicts it gives the sign's values.
/// </summary>
internal sealed class Analysis(FeatureSystem attributes, Phonology phonology)
{
    /// <summary>Those that have been heard.</summary>
    public List<Clause> Clauses { get; } = [];

    public FeatureSystem Attributes => attributes;

    public Phonology Phonology => phonology;

    public PhraseKind OfClauses { get; } = new(attributes.OfClauses);

    public PhraseKind OfArguments { get; } = new(attributes.OfArguments);

    public PhraseKind[] Kinds => [OfClauses, OfArguments];

    public IEnumerable<Morph> Morphs => Kinds.SelectMany(kind => kind.Morphs.Where(morph => morph.Owner == kind));

    /// <summary>The length of the morphs and sound rules, and of the utterances given their meanings.</summary>
    public double Bits => Morphs.Sum(morph => BitsOf(morph, morph.Rows)) + BitsOfRules(Morphs);

    public static double BitsOfForm(Form form) =>
        Priors.Sign + (Priors.Letter * form.Letters.Length) + form.Letters.Count(Phonology.IsAbstract);

    /// <summary>
    /// A morph's further signs cost half of what its first does, since they repeat its letters. Any two words share a letter,
    /// so a morph of one letter has to save more.
    /// </summary>
    public static double BitsOf(Morph morph, BitSet rows)
    {
        if (rows.Count == 0)
        {
            return 0;
        }
        var (bits, signs) = morph.Owner.Describe(rows);
        var isSingle = morph.Form.Letters is [var only] && !Phonology.IsMutation(only);
        return bits + (BitsOfForm(morph.Form) * (1 + signs) / 2) + (isSingle ? 2 * Priors.Sign : 0);
    }

    /// <summary>Takes in the next clauses, with the morphs that they are to start from.</summary>
    public void Hear(List<Clause> clauses, IEnumerable<Exchange> morphs)
    {
        Clauses.AddRange(clauses);
        OfClauses.Hear(clauses);
        OfArguments.Hear(clauses.SelectMany(clause => clause.Arguments));
        Apply(new("hear", () => "", [.. morphs]));
    }

    /// <summary>Gives a phrase all its morphs anew.</summary>
    public Exchange Giving(Phrase phrase, Morph[] morphs) =>
        new(phrase is Clause ? OfClauses : OfArguments, BitSet.Of(phrase.Row), phrase.Morphs, morphs)
        {
            IsWhole = true,
        };

    public double Saving(Reanalysis revision)
    {
        var outcome = revision.Outcome();
        var saving = outcome.Sum(each => BitsOf(each.Key, each.Key.Rows) - BitsOf(each.Key, each.Value));
        return revision.Operation != "sound"
            ? saving
            : saving
                + BitsOfRules(Morphs)
                - BitsOfRules(
                    Morphs.Union(outcome.Keys).Where(morph => outcome.GetValueOrDefault(morph, morph.Rows).Count > 0)
                );
    }

    /// <summary>The revision, or as much of it as leaves the morphs in one order. Null if that is nothing.</summary>
    public static Reanalysis? InOneOrder(Reanalysis revision)
    {
        if (KeepsOrder(revision.Exchanges))
        {
            return revision;
        }
        var kept = new List<Exchange>();
        foreach (var exchange in revision.Exchanges.Where(each => revision.IsDivisible && KeepsOrder([.. kept, each])))
        {
            kept.Add(exchange);
        }
        return kept is [] ? null : revision with { Exchanges = kept };
    }

    public void Apply(Reanalysis revision)
    {
        foreach (var kind in Kinds.Where(kind => revision.Exchanges.Any(each => each.Kind == kind)))
        {
            kind.Replace(kind.MorphsAfter(revision.Exchanges));
        }
        foreach (var (morph, rows) in revision.Outcome())
        {
            morph.Rows = rows;
        }
    }

    /// <summary>Each marker with the phrases that have it, and where it is in their texts.</summary>
    public ILookup<Morph, (int Row, Site Site)> Uses(CancellationToken cancellation) =>
        Clauses
            .InParallel(Markers, cancellation)
            .SelectMany(each => each)
            .ToLookup(each => each.Morph, each => (each.Phrase.Row, each.Site));

    /// <summary>The markers of a clause and of its arguments, each with the phrase that has it and where it is in the text.</summary>
    private List<(Phrase Phrase, Morph Morph, Site Site)> Markers(Clause clause)
    {
        var (markers, end) = (new List<(Phrase, Morph, Site)>(), 0);
        var morphs = clause.Morphs.SelectMany(morph =>
            morph.Form.Kind == MorphKind.Place && clause.ArgumentAt(morph) is var argument
                ? argument.Morphs.Skip(1).Select(own => (argument, own))
                : [(clause, morph)]
        );
        foreach (var (phrase, morph) in morphs)
        {
            if (morph.Form.Kind == MorphKind.Stem)
            {
                end = clause.Stem.End;
                continue;
            }
            var start = end + (morph.Form.Kind != MorphKind.Suffix && clause.Text.AsSpan(end) is [' ', ..] ? 1 : 0);
            if ((end = phonology.Match(morph.Form.Letters, clause.Text, start)) < 0)
            {
                break;
            }
            markers.Add((phrase, morph, new(clause.Text, start, end)));
        }
        return markers;
    }

    private static bool KeepsOrder(IReadOnlyList<Exchange> exchanges) =>
        exchanges
            .Select(each => each.Kind)
            .Distinct()
            .All(kind => Precedence<Morph>.Of(kind.MorphsAfter(exchanges)) is not null);

    private double BitsOfRules(IEnumerable<Morph> morphs) =>
        morphs
            .SelectMany(morph => morph.Form.Letters)
            .Distinct()
            .Sum(letter => phonology.ArchiphonemeOf(letter)?.Bits ?? 0);
}
