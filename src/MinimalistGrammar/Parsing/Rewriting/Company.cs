using System.Collections.Concurrent;
using System.Numerics;
using MinimalistGrammar.Sounds.Backwards;
using MinimalistGrammar.Syntax;
using MinimalistGrammar.Syntax.Agreement;

namespace MinimalistGrammar.Parsing.Rewriting;

/// <summary>
/// Which morphemes agreement allows in one derivation. A role is what some signs ask of the <see cref="Spine"/>, and a
/// set of roles has a bit for each.
/// </summary>
internal sealed class Company : ICompany
{
    private readonly Spine _spine;
    private readonly List<Spine.Role> _roles = [Spine.Role.None];
    private readonly Dictionary<string, (Sign Sign, int Role)[]> _uses;
    private readonly Dictionary<string, BigInteger> _byCategory = [];
    private readonly ConcurrentDictionary<string, (BigInteger Role, BigInteger Allows)[]> _known = [];
    private readonly ConcurrentDictionary<string, BigInteger[]> _partners = [];

    public Company(Lexicon lexicon)
    {
        _spine = Spine.Of(lexicon);
        var numbers = new Dictionary<Spine.Role, int> { [Spine.Role.None] = 0 };
        var uses = lexicon.Signs.Select(sign => (Sign: sign, Role: NumberOf(_spine.RoleOf(sign)))).ToList();
        Silent = uses.Where(use => use.Sign.IsSilent).Aggregate(BigInteger.One, (roles, use) => roles | Bit(use.Role));
        _uses = uses.SelectMany(use => use.Sign.Morphemes, (use, morpheme) => (use, morpheme))
            .GroupBy(each => each.morpheme, each => each.use)
            .ToDictionary(same => same.Key, same => same.ToArray());

        int NumberOf(Spine.Role role)
        {
            if (numbers.TryAdd(role, _roles.Count))
            {
                _byCategory[role.Category] = _byCategory.GetValueOrDefault(role.Category) | Bit(_roles.Count);
                _roles.Add(role);
            }
            return numbers[role];
        }
    }

    public BigInteger Silent { get; }

    public BigInteger RolesOf(string morpheme) =>
        _uses[morpheme].Aggregate(BigInteger.Zero, (roles, use) => roles | Bit(use.Role));

    /// <summary>Those of the roles that are still possible once the morpheme has one of them; zero if it can have none.</summary>
    public BigInteger After(BigInteger possible, string morpheme)
    {
        var allowed = BigInteger.Zero;
        foreach (var (role, allows) in _known.GetOrAdd(morpheme, static (key, self) => self.Options(key), this))
        {
            allowed = (possible & role).IsZero ? allowed : allowed | allows;
        }
        return possible & allowed;
    }

    /// <summary>Sets of roles. A derivation that has the morpheme has one of each.</summary>
    public BigInteger[] PartnersOf(string morpheme) =>
        _partners.GetOrAdd(morpheme, key =>
            [
                .. _uses[key]
                    .Select(use => _spine.Below(use.Sign))
                    .Aggregate(Enumerable.Intersect)
                    .Where(_byCategory.ContainsKey)
                    .Select(category => _byCategory[category]),
            ]
        );

    private static BigInteger Bit(int role) => BigInteger.One << role;

    private (BigInteger, BigInteger)[] Options(string morpheme) =>
        [.. _uses[morpheme].Select(use => use.Role).Distinct().Select(role => (Bit(role), AllowedBy(_roles[role])))];

    private BigInteger AllowedBy(Spine.Role role)
    {
        var bits = new byte[(_roles.Count / 8) + 1];
        for (var i = 0; i < _roles.Count; i++)
        {
            bits[i / 8] |= (byte)(role.MayMeet(_roles[i]) ? 1 << (i % 8) : 0);
        }
        return new(bits, isUnsigned: true);
    }
}
