using MinimalistGrammar.Learning.Grammar.Asking;
using MinimalistGrammar.Learning.Grammar.Revisions;
using MinimalistGrammar.Learning.Grammar.Writing;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Learning.Grammar;

/// <summary>Whatever the score says, no punished pair is derived in the end, and every endorsed one is.</summary>
internal sealed class Promises(Dialogue dialogue)
{
    private const int MisfitsNamed = 10;

    private Evidence Evidence => dialogue.Evidence;

    private CancellationToken Cancellation => dialogue.Cancellation;

    /// <param name="misfits">The lessons that the best lexicon does not derive.</param>
    /// <param name="tried">The exclusions that questions have tried.</param>
    /// <param name="hasAsked">Whether questions may have brought endorsed pairs that are no lessons.</param>
    public void Keep(Hypothesis best, List<Pair> misfits, List<Exclusion> tried, bool hasAsked = true)
    {
        dialogue.ShowProgress("Checking");
        var lexicon = Obedient(best.Lexicon, tried);
        if (
            !lexicon.Signs.SequenceEqual(best.Lexicon.Signs)
            || (hasAsked && (dialogue.HasTeacher || Evidence.Endorsed.Count > Evidence.Heard.Count))
        )
        {
            misfits = lexicon.NotDerived(Evidence.Endorsed, Cancellation);
        }
        Revise(
            "store",
            misfits is [] ? lexicon : Repair.Store(lexicon, misfits),
            $"keep {misfits.Count} {(misfits.Count == 1 ? "pair" : "pairs")} whole",
            dialogue.Lexicon
        );
        if (Misread(best).Except(misfits).ToList() is [_, ..] idioms)
        {
            var text =
                $"keep whole what would first be read in another sense: {string.Join(", ", idioms.Select(pair => pair.Utterance))}";
            Revise("store", Repair.Store(dialogue.Lexicon, idioms, weight: 1), text, dialogue.Lexicon);
        }

        // Where nothing else was learned, the pair is a name, or its utterance has another meaning too, being stored whole is no news.
        Report(
            lexicon.Signs is []
                ? []
                : misfits.FindAll(pair =>
                    pair.Meaning is { Kind: not TermKind.Constant } && !Evidence.HasOtherReading(pair)
                )
        );
    }

    private Lexicon Obedient(Lexicon lexicon, List<Exclusion> tried)
    {
        var (narrowed, exclusions) = Exclusions.Apply(lexicon, Evidence, tried, Cancellation);
        Revise("exclude", narrowed, $"what was punished has {string.Join("; or ", exclusions)}", lexicon);

        // A narrowed sign keeps its place, and the given ones come first.
        var given = dialogue.Given.Signs.Zip(narrowed.Signs).ToList();
        var obedient = Repair.Forbid(
            narrowed,
            Evidence.Punished,
            given.Select(sign => sign.Second).ToHashSet(),
            Cancellation
        );
        Revise("forbid", obedient, "drop the signs that nothing else keeps from deriving a punished pair", narrowed);

        var kept = obedient.Signs.ToHashSet();
        var changed = given
            .Where(sign => !kept.Contains(sign.First))
            .ToLookup(sign => kept.Contains(sign.Second), sign => sign.First);
        foreach (var signs in changed)
        {
            var fate = signs.Key ? "narrowed by an attribute" : "dropped";
            dialogue.Warn(
                $"To refuse what was punished, these signs of the given lexicon were {fate}: {Listed(signs.Key ? signs.Take(MisfitsNamed) : signs, signs.Count())}."
            );
        }
        return obedient;

        static string Listed(IEnumerable<Sign> shown, int count) =>
            string.Join("; ", shown) + (count > shown.Count() ? $"; and {count - shown.Count()} more" : "");
    }

    /// <summary>The lessons that are first read in another way, where a word has a sense that is too rare to learn a rule for.</summary>
    private IEnumerable<Pair> Misread(Hypothesis best)
    {
        var parses = best.Account is { IsOfUsage: true }
            ? []
            : best.Parses.DistinctBy(parse => parse.Pair).Where(parse => parse.IsDerived).ToList();
        var uses = new Tally<Sign>(parses.SelectMany(parse => parse.Signs));
        var rare = uses
            .Keys.Where(sign => sign.Meaning.Constants().Any())
            .GroupBy(sign => sign.Exponent)
            .Where(senses => senses.DistinctBy(sign => sign.Meaning.Constants().First()).Count() > 1)
            .SelectMany(senses => senses.Where(sign => uses[sign] < Priors.Recurrence))
            .ToHashSet();
        return from parse in parses
            let pair = parse.Pair
            where
                rare.Overlaps(parse.Signs) && Evidence.Judge(pair) == Verdict.Reward && !Evidence.HasOtherReading(pair)
            where dialogue.Lexicon.Reading(pair, isTolerant: false, Cancellation)?.Equals(pair.Meaning) is false
            select pair;
    }

    private void Report(List<Pair> misfits)
    {
        if (misfits.Count > Math.Max(MisfitsNamed, (1 - Priors.NearlyAll) * Evidence.Heard.Count))
        {
            dialogue.Warn(
                $"{misfits.Count} pairs are wrong, or need a rule that is too rare to keep, and were stored whole. The last step's .Added lists them."
            );
            return;
        }
        foreach (var pair in misfits.Take(MisfitsNamed))
        {
            dialogue.Warn(
                $"{(pair.Place is { } place ? $"{place}: " : "")}The pair '{pair}' fits nothing else, and was stored whole. It may be mislabelled."
            );
        }
        if (misfits.Count > MisfitsNamed)
        {
            dialogue.Warn(
                $"{misfits.Count - MisfitsNamed} more pairs were stored whole. The last step's .Added lists them."
            );
        }
    }

    private void Revise(string operation, Lexicon lexicon, string text, Lexicon before)
    {
        if (!lexicon.Signs.SequenceEqual(before.Signs))
        {
            dialogue.Revise(operation, lexicon, new(text));
        }
    }
}
