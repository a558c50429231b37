using System.Text.RegularExpressions;
using MinimalistGrammar.Formats.Text;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Formats.Corpora.Linguistic;

/// <summary>The CHAT transcripts of CHILDES: headers with <c>@</c>, utterances with <c>*</c>, and their tiers with <c>%</c>.</summary>
internal static partial class ChatCorpus
{
    public static bool Recognizes(Source source) =>
        source.Lines().Take(Header.RowsSearched).Select(line => line.Text).ToList() is [var first, ..] lines
        && (first is "@UTF8" or "@Begin" || 2 * lines.Count(Tier().IsMatch) > lines.Count);

    public static List<Pair> Read(Source source)
    {
        var pairs = source.Records(Utterances(source), tiers => tiers[0].Place, ReadUtterance);
        if (pairs.FindAll(pair => !pair.Utterance.Any(char.IsLetterOrDigit)) is [var first, ..] wordless)
        {
            source.Warn(
                first.Place!,
                $"Utterances without an intelligible word were left out: {wordless.Count}, from here on."
            );
        }
        return pairs.FindAll(pair => pair.Utterance.Any(char.IsLetterOrDigit));
    }

    private static List<List<MarkedLine>> Utterances(Source source)
    {
        List<List<MarkedLine>> utterances = [];
        foreach (var line in MarkedLine.In(source, Marker()).Where(line => line.Marker != "@"))
        {
            if (line.Marker[0] == '*' || utterances is [])
            {
                utterances.Add([]);
            }
            utterances[^1].Add(line);
        }
        return utterances;
    }

    private static Pair ReadUtterance(List<MarkedLine> lines)
    {
        if (lines[0].Marker[0] != '*' || lines.Exists(line => line.Marker.Length == 1))
        {
            throw new InputException(
                "An utterance starts with its speaker, as in '*CHI:', and a tier below it with its name, as in '%mor:'.",
                (lines.Find(line => line.Marker.Length == 1) ?? lines[0]).Place
            );
        }
        var tiers = lines[1..].ConvertAll(tier => tier with { Marker = tier.Marker[1..] });
        var (mor, gra, translation) = (Named("mor") ?? Named("xmor"), Named("gra") ?? Named("xgra"), Named("eng"));
        var morphology = mor is null ? null : new ChatMorphology(mor.Text);
        return new(
            ChatCodes.Without(lines[0].Text),
            gra is null || morphology is null ? null : gra.Place.Read(gra, morphology.Meaning),
            tag: lines[0].Marker[1..]
        )
        {
            Further =
            [
                .. Pair.Lines(null, morphology?.Gloss, translation?.Text),
                .. MarkedLine.Cells(tiers.Where(tier => tier != translation)),
            ],
            Place = lines[0].Place,
        };

        MarkedLine? Named(string name) =>
            tiers.FindAll(tier => tier.Marker == name) switch
            {
                [_, var second, ..] => throw new InputException(
                    $"The utterance has a second tier %{name}.",
                    second.Place
                ),
                var found => found.FirstOrDefault(),
            };
    }

    /// <summary>A bare star or percent sign is a marker that has lost its name or its colon.</summary>
    [GeneratedRegex(@"^(?:(?<1>[*%][\w+-]+) ?:|(?<1>[@*%]))")]
    private static partial Regex Marker();

    [GeneratedRegex(@"^(\*[A-Z0-9]+|%[a-z]+|@[\w ]+):\t")]
    private static partial Regex Tier();
}
