using MinimalistGrammar.Formats.Corpora.Linguistic;
using MinimalistGrammar.Formats.Text;

namespace MinimalistGrammar.Formats.Corpora;

/// <summary>Tells a corpus's format where the user has named none.</summary>
internal static class Recognition
{
    /// <summary>Null for an extension that tells nothing.</summary>
    public static CorpusFormat? ByName(string path) =>
        Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".yaml" or ".yml" => CorpusFormat.Yaml,
            ".tsv" or ".tab" or ".txt" => CorpusFormat.Tsv,
            ".csv" => CorpusFormat.Csv,
            ".json" => CorpusFormat.Json,
            ".jsonl" or ".ndjson" => CorpusFormat.JsonLines,
            ".xlsx" => CorpusFormat.Xlsx,
            _ => null,
        };

    /// <summary>Linguists' files go by many extensions, so their content counts first. Whoever names columns has a table.</summary>
    public static CorpusFormat? ByContent(Source source) =>
        source.Options.Columns.ContainsKey(Role.Utterance) ? null
        : UniMorphCorpus.Recognizes(source) ? CorpusFormat.UniMorph
        : null;

    public static InputException Unknown(string path) =>
        new(
            "A corpus's file name ends in .yaml, .yml, .tsv, .txt, .csv, .json, .jsonl or .xlsx. For another, give "
                + $"Import-MgCorpus or Export-MgCorpus a -Format: {string.Join(", ", Enum.GetNames<CorpusFormat>())}.",
            new Place(path)
        );
}
