using System.Text;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;
using MinimalistGrammar.Syntax.Cues;

namespace MinimalistGrammar.Parsing.Cued;

/// <summary>What the signs of a lexicon with cues allow to be meant. docs/voice.md lists the kinds of sign that count.</summary>
internal sealed class Repertoire
{
    /// <summary>The category of names that may fill any place that has names.</summary>
    public const string AnyName = "any_name";

    private readonly Cueing _cueing;
    private readonly ILookup<string, Sign> _signs;
    private readonly Dictionary<Sign, Head> _heads = [];
    private readonly Queue<Head> _pending = [];
    private readonly Dictionary<Sign, int> _valueLabels = [];
    private readonly HashSet<string> _words;
    private readonly Dictionary<string, Sign[]> _whole;
    private readonly HashSet<Term> _intents;

    public Repertoire(IEnumerable<Sign> signs, Cueing cueing, Writing writing)
    {
        Writing = writing with
        {
            SpacesWords =
                writing.SpacesWords
                || Spacing.AreWords(
                    cueing.Words.Where(word => WordBoundaries.IsUnspaced(word, 0) && writing.NumberOf(word) is null)
                ),
        };
        (_cueing, _words) = (cueing, [.. cueing.Words]);
        _signs = signs
            .Where(sign => !sign.IsDerived)
            .Select(sign => sign.In(writing))
            .ToLookup(sign => sign.Features.Category);
        (AnyValue, Refusal) = (
            Table.Label("<value>"),
            cueing.Refused.Any(pair => pair.Meaning is null) ? Table.Label("<refusal>") : 0
        );
        _whole = PathsTo(cueing.Category);
        Root = RoleOf(cueing.Category, "", null);
        while (_pending.TryDequeue(out var head))
        {
            head.Roles = RolesOf(head);
            head.IsSlot =
                head is { IsList: false, Roles: [{ Heads: [] }] } && !_whole.ContainsKey(head.Sign.Features.Category);
        }
        Heads = [.. _heads.Values];
        var roles = Heads.SelectMany(head => head.Roles).ToList();
        roles.ForEach(role => Array.ForEach(role.Heads, head => head.IsInner = true));
        foreach (var role in roles.Where(role => role.Joint is not null))
        {
            role.Implied =
            [
                .. role
                    .Heads.Where(head => head.IsSlot)
                    .SelectMany(
                        slot => slot.Roles[0].Implied,
                        (slot, value) => new Implied(value.Sign, value.Label, slot)
                    ),
            ];
        }
        Names = [.. roles.SelectMany(role => role.Paths.Keys).Distinct().SelectMany(NamesOf)];
        Gazetteer = new(Names);
        _intents = [.. Root.Heads.Where(head => head.Roles is []).Select(head => head.Constant)];
        HasNumbers = roles.Exists(role => role.Number is not null);
    }

    public Writing Writing { get; }

    public CueTable Table => _cueing.Table;

    /// <summary>The place of a whole command.</summary>
    public Role Root { get; }

    public Head[] Heads { get; }

    public bool HasNumbers { get; }

    public Name[] Names { get; }

    public Gazetteer Gazetteer { get; }

    /// <summary>The label of the cues that all values share.</summary>
    public int AnyValue { get; }

    /// <summary>The label of the cues for what is no command; 0 if it has none.</summary>
    public int Refusal { get; }

    /// <summary>The label of a value that has cues of its own; else 0.</summary>
    public int LabelOf(Sign name) => _valueLabels.GetValueOrDefault(name);

    public IEnumerable<Implied> Implied => Heads.SelectMany(head => head.Roles).SelectMany(role => role.Implied);

    /// <summary>The words and names, by what is left of them if the letters that keyboards confuse count as one.</summary>
    private ILookup<string, string> Lookalikes =>
        field ??= _words.Union(Names.SelectMany(name => name.Words)).ToLookup(word => Folding.Keyboard.Apply(word));

    private Segmenter Segmenter => field ??= new([.. Lookalikes.SelectMany(same => same)], Writing);

    public bool TakesText(string category) => _signs[category].Any(sign => sign.TakesText);

    public bool Knows(string word) => _words.Contains(word);

    /// <summary>Whether it was taught by a pair of its own that may as well have been a command, as <c>stop</c> is.</summary>
    public bool IsAlsoIntent(Sign name) => name.Features.Category == AnyName && _intents.Contains(name.Meaning);

    /// <summary>Whether the word speaks for a head that is more than a slot.</summary>
    public bool IsWording(string word) =>
        Table.Row(word) is { } row
        && Heads.Any(head => !head.IsSlot && row[CueTable.Column(head.Label, CuePlace.Own)] > 0);

    /// <param name="isRemembered">Narrows the words that count as known.</param>
    public Hearing Hear(string utterance, Func<string, bool>? isRemembered = null)
    {
        var runs = Token.Of(utterance, Writing, (words, _) => words.All(Knows)).Select(Respelled);
        Token[] tokens = [.. Writing.SpacesWords ? runs.SelectMany(run => Segmenter.Cut(run, utterance)) : runs];
        return new(
            utterance,
            tokens,
            Array.ConvertAll(tokens, token => _words.Contains(token.Word) && isRemembered?.Invoke(token.Word) != false),
            Gazetteer.Mentions(tokens)
        );
    }

    private Token Respelled(Token token) =>
        Knows(token.Word) || Ascii.IsValid(token.Word) ? token
        : Lookalikes[Folding.Keyboard.Apply(token.Word)].ToList() is [var word, ..] words && !words.Contains(token.Word)
            ? token with
            {
                Word = word,
            }
        : token;

    public static bool IsPath(Sign sign) =>
        sign is { IsDerived: false, Meaning.IsEmpty: true, Features: [{ IsSelector: true }, _] };

    /// <summary>Whether the sign opens a slot to names that may be taught later.</summary>
    public static bool AwaitsNames(Sign? sign) =>
        sign is not null && IsPath(sign) && sign.Features.First.Name == AnyName;

    public static bool IsJoint(Sign sign) =>
        sign is { Meaning.IsEmpty: true, Features: [{ IsSelector: true } host, { IsSelector: true }, var result] }
        && host.Name == result.Name;

    private bool IsHead(Sign sign) =>
        sign.Features.Count > 1
            ? sign.Meaning.Kind == TermKind.Constant
                && sign.Features.Count <= Limits.CuedArguments + 1
                && sign.Features.SkipLast(1).All(feature => feature.IsSelector)
            : sign is { IsSilent: true, Meaning.IsEmpty: false }
                && (_whole.ContainsKey(sign.Features.Category) || _signs[sign.Features.Category].Any(IsJoint));

    private bool IsValue(Sign sign) => sign is { Meaning.IsEmpty: false, Features.Count: 1 } && !IsHead(sign);

    private Role[] RolesOf(Head head) =>
        head.IsList
            ?
            [
                .. _signs[head.Sign.Features.Category]
                    .Where(IsJoint)
                    .Select(joint => RoleOf(joint.Features[1].Name, head.Sign.Features.Category, joint)),
            ]
            : [.. head.Sign.Features.SkipLast(1).Select(selector => RoleOf(selector.Name, selector.Name, null))];

    private Role RoleOf(string category, string context, Sign? joint)
    {
        var paths = PathsTo(category);
        var signs = paths.Keys.SelectMany(each => _signs[each]).ToList();
        var values = signs.FindAll(IsValue);
        Head[] heads = [.. signs.Where(IsHead).Select(HeadOf)];
        return new Role(category, $"<in:{context}>", paths)
        {
            Label = joint is not null && heads is [var only] ? only.Label : Table.Label(category),
            Joint = joint,
            Repeats = _cueing.Repeated.Contains(category),
            Heads = heads,
            HasValues = values.Exists(sign => !sign.IsSilent),
            Number = values.Find(sign => sign.Exponent == Numeral.Morpheme),
            Text = values.Find(sign => sign.Exponent == FreeText.Morpheme),
            Implied =
            [
                .. _signs[category]
                    .Where(sign => sign.IsSilent && IsValue(sign))
                    .Select(sign => new Implied(sign, ValueLabel(sign))),
            ],
        };
    }

    public Dictionary<string, Sign[]> PathsTo(string category)
    {
        var paths = new Dictionary<string, Sign[]> { [category] = [] };
        for (var pending = new Queue<string>([category]); pending.TryDequeue(out var upper); )
        {
            foreach (var sign in _signs[upper].Where(IsPath))
            {
                if (paths.TryAdd(sign.Features.First.Name, [sign, .. paths[upper]]))
                {
                    pending.Enqueue(sign.Features.First.Name);
                }
            }
        }
        return paths;
    }

    private Head HeadOf(Sign sign)
    {
        if (!_heads.TryGetValue(sign, out var head))
        {
            _pending.Enqueue(
                _heads[sign] = head =
                    new(sign, Table.Label($"{sign.Meaning}"))
                    {
                        Order = _cueing.Orders.GetValueOrDefault(sign.Features.Category),
                    }
            );
        }
        return head;
    }

    private int ValueLabel(Sign sign) => Table.Label($"{sign.Features.Category}={sign.Meaning}");

    private IEnumerable<Name> NamesOf(string category)
    {
        var values = _signs[category].Where(IsValue).ToLookup(sign => sign.IsSilent);
        var implied = values[true].Select(sign => sign.Meaning).ToHashSet();
        foreach (var sign in values[false].Where(sign => implied.Contains(sign.Meaning)))
        {
            _valueLabels[sign] = ValueLabel(sign);
        }
        return values[false]
            .Where(sign => sign.Exponent is not (Numeral.Morpheme or FreeText.Morpheme))
            .Select(sign => new Name(Token.Words(Writing.Spell(sign.Morphemes), Writing), category, sign))
            .Concat(_cueing.Texts[category].Select(text => new Name(text.Split(' '), category, null)))
            .Where(name => name.Words is not []);
    }
}
