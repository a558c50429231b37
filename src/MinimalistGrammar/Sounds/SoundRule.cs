using System.Runtime.InteropServices;

namespace MinimalistGrammar.Sounds;

/// <summary>A rewrite rule, <c>target -> change / left _ right</c>.</summary>
internal sealed class SoundRule
{
    /// <summary>For each class of the change, the place in the target of the class that it stands for.</summary>
    private readonly int[] _sources;

    /// <summary>A summary of each token that a match must have, the rarest first.</summary>
    private readonly ulong[] _needs;

    public SoundRule(string text, Token[] target, Token[] change, Token[] left, Token[] right)
    {
        (Text, Target, Change, Left, Right) = (text, target, change, left, right);
        (Behind, Ahead) = (new([], left), new(target, right));
        var ahead = target.Concat(right).ToList();
        var wait = ahead.FindLastIndex(token => token is { IsOptional: false, Members: [{ IsCapital: true }] });
        Trigger = wait > 0 ? ahead[wait].Members[0] : null;
        _needs =
        [
            .. ahead
                .Concat(left)
                .Where(token => !token.IsOptional)
                .Select(token => Segment.Summary(token.Members))
                .OrderBy(ulong.PopCount),
        ];
        var classes = Enumerable.Range(0, target.Length).Where(i => target[i].IsClass).ToArray();
        var used = 0;
        _sources = Array.ConvertAll(change, token =>
            token.IsClass && classes.Length > 0 ? classes[used++ % classes.Length] : -1
        );
    }

    public string Text { get; }

    public Token[] Target { get; }

    public Token[] Change { get; }

    public Token[] Left { get; }

    public Token[] Right { get; }

    /// <summary>The left context, which is matched in what the rule has written.</summary>
    public Pattern Behind { get; }

    /// <summary>The target and the right context, which are matched in what is still to come.</summary>
    public Pattern Ahead { get; }

    /// <summary>A capital ahead without which the rule cannot apply, if it has one.</summary>
    public Segment? Trigger { get; }

    /// <summary>Whether, run backwards, it may also have been left out. No lexicon has such a rule: it serves guesses.</summary>
    public bool IsOptional { get; private init; }

    /// <summary>Whether what it does in a word may depend on the word before.</summary>
    public bool LooksBack => Array.FindLastIndex(Left, IsSpace) > 0;

    /// <summary>Whether what it does in a word may depend on the word after.</summary>
    public bool LooksAhead => Array.FindIndex(Right, IsSpace) is >= 0 and var first && first < Right.Length - 1;

    public bool TakesSpace => Array.Exists(Target, IsSpace);

    public bool WritesSpace => Array.Exists(Change, IsSpace);

    public bool CrossesWords => LooksBack || LooksAhead || TakesSpace || WritesSpace;

    /// <summary>The segments of the target that the change does not write again.</summary>
    public IEnumerable<Segment> Replaced =>
        Target.SelectMany((token, place) => token.Members.Where(member => !Keeps(place, member)));

    /// <summary>The segments that the change may write without having matched them.</summary>
    public IEnumerable<Segment> Introduced =>
        Change.Where((token, place) => SourceOf(place)?.Name != token.Name).SelectMany(token => token.Members);

    /// <summary>False if a form with this <see cref="Segment.Summary"/> lacks something that a match must have.</summary>
    public bool MayApply(ulong summary)
    {
        foreach (var need in _needs)
        {
            if ((need & summary) == 0)
            {
                return false;
            }
        }
        return true;
    }

    /// <summary>The class of the target for which a place of the change stands; null if there is none.</summary>
    public Token? SourceOf(int place) => _sources[place] < 0 ? null : Target[_sources[place]];

    /// <summary>Appends the change for a match.</summary>
    public void Write(ReadOnlySpan<Segment> matched, List<Segment> written)
    {
        for (var i = 0; i < Change.Length; i++)
        {
            written.Add(_sources[i] < 0 ? Change[i].Members[0] : Counterpart(i, matched[_sources[i]]));
        }
    }

    /// <summary>One pass from left to right, between the edges. Null if the rule applies nowhere.</summary>
    public List<Segment>? Apply(ReadOnlySpan<Segment> form)
    {
        List<Segment>? written = null;
        var (copied, seen, behind) = (0, 0, Behind.Start);
        for (var i = 1; i < form.Length; i++)
        {
            if ((Target.Length > 0 && !Target[0].Has(form[i])) || !Ahead.IsMatch(Ahead.Read(form[i..])))
            {
                continue;
            }
            for (; seen < i; seen++)
            {
                behind = Behind.Scan(behind, form[seen]);
            }
            if (Behind.IsMatch(behind))
            {
                (written ??= new(form.Length + Change.Length)).AddRange(form[copied..i]);
                Write(form[i..], written);
                foreach (var segment in CollectionsMarshal.AsSpan(written)[^Change.Length..])
                {
                    behind = Behind.Scan(behind, segment);
                }
                seen = copied = i + Target.Length;
                i = Math.Max(i, copied - 1);
            }
        }
        written?.AddRange(form[copied..]);
        return written;
    }

    /// <summary>The rule as one that may be left out, in other contexts.</summary>
    public SoundRule Optional(Token[] left, Token[] right) =>
        new(Text, Target, Change, left, right) { IsOptional = true };

    /// <summary>For a word on its own: what the rule could do to it beside other words, if it names their boundary.</summary>
    public SoundRule WithinWord()
    {
        var (start, end) = (Array.FindLastIndex(Left, NamesSpace), Array.FindIndex(Right, NamesSpace));
        return start > 0 || (end >= 0 && end < Right.Length - 1) || Target.Concat(Change).Any(NamesSpace)
            ? Optional(Left[Math.Max(0, start)..], end < 0 ? Right : Right[..(end + 1)])
            : this;
    }

    public static bool NamesSpace(Token token) => !token.IsClass && IsSpace(token);

    public override string ToString() => Text;

    private static bool IsSpace(Token token) => token.Has(Segment.Space);

    private Segment Counterpart(int place, Segment matched) =>
        Change[place].Members[Array.IndexOf(Target[_sources[place]].Members, matched)];

    private bool Keeps(int place, Segment member) =>
        Enumerable
            .Range(0, Change.Length)
            .Any(i =>
                _sources[i] < 0 ? Change[i].Has(member) : _sources[i] == place && Counterpart(i, member) == member
            );
}
