using System.Text;
using MinimalistGrammar.Formats.Text;
using MinimalistGrammar.Formats.Yaml;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;
using YamlDotNet.Core;
using Comment = YamlDotNet.Core.Tokens.Comment;

namespace MinimalistGrammar.Formats.Corpora;

/// <summary>A corpus in YAML: a list of pairs, bare or under the key <c>pairs</c>.</summary>
internal static class YamlCorpus
{
    private static readonly string[] Keys = ["utterance", "meaning", "grammatical", "tag", .. Pair.LineNames];

    public static List<Pair> Read(Source source)
    {
        if (source.Options.Columns.Count > 0)
        {
            throw new InputException(
                $"-Columns is for tables. The keys in YAML are {string.Join(", ", Keys)}.",
                source.At(0)
            );
        }
        var root = YamlReader.Read(source);
        if (source.Options.PassOver is { } passOver && HasComments(source.Text))
        {
            passOver("its comments");
        }
        var list =
            root is YamlList || root.Has("utterance") ? root
            : root.Has("signs")
                ? throw root.Error(
                    "The key 'signs' belongs to a lexicon, but a corpus is needed here, which has 'pairs'."
                )
            : root.Fields("pairs").Required("pairs");
        var notation = new StrayNotation(source.Options);
        return
        [
            .. list.Items.Select(item =>
                item.Place.Read(item, item => notation.Checked(ReadPair(item, source.Options)))
            ),
        ];
    }

    public static string Write(IReadOnlyCollection<Pair> pairs)
    {
        var yaml = new StringBuilder(pairs.Count == 0 ? "pairs: []\n" : "pairs:\n");
        foreach (var pair in pairs)
        {
            var (utterance, meaning, stated, tag) = PairFields.Of(pair);
            yaml.AppendItem([
                ("utterance", YamlText.Scalar(utterance)),
                ("meaning", Optional(meaning?.ToString())),
                ("grammatical", stated is { IsDoubtful: true } ? YamlText.Scalar($"{stated}") : stated?.ToString()),
                ("tag", Optional(tag)),
                .. Pair.LineNames.Select(name => (name, Optional(pair.Column(name)))),
            ]);
        }
        return yaml.ToString();
    }

    private static string? Optional(string? text) => text is null ? null : YamlText.Scalar(text);

    private static Pair ReadPair(YamlNode item, ReadOptions options)
    {
        var fields = item.Fields(Keys);
        return new PairFields(
            fields.Required("utterance").Text,
            fields["meaning"]?.As(Term.Parse),
            fields["grammatical"]?.As(Judgement.Parse),
            fields["tag"]?.Text
        ).ToPair(item.Place, options, Pair.Lines([.. Pair.LineNames.Select(name => fields[name]?.Text)]));
    }

    private static bool HasComments(string text)
    {
        var scanner = new Scanner(new StringReader(YamlTidying.Tidy(text)), skipComments: false);
        while (scanner.MoveNext() && scanner.Current is not Comment) { }
        return scanner.Current is Comment;
    }
}
