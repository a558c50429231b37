namespace MinimalistGrammar.Learning.Grammar.Morphology.Analyses;

/// <summary>Sorts constants into classes whose members exclude each other, and which follow one another in one order.</summary>
internal static class PositionClasses
{
    /// <summary>For each constant of each chain, the number of its class. The numbers rise along a chain.</summary>
    public static List<int[]> Of(List<string[]> chains)
    {
        // A constant that comes in two orders is two constants. The commonest chains say which order is the first.
        var (numbered, order) = (
            new Dictionary<Sequence<string>, (string, int)[]>(),
            Precedence<(string, int)>.Of([])!
        );
        foreach (
            var (chain, _) in new Tally<Sequence<string>>(
                chains.Select(chain => new Sequence<string>(chain))
            ).OrderByDescending(each => each.Value)
        )
        {
            var items = new List<(string, int)>();
            foreach (var constant in chain)
            {
                items.Add(
                    Enumerable
                        .Range(0, int.MaxValue)
                        .Select(copy => (constant, copy))
                        .First(item => !items.Exists(earlier => earlier == item || order.Precedes(item, earlier)))
                );
            }
            numbered[chain] = [.. items];
            if (items.Zip(items.Skip(1)).Any(pair => !order.Precedes(pair.First, pair.Second)))
            {
                order = Precedence<(string, int)>.Of(numbered.Values)!;
            }
        }

        // Each stands as far out as it can.
        order = Precedence<(string, int)>.Of(numbered.Values)!;
        var (next, heights) = (
            order.Neighbours.ToLookup(pair => pair.First, pair => pair.Second),
            new Dictionary<(string, int), int>()
        );
        foreach (var item in Enumerable.Reverse(order.Sorted(_ => 0)))
        {
            heights[item] = next[item].Select(outer => heights[outer] + 1).DefaultIfEmpty().Max();
        }
        var tallest = heights.Values.DefaultIfEmpty().Max();

        // One that could stand further in joins the class that it makes most nearly obligatory.
        var (before, uses) = (
            order.Neighbours.ToLookup(pair => pair.Second, pair => pair.First),
            new Tally<(string, int)>(chains.SelectMany(chain => numbered[new(chain)]))
        );
        foreach (var item in order.Sorted(_ => 0))
        {
            var limit = before[item].Select(inner => heights[inner]).DefaultIfEmpty(tallest + 1).Min();
            heights[item] = Enumerable
                .Range(heights[item], limit - heights[item])
                .MaxBy(height =>
                    uses.Sum(other => other.Key != item && heights[other.Key] == height ? other.Value : 0)
                );
        }
        return chains.ConvertAll(chain => Array.ConvertAll(numbered[new(chain)], item => tallest - heights[item]));
    }
}
