using MinimalistGrammar.Parsing.Cued;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;
using MinimalistGrammar.Syntax.Cues;

namespace MinimalistGrammar.Learning.Commands;

/// <summary>The signs for speaking: for each common shape of meaning, its most usual wording, with the values left open.</summary>
internal static class Wordings
{
    public const string Category = "wording";

    /// <summary>How many shapes get a wording, beside the commonest of each intent.</summary>
    private const int Shapes = 150;

    /// <summary>And how many with a value that has no word: nothing else can say those.</summary>
    private const int ImplyingShapes = 500;

    public static IEnumerable<Sign> Signs(IEnumerable<(Lesson Lesson, Phrase Tree)> heard)
    {
        var wordings = heard.Select(each => Of(each.Lesson, each.Tree)).OfType<Wording>().ToList();
        var uses = wordings
            .SelectMany(wording => wording.Words, (wording, word) => (wording.Head, word))
            .ToLookup(use => use);
        var shapes = wordings.GroupBy(wording => wording.Shape).OrderByDescending(same => same.Count()).ToList();
        var signs = shapes
            .Take(Shapes)
            .Union(shapes.Where(same => same.Any(wording => wording.Implies)).Take(ImplyingShapes))
            .Union(shapes.DistinctBy(same => same.First().Head))
            .Select(same =>
                same.MaxBy(wording =>
                    wording
                        .Words.Select(word => Math.Log(uses[(wording.Head, word)].Count()))
                        .DefaultIfEmpty()
                        .Average()
                )!
            )
            .GroupBy(wording => wording.Head)
            .SelectMany(same => same.SelectMany(wording => wording.Signs));
        return shapes is []
            ? []
            :
            [
                Ontology.Path(Category, Ontology.Command),
                .. signs.Distinct().OrderBy(sign => sign.Features.Category != Category),
            ];
    }

    /// <summary>Gives a head the word that speaks for it most, by which a meaning without a wording is said tersely.</summary>
    public static IEnumerable<Sign> WithKeywords(IEnumerable<Sign> signs, Repertoire repertoire)
    {
        var keywords = repertoire
            .Table.Cues.Where(cue =>
                cue is { At: CuePlace.Own or CuePlace.Anywhere, Weight: > 0 } && cue.Trait.All(char.IsLetter)
            )
            .GroupBy(cue => cue.For)
            .ToDictionary(
                cues => cues.Key,
                cues => cues.GroupBy(cue => cue.Trait).MaxBy(same => same.Sum(cue => cue.Weight))!.Key
            );
        var speakers = repertoire
            .Heads.Where(head => !head.IsSlot)
            .ToLookup(
                head =>
                    !head.IsList
                        ? head.Sign
                        : repertoire.Root.Paths.GetValueOrDefault(head.Sign.Features.Category)?.FirstOrDefault(),
                head => keywords.GetValueOrDefault($"{head.Constant}", "")
            );
        return signs.Select(sign =>
            sign.IsSilent && speakers[sign].FirstOrDefault() is { } word
                ? new(word, sign.Features, sign.Meaning, weight: sign.Weight)
                : sign
        );
    }

    /// <summary>Pairs that the wordings of a lexicon derive, which stand in for the corpus that it was learned from.</summary>
    public static IEnumerable<Pair> Examples(IReadOnlyList<Sign> signs, Random random)
    {
        var fillers = signs
            .Where(sign => sign is { IsSilent: false, Features.Count: 1 })
            .ToLookup(sign => sign.Features.Category);
        foreach (var wording in signs.Where(sign => sign.Features.Category == Category && !sign.Meaning.IsEmpty))
        {
            var parts = wording.Features.SkipLast(1).Select(selector => Pick([.. fillers[selector.Name]])).ToList();
            if (!parts.Contains(null))
            {
                var words = parts.Prepend(wording).SelectMany(part => part!.Morphemes);
                yield return new(
                    Morpheme.Spell([.. words]),
                    wording.Meaning.ApplyAll(parts.Select(part => part!.Meaning)).Reduce()
                );
            }
        }

        Sign? Pick(Sign[] choices) =>
            choices is [] ? null
            : choices[random.Next(choices.Length)] is var sign && sign.TakesNumeral
                ? sign.WithNumeral($"{random.Next(1, 100)}")
            : sign.TakesText ? sign.WithText($"x{random.Next()}")
            : sign;
    }

    /// <summary>Null where a value is only part of a word.</summary>
    private static Wording? Of(Lesson lesson, Phrase tree)
    {
        var values = tree
            .All.Where(phrase => phrase is { Head: null, Sign.IsSilent: false })
            .OrderBy(value => value.From)
            .ToList();
        int[] starts = [0, .. values.Select(value => value.To)];
        var between = starts
            .Zip([.. values.Select(value => value.From), lesson.Tokens.Length], (from, to) =>
                from < to ? lesson.AsTyped(from, to) : ""
            )
            .ToArray();
        if (!values.TrueForAll(value => IsWhole(lesson, value)))
        {
            return null;
        }
        var holes = values.Select((value, i) => Term.Constant($"<{i}>")).ToList();
        var meaning = Enumerable
            .Reverse(holes)
            .Aggregate(Opened(tree, i => holes[i]), (body, hole) => body.Abstract(hole, "x"));
        var phrases = Array.ConvertAll(between, text =>
            text.Length == 0 ? null : new Sign(Verbatim.Exponent(text), FeatureList.Parse(CategoryOf(text)))
        );
        var selectors = values
            .SelectMany((value, i) => (string?[])[value.Role.Category, phrases[i + 1]?.Features.Category])
            .OfType<string>();
        return new(
            tree.Meaning.Head,
            Opened(tree, _ => FreeText.Placeholder),
            tree.All.Any(phrase => phrase is { Head: null, Sign.IsSilent: true }),
            [.. between.SelectMany(text => Token.Words(text, lesson.Writing))],
            [
                new(
                    Verbatim.Exponent(between[0]),
                    FeatureList.Parse(string.Concat(selectors.Select(name => $"{name}= ")) + Category),
                    meaning
                ),
                .. phrases.Skip(1).OfType<Sign>(),
            ]
        );

        Term Opened(Phrase phrase, Func<int, Term> hole) =>
            values.IndexOf(phrase) is >= 0 and var i
                ? hole(i)
                : phrase.Sign.Meaning.ApplyAll(phrase.Parts.Select(part => Opened(part, hole)));
    }

    private static bool IsWhole(Lesson lesson, Phrase value)
    {
        var (text, start, end) = (
            lesson.Pair.Utterance,
            lesson.Tokens[value.From].Start,
            lesson.Tokens[value.To - 1].End
        );
        return (
                value.Sign.Entry.TakesNumeral
                || lesson.Key(value.From, value.To) == Token.Key(Morpheme.Spell(value.Sign.Morphemes), lesson.Writing)
            )
            && !Touches(value.From - 1, token => token.End, start)
            && !Touches(value.To, token => token.Start, end);

        bool Touches(int word, Func<Token, int> edge, int at) =>
            lesson.Tokens.ElementAtOrDefault(word) is { } token
            && char.IsLetter(text[token.Start])
            && !WordBoundaries.IsUnspaced(text, token.Start)
            && !text[Math.Min(at, edge(token))..Math.Max(at, edge(token))].Any(char.IsWhiteSpace);
    }

    private static string CategoryOf(string words) => $"w.{Ontology.Slug(words)}";

    private sealed record Wording(Term Head, Term Shape, bool Implies, string[] Words, Sign[] Signs);
}
