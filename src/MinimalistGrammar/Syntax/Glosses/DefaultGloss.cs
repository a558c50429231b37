using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax.Agreement;

namespace MinimalistGrammar.Syntax.Glosses;

/// <summary>The gloss of a sign that states none: its meaning, then its values, with what is grammatical in capitals.</summary>
internal static class DefaultGloss
{
    private const string Negation = "NEG";

    /// <summary>How the notation's logical symbols are read, where a meaning has no other constant.</summary>
    private static readonly Dictionary<string, string> Logic = new()
    {
        ["¬"] = Negation,
        ["∀"] = "all",
        ["∃"] = "some",
        ["∧"] = "and",
        ["∨"] = "or",
        ["→"] = "if",
    };

    /// <summary>The values that follow a person without a dot, as in 3SG (Leipzig rule 5).</summary>
    private static readonly string[] Numbers = ["SG", "DU", "PL"];

    /// <param name="settled">What a derivation has made of the sign's values, which may decide a choice such as <c>nom|acc</c>.</param>
    public static string Of(Sign sign, Valuation? settled = null)
    {
        if (sign.IsSilent)
        {
            return "";
        }
        var values = ValuesOf(sign, settled).Select(each => each.Value.ToUpperInvariant()).ToList();
        List<string> labels =
        [
            .. Labels(sign.Meaning, IsAffix(sign)).Except(values, StringComparer.OrdinalIgnoreCase),
            .. Fused(values),
        ];
        var gloss = labels is []
            ? sign.Attributes.Bare(sign.Features.Category).ToUpperInvariant()
            : string.Join('.', labels);
        // A constant such as living_room may have a part for each word of the exponent.
        return gloss.Count(letter => letter == '_') == sign.Morphemes.Length - 1 ? gloss.Replace('_', ' ') : gloss;
    }

    /// <summary>
    /// The values that a sign expresses: those of its category, or else of its licensees, or else those that it agrees
    /// with. A selector's value may as well be a case that it governs, so it counts only beside a person or a number, or
    /// in an affix that has no meaning.
    /// </summary>
    public static List<(AttributeType Attribute, string Value)> ValuesOf(Sign sign, Valuation? settled)
    {
        var stated = sign.Attributes.Read(sign.Features).Values ?? Valuation.Free;
        var onlyAgrees = IsAffix(sign) && sign.Meaning.IsEmpty;
        var features = sign.Features.Select((feature, slot) => (feature.Kind, Values: At(slot))).ToList();
        IEnumerable<(FeatureKind Kind, List<(AttributeType, string)> Values)>[] sources =
        [
            features.Where(feature => feature.Kind == FeatureKind.Category),
            features.Where(feature => feature.Kind == FeatureKind.Licensee),
            features.Where(feature => onlyAgrees || feature.Values.Exists(each => ShowsAgreement(each.Value))),
        ];
        return sources
            .Select(source => source.SelectMany(feature => feature.Values).Distinct().ToList())
            .FirstOrDefault(values => values is not [], []);

        // A value that a variable merely passes on is not the sign's own.
        List<(AttributeType Attribute, string Value)> At(int slot) =>
            [
                .. from constraint in (settled ?? stated).Constraints
                where constraint.IsFixed && constraint.Covers(slot)
                where
                    stated.Constraints.Any(own =>
                        own.Covers(slot) && own.Attribute == constraint.Attribute && own.Values != AttributeType.Any
                    )
                select (constraint.Attribute, constraint.Attribute.Members(constraint.Values).Single()),
            ];
    }

    private static bool IsAffix(Sign sign) =>
        Array.TrueForAll(sign.Morphemes, each => Morpheme.IsPrefix(each) || Morpheme.IsSuffix(each));

    private static bool ShowsAgreement(string value) => IsPerson(value) || Numbers.Contains(value.ToUpperInvariant());

    private static bool IsPerson(string value) => value is [>= '1' and <= '4'];

    private static IEnumerable<string> Fused(List<string> values) =>
        values.Find(IsPerson) is { } person && values.Find(Numbers.Contains) is { } number
            ? values.Except([person, number]).Prepend(person + number)
            : values;

    /// <summary>Of <c>λx.past(go(x))</c>, go and PAST: what is wrapped around another constant is taken for inflection.</summary>
    private static IEnumerable<string> Labels(Term meaning, bool isAffix)
    {
        var constants = meaning.Constants().ToList();
        var names = constants.FindAll(name => !Logic.ContainsKey(name) && !string.IsNullOrWhiteSpace(name));
        if (names is [])
        {
            return constants
                .Take(1)
                .Select(Logic.GetValueOrDefault)
                .OfType<string>()
                .Where(name => !isAffix || name == Negation);
        }
        var wrappers = Math.Min(Wrappers(meaning), names.Count - 1);
        return names[wrappers..]
            .Select(name => isAffix ? name.ToUpperInvariant() : name)
            .Concat(names[..wrappers].Select(name => name.ToUpperInvariant()).Reverse())
            .Distinct();
    }

    private static int Wrappers(Term term)
    {
        var count = 0;
        while (true)
        {
            if (term.Kind == TermKind.Abstraction)
            {
                term = term.Body;
            }
            else if (term is { Kind: TermKind.Application, Function.Kind: TermKind.Constant })
            {
                (count, term) = (count + (Logic.ContainsKey(term.Function.Name) ? 0 : 1), term.Argument);
            }
            else
            {
                return count;
            }
        }
    }
}
