using MinimalistGrammar.Compilation;
using MinimalistGrammar.Parsing.Lemmas;
using MinimalistGrammar.Parsing.Words;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;
using static MinimalistGrammar.Parsing.OpenClasses;

namespace MinimalistGrammar.Parsing;

/// <summary>Takes a word that would be skipped for one of an open class, as its place and its ending suggest.</summary>
internal static class Guesser
{
    /// <summary>A guess is right about this often where its reading has no rival.</summary>
    public const double Trust = 0.5;

    /// <summary>The tolerant readings under the best guesses: first at the unknown words, then at those that are still skipped.</summary>
    public static IEnumerable<Derivation> Parse(Lexicon lexicon, string utterance, CancellationToken cancellation)
    {
        var words = Tokenizer
            .Read(Vocabulary.Of(Grammar.BackboneOf(lexicon, cancellation)), utterance, cancellation: cancellation)
            .Words;
        var unknown = words.Where(word => !word.IsKnown).Select(word => word.Text).Where(HasLetter).Distinct().ToList();
        var hasRules = !lexicon.Settings.Writing.Sounds.IsEmpty;
        if (hasRules || (unknown is not [] && OpenClasses.Of(lexicon).CitesWithAffixes))
        {
            var whole = ChartParser.Parse(lexicon, utterance, cancellation);
            if ((whole.Any() ? whole : LemmaGuesser.Parse(lexicon, utterance, cancellation)) is { } found)
            {
                return found;
            }
        }
        var readings = Guessing(unknown) ?? ChartParser.ParseSkipping(lexicon, utterance, cancellation);

        var skipped = readings.FirstOrDefault()?.Skipped ?? [];
        var misplaced = skipped
            .Except(unknown)
            .Where(word => !hasRules && HasLetter(word) && !OpenClasses.Of(lexicon).IsFunctionWord(word))
            .ToList();
        return
            misplaced is not []
            && Guessing([.. unknown, .. misplaced]) is { } others
            && others.FirstOrDefault()?.Skipped.Count < skipped.Count
            ? others
            : readings;

        // An utterance with more such words than there are stand-ins is no longer in the language.
        // Sound rules need a stem's own letters.
        IEnumerable<Derivation>? Guessing(List<string> doubtful) =>
            !hasRules && doubtful.Count > 0 && doubtful.Count <= StandIns.Length
                ? Guess(OpenClasses.Of(lexicon), utterance, words.ConvertAll(word => word.Text), doubtful, cancellation)
                : null;

        static bool HasLetter(string word) => word.Any(char.IsLetter);
    }

    /// <summary>Null if no guess fits.</summary>
    private static IEnumerable<Derivation>? Guess(
        OpenClasses classes,
        string typed,
        List<string> words,
        List<string> doubtful,
        CancellationToken cancellation
    )
    {
        // One word at a time gets its best cut.
        var cuts = doubtful.ConvertAll(_ => Affix.None);
        var best = Try(cuts);
        for (var i = 0; i < doubtful.Count; i++)
        {
            foreach (var affix in classes.Affixes.Keys.Where(affix => affix.Fits(doubtful[i])))
            {
                List<Affix> other = [.. cuts[..i], affix, .. cuts[(i + 1)..]];
                (cuts, best) =
                    Try(other) is var rival && rival.Rank.CompareTo(best.Rank) > 0 ? (other, rival) : (cuts, best);
            }
        }

        var guessed = doubtful
            .Where((_, i) => best.Reading?.Signs.Any(sign => sign.Exponent == StandIns[i]) is true)
            .Frozen();
        return guessed is []
            ? null
            : ChartParser
                .ParseSkipping(
                    classes.WithStandIns.WithSigns(best.Reading!.Signs.Select(sign => Spelled(sign.Entry)).Distinct()),
                    typed,
                    cancellation
                )
                .Select(reading => reading.Guessing(guessed, Trust));

        (Derivation? Reading, (int, double) Rank) Try(List<Affix> cuts)
        {
            var utterance = words.Select(word =>
                doubtful.IndexOf(word) is >= 0 and var i ? cuts[i].Around(StandIns[i]) : word
            );
            var reading = ChartParser
                .ParseSkipping(classes.WithStandIns, string.Join(' ', utterance), cancellation)
                .FirstOrDefault();
            return (
                reading,
                reading is null
                    ? (int.MinValue, 0)
                    : (
                        -reading.Skipped.Count,
                        cuts.Aggregate(reading.Weight, (weight, cut) =>
                            weight / classes.Affixes.GetValueOrDefault(cut, 1)
                        )
                    )
            );
        }

        Sign Spelled(Sign sign) =>
            Array.IndexOf(StandIns, sign.Exponent) is >= 0 and var i && cuts[i].StemOf(doubtful[i]) is var stem
                ? new(
                    stem,
                    sign.Features,
                    sign.Meaning.Replace(Term.Constant(StandIns[i]), classes.ConstantOf(stem)),
                    sign.IsDerived,
                    sign.Weight
                )
                : sign;
    }
}
