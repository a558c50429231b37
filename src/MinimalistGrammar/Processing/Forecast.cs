using MinimalistGrammar.Compilation;
using MinimalistGrammar.Parsing;
using MinimalistGrammar.Parsing.Rewriting;
using MinimalistGrammar.Parsing.Words;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Processing;

/// <summary>The probability of each word that can follow the start of an utterance.</summary>
internal sealed class Forecast
{
    private readonly Distribution _distribution;
    private readonly string _text;
    private readonly MorphemeLattice _prefix;
    private readonly CancellationToken _cancellation;
    private readonly Mass _start;
    private readonly Mass _end;
    private readonly HashSet<string> _inPhrases;

    /// <summary>For morphemes whose signs have the same types and the same ratios of weights, the mass at weight 1.</summary>
    private readonly Dictionary<ValueArray<object>, double> _logs = [];

    private Forecast(Distribution distribution, string prefix, CancellationToken cancellation)
    {
        (_distribution, _cancellation) = (distribution, cancellation);
        (_text, _prefix) = (prefix, Heard(Grammar, prefix, cancellation));
        _inPhrases = [.. Grammar.Signs.Where(sign => sign.Morphemes.Length > 1).SelectMany(sign => sign.Morphemes)];
        (_start, _end) = Weigh(_prefix);
    }

    private Grammar Grammar => _distribution.Derivations.Grammar;

    /// <summary>The continuations, with their probabilities if the weights give any.</summary>
    public static IEnumerable<Continuation> After(
        Lexicon lexicon,
        string prefix,
        CancellationToken cancellation = default
    )
    {
        var continuations = Continuations.After(lexicon, prefix, cancellation);
        return For(lexicon, prefix, cancellation) is { _start.IsEmpty: false } forecast
            ? continuations.Select(next => next with { Probability = forecast.Probability(next.Word) })
            : continuations;
    }

    /// <summary>The morphemes of the start of an utterance, of which no derivation has more than one row.</summary>
    public static MorphemeLattice Heard(Grammar grammar, string prefix, CancellationToken cancellation)
    {
        var vocabulary = Vocabulary.Of(grammar);
        vocabulary.Sounds?.RequireSettledWords("Probabilities");
        return vocabulary.Sounds is { LosesWords: true }
            ? throw new InputException(
                "Probabilities cannot be given for this lexicon: its rules can delete a whole word."
            )
            : WholeUtterance.Read(vocabulary, prefix, cancellation);
    }

    /// <summary>The masses of the derivations that start with the morphemes, and of those that have just them.</summary>
    public static (Mass Start, Mass End) Weigh(
        Distribution distribution,
        MorphemeLattice morphemes,
        CancellationToken cancellation
    )
    {
        var input = new SignLattice(distribution.Derivations.Grammar, morphemes, isOpen: true);
        var equations = new PrefixEquations(distribution, input, cancellation);
        var masses = equations.Solve([equations.Starting(input), equations.Ending(input.End)], cancellation);
        return (masses[0], masses[1]);
    }

    private static Forecast? For(Lexicon lexicon, string prefix, CancellationToken cancellation)
    {
        try
        {
            return new(Distribution.Of(lexicon, cancellation), prefix, cancellation);
        }
        catch (InputException)
        {
            return null;
        }
    }

    private double Probability(string word) =>
        word is "" ? _end.Given(_start)
        : Vocabulary.Of(Grammar).Sounds is { CrossesWords: true }
            ? Weigh(Heard(Grammar, $"{_text} {word}", _cancellation)).Start.Given(_start)
        : Math.Min(1, Cuts(word).Sum(cut => Math.Exp(LogOf(cut) - _start.Log)));

    /// <summary>All morphemes that spell the word, in just this letter case.</summary>
    private IEnumerable<string[]> Cuts(string word)
    {
        var reader = new WordReader(Vocabulary.Of(Grammar), new(), liftsSpelling: false);
        var end = reader.Read(word, 0, isFirst: false);
        var arcs = reader.Arcs.Span.ToArray().ToLookup(arc => arc.From);
        var pending = new Stack<(int Position, string[] Cut)>([(0, [])]);
        while (pending.TryPop(out var begun))
        {
            _cancellation.ThrowIfCancellationRequested();
            if (begun.Position == end && reader.Vocabulary.Writing.Spell(begun.Cut) == word)
            {
                yield return begun.Cut;
            }
            foreach (var arc in arcs[begun.Position])
            {
                pending.Push((arc.To, [.. begun.Cut, arc.Morpheme]));
            }
        }
    }

    /// <summary>The mass is linear in each morpheme's weights, so a thousand nouns need one chart.</summary>
    private double LogOf(string[] cut)
    {
        var parts = Array.ConvertAll(cut, Factored);
        var (key, scale) = (new ValueArray<object>([.. parts.Select(part => part.Key)]), parts.Sum(part => part.Scale));
        if (!_logs.TryGetValue(key, out var log))
        {
            _logs[key] = log = Weigh(_prefix.Extended(cut)).Start.Log - scale;
        }
        return log + scale;
    }

    private (object Key, double Scale) Factored(string morpheme)
    {
        if (_inPhrases.Contains(morpheme) || ExponentTrie.Of(Grammar).After(morpheme) is not { Signs: var signs })
        {
            return (morpheme, 0);
        }
        var logs = signs.ConvertAll(leaf => _distribution.Logs[_distribution.Derivations.VariableOf(leaf)]);
        return (
            new ValueArray<(int, double)>([.. signs.Select((leaf, i) => (leaf.Type.Id, logs[i] - logs[0]))]),
            logs[0]
        );
    }

    private (Mass Start, Mass End) Weigh(MorphemeLattice morphemes) => Weigh(_distribution, morphemes, _cancellation);
}
