namespace MinimalistGrammar.Formats;

/// <summary>The notations in which a corpus can be stored.</summary>
public enum CorpusFormat
{
    Yaml,
    Tsv,
    Csv,
    Json,
    JsonLines,
    Xlsx,
    UniMorph,
    Toolbox,
    Flex,
    Cldf,
    Conllu,
    Chat,
}
