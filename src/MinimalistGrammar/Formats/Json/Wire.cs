using System.Text.Json;
using MinimalistGrammar.Evaluation;
using MinimalistGrammar.Learning;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Formats.Json;

/// <summary>Objects as text, which is how they travel to other processes and into Clixml files.</summary>
internal static class Wire
{
    public static string Write(object value) =>
        value switch
        {
            Term term => $"{nameof(Term)} {term}",
            Sign sign => $"{nameof(Sign)} {Write(sign)}",
            Pair pair => $"{nameof(Pair)} {SyntaxJson.Write(pair).ToJsonString()}",
            Lexicon lexicon => $"{nameof(Lexicon)} {SyntaxJson.Write(lexicon).ToJsonString()}",
            LearningStep step => $"{nameof(LearningStep)} {LearningJson.Write(step)}",
            LearningResult result => $"{nameof(LearningResult)} {LearningJson.Write(result)}",
            Result result => $"{nameof(Result)} {Write(result)}",
            _ => throw new ArgumentException($"A {value.GetType().Name} has no text form.", nameof(value)),
        };

    public static object Read(string text) =>
        text.Split(' ', 2) switch
        {
            [nameof(Term), var body] => Term.Parse(body),
            [nameof(Sign), var body] => JsonFields.Read(body, ReadSign),
            [nameof(Pair), var body] => JsonFields.Read(body, SyntaxJson.ReadPair),
            [nameof(Lexicon), var body] => JsonFields.Read(body, SyntaxJson.ReadLexicon),
            [nameof(LearningStep), var body] => LearningJson.ReadStep(body),
            [nameof(LearningResult), var body] => LearningJson.ReadResult(body),
            [nameof(Result), var body] => JsonFields.Read(body, ReadResult),
            _ => throw new InputException("This object was stored by a later release, or is damaged."),
        };

    // A sign that travels alone takes its lexicon's attributes along, without which its default gloss would change.
    private static string Write(Sign sign)
    {
        var json = SyntaxJson.Write(sign);
        if (sign.Attributes.All is [_, ..] attributes)
        {
            json["attributes"] = JsonFields.Array(attributes, each => $"{each} {string.Join(' ', each.Values)}");
        }
        return json.ToJsonString();
    }

    private static Sign ReadSign(JsonElement json)
    {
        var lists = json.List("attributes", each => $"{each}".Split(' '));
        return SyntaxJson
            .ReadSign(json)
            .In(Writing.Plain, new(lists.Select(names => (names[0], (IReadOnlyList<string>)names[1..]))));
    }

    private static string Write(Result result) =>
        JsonFields
            .Object(
                ("pair", SyntaxJson.Write(result.Pair)),
                ("direction", $"{result.Direction}"),
                ("actual", JsonFields.Array(result.Actual, answer => answer is Term ? Write(answer) : $" {answer}")),
                ("reason", result.Reason)
            )
            .ToJsonString();

    // An utterance is told from a meaning by the space before it.
    private static Result ReadResult(JsonElement json) =>
        new(
            SyntaxJson.ReadPair(json.Required("pair")),
            json.Choice<Direction>("direction"),
            json.List("actual", answer => $"{answer}" is [' ', .. var utterance] ? utterance : Read($"{answer}")),
            json.Optional("reason")?.GetString()
        );
}
