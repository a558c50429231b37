using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Learning.Grammar.Morphology.Analyses;

/// <summary>A clause or an argument in one pair: what it means, and the morphs that say it.</summary>
/// <param name="operators">Its constants other than a lexeme, from the inside out.</param>
internal class Phrase(string[] operators)
{
    public string[] Operators => operators;

    /// <summary>Its number among the phrases of its kind.</summary>
    public int Row { get; set; }

    /// <summary>In the order in which they are said. An argument's start with its place, unless it is silent.</summary>
    public Morph[] Morphs { get; set; } = [];
}

/// <summary>The phrase of a whole pair: a lexeme with its arguments, under some operators. A single word is a clause too.</summary>
internal sealed class Clause(Pair pair, string lexeme, string[] operators, Phrase[] arguments) : Phrase(operators)
{
    public Pair Pair => pair;

    public string Lexeme => lexeme;

    public Phrase[] Arguments => arguments;

    /// <summary>Its part of speech, where the innermost operator is one, which each lexeme keeps. Else it is empty.</summary>
    public string WordClass { get; set; } = "";

    public Citation Citation { get; set; } = new("", lexeme, "");

    /// <summary>The utterance, with the letter of each <see cref="Mutation"/> next to the stem.</summary>
    public string Text { get; set; } = "";

    /// <summary>Where the stem is in the text.</summary>
    public (int Start, int End) Stem { get; set; }

    /// <summary>Its morphs, with each argument's in the place of that.</summary>
    public IEnumerable<Morph> InFull() =>
        Morphs.SelectMany(morph => morph.Form.Kind == MorphKind.Place ? ArgumentAt(morph).Morphs.Skip(1) : [morph]);

    public Phrase ArgumentAt(Morph place) => Array.Find(arguments, each => each.Morphs.FirstOrDefault() == place)!;
}
