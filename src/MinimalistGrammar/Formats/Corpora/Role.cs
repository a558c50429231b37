namespace MinimalistGrammar.Formats.Corpora;

/// <summary>What a column of a corpus can hold. In lower case, each is that column's own name.</summary>
internal enum Role
{
    Utterance,
    Meaning,
    Grammatical,
    Tag,
    Morphemes,
    Gloss,
    Translation,

    /// <summary>The property of a pair, which comes back in rows that other commands made of pairs.</summary>
    Doubtful,
}

/// <summary>The column that a user chose for a role: by name, by its number from 1, or with neither, none.</summary>
internal readonly record struct ColumnChoice(string Name = "", int Number = 0);
