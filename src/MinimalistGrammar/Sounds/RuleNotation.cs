namespace MinimalistGrammar.Sounds;

/// <summary>Reads a rule such as <c>A -> a / Back C* _</c>.</summary>
internal sealed class RuleNotation
{
    private readonly SoundClasses _classes;
    private readonly string[] _parts;

    private RuleNotation(string text, SoundClasses classes) => (_classes, _parts) = (classes, SoundClasses.Parts(text));

    private string Text => string.Join(' ', _parts);

    public static SoundRule Parse(string text, SoundClasses classes) => new RuleNotation(text, classes).Rule();

    public static bool IsNothing(string part) => part is "0" or "∅";

    /// <summary>Whether all of the text could stand in a rule.</summary>
    public static bool MayBePart(string text, SoundClasses classes) =>
        SoundClasses
            .Parts(text)
            .All(part => part is "->" || classes.TokenOf(part is [_, .., '*' or '?'] ? part[..^1] : part) is not null);

    private SoundRule Rule()
    {
        var (arrow, slash, place) = (Only("->", "→"), Only("/"), Only("_"));
        var end = slash < 0 ? _parts.Length : slash;
        Refuse(arrow < 0, "has no -> with a space on each side");
        Refuse(arrow == 0, "has no target. Write 0 to insert");
        Refuse(end < arrow, "has its / before its ->");
        Refuse(end == arrow + 1, "has no change. Write 0 to delete");
        Refuse(place >= 0 && (slash < 0 || place < slash), "needs a / before its context");
        Refuse(
            slash >= 0 && place < 0,
            "needs a _ in its context, with a space on each side, for the place of the target"
        );
        Refuse(_parts.Length > Limits.RuleTokens, $"has more than {Limits.RuleTokens} parts");
        var rule = new SoundRule(
            Text,
            Tokens(_parts[..arrow], isContext: false),
            Tokens(_parts[(arrow + 1)..end], isContext: false),
            slash < 0 ? [] : Tokens(_parts[(slash + 1)..place], isContext: true),
            slash < 0 ? [] : Tokens(_parts[(place + 1)..], isContext: true)
        );
        foreach (
            var (token, source) in rule
                .Change.Select((token, i) => (token, rule.SourceOf(i)))
                .Where(each => each.token.IsClass)
        )
        {
            Refuse(source is null, $"writes the class {token.Name}, but its target has no class to say which segment");
            Refuse(
                source!.Members.Length != token.Members.Length,
                $"turns {source.Name} into {token.Name}, but they are not equally long: {source.Members.Length} and {token.Members.Length} segments"
            );
        }
        return rule;
    }

    private int Only(params string[] marks)
    {
        Refuse(_parts.Count(marks.Contains) > 1, $"has more than one {marks[0]}");
        return Array.FindIndex(_parts, marks.Contains);
    }

    private Token[] Tokens(string[] parts, bool isContext) =>
        [.. parts.Where(part => !IsNothing(part)).Select(part => TokenOf(part, isContext))];

    private Token TokenOf(string part, bool isContext)
    {
        Refuse(part is "*" or "?", $"has a {part} on its own. Put it right after its token, as in C{part}");
        if (_classes.TokenOf(part) is { } token)
        {
            return token;
        }
        var name = part is [.., '*' or '?'] ? part[..^1] : part;
        if (_classes.TokenOf(name) is { } repeated && !IsNothing(name))
        {
            Refuse(!isContext, $"has '{part}' outside its context, but only a context may have * or ?");
            return repeated with { IsOptional = true, IsRepeated = part[^1] == '*' };
        }
        var nearest = Spelling.Nearest(name, _classes.All.Select(each => each.Name), name.Length / 3);
        throw Fault(
            $"has '{name}', which is no class and no segment. "
                + (
                    nearest is null
                        ? "Part tokens by spaces, or list it under 'sounds'"
                        : $"The nearest class is {nearest}"
                )
        );
    }

    private void Refuse(bool isFaulty, string fault)
    {
        if (isFaulty)
        {
            throw Fault(fault);
        }
    }

    private InputException Fault(string fault) => new($"The rule '{Text}' {fault}.");
}
