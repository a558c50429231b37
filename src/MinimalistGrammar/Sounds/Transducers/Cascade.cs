using System.Runtime.CompilerServices;

namespace MinimalistGrammar.Sounds.Transducers;

/// <summary>Rules as transducers over letters, which keep the states that earlier searches have built.</summary>
/// <param name="before">Makes the stages that come before the rules.</param>
internal sealed class Cascade(Alphabet alphabet, IReadOnlyList<SoundRule> rules, Func<Transducer[]> before)
{
    /// <summary>With more transitions than this it starts anew, so that it cannot fill the memory.</summary>
    private const int LargestKept = 1_000_000;

    private readonly StrongBox<int> _size = new();
    private readonly Dictionary<(Transducer, Transducer), Transducer> _pairs = [];
    private readonly ConditionalWeakTable<Func<Segment, bool>, Transducer> _wholes = [];

    /// <summary>Each rule that has a trigger, and each run of the others.</summary>
    private readonly List<(Transducer Stage, Segment? Trigger)> _stages = [];

    /// <summary>How many transitions have been built.</summary>
    public int Size => _size.Value;

    /// <summary>Runs one search at a time.</summary>
    public T Use<T>(Func<T> search)
    {
        lock (_stages)
        {
            if (_stages is [] || _size.Value > LargestKept)
            {
                Reset();
            }
            return search();
        }
    }

    /// <summary>All rules but those whose triggers are denied. Only for a search that <see cref="Use"/> runs.</summary>
    public Transducer Without(Func<Segment, bool> isDenied) =>
        _wholes.GetValue(isDenied, _ =>
            Composed([.. from each in _stages where each.Trigger is null || !isDenied(each.Trigger) select each.Stage])
        );

    private void Reset()
    {
        _size.Value = 0;
        _pairs.Clear();
        _wholes.Clear();
        _stages.Clear();
        List<Transducer> run = [.. before()];
        run.AddRange(
            alphabet.HasMultigraphs || rules.All(rule => rule.Trigger is not null) ? [new Grouping(alphabet)] : []
        );
        foreach (var rule in rules)
        {
            if (rule.Trigger is null)
            {
                run.Add(new RuleTransducer(rule));
                continue;
            }
            EndRun();
            _stages.Add((new RuleTransducer(rule), rule.Trigger));
        }
        EndRun();

        void EndRun()
        {
            _stages.AddRange(run is [] ? [] : [(Composed([.. run]), null)]);
            run.Clear();
        }
    }

    /// <summary>By halves, so that a new state of the whole mostly finds its parts' moves built.</summary>
    private Transducer Composed(ReadOnlySpan<Transducer> stages)
    {
        if (stages is [var only])
        {
            only.Size = _size;
            return only;
        }
        var (first, second) = (Composed(stages[..(stages.Length / 2)]), Composed(stages[(stages.Length / 2)..]));
        return _pairs.GetValueOrDefault((first, second))
            ?? (_pairs[(first, second)] = new Composition(first, second) { Size = _size });
    }
}
