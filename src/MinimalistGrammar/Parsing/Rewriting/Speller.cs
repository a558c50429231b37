using MinimalistGrammar.Sounds;
using MinimalistGrammar.Sounds.Transducers;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Parsing.Rewriting;

/// <summary>The spelling rules as a transducer. It holds back the end of a word for as long as a later joint could rewrite it.</summary>
internal sealed class Speller(Writing writing) : Transducer<Speller.State>(new("", "", null))
{
    /// <summary>How far back rules can reach, if so many joints in a row each shorten the word.</summary>
    private readonly int _reach =
        writing.Rules.Max(rule => rule.Left.Length)
        + (Limits.IdleJoints * writing.Rules.Max(rule => Math.Max(0, rule.Left.Length - rule.As.Length)));

    protected override int DelayOf(State state) => 0;

    protected override void AddMoves(State state, Segment input)
    {
        var (last, held, right) = state;
        var letter = input.IsBoundary ? "" : input.Text;
        (held, right) = right is null ? (held + letter, null) : (held, right + letter);
        if (
            right is not null
            && (input.IsBoundary || !writing.Rules.Any(rule => rule.Right.StartsWith(right, StringComparison.Ordinal)))
        )
        {
            (held, right) = (writing.JoinMarked(last + held, right)[last.Length..], null);
        }
        if (input == Segment.Space || input == Segment.Edge)
        {
            Add(new("", "", null), [.. writing.LettersOf(held), input]);
            return;
        }
        var safe = SafeLength(held);
        Segment[] written = [.. writing.LettersOf(held[..safe])];
        last = Array.FindLast(written, segment => !segment.IsBoundary)?.Text ?? last;
        Add(
            new(last, held[safe..], input == Segment.Joint ? "" : right),
            input == Segment.Hurry ? [.. written, input] : written
        );
    }

    /// <summary>What later rules take from a word is a row of beginnings of their left sides.</summary>
    private int SafeLength(string word)
    {
        var isOpen = new bool[word.Length + 1];
        isOpen[^1] = true;
        for (var start = word.Length - 1; start >= 0 && IsInReach(start); start--)
        {
            for (var end = start + 1; end <= word.Length && !isOpen[start]; end++)
            {
                var part = word[start..end].Replace(Writing.JointMark, "");
                isOpen[start] =
                    isOpen[end] && writing.Rules.Any(rule => rule.Left.StartsWith(part, StringComparison.Ordinal));
            }
        }
        return Array.IndexOf(isOpen, true);

        bool IsInReach(int start) => word.Length - start - word.AsSpan(start).Count(Writing.JointMark) <= _reach;
    }

    /// <param name="Last">The last letter of the word that it has let go.</param>
    /// <param name="Right">The letters after a joint, until they show which rule fits.</param>
    internal sealed record State(string Last, string Held, string? Right);
}
