namespace MinimalistGrammar.Sounds;

/// <summary>The named classes of segments, in which rules are written.</summary>
internal sealed class SoundClasses
{
    private readonly Dictionary<string, Token> _tokens = [];

    /// <param name="classes">Each with its segments, which spaces part.</param>
    public SoundClasses(IEnumerable<(string Name, string Segments)> classes)
    {
        var given = classes.Select(each => (Name: Spelling.Composed(each.Name), each.Segments)).ToList();
        var (names, seen) = (given.Select(each => each.Name).ToHashSet(), new HashSet<string>());
        All = given.ConvertAll(each => (each.Name, Checked(each.Name, each.Segments, names, seen.Add(each.Name))));
        Alphabet = new(All.SelectMany(each => each.Segments));
        foreach (var (name, segments) in All)
        {
            _tokens[name] = new(name, Array.ConvertAll(segments, SegmentOf), isClass: true);
        }
    }

    public IReadOnlyList<(string Name, string[] Segments)> All { get; }

    public Alphabet Alphabet { get; }

    public static string[] Parts(string text) =>
        Spelling.Composed(text).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The segments of one class among those of these names, unless it is faulty.</summary>
    public static string[] Checked(string name, string listed, ICollection<string> names, bool isNew)
    {
        var segments = Parts(listed);
        var fault =
            !isNew ? "is given twice"
            : Parts(name).Length != 1 || !name.Any(char.IsLetter) || name is [.., '*' or '?']
                ? "needs a name with a letter, without spaces, and without * or ? at its end"
            : segments is [] ? "has no segments"
            : segments.Any(RuleNotation.IsNothing) ? "lists 0, which is nothing. Delete by a rule of its own"
            : Array.Find(segments, each => each.Length > 1 && each.Contains(',')) is { } run
                ? $"has a comma in '{run}'. Part its segments by spaces"
            : Array.Find(segments, each => each.Length > 1 && names.Contains(each)) is { } other
                ? $"lists the class '{other}'. List the segments themselves"
            : null;
        return fault is null ? segments : throw new InputException($"The class '{name}' {fault}.");
    }

    /// <summary>The class of that name, or else the segment; null if it is neither.</summary>
    public Token? TokenOf(string text) =>
        _tokens.GetValueOrDefault(text)
        ?? (Alphabet.IsSegment(text) ? new(text, [SegmentOf(text)], isClass: false) : null);

    private Segment SegmentOf(string text) =>
        text switch
        {
            "+" => Segment.Joint,
            "#" => Segment.Space,
            _ => Alphabet[text],
        };
}
