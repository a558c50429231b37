using MinimalistGrammar.Learning.Grammar.Morphology.Analyses;
using MinimalistGrammar.Trees;

namespace MinimalistGrammar.Learning.Grammar.Morphology.Templates;

/// <summary>
/// Makes one slot of adjacent ones whose fillers are better chosen together, as the endings of a fusional language are. It goes
/// by what the trees say of phrases that they were not grown on.
/// </summary>
internal sealed class Portmanteaus
{
    private const int Folds = 5;

    /// <summary>So many phrases are enough to be tested on.</summary>
    private const int Tested = 2000;

    /// <summary>So many new fillers are worth one more phrase that is said rightly.</summary>
    private const double FillersPerPhrase = 3;

    private readonly int _count;

    /// <summary>For each fold, by how many rows the phrases are turned round so that its own come last, and the others' table.</summary>
    private readonly List<(int Turn, Table Table)> _folds;

    private Portmanteaus(Table whole)
    {
        _count = whole.Size;
        var held = _count / Folds;
        _folds =
        [
            .. from fold in Enumerable.Range(0, Math.Clamp(Tested / Math.Max(1, held), 1, Folds))
            let rows = Enumerable.Range(0, _count).Select(row => (row + (fold * held)) % _count).ToList()
            select (fold * held, whole.Of(rows, _count - held)),
        ];
    }

    public static List<Slot> Fuse(List<Slot> slots, Table table, CancellationToken cancellation)
    {
        var validation = new Portmanteaus(table);
        var errors = slots.Zip(slots.InParallel(validation.Errors, cancellation)).ToDictionary();
        var fused = new Dictionary<Sequence<Slot>, Slot>();
        while (true)
        {
            var runs = Runs(slots).ToList();
            var fresh = runs.FindAll(run => fused.TryAdd(run, Slot.Of(run))).ConvertAll(run => fused[run]);
            foreach (var (slot, wrong) in fresh.Zip(fresh.InParallel(validation.Errors, cancellation)))
            {
                errors[slot] = wrong;
            }
            var best = runs.Select(run => (Run: run, Gain: Gain(run)))
                .OrderByDescending(each => each.Gain)
                .FirstOrDefault();
            if (best.Gain <= 0)
            {
                return slots;
            }
            var start = slots.IndexOf(best.Run[0]);
            slots = [.. slots[..start], fused[best.Run], .. slots[(start + best.Run.Count)..]];
        }

        // A slot less is a silent sign less.
        double Gain(Sequence<Slot> run) =>
            Wrong(slots)
            - Wrong(slots.Except(run).Append(fused[run]))
            + ((run.Sum(slot => slot.Fillers.Count + 1) - fused[run].Fillers.Count - 1) / FillersPerPhrase);

        int Wrong(IEnumerable<Slot> chosen) => chosen.Aggregate(BitSet.Empty, (all, slot) => all | errors[slot]).Count;
    }

    /// <summary>Each two and each three adjacent slots of markers, and each longest row of them.</summary>
    private static IEnumerable<Sequence<Slot>> Runs(List<Slot> slots) =>
        from start in Enumerable.Range(0, slots.Count)
        let most = slots.Skip(start).TakeWhile(slot => slot.HasMarkers).Count()
        from length in ((int[])[2, 3, start == 0 || !slots[start - 1].HasMarkers ? most : 0]).Distinct()
        where length > 1 && length <= most
        select new Sequence<Slot>([.. slots.Skip(start).Take(length)]);

    /// <summary>The phrases for which a tree of the others chooses the wrong filler.</summary>
    private BitSet Errors(Slot slot)
    {
        var outcomes = slot.Outcomes(slot.HasMarkers ? _count : slot.First.Owner.Phrases.Count);
        return BitSet.Of(
            from fold in slot.HasMarkers ? _folds : []
            let known = Enumerable.Range(0, fold.Table.Size).ToLookup(row => outcomes[(row + fold.Turn) % _count])
            let tree = fold.Table.Fit([
                .. Enumerable.Range(1, slot.Fillers.Count).Select(outcome => BitSet.Of(known[outcome])),
            ])
            from row in Enumerable.Range(fold.Table.Size, _count - fold.Table.Size)
            where tree.LeafOf(row).Commonest != outcomes[(row + fold.Turn) % _count]
            select (row + fold.Turn) % _count
        );
    }
}
