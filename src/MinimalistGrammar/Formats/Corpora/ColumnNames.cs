using MinimalistGrammar.Formats.Text;

namespace MinimalistGrammar.Formats.Corpora;

/// <summary>What people call the columns of a corpus. Letter case, spaces, hyphens and underscores count for nothing.</summary>
internal static class ColumnNames
{
    /// <summary>The two columns of a minimal pair.</summary>
    public static readonly (string Good, string Bad)[] Contrasts =
    [
        ("sentence_good", "sentence_bad"),
        ("good_sentence", "bad_sentence"),
    ];

    private static readonly Dictionary<Role, string[]> Synonyms = new()
    {
        [Role.Utterance] = ["sentence", "text", .. Contrasts.Select(names => names.Good)],
        [Role.Meaning] = ["logical_form", "intent"],
        [Role.Grammatical] = ["judgment", "judgement", "grammaticality", "acceptable", "acceptability"],
    };

    /// <summary>Names that show a row to be a header, though they do not say what their column holds.</summary>
    private static readonly string[] Customary = (
        "action answer category class command comment count domain example form formula gloss id index input label "
        + "language lf mr nl note notes output parse phrase program prompt query question representation request "
        + "response semantics slots source split src target term tgt translation type"
    ).Split(' ');

    public static string Key(Role role) => Values.Write(role);

    /// <summary>The role's key, and then its synonyms by preference.</summary>
    public static string[] Of(Role role) => [Key(role), .. Synonyms.GetValueOrDefault(role, [])];

    public static bool Same(string name, string other) => Plain(name) == Plain(other);

    public static bool Names(Role role, string name) => Of(role).Any(known => Same(name, known));

    public static bool IsKey(string name) => Enum.GetValues<Role>().Any(role => Same(name, Key(role)));

    /// <summary>Whether the role is a line of a glossed example, which a pair keeps among its further cells.</summary>
    public static bool IsLine(Role role) => role is Role.Morphemes or Role.Gloss or Role.Translation;

    /// <summary>Whether a column of meanings is one of labels, which are names and not terms.</summary>
    public static bool SuggestsLabels(string name) =>
        Plain(name).Contains("intent", StringComparison.Ordinal) || Plain(name) is "label" or "category" or "class";

    public static bool IsKnown(string name) =>
        Customary.Contains(Plain(name))
        || Contrasts.Any(names => Same(name, names.Bad))
        || Enum.GetValues<Role>().Any(role => Names(role, name));

    /// <summary>
    /// Whether the name looks like a slip for the role's key. A slip seldom changes the first letter, as the words
    /// <c>reading</c> and <c>learning</c> do, and a short key has many innocent neighbours.
    /// </summary>
    public static bool MissesKey(Role role, string name) =>
        (role, Plain(name), Key(role)) switch
        {
            (Role.Doubtful, _, _) or (_, "", _) => false,
            _ when IsLine(role) => false,
            (_, var plain, var key) when plain[0] != key[0] => role != Role.Tag && IsOneSlip(plain, key),
            (Role.Tag, var plain, var key) => IsOneSlip(plain, key),
            (_, var plain, var key) => plain != key && Spelling.Nearest(plain, [key], maxEdits: 2) is not null,
        };

    /// <summary>The role's synonym for which the name looks like a slip, if any. Short ones have too many neighbours.</summary>
    public static string? MissedSynonym(Role role, string name) =>
        Of(role).Skip(1).FirstOrDefault(synonym => synonym.Length > 4 && IsOneSlip(Plain(name), Plain(synonym)));

    /// <summary>Whether it speaks of judgements, as <c>is_grammatical</c> and <c>unacceptable</c> do.</summary>
    public static bool SuggestsJudgements(string name) =>
        Of(Role.Grammatical).Append("starred").Any(known => Plain(name).Contains(known, StringComparison.Ordinal));

    /// <summary>One letter is wrong, missing or added, or two are swapped.</summary>
    private static bool IsOneSlip(string name, string known) =>
        name != known
        && Spelling.Nearest(name, [known], maxEdits: name.Order().SequenceEqual(known.Order()) ? 2 : 1) is not null;

    private static string Plain(string name)
    {
        // Runes stand in for broken text, which is refused, with its place, where it is part of a pair.
        var letters = name.EnumerateRunes().Where(rune => rune.Value is not (' ' or '_' or '-'));
        return Spelling.Composed(string.Concat(letters)).ToLowerInvariant();
    }
}
