namespace MinimalistGrammar.Syntax;

/// <summary>What a name in a lexicon's features may stand for. One name may be of several kinds.</summary>
public enum NameKind
{
    /// <summary>With its selectors. A category variable counts as one too.</summary>
    Category,

    /// <summary>With its licensors.</summary>
    Licensee,
    Attribute,
    Value,
}
