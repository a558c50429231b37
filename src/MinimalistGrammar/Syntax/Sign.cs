using System.Globalization;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax.Agreement;
using MinimalistGrammar.Syntax.Glosses;

namespace MinimalistGrammar.Syntax;

/// <summary>An entry of a lexicon: what is said, how it combines, and what it means.</summary>
public sealed class Sign : IEquatable<Sign>
{
    private Sign? _pattern;

    internal Sign(
        string exponent,
        FeatureList features,
        Term? meaning = null,
        bool isDerived = false,
        double weight = 1,
        string? gloss = null
    )
    {
        CheckShape(features, isDerived);
        CheckWeight(weight);
        var morphemes = Spelling.Composed(exponent).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        Morphemes = morphemes is [var only] && Notation.IsEpsilon(only) ? [] : morphemes;
        Exponent = string.Join(' ', Morphemes);
        if (Morphemes.Length > 1 && Morphemes.Count(morpheme => morpheme is Numeral.Morpheme or FreeText.Morpheme) > 1)
        {
            throw new InputException(
                $"The exponent '{Exponent}' has more than one number or text. Give each a sign of its own."
            );
        }
        (Features, IsDerived, Meaning, Weight) = (features, isDerived, meaning?.Reduce() ?? Term.Empty, weight);
        StatedGloss = string.IsNullOrWhiteSpace(gloss)
            ? null
            : string.Join(' ', Spelling.Composed(gloss).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
    }

    /// <summary>The member of an open class that is said so and means this constant.</summary>
    private Sign(Sign entry, string[] morphemes, Term placeholder, string constant)
    {
        (_pattern, Writing, Morphemes, Exponent) = (entry, entry.Writing, morphemes, string.Join(' ', morphemes));
        (Features, IsDerived, Weight) = (entry.Features, entry.IsDerived, entry.Weight);
        (Attributes, StatedGloss, Filler) = (entry.Attributes, entry.StatedGloss, constant);
        Meaning = entry.Meaning.Replace(placeholder, Term.Constant(constant));
    }

    /// <summary>The morphemes, with spaces between them; empty for a silent sign.</summary>
    public string Exponent { get; }

    public FeatureList Features { get; }

    /// <summary>Whether the sign is a stored phrase (<c>:</c>), which takes its arguments on the left.</summary>
    public bool IsDerived { get; }

    /// <summary>The meaning, in normal form.</summary>
    public Term Meaning { get; }

    public double Weight { get; }

    /// <summary>What stands under it in a glossed example: as stated, or else made from its meaning and its values.</summary>
    public string Gloss => StatedGloss ?? DefaultGloss.Of(this);

    internal string? StatedGloss { get; }

    /// <summary>The number or text that was filled in, if this is a member of an open class.</summary>
    internal string? Filler { get; }

    internal string[] Morphemes { get; }

    internal bool IsSilent => Morphemes.Length == 0;

    internal bool TakesNumeral => Array.IndexOf(Morphemes, Numeral.Morpheme) >= 0;

    internal bool TakesText => Array.IndexOf(Morphemes, FreeText.Morpheme) >= 0;

    /// <summary>How its lexicon writes, which lets an expression spell itself. It is no part of the sign's value.</summary>
    internal Writing Writing { get; private set; } = Writing.Plain;

    /// <summary>Those of its lexicon, which tell a value in its brackets from a variable. They are no part of its value either.</summary>
    internal AttributeSet Attributes { get; private set; } = AttributeSet.None;

    /// <summary>The sign as the lexicon has it: this one, unless a numeral or text was filled in.</summary>
    internal Sign Entry => _pattern ?? this;

    /// <summary>What makes two entries the same sign, whatever their weights and glosses.</summary>
    internal (string, FeatureList, bool, Term) Identity => (Exponent, Features, IsDerived, Meaning);

    internal Sign With(FeatureList? features = null, double? weight = null, string? gloss = null) =>
        new(Exponent, features ?? Features, Meaning, IsDerived, weight ?? Weight, gloss ?? StatedGloss)
        {
            Writing = Writing,
            Attributes = Attributes,
        };

    /// <summary>The one entry for this sign and a repeat of it: with the greater weight, and the glosses of both.</summary>
    internal Sign Merged(Sign repeat) =>
        repeat.StatedGloss is null || repeat.StatedGloss == StatedGloss
            ? (repeat.Weight > Weight ? With(weight: repeat.Weight) : this)
            : With(
                weight: Math.Max(Weight, repeat.Weight),
                gloss: string.Join('/', (StatedGloss?.Split('/') ?? []).Union(repeat.StatedGloss.Split('/')))
            );

    internal Sign In(Writing writing, AttributeSet? attributes = null)
    {
        attributes ??= Attributes;
        if (ReferenceEquals(writing, Writing) && attributes == Attributes)
        {
            return this;
        }
        var copy = (Sign)MemberwiseClone();
        (copy.Writing, copy.Attributes) = (writing, attributes);
        return copy;
    }

    /// <summary>This member of the open class of numbers.</summary>
    internal Sign WithNumeral(string numeral) =>
        new(this, Saying(Numeral.Morpheme, numeral.Split(' ')), Numeral.Placeholder, Writing.NumberOf(numeral)!);

    /// <summary>This member of the open class of texts. They are one morpheme, so that none of their words is an affix.</summary>
    internal Sign WithText(string text) => new(this, Saying(FreeText.Morpheme, [text]), FreeText.Placeholder, text);

    private string[] Saying(string open, string[] words) =>
        [.. Morphemes.SelectMany(morpheme => morpheme == open ? words : [morpheme])];

    public bool Equals(Sign? other) =>
        other is not null
        && Identity.Equals(other.Identity)
        && Weight == other.Weight
        && StatedGloss == other.StatedGloss;

    public override bool Equals(object? obj) => Equals(obj as Sign);

    public override int GetHashCode() => Identity.GetHashCode();

    /// <summary>A line that reads back as this sign, with exponent and gloss in quotes where they could be taken for something else.</summary>
    public override string ToString()
    {
        var type = $"{(IsSilent ? Notation.Empty : Quoted(Exponent, ":#=`"))} {(IsDerived ? ":" : "::")} {Features}";
        return StatedGloss is not null ? $"{type} :: {Meaning} :: {Print(Weight)} :: {Quoted(StatedGloss, ":#")}"
            : Weight < 1 ? $"{type} :: {Meaning} :: {Print(Weight)}"
            : Meaning.IsEmpty ? type
            : $"{type} :: {Meaning}";
    }

    private static string Quoted(string text, string marks) =>
        text.AsSpan().ContainsAny(marks) || text is ['\'' or '"', ..] ? $"'{text.Replace("'", "''")}'" : text;

    private static string Print(double weight) => weight.ToString(CultureInfo.InvariantCulture);

    internal static double CheckWeight(double weight) =>
        weight is > 0 and <= 1
            ? weight
            : throw new InputException($"A weight must be above 0 and at most 1, but this one is {Print(weight)}.");

    internal static FeatureList CheckShape(FeatureList features, bool isDerived = false)
    {
        var category = -1;
        for (var i = 0; i < features.Count; i++)
        {
            var fault = features[i] switch
            {
                { Kind: FeatureKind.Licensee } => category < 0 ? "must come after the category" : null,
                { Kind: FeatureKind.Category } => category >= 0 ? "is a second category" : null,
                _ when category >= 0 => "must come before the category",
                { JoinsHeads: true } when i > 0 || isDerived => "can only stand first, on a lexical sign",
                _ => null,
            };
            if (fault is not null)
            {
                throw new InputException($"In the features '{features}', '{features[i]}' {fault}.");
            }
            category = features[i].Kind == FeatureKind.Category ? i : category;
        }
        if (category < 0)
        {
            throw new InputException($"The features '{features}' have no category, such as the d in '=n d -k'.");
        }
        return features;
    }
}
