using System.Numerics;

namespace MinimalistGrammar.Sounds.Backwards;

/// <summary>Which morphemes agreement lets meet. A set of roles has a bit for each.</summary>
internal interface ICompany
{
    static BigInteger Anyone => BigInteger.MinusOne;

    BigInteger RolesOf(string morpheme);

    /// <summary>The roles that are still possible once a morpheme is there too.</summary>
    BigInteger After(BigInteger possible, string morpheme);

    BigInteger[] PartnersOf(string morpheme);
}
