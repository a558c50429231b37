using System.Collections;
using MinimalistGrammar.Formats;
using MinimalistGrammar.Formats.Corpora;
using MinimalistGrammar.Formats.Tables;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.PowerShell.Binding;

/// <summary>Objects and hashtables as rows of a table, so that they are read exactly as a file's rows are.</summary>
internal sealed class Rows(ReadOptions options)
{
    private static readonly PSMemberInfoCollection<PSMemberInfo> OwnMembers = new PSObject(new Pair("", null)).Members;

    private (string[] Names, Columns Columns)? _last;
    private int _count;

    /// <summary>The pair, with a property for each of its further columns.</summary>
    public static object WithColumns(Pair pair)
    {
        if (pair.Further.Count == 0)
        {
            return pair;
        }
        var wrapper = new PSObject(pair);
        foreach (var cell in pair.Further.Where(cell => IsFree(cell.Column)))
        {
            wrapper.Properties.Add(new PSNoteProperty(cell.Column, cell.Text), preValidated: true);
        }
        return wrapper;
    }

    /// <summary>The pair, with whatever a script has since set or added among those properties.</summary>
    public static Pair WithProperties(Pair pair)
    {
        var notes = PSObject
            .AsPSObject(pair)
            .Properties.OfType<PSNoteProperty>()
            .Where(note => IsFree(note.Name) || Pair.IsLine(note.Name));
        var further = pair.Further.ToList();
        foreach (var note in notes)
        {
            var (index, cell) = (
                further.FindIndex(old => old.Column.Equals(note.Name, StringComparison.OrdinalIgnoreCase)),
                new Cell(note.Name, TextOf(note.Value))
            );
            if (index < 0)
            {
                further.Add(cell);
            }
            else if (further[index].Text != cell.Text)
            {
                further[index] = cell;
            }
        }
        return further.SequenceEqual(pair.Further) ? pair : pair.With(pair.Meaning, further);
    }

    public Pair[] ToPairs(object record)
    {
        List<(string Name, object? Value)> fields = record is IDictionary table
            ? [.. table.Keys.Cast<object>().Select(key => (TextOf(key), table[key]))]
            :
            [
                .. PSObject
                    .AsPSObject(record)
                    .Properties.Where(each => each.IsGettable && !IsPowerShells(each.Name))
                    .Select(each => (each.Name, ValueOf(each))),
            ];
        string[] names = [.. fields.Select(field => field.Name)];
        var place = new Place($"Row {++_count} of the input");
        if (_last is not var (lastNames, columns) || !names.AsSpan().SequenceEqual(lastNames))
        {
            _last = (names, columns = new(new Row(names, place), options));
        }
        var cells = fields.Select(
            (field, i) => TextOf(i == columns[Role.Meaning] ? TextOfTerm(field.Value) : field.Value)
        );
        return columns.Read(new([.. cells], place));
    }

    /// <summary>As in a script, a property that cannot be got is null.</summary>
    private static object? ValueOf(PSPropertyInfo property)
    {
        try
        {
            return property.Value;
        }
        catch (GetValueException)
        {
            return null;
        }
    }

    /// <summary>A term comes back from ConvertFrom-Json as an object that has its text.</summary>
    private static object? TextOfTerm(object? meaning) =>
        Arguments.Unwrap(meaning) switch
        {
            var plain and (null or string or ValueType or Semantics.Term) => plain,
            var other => Arguments.Member(other, "Text") ?? Arguments.ToTerm(other),
        };

    private static string TextOf(object? value) => Arguments.ToText(value).Replace('\u00A0', ' ').Trim();

    private static bool IsFree(string name) => !IsPowerShells(name) && OwnMembers[name] is null;

    /// <summary>Names that remoting adds to every object, or that PowerShell keeps for itself.</summary>
    private static bool IsPowerShells(string name) =>
        name.ToUpperInvariant()
            is "RUNSPACEID"
                or "PSCOMPUTERNAME"
                or "PSSHOWCOMPUTERNAME"
                or "PSSOURCEJOBINSTANCEID"
                or "PSTYPENAMES"
                or "PSOBJECT"
                or "PSBASE"
                or "PSADAPTED"
                or "PSEXTENDED";
}
