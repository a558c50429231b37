using MinimalistGrammar.Learning.Grammar.Morphology.Analyses;
using MinimalistGrammar.Trees;

namespace MinimalistGrammar.Learning.Grammar.Morphology.Revisions;

/// <summary>
/// Makes a sound rule of a change in the last letter of stems, where the sounds beside it foretell it without exception: y to i
/// between a consonant and e. No morph then says the change, so the texts no longer match the morphs, and the search is over.
/// </summary>
internal static class Phonologizing
{
    private const int LongestChange = 2;

    /// <summary>Changes the analysis, and tells each rule with the bits that it saves.</summary>
    public static List<(string Text, double Saved)> Revise(Analysis analysis)
    {
        var (kind, told) = (analysis.OfClauses, new List<(string, double)>());
        var joints = analysis.Clauses.SelectMany(clause => Joints(clause, analysis)).ToLookup(joint => joint.Letter);
        var revisions = joints
            .Where(own => own.Any(joint => joint.Morph is not null))
            .Select(own =>
                own.Where(joint => joint.Morph is not null)
                    .Select(joint => joint.Change)
                    .Distinct()
                    .Select(change =>
                        Explained(
                            [.. own.Where(joint => joint.Morph is null || joint.Change == change)],
                            analysis.Phonology
                        )
                    )
                    .MaxBy(found => (found.Joints.Count, found.Joints.FirstOrDefault()?.Change.Length))
            )
            .Where(found => found.Joints is [_, ..])
            .ToList();
        foreach (var (rules, explained) in revisions)
        {
            var targets = new Targets(kind, Targets.Index(kind));
            var revision = new Reanalysis(
                "sound",
                () =>
                    $"a final {rules[0].Old} is {(rules[0].New is "" ? "dropped" : rules[0].New)} before some suffixes",
                [
                    .. from own in explained.GroupBy(joint => joint.Morph!)
                    let rest = own.Key.Form.Letters[(1 + rules[0].New.Length)..]
                    select new Exchange(
                        kind,
                        BitSet.Of(own.Select(joint => joint.Clause.Row)),
                        [own.Key],
                        rest is "" ? [] : [targets.For(own.Key.Form with { Letters = rest }, own.Key)]
                    ),
                ]
            );
            if (
                ReferenceEquals(Analysis.InOneOrder(revision), revision)
                && analysis.Saving(revision) is > 0 and var saved
            )
            {
                analysis.Apply(revision);
                analysis.Phonology.Sandhi.AddRange(rules);
                told.Add((revision.Describe(), saved));
            }
        }
        return told;
    }

    /// <summary>The contexts in which only the change was heard, and in several lexemes.</summary>
    private static (List<Sandhi> Rules, List<Joint> Joints) Explained(List<Joint> joints, Phonology phonology)
    {
        var letters = phonology.Letters.Union(joints.SelectMany(joint => (char[])[joint.Before, joint.After])).ToList();
        Predictor[] before = Side(joint => joint.Before),
            after = Side(joint => joint.After);
        var tree = new Table(joints.Count, [.. before, .. after]).Fit(
            BitSet.Of(Enumerable.Range(0, joints.Count).Where(row => joints[row].Morph is not null))
        );
        var leaves = tree.Leaves()
            .Where(each =>
                each.Leaf.Counts[0] == 0 && each.Leaf.Rows.DistinctBy(row => joints[row].Clause.Lexeme).Count() > 1
            )
            .ToList();
        var changed = leaves.SelectMany(each => each.Leaf.Rows.Select(row => joints[row])).ToList();

        var rules = leaves.ConvertAll(each => new Sandhi(
            changed[0].Letter,
            changed[0].Change,
            each.Region.Predictors.Intersect(before).Any()
                ? Leading(each.Leaf, (joint, letter) => joint with { Before = letter })
                : null,
            // Where nothing speaks against a rule, it still holds only before the suffixes that it was heard with.
            each.Region.Predictors.Intersect(after).Any()
                ? Leading(each.Leaf, (joint, letter) => joint with { After = letter })
                : [.. each.Leaf.Rows.Select(row => joints[row].After)]
        ));
        return (rules, changed);

        Predictor[] Side(Func<Joint, char> letter) =>
            [
                new("kind", joints.Select(joint => KindOf(letter(joint)))),
                new("letter", joints.Select(joint => $"{letter(joint)}")),
            ];

        string KindOf(char letter) =>
            phonology.ArchiphonemeOf(letter) is { } abstractOne
                ? string.Concat(abstractOne.Alternants.Select(each => each is "" ? "0" : KindOf(each[0])).Distinct())
                : Archiphoneme.KindOf(letter, phonology.Vowels);

        // The letters that lead to a leaf, on one side of a joint that is in it.
        HashSet<char> Leading(DecisionTree leaf, Func<Joint, char, Joint> put) =>
            [
                .. letters.Where(letter =>
                    ReferenceEquals(
                        leaf,
                        tree.LeafFor(predictor => ValueOf(predictor, put(joints[leaf.Rows[0]], letter)))
                    )
                ),
            ];

        string ValueOf(Predictor predictor, Joint joint) =>
            (before.Contains(predictor) ? joint.Before : joint.After) is var letter && predictor.Name == "kind"
                ? KindOf(letter)
                : $"{letter}";
    }

    /// <summary>Each joint of a clause as a rule would see it. Where the stem's last letter changes, each way to say into what.</summary>
    private static IEnumerable<Joint> Joints(Clause clause, Analysis analysis)
    {
        var morphs = clause.InFull().ToList();
        var letters = morphs.ConvertAll(morph =>
            morph.Form.IsMarker
                ? string.Concat(morph.Form.Letters.Where(letter => !Phonology.IsMutation(letter)))
                : clause.Text[clause.Stem.Start..clause.Stem.End]
        );
        for (var i = 1; i < morphs.Count; i++)
        {
            var (form, left) = (morphs[i].Form, $"  {string.Concat(letters[..i])}");
            var right = string.Concat(
                letters[i..]
                    .Take(1 + morphs.Skip(i + 1).TakeWhile(morph => morph.Form.Kind == MorphKind.Suffix).Count())
            );
            if (
                form is { Kind: MorphKind.Suffix, Letters: [var first, ..] }
                && Phonology.IsMutation(first)
                && analysis.Phonology.MutationOf(first) is Mutation.Apocope(1)
            )
            {
                for (
                    var length = 0;
                    length <= LongestChange
                        && length < Math.Min(form.Letters.Length, right.Length)
                        && !form.Letters[1..(1 + length)].Any(Phonology.IsAbstract);
                    length++
                )
                {
                    yield return new(
                        clause,
                        left[^1],
                        clause.Citation.Stem[^1],
                        right[length],
                        morphs[i],
                        right[..length]
                    );
                }
            }
            else if (right is not "" && (form.Kind == MorphKind.Suffix || morphs[i - 1].Form.Kind == MorphKind.Prefix))
            {
                yield return new(clause, left[^2], left[^1], right[0], null, "");
            }
        }
    }

    /// <param name="Morph">The one that now says the change; null if the letter stays.</param>
    private sealed record Joint(Clause Clause, char Before, char Letter, char After, Morph? Morph, string Change);
}
