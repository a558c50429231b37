using System.Text.RegularExpressions;
using MinimalistGrammar.Formats.Text;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Formats.Corpora;

/// <summary>Warns, once for each kind, of notation in an utterance that was read as its words.</summary>
internal sealed partial class StrayNotation(ReadOptions options)
{
    private readonly List<(string Name, Func<Pair, bool> IsIn)> _untold =
    [
        ("the markup of a slot or a template", pair => Markup().IsMatch(pair.Utterance)),
        ("a comment or a heading", pair => (pair.Meaning is null ? Aside() : Comment()).IsMatch(pair.Utterance)),
        ("an example's number or a bullet", pair => Numbering().IsMatch(pair.Utterance)),
        ("several rows that a double quote has joined", pair => pair.Utterance.Contains('\n')),
    ];

    public Pair Checked(Pair pair)
    {
        if (options.Warn is { } warn && _untold.FindIndex(kind => kind.IsIn(pair)) is >= 0 and var found)
        {
            warn(
                $"{pair.Place}: '{Values.Excerpt(pair.Utterance.ReplaceLineEndings(" "))}' seems to hold "
                    + $"{_untold[found].Name}. It was read as it stands, as is any more of the kind."
            );
            _untold.RemoveAt(found);
        }
        return pair;
    }

    /// <summary>
    /// <c>[hall](room)</c>, <c>[room : hall]</c>, <c>{room}</c>, <c>(on|off)</c>, <c>&lt;room&gt;hall&lt;/room&gt;</c>,
    /// <c>@room:hall</c>, <c>hall/B-room</c> and their like.
    /// </summary>
    [GeneratedRegex(
        @"\][({\[]|\)[{\[]|\[[^\]\[:=|]*[:=|][^\]\[]*\]|\{[^{}]+\}|\([^()|]*\|[^()]*\)|</\w+>|[@$][A-Za-z][\w.-]*:\S|[/:|][BI]-\w"
    )]
    private static partial Regex Markup();

    [GeneratedRegex(@"^(#+ |//)")]
    private static partial Regex Comment();

    [GeneratedRegex(@"^([#%;]|//|/\*|--|==|<!--|\[[^\]]*\]$|[-=_*~ ]{3,}$)|\s(#|//) |\w:$")]
    private static partial Regex Aside();

    [GeneratedRegex(@"^(\(\d+[a-z]?\)|\(?[a-z]\)|\d+[a-z]?\)|\d+[a-z]\.|[a-h]\.|[-•])\s|^\d+\.\s+\S+\s.*\D$")]
    private static partial Regex Numbering();
}
