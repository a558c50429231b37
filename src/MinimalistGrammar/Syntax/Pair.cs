using MinimalistGrammar.Semantics;

namespace MinimalistGrammar.Syntax;

/// <summary>An utterance with its meaning: the paper's utterance-meaning pair.</summary>
public sealed class Pair : IEquatable<Pair>
{
    /// <summary>The further columns that hold the lines of a glossed example.</summary>
    internal static readonly string[] LineNames = ["morphemes", "gloss", "translation"];

    internal Pair(string utterance, Term? meaning, bool grammatical = true, string? tag = null) =>
        (Utterance, Meaning, Grammatical, Tag) = (Spelling.Composed(utterance), meaning, grammatical, tag);

    public string Utterance { get; }

    /// <summary>Null where none is given; the pair then speaks of every reading of the utterance.</summary>
    public Term? Meaning { get; }

    /// <summary>False for a pair that a teacher punishes.</summary>
    public bool Grammatical { get; }

    public string? Tag { get; }

    /// <summary>True for a pair that is marked <c>?</c>, <c>??</c> or <c>?*</c>. It binds neither learner nor test.</summary>
    public bool Doubtful => Doubt is not null;

    /// <summary>The utterance cut into morphemes, as a linguist wrote it; null if none did.</summary>
    public string? Morphemes => Column(nameof(Morphemes));

    /// <summary>The gloss of the morphemes, as it was written; null if there is none.</summary>
    public string? Gloss => Column(nameof(Gloss));

    /// <summary>The free translation, as it was written; null if there is none.</summary>
    public string? Translation => Column(nameof(Translation));

    /// <summary>The mark of a doubtful pair, as it was written.</summary>
    internal string? Doubt { get; init; }

    /// <summary>What linguists put before the utterance.</summary>
    internal string Mark => Doubt ?? (Grammatical ? "" : "*");

    /// <summary>The further cells of the row that it was read from. They are no part of the pair's value.</summary>
    internal IReadOnlyList<Cell> Further { get; init; } = [];

    /// <summary>Where it was read, for messages. It is no part of the pair's value.</summary>
    internal Place? Place { get; init; }

    private (string, Term?, string, string?) Value => (Utterance, Meaning, Mark, Tag);

    /// <summary>The text in a further column, named in any letter case; null if there is none, or it is empty.</summary>
    internal string? Column(string name) =>
        Further.FirstOrDefault(cell => cell.Column.Equals(name, StringComparison.OrdinalIgnoreCase)).Text
            is [_, ..] text
            ? text
            : null;

    /// <summary>The cells for those of morphemes, gloss and translation that hold something.</summary>
    internal static Cell[] Lines(params string?[] lines) =>
        [.. LineNames.Zip(lines, (name, text) => new Cell(name, text?.Trim() ?? "")).Where(cell => cell.Text != "")];

    internal static bool IsLine(string column) => LineNames.Contains(column, StringComparer.OrdinalIgnoreCase);

    internal Pair WithMeaning(Term? meaning) => With(meaning, Further);

    internal Pair With(Term? meaning, IReadOnlyList<Cell> further) =>
        new(Utterance, meaning, Grammatical, Tag)
        {
            Doubt = Doubt,
            Further = further,
            Place = Place,
        };

    public bool Equals(Pair? other) => other is not null && Value.Equals(other.Value);

    public override bool Equals(object? obj) => Equals(obj as Pair);

    public override int GetHashCode() => Value.GetHashCode();

    public override string ToString() => $"{Mark}{Utterance}{(Meaning is null ? "" : $" ↦ {Meaning}")}";
}
