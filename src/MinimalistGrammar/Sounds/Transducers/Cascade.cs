namespace MinimalistGrammar.Sounds.Transducers;

/// <summary>Rules as one transducer over letters, which keeps the states that earlier searches have built.</summary>
/// <param name="before">Makes the stages that come before the rules.</param>
internal sealed class Cascade(Alphabet alphabet, IReadOnlyList<SoundRule> rules, Func<Transducer[]> before)
{
    /// <summary>With more transitions than this it starts anew, so that it cannot fill the memory.</summary>
    private const int LargestKept = 200_000;

    private readonly object _gate = new();
    private Transducer? _whole;

    /// <summary>Lends the transducer to one search at a time.</summary>
    public T Use<T>(Func<Transducer, T> search)
    {
        lock (_gate)
        {
            _whole =
                _whole?.Size <= LargestKept
                    ? _whole
                    : Composition.Of([
                        .. before(),
                        .. alphabet.HasMultigraphs ? [new Grouping(alphabet)] : Array.Empty<Transducer>(),
                        .. rules.Select(rule => new RuleTransducer(rule)),
                    ]);
            return search(_whole);
        }
    }
}
