using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Parsing.Words;

/// <summary>A lexicon's morphemes and spelling rules by their letters under one folding.</summary>
internal sealed class FormIndex
{
    private const int LongestRemembered = 40;

    private readonly Dictionary<string, Form[]> _forms = [];
    private readonly Memo<(string Word, bool TakesNumerals, bool IsLenient), Cuts> _respelled = new(4096);

    public FormIndex(Vocabulary vocabulary, Folding folding)
    {
        (Vocabulary, Folding) = (vocabulary, folding);
        foreach (var morpheme in vocabulary.Morphemes)
        {
            var form = new Form(
                morpheme,
                Morpheme.Letters(morpheme),
                Morpheme.IsSuffix(morpheme),
                Morpheme.IsPrefix(morpheme)
            );
            Add(form);
            if (form.IsSuffix || form.IsPrefix)
            {
                Add(new Form(morpheme, morpheme, false, false) { IsCutAffix = true });
            }
        }
        Rules =
        [
            .. vocabulary.Writing.Rules.Select(rule =>
                rule with
                {
                    Left = folding.Apply(rule.Left),
                    Right = folding.Apply(rule.Right),
                    As = folding.Apply(rule.As),
                }
            ),
        ];
    }

    public Vocabulary Vocabulary { get; }

    public Folding Folding { get; }

    public SpellingRule[] Rules { get; }

    /// <summary>Whether a word is just its morphemes in a row.</summary>
    public bool IsPlain => Rules.Length == 0 && Vocabulary.Sounds is null;

    public int LongestForm { get; private set; }

    public Form[] FormsOf(string folded) => _forms.GetValueOrDefault(folded) ?? [];

    /// <summary>What the <see cref="RespellingCutter"/> finds from position 0. Words recur, and its search is long.</summary>
    public Cuts Respelled(string folded, bool takesNumerals, bool isLenient, CancellationToken cancellation)
    {
        var key = (folded, takesNumerals, isLenient);
        if (_respelled.TryGet(key, out var known))
        {
            return known;
        }
        Cuts cuts;
        if (Vocabulary.Sounds is { } sounds)
        {
            cuts = sounds.Word(folded, Folding, takesNumerals, cancellation);
            var affixes = FormsOf(folded)
                .Where(form => form.IsCutAffix)
                .Select(form => new Arc(0, cuts.End ?? 1, form.Morpheme))
                .ToArray();
            cuts = affixes is [] ? cuts : new([.. affixes, .. cuts.Arcs], cuts.End ?? 1);
        }
        else
        {
            var arcs = new Buffer<Arc>();
            var end = new RespellingCutter(this, folded, takesNumerals, isLenient).Cut(0, arcs);
            cuts = new Cuts([.. arcs.Span], end);
        }
        return folded.Length <= LongestRemembered ? _respelled.Keep(key, cuts) : cuts;
    }

    private void Add(Form form)
    {
        var folded = Folding.Apply(form.Letters);
        _forms[folded] = [.. FormsOf(folded), form];
        LongestForm = Math.Max(LongestForm, folded.Length);
    }

    /// <param name="End">Null if there is no cut.</param>
    public sealed record Cuts(Arc[] Arcs, int? End);
}

/// <summary>A way to write a morpheme. An affix has two: within a word, and cut, as a word of its own with its hyphen.</summary>
internal sealed record Form(string Morpheme, string Letters, bool IsSuffix, bool IsPrefix)
{
    public bool IsCutAffix { get; init; }
}
