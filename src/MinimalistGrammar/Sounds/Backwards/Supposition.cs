using System.Numerics;

namespace MinimalistGrammar.Sounds.Backwards;

/// <summary>That of all <see cref="Triggers"/> exactly these are to come.</summary>
/// <param name="roles">Those that agreement allows with them.</param>
internal sealed class Supposition(Triggers all, Segment[] present, BigInteger roles)
{
    public const int Largest = 32;

    private readonly Dictionary<Segment, bool> _isSafe = [];

    /// <summary>For each trigger and each morpheme that has it, the letters after it that no rule can touch.</summary>
    private Segment[][][]? _witnesses;

    public BigInteger Roles => roles;

    public Tries Tries => field ??= present is [] ? all.Tries : all.TriesFor(roles);

    /// <summary>A bit for each of its triggers.</summary>
    public long Awaited => (1L << present.Length) - 1;

    /// <summary>One delegate for good, by which a cascade remembers it.</summary>
    public Func<Segment, bool> Denies { get; } = segment => all.Has(segment) && Array.IndexOf(present, segment) < 0;

    /// <summary>False if a morpheme that would bring one of its triggers would show in the text, and does not.</summary>
    public bool Suits(Surface text)
    {
        _witnesses ??= Array.ConvertAll(present, Witnesses);
        return Array.TrueForAll(_witnesses, bearers =>
            Array.Exists(bearers, letters => Array.TrueForAll(letters, letter => text.Has(letter, 0)))
        );
    }

    /// <summary>Whether a letter of a morpheme may come next. One that no rule can touch must be in the rest of the text.</summary>
    public bool Admits(Segment letter, Surface text, int offset)
    {
        if (Denies(letter))
        {
            return false;
        }
        if (present is [] || text.Has(letter, offset))
        {
            return true;
        }
        return !(
            _isSafe.TryGetValue(letter, out var isSafe) ? isSafe : _isSafe[letter] = all.IsSafe(letter, present, null)
        );
    }

    /// <summary>Those that are still awaited after a morpheme.</summary>
    public long After(long awaited, Underlying morpheme)
    {
        for (var i = 0; i < present.Length; i++)
        {
            awaited &= Array.IndexOf(morpheme.Letters, present[i]) < 0 ? awaited : ~(1L << i);
        }
        return awaited;
    }

    /// <summary>
    /// The roles that are left after a morpheme; zero if it cannot come. Where no trigger hides anything, the text rules
    /// out enough, and a word that does not agree is still found, so that its fault can be named.
    /// </summary>
    public BigInteger After(BigInteger possible, Underlying morpheme) =>
        present is [] ? possible : all.Company.After(possible, morpheme.Morpheme);

    private Segment[][] Witnesses(Segment trigger) =>
        [
            .. from morpheme in all.Bearers[trigger]
            where !morpheme.Letters.Any(Denies)
            let rest = morpheme.Letters.Skip(Array.LastIndexOf(morpheme.Letters, trigger) + 1)
            select rest.Where(letter => all.IsSafe(letter, present, passed: trigger)).ToArray(),
        ];
}
