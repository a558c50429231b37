using MinimalistGrammar.Formats.Tables;
using MinimalistGrammar.Formats.Text;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Formats.Corpora;

/// <summary>Which column holds what. Rows of tables, workbooks, JSON and the pipeline all become pairs through it.</summary>
internal sealed class Columns
{
    public const int None = -1;

    private readonly Row _header;
    private readonly ReadOptions _options;
    private readonly Dictionary<Role, int> _places = [];
    private readonly List<(int Column, string Name)> _further = [];
    private readonly bool _hasLabels;
    private readonly StrayNotation _notation;
    private readonly StrayJudgements _judgements;

    /// <summary>The column of the ungrammatical halves of minimal pairs.</summary>
    private readonly int _contrast = None;

    /// <summary>Further columns whose names are nearly the key of another column.</summary>
    private readonly List<(int Column, Role Role)> _lookalikes = [];

    public Columns(Row header, ReadOptions options)
    {
        (_header, _options) = (header, options);
        foreach (var (role, choice) in options.Columns)
        {
            _places[role] = Find(choice);
        }
        var open = Enum.GetValues<Role>().Except(options.Columns.Keys).ToList();
        open.ForEach(role => _places[role] = Find(role));
        open.ForEach(CheckSpelling);
        if (this[Role.Utterance] == None)
        {
            throw Error($"No column is named 'utterance', 'sentence' or 'text'. {Advice(Role.Utterance)} {Listing}");
        }
        if (open.Contains(Role.Utterance))
        {
            var good = header[this[Role.Utterance]];
            _contrast = ColumnNames
                .Contrasts.Where(names => ColumnNames.Same(good, names.Good))
                .Select(names => Named(names.Bad))
                .FirstOrDefault(None);
        }
        _hasLabels = ColumnNames.SuggestsLabels(header[this[Role.Meaning]]);
        _notation = new(options);
        _judgements = new(header, open.Contains(Role.Grammatical) ? [.. Unclaimed, this[Role.Tag]] : [], options);
        if (this[Role.Grammatical] == None)
        {
            _judgements.CheckNames();
        }
        NameFurther();
    }

    /// <summary>The role's place in a row, or -1.</summary>
    public int this[Role role] => _places[role];

    private IEnumerable<int> Unclaimed =>
        Enumerable.Range(0, _header.Cells.Length).Except([.. _places.Values, _contrast]);

    private string Listing => $"The columns are {Values.Excerpt(string.Join(", ", _header.Cells))}.";

    /// <summary>One pair, or the two of a minimal pair.</summary>
    public Pair[] Read(Row row) => row.Place.Read(row, ReadPairs);

    private Pair[] ReadPairs(Row row)
    {
        var (fields, further) = (FieldsOf(row), Further(row));
        var pairs = Array.ConvertAll(_contrast == None ? [fields] : MinimalPair(fields, row), each =>
            _notation.Checked(each.ToPair(row.Place, _options, further))
        );
        _judgements.Check(row, pairs is [{ Mark: "" }]);
        return pairs;
    }

    /// <summary>BLiMP names the phenomenon in the column UID.</summary>
    private PairFields[] MinimalPair(PairFields fields, Row row)
    {
        var good = fields with { Tag = fields.Tag is "" ? row[Named("uid")] : fields.Tag };
        PairFields[] both = [good, new(Text(row, _contrast), null, Judgement.Bad, good.Tag)];
        return both.Any(half => half.Utterance == "")
            ? throw new InputException("A minimal pair needs both its good and its bad sentence.")
            : both;
    }

    private PairFields FieldsOf(Row row)
    {
        foreach (var (column, role) in _lookalikes)
        {
            if (row[column] != "" && row[this[role]] == "")
            {
                throw Misspelt(column, role, ColumnNames.Key(role), row.Place);
            }
        }

        var stated = Text(row, Role.Grammatical) is not "" and var text ? ReadJudgement(text) : (Judgement?)null;
        var isDoubtful = Text(row, Role.Doubtful) is not "" and var truth && Values.Truth(truth);
        return new(
            Text(row, Role.Utterance),
            Text(row, Role.Meaning) is not "" and var meaning ? ReadMeaning(meaning) : null,
            isDoubtful ? (stated ?? Judgement.Good).Doubted() : stated,
            Text(row, Role.Tag)
        );
    }

    /// <summary>An intent such as <c>faq/hours</c> or <c>Q&amp;A</c> is one constant.</summary>
    private Term ReadMeaning(string text) =>
        _hasLabels && !Header.IsWrittenAsTerm(text) ? Term.Named(text) : Term.Parse(text);

    private string Text(Row row, Role role) => Text(row, this[role]);

    private string Text(Row row, int column) =>
        row.IsJson(column) && row[column] is ['[' or '{', ..]
            ? throw new InputException(
                $"The field '{_header[column]}' must be text, but is {Values.Excerpt(row[column])}."
            )
            : row[column];

    private Judgement ReadJudgement(string text)
    {
        try
        {
            return Judgement.Parse(text);
        }
        catch (InputException error)
        {
            throw new InputException(
                $"{error.Cause} To ignore the column '{_header[this[Role.Grammatical]]}', give Import-MgCorpus "
                    + "-Columns @{ Grammatical = '' }."
            );
        }
    }

    /// <summary>A column without a name counts only where it holds something.</summary>
    private Cell[] Further(Row row) =>
        [
            .. _further
                .TakeWhile(each => each.Column < row.Cells.Length)
                .Where(each => _header[each.Column] != "" || row[each.Column] != "")
                .Select(each => new Cell(each.Name, row[each.Column], row.IsJson(each.Column))),
        ];

    private int Find(ColumnChoice choice) =>
        choice.Number > _header.Cells.Length ? throw Error($"There is no column {choice.Number}.")
        : choice.Name == "" ? choice.Number - 1
        : Named(choice.Name) is not None and var column ? column
        : throw Error($"No column is named '{choice.Name}'. {Listing}");

    private int Find(Role role)
    {
        if (ColumnNames.IsLine(role))
        {
            return Unclaimed.FirstOrDefault(column => ColumnNames.Names(role, _header[column]), None);
        }
        if (Named(ColumnNames.Key(role)) is not None and var own)
        {
            return own;
        }
        var found = ColumnNames.Of(role).Select(Named).Where(column => column != None).ToList();
        if (found is [var first, var second, ..])
        {
            _options.Warn?.Invoke(
                $"{_header.Place}: The column '{_header[first]}' was read as '{ColumnNames.Key(role)}', and "
                    + $"'{_header[second]}' was not. {Advice(role, _header[second])}"
            );
        }
        return found.FirstOrDefault(None);
    }

    private int Named(string name) =>
        Unclaimed.Where(column => ColumnNames.Same(_header[column], name)).ToList() switch
        {
            [] => None,
            [var only] => only,
            _ => throw Error($"Two columns are named '{name}'."),
        };

    private void CheckSpelling(Role role)
    {
        var key = ColumnNames.Key(role);
        foreach (var column in Unclaimed)
        {
            if (ColumnNames.MissesKey(role, _header[column]))
            {
                _lookalikes.Add(
                    ColumnNames.Same(_header[this[role]], key)
                        ? (column, role)
                        : throw Misspelt(column, role, key, _header.Place)
                );
            }
            else if (this[role] == None && ColumnNames.MissedSynonym(role, _header[column]) is { } synonym)
            {
                throw Misspelt(column, role, synonym, _header.Place);
            }
        }
    }

    /// <summary>Each gets a name that no other has, nor any role, so that it can be written again.</summary>
    private void NameFurther()
    {
        var taken = Enum.GetValues<Role>().Select(ColumnNames.Key).ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var column in Unclaimed)
        {
            var name = _header[column];
            _further.Add((column, name != "" && taken.Add(name) ? name : $"{name} column {column + 1}".TrimStart()));
        }
        foreach (var (role, column) in _places.Where(each => ColumnNames.IsLine(each.Key) && each.Value != None))
        {
            var key = ColumnNames.Key(role);
            _further.Add(
                (column, key.Equals(_header[column], StringComparison.OrdinalIgnoreCase) ? _header[column] : key)
            );
        }
        _further.Sort();
    }

    private InputException Misspelt(int column, Role role, string known, Place place) =>
        new(
            $"Unknown column '{_header[column]}'. Did you mean '{known}'? {Advice(role, _header[column])} "
                + "An empty name there ignores it.",
            place
        );

    private static string Advice(Role role, string name = "NAME") =>
        $"To choose a column, give Import-MgCorpus -Columns @{{ {role} = '{name}' }}.";

    private InputException Error(string cause) => new(cause, _header.Place);
}
