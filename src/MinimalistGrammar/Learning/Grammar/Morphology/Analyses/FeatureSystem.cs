using MinimalistGrammar.Syntax;
using MinimalistGrammar.Trees;

namespace MinimalistGrammar.Learning.Grammar.Morphology.Analyses;

/// <summary>What a choice of morphs may depend on. A value is empty where a phrase has none.</summary>
internal sealed class FeatureSystem
{
    /// <summary>What it costs that an attribute comes from elsewhere: from another phrase, or from the lexicon.</summary>
    private const double Far = 2;

    public FeatureSystem(List<Clause> clauses, Vowels vowels)
    {
        var arguments = clauses
            .SelectMany(clause => clause.Arguments.Select(argument => (Host: clause, Phrase: argument)))
            .ToList();
        Operators = clauses[0].WordClass is ""
            ? Columns("op", clauses.ConvertAll(clause => clause.Operators))
            :
            [
                new("op", clauses.Select(clause => clause.Operators[0])),
                .. Columns("op", clauses.ConvertAll(clause => clause.Operators[1..])),
            ];
        ArgumentOperators =
        [
            new("nominal", arguments.Select(each => each.Phrase.Operators[0])),
            .. Columns("nominal", arguments.ConvertAll(each => each.Phrase.Operators[1..])),
        ];

        // Arguments are told apart by the operator that labels them.
        var levels = PositionClasses.Of(
            clauses.ConvertAll(clause => clause.Arguments.Select(each => each.Operators[^1]).Reverse().ToArray())
        );
        var count = levels.SelectMany(each => each).DefaultIfEmpty(-1).Max() + 1;
        int[] positions = [.. levels.SelectMany(each => Enumerable.Reverse(each).Select(level => count - 1 - level))];
        Position = new("position", positions.Select(position => $"{position + 1}"));
        Valency =
        [
            .. Enumerable
                .Range(0, count)
                .Select(position =>
                {
                    var rows = clauses.ConvertAll(clause =>
                        Array.Find(clause.Arguments, each => positions[each.Row] == position)?.Row
                    );
                    return new Argument(
                        $"{position + 1}",
                        new($"arg{position + 1}", rows.Select(row => row is null ? "" : "present")),
                        ArgumentOperators.ToDictionary(
                            own => own,
                            own => new Predictor(
                                $"{own} of arg{position + 1}",
                                rows.Select(row => row is { } it ? own[it] : "")
                            )
                            {
                                Bits = position == 0 ? 0 : Far,
                            }
                        )
                    );
                }),
        ];

        Inherited = Operators
            .Concat(Valency.Select(argument => argument.Presence))
            .ToDictionary(
                own => own,
                own => new Predictor($"{own} of the clause", arguments.Select(each => own[each.Host.Row]))
                {
                    Bits = Far,
                }
            );
        Lexeme = new("lexeme", clauses.Select(clause => clause.Lexeme)) { Bits = 2 * Far };
        Lexical =
        [
            .. Citation.Traits.Select(trait => new Predictor(
                trait.Name,
                clauses.Select(clause => trait.Of(clause.Citation, vowels))
            )
            {
                Bits = Far,
            }),
            Lexeme,
        ];
    }

    /// <summary>Of a clause, from the inside out: each has operators that exclude each other as its values.</summary>
    public List<Predictor> Operators { get; }

    public List<Predictor> ArgumentOperators { get; }

    /// <summary>The arguments that a clause may have, in the order in which its lexeme takes them.</summary>
    public List<Argument> Valency { get; }

    /// <summary>Of an argument, which of those it is.</summary>
    public Predictor Position { get; }

    /// <summary>Some attributes of a clause, each with the same as its arguments see it.</summary>
    public Dictionary<Predictor, Predictor> Inherited { get; }

    /// <summary>Those that a clause has from its stem.</summary>
    public List<Predictor> Lexical { get; }

    public Predictor Lexeme { get; }

    public List<Construction> Constructions { get; set; } = [];

    public IEnumerable<Predictor> OfClauses =>
        [
            .. Operators,
            .. Constructions.Select(each => each.Attribute),
            .. Valency.SelectMany(argument => argument.Agreement.Values.Prepend(argument.Presence)),
            .. Lexical,
        ];

    public IEnumerable<Predictor> OfArguments => [.. ArgumentOperators, Position, .. Inherited.Values];

    private static List<Predictor> Columns(string name, List<string[]> chains)
    {
        var levels = PositionClasses.Of(chains);
        return
        [
            .. levels
                .SelectMany(each => each)
                .Distinct()
                .Order()
                .Select(level => new Predictor(
                    $"{name}{level + 1}",
                    chains.Select((chain, row) => Array.IndexOf(levels[row], level) is >= 0 and var at ? chain[at] : "")
                )),
        ];
    }
}

/// <param name="Agreement">Each attribute of an argument, with the same as its clause sees it.</param>
internal sealed record Argument(string Position, Predictor Presence, Dictionary<Predictor, Predictor> Agreement);

/// <summary>An attribute that stands for an intricate condition on the operators, such as that a tense is a compound one.</summary>
internal sealed record Construction(Predictor Attribute, DecisionTree Definition);
