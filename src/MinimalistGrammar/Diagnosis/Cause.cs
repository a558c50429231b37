namespace MinimalistGrammar.Diagnosis;

/// <summary>The kind of reason for which an utterance fails.</summary>
public enum Cause
{
    UnknownWord,

    /// <summary>A word's morphemes are right, but a spelling rule or a sound rule writes them otherwise.</summary>
    Spelling,

    /// <summary>Two features that check each other differ in the value of an attribute.</summary>
    Agreement,

    /// <summary>Two movers wait for the same licensor.</summary>
    ShortestMove,

    Island,

    /// <summary>The same words parse in another order.</summary>
    WordOrder,

    /// <summary>It parses, but not with the given meaning.</summary>
    Meaning,

    /// <summary>None of the others: the phrases do not fit together.</summary>
    Selection,
}
