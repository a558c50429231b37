using MinimalistGrammar.Syntax;
using MinimalistGrammar.Syntax.Glosses;

namespace MinimalistGrammar.Rendering.Glosses;

/// <summary>A derivation as a sentence of a treebank in CoNLL-U. The lexicon's own names stand for tags and features.</summary>
internal static class ConlluSentence
{
    private const string Blank = "_";

    public static string Write(Derivation derivation, Dependency[] arcs)
    {
        var words = derivation.Interlinear.Words;
        string[] lines =
        [
            $"# text = {Glyphs.Printable(derivation.Utterance)}",
            .. derivation.Meaning.IsEmpty ? [] : new[] { $"# meaning = {Glyphs.Printable($"{derivation.Meaning}")}" },
            .. words.Select((word, i) => string.Join('\t', Fields(i + 1, word, arcs[i]).Select(Glyphs.Printable))),
        ];
        // The format has no sentence without words.
        return words is [] ? "" : string.Join('\n', lines) + "\n\n";
    }

    private static string[] Fields(int number, GlossedWord word, Dependency arc)
    {
        var stem = word.Morphs.OrderBy(morph => morph.IsAffix).FirstOrDefault();
        return
        [
            $"{number}",
            word.Text,
            stem?.Leaf.Expression.Writing.Spell([stem.Letters]).Replace(" ", "") is [_, ..] lemma ? lemma : Blank,
            Blank,
            stem?.Leaf.Expression.Category.Head.Category ?? Blank,
            Features(word),
            $"{arc.Head + 1 ?? 0}",
            arc.Relation.Replace(' ', '_'),
            Blank,
            stem is null ? Blank : $"MGloss={word.Gloss.Replace("|", @"\p")}|MSeg={word.Morphemes.Replace("|", @"\p")}",
        ];
    }

    private static string Features(GlossedWord word) =>
        word
            .Morphs.SelectMany(morph =>
                DefaultGloss.ValuesOf(morph.Leaf.Expression.Sign!, morph.Leaf.Expression.Values)
            )
            .GroupBy(each => Capitalised(each.Attribute.Name), each => Capitalised(each.Value))
            .OrderBy(values => values.Key, StringComparer.OrdinalIgnoreCase)
            .Select(values =>
                $"{values.Key}={string.Join(',', values.Distinct().Order(StringComparer.OrdinalIgnoreCase))}"
            )
            .ToList()
            is [_, ..] features
            ? string.Join('|', features)
            : Blank;

    private static string Capitalised(string name) => char.ToUpperInvariant(name[0]) + name[1..];
}
