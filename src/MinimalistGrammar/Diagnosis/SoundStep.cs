using System.Globalization;
using MinimalistGrammar.Sounds;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Diagnosis;

/// <summary>A row of the table that leads from underlying to written forms.</summary>
public sealed class SoundStep
{
    private const string Unchanged = "—";

    private readonly int[] _widths;

    private SoundStep(string[] cells, int[] widths) => (Rule, Forms, _widths) = (cells[0], cells[1..].Frozen(), widths);

    /// <summary>The rule; <c>underlying</c> in the first row, and <c>written</c> in the last.</summary>
    public string Rule { get; }

    /// <summary>Each form after the rule, or a dash where it does not apply.</summary>
    public IReadOnlyList<string> Forms { get; }

    /// <summary>The cells, in line with those of the table's other rows.</summary>
    public override string ToString() =>
        string.Join("  ", Forms.Prepend(Rule).Select((cell, i) => cell + new string(' ', _widths[i] - Width(cell))))
            .TrimEnd();

    /// <summary>For each lexicon, a column for each derivation, and a row for each rule that applies to any.</summary>
    internal static IEnumerable<SoundStep> Tables(IEnumerable<Derivation> derivations) =>
        derivations
            .GroupBy(derivation => derivation.Tree.Writing, derivation => derivation.Tree.HeadMorphemes())
            .SelectMany(columns => Table(columns.Key, [.. columns]));

    private static IEnumerable<SoundStep> Table(Writing writing, IReadOnlyList<IReadOnlyList<string>> columns)
    {
        var changes = new Dictionary<(SoundRule Rule, int Column), string>();
        var underlying = columns.Select(writing.Underlying).ToList();
        var written = underlying
            .Select((form, i) => writing.Sounds.Apply(form, (rule, after) => changes[(rule, i)] = string.Concat(after)))
            .ToList();
        string[][] rows =
        [
            ["underlying", .. underlying.Select(form => string.Concat(form))],
            .. from rule in writing.Sounds.All
            let forms = columns.Select((_, i) => changes.GetValueOrDefault((rule, i), Unchanged)).ToList()
            where forms.Exists(form => form != Unchanged)
            select (string[])[rule.Text, .. forms],
            [
                "written",
                .. written.Select(form =>
                    (form.Exists(segment => segment.IsAbstract) ? "*" : "") + SoundRules.Written(form)
                ),
            ],
        ];
        int[] widths = [.. rows[0].Select((_, i) => rows.Max(row => Width(row[i])))];
        return rows.Select(row => new SoundStep(row, widths));
    }

    private static int Width(string text) => new StringInfo(text).LengthInTextElements;
}
