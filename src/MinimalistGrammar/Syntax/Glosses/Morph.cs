namespace MinimalistGrammar.Syntax.Glosses;

/// <summary>A morpheme at its place in an utterance, with its gloss.</summary>
/// <param name="Form">As the sign has it, with an affix's hyphen.</param>
/// <param name="Joint">What sets it off within a word: <c>-</c>, or <c>=</c> for a clitic and <c>~</c> for a copy.</param>
internal sealed record Morph(Occurrence Leaf, string Form, string Gloss, char Joint = '-')
{
    private static readonly char[] Joints = ['-', '=', '~'];

    public bool StartsWord { get; init; }

    public string Letters => Morpheme.Letters(Form);

    public bool IsAffix => Letters.Length < Form.Length;

    /// <summary>
    /// A sign's morphemes. A gloss with a part for each is shared out among them. Any other is repeated under each, as
    /// Leipzig rule 8 has it for an element in two parts.
    /// </summary>
    public static IEnumerable<Morph> Of(Occurrence leaf)
    {
        var sign = leaf.Expression.Sign!;
        var gloss = sign.StatedGloss ?? DefaultGloss.Of(sign.Entry, leaf.Expression.Values);
        var (labels, forms) = (Parts(gloss), sign.Entry.Morphemes);
        var fits = labels.Length == forms.Sum(form => Parts(form).Length);
        var next = 0;
        foreach (var form in forms)
        {
            var count = Parts(form).Length;
            var own = fits
                ? labels[next..(next += count)]
                : Enumerable.Repeat(string.Join('.', labels), count).ToArray();
            if (sign.Filler is null)
            {
                yield return Joined(leaf, form, own);
            }
            else if (form is Numeral.Morpheme or FreeText.Morpheme)
            {
                var start = Array.IndexOf(forms, form);
                foreach (var said in sign.Morphemes.Skip(start).Take(1 + sign.Morphemes.Length - forms.Length))
                {
                    var isFilled = sign.StatedGloss is null || own[0] == form;
                    yield return new(leaf, said, isFilled ? sign.Filler : own[0]);
                }
            }
            else
            {
                // A unit beside a number has no constant of its own.
                yield return sign.StatedGloss is null
                    ? new(leaf, form, Morpheme.Letters(form))
                    : Joined(leaf, form, own);
            }
        }
    }

    /// <summary>Free text is one morpheme of any number of words, each of which glosses itself.</summary>
    public IEnumerable<Morph> Words() =>
        Form.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries) is { Length: > 1 } words
            ? words.Select(
                (word, i) =>
                    this with
                    {
                        Form = word,
                        Gloss = Gloss == Form ? word : Gloss,
                        StartsWord = StartsWord || i > 0,
                    }
            )
            : [this];

    private static Morph Joined(Occurrence leaf, string form, string[] labels) =>
        string.Join('-', labels) is var gloss && gloss.Trim(Joints) is [_, ..] bare && bare != gloss
            ? new(leaf, form, bare, Joints.Contains(gloss[0]) ? gloss[0] : gloss[^1])
            : new(leaf, form, gloss);

    /// <summary>What spaces and hyphens set apart, of which a morpheme and its gloss must have as many (Leipzig rule 2).</summary>
    private static string[] Parts(string text) =>
        !Numeral.Is(text)
        && text.Replace('-', ' ').Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries) is [_, ..] parts
            ? parts
            : [text];
}
