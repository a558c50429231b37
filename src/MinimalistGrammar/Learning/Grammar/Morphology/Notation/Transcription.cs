using MinimalistGrammar.Learning.Grammar.Morphology.Analyses;
using MinimalistGrammar.Learning.Grammar.Morphology.Templates;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Learning.Grammar.Morphology.Notation;

/// <summary>Makes a lexicon of an analysis, and checks its sound rules against the corpus.</summary>
internal static class Transcription
{
    /// <summary>The lexicon of an analysis, and the pairs that its sound rules do not give.</summary>
    public static (Lexicon Lexicon, List<Pair> Misfits) Write(
        Analysis analysis,
        Syntax.Writing writing,
        CancellationToken cancellation
    )
    {
        var rules = new RuleWriter(analysis);
        var said = analysis.Clauses.ConvertAll(clause =>
            (
                clause.Pair,
                Morphemes: Morphemes(clause),
                Text: string.Concat(clause.Text.Where(letter => !Phonology.IsMutation(letter)))
            )
        );

        // Each archiphoneme goes where its rules, among those before it, give the most texts.
        var order = rules.Archiphonemes;
        var sample = said.Where((_, index) => index % (1 + (said.Count / 500)) == 0).ToList();
        foreach (
            var letter in rules
                .Archiphonemes.Concat(rules.Archiphonemes)
                .TakeWhile(_ => Misfits(order, sample) is not [])
        )
        {
            var others = order.FindAll(each => each != letter);
            order = Enumerable
                .Range(0, order.Count)
                .Select(place => (List<char>)[.. others[..place], letter, .. others[place..]])
                .MinBy(each => Misfits(each, sample).Count)!;
        }
        var lexicon = new LexiconWriter(analysis, Template.Of(analysis, cancellation), rules.Spell).Write(
            writing with
            {
                Sounds = rules.Write(order),
            }
        );
        return (lexicon, Misfits(order, said));

        List<Pair> Misfits(List<char> archiphonemes, List<(Pair Pair, string[] Morphemes, string Text)> all)
        {
            var spelling = Syntax.Writing.Plain with { Sounds = rules.Write(archiphonemes) };
            return
            [
                .. all.InParallel(each => spelling.Spell(each.Morphemes) == each.Text ? null : each.Pair, cancellation)
                    .OfType<Pair>(),
            ];
        }

        string[] Morphemes(Clause clause) =>
            [
                .. clause
                    .InFull()
                    .SelectMany(morph =>
                        morph.Form.IsMarker ? [rules.Spell($"{morph.Form}")] : clause.Citation.Stem.Split(' ')
                    ),
            ];
    }
}
