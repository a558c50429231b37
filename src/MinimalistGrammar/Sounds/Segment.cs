using System.Text;

namespace MinimalistGrammar.Sounds;

/// <summary>What rules rewrite: a letter with its marks, several letters that count as one, or a boundary.</summary>
/// <param name="index">Unique within its <see cref="Alphabet"/>.</param>
internal sealed class Segment(string text, int index)
{
    private static readonly int FoldingCount = Enum.GetValues<Folding>().Length;

    private string?[]? _folded;

    public static Segment Joint { get; } = new("+", 0);

    public static Segment Space { get; } = new("#", 1);

    /// <summary>One of the outer two <c>#</c>, which a context sees and no target takes.</summary>
    public static Segment Edge { get; } = new("#", 2);

    /// <summary>No part of any text: it tells a transducer to guess at what it is waiting for.</summary>
    public static Segment Hurry { get; } = new("", 3);

    public string Text => text;

    public int Index => index;

    public bool IsBoundary => index <= Hurry.Index;

    public bool IsCapital => text.EnumerateRunes().Any(Rune.IsUpper);

    /// <summary>Whether it is a capital that some rule replaces.</summary>
    public bool IsAbstract { get; set; }

    /// <summary>Decomposed, since a rule may write a mark that joins the letter before it.</summary>
    public static string Comparable(string folded) =>
        Ascii.IsValid(folded) ? folded : folded.Normalize(NormalizationForm.FormD);

    /// <summary>A set of segments in one machine word, where several share a bit. An edge counts as a space.</summary>
    public static ulong Summary(ReadOnlySpan<Segment> segments)
    {
        var bits = 0UL;
        foreach (var segment in segments)
        {
            bits |= 1UL << (segment == Edge ? Space : segment).Index;
        }
        return bits;
    }

    public string Under(Folding folding) =>
        (_folded ??= new string?[FoldingCount])[(int)folding] ??= Comparable(folding.Apply(text));

    public override int GetHashCode() => index;

    public override string ToString() => text;
}
