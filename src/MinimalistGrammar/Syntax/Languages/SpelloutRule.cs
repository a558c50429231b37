using System.Globalization;
using System.Text.RegularExpressions;

namespace MinimalistGrammar.Syntax;

/// <summary>One way in which a rule of CLDR's notation, such as <c>100: &lt;&lt; hundred[ &gt;&gt;]</c>, can be said.</summary>
/// <param name="Descriptor">What stands before the colon: a base value, <c>-x</c> for negatives, or <c>x.x</c> for fractions.</param>
internal sealed partial record SpelloutRule(string Descriptor, SpelloutRule.Part[] Parts)
{
    /// <summary>No greater number is read.</summary>
    public const long Largest = 1_000_000_000_000_000;

    /// <summary>The least number that the rule says; -1 unless it is for whole numbers.</summary>
    public long Base { get; private init; } = -1;

    /// <summary>The least number that a later rule says.</summary>
    public long Limit { get; private init; } = Largest;

    public long Divisor { get; private init; } = 1;

    /// <summary>1 where a remainder of 0 is said by leaving it out.</summary>
    public int LeastRemainder { get; private init; }

    /// <summary>The rules of a set, each once for every choice among its optional parts and plural forms.</summary>
    /// <param name="locale">Goes before the names of rule sets, which mean something else in each locale.</param>
    public static IEnumerable<SpelloutRule> Read(string locale, string set, string rules)
    {
        var read = rules
            .Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Select(rule => rule.Split(':', 2, StringSplitOptions.TrimEntries))
            .SelectMany(
                rule => Choices(rule[1].TrimStart('\'')),
                (rule, body) => Of(rule[0], PartsOf(body, locale, set), isOptional: rule[1].Contains('['))
            )
            .ToList();
        // A rule such as that for 21 leaves 30 and 40 to the one for 20.
        var bases = read.Where(rule => !rule.RollsBack).Select(rule => rule.Base).Append(Largest).ToList();
        return read.Select(rule => rule with { Limit = bases.Where(next => next > rule.Base).DefaultIfEmpty().Min() });
    }

    private bool RollsBack => Base > 0 && Base % Divisor == 1 && Has(Substitution.Remainder);

    public bool Has(Substitution kind) => Array.Exists(Parts, part => part.Kind == kind);

    private static SpelloutRule Of(string descriptor, Part[] parts, bool isOptional)
    {
        var numbers = descriptor.Replace(",", "").Split('/');
        if (!long.TryParse(numbers[0], CultureInfo.InvariantCulture, out var value))
        {
            return new(descriptor, parts);
        }
        var (radix, divisor) = (numbers is [_, var given] ? long.Parse(given, CultureInfo.InvariantCulture) : 10, 1L);
        while (divisor <= value / radix)
        {
            divisor *= radix;
        }
        return new(descriptor, parts)
        {
            Base = value,
            Divisor = divisor,
            LeastRemainder = isOptional || value % divisor == 1 ? 1 : 0,
        };
    }

    private static IEnumerable<string> Choices(string body)
    {
        if (Choice().Match(body) is not { Success: true } choice)
        {
            return [body];
        }
        var forms = choice.Groups["form"].Captures.Select(form => form.Value).ToList();
        return (forms is [var only] && choice.Value[0] == '[' ? [only, ""] : forms)
            .SelectMany(form => Choices($"{body[..choice.Index]} {form} {body[(choice.Index + choice.Length)..]}"))
            .Distinct();
    }

    private static Part[] PartsOf(string body, string locale, string set) =>
        [
            .. PartOfBody()
                .Matches(body)
                .Select(part =>
                    !part.Groups["kind"].Success
                        ? new Part(Substitution.None, Foldings.Coarsest(part.Value.Normalize()))
                        : new Part(
                            part.Value == ">>>" ? Substitution.Digits : (Substitution)part.Value[0],
                            locale + (part.Groups["set"].Value is [_, ..] name ? name : set)
                        )
                )
                .Where(part => part.Text != ""),
        ];

    [GeneratedRegex(@"\[(?<form>[^|\]]*)(\|(?<form>[^\]]*))?\]|\$\(\w+,(\w+\{(?<form>[^}]*)\})+\)\$")]
    private static partial Regex Choice();

    [GeneratedRegex(@"(?<kind>>)>>|(?<kind>[<>=])(?<set>[^<>=]*)[<>=]<?|[^<>=\s,\-\u00AD\u200B]+")]
    private static partial Regex PartOfBody();

    /// <param name="Text">Folded letters without a gap, or the rule set that says a substitution.</param>
    public readonly record struct Part(Substitution Kind, string Text);
}

/// <summary>Which number a part of a rule says.</summary>
internal enum Substitution
{
    None,

    /// <summary>How often the divisor goes into the number; of a fraction, its whole part.</summary>
    Quotient = '<',

    /// <summary>What is left; of a fraction, its decimals.</summary>
    Remainder = '>',

    Same = '=',

    /// <summary>The decimals, and only one by one.</summary>
    Digits = '#',
}
