using MinimalistGrammar.Learning.Grammar.Morphology.Analyses;

namespace MinimalistGrammar.Learning.Grammar.Morphology.Templates;

/// <summary>A paradigm: a position in which a phrase has one filler at most.</summary>
internal sealed class Slot(List<Filler> fillers)
{
    public List<Filler> Fillers => fillers;

    /// <summary>All that there is to a position of the stem or of an argument.</summary>
    public Morph First => fillers[0].Morphs[0];

    public bool HasMarkers => First.Form.IsMarker;

    public static Slot Of(IEnumerable<Morph> morphs) =>
        new([.. morphs.Select(morph => new Filler([morph], morph.Rows))]);

    /// <summary>Adjacent slots as one, with a filler for each combination of theirs that was heard.</summary>
    public static Slot Of(IEnumerable<Slot> adjacent) =>
        new([
            .. from filler in adjacent.SelectMany(slot => slot.Fillers)
            from row in filler.Rows
            group filler by row into own
            group own.Key by new Sequence<Morph>([.. own.SelectMany(filler => filler.Morphs)]) into rows
            select new Filler(rows.Key, BitSet.Of(rows)),
        ]);

    /// <summary>For each of so many phrases, the number of its filler from 1 on, or 0.</summary>
    public int[] Outcomes(int count)
    {
        var outcomes = new int[count];
        foreach (
            var (row, outcome) in fillers.SelectMany((filler, index) => filler.Rows.Select(row => (row, index + 1)))
        )
        {
            outcomes[row] = outcome;
        }
        return outcomes;
    }
}

/// <summary>A morph, or several in a row, and the phrases that have it.</summary>
internal sealed record Filler(Sequence<Morph> Morphs, BitSet Rows);
