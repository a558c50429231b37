namespace MinimalistGrammar.Sounds;

/// <summary>One place of a rule: a class, or a single segment.</summary>
internal sealed record Token
{
    private readonly bool[] _has;

    public Token(string name, Segment[] members, bool isClass)
    {
        (Name, Members, IsClass) = (name, members, isClass);
        _has = new bool[Math.Max(Segment.Edge.Index, members.Max(member => member.Index)) + 1];
        Array.ForEach(members, member => _has[member.Index] = true);
        _has[Segment.Edge.Index] = _has[Segment.Space.Index];
    }

    public string Name { get; }

    public Segment[] Members { get; }

    public bool IsClass { get; }

    public bool IsOptional { get; init; }

    public bool IsRepeated { get; init; }

    public bool Has(Segment segment) => segment.Index < _has.Length && _has[segment.Index];
}
