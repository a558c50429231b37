using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Learning.Grammar.Meanings;

/// <summary>An endorsed pair, cut into words. A numeral and its number stand for all others.</summary>
internal sealed record Sentence(Pair Pair, string[] Words, Term Meaning)
{
    /// <summary>Whether it only names a constant, as an entry of a dictionary does.</summary>
    public bool IsEntry => Meaning.Kind == TermKind.Constant;

    /// <summary>Whether a constant is spelled like a word, but for a short ending. It is only ever a hint.</summary>
    public static bool Spells(string word, string constant) =>
        word == Numeral.Morpheme
            ? constant == Numeral.Placeholder.Name
            : word.StartsWith(constant, StringComparison.OrdinalIgnoreCase)
                && word.Length <= constant.Length + (constant.Length / 4);
}
