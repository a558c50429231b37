using MinimalistGrammar.Learning.Grammar.Morphology.Analyses;
using MinimalistGrammar.Learning.Grammar.Morphology.Notation;
using MinimalistGrammar.Learning.Grammar.Morphology.Revisions;
using MinimalistGrammar.Learning.Grammar.Morphology.Start;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Learning.Grammar.Morphology;

/// <summary>
/// Learns the forms of lexemes: inflected words, and clauses whose arguments are pronouns. All but the lexeme is then of
/// closed classes, and the grammar is a matter of which morphs say those, in which order, and how they sound.
/// </summary>
internal sealed class MorphologyInduction
{
    /// <summary>The search starts on so many clauses. The others are then parsed with what it has found.</summary>
    private const int Sample = 1500;

    private const int FewestPairs = 100;

    /// <summary>Where there are about as many arguments as lexemes, they are nouns.</summary>
    private const int LexemesToAPronoun = 3;

    private readonly IReadOnlyList<Pair> _pairs;
    private readonly List<Clause> _clauses;
    private readonly FirstAnalysis _first;
    private readonly CancellationToken _cancellation;

    private MorphologyInduction(IReadOnlyList<Pair> pairs, List<Clause> clauses, CancellationToken cancellation)
    {
        var phonology = new Phonology([.. clauses.SelectMany(clause => clause.Text.Split(' '))]);
        Stems.Find(clauses, phonology, cancellation);
        (_pairs, _clauses, _first, _cancellation) = (pairs, clauses, new(clauses), cancellation);
        Analysis = new(new(clauses, phonology.Vowels), phonology);
        Search = new(Analysis, cancellation);
    }

    public Analysis Analysis { get; }

    public MorphSearch Search { get; }

    /// <summary>Null for a corpus of another kind: one with nouns or embedded clauses, with free wording, or cut by its author.</summary>
    public static MorphologyInduction? For(IReadOnlyList<Pair> pairs, CancellationToken cancellation)
    {
        Pair[] shuffled = [.. pairs.Where(pair => pair.Meaning is not null)];
        new Random(0).Shuffle(shuffled);
        var clauses = shuffled.Length < FewestPairs ? [] : ClauseReader.Read(shuffled);
        var (lexemes, nominals) = (
            clauses.DistinctBy(clause => clause.Lexeme).Count(),
            clauses.SelectMany(clause => clause.Arguments).DistinctBy(argument => argument.Operators[0]).Count()
        );
        return
            clauses.Count > Priors.NearlyAll * shuffled.Length
            && lexemes >= Math.Max(Priors.OpenClass, LexemesToAPronoun * nominals)
            && nominals < 2 * Priors.OpenClass
            && clauses.Share(clause => clause.Operators is not []) > Priors.Most
            && new MorphologyInduction(pairs, clauses, cancellation) is { _first.Novelty: < Priors.Some } induction
            ? induction
            : null;
    }

    /// <summary>The lexicon, and the pairs that it does not derive.</summary>
    public (Lexicon Lexicon, List<Pair> Misfits) Run(Syntax.Writing writing)
    {
        var sample = _clauses[..Math.Min(Sample, _clauses.Count)];
        Analysis.Hear(sample, _first.Of(sample, Analysis));
        Search.Sketch();
        if (_clauses[sample.Count..] is [_, ..] rest)
        {
            var parses = Reparsing.OfNewcomers(Analysis, _clauses, _cancellation);
            var unparsed = rest.Where((_, index) => parses[index] is []);
            Analysis.Hear(rest, [.. parses.SelectMany(each => each), .. _first.Of(unparsed, Analysis)]);
        }
        Search.Refine(patience: sample.Count < _clauses.Count ? 1 : 3);
        Search.Steps.AddRange(
            Phonologizing.Revise(Analysis).Select(rule => ("sound", new Discovery(rule.Text, rule.Saved)))
        );

        var (lexicon, misfits) = Transcription.Write(Analysis, writing, _cancellation);
        return (lexicon, [.. _pairs.Except(_clauses.Select(clause => clause.Pair).Except(misfits))]);
    }
}
