using MinimalistGrammar.Semantics;

namespace MinimalistGrammar.Learning.Grammar.Meanings;

/// <summary>Turns the meanings of a corpus into trees of classified concepts.</summary>
internal static class Interpretation
{
    public static List<(Sentence Sentence, Concept Meaning)> Read(
        List<Sentence> sentences,
        bool isWithoutCopula = false
    )
    {
        var bags = sentences.ConvertAll(sentence =>
            (
                sentence.Words,
                Notions: sentence.Meaning.Constants().Select(name => new Notion(Term.Constant(name))).ToArray()
            )
        );
        var association = new Association(bags);
        var (meant, unsaid) = (new Tally<Term>(), new Tally<Term>());
        var shortages = bags.ConvertAll(bag =>
        {
            var shortage = new Tally<Term>(bag.Notions.Select(notion => notion.Meaning));
            foreach (var said in association.Said(bag.Words, bag.Notions))
            {
                shortage.Add(said.Meaning, -1);
            }
            foreach (
                var constant in bag
                    .Notions.GroupBy(notion => notion.Meaning)
                    .Where(uses => uses.Count() == 1)
                    .Select(uses => uses.Key)
            )
            {
                meant.Add(constant);
                unsaid.Add(constant, Math.Max(0, shortage[constant]));
            }
            return shortage;
        });
        double OvertShare(Term constant) => 1 - (unsaid[constant] / Math.Max(1, meant[constant]));

        // A kind of repetition is a copy where words are lacking for it that are otherwise said.
        var conventions = new Conventions(sentences.ConvertAll(sentence => sentence.Meaning), OvertShare);
        var lacks = new Dictionary<Repetition, List<bool>>();
        var meanings = sentences
            .Select((sentence, i) => new MeaningReader(conventions, (repetition, source) =>
                    {
                        if (
                            source?.Constants().LastOrDefault() is { } name
                            && Term.Constant(name) is var constant
                            && OvertShare(constant) >= Priors.NearlyAll
                        )
                        {
                            lacks.GetOrAdd(repetition).Add(shortages[i][constant] > 0);
                        }
                        return false;
                    }).Read(sentence.Meaning))
            .ToList();
        var copies = lacks
            .Where(kind => kind.Value.Share(isLacking => isLacking) > Priors.Most)
            .Where(kind => !kind.Key.IsShared || kind.Value.Count >= Priors.Significant)
            .Select(kind => kind.Key)
            .ToHashSet();
        if (copies.Count > 0)
        {
            meanings = sentences.ConvertAll(sentence =>
                new MeaningReader(conventions, (repetition, _) => copies.Contains(repetition)).Read(sentence.Meaning)
            );
        }

        return
        [
            .. sentences.Zip(
                Predication.Classified(
                    sentences,
                    meanings,
                    notion => OvertShare(notion.Meaning) < Priors.Most,
                    isWithoutCopula
                )
            ),
        ];
    }
}
