namespace MinimalistGrammar.Syntax;

/// <summary>The rules by which a language says numbers, in all its regions, scripts, genders and cases.</summary>
internal sealed class Spellout
{
    private const string EverySet = "%*";

    private readonly ILookup<string, SpelloutRule> _sets;
    private readonly ILookup<char, string> _morphs;

    public Spellout(string language)
    {
        var lines = (
            from file in (string[])["spellout.txt", "spellout-further.txt"]
            from line in LanguageData.Lines(file, language)
            let parts = line.Text.Split(':', 2)
            select (line.Locale, Set: parts[0], Rules: parts[1])
        ).ToList();
        _sets = (
            from line in lines
            from set in line.Set == EverySet ? PublicSetsOf(line.Locale) : [line.Set]
            from rule in SpelloutRule.Read(line.Locale, set, line.Rules)
            select (Set: line.Locale + set, rule)
        ).ToLookup(each => each.Set, each => each.rule);
        Public = [.. _sets.Select(set => set.Key).Where(IsPublic)];
        _morphs = _sets
            .SelectMany(set => set)
            .Where(rule => rule.Descriptor is not ("Inf" or "NaN"))
            .SelectMany(rule => rule.Parts)
            .Where(part => part.Kind == Substitution.None)
            .Select(part => part.Text)
            .Distinct()
            .ToLookup(morph => morph[0]);

        IEnumerable<string> PublicSetsOf(string locale) =>
            lines.Where(line => line.Locale == locale).Select(line => line.Set).Where(IsPublic).Except([EverySet]);
    }

    /// <summary>The rule sets that say whole numbers by themselves, and not only within others.</summary>
    public string[] Public { get; }

    public IEnumerable<SpelloutRule> this[string set] => _sets[set];

    public static bool IsPublic(string set) => !set.Contains("%%");

    /// <summary>Whether the rules have the makings of these folded letters. It spares most words the rules themselves.</summary>
    /// <param name="mayGoOn">Whether the letters may end within a word of the rules.</param>
    public bool Covers(string letters, bool mayGoOn)
    {
        var isReached = new bool[letters.Length + 1];
        isReached[0] = true;
        for (var start = 0; start < letters.Length; start++)
        {
            foreach (var morph in isReached[start] ? _morphs[letters[start]] : [])
            {
                var shared = letters.AsSpan(start).CommonPrefixLength(morph);
                isReached[start + shared] |= shared == morph.Length || (mayGoOn && start + shared == letters.Length);
            }
        }
        return isReached[^1];
    }
}
