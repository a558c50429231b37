using MinimalistGrammar.Learning.Grammar.Morphology.Analyses;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Learning.Grammar.Morphology.Start;

/// <summary>Reads meanings such as <c>not(past(see(nom(me))(acc(pl(you)))))</c>: one lexeme, and operators for the rest.</summary>
internal static class ClauseReader
{
    private const int LargestMeaning = 100;
    private const int MostArguments = 5;
    private const int LongestUtterance = 300;

    /// <summary>Leaves out the pairs whose meanings have another shape.</summary>
    public static List<Clause> Read(IReadOnlyList<Pair> pairs)
    {
        var read = pairs
            .Where(pair =>
                pair is { Meaning.Size: <= LargestMeaning, Utterance.Length: <= LongestUtterance } && IsPlain(pair)
            )
            .Select(pair => (Pair: pair, Parts: Chain(pair.Meaning!)))
            .Where(each =>
                each.Parts is { Arguments.Length: <= MostArguments }
                && Array.TrueForAll(each.Parts.Value.Arguments, argument => Chain(argument) is (_, []))
            )
            .Select(each =>
                (
                    each.Pair,
                    each.Parts!.Value.Constants,
                    Arguments: Array.ConvertAll(each.Parts.Value.Arguments, argument =>
                        Chain(argument)!.Value.Constants
                    )
                )
            )
            .ToList();

        // With one argument, a lexeme looks like an operator. It stands right above a constant that labels arguments elsewhere.
        var labels = read.SelectMany(each => each.Arguments).Select(argument => argument[^1]).ToHashSet();
        var clauses = read.ConvertAll(each =>
        {
            var head =
                each.Arguments is [] && each.Constants.Length > 1
                    ? Array.FindLastIndex(each.Constants, each.Constants.Length - 2, labels.Contains) + 1
                    : 0;
            var arguments = head > 0 ? [each.Constants[..head]] : each.Arguments;
            return new Clause(
                each.Pair,
                each.Constants[head],
                each.Constants[(head + 1)..],
                Array.ConvertAll(arguments, argument => new Phrase(argument))
            );
        });

        var orthography = new Orthography([], [], Morphemes.Punctuation.Meaningful(pairs).ToHashSet().Contains);
        var inner = clauses.SelectMany(clause => orthography.AsTyped(clause.Pair.Utterance).Skip(1)).ToHashSet();
        clauses.ForEach(clause => clause.Text = Text(clause.Pair.Utterance, orthography, inner));
        clauses.RemoveAll(clause => clause.Text is "");

        if (
            clauses.TrueForAll(clause => clause is { Arguments: [], Operators: [_, ..] })
            && clauses
                .GroupBy(clause => clause.Lexeme)
                .Share(uses => uses.DistinctBy(use => use.Operators[0]).Count() == 1) > Priors.NearlyAll
        )
        {
            // Participles are verbs: a class goes with a larger one in which some of its lexemes are heard too.
            var lexemes = clauses
                .GroupBy(clause => clause.Operators[0], clause => clause.Lexeme)
                .OrderByDescending(own => own.Count())
                .Select(own => (own.Key, Lexemes: own.ToHashSet()))
                .ToList();
            var classes = lexemes.ToDictionary(
                own => own.Key,
                own =>
                    lexemes
                        .Find(other =>
                            own.Lexemes.Count(other.Lexemes.Contains) * (double)other.Lexemes.Count / own.Lexemes.Count
                                >= 2 * Priors.OpenClass
                            || other.Key == own.Key
                        )
                        .Key
            );
            clauses.ForEach(clause => clause.WordClass = classes[clause.Operators[0]]);
        }
        Number([.. clauses]);
        Number([.. clauses.SelectMany(clause => clause.Arguments)]);
        return clauses;
    }

    /// <summary>Whether it is written without cuts or open classes, and has no letter that could be taken for an abstract one.</summary>
    private static bool IsPlain(Pair pair) =>
        pair.Morphemes is null
        && !$"{pair.Utterance}{pair.Meaning}".Any(letter => Phonology.IsAbstract(letter) || char.IsSurrogate(letter))
        && pair.Utterance.Split(' ')
            .All(word => Morpheme.Letters(word) == word && word is not (Numeral.Morpheme or FreeText.Morpheme));

    /// <summary>The first word has the letter case that it has elsewhere.</summary>
    private static string Text(string utterance, Orthography orthography, HashSet<string> inner)
    {
        var words = orthography.AsTyped(utterance);
        if (words is [var first, ..] && !inner.Contains(first) && inner.Contains(first.ToLowerInvariant()))
        {
            words[0] = first.ToLowerInvariant();
        }
        return string.Join(' ', words);
    }

    private static void Number(List<Phrase> phrases)
    {
        for (var row = 0; row < phrases.Count; row++)
        {
            phrases[row].Row = row;
        }
    }

    /// <summary>The constants from the inside out, and the arguments of the innermost if it has several.</summary>
    private static (string[] Constants, Term[] Arguments)? Chain(Term term)
    {
        for (
            var constants = new Stack<string>();
            term.Spine() is ({ Kind: TermKind.Constant } head, var arguments);
            term = arguments[0]
        )
        {
            constants.Push(head.Name);
            if (arguments.Length != 1)
            {
                return ([.. constants], arguments);
            }
        }
        return null;
    }
}
