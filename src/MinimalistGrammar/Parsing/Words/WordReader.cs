using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Parsing.Words;

/// <summary>
/// Reads single words into arcs. Each method appends all readings from a position on, and gives the position at their
/// end, or null if there is none.
/// </summary>
internal sealed class WordReader(
    Vocabulary vocabulary,
    Buffer<Arc> arcs,
    bool liftsSpelling,
    CancellationToken cancellation = default
)
{
    public Vocabulary Vocabulary => vocabulary;

    public Buffer<Arc> Arcs => arcs;

    /// <param name="isFirst">Whether the word starts the utterance, where its letter case says nothing.</param>
    public int? Read(string word, int position, bool isFirst, bool mayBeNumeral = true)
    {
        int? end = null;
        var takesNumerals = mayBeNumeral && vocabulary.HasNumerals && !HasForeignNumeral(word);
        foreach (var folding in vocabulary.FoldingsFor(word))
        {
            if (end is null && !(isFirst && folding is Folding.None or Folding.Typography))
            {
                end = Cut(vocabulary[folding], folding.Apply(word), position, takesNumerals);
            }
        }
        if (!Numeral.Is(word) && vocabulary.NumberWords?.NumberOf(word) is not null)
        {
            arcs.Add(new Arc(position, end ??= position + 1, Numeral.Morpheme, word));
        }
        return end;
    }

    /// <summary>A word with hyphens at its joints, as in a gloss, and as python-mg writes joined heads: <c>drink-s</c>.</summary>
    public int? ReadGlossed(string word, int position, bool isFirst)
    {
        var parts = Folding.Typography.Apply(word).Split('-');
        if (parts.Length == 1 || parts.Contains(""))
        {
            return null;
        }
        var (first, end, text) = (arcs.Count, (int?)position, parts[0]);
        for (var i = 1; i < parts.Length && end is { } start; i++)
        {
            if (Joint(text, parts[i]) is var (left, right))
            {
                (end, text) = (Read(left, start, isFirst && start == position), right);
            }
            else
            {
                text += $"-{parts[i]}";
            }
        }
        end = end > position ? Read(text, end.Value, false) : null;
        arcs.Resize(end is null ? first : arcs.Count);
        return end;
    }

    public bool Knows(string word, bool mayBeGlossed = false)
    {
        var first = arcs.Count;
        var isKnown = (Read(word, 0, true) ?? (mayBeGlossed ? ReadGlossed(word, 0, true) : null)) is not null;
        arcs.Resize(first);
        return isKnown;
    }

    /// <summary>Whether it holds a numeral that is a number only in other cultures.</summary>
    private bool HasForeignNumeral(string word) =>
        vocabulary.Writing.Culture is { DecimalMark: var mark }
        && Folding.Typography.Apply(word) is var plain
        && plain.AsSpan().Count(mark) > 1
        && WordBoundaries.Units(plain).Exists(unit => unit.IsNumeral && !Numeral.Is(plain[unit.Start..unit.End], mark));

    private (string Left, string Right)? Joint(string left, string right) =>
        Morpheme.IsSuffix($"-{right}") && Knows($"-{right}") ? (left, $"-{right}")
        : Knows($"{left}-") ? ($"{left}-", right)
        : vocabulary.Joiners.Overlaps([Spelling.Folded(left), Spelling.Folded(right)]) ? (left, right)
        : null;

    private int? Cut(FormIndex forms, string folded, int position, bool takesNumerals) =>
        folded.Length == 0 ? null
        : forms.IsPlain ? new WordCutter(forms, folded, takesNumerals, arcs).Cut(position)
        : Append(forms.Respelled(folded, takesNumerals, liftsSpelling, cancellation), position);

    private int? Append(FormIndex.Cuts cuts, int position)
    {
        foreach (var arc in cuts.Arcs)
        {
            arcs.Add(arc with { From = position + arc.From, To = position + arc.To });
        }
        return position + cuts.End;
    }
}
