using MinimalistGrammar.Parsing.Cued;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Learning.Commands;

/// <summary>A pair with its utterance cut into words.</summary>
internal sealed class Lesson(Pair pair, Writing writing, Token[]? tokens = null)
{
    /// <summary>A greater meaning is no command. The bound also keeps all recursion over meanings shallow.</summary>
    private const int LargestMeaning = 400;

    public Pair Pair => pair;

    public Token[] Tokens { get; } =
        tokens
        ?? Token.Of(pair.Utterance, writing, (_, number) =>
            pair.Meaning?.Constants().Contains(number, ConstantNames.Comparer) == false
        );

    public Writing Writing => writing;

    public Term Meaning => pair.Meaning!;

    /// <summary>Whether cues can learn from it. Any other pair is only stored.</summary>
    public bool IsUsable =>
        Tokens.Length is > 0 and <= Limits.CommandWords
        && (
            pair.Meaning is { IsEmpty: false, Size: <= LargestMeaning } || pair is { Meaning: null, Grammatical: false }
        );

    public string Key(int from, int to) => string.Join(' ', Tokens[from..to].Select(token => token.Word));

    public string Key() => Key(0, Tokens.Length);

    /// <summary>From the first letter of the words to their last.</summary>
    public string Text(int from, int to) => pair.Utterance[Tokens[from].Start..Tokens[to - 1].End];

    public string AsTyped(int from, int to) => $"{Token.AsTyped(pair.Utterance, Tokens, from, to)}";

    /// <summary>Cut as a reader cuts it, who does not know its meaning.</summary>
    public Lesson As(Hearing hearing) => new(pair, writing, hearing.Tokens);
}
