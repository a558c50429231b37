using System.Text.RegularExpressions;
using MinimalistGrammar.Formats.Text;
using MinimalistGrammar.Semantics;

namespace MinimalistGrammar.Formats.Corpora.Linguistic;

/// <summary>A <c>%mor</c> tier, such as <c>pro|it~cop|be&amp;3S n|toy-PL .</c>, whose words and clitics <c>%gra</c> numbers.</summary>
internal sealed partial class ChatMorphology(string tier)
{
    private readonly string[][] _words =
    [
        .. tier.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries)
            .Select(word => word.Split('^')[0].Split(['~', '$'], StringSplitOptions.RemoveEmptyEntries)),
    ];

    /// <summary>By the Leipzig rules: <c>it=be.3S toy-PL .</c></summary>
    public string Gloss =>
        string.Join(' ', _words.Select(word => string.Join('=', word.Select(item => Analysed(item).Gloss))));

    public Term Meaning(MarkedLine gra)
    {
        var lemmas = _words.SelectMany(word => word).Select(item => Analysed(item).Lemma).ToList();
        var relations = gra.Text.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
        if (relations.Length != lemmas.Count || relations is [])
        {
            throw new InputException(
                $"The tier %gra has {relations.Length} relations, but %mor has {lemmas.Count} items."
            );
        }
        return DependencyTree.Meaning([
            .. relations.Select(
                (relation, i) =>
                    relation.Split('|') is [var number, var head, not "" and var name] && number == $"{i + 1}"
                        ? new Dependency(lemmas[i], head == number ? 0 : Values.Integer(head), name, gra.Place)
                        : throw new InputException(
                            $"Expected a relation such as {i + 1}|0|ROOT, but found '{relation}'."
                        )
            ),
        ]);
    }

    private static (string Lemma, string Gloss) Analysed(string item)
    {
        if (item is "cm|cm" or "beg|beg" or "end|end")
        {
            return (",", ",");
        }
        if (
            Item().Match(Category().Replace(item, "")) is not { Success: true, Groups: var parts }
            || !item.Contains('|')
        )
        {
            return item is ['+', .., var terminator] ? ($"{terminator}", $"{terminator}") : (item, item);
        }
        var (prefixes, stem) = (parts["prefixes"].Value, parts["stem"].Value);
        return (
            prefixes.Replace("#", "") + stem,
            prefixes.Replace('#', '-')
                + (parts["english"].Success ? parts["english"].Value : stem)
                + string.Concat(parts["affixes"].Captures).Replace('&', '.')
        );
    }

    /// <summary>A compound has one of its own, and one for each part: <c>n|+n|ice+n|cream</c>.</summary>
    [GeneratedRegex(@"[^|#+]*\|\+?")]
    private static partial Regex Category();

    [GeneratedRegex(@"^(?<prefixes>.*#)?(?<stem>.[^-&=]*)(?<affixes>[^=]*)(=(?<english>[^-&]+)(?<affixes>.*))?")]
    private static partial Regex Item();
}
