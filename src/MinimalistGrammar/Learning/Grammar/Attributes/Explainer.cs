using MinimalistGrammar.Learning.Grammar.Categories;
using MinimalistGrammar.Learning.Grammar.Scoring;

namespace MinimalistGrammar.Learning.Grammar.Attributes;

/// <summary>Searches for a decision's explanation: it adds the best condition while that pays, and then doubts each again.</summary>
internal sealed class Explainer
{
    /// <summary>A paradigm with more cells than this is no paradigm.</summary>
    private const int MostCells = 2000;

    /// <summary>With the value for what is absent, a set of them fits into 64 bits.</summary>
    private const int MostValues = 63;

    /// <summary>No attribute can pay for itself on so few.</summary>
    private const int FewSentences = 10;

    /// <summary>So many counts take as long as a step of the parser.</summary>
    private const int StepsPerCount = 20;

    private readonly Decision _decision;
    private readonly Skeleton _skeleton;
    private readonly List<Column> _columns;
    private readonly List<Partition> _known;
    private readonly CancellationToken _cancellation;

    private Explainer(Decision decision, Skeleton skeleton, List<Partition> known, CancellationToken cancellation)
    {
        (_decision, _skeleton, _known, _cancellation) = (decision, skeleton, known, cancellation);
        _columns =
        [
            .. decision
                .Causes(skeleton)
                .GroupBy(cause => (cause.Link, cause.Hosts))
                .ToList()
                .InParallel(
                    alike =>
                        decision.Projections.ConvertAll(alike.First().OwnerFor) is var owners
                            ? alike.Select(cause => new Column(cause, owners, skeleton)).ToList()
                            : [],
                    cancellation
                )
                .SelectMany(columns => columns)
                .Where(column => column.Marks.Count > 1),
        ];
    }

    /// <param name="known">The attributes so far, which cost less than a new one. New ones are added.</param>
    public static Explanation Explain(
        Decision decision,
        Skeleton skeleton,
        List<Partition> known,
        CancellationToken cancellation
    ) => new Explainer(decision, skeleton, known, cancellation).Search();

    private Explanation Search()
    {
        List<Candidate> chosen = [];
        var unexplained = Bits(chosen);
        for (var before = double.PositiveInfinity; Bits(chosen) < before - 1; )
        {
            before = Bits(chosen);
            chosen = Extended(chosen);
            foreach (var doubted in chosen.SkipLast(1).ToList())
            {
                var without = Extended(chosen.FindAll(other => other != doubted));
                chosen = Bits(without) < Bits(chosen) ? without : chosen;
            }
        }
        chosen =
            chosen is [] && _skeleton.RulesFor[_skeleton.Start].Sum(rule => rule.Count) <= FewSentences
                ? Contrast()
                : chosen;
        return new(
            _decision,
            chosen.ConvertAll(candidate => Adopt(candidate, chosen)),
            DataBits(Cells(chosen).Cells),
            unexplained - Bits(chosen)
        );
    }

    /// <summary>Where counts say little, two forms are taken to differ for a reason: the nearest that tells them apart.</summary>
    private List<Candidate> Contrast() =>
        [
            .. _columns
                .Where(column =>
                    !column.Marks.Contains(Trait.Absent)
                    && column.Uses.Zip(_decision.Outcomes).Distinct().Count() == column.Marks.Count
                )
                .Where(column => column.Marks.Count < column.Uses.Length)
                .OrderBy(column => (column.Cause.Distance, column.Marks.Count))
                .Take(1)
                .Select(column => new Candidate(
                    column,
                    null,
                    _decision.Shapes.Count,
                    [.. column.Marks.Select((_, mark) => _decision.Outcomes[Array.IndexOf(column.Uses, mark)])],
                    0
                )),
        ];

    private Condition Adopt(Candidate candidate, List<Candidate> chosen)
    {
        var partition = candidate.Known
            ?? new(candidate.Column.Cause.Trait, candidate.Count, [])
            {
                Morphemes = Morphemes(candidate),
                IsInflectional = _decision.Shapes.Exists(shape => shape is { Operation: Operation.Stem, Exponent: "" }),
            };
        foreach (
            var (mark, value) in candidate.Column.Marks.Zip(candidate.Values).Where(each => each.First != Trait.Absent)
        )
        {
            partition.Values.TryAdd(mark, value);
        }
        if (candidate.Known is null)
        {
            _known.Add(partition);
            PresumeRoles(partition, candidate);
        }
        if (partition.Trait.Kind == TraitKind.Role)
        {
            NarrowRoles(partition, candidate, Cells(chosen.FindAll(other => other != candidate)).Cells);
        }
        return new(candidate.Column.Cause, partition);
    }

    /// <summary>
    /// Where meanings label their roles, a slot in which a word was never heard takes the forms of a slot with the same label,
    /// or else the fewest.
    /// </summary>
    private void PresumeRoles(Partition partition, Candidate candidate)
    {
        var forms = candidate
            .Column.Uses.Zip(_decision.Outcomes)
            .Distinct()
            .ToLookup(use => candidate.Values[use.First], use => use.Second);
        var narrowest = Enumerable.Range(0, partition.Count).MinBy(value => forms[value].Distinct().Count());
        foreach (var alike in partition.Trait.Marks.Values.GroupBy(LabelOf).Where(alike => alike.Key is not null))
        {
            var value = alike.Where(partition.Values.ContainsKey).Select(partition.ValueOf).FirstOrDefault(narrowest);
            alike.ToList().ForEach(mark => partition.Values.TryAdd(mark, value));
        }
    }

    /// <summary>In a choice among the forms of a word, the label of the slot that a mark stands for, if it has one.</summary>
    private string? LabelOf(int mark) =>
        _decision.Stage == Operation.Stem
        && mark != Trait.Absent
        && _skeleton.Rules[mark].Result.Slot is { Class: { } frame, Index: var index }
            ? _skeleton
                .Rules.FirstOrDefault(rule => rule.Shape.IsVerbFrame && rule.Shape.Class == frame)
                ?.Shape.Notion.Roles.ElementAtOrDefault(index - 1)
            : null;

    /// <summary>A slot that never had occasion to show its value keeps all under which what it did show is about as likely.</summary>
    private void NarrowRoles(Partition partition, Candidate candidate, int[] cells)
    {
        var events = candidate
            .Column.Uses.Select((mark, use) => (Mark: mark, Cell: cells[use], Outcome: _decision.Outcomes[use]))
            .ToList();
        var attested = new Tally<(int, int, int)>(
            events.Select(each => (candidate.Values[each.Mark], each.Cell, each.Outcome))
        );
        var occasions = new Tally<(int, int)>(events.Select(each => (candidate.Values[each.Mark], each.Cell)));
        foreach (var shown in events.GroupBy(each => each.Mark))
        {
            var fitting = Enumerable
                .Range(0, partition.Count)
                .Where(value => BitsUnder(value) < BitsUnder(candidate.Values[shown.Key]) + Priors.Class);
            var mark = candidate.Column.Marks[shown.Key];
            partition.Fitting[mark] =
                partition.Fitting.GetValueOrDefault(mark, ulong.MaxValue)
                & fitting.Aggregate(0UL, (all, value) => all | (1UL << value));

            double BitsUnder(int value) =>
                shown.Sum(each =>
                    -Math.Log2(attested[(value, each.Cell, each.Outcome)] / Math.Max(1, occasions[(value, each.Cell)]))
                );
        }
    }

    private string?[] Morphemes(Candidate candidate)
    {
        var outcomes = candidate
            .Column.Uses.Zip(_decision.Outcomes)
            .ToLookup(use => candidate.Values[use.First], use => _decision.Shapes[use.Second].Exponent);
        var all = new Tally<string>(outcomes.SelectMany(exponents => exponents));
        return
        [
            .. Enumerable
                .Range(0, candidate.Count)
                .Select(value =>
                    all.Keys is { Count: 1 }
                        ? null
                        : new Tally<string>(outcomes[value]).MaxBy(each => each.Value * each.Value / all[each.Key]).Key
                ),
        ];
    }

    /// <summary>With the best further condition, if it pays. One that only tilts a free choice a little is a habit, and no rule.</summary>
    private List<Candidate> Extended(List<Candidate> chosen)
    {
        var (cells, count) = Cells(chosen);
        var (bits, events) = (DataBits(cells), new Numbering<(int Cell, int Outcome)>());
        int[] uses = [.. cells.Zip(_decision.Outcomes).Select(events.Of)];
        Work.Count(_columns.Sum(column => (long)uses.Length + (column.Marks.Count * events.Count)) / StepsPerCount);
        var best = _columns
            .InParallel(
                column =>
                    bits > Priors.Link
                        ? Candidates(column, Tables(column, uses, events.Items), bits * Priors.NearlyAll).ToList()
                        : [],
                _cancellation
            )
            .SelectMany(candidates => candidates)
            .Where(each => count * (each.Candidate.Count + 1) <= MostCells && each.Candidate.Count <= MostValues)
            .Where(each => each.Bits < bits && each.Bits - each.Candidate.Cost < bits * Priors.NearlyAll)
            .OrderBy(each => Math.Round(each.Bits, 3));
        return [.. chosen, .. best.Take(1).Select(each => each.Candidate)];
    }

    /// <summary>The choices that were made under each mark of a column.</summary>
    private List<Table> Tables(Column column, int[] uses, IReadOnlyList<(int Cell, int Outcome)> events)
    {
        var counts = new int[column.Marks.Count, events.Count];
        for (var use = 0; use < uses.Length; use++)
        {
            counts[column.Uses[use], uses[use]]++;
        }
        return
        [
            .. column.Marks.Select(
                (_, mark) =>
                {
                    var table = new Table(_decision.Shapes.Count);
                    foreach (var each in Enumerable.Range(0, events.Count).Where(each => counts[mark, each] > 0))
                    {
                        table.Add(events[each].Cell, events[each].Outcome, counts[mark, each]);
                    }
                    return table;
                }
            ),
        ];
    }

    /// <param name="goal">The bits below which the choices must come.</param>
    private IEnumerable<(Candidate Candidate, double Bits)> Candidates(Column column, List<Table> tables, double goal)
    {
        var (cause, marks) = (column.Cause, column.Marks);
        if (tables.Sum(table => table.Entropy) >= goal)
        {
            yield break;
        }

        // What is absent has a value of its own.
        int[] present = [.. Enumerable.Range(0, marks.Count).Where(mark => marks[mark] != Trait.Absent)];
        var absent = tables.Where((_, mark) => marks[mark] == Trait.Absent).Sum(table => table.Bits);
        var items = Array.ConvertAll(present, mark => tables[mark]);

        // What the meaning decides is a likelier cause than another choice of form.
        var reach = Priors.Link * (1 + cause.Distance + (cause.Trait.Stage == default ? 0 : 0.5 + cause.Distance));
        foreach (var partition in _known.Where(partition => partition.Trait == cause.Trait))
        {
            var values = Array.ConvertAll(present, mark => partition.Values.GetValueOrDefault(marks[mark], -1));
            if (
                (cause.Trait.Kind == TraitKind.Role && _decision.Stage == Operation.Stem && values.Contains(-1))
                || marks.TrueForAll(mark => LabelOf(mark) is not null)
            )
            {
                // Another word's forms would be fixed in a slot in which it was never heard.
                continue;
            }
            yield return With(
                new(items, values, partition.Count),
                partition,
                reach + (values.Count(value => value < 0) * Math.Log2(partition.Count))
            );
        }
        var clustering = new Clustering(items);

        // Where a choice makes no difference, it is the words beside it that do.
        if (
            cause.Trait.Category is null
            || Enumerable
                .Range(0, items.Length)
                .Where(item => cause.Trait.IsAlternative(_skeleton.Rules[marks[present[item]]], _skeleton))
                .Select(clustering.ClassOf)
                .Distinct()
                .Count() > 1
        )
        {
            yield return With(clustering, null, reach + Priors.Attribute + clustering.ClassBits);
        }

        (Candidate, double) With(Clustering classes, Partition? known, double cost)
        {
            int[] values = [.. marks.Select(_ => classes.Count)];
            for (var item = 0; item < present.Length; item++)
            {
                values[present[item]] = classes.ClassOf(item);
            }
            return (new(column, known, classes.Count, values, cost), cost + absent + classes.DataBits);
        }
    }

    private (int[] Cells, int Count) Cells(List<Candidate> chosen)
    {
        var (cells, count) = (new int[_decision.Outcomes.Length], 1);
        foreach (var candidate in chosen)
        {
            for (var use = 0; use < cells.Length; use++)
            {
                cells[use] += count * candidate.Values[candidate.Column.Uses[use]];
            }
            count *= candidate.Count + 1;
        }
        return (cells, count);
    }

    private double Bits(List<Candidate> chosen) =>
        chosen.Sum(candidate => candidate.Cost) + DataBits(Cells(chosen).Cells);

    private double DataBits(int[] cells)
    {
        var table = new Table(_decision.Shapes.Count);
        for (var use = 0; use < cells.Length; use++)
        {
            table.Add(cells[use], _decision.Outcomes[use]);
        }
        return table.Bits;
    }

    /// <param name="Values">For each mark of the column.</param>
    private sealed record Candidate(Column Column, Partition? Known, int Count, int[] Values, double Cost);
}
