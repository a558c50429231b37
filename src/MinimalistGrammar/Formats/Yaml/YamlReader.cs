using MinimalistGrammar.Formats.Text;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace MinimalistGrammar.Formats.Yaml;

/// <summary>Builds nodes from YamlDotNet's events. No tag is honoured, so no file can name a type to create.</summary>
internal sealed class YamlReader
{
    private readonly Source _source;
    private readonly string _text;
    private readonly Parser _parser;
    private readonly Dictionary<string, YamlNode> _anchors = [];
    private long _aliased;
    private int _line = 1;

    private YamlReader(Source source)
    {
        (_source, _text) = (source, YamlTidying.Tidy(source.Text));
        _parser = new Parser(new StringReader(_text));
    }

    /// <summary>The one document of a file.</summary>
    public static YamlNode Read(string path, ReadOptions? options = null) => Read(Source.Read(path, options));

    public static YamlNode Read(Source source)
    {
        var reader = new YamlReader(source);
        try
        {
            return reader.ReadStream();
        }
        catch (YamlException error)
        {
            throw YamlAdvice.Explain(source, (int)error.Start.Line, (int)error.End.Line, error.Message);
        }
        catch (Exception error) when (error is InvalidOperationException or ArgumentException or OverflowException)
        {
            // This is how YamlDotNet reports some unclosed brackets and impossible escapes.
            throw YamlAdvice.Explain(source, reader._line, reader._line, "A bracket or an escape is malformed.");
        }
    }

    private YamlNode ReadStream()
    {
        YamlNode? document = null;
        while (Next() is not StreamEnd and var next)
        {
            if (
                next is not (NodeEvent or AnchorAlias)
                || ReadNode(next, 0) is var node && node is YamlScalar { Text: "" }
            )
            {
                continue;
            }
            document = document is null
                ? node
                : throw node.Error("A second document starts here, after '---'. A file may hold only one.");
        }
        return document ?? throw _source.Empty();
    }

    private ParsingEvent Next()
    {
        _source.Options.Cancellation.ThrowIfCancellationRequested();
        var next = _parser.MoveNext() ? _parser.Current! : new StreamEnd();
        _line = (int)next.Start.Line;
        return next;
    }

    private YamlNode ReadNode(ParsingEvent first, int depth)
    {
        var place = _source.At(_line);
        if (depth > Limits.YamlNesting)
        {
            throw LimitException.Exceeded("The YAML", "nesting", Limits.YamlNesting, "levels").At(place);
        }
        if (first is not NodeEvent start)
        {
            return Resolve((AnchorAlias)first, place);
        }
        if (!start.Tag.IsEmpty && start.Tag != "tag:yaml.org,2002:str")
        {
            throw new InputException($"YAML tags are not supported. {YamlAdvice.Quote('!')}", place);
        }
        YamlNode node = start switch
        {
            Scalar scalar => ReadScalar(scalar, place),
            SequenceStart => ReadList(place, depth + 1),
            _ => ReadMap(place, depth + 1),
        };
        return start.Anchor.IsEmpty ? node : _anchors[start.Anchor.Value] = node;
    }

    private YamlScalar ReadScalar(Scalar scalar, Place place)
    {
        var (from, to) = ((int)scalar.Start.Index, (int)scalar.End.Index);
        return scalar switch
        {
            { Style: ScalarStyle.DoubleQuoted } => new(place, scalar.Value, _text.AsSpan(from..to).Contains('\\')),
            { Style: not ScalarStyle.SingleQuoted, Value: "" }
                when YamlTidying.SwallowedMark(_text, from) is { } mark => throw new InputException(
                $"YAML reads nothing here. {YamlAdvice.Quote(mark)}",
                place
            ),
            { Style: ScalarStyle.Plain } => new(place, YamlTidying.WithoutCurlyQuotes(scalar.Value))
            {
                Comment = CommentAt(to),
            },
            _ => new(place, scalar.Value),
        };
    }

    private string? CommentAt(int index) =>
        _text.AsSpan(index).TrimStart(" \t") is ['#', ..] and var rest
            ? rest[..(rest.IndexOf('\n') is >= 0 and var end ? end : rest.Length)].TrimEnd().ToString()
            : null;

    private YamlList ReadList(Place place, int depth)
    {
        var items = new List<YamlNode>();
        while (Next() is not SequenceEnd and var next)
        {
            items.Add(ReadNode(next, depth));
        }
        return new YamlList(place, items);
    }

    private YamlMap ReadMap(Place place, int depth)
    {
        var entries = new List<YamlEntry>();
        while (Next() is not MappingEnd and var next)
        {
            entries.Add(new YamlEntry(ReadNode(next, depth), ReadNode(Next(), depth)));
            WarnOfCutValue(entries[^1]);
        }
        return new YamlMap(place, entries);
    }

    private void WarnOfCutValue(YamlEntry entry)
    {
        if (
            _parser.Current is Scalar { Style: ScalarStyle.Plain, Value: not "" } value
            && entry.Key is YamlScalar { Text: var key }
            && YamlTidying.DoubtfulComment(
                _text,
                (int)value.End.Index,
                isFreeText: key.Equals("utterance", StringComparison.OrdinalIgnoreCase)
            )
                is { } comment
        )
        {
            _source.Warn(
                entry.Value.Place,
                $"'{Values.Excerpt(comment)}' was read as a comment. If it is part of the {key}, put all of that in "
                    + "single quotes; if not, put two spaces before the # and one after it."
            );
        }
    }

    private YamlNode Resolve(AnchorAlias alias, Place place)
    {
        if (!_anchors.TryGetValue(alias.Value.Value, out var node))
        {
            throw YamlAdvice.Explain(_source, _line, _line, $"No anchor is named '{alias.Value}'.");
        }
        _aliased += node.Size;
        return _aliased <= Limits.YamlAliasedText
            ? node
            : throw LimitException
                .Exceeded("What the aliases repeat", "alias", Limits.YamlAliasedText, "characters")
                .At(place);
    }
}
