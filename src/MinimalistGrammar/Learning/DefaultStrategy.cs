using MinimalistGrammar.Learning.Commands;
using MinimalistGrammar.Learning.Grammar;
using MinimalistGrammar.Learning.Grammar.Morphology;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Learning;

/// <summary>Lets both strategies learn from a part of the pairs, and takes the one that understands the rest better.</summary>
internal sealed class DefaultStrategy(Dialogue dialogue) : IStrategy
{
    /// <summary>Fewer pairs than this tell nothing when a quarter is held out, and get a grammar.</summary>
    private const int FewestPairs = 40;

    private const int MostPairs = 600;
    private const int Parts = 4;

    /// <summary>Cues accept much that nobody would say, so they have to win clearly.</summary>
    private const double Lead = 0.05;

    /// <summary>Questions can make a grammar exact, and cannot tighten cues, so with a teacher they need more.</summary>
    private const double LeadOverQuestions = 0.2;

    /// <summary>A grammar that understands this much from a small part of the corpus masters the whole, and cues need no trial.</summary>
    private const double Promising = 0.75;

    private readonly GrammarStrategy _grammar = new(dialogue);
    private readonly CommandsStrategy _commands = new(dialogue);

    public void Hear(Pair lesson) => _grammar.Hear(lesson);

    public void Review() =>
        (dialogue.Given.Settings.Cueing is not null || IsFreeWording() ? _commands : (IStrategy)_grammar).Review();

    private bool IsFreeWording()
    {
        var cancellation = dialogue.Cancellation;
        var unexplained = dialogue.Given.NotDerived(dialogue.Evidence.Heard, cancellation);
        Pair[] sample = [.. unexplained.Where(pair => pair.Meaning is not null).DistinctBy(Wording.Key)];
        if (
            sample.Length
            < Math.Max(FewestPairs, dialogue.Evidence.Heard.Count(pair => dialogue.Given.Signs.Count > 0) / 2)
        )
        {
            return false;
        }

        dialogue.ShowProgress("Choosing");
        if (dialogue.Given.Signs is [] && MorphologyInduction.For(dialogue.Evidence.Heard, cancellation) is not null)
        {
            dialogue.Note("choose", new($"{LearningStrategy.Grammar}: each pair is a form of one lexeme"));
            return false;
        }
        new Random(dialogue.Seed).Shuffle(sample);
        sample = sample[..Math.Min(sample.Length, MostPairs)];
        var (heldOut, rest) = (sample[..(sample.Length / Parts)], sample[(sample.Length / Parts)..]);

        // No strategy knows a constant that it has not met, and a small part of a large corpus has many such.
        var met = rest.SelectMany(pair => pair.Meaning!.Constants()).ToHashSet();
        heldOut = Array.FindAll(heldOut, pair => pair.Meaning!.Constants().All(met.Contains))
            is { Length: >= FewestPairs } fair
            ? fair
            : heldOut;

        var lead = dialogue.HasTeacher && dialogue.QuestionsLeft > 0 ? LeadOverQuestions : Lead;
        var grammar = Understood(GrammarStrategy.Sketch(rest, dialogue.Writing, cancellation), isTolerant: false);
        var commands =
            grammar + lead < 1 && (grammar < Promising || unexplained.Count < Parts * sample.Length)
                ? Understood(CommandsStrategy.Learn(rest, dialogue.Seed, cancellation), isTolerant: true)
                : (double?)null;
        var isFree = commands > grammar + lead;
        dialogue.Note(
            "choose",
            new(
                FormattableString.Invariant(
                    $"{(isFree ? LearningStrategy.Commands : LearningStrategy.Grammar)}: of {heldOut.Length} pairs held out, Grammar understands {grammar * 100:F0}%{(commands is null ? "" : $" and Commands {commands * 100:F0}%")}"
                )
            )
        );
        return isFree;

        double Understood(Lexicon lexicon, bool isTolerant) =>
            heldOut
                .InParallel(
                    pair =>
                        lexicon.Reading(pair, isTolerant, cancellation)?.Unordered().Equals(pair.Meaning!.Unordered())
                            is true,
                    cancellation
                )
                .Share(isRight => isRight);
    }
}
