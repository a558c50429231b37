namespace MinimalistGrammar.Formats.Corpora.Linguistic;

/// <summary>
/// The fields of one sentence in a Toolbox file. The lines of a long sentence repeat until its translation; after that, a
/// line that comes again belongs to the next sentence.
/// </summary>
internal sealed class ToolboxRecord(Func<MarkedLine, Role?> roleOf, bool hasTranslations)
{
    public const string Title = "id";
    public const string Reference = "ref";

    public static readonly string[] References = [Reference, "rf", "utterance_id"];

    private readonly List<MarkedLine> _fields = [];
    private readonly HashSet<Role> _roles = [];
    private Role? _lastRole;

    private bool IsReferenced => _fields is [var first, ..] && References.Contains(first.Marker);

    /// <summary>A heading is no record, and gives its title to the one below it.</summary>
    public static IEnumerable<List<MarkedLine>> AllOf(
        List<MarkedLine> fields,
        Func<MarkedLine, Role?> roleOf,
        ReadOptions options
    )
    {
        List<MarkedLine> titles = [];
        foreach (var record in Divided(fields, roleOf))
        {
            if (record._roles.Count > 0 || record.IsReferenced)
            {
                yield return [.. record._fields, .. titles];
                titles = [];
            }
            else if ((titles = record._fields.FindAll(field => field.Marker == Title)).Count < record._fields.Count)
            {
                options.PassOver?.Invoke("the fields of its headings");
            }
        }
    }

    private static List<ToolboxRecord> Divided(List<MarkedLine> fields, Func<MarkedLine, Role?> roleOf)
    {
        List<ToolboxRecord> records = [];
        var hasTranslations = fields.Exists(field => roleOf(field) == Role.Translation);
        foreach (var (field, next) in fields.Zip(fields.Skip(1).Append(null)))
        {
            if (records is [] || records[^1].EndsBefore(field, next))
            {
                records.Add(new(roleOf, hasTranslations));
            }
            records[^1].Add(field);
        }
        return records;
    }

    private bool EndsBefore(MarkedLine field, MarkedLine? next) =>
        roleOf(field) switch
        {
            null when field.Marker == Title || References.Contains(field.Marker) => true,
            _ when _roles.Count == 0 => false,
            null when field.Marker == _fields[0].Marker => true,
            _ when MayWrapAt(field) => false,
            // Such as the speaker, above the next sentence.
            null => field.IsSetOff && next is { IsSetOff: false } && roleOf(next) == Role.Utterance,
            Role.Utterance => _roles.Contains(Role.Utterance) || (field.IsSetOff && !IsReferenced),
            Role.Translation when IsReferenced || !field.IsSetOff => false,
            { } role => _roles.Contains(role),
        };

    /// <summary>Where no marker heads the record, an empty line ends it.</summary>
    private bool MayWrapAt(MarkedLine field) =>
        _lastRole != Role.Translation
        && (IsReferenced || (hasTranslations && (roleOf(_fields[0]) is null || !field.IsSetOff)));

    private void Add(MarkedLine field)
    {
        _fields.Add(field);
        if (roleOf(field) is { } role)
        {
            _roles.Add(role);
            _lastRole = role;
        }
    }
}
