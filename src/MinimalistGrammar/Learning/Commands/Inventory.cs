using MinimalistGrammar.Parsing.Cued;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;
using MinimalistGrammar.Syntax.Cues;

namespace MinimalistGrammar.Learning.Commands;

/// <summary>The signs for values: names, open classes, and values that go without saying.</summary>
internal sealed class Inventory
{
    /// <summary>A slot takes free text if the chance that its next value is new is this great, by Good and Turing's estimate.</summary>
    private const double Open = 0.1;

    /// <summary>Or if it has had this many values only once.</summary>
    private const int ManySingletons = 5;

    /// <summary>Free text gets a sign of its own if it comes twice, and once in so many lessons.</summary>
    private const int Common = 1000;

    /// <summary>Or if its slot has no more values than this.</summary>
    private const int Few = 20;

    /// <summary>What is said only if there is no better word.</summary>
    private const double Reluctant = 0.1;

    private readonly List<Sign> _signs = [];
    private readonly HashSet<string> _open = [];
    private readonly List<(string Category, string Key)> _texts = [];
    private readonly Dictionary<(string Category, string Key), (int Count, bool IsText)> _heard = [];

    /// <param name="known">The repertoire that the lessons add to, if any.</param>
    public Inventory(Syllabus syllabus, Ontology ontology, Repertoire? known = null)
    {
        var taught = syllabus.Names.ConvertAll(lesson =>
            (
                Text: lesson.AsTyped(0, lesson.Tokens.Length),
                Place: ontology
                    .Values(lesson.Meaning)
                    .DefaultIfEmpty((Category: Repertoire.AnyName, Value: lesson.Meaning))
                    .First()
            )
        );
        var earlier = (known?.Names ?? []).Select(name => name.Sign).OfType<Sign>().ToList();
        var names = taught
            .Select(name => (name.Place.Value, name.Text))
            .Concat(earlier.Select(sign => (Value: sign.Meaning, Text: sign.Exponent)))
            .ToLookup(name => name.Value, name => name.Text);
        var uses = Uses = Namer.Uses(syllabus.Commands, ontology, names, known);
        var categories = uses.Where(use => use.Way != Way.Number)
            .Select(use => (use.Value, use.Category))
            .Concat(earlier.Select(sign => (Value: sign.Meaning, sign.Features.Category)))
            .Distinct()
            .ToLookup(each => each.Value, each => each.Category);
        foreach (var slot in uses.GroupBy(use => use.Category))
        {
            var role = known?.Heads.SelectMany(head => head.Roles).FirstOrDefault(role => role.Category == slot.Key);
            if (role is null ? IsOpen([.. slot], names) : role.Text is not null)
            {
                _open.Add(slot.Key);
            }
            var isFew = slot.DistinctBy(use => use.Value).Count() <= Few;
            AddSlot(slot, _open.Contains(slot.Key), isFew ? 1 : Math.Max(2, syllabus.Commands.Count / Common));
        }
        foreach (var (text, (category, value)) in taught)
        {
            _heard.Remove((category, Token.Key(text, syllabus.Writing)));
            var places = category == Repertoire.AnyName ? categories[value].ToList() : [];
            // A synonym stands where its value has stood. A name that spells its value may be of any kind.
            places.AddRange(places is [] || Spelling.AreAlike(text, value.Name) ? [category] : []);
            _signs.AddRange(places.Select(place => Value(Verbatim.Exponent(text), place, value, Reluctant)));
        }
        _signs.AddRange(Borrowings(uses, _open));
    }

    public List<Use> Uses { get; }

    /// <summary>Free text has none: it takes a new name as it is.</summary>
    public void NoteNeighbours(CueTable table)
    {
        foreach (
            var use in Uses.Where(use => use.Way is not (Way.Implied or Way.Number) && !_open.Contains(use.Category))
        )
        {
            Neighbours.Note(table, use.Category, use.Lesson.Tokens, use.Position, use.End);
        }
    }

    public IEnumerable<Sign> Signs =>
        _signs.DistinctBy(sign => sign.Identity).GroupBy(sign => sign.Features.Category).SelectMany(same => same);

    public ILookup<string, string> Texts => _texts.ToLookup(text => text.Category, text => text.Key);

    /// <summary>How often a name was heard in commands, and whether it could be read as free text; null if it was taught.</summary>
    public (int Count, bool IsText)? Heard(Name name) =>
        _heard.TryGetValue((name.Category, string.Join(' ', name.Words)), out var heard) ? heard : null;

    private static bool IsOpen(List<Use> uses, ILookup<Term, string> names)
    {
        var singletons = uses.GroupBy(use => use.Value)
            .Count(same => same.ToList() is [{ Way: Way.Typed }] && !names.Contains(same.Key));
        return singletons >= Math.Min(ManySingletons, Open * uses.Count);
    }

    private static Sign Value(string exponent, string category, Term meaning, double weight = 1) =>
        new(exponent, FeatureList.Parse(category), meaning, weight: weight);

    /// <summary>A slot takes the names of another if most of its own are among them, as a destination takes an origin's.</summary>
    private static IEnumerable<Sign> Borrowings(List<Use> uses, HashSet<string> open)
    {
        var slots = uses.Where(use => use.Way is not (Way.Implied or Way.Number))
            .GroupBy(use => use.Category, use => use.Value)
            .Select(slot => (slot.Key, Values: slot.ToHashSet()))
            .ToList();
        return from slot in slots
            from lender in slots
                .Where(other => other.Key != slot.Key && (open.Contains(slot.Key) || !open.Contains(other.Key)))
                .Where(other =>
                    slot.Values.Count(other.Values.Contains) is var shared
                    && shared > 1
                    && 2 * shared >= Math.Min(slot.Values.Count, other.Values.Count)
                )
                .Select(other => other.Key)
                .Prepend(Repertoire.AnyName)
            select Ontology.Path(lender, slot.Key, Reluctant);
    }

    private void AddSlot(IGrouping<string, Use> slot, bool isOpen, int common)
    {
        var ways = slot.ToLookup(use => use.Way);
        if (ways.Contains(Way.Number))
        {
            _signs.Add(Value(Numeral.Morpheme, slot.Key, Numeral.Placeholder));
        }
        if (isOpen)
        {
            _signs.Add(Value(FreeText.Morpheme, slot.Key, FreeText.Placeholder, Reluctant));
        }
        foreach (var value in slot.Where(use => use.Way != Way.Number).GroupBy(use => use.Value))
        {
            var names = value
                .Where(use => use.Way != Way.Implied)
                .GroupBy(use => Token.Key(use.Name, use.Lesson.Writing))
                .OrderByDescending(same => same.Count());
            foreach (var (same, rank) in names.Select((same, rank) => (same, rank)))
            {
                var isText = isOpen && same.All(use => use.Way == Way.Typed);
                _heard[(slot.Key, same.Key)] = (same.Count(), isText);
                if (isText && same.Count() < common)
                {
                    _texts.Add((slot.Key, same.Key));
                }
                else
                {
                    _signs.Add(
                        Value(Verbatim.Exponent(same.First().Name), slot.Key, value.Key, rank == 0 ? 1 : 2 * Reluctant)
                    );
                }
            }
            // A name that differs from its value by a sign, or is only a guess, needs cues to back it.
            if (value.Any(use => use.Way is Way.Implied or Way.Associated || Numeral.Is(use.Name)))
            {
                _signs.Add(Value("", slot.Key, value.Key, Reluctant / 10));
            }
        }
    }
}
