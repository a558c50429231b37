using System.Runtime.InteropServices;
using System.Text;

namespace MinimalistGrammar.Sounds;

/// <summary>Ordered rewrite rules, applied forwards (Chomsky and Halle 1968). Any number of threads may use them.</summary>
internal sealed class SoundRules
{
    private readonly SoundRule[] _rules;

    /// <param name="rules">Read with these classes, which then serve no other rules: they learn what is abstract.</param>
    public SoundRules(SoundClasses classes, IEnumerable<SoundRule> rules)
    {
        (Classes, _rules) = (classes, [.. rules]);
        foreach (var segment in _rules.SelectMany(rule => rule.Replaced).Where(segment => segment.IsCapital))
        {
            segment.IsAbstract = HasAbstractSegments = true;
        }
    }

    public static SoundRules None { get; } = Parse([], []);

    public SoundClasses Classes { get; }

    public Alphabet Alphabet => Classes.Alphabet;

    public IReadOnlyList<SoundRule> All => _rules;

    public bool IsEmpty => _rules.Length == 0;

    public bool HasAbstractSegments { get; }

    /// <param name="classes">Each with its segments, which spaces part.</param>
    public static SoundRules Parse(IEnumerable<(string Name, string Segments)> classes, IEnumerable<string> rules)
    {
        var known = new SoundClasses(classes);
        return new(known, rules.Select(rule => RuleNotation.Parse(rule, known)));
    }

    /// <summary>A form as it is written: without joints, and with one space between words.</summary>
    public static string Written(IEnumerable<Segment> form)
    {
        var (text, isAfterSpace) = (new StringBuilder(), false);
        foreach (var segment in form.Where(segment => segment != Segment.Joint))
        {
            text.Append(isAfterSpace && !segment.IsBoundary ? " " : "").Append(segment.IsBoundary ? "" : segment.Text);
            isAfterSpace = segment.IsBoundary && text.Length > 0;
        }
        return Spelling.Composed(text.ToString());
    }

    /// <summary>What is written for a form such as <c>#ev+lAr#</c>; null if an abstract segment is left over.</summary>
    public string? Apply(string underlying) =>
        Apply(Read(underlying)) is var form && form.Exists(segment => segment.IsAbstract) ? null : Written(form);

    /// <summary>The segments of a form such as <c>#ev+lAr#</c>. Its outer two <c>#</c> may be left off.</summary>
    public List<Segment> Read(string underlying)
    {
        var text = underlying.AsSpan().Trim('#');
        var letters = new List<Segment>(underlying.Length + 2) { Segment.Edge };
        for (int end; (end = text.IndexOfAny('+', '#')) >= 0; text = text[(end + 1)..])
        {
            letters.AddRange(Alphabet.Letters(text[..end]));
            letters.Add(text[end] == '+' ? Segment.Joint : Segment.Space);
        }
        return Alphabet.Grouped([.. letters, .. Alphabet.Letters(text), Segment.Edge]);
    }

    /// <param name="onApplied">Hears of each rule that applies, with the form after it.</param>
    public List<Segment> Apply(List<Segment> form, Action<SoundRule, List<Segment>>? onApplied = null)
    {
        var longest = Math.Max(Limits.RewrittenLength, 2L * form.Count);
        var summary = Segment.Summary(CollectionsMarshal.AsSpan(form));
        foreach (var rule in _rules)
        {
            if (rule.MayApply(summary) && rule.Apply(CollectionsMarshal.AsSpan(form)) is { } changed)
            {
                form =
                    changed.Count <= longest
                        ? changed
                        : throw LimitException.Exceeded(
                            $"What the rule '{rule}' writes",
                            "length",
                            longest,
                            "segments"
                        );
                summary = Segment.Summary(CollectionsMarshal.AsSpan(form));
                onApplied?.Invoke(rule, form);
            }
        }
        return form;
    }
}
