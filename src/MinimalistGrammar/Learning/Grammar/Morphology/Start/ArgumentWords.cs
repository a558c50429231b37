using MinimalistGrammar.Learning.Grammar.Morphology.Analyses;

namespace MinimalistGrammar.Learning.Grammar.Morphology.Start;

/// <summary>Finds the words that say an argument: those that it foretells, whatever else its clause means.</summary>
internal static class ArgumentWords
{
    /// <summary>For each piece of each clause, the argument that it belongs to, if any. An argument's pieces are adjacent.</summary>
    public static List<Phrase?[]> Of(List<Clause> clauses, List<Form[]> pieces)
    {
        var (meant, met, heard) = (
            new Tally<Sequence<string>>(),
            new Tally<(Sequence<string>, Form)>(),
            new Tally<Form>()
        );
        foreach (var clause in clauses)
        {
            var words = pieces[clause.Row].Where(piece => piece.Kind == MorphKind.Root).Distinct().ToList();
            words.ForEach(word => heard.Add(word));
            foreach (var view in clause.Arguments.SelectMany(Views).Distinct())
            {
                meant.Add(view);
                words.ForEach(word => met.Add((view, word)));
            }
        }

        var sure = (
            from clause in clauses
            from word in pieces[clause.Row]
            where word.Kind == MorphKind.Root
            group clause.Arguments.Any(argument => Best(argument, word) > Priors.Most) by word into uses
            where uses.Share(isForetold => isForetold) > Priors.Most
            select uses.Key
        ).ToHashSet();

        return clauses.ConvertAll(clause =>
        {
            var (words, owners) = (pieces[clause.Row], new Phrase?[pieces[clause.Row].Length]);
            var claims =
                from place in Enumerable.Range(0, words.Length)
                where sure.Contains(words[place])
                from argument in clause.Arguments
                let strength = Best(argument, words[place])
                where strength > Priors.Some
                orderby Views(argument)
                    .Max(view => met[(view, words[place])] * Math.Pow(Strength(view, words[place]), 3)) descending
                select (place, argument);
            foreach (var (place, argument) in claims)
            {
                var own = Enumerable.Range(0, words.Length).Where(other => owners[other] == argument).ToList();
                var fits =
                    own is []
                    || (
                        own.Exists(other => Math.Abs(other - place) == 1)
                        && !own.Exists(other => words[other] == words[place])
                    );
                owners[place] ??= fits ? argument : null;
            }
            return owners;
        });

        double Best(Phrase argument, Form word) => Views(argument).Max(view => Strength(view, word));

        // How much of the way from chance to certainty it takes the word, not counting this one meeting.
        double Strength(Sequence<string> view, Form word)
        {
            var chance = Math.Min(heard[word] / clauses.Count, Priors.NearlyAll);
            return (((met[(view, word)] - 1 + chance) / meant[view]) - chance) / (1 - chance);
        }
    }

    /// <summary>An argument as a whole, its label alone, and its label with its innermost constant.</summary>
    private static Sequence<string>[] Views(Phrase argument) =>
        [new(argument.Operators), [argument.Operators[^1]], [argument.Operators[0], argument.Operators[^1]]];
}
