namespace MinimalistGrammar.Sounds.Backwards;

/// <summary>An automaton over the kinds of morphemes that accepts at least the rows which the grammar has. It starts in state 0.</summary>
internal interface IMorphotactics
{
    /// <summary>For each kind, the state after it; null if it cannot come.</summary>
    int?[] After(int state);
}
