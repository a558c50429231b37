using MinimalistGrammar.Learning.Grammar.Score;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Learning.Grammar.Revisions;

/// <summary>The difference between two lexicons, and the parses that it puts out of date.</summary>
internal sealed class Change
{
    private readonly HashSet<Sign> _removed;
    private readonly bool _onlyRemoves;

    /// <summary>The constants of each sign that came or went.</summary>
    private readonly List<string[]> _constants;

    public Change(Lexicon before, Lexicon after)
    {
        var added = after.Signs.Except(before.Signs).ToList();
        (_removed, _onlyRemoves) = ([.. before.Signs.Except(after.Signs)], added is []);
        _constants =
            after.Settings != before.Settings || (added.Count > 0 && _removed.Count > 0)
                ?
                [
                    [],
                ]
                :
                [
                    .. added
                        .Concat(_removed)
                        .Select(sign => sign.TakesNumeral || sign.TakesText ? [] : sign.Meaning.Constants().ToArray()),
                ];
    }

    /// <summary>A sign makes no difference to the ways to say a meaning that lacks one of its constants.</summary>
    public bool Concerns(Parse parse) =>
        _constants.Exists(constants => constants is [] || !constants.Except(parse.Pair.Meaning!.Constants()).Any())
        || _removed.Overlaps(parse.Signs);

    public bool IsFor(Parse parse) => _onlyRemoves ? _removed.Overlaps(parse.Signs) : !parse.IsDerived;
}
