using MinimalistGrammar.Learning.Grammar.Morphology.Analyses;
using MinimalistGrammar.Learning.Grammar.Morphology.Revisions;

namespace MinimalistGrammar.Learning.Grammar.Morphology;

/// <summary>Revises an analysis until no revision shortens it, or its steps are spent.</summary>
internal sealed class MorphSearch(Analysis analysis, CancellationToken cancellation)
{
    /// <summary>A revision that saves less than this share of the best one waits: the best may open a better way.</summary>
    private const double Promising = Priors.Some;

    private const double LeastSaving = 0.5;

    /// <summary>So many trees may be grown on a thousand rows, and fewer on more.</summary>
    private const long Trees = 150_000;

    private const int MostRounds = 200;

    /// <summary>How many pairs of morphs must show an alternation, while most morphs are still whole words.</summary>
    private const int EarlyWitnesses = 4;

    private int _rounds;

    /// <summary>The revisions that were kept.</summary>
    public List<(string Operation, Discovery Discovery)> Steps { get; } = [];

    public bool IsSpent =>
        _rounds >= MostRounds
        || analysis.Kinds.Sum(kind => kind.Steps) > Trees * (1000 + (analysis.Clauses.Count / 10));

    /// <summary>The coarse part of the search. Any two words share a letter, so single ones are not cut off at first.</summary>
    public void Sketch()
    {
        Run(shortest: 2, EarlyWitnesses, patience: 1);
        Refine(patience: 1);
    }

    /// <param name="patience">How many rounds in a row may change nothing. Each parses with the morphs in another order.</param>
    public void Refine(int patience)
    {
        foreach (var (source, saved) in Factoring.Revise(analysis, cancellation))
        {
            var text = $"the clauses with {analysis.Phonology.Show(source.Form)} are one construction";
            Steps.AddRange(Steps.Exists(step => step.Discovery.Text == text) ? [] : [("factor", new(text, saved))]);
        }
        Run(shortest: 1, witnesses: 2, patience);
    }

    private void Run(int shortest, int witnesses, int patience)
    {
        for (var idle = 0; idle < patience && !IsSpent; _rounds++)
        {
            var before = Steps.Count;
            Sweep([.. Merging.OfMarkers(analysis), .. _rounds > 0 ? Merging.OfPlaces(analysis) : []], 0);
            for (var hasChanged = true; hasChanged && !IsSpent; )
            {
                var uses = analysis.Uses(cancellation);
                hasChanged = Sweep(
                    [.. Alternation.Propose(analysis, uses, witnesses), .. Copying.Propose(analysis, uses)],
                    Promising
                );
            }
            Sweep(
                [
                    .. Splitting.Propose(analysis, shortest),
                    .. Recutting.Propose(analysis),
                    .. Annexing.Propose(analysis),
                ],
                Promising
            );
            Sweep([.. Reparsing.Propose(analysis, (_rounds % 3) - 1, cancellation)], 0);
            if (Steps.Count < before + Priors.OpenClass)
            {
                Sweep(
                    [
                        .. Rehoming.Propose(analysis),
                        .. Merging.AcrossHomophones(analysis),
                        .. Concretizing.Propose(analysis, analysis.Uses(cancellation)),
                    ],
                    0
                );
            }
            idle = Steps.Count > before ? 0 : idle + 1;
        }
    }

    /// <summary>Keeps the best revisions, but none whose phrases a better one has changed.</summary>
    private bool Sweep(List<Reanalysis> revisions, double share)
    {
        var best = 0.0;
        var ranked = revisions
            .Zip(revisions.InParallel(analysis.Saving, cancellation))
            .OrderByDescending(each => each.Second);
        foreach (var (proposal, _) in ranked.TakeWhile(each => each.Second > Math.Max(LeastSaving, share * best)))
        {
            if (
                proposal.Exchanges.All(each => each.IsCurrent)
                && Analysis.InOneOrder(proposal) is { } revision
                && analysis.Saving(revision) is var saving
                && saving > Math.Max(LeastSaving, share * best)
            )
            {
                analysis.Apply(revision);
                best = Math.Max(best, saving);
                Steps.Add((revision.Operation, new(revision.Describe(), saving)));
            }
        }
        return best > 0;
    }
}
