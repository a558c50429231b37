using MinimalistGrammar.Compilation;
using MinimalistGrammar.Parsing;
using MinimalistGrammar.Parsing.Words;
using MinimalistGrammar.Production;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Diagnosis;

/// <summary>Finds out why an utterance fails: it lifts one kind of constraint at a time, and parses again.</summary>
internal sealed class Diagnostician
{
    private readonly Lexicon _lexicon;
    private readonly string _utterance;
    private readonly CancellationToken _cancellation;
    private readonly Effort _effort;
    private readonly Vocabulary _vocabulary;
    private readonly MorphemeLattice _words;

    private Diagnostician(Lexicon lexicon, string utterance, CancellationToken cancellation)
    {
        (_lexicon, _utterance, _cancellation, _effort) = (lexicon, utterance, cancellation, new(cancellation));
        _vocabulary = Vocabulary.Of(Grammar.BackboneOf(lexicon, cancellation));
        _words = Tokenizer.Read(_vocabulary, utterance, cancellation: cancellation);
    }

    private SoundFaults? Sounds => _vocabulary.Sounds is null ? null : new(_lexicon, _words, _effort);

    /// <summary>The likeliest cause first; nothing if the lexicon derives the utterance, with the meaning if one is given.</summary>
    public static IReadOnlyList<ParseDiagnosis> Diagnose(
        Lexicon lexicon,
        string utterance,
        Term? meaning = null,
        CancellationToken cancellation = default
    )
    {
        if (!ChartParser.Parses(lexicon, utterance, cancellation))
        {
            // Cues know no constraint that could be lifted.
            return lexicon.Settings.Cueing is null
                ? new Diagnostician(lexicon, utterance, cancellation).Failure()
                :
                [
                    new(
                        utterance,
                        new(Cause.Selection, ParseFailure.Explain(lexicon, utterance, cancellation), []),
                        Array.Empty<Expression>()
                    ),
                ];
        }
        return meaning is null || Producer.Derive(lexicon, utterance, meaning, cancellation).Any()
            ? []
            : [Misreading.Diagnose(lexicon, utterance, meaning.Reduce(), cancellation)];
    }

    private List<ParseDiagnosis> Failure()
    {
        var lenient = Tokenizer.Read(_vocabulary, _utterance, liftsSpelling: true, _cancellation);
        var fragments = LargestPhrases.In(Relaxation.Relevant(_lexicon, _words), _words, _cancellation);
        var phrases = fragments.Select(fragment => fragment.Phrase).Frozen();
        var relaxation = new Relaxation(_lexicon, _words, lenient, _effort);
        Func<IEnumerable<Fault>>[] inquiries =
        [
            () => Sounds?.Across() ?? [],
            () => UnknownWords(lenient),
            () => [.. relaxation.LiftingEach(), .. WordOrder.Faults(_lexicon, _words, _effort)],
            relaxation.SharingLicensors,
            relaxation.LiftingAll,
            () => Misspelt(lenient),
            () => [Selection(fragments)],
        ];
        return inquiries
            .Select(inquire => inquire().DistinctBy(fault => fault.Message).ToList())
            .First(faults => faults.Count > 0)
            .ConvertAll(fault => new ParseDiagnosis(_utterance, fault, phrases));
    }

    private IEnumerable<Fault> UnknownWords(MorphemeLattice words) =>
        from word in words.Words.Where(word => !word.IsKnown && !_vocabulary.HasText).DistinctBy(word => word.Text)
        select Sounds?.Within(word)
            ?? new Fault(Cause.UnknownWord, ParseFailure.Explain(_lexicon, word.Text, _cancellation), [word.Text]);

    /// <summary>With no derivation to go by, a word that only the lifted rules can cut is taken as they cut it first.</summary>
    private IEnumerable<Fault> Misspelt(MorphemeLattice lenient)
    {
        var (arcs, unknown) = (
            lenient.Arcs.Span.ToArray().ToLookup(arc => arc.From),
            _words.Words.Where(word => !word.IsKnown).Select(word => word.Text).ToHashSet()
        );
        foreach (var word in lenient.Words.Where(word => !_vocabulary.HasText && unknown.Contains(word.Text)))
        {
            var morphemes = new List<string>();
            for (var position = word.From; position < word.To; )
            {
                var arc = arcs[position].MaxBy(arc => arc.To);
                morphemes.Add(arc.Morpheme);
                position = arc.To;
            }
            yield return Relaxation.FaultOf(
                new Misspelling(word.Text, morphemes, _lexicon.Settings.Writing.Spell(morphemes))
            );
        }
    }

    private Fault Selection(IReadOnlyList<Fragment> fragments)
    {
        var standings = string.Join("; ", fragments.Select(fragment => Standing(fragment.Phrase)));
        var stumble = _effort.Try<string>(() => [ParseFailure.Explain(_lexicon, _utterance, _cancellation)]);
        var needy = fragments.Where(fragment => !fragment.Phrase.Category.Head.First.IsOffer).ToList();
        return new(
            Cause.Selection,
            stumble.FirstOrDefault("No derivation has these words.")
                + (fragments.Count == 0 ? "" : $" The largest phrases: {standings}.")
                + (_effort.HasGivenUp ? " The search for other causes stopped at a limit." : ""),
            (needy.Count > 0 ? needy : fragments)
                .SelectMany(fragment => fragment.Words)
                .Distinct()
                .Select(word => word.Text)
        );
    }

    private static string Standing(Expression phrase)
    {
        var features = phrase.Head.Features;
        var needs = features
            .TakeWhile(feature => feature.Kind != FeatureKind.Category)
            .Select(feature => feature.IsSelector ? feature.Name : $"a mover for {feature}")
            .ToList();
        var standing =
            needs.Count > 0 ? $"needs {string.Join(" and ", needs)} to be {features.Category}"
            : features.Count > 1 ? $"is {features.Category}, and must move to +{features[1].Name}"
            : $"is {features.Category}";
        return $"'{phrase.Head.Exponent}' {standing}";
    }
}
