namespace MinimalistGrammar.Syntax.Glosses;

/// <summary>
/// Finds which underlying words or morphemes became which written ones, where rules have fused some and parted others. A bead, as Gale
/// and Church (1993) call it, pairs one with one, several with one, or one with several.
/// </summary>
internal static class Beads
{
    private const int LongestBead = 4;

    /// <summary>Only so many of the best beginnings go on, which keeps the work linear.</summary>
    private const int Beam = 8;

    public static IEnumerable<(Range From, Range To)> OneToOne(int count) =>
        Enumerable.Range(0, count).Select(i => (i..(i + 1), i..(i + 1)));

    /// <summary>The beads that take the fewest edits. Neither side may be empty.</summary>
    public static List<(Range From, Range To)> Align(string[] from, string[] to)
    {
        if (from.Length == 1 || to.Length == 1)
        {
            return [(.., ..)];
        }
        var longest = LongestBead + Math.Max(from.Length / to.Length, to.Length / from.Length);
        var paths = Array.ConvertAll(new int[from.Length + 1], _ => new List<Path>());
        paths[0].Add(new(null, 0, 0, 0));
        for (var i = 0; i < from.Length; i++)
        {
            foreach (var path in paths[i].OrderBy(Estimate).DistinctBy(path => path.To).Take(Beam))
            {
                for (var more = 0; more < longest; more++)
                {
                    Extend(path, 1 + more, 1);
                    Extend(path, 1, 2 + more);
                }
            }
            paths[i].Clear();
        }

        var beads = new List<(Range, Range)>();
        for (var path = paths[^1].MinBy(Estimate)!; path.Before is { } before; path = before)
        {
            beads.Add((before.From..path.From, before.To..path.To));
        }
        beads.Reverse();
        return beads;

        // Each word that one side has left over will cost an edit.
        int Estimate(Path path) => path.Edits + Math.Abs(from.Length - path.From - (to.Length - path.To));

        void Extend(Path path, int taken, int given)
        {
            var (i, j) = (path.From + taken, path.To + given);
            var (left, right) = (from.Length - i, to.Length - j);
            if (left >= 0 && right >= 0 && left <= right * longest && right <= left * longest)
            {
                var edits = Spelling.Distance(string.Concat(from[path.From..i]), string.Concat(to[path.To..j]));
                paths[i].Add(new(path, i, j, path.Edits + edits + taken + given - 2));
            }
        }
    }

    private sealed record Path(Path? Before, int From, int To, int Edits);
}
