using System.Text;
using MinimalistGrammar.Formats.Corpora;
using MinimalistGrammar.Formats.Corpora.Linguistic;
using MinimalistGrammar.Formats.Text;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Formats;

/// <summary>Reads and writes corpora in every format. Without one given, the file's content or extension tells.</summary>
internal static class CorpusFile
{
    public static IReadOnlyList<Pair> Read(string path, ReadOptions? options = null, CorpusFormat? format = null) =>
        Read(Source.ReadBytes(path), path, format, options ?? ReadOptions.Default);

    /// <summary>Reads any format but a workbook.</summary>
    public static IReadOnlyList<Pair> Parse(
        string text,
        CorpusFormat format = CorpusFormat.Yaml,
        ReadOptions? options = null
    ) => Read(new Source(text, "Input", options), format);

    /// <summary>Returns, in sentences, what the format could not hold, and what the old file had beside its pairs.</summary>
    public static IReadOnlyList<string> Write(
        IReadOnlyCollection<Pair> pairs,
        string path,
        CorpusFormat? format = null,
        CancellationToken cancellation = default
    )
    {
        var chosen = format ?? FormatOf(path);
        List<string> losses =
        [
            .. AsidesOf(path, chosen, cancellation).Select(aside => $"'{path}' was replaced, and lost {aside}."),
        ];
        if (
            chosen == CorpusFormat.Yaml
            && CorpusTable.FurtherColumns(pairs).FindAll(name => !Pair.IsLine(name)) is [_, ..] further
        )
        {
            losses.Add($"YAML has no further columns, so these were left out: {string.Join(", ", further)}.");
        }
        AtomicFile.Write(path, stream => Write(pairs, stream, chosen), cancellation);
        return losses;
    }

    /// <summary>Prints any format but a workbook.</summary>
    public static string Print(IReadOnlyCollection<Pair> pairs, CorpusFormat format = CorpusFormat.Yaml) =>
        format switch
        {
            CorpusFormat.Yaml => YamlCorpus.Write(pairs),
            CorpusFormat.Tsv => SeparatedCorpus.Write(pairs, '\t'),
            CorpusFormat.Csv => SeparatedCorpus.Write(pairs, ','),
            CorpusFormat.Json or CorpusFormat.JsonLines => JsonCorpus.Write(pairs, format == CorpusFormat.JsonLines),
            _ => throw new InputException($"A corpus can be read from the format {format}, but not written in it."),
        };

    public static CorpusFormat FormatOf(string path) => Recognition.ByName(path) ?? throw Recognition.Unknown(path);

    private static List<Pair> Read(byte[] bytes, string path, CorpusFormat? format, ReadOptions options)
    {
        if ((format ?? Recognition.ByName(path)) == CorpusFormat.Xlsx)
        {
            return WorkbookCorpus.Read(bytes, path, options);
        }
        var source = new Source(TextDecoder.Decode(bytes, path, options), path, options);
        return Read(source, format ?? Recognition.ByContent(source) ?? FormatOf(path));
    }

    private static List<Pair> Read(Source source, CorpusFormat format) =>
        format switch
        {
            CorpusFormat.Json or CorpusFormat.JsonLines => JsonCorpus.Read(source, format == CorpusFormat.JsonLines),
            _ when source.Options.Sheet is not null => throw new InputException(
                "-Sheet chooses among the sheets of a workbook or the lists in JSON, and this file is neither.",
                source.At(0)
            ),
            CorpusFormat.Yaml => YamlCorpus.Read(source),
            CorpusFormat.Tsv => SeparatedCorpus.Read(source, '\t'),
            CorpusFormat.Csv => SeparatedCorpus.Read(source, ','),
            CorpusFormat.UniMorph => UniMorphCorpus.Read(source),
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        };

    private static void Write(IReadOnlyCollection<Pair> pairs, Stream stream, CorpusFormat format)
    {
        if (format == CorpusFormat.Xlsx)
        {
            WorkbookCorpus.Write(pairs, stream);
        }
        else
        {
            stream.Write(Encoding.UTF8.GetBytes(Print(pairs, format)));
        }
    }

    /// <summary>What a file holds that no pair carries along. A device or a pipe has no length, and is not read.</summary>
    private static HashSet<string> AsidesOf(string path, CorpusFormat format, CancellationToken cancellation)
    {
        var asides = new HashSet<string>();
        var options = new ReadOptions { PassOver = aside => asides.Add(aside), Cancellation = cancellation };
        if (format != CorpusFormat.Yaml)
        {
            // Reading the meanings would take longer than all the writing.
            options = options with { Columns = new Dictionary<Role, ColumnChoice> { [Role.Meaning] = new("") } };
        }
        try
        {
            if (new FileInfo(RealPath.Of(path)) is { Exists: true, Length: > 0 })
            {
                Read(path, options, format);
            }
        }
        catch (Exception error) when (error is InputException or IOException or UnauthorizedAccessException)
        {
            // Any file may be replaced, whether or not it is a corpus.
        }
        return asides;
    }
}
