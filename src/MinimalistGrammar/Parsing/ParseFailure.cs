using MinimalistGrammar.Compilation;
using MinimalistGrammar.Parsing.Charts;
using MinimalistGrammar.Parsing.Cued;
using MinimalistGrammar.Parsing.Words;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Parsing;

/// <summary>Says why an utterance has no derivation.</summary>
internal sealed class ParseFailure(Grammar grammar, MorphemeLattice morphemes, CancellationToken cancellation)
{
    private const int WordsShown = 8;

    /// <summary>Each further one may double the grammar, and an error has to come at once.</summary>
    private const int FewAttributes = 8;

    /// <summary>Of more attributes the first few are heeded, and only if that takes no more steps.</summary>
    private const int AgreementSteps = 50_000;

    public static string Explain(Lexicon lexicon, string utterance, CancellationToken cancellation = default)
    {
        if (lexicon.Settings.Cueing is not null)
        {
            return CuedParser.Of(lexicon).Explain(utterance, cancellation);
        }
        var grammar = Grammar.BackboneOf(lexicon, cancellation);
        var morphemes = Tokenizer.Read(Vocabulary.Of(grammar), utterance, cancellation: cancellation);
        if (
            !Vocabulary.Of(grammar).HasText
            && morphemes.Words.Where(word => !word.IsKnown).Select(word => word.Text).FirstOrDefault() is { } unknown
        )
        {
            if (Vocabulary.Of(grammar).HasNumerals && (unknown.Any(char.IsDigit) || unknown.All(Numeral.IsSign)))
            {
                return $"The lexicon does not have the word '{unknown}', and it cannot be read as a number.";
            }
            var nearest = Spelling.Nearest(unknown, Vocabulary.Of(grammar).Morphemes);
            return $"The lexicon does not have the word '{unknown}'."
                + (nearest is null ? "" : $" The nearest is '{nearest}'.");
        }
        if (
            Vocabulary.Of(grammar).Sounds is { CrossesWords: true }
            && ChartParser.ParseSkipping(lexicon, utterance, cancellation).FirstOrDefault() is { Skipped: [] } loose
        )
        {
            return $"The sound rules write these morphemes as \"{loose.Utterance}\".";
        }
        var (backbone, attributes) = (grammar, lexicon.Settings.Attributes.All);
        grammar =
            attributes.Count > FewAttributes
                ? Work.Within(AgreementSteps, () =>
                    AgreementCompiler.Compile(backbone, cancellation, [.. attributes.Skip(FewAttributes)])
                ).Result
                    ?? backbone
                : backbone.WithAgreement(cancellation);
        return grammar.Root.Rules.Count == 0
            ? $"The lexicon derives nothing of its start category '{lexicon.Start}'."
            : new ParseFailure(grammar, morphemes, cancellation).Stumble();
    }

    private string Stumble()
    {
        var words = morphemes.Words;
        var viable = ViableWords();
        if (grammar.OmitsAgreement && viable == words.Count && After(viable).Any(next => next.IsEnd))
        {
            return "Its words fit together, but their attributes do not agree.";
        }
        var before = string.Join(' ', words[..viable].TakeLast(WordsShown).Select(word => word.Text));
        before = viable > WordsShown ? $"… {before}" : before;
        var fault = (viable < words.Count, viable > 0) switch
        {
            (true, true) =>
                $"No derivation goes on with '{words[viable].Text}' (word {viable + 1}) after \"{before}\".",
            (true, false) => $"No derivation starts with '{words[0].Text}'.",
            (false, true) => $"The utterance ends too early, after \"{before}\".",
            (false, false) => "The utterance has no words.",
        };
        var expected = After(viable)
            .Take(WordsShown + 1)
            .Select(next => next.IsEnd ? "the end" : $"'{next.Word}'")
            .ToList();
        return expected.Count == 0 ? fault
            : expected.Count > WordsShown ? $"{fault} Expected {string.Join(", ", expected[..WordsShown])}, …"
            : $"{fault} Expected {string.Join(" or ", expected)}.";
    }

    /// <summary>The length of the longest start that some utterance has.</summary>
    private int ViableWords()
    {
        int viable;
        using (var chart = Chart.Fill(grammar, new SignLattice(grammar, morphemes, isOpen: true), cancellation))
        {
            viable = morphemes.Words.Count(word => word.To <= chart.Furthest);
        }
        // The chart counts whole signs: it stops short within a phrase, and goes past a stem that lacks its suffix.
        while (viable < morphemes.Words.Count && After(viable + 1).Any())
        {
            viable++;
        }
        while (viable > 0 && !After(viable).Any())
        {
            viable--;
        }
        return viable;
    }

    private IEnumerable<Continuation> After(int words) =>
        Continuations.After(grammar, morphemes.Prefix(words), cancellation);
}
