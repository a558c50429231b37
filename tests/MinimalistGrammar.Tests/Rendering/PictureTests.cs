using System.Text.Json;
using System.Xml.Linq;
using MinimalistGrammar.Parsing;
using MinimalistGrammar.Production;
using MinimalistGrammar.Rendering;
using MinimalistGrammar.Rendering.Trees;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;
using static MinimalistGrammar.Rendering.PictureFormat;

namespace MinimalistGrammar.Tests.Rendering;

public class PictureTests
{
    private const string Markup = "<b>&\\input{x}$%\"";

    public static TheoryData<DerivationView> Views => [.. Enum.GetValues<DerivationView>()];

    private static PictureFormat[] FormatsOf(DerivationView view) =>
        view switch
        {
            DerivationView.Gloss => [Text, Svg, Tex, Json, Html, Gb4e, Expex],
            DerivationView.Dependency => [Text, Svg, Tex, Dot, Json, Html, Conllu],
            _ => [Text, Svg, Tex, Dot, Json, Html],
        };

    [Fact]
    public void A_cancelled_proof_is_not_built() =>
        Assert.Throws<OperationCanceledException>(() =>
            Proof.Of(ChartParser.Parse(Given.Signs("a :: c"), "a").Single().Tree, new(canceled: true))
        );

    [Theory]
    [MemberData(nameof(Views))]
    public void Text_of_the_user_stays_text(DerivationView view)
    {
        var derivation = new Derivation(Expression.Of(new Sign(Markup, FeatureList.Parse("c"))));

        Assert.Contains(Markup, XDocument.Parse(Draw(derivation, view, PictureFormat.Svg)).Root.Value);
        var page = XDocument.Parse(Draw(derivation, view, PictureFormat.Html));
        Assert.Equal(Markup, page.Descendants("h1").Single().Value);
        Assert.Empty(page.Descendants("b"));
        Assert.DoesNotContain("\\input", Draw(derivation, view, PictureFormat.Tex));
        if (FormatsOf(view).Contains(Dot))
        {
            Assert.Contains("\\\\input{x}$%\\\"", Draw(derivation, view, Dot));
        }
        Assert.Equal(
            Markup,
            JsonDocument
                .Parse(Draw(derivation, view, PictureFormat.Json))
                .RootElement.GetProperty("utterance")
                .GetString()
        );
    }

    [Theory]
    [MemberData(nameof(Views))]
    public void A_thousand_words_and_a_term_as_deep_are_drawn_in_every_format(DerivationView view)
    {
        var lexicon = Given.Signs("so :: =c c :: f", "deep :: c :: a");
        var derivation = ChartParser.Parse(lexicon, $"{Given.Repeated("so ", 1000)}deep").Single();

        Assert.All(FormatsOf(view), format => Assert.Contains("deep", Draw(derivation, view, format)));
    }

    [Theory]
    [InlineData("Käse ∅ λx.∃y", null)]
    [InlineData("ʃɪp", "XeLaTeX and Noto Serif,")]
    [InlineData("λε", "XeLaTeX and Noto Serif,")]
    [InlineData("猫 ספר", "Noto Serif CJK JP, Noto Serif Hebrew")]
    [InlineData("ᏣᎳᎩ", "a font that has Ꭹ Ꮃ Ꮳ")]
    public void LaTeX_says_what_it_needs_beyond_pdfLaTeX(string words, string? needs)
    {
        var derivation = new Derivation(Expression.Of(new Sign(words, FeatureList.Parse("c"))));

        var (text, warnings) = Picture.Draw([derivation], new(DerivationView.XBar), PictureFormat.Tex);

        Assert.Equal(needs is not null, text.Contains(@"\RequireXeTeX"));
        Assert.Equal(needs is null ? 0 : 1, warnings.Count(warning => warning.Contains(needs ?? "")));
    }

    [Fact]
    public void A_page_marks_the_features_that_each_step_checks()
    {
        var lexicon = Given.Signs("laughs :: =d +k c :: λx.laugh(x)", "the :: =n d -k", "cook :: n :: cook");

        var page = XDocument.Parse(
            Draw(ChartParser.Parse(lexicon, "the cook laughs").Single(), DerivationView.XBar, PictureFormat.Html)
        );

        var steps = page.Descendants("section").Skip(1).ToList();
        Assert.Equal(
            ["=n n", "=d d", "+k -k"],
            steps.Select(step => string.Join(' ', step.Descendants("mark").Select(mark => mark.Value)))
        );
        Assert.Matches(@"\(λx.laugh\(x\)\)\(cook\)\s*= laugh\(cook\)", steps[^1].Value);
    }

    [Fact]
    public void A_page_opens_with_the_whole_tree()
    {
        var derivation = ChartParser.Parse(Given.Signs("the :: =n c", "cook :: n"), "the cook").Single();

        var start = XDocument.Parse(Draw(derivation, DerivationView.XBar, Html)).Descendants("section").First();

        Assert.Matches("(?s)CP.*the.*NP.*cook", start.Descendants().Single(each => each.Name.LocalName == "svg").Value);
    }

    [Theory]
    [InlineData(Text, "猫s     été\n猫-s    été\ncat-PL  be\nbe(pl(cat))\n")]
    [InlineData(Gb4e, @"cat-\textsc{pl} be \\")]
    [InlineData(Expex, @"\glc cat-\textsc{pl} be //")]
    [InlineData(Html, "<span>cat-<abbr>PL</abbr></span>")]
    [InlineData(
        Conllu,
        "1\t猫s\t猫\t_\tn\tNum=Pl\t2\td\t_\tMGloss=cat-PL|MSeg=猫-s\n2\tété\tété\t_\tc\t_\t0\troot\t_\tMGloss=be|MSeg=été\n\n"
    )]
    public void Glosses_are_written_in_each_notation(PictureFormat format, string expected)
    {
        var lexicon = Given.Signs(
            "attributes = {num: [sg, pl]}",
            "猫 :: n :: cat",
            "-s :: =>n d[pl] :: pl",
            "été : =d c :: be"
        );
        var derivation = Producer.Produce(lexicon, Term.Parse("be(pl(cat))")).Single();

        Assert.Contains(
            expected,
            Draw(derivation, format == Conllu ? DerivationView.Dependency : DerivationView.Gloss, format)
        );
    }

    private static string Draw(Derivation derivation, DerivationView view, PictureFormat format) =>
        Picture.Draw([derivation], new(view), format).Text;
}
