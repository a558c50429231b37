using MinimalistGrammar.Sounds;

namespace MinimalistGrammar.Syntax.Glosses;

/// <summary>A derivation as a glossed example: for each word of its utterance, the morphemes and their glosses.</summary>
internal sealed class Interlinear
{
    private readonly Writing _writing;

    /// <param name="heard">The utterance, if the signs do not spell all of it.</param>
    public Interlinear(Expression tree, string? heard)
    {
        (_writing, Nodes) = (tree.Writing, Occurrence.Preorder(tree));
        var leaves = Nodes[0].LeavesAsHeard().Where(each => !each.IsEcho).Select(each => each.Leaf).ToList();
        var morphs = leaves.Where(leaf => leaf.Expression.Length > 0).SelectMany(Morph.Of).ToArray();
        Words = Glossed(morphs);
        var silent = leaves.FindAll(leaf => leaf.Expression.Sign is { IsSilent: true, StatedGloss: not null });
        if (silent is not [] && Words is not [])
        {
            AddSilent(silent, leaves, morphs);
            Words = Glossed(morphs);
        }
        Words = heard is null ? Words : AsHeard(heard);
    }

    /// <summary>Of the derivation tree, each before its premises.</summary>
    public List<Occurrence> Nodes { get; }

    public List<GlossedWord> Words { get; }

    private static string[] Split(string text) => text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    private List<GlossedWord> Glossed(Morph[] morphs)
    {
        var forms = Array.ConvertAll(morphs, morph => morph.Form);
        var placed = morphs.Select((morph, i) => morph with { StartsWord = !Morpheme.HasJointBefore(forms, i) });
        var words = new List<List<Morph>>();
        foreach (var morph in placed.SelectMany(morph => morph.Words()))
        {
            if (morph.StartsWord)
            {
                words.Add([]);
            }
            words[^1].Add(morph);
        }
        var written = Array.FindAll(Split(Written(forms)), word => word.Replace(Writing.JointMark, "") is not "");
        if (written is [])
        {
            return [];
        }
        // Where rules fuse some words and part others, their number may stay the same.
        var beads =
            written.Length == words.Count && !_writing.Sounds.All.Any(rule => rule.WritesSpace)
                ? Beads.OneToOne(words.Count)
                : Beads.Align(
                    [.. words.Select(word => string.Join(Writing.JointMark, word.Select(morph => morph.Letters)))],
                    written
                );
        return
        [
            .. from bead in beads
            from word in Shared(written[bead.To], [.. words[bead.From].SelectMany(word => word)])
            select word,
        ];
    }

    /// <summary>The utterance, with a mark at each joint that the sound rules have seen and left.</summary>
    private string Written(string[] forms)
    {
        if (_writing.Sounds.IsEmpty || forms is [])
        {
            return _writing.Spell(forms);
        }
        var segments = _writing.Sounds.Apply(_writing.Underlying(forms));
        return Spelling.Composed(
            string.Concat(
                segments.Select(segment =>
                    segment == Segment.Joint ? Writing.JointMark
                    : segment.IsBoundary ? " "
                    : segment.Text
                )
            )
        );
    }

    /// <summary>Where a rule has parted a word, each part has its own morphemes, and one that was cut through is in both.</summary>
    private static IEnumerable<GlossedWord> Shared(string[] parts, Morph[] morphs) =>
        from bead in Beads.Align(Array.ConvertAll(morphs, morph => morph.Letters), parts)
        from part in parts[bead.To]
        select GlossedWord.Of(part.Split(Writing.JointMark, StringSplitOptions.RemoveEmptyEntries), morphs[bead.From]);

    /// <summary>The stated gloss of a silent sign goes in brackets (Leipzig rule 6), into the word that heads its phrase.</summary>
    private void AddSilent(List<Occurrence> silent, List<Occurrence> leaves, Morph[] morphs)
    {
        var dependencies = new Dependencies(this);
        var ranks = leaves.Select((leaf, rank) => (leaf, rank)).ToDictionary();
        var places = Enumerable.Range(0, morphs.Length).ToLookup(i => morphs[i].Leaf);
        foreach (var leaf in silent)
        {
            var hosts = Words[dependencies.WordFor(leaf)].Morphs;
            var host = hosts.LastOrDefault(morph => ranks[morph.Leaf] < ranks[leaf], hosts[0]);
            var place = places[host.Leaf].Last(i => morphs[i].Form.Contains(host.Form, StringComparison.Ordinal));
            var label = leaf.Expression.Sign!.Gloss.Trim('-', '[', ']').Replace(' ', '.').Replace('-', '.');
            var gloss = morphs[place].Gloss;
            morphs[place] = morphs[place] with
            {
                Gloss = gloss.EndsWith(']') ? $"{gloss[..^1]}.{label}]" : $"{gloss}[{label}]",
            };
        }
    }

    /// <summary>A reading by cues has signs for only some of the words, and not in their order.</summary>
    private List<GlossedWord> AsHeard(string utterance)
    {
        var unused = Words.ToList();
        return [.. Split(utterance).Select(Find)];

        GlossedWord Find(string text)
        {
            var (start, end) = WordBoundaries.WithoutMarks(text);
            var index = unused.FindIndex(word => Spelling.AreAlike(word.Text, text[start..end]) || word.Text == text);
            if (index < 0)
            {
                return new(text, text, GlossedWord.Unknown, []);
            }
            var found = unused[index];
            unused.RemoveAt(index);
            return found with { Text = text };
        }
    }
}
