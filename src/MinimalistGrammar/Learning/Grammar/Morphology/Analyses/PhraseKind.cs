using System.Collections.Concurrent;
using MinimalistGrammar.Trees;

namespace MinimalistGrammar.Learning.Grammar.Morphology.Analyses;

/// <summary>The clauses or the arguments that have been heard, and what their choice of morphs may depend on.</summary>
internal sealed class PhraseKind(IEnumerable<Predictor> predictors)
{
    private readonly ConcurrentDictionary<BitSet, (double, int)> _described = new();
    private List<Predictor> _predictors = [.. predictors];
    private long _earlierSteps;

    public List<Phrase> Phrases { get; } = [];

    public Table Table { get; private set; } = new(0, []);

    public Precedence<Morph> Order { get; private set; } = Precedence<Morph>.Of([])!;

    /// <summary>Those that some phrase has, with the places and stems.</summary>
    public List<Morph> Morphs => Order.Items;

    /// <summary>The work done so far: a step for each row of each tree that was grown.</summary>
    public long Steps => _earlierSteps + ((long)_described.Count * Table.Size);

    /// <summary>The bits that say which phrases have a morph, given their meanings, and how many signs that takes.</summary>
    public (double Bits, int Signs) Describe(BitSet rows) =>
        _described.GetOrAdd(
            rows,
            static (rows, table) => table.Fit(rows) is var tree ? (tree.Bits, tree.LeavesWith(1)) : default,
            Table
        );

    /// <summary>Takes in the next phrases, which have no morphs yet.</summary>
    public void Hear(IEnumerable<Phrase> phrases)
    {
        Phrases.AddRange(phrases);
        Reconsider(_predictors);
    }

    /// <summary>Lets the choice of morphs depend on other predictors from now on.</summary>
    public void Reconsider(IEnumerable<Predictor> others)
    {
        (_earlierSteps, _predictors) = (Steps, [.. others]);
        _described.Clear();
        Table = new(Phrases.Count, _predictors);
    }

    /// <summary>Each two morphs that are said one after the other, with the phrases in which they are.</summary>
    public List<Neighbours> Neighbours()
    {
        var rows = new Dictionary<(Morph First, Morph Second), List<int>>();
        foreach (var phrase in Phrases)
        {
            for (var i = 1; i < phrase.Morphs.Length; i++)
            {
                rows.GetOrAdd((phrase.Morphs[i - 1], phrase.Morphs[i])).Add(phrase.Row);
            }
        }
        return [.. rows.Select(each => new Neighbours(each.Key.First, each.Key.Second, BitSet.Of(each.Value)))];
    }

    /// <summary>What each phrase would have after some exchanges.</summary>
    public Morph[][] MorphsAfter(IEnumerable<Exchange> exchanges)
    {
        Morph[][] morphs = [.. Phrases.Select(phrase => phrase.Morphs)];
        foreach (var exchange in exchanges.Where(each => each.Kind == this))
        {
            Array.ForEach(exchange.Rows.ToArray(), row => morphs[row] = exchange.In(morphs[row]));
        }
        return morphs;
    }

    /// <param name="morphs">For each phrase. They must stand in one order.</param>
    public void Replace(Morph[][] morphs)
    {
        foreach (var phrase in Phrases)
        {
            phrase.Morphs = morphs[phrase.Row];
        }
        Order = Precedence<Morph>.Of(morphs)!;
    }
}

internal sealed record Neighbours(Morph First, Morph Second, BitSet Rows);
