using MinimalistGrammar.Compilation;
using MinimalistGrammar.Formats;
using MinimalistGrammar.Parsing;
using MinimalistGrammar.Parsing.Words;
using MinimalistGrammar.Production;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Tests.Sounds;

public class StemChangeTests
{
    private const string Triggers = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠ";
    private const string Consonants = "bcdfghjklmnpqrsv";

    /// <summary>A slot for each trigger. All may follow one another, but each stem agrees with one.</summary>
    private static Lexicon Mutating()
    {
        var slots = Enumerable.Range(0, Triggers.Length).ToList();
        string[] lines =
        [
            $"attributes = {{class: [{string.Join(", ", slots.Select(i => $"k{i}"))}], tense: [now, then]}}",
            $"sounds = {{Trigger: {string.Join(' ', Triggers.AsEnumerable())}}}",
            .. slots.Select(i => $"rules = {Consonants[i]} -> z / _ Trigger* {Triggers[i]}"),
            "rules = Trigger -> 0",
            "start = c",
            .. slots.Select(i => $"ta{Consonants[i]} :: s0[k{i}] :: ta{Consonants[i]}"),
            .. slots.Select(i => $"-{Triggers[i]} :: s{i}[k{i},then]~> s{i + 1}[k{i},then]"),
            .. slots.Select(i => $"ε :: s{i}[*,now]~> s{i + 1}[*,now]"),
            .. slots.Select(i =>
                $"ε :: s{i}[then,class,{string.Join('|', slots.Except([i]).Select(k => $"k{k}"))}]~> s{i + 1}[then,class]"
            ),
            $"ε :: =s{slots.Count}[*,now] c[*,now] :: present",
            $"ε :: =s{slots.Count}[*,then] c[*,then] :: past",
        ];
        return LexiconFile.Parse(string.Join('\n', lines), LexiconFormat.Mg);
    }

    [Fact]
    public void Only_the_triggers_that_agree_are_supposed_and_no_reading_is_lost()
    {
        var lexicon = Mutating();

        Assert.Equal(
            Consonants.Select(letter => $"past(ta{letter})"),
            ChartParser.Parse(lexicon, "taz").Select(reading => $"{reading.Meaning}").Order(StringComparer.Ordinal)
        );
        Assert.Equal("present(tab)", $"{ChartParser.Parse(lexicon, "tab").Single().Meaning}");
        Assert.Equal("taz", Producer.Produce(lexicon, Term.Parse("past(tab)")).Single().Utterance);
        Assert.Equal(
            1,
            Tokenizer
                .Read(Vocabulary.Of(Grammar.BackboneOf(lexicon)), "tab")
                .Arcs.Span.ToArray()
                .Count(arc => arc.Morpheme == "tab")
        );
    }

    [Theory]
    [InlineData("\u064E \u064F", "ك\u064Eت\u064Fب")]
    [InlineData("x", "ك\u064Eت\u064Eب")]
    public void A_mark_is_a_segment_only_if_a_class_lists_it(string listed, string written)
    {
        var lexicon = LexiconFile.Parse(
            $$"""
            sounds = {Mark: {{listed}}}
            rules = {{'\u064E'}} -> {{'\u064F'}} / _ ب X
            rules = X -> 0
            ك{{'\u064E'}}ت{{'\u064E'}}ب :: v :: write
            -X :: v~> c :: present
            """,
            LexiconFormat.Mg
        );

        Assert.Equal(written, Producer.Produce(lexicon, Term.Parse("present(write)")).Single().Utterance);
        Assert.Equal("present(write)", $"{ChartParser.Parse(lexicon, written).Single().Meaning}");
    }

    [Fact]
    public void Undoing_the_rules_can_be_cancelled()
    {
        var vocabulary = Vocabulary.Of(Grammar.BackboneOf(Mutating()));

        Assert.Throws<OperationCanceledException>(() =>
            Tokenizer.Read(vocabulary, "taz", cancellation: new(canceled: true))
        );
    }
}
