using System.Xml.Linq;
using MinimalistGrammar.Evaluation;

namespace MinimalistGrammar.Rendering.Reports;

/// <summary>Test results as JUnit XML, with a suite for each tag.</summary>
internal static class JUnitReport
{
    public static string Write(IReadOnlyList<Result> results)
    {
        var suites = results
            .GroupBy(result => Glyphs.Printable(result.Tag ?? "corpus"))
            .Select(suite => new XElement(
                "testsuite",
                Counts(suite.Key, [.. suite]),
                // Jenkins's schema allows this on a suite, but not on the root.
                new XAttribute("skipped", suite.Count(result => result.Doubtful)),
                suite.Select(result => Case(result, suite.Key))
            ));
        return $"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{new XElement("testsuites", Counts(nameof(MinimalistGrammar), results), suites)}\n";
    }

    private static XAttribute[] Counts(string name, IReadOnlyList<Result> results) =>
        [
            new("name", name),
            new("tests", results.Count),
            new("failures", results.Count(result => !result.Passed)),
            new("errors", 0),
        ];

    private static XElement Case(Result result, string suite) =>
        new(
            "testcase",
            new XAttribute("name", Glyphs.Printable(result.Title)),
            new XAttribute("classname", suite),
            result.Reason is { } reason
                ? new XElement(
                    result.Doubtful ? "skipped" : "failure",
                    new XAttribute("message", Glyphs.Printable(reason)),
                    Glyphs.Printable($"{result.Pair.Place} {reason}".Trim())
                )
                : null
        );
}
