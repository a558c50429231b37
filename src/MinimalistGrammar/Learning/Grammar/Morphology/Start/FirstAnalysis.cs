using MinimalistGrammar.Learning.Grammar.Morphology.Analyses;

namespace MinimalistGrammar.Learning.Grammar.Morphology.Start;

/// <summary>
/// The analysis that the search starts from. It cuts only beside the stem, and takes two words for one morph only if they are
/// alike in their position too.
/// </summary>
internal sealed class FirstAnalysis
{
    private readonly List<Form[]> _pieces;
    private readonly List<Phrase?[]> _owners;

    public FirstAnalysis(List<Clause> clauses)
    {
        var heard = new Tally<string>(clauses.SelectMany(clause => clause.Text.Split(' ')));
        _pieces = clauses.ConvertAll(clause => Pieces(clause).SelectMany(piece => Contracted(piece, heard)).ToArray());
        _owners = ArgumentWords.Of(clauses, _pieces);
    }

    /// <summary>The share of the clauses that have a word beside their stem's which is heard just once.</summary>
    public double Novelty =>
        new Tally<Form>(_pieces.SelectMany(each => each)) is var heard
            ? _pieces.Share(own => own.Any(piece => piece.Kind == MorphKind.Root && heard[piece] == 1))
            : 0;

    /// <summary>New morphs for some clauses and their arguments.</summary>
    public List<Exchange> Of(IEnumerable<Clause> clauses, Analysis analysis)
    {
        var (morphs, exchanges) = (new Dictionary<object, Morph>(), new List<Exchange>());
        foreach (var clause in clauses)
        {
            // What has gone before is part of a morph's position, so no two orders can clash.
            var (said, before, step) = (
                clause.Arguments.Append(clause).ToDictionary(phrase => phrase, _ => new List<Morph>()),
                BitSet.Empty,
                0
            );
            foreach (var (form, owner) in _pieces[clause.Row].Zip(_owners[clause.Row]))
            {
                if (owner is not null && said[owner] is [])
                {
                    var position = 1 + analysis.Attributes.Position.Cells[owner.Row];
                    var place = Find(analysis.OfArguments, new(MorphKind.Place), (before, position, step == 0));
                    (before, step) = (before | BitSet.Of(position), 0);
                    said[owner].Add(place);
                    said[clause].Add(place);
                }
                if (owner is not null)
                {
                    said[owner]
                        .Add(
                            Find(
                                analysis.OfArguments,
                                form,
                                (said[owner].Count, _owners[clause.Row].Count(owner.Equals))
                            )
                        );
                    continue;
                }
                said[clause].Add(Find(analysis.OfClauses, form, (before, form.IsMarker ? step : 0)));
                (before, step) = form.IsMarker ? (before, step + 1) : (before | BitSet.Of(0), 0);
            }
            exchanges.AddRange(said.Select(each => analysis.Giving(each.Key, [.. each.Value])));
        }
        return exchanges;

        Morph Find(PhraseKind kind, Form form, object position) =>
            morphs.TryGetValue((kind, form, position), out var morph)
                ? morph
                : morphs[(kind, form, position)] = new(kind, form);
    }

    /// <summary>A word with an apostrophe or a hyphen is two, if a part is a word elsewhere: <c>she -'d</c>, <c>l'- a</c>.</summary>
    private static IEnumerable<Form> Contracted(Form word, Tally<string> heard)
    {
        var letters = word.Letters;
        if (
            word.Kind != MorphKind.Root
            || letters.AsSpan().IndexOfAny("'’-") is not (> 0 and var mark)
            || mark == letters.Length - 1
        )
        {
            return [word];
        }
        var (before, after) = (heard[letters[..mark]], letters[mark] == '-' ? 0 : heard[letters[(mark + 1)..]]);
        return before > after ? [word with { Letters = letters[..mark] }, new(MorphKind.Suffix, letters[mark..])]
            : after > 0 ? [new(MorphKind.Prefix, letters[..(mark + 1)]), word with { Letters = letters[(mark + 1)..] }]
            : [word];
    }

    /// <summary>The words, and the stem with what its word has on either side. A mutation is an affix of its own.</summary>
    private static Form[] Pieces(Clause clause)
    {
        var (left, right) = (clause.Text[..clause.Stem.Start].Split(' '), clause.Text[clause.Stem.End..].Split(' '));
        var (prefix, suffix) = (left[^1], right[0]);
        Form[] pieces =
        [
            .. left[..^1].Select(word => new Form(MorphKind.Root, word)),
            new(MorphKind.Prefix, string.Concat(prefix.Where(letter => !Phonology.IsMutation(letter)))),
            .. prefix.Where(Phonology.IsMutation).Select(letter => new Form(MorphKind.Prefix, $"{letter}")),
            new(MorphKind.Stem),
            .. suffix.Where(Phonology.IsMutation).Select(letter => new Form(MorphKind.Suffix, $"{letter}")),
            new(MorphKind.Suffix, string.Concat(suffix.Where(letter => !Phonology.IsMutation(letter)))),
            .. right[1..].Select(word => new Form(MorphKind.Root, word)),
        ];
        return Array.FindAll(pieces, piece => piece is not { IsMarker: true, Letters: "" });
    }
}
