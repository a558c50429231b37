using System.Globalization;
using Said = (int End, decimal Value);

namespace MinimalistGrammar.Syntax;

/// <summary>Runs spell-out rules backwards over one folded text. Each method gives all numbers that start at a position.</summary>
/// <param name="numberOf">Reads a numeral.</param>
internal sealed class SpelloutReader(Spellout rules, string text, Func<string, string?> numberOf)
{
    /// <summary>A numeral may count hundreds and more, and follow them. <c>twenty 5</c> is two numbers.</summary>
    private const int LeastScale = 100;

    /// <summary>A word of the rules may be typed as two if both have so many letters.</summary>
    private const int ShortestHalf = 3;

    private const decimal Finest = 1e-12m;

    private readonly Dictionary<(string, int, long, long), List<Said>> _wholes = [];

    /// <summary>The number that the whole text says; null if there is none.</summary>
    public decimal? Number() =>
        Unsigned(0)
            .Concat(
                from rule in RulesFor(descriptor => descriptor == "-x")
                from match in Match(rule, 0, (_, start) => Unsigned(start))
                select (match.End, Value: -match.Remainder)
            )
            .Where(said => said.End == text.Length)
            .Select(said => (decimal?)said.Value)
            .FirstOrDefault();

    private IEnumerable<SpelloutRule> RulesFor(Func<string, bool> isWanted) =>
        rules.Public.SelectMany(set => rules[set]).Where(rule => isWanted(rule.Descriptor));

    private IEnumerable<Said> Unsigned(int start) =>
        Wholes(start)
            .Concat(Numerals(start, text.Length))
            .Concat(
                from rule in RulesFor(descriptor => descriptor is [_, '.' or ',', ..])
                where !rule.Has(Substitution.Same)
                from match in Match(rule, start, (part, at) =>
                    part.Kind == Substitution.Quotient ? Wholes(at) : Decimals(part, at)
                )
                // A descriptor such as x.5 gives the decimals itself.
                select (match.End, (match.Quotient ?? 0) + match.Remainder + (Parsed(rule.Descriptor[1..]) ?? 0))
            );

    private IEnumerable<Said> Wholes(int start, long limit = SpelloutRule.Largest) =>
        rules.Public.SelectMany(set => Wholes(set, start, 0, limit)).Distinct();

    /// <summary>The bounds narrow with each step, which ends the left recursion of a rule such as that for thousands.</summary>
    private List<Said> Wholes(string set, int start, long least, long limit)
    {
        if (_wholes.TryGetValue((set, start, least, limit), out var wholes))
        {
            return wholes;
        }
        _wholes[(set, start, least, limit)] = [];
        var numerals = Spellout.IsPublic(set) && limit >= LeastScale ? Numerals(start) : [];
        return _wholes[(set, start, least, limit)] = [
            .. rules[set]
                .Where(rule => rule.Base >= 0 && rule.Base < limit && rule.Limit > least)
                .SelectMany(rule => Wholes(rule, start, Math.Max(least, rule.Base), Math.Min(limit, rule.Limit)))
                .Concat(numerals.Where(said => said.Value.Scale == 0))
                .Where(said => least <= said.Value && said.Value < limit)
                .Distinct(),
        ];
    }

    private IEnumerable<Said> Wholes(SpelloutRule rule, int start, long least, long limit)
    {
        var unit = rule.Divisor;
        var numerals =
            unit >= LeastScale ? Numerals(start).Where(said => said.Value < SpelloutRule.Largest / unit) : [];
        return from match in Match(rule, start, Substitute)
            let value = rule.Has(Substitution.Same) ? match.Quotient ?? 0
            : match.Quotient is not null || rule.Has(Substitution.Remainder)
                ? ((match.Quotient ?? (rule.Base / unit)) * unit) + match.Remainder
            : rule.Base
            where (least <= value && value < limit) || numerals.Any(said => said.Value == match.Quotient)
            where match.Remainder == 0 || match.Quotient is not { Scale: > 0 }
            select (match.End, value);

        IEnumerable<Said> Substitute(SpelloutRule.Part part, int at) =>
            part.Kind switch
            {
                Substitution.Same => Wholes(part.Text, at, least, limit),
                Substitution.Quotient => Wholes(part.Text, at, least / unit, ((limit - 1) / unit) + 1)
                    .Concat(at == start ? numerals : []),
                _ => Wholes(part.Text, at, Spellout.IsPublic(part.Text) ? 1 : rule.LeastRemainder, unit),
            };
    }

    /// <summary>A private set names tenths and hundredths. Without such a word, the decimals are said in a row.</summary>
    private IEnumerable<Said> Decimals(SpelloutRule.Part part, int start)
    {
        var named = rules[part.Text].Where(rule => !Spellout.IsPublic(part.Text) && rule.Has(Substitution.None));
        return named.Any()
            ? from rule in named
            from match in Match(rule, start, (_, at) => Wholes(at, rule.Base))
            where match.Quotient is not null
            select (match.End, match.Quotient!.Value / rule.Base)
            : InARow(start, 0.1m, mayBeWhole: part.Kind != Substitution.Digits);
    }

    /// <summary>Digit by digit, or after any zeros as one whole number.</summary>
    private IEnumerable<Said> InARow(int start, decimal place, bool mayBeWhole)
    {
        var digits = text.AsSpan(start).TrimStart(' ').ToString();
        if (Numeral.Digits(digits) > 0)
        {
            return Parsed(numberOf($"0{digits}") is { } plain ? $".{plain[1..]}" : null) is { } value
                ? [(text.Length, 10 * place * value)]
                : [];
        }
        return Wholes(start, mayBeWhole ? SpelloutRule.Largest : 10)
            .Where(said => said.End > start && place >= Finest)
            .SelectMany(said =>
                said.Value >= 10
                    ? [(said.End, 10 * place * Parsed(FormattableString.Invariant($".{said.Value}")) ?? 0)]
                    : InARow(said.End, place / 10, mayBeWhole && said.Value == 0)
                        .Prepend((End: said.End, Value: 0))
                        .Select(rest => (rest.End, (place * said.Value) + rest.Value))
            )
            .Distinct();
    }

    /// <param name="end">Where it must end; by default, where its digits do.</param>
    private Said[] Numerals(int start, int? end = null)
    {
        start += start > 0 && start < text.Length && IsGap(text[start]) ? 1 : 0;
        return
            start < text.Length
            && char.IsNumber(text[start])
            && (end ??= start + Numeral.Length(text.AsSpan(start))) > start
            && Parsed(numberOf(text[start..end.Value])) is { } value
            && value < SpelloutRule.Largest
            ? [(end.Value, value)]
            : [];
    }

    private List<(int End, decimal? Quotient, decimal Remainder)> Match(
        SpelloutRule rule,
        int start,
        Func<SpelloutRule.Part, int, IEnumerable<Said>> substitute
    )
    {
        List<(int End, decimal? Quotient, decimal Remainder)> matches = [(start, null, 0)];
        foreach (var part in rule.Parts.TakeWhile(_ => matches.Count > 0))
        {
            matches =
            [
                .. from match in matches
                from said in part.Kind == Substitution.None
                    ? Letters(part.Text, match.End)
                    : substitute(part, match.End)
                select part.Kind is Substitution.Quotient or Substitution.Same
                    ? (said.End, said.Value, match.Remainder)
                    : (said.End, match.Quotient, match.Remainder + said.Value),
            ];
        }
        return matches;
    }

    /// <summary>Usage and spelling reforms differ in where a number has spaces and hyphens, so they do not count.</summary>
    private Said[] Letters(string morph, int position)
    {
        for (var i = 0; i < morph.Length; i++)
        {
            var mayPart = i == 0 || Math.Min(i, morph.Length - i) >= ShortestHalf;
            while (mayPart && position < text.Length && IsGap(text[position]))
            {
                position++;
            }
            if (position == text.Length || text[position++] != morph[i])
            {
                return [];
            }
        }
        return [(position, 0)];
    }

    public static bool IsGap(char c) => c == '-' || char.IsWhiteSpace(c);

    private static decimal? Parsed(string? number) =>
        decimal.TryParse(number, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var value)
            ? value
            : null;
}
