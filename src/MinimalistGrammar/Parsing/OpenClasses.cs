using System.Runtime.CompilerServices;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Parsing;

/// <summary>What the words of a lexicon lead one to expect of a new word: its class, its affixes and its constant.</summary>
internal sealed class OpenClasses
{
    /// <summary>Stems that are in every open class, so that the lexicon is compiled once for all new words.</summary>
    public static readonly string[] StandIns = ["ǂǂa", "ǂǂb", "ǂǂc"];

    private static readonly ConditionalWeakTable<Lexicon, OpenClasses> Known = [];

    /// <summary>How likely a word is to end by chance in one more letter of an affix, where the known words do not tell.</summary>
    private const double Letter = 0.1;

    /// <summary>So many words that end by chance are added to the known ones.</summary>
    private const double Doubt = 100;

    private readonly HashSet<string> _functionWords;
    private readonly Lexemes _lexemes;
    private readonly bool _lowersConstants;

    private OpenClasses(Lexicon lexicon)
    {
        var words = lexicon.Signs.Where(IsWord).ToList();
        var content = words.FindAll(word =>
            word.Meaning.Constants().Any() && (word.Features.Count == 1 || IsOpen(word))
        );
        var members = content.FindAll(word => IsOpen(word) && !IsIrregular(word));

        _functionWords = [.. words.Select(word => word.Exponent).Except(content.Select(word => word.Exponent))];
        _lexemes = new(content.Select(word => (word, ConstantIn(word))));
        _lowersConstants =
            members.Where(word => word.Exponent.Any(char.IsUpper)).Share(word => ConstantIn(word).Any(char.IsUpper))
            < 0.5;
        CitesWithAffixes =
            members.Share(word =>
                ConstantIn(word) is var constant
                && constant != word.Exponent
                && constant.Contains(word.Exponent, StringComparison.Ordinal)
            ) > 0.5;
        WithStandIns = new([.. lexicon.Signs, .. StandInsFor(members)], lexicon.Settings with { Open = [] });
        Affixes = AffixesOf(lexicon).ToDictionary(affix => affix, affix => Chance(affix, members));

        bool IsOpen(Sign sign) =>
            lexicon.Settings.Open.Contains(lexicon.Settings.Attributes.Bare(sign.Features.Category));
    }

    /// <summary>Whether most constants are more than their stems, as infinitives are.</summary>
    public bool CitesWithAffixes { get; }

    public Lexicon WithStandIns { get; }

    /// <summary>Each with the chance that a stem starts or ends like it.</summary>
    public Dictionary<Affix, double> Affixes { get; }

    public static OpenClasses Of(Lexicon lexicon) => Known.GetValue(lexicon, key => new(key));

    /// <summary>Whether it only ever selects or means nothing. Out of place, such a word is no new member of a class.</summary>
    public bool IsFunctionWord(string word) => _functionWords.Contains(word);

    /// <summary>That of a known word of which the stem is a form, or else one spelled like it.</summary>
    public Term ConstantOf(string stem) =>
        _lexemes.ConstantOf(stem) ?? Term.Constant(_lowersConstants ? stem.ToLowerInvariant() : stem);

    private static bool IsWord(Sign sign) => sign.Morphemes is [var only] && Morpheme.Letters(only) == only;

    /// <summary>As <c>went</c> means <c>past(go)</c>.</summary>
    private static bool IsIrregular(Sign word) => word.Meaning.Kind == TermKind.Application;

    private static string ConstantIn(Sign word) =>
        IsIrregular(word) ? word.Meaning.Constants().Last() : word.Meaning.Constants().First();

    /// <summary>New words come as often as rare ones have come.</summary>
    private static IEnumerable<Sign> StandInsFor(List<Sign> members) =>
        from standIn in StandIns
        from word in members
        group word by (
            StandIn: standIn,
            word.Features,
            word.IsDerived,
            Meaning: word.Meaning.Replace(Term.Constant(ConstantIn(word)), Term.Constant(standIn))
        ) into alike
        let least = alike.Min(word => word.Weight)
        select new Sign(
            alike.Key.StandIn,
            alike.Key.Features,
            alike.Key.Meaning,
            alike.Key.IsDerived,
            least * alike.Count(word => word.Weight < 2 * least) / members.Count
        );

    private static IEnumerable<Affix> AffixesOf(Lexicon lexicon)
    {
        var morphemes = lexicon.Signs.SelectMany(sign => sign.Morphemes).ToList();
        return morphemes
            .Where(Morpheme.IsSuffix)
            .Select(suffix => new Affix("", Morpheme.Letters(suffix)))
            .Union(morphemes.Where(Morpheme.IsPrefix).Select(prefix => new Affix(Morpheme.Letters(prefix), "")));
    }

    private static double Chance(Affix affix, List<Sign> members) =>
        (members.Count(word => affix.Fits(word.Exponent)) + (Doubt * Math.Pow(Letter, affix.Length)))
        / (members.Count + Doubt);

    /// <summary>The letters around a stem.</summary>
    internal sealed record Affix(string Prefix, string Suffix)
    {
        public static readonly Affix None = new("", "");

        private const int ShortestStem = 3;

        public int Length => Prefix.Length + Suffix.Length;

        public bool Fits(string word) =>
            word.Length >= Length + ShortestStem
            && word.StartsWith(Prefix, StringComparison.Ordinal)
            && word.EndsWith(Suffix, StringComparison.Ordinal);

        public string Around(string stem) => Prefix + stem + Suffix;

        public string StemOf(string word) => word[Prefix.Length..^Suffix.Length];
    }
}
