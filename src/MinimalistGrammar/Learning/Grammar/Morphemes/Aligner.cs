using System.Runtime.InteropServices;
using MinimalistGrammar.Learning.Grammar.Meanings;

namespace MinimalistGrammar.Learning.Grammar.Morphemes;

/// <summary>The leaf of its meaning that each word of a sentence says, if any.</summary>
internal sealed class Alignment(Sentence sentence, Concept meaning, Concept?[] leaves, double certainty)
{
    public Sentence Sentence => sentence;

    public Concept Meaning => meaning;

    public Concept?[] Leaves => leaves;

    /// <summary>Its probability among all alignments.</summary>
    public double Certainty => certainty;
}

/// <summary>
/// Gives each leaf one word or none, by expectation maximisation. It learns which words say a notion, which say nothing, and
/// how far from its head each part stands; the last tells repeated words apart.
/// </summary>
internal sealed class Aligner
{
    private const int Farthest = 5;

    /// <summary>The count of what was never seen.</summary>
    private const double Unseen = 0.01;

    /// <summary>No later leaf makes up for odds as long as these.</summary>
    private const double Hopeless = 1e-9;

    /// <summary>A word that could say a gap or a constant is first taken for the constant.</summary>
    private const double GapHandicap = 0.1;

    private readonly Counts? _counts;

    private Aligner(Counts? counts) => _counts = counts;

    public static List<Alignment> Align(
        IReadOnlyList<(Sentence Sentence, Concept Meaning)> lessons,
        CancellationToken cancellation
    )
    {
        var puzzles = Candidates.For(lessons, cancellation);
        var (found, counts) = (puzzles.ConvertAll(_ => new List<Hypothesis>()), new Counts());
        Train([.. Enumerable.Range(0, puzzles.Count)]);
        for (
            var pass = 0;
            pass < Priors.LeftoverPasses && Leftovers.Admit(puzzles, Alignments()) is [_, ..] widened;
            pass++
        )
        {
            Train(widened);
        }
        return Alignments();

        List<Alignment> Alignments() => [.. puzzles.Zip(found, (puzzle, hypotheses) => Of(puzzle, hypotheses[0]))];

        void Train(int[] fresh)
        {
            for (var round = 0; round < Priors.AlignmentRounds; round++)
            {
                // Between the first rounds and the last, a sentence that is clear is left alone.
                var open =
                    round <= 2 || round == Priors.AlignmentRounds - 1
                        ? fresh
                        : [.. Enumerable.Range(0, puzzles.Count).Where(i => found[i].Count > 1)];
                var aligner = new Aligner(round == 0 ? null : counts);
                foreach (
                    var (i, hypotheses) in open.Zip(open.InParallel(i => aligner.Search(puzzles[i]), cancellation))
                )
                {
                    found[i].ForEach(old => counts.Add(puzzles[i], old with { Weight = -old.Weight }));
                    hypotheses.ForEach(hypothesis => counts.Add(puzzles[i], hypothesis));
                    found[i] = hypotheses;
                }
            }
        }
    }

    private static Alignment Of(Puzzle puzzle, Hypothesis hypothesis)
    {
        var leaves = new Concept?[puzzle.Sentence.Words.Length];
        foreach (
            var (leaf, word) in puzzle
                .Concepts.Zip(hypothesis.Anchors)
                .Where(each => each.First.IsLeaf && each.Second >= 0)
        )
        {
            leaves[word] = leaf;
        }
        return new(puzzle.Sentence, puzzle.Concepts[^1], leaves, hypothesis.Weight);
    }

    /// <summary>The likely alignments, best first, with weights that sum to about 1.</summary>
    private List<Hypothesis> Search(Puzzle puzzle)
    {
        var (words, concepts) = (puzzle.Sentence.Words, puzzle.Concepts);
        List<Hypothesis> beam = [new(new sbyte[concepts.Count], 0, 1)];
        for (var index = 0; index < concepts.Count; index++)
        {
            beam = concepts[index].IsLeaf
                ? WithLeaf(Pruned(beam), puzzle, index)
                : WithFrame(beam, words.Length, concepts, index);
        }
        return [.. Pruned(beam).Where((hypothesis, rank) => rank == 0 || hypothesis.Weight > Unseen)];
    }

    private List<Hypothesis> WithLeaf(List<Hypothesis> beam, Puzzle puzzle, int index)
    {
        var (words, next) = (puzzle.Sentence.Words, new List<Hypothesis>());
        for (var word = -1; word < words.Length; word++)
        {
            var (odds, bit) =
                word < 0
                    ? (1, 0UL)
                    : (
                        Odds(words[word], puzzle.Concepts[index].Notion, puzzle.Strengths[index][word], words.Length),
                        1UL << word
                    );
            foreach (var hypothesis in odds > 0 ? beam.Where(hypothesis => (hypothesis.Used & bit) == 0) : [])
            {
                sbyte[] anchors = [.. hypothesis.Anchors];
                anchors[index] = (sbyte)word;
                next.Add(new(anchors, hypothesis.Used | bit, hypothesis.Weight * odds));
            }
        }
        return next;
    }

    private List<Hypothesis> WithFrame(List<Hypothesis> beam, int length, List<Concept> concepts, int index)
    {
        var parts = Array.ConvertAll(concepts[index].Parts, concepts.IndexOf);
        var head = parts[concepts[index].Class.Head];
        // Of two like operators on one side, the inner one is the nearer.
        var twin =
            concepts[head] is { Parts: [{ IsLeaf: true } inner, ..] } && inner.Notion == concepts[parts[0]].Notion
                ? concepts.IndexOf(inner)
                : -1;
        return beam.ConvertAll(hypothesis =>
        {
            var (anchors, weight) = (hypothesis.Anchors, hypothesis.Weight);
            anchors[index] = anchors[head];
            weight *= concepts[index].IsInflection && anchors[head] < 0 && anchors[parts[0]] >= 0 ? Unseen : 1;
            foreach (var part in parts)
            {
                if (part != head && anchors[part] >= 0 && anchors[head] >= 0)
                {
                    weight *= length * Nearness(Slot.Of(concepts[part]), anchors[part] - anchors[head]);
                }
                weight *=
                    part == parts[0] && twin >= 0 && IsBetween(anchors[part], anchors[twin], anchors[head])
                        ? Unseen
                        : 1;
                anchors[index] = anchors[index] < 0 ? anchors[part] : anchors[index];
            }
            return hypothesis with { Weight = weight };
        });
    }

    private static bool IsBetween(int word, int one, int other) =>
        Math.Min(one, other) is >= 0 and var first && first < word && word < Math.Max(one, other);

    private static List<Hypothesis> Pruned(List<Hypothesis> beam)
    {
        var total = beam.Sum(hypothesis => hypothesis.Weight);
        var kept = new List<Hypothesis>(Math.Min(beam.Count, Priors.AlignmentBeam) + 1);
        foreach (var hypothesis in beam)
        {
            var (weight, place) = (hypothesis.Weight / total, kept.Count);
            for (; place > 0 && kept[place - 1].Weight < weight; place--) { }
            if (weight >= Hopeless && place < Priors.AlignmentBeam)
            {
                kept.Insert(place, hypothesis with { Weight = weight });
                CollectionsMarshal.SetCount(kept, Math.Min(kept.Count, Priors.AlignmentBeam));
            }
        }
        return kept;
    }

    /// <summary>How much likelier it is that the word says the notion than that both stand alone.</summary>
    private double Odds(string word, Notion notion, double? strength, int length)
    {
        if (_counts is not { } counts || strength is double.NegativeInfinity)
        {
            return strength is { } bits ? Math.Pow(4, bits) * (notion.Binding is null ? 1 : GapHandicap) : 0;
        }

        // A notion that is said as a rule may take a word that is left over, whatever else that word says.
        var (said, silent) = (counts.Said[(word, notion)], counts.Silent[notion] + Unseen);
        var isSaidAsRule = silent < (1 - Priors.NearlyAll) * counts.Meant[notion];
        var isLeftOver = counts.Alone[word] < Priors.Most * counts.Heard[word];
        var count =
            !isLeftOver && silent > Priors.Most * counts.Meant[notion] && said < Priors.Most * counts.Alone[word] ? 0
            : strength is not null ? said + Unseen
            : isSaidAsRule && isLeftOver ? Unseen * Unseen
            : 0;
        return count / silent / (length * (counts.Alone[word] + Unseen) / counts.Heard.Total);
    }

    /// <summary>The probability of a distance from the head. Before it is learned, it falls with each word: fast for an operator.</summary>
    private double Nearness(Slot slot, int distance)
    {
        var decay = slot.IsArgument ? 0.85 : 0.5;
        var (prior, beyond) = (
            (1 - decay) / 2 * Math.Pow(decay, Math.Min(Math.Abs(distance), Farthest) - 1),
            Math.Max(1, Math.Abs(distance) - Farthest + 1)
        );
        return (
                _counts is { } counts
                    ? (counts.Distances[(slot, Math.Clamp(distance, -Farthest, Farthest))] + prior)
                        / (counts.Placed[slot] + 1)
                    : prior
            ) / beyond;
    }

    /// <param name="Anchors">For each concept so far, the word of its head, or -1.</param>
    private readonly record struct Hypothesis(sbyte[] Anchors, ulong Used, double Weight);

    private sealed class Counts
    {
        public Tally<string> Heard { get; } = new();
        public Tally<string> Alone { get; } = new();
        public Tally<Notion> Meant { get; } = new();
        public Tally<Notion> Silent { get; } = new();
        public Tally<(string, Notion)> Said { get; } = new();
        public Tally<Slot> Placed { get; } = new();
        public Tally<(Slot, int)> Distances { get; } = new();

        public void Add(Puzzle puzzle, Hypothesis hypothesis)
        {
            var (words, concepts) = (puzzle.Sentence.Words, puzzle.Concepts);
            var (anchors, used, weight) = hypothesis;
            for (var word = 0; word < words.Length; word++)
            {
                Heard.Add(words[word], weight);
                Alone.Add(words[word], (used >> word & 1) == 0 ? weight : 0);
            }
            foreach (var (concept, anchor) in concepts.Zip(anchors))
            {
                if (concept.IsLeaf)
                {
                    Meant.Add(concept.Notion, weight);
                    Silent.Add(concept.Notion, anchor < 0 ? weight : 0);
                    Said.Add((anchor < 0 ? "" : words[anchor], concept.Notion), weight);
                }
                if (
                    concept.Parent is { } parent
                    && parent.Parts[parent.Class.Head] is var head
                    && head != concept
                    && anchor >= 0
                    && anchors[concepts.IndexOf(head)] is >= 0 and var origin
                )
                {
                    Placed.Add(Slot.Of(concept), weight);
                    Distances.Add((Slot.Of(concept), Math.Clamp(anchor - origin, -Farthest, Farthest)), weight);
                }
            }
        }
    }
}
