using MinimalistGrammar.Syntax;
using MinimalistGrammar.Trees;

namespace MinimalistGrammar.Learning.Grammar.Morphology.Analyses;

/// <summary>A stretch of a text, which may be empty.</summary>
internal readonly record struct Site(string Text, int Start, int End)
{
    public string Letters => Text[Start..End];

    public char Before => Nearest(Start - 1, -1, _ => true);

    public char After => Nearest(End, 1, _ => true);

    /// <summary>The first letter in a direction that passes a test; a space at the text's edge.</summary>
    public char Nearest(int from, int step, Func<char, bool> test)
    {
        for (var i = from; i >= 0 && i < Text.Length; i += step)
        {
            if (!Phonology.IsMutation(Text[i]) && test(Text[i]))
            {
                return Text[i];
            }
        }
        return ' ';
    }
}

/// <summary>An abstract letter, which is written as the sounds around it say: one of some letters, or nothing.</summary>
internal sealed class Archiphoneme
{
    public const string Before = "before";
    public const string After = "after";
    public const string Harmony = "harmony";
    public const string KindBefore = "kind before";
    public const string KindAfter = "kind after";

    private readonly Vowels _vowels;

    /// <param name="tier">The letters that harmony sees. It passes over all others.</param>
    public Archiphoneme(List<Site> sites, Vowels vowels, HashSet<char> tier)
    {
        (_vowels, Tier) = (vowels, tier);
        var rows = Enumerable
            .Range(0, sites.Count)
            .GroupBy(row => sites[row].Letters)
            .OrderByDescending(each => each.Key.Length)
            .ToList();
        Alternants = [.. rows.Select(each => each.Key)];
        var predictors = ((string[])[KindBefore, KindAfter, Harmony, Before, After]).Select(name => new Predictor(
            name,
            sites.Select(site => ValueOf(name, site))
        ));
        Tree = new Table(sites.Count, predictors).Fit([.. rows.Skip(1).Select(BitSet.Of)]);
    }

    /// <summary>The outcomes of the tree. Nothing, if it is one, is the last.</summary>
    public string[] Alternants { get; }

    public HashSet<char> Tier { get; }

    public DecisionTree Tree { get; }

    /// <summary>The length of its rules, which is the tree's without the outcomes.</summary>
    public double Bits =>
        Tree.Leaves().Sum(each => (2 * Priors.Sign) + (each.Region.Predictors.Count() * Priors.Attribute));

    public static string KindOf(char letter, Vowels vowels) =>
        letter == ' ' ? "#"
        : vowels.Has(letter) ? "V"
        : "C";

    public bool Predicts(Site site) =>
        Alternants[Tree.LeafFor(predictor => ValueOf(predictor.Name, site)).Commonest] == site.Letters;

    /// <summary>Where it ends if the text has it at a start; -1 if it does not.</summary>
    public int Match(string text, int start)
    {
        foreach (var alternant in Alternants)
        {
            if (text.AsSpan(start).StartsWith(alternant) && Predicts(new(text, start, start + alternant.Length)))
            {
                return start + alternant.Length;
            }
        }
        return -1;
    }

    public override string ToString() => $"{{{string.Join(',', Alternants.Select(each => each is "" ? "0" : each))}}}";

    private string ValueOf(string predictor, Site site) =>
        predictor switch
        {
            KindBefore => KindOf(site.Before, _vowels),
            KindAfter => KindOf(site.After, _vowels),
            Before => $"{site.Before}",
            After => $"{site.After}",
            _ => $"{site.Nearest(site.Start - 1, -1, Tier.Contains)}",
        };
}
