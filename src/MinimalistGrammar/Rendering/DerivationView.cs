namespace MinimalistGrammar.Rendering;

/// <summary>The ways to draw a derivation.</summary>
public enum DerivationView
{
    /// <summary>The derivation tree, with the indices of the top-down parser.</summary>
    Derivation,

    /// <summary>The derived tree, in which &lt; and &gt; point to the head.</summary>
    Derived,
    XBar,

    /// <summary>Each rule and each beta reduction as an inference.</summary>
    Proof,

    /// <summary>The words, their morphemes and the glosses, aligned.</summary>
    Gloss,

    /// <summary>An arc from each word to those that depend on it.</summary>
    Dependency,
}

public enum PictureFormat
{
    Text,
    Svg,

    /// <summary>A LaTeX document; trees use the package forest.</summary>
    Tex,
    Dot,
    Json,

    /// <summary>A page on which to step through the derivation.</summary>
    Html,

    /// <summary>The dependency tree, in the format of Universal Dependencies.</summary>
    Conllu,

    /// <summary>A LaTeX document with the gloss, for the package gb4e.</summary>
    Gb4e,

    /// <summary>The same for the package expex.</summary>
    Expex,
}

/// <summary>What a tree can show under its nodes.</summary>
public enum PictureDetail
{
    /// <summary>The features of each sign.</summary>
    Features,

    /// <summary>The values of each phrase, and of any features that are shown.</summary>
    Attributes,
    Meanings,
}
