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
        Open(path, format, options ?? ReadOptions.Default);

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
        var chosen = FormatFor(path, format);
        List<string> losses =
        [
            .. AsidesOf(path, chosen, cancellation).Select(aside => $"'{path}' was replaced, and lost {aside}."),
            .. chosen == CorpusFormat.Toolbox ? ToolboxWriter.Losses(pairs) : [],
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
            CorpusFormat.Toolbox => ToolboxWriter.Write(pairs),
            CorpusFormat.Cldf => CldfWriter.Write(pairs),
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        };

    /// <summary>The format in which a file is to be written.</summary>
    public static CorpusFormat FormatFor(string path, CorpusFormat? format) =>
        (format ?? Recognition.ByName(path) ?? throw Recognition.Unknown(path)) is var chosen && IsWritten(chosen)
            ? chosen
            : throw new InputException(
                $"The format {chosen} is only read. A corpus is written as "
                    + $"{string.Join(", ", Enum.GetValues<CorpusFormat>().Where(IsWritten))}.",
                new(path)
            );

    /// <summary>In the formats for glossed text, a derivation brings its morphemes and gloss.</summary>
    public static Pair PairOf(Derivation derivation, CorpusFormat format) =>
        format is CorpusFormat.Toolbox or CorpusFormat.Cldf
            ? derivation.ToPair().With(derivation.Meaning, Pair.Lines(derivation.Morphemes, derivation.Gloss))
            : derivation.ToPair();

    public static bool IsWritten(CorpusFormat format) =>
        format is not (CorpusFormat.UniMorph or CorpusFormat.Flex or CorpusFormat.Conllu or CorpusFormat.Chat);

    private static List<Pair> Open(string path, CorpusFormat? format, ReadOptions options)
    {
        var bytes = Source.ReadBytes(path);
        if ((format ?? Recognition.ByName(path)) == CorpusFormat.Xlsx)
        {
            return WorkbookCorpus.Read(bytes, path, options);
        }
        var source = new Source(TextDecoder.Decode(bytes, path, options), path, options);
        return Read(
            source,
            format ?? Recognition.ByContent(source) ?? Recognition.ByName(path) ?? throw Recognition.Unknown(path)
        );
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
            _ when source.IsBlank => throw source.Empty(),
            // A fault in a plain table often means that its columns were misread, and so it ends the reading.
            CorpusFormat.Tsv or CorpusFormat.Csv => SeparatedCorpus.Read(
                source with
                {
                    Options = source.Options with { Reject = null },
                },
                format == CorpusFormat.Tsv ? '\t' : ','
            ),
            CorpusFormat.Toolbox => ToolboxCorpus.Read(source),
            CorpusFormat.Cldf => CldfCorpus.Read(source),
            _ when source.Options.Columns.Count > 0 => throw new InputException(
                $"-Columns is for tables and Toolbox, and this file is {format}.",
                source.At(0)
            ),
            CorpusFormat.Flex => FlexCorpus.Read(source),
            CorpusFormat.Conllu => ConlluCorpus.Read(source),
            CorpusFormat.UniMorph => UniMorphCorpus.Read(source),
            CorpusFormat.Chat => ChatCorpus.Read(source),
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
        var options = new ReadOptions
        {
            PassOver = aside => asides.Add(aside),
            Reject = _ => asides.Add("its faulty records"),
            Cancellation = cancellation,
        };
        if (format != CorpusFormat.Yaml)
        {
            // Reading the meanings would take longer than all the writing.
            options = options with { Columns = new Dictionary<Role, ColumnChoice> { [Role.Meaning] = new("") } };
        }
        try
        {
            if (new FileInfo(RealPath.Of(path)) is { Exists: true, Length: > 0 })
            {
                if (format != CorpusFormat.Xlsx && Recognition.ByContent(Source.Read(path)) is { } old && old != format)
                {
                    return [$"its format, {old}"];
                }
                Open(path, format, options);
            }
        }
        catch (Exception error) when (error is InputException or IOException or UnauthorizedAccessException)
        {
            // Any file may be replaced, whether or not it is a corpus.
        }
        return asides;
    }
}
