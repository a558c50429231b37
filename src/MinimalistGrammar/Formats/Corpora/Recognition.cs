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
            ".tbt" or ".sfm" => CorpusFormat.Toolbox,
            ".flextext" => CorpusFormat.Flex,
            ".conllu" => CorpusFormat.Conllu,
            ".cha" => CorpusFormat.Chat,
            _ => null,
        };

    /// <summary>Linguists' files go by many extensions, so their content counts first. Whoever names columns has a table.</summary>
    public static CorpusFormat? ByContent(Source source) =>
        IsOurTable(source) ? null
        : ToolboxCorpus.Recognizes(source) ? CorpusFormat.Toolbox
        : source.Options.Columns.ContainsKey(Role.Utterance) ? null
        : ByName(source.Name) is CorpusFormat.Yaml or CorpusFormat.Json or CorpusFormat.JsonLines ? null
        : FlexCorpus.Recognizes(source) ? CorpusFormat.Flex
        : ChatCorpus.Recognizes(source) ? CorpusFormat.Chat
        : ConlluCorpus.Recognizes(source) ? CorpusFormat.Conllu
        : CldfCorpus.Recognizes(source) ? CorpusFormat.Cldf
        : UniMorphCorpus.Recognizes(source) ? CorpusFormat.UniMorph
        : null;

    /// <summary>The utterances of a table that was exported may look like anything.</summary>
    private static bool IsOurTable(Source source) =>
        source.Text.StartsWith(ColumnNames.Key(Role.Utterance), StringComparison.Ordinal);

    public static InputException Unknown(string path) =>
        new(
            "A corpus's file name ends in .yaml, .yml, .tsv, .txt, .csv, .json, .jsonl, .xlsx, .tbt, .flextext, .conllu or .cha. "
                + $"For another, give Import-MgCorpus or Export-MgCorpus a -Format: {string.Join(", ", Enum.GetNames<CorpusFormat>())}.",
            new Place(path)
        );
}
