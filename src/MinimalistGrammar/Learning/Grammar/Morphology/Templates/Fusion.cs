namespace MinimalistGrammar.Learning.Grammar.Morphology.Templates;

/// <summary>
/// Lets markers say the operators that they go with. Operators have the order of the meaning, and markers that of the words.
/// Where the two orders clash, the operator's head stays silent, and the marker agrees with it.
/// </summary>
internal static class Fusion
{
    /// <summary>No fused layer with more heads can be shorter than its parts.</summary>
    private const int MostHeads = 400;

    /// <param name="isFirst">Whether the first operator is the innermost constant of the meaning, and so has to come first.</param>
    public static List<Layer> Of(List<Layer> said, List<Layer> meant, bool isFirst)
    {
        var layers = Interleaved(said, meant, isFirst);

        // The cheapest way to fuse the layers up to each.
        var best = new List<(int Heads, List<Layer> Layers)> { (0, []) };
        for (var end = 1; end <= layers.Count; end++)
        {
            var (fused, options) = (layers[end - 1], new List<(int Heads, List<Layer> Layers)>());
            for (var start = end - 1; fused.Heads.Count <= MostHeads || options is []; start--)
            {
                // A silent head that says an operator counts twice: a linguist would rather see the marker say it.
                var heads = fused.Heads.Sum(head => head is { Exponent: "", Operators.Count: > 0 } ? 2 : 1);
                options.Add((best[start].Heads + heads + 1, [.. best[start].Layers, fused]));
                if (start == 0 || !CanFuse(layers[start - 1], fused))
                {
                    break;
                }
                fused = Fused(layers[start - 1], fused);
            }
            best.Add(options.MinBy(option => option.Heads));
        }
        return best[^1].Layers;
    }

    private static bool CanFuse(Layer inner, Layer outer) =>
        (inner.Kind, outer.Kind)
            is
                (LayerKind.Operator, not LayerKind.Structure)
                or
                (LayerKind.Marker, LayerKind.Operator);

    private static Layer Fused(Layer inner, Layer outer) =>
        (inner.Kind == LayerKind.Marker ? inner with { Topic = outer.Topic } : outer with { Topic = inner.Topic }) with
        {
            Heads = Layer.Merged(
                from first in inner.Heads
                from second in outer.Heads
                select new Head(first.Region.Within(second.Region), first.Weight * second.Weight)
                {
                    Exponent = first.Exponent + second.Exponent,
                    Operators = [.. first.Operators, .. second.Operators],
                    Precedes = first.Precedes || second.Precedes,
                }
            ),
        };

    /// <summary>Each operator comes right before the marker that tells most about it, as far as their orders allow.</summary>
    private static List<Layer> Interleaved(List<Layer> said, List<Layer> meant, bool isFirst)
    {
        // For each marker, the best places for the operators so far if none comes after it.
        var best = Enumerable.Repeat((Bits: 0.0, Places: Array.Empty<int>()), Math.Max(1, said.Count)).ToArray();
        foreach (var layer in meant)
        {
            for (var place = 0; place < best.Length; place++)
            {
                var isAllowed = place == 0 || !(isFirst && layer == meant[0]);
                var here = (
                    Bits: best[place].Bits + (said is [] ? 0 : MutualInformation(layer.Outcomes, said[place].Outcomes)),
                    Places: (int[])[.. best[place].Places, place]
                );
                best[place] = place > 0 && (!isAllowed || best[place - 1].Bits >= here.Bits) ? best[place - 1] : here;
            }
        }
        var layers = new List<Layer>();
        for (var place = 0; place < best.Length; place++)
        {
            var own = meant.Where((_, index) => best[^1].Places[index] == place).ToList();
            var count =
                said is [] || own is []
                    ? own.Count
                    : 1 + own.IndexOf(own.MaxBy(layer => MutualInformation(layer.Outcomes, said[place].Outcomes))!);
            layers.AddRange([.. own[..count], .. said.Skip(place).Take(1), .. own[count..]]);
        }
        return layers;
    }

    private static double MutualInformation(int[] one, int[] other)
    {
        return other is [] ? 0 : Entropy(one) + Entropy(other) - Entropy(one.Zip(other));

        static double Entropy<T>(IEnumerable<T> outcomes)
            where T : notnull =>
            new Tally<T>(outcomes) is var counts
                ? -counts.Sum(each => each.Value / counts.Total * Math.Log2(each.Value / counts.Total))
                : 0;
    }
}
