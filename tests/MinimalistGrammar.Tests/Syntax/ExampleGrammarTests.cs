using MinimalistGrammar.Evaluation;
using MinimalistGrammar.Formats;
using MinimalistGrammar.Parsing;

namespace MinimalistGrammar.Tests.Syntax;

public class ExampleGrammarTests
{
    [Theory]
    [InlineData("english")]
    [InlineData("german")]
    [InlineData("spanish")]
    [InlineData("turkish")]
    public void A_grammar_understands_and_says_the_good_sentences_of_its_corpus_and_no_starred_one(string name)
    {
        var lexicon = LexiconFile.Read(Repository.Example($"{name}.mg"));
        var pairs = CorpusFile.Read(Repository.Example($"{name}.tsv"));

        Assert.InRange(pairs.Count(pair => !pair.Grammatical), 15, pairs.Count - 15);
        Assert.All(pairs, pair =>
        {
            var readings = ChartParser.Parse(lexicon, pair.Utterance).Select(each => each.Meaning);
            Assert.Equal(pair.Grammatical, readings.Any(reading => pair.Meaning?.Equals(reading) ?? true));
        });
        Assert.All(pairs.Where(pair => pair.Grammatical), pair =>
            Assert.Contains(pair.Utterance, lexicon.Utterances($"{pair.Meaning}"))
        );
        Assert.Empty(new LexiconCheck(lexicon).Findings());
    }
}
