using MinimalistGrammar.Production;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Evaluation;

/// <summary>Asks whether a pair's utterance is among those that are produced for its meaning.</summary>
internal sealed class ProductionTest(CorpusTest test, Pair pair, CancellationToken cancellation)
    : PairTest(test, pair, cancellation)
{
    protected override Direction Direction => Direction.Produce;

    protected override IEnumerable<Derivation> Derivations() => Producer.Produce(Test.Lexicon, Meaning!, Cancellation);

    protected override object AnswerOf(Derivation derivation) => derivation.Utterance;

    // The corpus may differ from the signs in letter case and punctuation: the parser says how they spell the pair.
    protected override bool IsDerived(bool hasListedAll) =>
        Answers.Contains(Pair.Utterance)
        || (
            Test.Best
                ? OwnDerivations().Take(Listed).Any(derivation => Answers.Contains(derivation.Utterance))
                : Answers.Count > 0 && Note(OwnDerivations().FirstOrDefault())
        );

    protected override string WhyNoAnswer() => Producer.Explain(Test.Lexicon, Meaning!);

    protected override string WhyWrong(string answers) =>
        $"{(Test.Best ? "Its best utterance is" : "It is said as")} {answers}.";
}
