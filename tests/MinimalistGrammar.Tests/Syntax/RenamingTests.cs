using MinimalistGrammar.Formats;
using MinimalistGrammar.Production;
using MinimalistGrammar.Syntax;
using MinimalistGrammar.Tests.Oracles;

namespace MinimalistGrammar.Tests.Syntax;

public class RenamingTests
{
    private static readonly Lexicon Sample = Given.Signs(
        "attributes = {num: [sg, du, pl], case: [nom, acc]}",
        "variables = {X: [d, k]}",
        "movement = {k: bind, wh: base}",
        "islands = [adjunct, k]",
        "open = [k]",
        "# Kept.",
        "a :: =k[du|pl,case.2] +k d[nom] -wh",
        "b :: =X[num] k[num] -k"
    );

    [Fact]
    public void A_new_name_leaves_the_language_as_it_is_and_the_old_name_nowhere()
    {
        foreach (
            var lexicon in Enumerable
                .Range(0, 25)
                .Select(seed => RandomLexicon.Of(seed, Means.Abbreviations).WithFewReadings())
        )
        {
            var language = Language.Enumerate(lexicon, 3).Take(10).ToList();
            foreach (var name in Renaming.NamesIn(lexicon).Select(name => name.Text).Distinct())
            {
                var renamed = Renaming.Apply(lexicon, name, "fresh");

                Assert.DoesNotContain(name, Renaming.NamesIn(renamed).Select(each => each.Text));
                Assert.All(language, pair => Assert.True(renamed.Derives(pair)));
                Assert.Equal(LexiconFile.Print(lexicon), LexiconFile.Print(Renaming.Apply(renamed, "fresh", name)));
            }
        }
    }

    [Theory]
    [InlineData(
        "k",
        "z",
        NameKind.Category,
        "=z[du|pl,case.2] +k",
        "[adjunct, z]",
        "open = [z]",
        "[d, z]",
        "# Kept.\na ::"
    )]
    [InlineData("k", "z", NameKind.Licensee, "=k[du|pl,case.2] +z", "z: bind", "[adjunct, k]")]
    [InlineData("du", "pl", null, "num: [sg, pl]", "=k[pl,case.2]")]
    [InlineData("case", "kasus", null, "kasus: [nom, acc]", "=k[du|pl,kasus.2]")]
    [InlineData("d", "k", null, "X: [k]", "+k k[nom]")]
    [InlineData("wh", "k", null, "movement = {k: bind}", "d[nom] -k")]
    public void A_name_changes_in_signs_and_settings(string old, string name, NameKind? kind, params string[] parts) =>
        Assert.All(parts, part =>
            Assert.Contains(part, LexiconFile.Print(Renaming.Apply(Sample, old, name, kind), LexiconFormat.Mg))
        );

    [Theory]
    [InlineData("nmo", "x", "Did you mean 'n")]
    [InlineData("d", "=x", "not a bare name")]
    [InlineData("sg", "nom", "values of num and of case")]
    [InlineData("sg", "case", "declared twice")]
    [InlineData("d", "X", "category variable")]
    [InlineData("k", "specifier", "is a position")]
    public void A_renaming_that_would_garble_the_lexicon_is_refused(string old, string name, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Renaming.Apply(Sample, old, name)).Message);

    [Fact]
    public void Attributes_merge_unless_a_bracket_has_a_value_of_each()
    {
        var lexicon = Given.Signs("attributes = {one: [a], two: [b, c]}", "x :: =d[one] d[b]");

        Assert.Equal(["a", "b", "c"], Renaming.Apply(lexicon, "one", "two").Attributes.Single().Value);
        Assert.Throws<InputException>(() =>
            Renaming.Apply(lexicon.Adding([MgNotation.ParseSign("y :: d[a,b]")]), "one", "two")
        );
    }
}
