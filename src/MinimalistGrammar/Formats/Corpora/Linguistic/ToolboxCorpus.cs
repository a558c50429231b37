using System.Text.RegularExpressions;
using MinimalistGrammar.Formats.Text;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Formats.Corpora.Linguistic;

/// <summary>Reads the interlinear texts of Toolbox and Shoebox, whose markers differ from project to project.</summary>
internal sealed partial class ToolboxCorpus
{
    /// <summary>By preference. The first is the one that is written; any other role goes by its own name.</summary>
    private static readonly Dictionary<Role, string[]> UsualMarkers = new()
    {
        [Role.Utterance] = ["tx", "t", "text", "txt", "trs", "utterance"],
        [Role.Morphemes] = ["mb", "m", "mr", "morph", "morphemes"],
        [Role.Gloss] = ["ge", "gl", "g", "gls", "gloss", "gn"],
        [Role.Translation] = ["ft", "l", "fte", "fe", "f", "tr", "trans", "translation", "ftn"],
    };

    private readonly Source _source;
    private readonly List<MarkedLine> _fields;
    private readonly Dictionary<string, Role> _roles = [];

    private ToolboxCorpus(Source source)
    {
        _source = source;
        _fields =
        [
            .. from field in MarkedLine.In(source, Marker())
            where !field.Marker.StartsWith('_')
            select field with
            {
                Marker = field.Marker.ToLowerInvariant(),
            },
        ];
        var markers = _fields.Select(field => field.Marker).Distinct().ToList();
        foreach (var (role, choice) in source.Options.Columns.Where(each => each.Value != new ColumnChoice("")))
        {
            var marker = choice.Name.TrimStart('\\').ToLowerInvariant();
            _roles[markers.Contains(marker) ? marker : throw Lacks($@"the marker \{marker}", markers)] = role;
        }
        foreach (var role in Enum.GetValues<Role>().Except([Role.Doubtful, .. source.Options.Columns.Keys]))
        {
            if (MarkersOf(role).Except(_roles.Keys).FirstOrDefault(markers.Contains) is { } marker)
            {
                _roles[marker] = role;
            }
        }
        if (markers.Count > 0 && !_roles.ContainsValue(Role.Utterance))
        {
            throw Lacks(@"text under \tx or \t", markers);
        }
    }

    public static bool Recognizes(Source source) =>
        source.Lines().Take(Header.RowsSearched).Select(line => Marker().IsMatch(line.Text)).ToList()
            is [var first, ..] marked
        && marked.Count(isMarked => isMarked) * (first ? 4 : 2) > marked.Count;

    public static List<Pair> Read(Source source)
    {
        var corpus = new ToolboxCorpus(source);
        return source.Records(
            ToolboxRecord.AllOf(corpus._fields, corpus.RoleOf, source.Options),
            record => record[0].Place,
            corpus.ReadPair
        );
    }

    public static string[] MarkersOf(Role role) => UsualMarkers.GetValueOrDefault(role, [ColumnNames.Key(role)]);

    private Pair ReadPair(List<MarkedLine> record)
    {
        var lines = record.ToLookup(RoleOf);
        // Spaces that pad the words into columns are no part of what was said.
        var utterance = string.Join(
            ' ',
            Text(Role.Utterance).Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries)
        );
        if (utterance == "")
        {
            throw new InputException(
                $@"The record has no text under \{_roles.First(each => each.Value == Role.Utterance).Key}."
            );
        }
        if (
            !ToolboxRecord.References.Contains(record[0].Marker)
            && lines[Role.Utterance].ElementAtOrDefault(1) is { } rest
        )
        {
            _source.Warn(
                rest.Place,
                @"This was read as the rest of the sentence above it. If it is none, put \ref before it."
            );
        }
        return new PairFields(
            utterance,
            Text(Role.Meaning) is not "" and var meaning ? Term.Parse(meaning) : null,
            Text(Role.Grammatical) is not "" and var judgement ? Judgement.Parse(judgement) : null,
            Text(Role.Tag)
        ).ToPair(
            record[0].Place,
            _source.Options,
            [
                .. Pair.Lines(Text(Role.Morphemes), Text(Role.Gloss), Text(Role.Translation)),
                .. MarkedLine.Cells(lines[null]),
            ]
        );

        string Text(Role role) => MarkedLine.Joined(lines[role].Select(line => line.Text));
    }

    private Role? RoleOf(MarkedLine field) => _roles.TryGetValue(field.Marker, out var role) ? role : null;

    private InputException Lacks(string what, List<string> markers) =>
        new(
            $"The file has no line with {what}. Its markers are {Values.Excerpt(string.Join(", ", markers))}. To name "
                + "them, give Import-MgCorpus -Columns @{ Utterance = 'MARKER'; Gloss = 'MARKER' }.",
            _source.At(1)
        );

    [GeneratedRegex(@"^\\([\w@-]+)(?=\s|$)")]
    private static partial Regex Marker();
}
