using MinimalistGrammar.Rendering.Trees;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Rendering.Reports;

/// <summary>A derivation rule by rule: which features check, how the meaning grows, and the tree so far.</summary>
internal sealed class DerivationPage(Derivation derivation, Sketcher sketcher, CancellationToken cancellation)
{
    // Each step repeats all that lies below it, so without bounds a page would grow with the square of the words.
    private const int LargestTree = 200;
    private const int LongestText = 400;
    private const int MostReductions = 6;
    private const int MostSetAside = 8;

    private static readonly string[] Header = ["Words", "Features", "Meaning"];

    /// <summary>A column widens for a long feature, and where tree and tables do not fit side by side, the tree comes first.</summary>
    private static readonly Markup Style = Markup.Of(
        $$"""
        <style>
        mark, .unbroken { white-space: nowrap }
        main .step table { table-layout: auto }
        main .step th:first-child { width: 30% }
        @media (max-width: 49rem) { .step > :nth-child(2) { order: 1; flex-basis: 100% } }
        </style>
        """
    );

    public string Write()
    {
        var nodes = derivation.Tree.BottomUp();
        List<Stepper.Step> steps = [Start(nodes.Where(node => node.Sign is not null))];
        var workspace = new Stack<(Expression Phrase, int Size)>();
        foreach (var node in nodes)
        {
            cancellation.ThrowIfCancellationRequested();
            var size = 1 + node.Premises.Sum(_ => workspace.Pop().Size);
            if (node.Sign is null)
            {
                var setAside = workspace.Select(each => each.Phrase).Where(phrase => phrase.Sign is null);
                steps.Add(
                    Step(
                        steps.Count,
                        node,
                        size <= LargestTree || node == derivation.Tree,
                        [.. setAside.Take(MostSetAside)]
                    )
                );
            }
            workspace.Push((node, size));
        }
        return HtmlPage.Write(
            Glyphs.Shortened(derivation.Utterance, LongestText),
            Markup.Of($"""<p class="quiet">{Short(derivation.Meaning)}</p>"""),
            Style,
            Stepper.Of(steps)
        );
    }

    private static string Short(object text) =>
        $"{text}" is "" ? Notation.Empty : Glyphs.Shortened($"{text}", LongestText);

    /// <summary>A browser would break a line after the hyphen of <c>-k[sg]</c>.</summary>
    private static Markup Unbroken(object word) =>
        $"{word}".All(char.IsLetter) ? Markup.Of($"{word}") : Markup.Of($"""<span class="unbroken">{word}</span>""");

    private Stepper.Step Start(IEnumerable<Expression> signs) =>
        new(
            0,
            "The signs",
            HtmlPage.Table(Header, signs.SelectMany(sign => Rows(sign, (_, _) => false))),
            derivation.Steps is []
                ? Tree(derivation.Tree)
                : Markup.Of(
                    $"""
                    {sketcher.Svg(sketcher.Sketch(derivation.Tree))}
                    <p>Step through the derivation with the arrow keys → and ←.</p>
                    <p>A sign's features are checked from left to right. A selector such as <mark>=n</mark> merges with a
                    phrase of the category <mark>n</mark>. A licensor such as <mark>+k</mark> moves the phrase that has the
                    licensee <mark>-k</mark>. The derivation is complete when only <mark>{derivation.Tree.Category.Head}</mark> is left.</p>
                    <p class="quiet">{Notation.Empty} is silence, or a meaning that changes nothing. ↳ marks a mover, a phrase that has yet
                    to land. In a meaning, t_k is the variable that the mover with {Unbroken("-k")} will bind.</p>
                    """
                )
        );

    private Stepper.Step Step(int number, Expression node, bool isDrawn, Expression[] setAside) =>
        new(
            number,
            $"Step {number} of {derivation.Steps.Count}: {node.Rule}",
            Markup.Of(
                $"""
                <p>{Markup.Concat(RuleAccount.Of(node).Split(' ').Select(word => Markup.Of($"{Unbroken(word)} ")))}</p>
                {Part("Before", Premises(node))}
                {Part("After", Rows(node, (_, _) => false))}
                {Reductions(node)}
                {(
                    setAside is []
                        ? null
                        : Part("Set aside for later", setAside.SelectMany(phrase => Rows(phrase, (_, _) => false)))
                )}
                """
            ),
            isDrawn
                ? Tree(node)
                : Markup.Of($"""<p class="quiet">A tree this large is drawn at the start and the last step only.</p>""")
        );

    private Markup Tree(Expression node) => sketcher.Svg(sketcher.Sketch(node, marksLatest: true));

    private static Markup Part(string title, IEnumerable<object?[]> rows) =>
        Markup.Of($"<h3>{title}</h3>{HtmlPage.Table(Header, rows)}");

    private static IEnumerable<object?[]> Premises(Expression node)
    {
        var (first, adjunction) = (node.First!, node.Inference!.Adjunction);
        return node.Second is not { } second
            ? Rows(first, (chain, place) =>
                place == 0 && (chain == 0 || first.Category.Movers[chain - 1].Name == first.Category.Head.First.Name)
            )
            :
            [
                .. Rows(first, (chain, place) => chain == 0 && place < (adjunction?.To.Count ?? 1)),
                .. Rows(second, (chain, place) => chain == 0 && (place == 0 || adjunction is not null)),
            ];
    }

    /// <param name="isChecked">By the number of the chain, the head's being 0, and the feature's place in it.</param>
    private static IEnumerable<object?[]> Rows(Expression node, Func<int, int, bool> isChecked) =>
        node
            .Movers.Prepend(node.Head)
            .Select(
                (chain, number) =>
                    new object?[]
                    {
                        Markup.Of(
                            $"""{(number > 0 ? Markup.Of($"""<span class="quiet">↳</span> """) : null)}<bdi>{Short(chain.Exponent)}</bdi>"""
                        ),
                        chain.Features.Select(
                            (feature, place) =>
                                isChecked(number, place) ? Markup.Of($"<mark>{feature}</mark>") : Unbroken(feature)
                        ),
                        Short(chain.Meaning),
                    }
            );

    /// <summary>The way from the meaning as the rule puts it together to its normal form.</summary>
    private static Markup Reductions(Expression node)
    {
        var (term, lines) = (node.UnreducedMeanings[0], new List<string>());
        for (; !term.IsNormal && lines.Count < MostReductions; term = term.ReduceOnce())
        {
            lines.Add(Short(term));
        }
        string[] all = [.. lines, .. term.IsNormal ? Array.Empty<string>() : ["…"], Short(node.Meanings[0])];
        return lines is []
            ? Markup.Empty
            : Markup.Of(
                $"<h3>How the meaning reduces</h3>{all.Select((line, i) => Markup.Of($"<div>{(i > 0 ? "= " : "")}{line}</div>"))}"
            );
    }
}
