using System.Runtime.CompilerServices;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;
using MinimalistGrammar.Syntax.Cues;

namespace MinimalistGrammar.Parsing.Cued;

/// <summary>Understanding with a lexicon that has cues. What its other signs derive word for word is read as ever.</summary>
internal sealed class CuedParser
{
    /// <summary>A derivation by the other signs comes before the readings with cues if it weighs more than this.</summary>
    private const double Overriding = 0.005;

    /// <summary>What is left of the confidence of a reading with a grave omission.</summary>
    private const double Omitting = 0.3;

    private static readonly ConditionalWeakTable<Lexicon, CuedParser> Built = [];

    private readonly Rules _rules;
    private readonly Sign[] _entry;
    private readonly Cueing _cueing;
    private readonly Repertoire _repertoire;
    private readonly Lexicon? _literal;
    private readonly Lexicon _lexicon;
    private readonly ILookup<string, Term?> _refused;

    /// <summary>The pairs that are stored whole, which are found by their words as refusals are.</summary>
    private readonly ILookup<string, Sign> _stored;

    private CuedParser(Lexicon lexicon)
    {
        (_lexicon, _rules, _cueing) = (lexicon, new(lexicon), lexicon.Settings.Cueing!);
        _repertoire = new(lexicon.Signs, _cueing, lexicon.Settings.Writing);
        _entry = _repertoire.PathsTo(lexicon.Start).GetValueOrDefault(_cueing.Category, []);
        _refused = _cueing.Refused.ToLookup(pair => Key(pair.Utterance), pair => pair.Meaning);
        _stored = lexicon
            .Signs.Where(sign =>
                sign is { IsDerived: true, Features: [var only], TakesNumeral: false, TakesText: false }
                && only.Name == lexicon.Start
            )
            .OrderByDescending(sign => sign.Weight)
            .Select(sign => (Key: Key(sign.Writing.Spell(sign.Morphemes)), Sign: sign))
            .Where(each => each.Key != "")
            .ToLookup(each => each.Key, each => each.Sign);
        var loose = _repertoire
            .Heads.SelectMany(head => head.Roles)
            .SelectMany(role => role.Implied.Select(implied => implied.Sign).Append(role.Text))
            .ToHashSet();
        var literal = lexicon
            .Signs.Where(sign =>
                !loose.Contains(sign) && !(Repertoire.IsPath(sign) && sign.Features.Category == _cueing.Category)
            )
            .ToList();
        _literal =
            literal.Count(sign => sign.Features.Category == lexicon.Start || sign.Features.Category == _cueing.Category)
            > 1
                ? new(literal, lexicon.Settings with { Cueing = null })
                : null;
    }

    private Omissions Omissions => field ??= new(_repertoire, _cueing.Refused);

    public static CuedParser Of(Lexicon lexicon) => Built.GetValue(lexicon, lexicon => new(lexicon));

    public static Repertoire RepertoireOf(Lexicon lexicon) => Of(lexicon)._repertoire;

    /// <param name="isTolerant">Whether a reading may pass over words that were never heard.</param>
    public IEnumerable<Derivation> Parse(string utterance, bool isTolerant, CancellationToken cancellation)
    {
        utterance = Spelling.Composed(utterance);
        var refused = _refused.Count == 0 ? [] : _refused[Key(utterance)].ToList();
        return refused.Contains(null)
            ? []
            : Readings(utterance, cancellation)
                .Where(reading => (isTolerant || reading.Skipped.Count == 0) && !refused.Contains(reading.Meaning))
                .DistinctBy(reading => reading.Meaning);
    }

    /// <summary>Says why an utterance has no reading.</summary>
    public string Explain(string utterance, CancellationToken cancellation) =>
        _refused.Contains(Key(utterance)) ? "It was taught as one to refuse."
        : Parse(utterance, false, cancellation).Any()
            ? "Only cues read it, and this goes by the signs alone. Invoke-MgParse reads it, with the chart parser."
        : Parse(utterance, true, cancellation).FirstOrDefault() is { Skipped: [var word, ..] }
            ? $"The lexicon has no place for the word '{word}'."
                + (
                    Spelling.Nearest(word, _cueing.Words) is { } nearest && !Spelling.AreAlike(nearest, word)
                        ? $" The nearest is '{nearest}'."
                        : ""
                )
        : Token.Of(utterance, _repertoire.Writing) is [] ? "The utterance has no words."
        : "It lacks a part that every likely command needs.";

    private string Key(string utterance) => Token.Key(utterance, _lexicon.Settings.Writing);

    private IEnumerable<Derivation> Readings(string utterance, CancellationToken cancellation)
    {
        // A listing of the language leaves numbers and texts open, and only its wordings can read it back.
        var isOpen = utterance.Contains(Numeral.Morpheme) || utterance.Contains(FreeText.Morpheme);
        var literal = (isOpen ? _lexicon.Worded() : _literal) is { } signs
            ? ChartParser.Parse(signs, utterance, cancellation)
            : [];
        var stored = (_stored.Count == 0 ? [] : _stored[Key(utterance)])
            .Select(sign => new Derivation(Expression.Of(sign)))
            .WithShares()
            .ToLookup(each => each.Weight > Overriding);
        foreach (var derivation in literal.TakeWhile(each => each.Weight > Overriding).Concat(stored[true]))
        {
            yield return derivation;
        }
        var hearing = _repertoire.Hear(utterance);
        foreach (var reading in Reading.Of(_repertoire, hearing, cancellation))
        {
            yield return new Derivation(reading.Root.Derive(_rules, _entry), hearing.WordsAt(reading.Skipped))
            {
                Heard = utterance,
                Trust = _ =>
                    reading.Confidence(_cueing.Calibration) * (Omissions.AreGrave(reading, hearing) ? Omitting : 1),
                Reasons = () => CuesFor(hearing, reading.Meaning),
            };
        }
        foreach (var derivation in stored[false].Concat(literal.SkipWhile(each => each.Weight > Overriding)))
        {
            yield return derivation.Trusted(each => each.Weight);
        }
    }

    /// <summary>Each cue's part in the score of a meaning, over all its derivations.</summary>
    private List<Cue> CuesFor(Hearing hearing, Term meaning)
    {
        using var field = new Field(_repertoire, hearing, default);
        var uses = field.Circuit.Flow([(field.Meaning(meaning), 1)]);
        var parts = new Dictionary<(CueRow Row, int Column), double>();
        foreach (var (gate, site, column) in field.Scores.Leaves)
        {
            foreach (var (row, scale) in field.Scores.RowsOf(site))
            {
                parts[(row, column)] = parts.GetValueOrDefault((row, column)) + (uses[gate] * scale * row[column]);
            }
        }
        return parts
            .Select(part => _cueing.Table.CueAt(part.Key.Row, part.Key.Column, Math.Round(part.Value, 2)))
            .Where(cue => cue.Weight != 0)
            .OrderByDescending(cue => cue.Weight)
            .ToList();
    }
}
