using System.Text.RegularExpressions;

namespace MinimalistGrammar.Tests;

public class ConventionTests
{
    private static readonly string Engine = Path.Combine(Repository.Root, "src", "MinimalistGrammar");
    private static readonly string[] Layers =
    [
        "Support",
        "Semantics",
        "Sounds",
        "Syntax",
        "Compilation",
        "Parsing",
        "Production",
        "Processing",
        "Diagnosis",
        "Learning",
        "Evaluation",
        "Formats",
        "Rendering",
    ];

    [Fact]
    public void A_folder_uses_only_those_before_it()
    {
        var faults =
            from file in Directory.GetFiles(Engine, "*.cs", SearchOption.AllDirectories)
            let layer = Array.IndexOf(Layers, Path.GetRelativePath(Engine, file).Split(Path.DirectorySeparatorChar)[0])
            from use in Regex.Matches(File.ReadAllText(file), @"using (?:static )?MinimalistGrammar\.(\w+)")
            where Array.IndexOf(Layers, use.Groups[1].Value) > layer
            select $"{file}: {use}";

        Assert.Equal(Layers.Order(), Directory.GetDirectories(Engine).Select(Path.GetFileName).Order());
        Assert.Empty(faults);
    }

    [Fact]
    public void The_folders_of_the_grammar_learner_have_no_cycle()
    {
        var uses = Directory
            .GetDirectories(Path.Combine(Engine, "Learning", "Grammar"))
            .ToDictionary(Path.GetFileName, folder =>
                Directory
                    .GetFiles(folder, "*.cs", SearchOption.AllDirectories)
                    .SelectMany(file =>
                        Regex.Matches(File.ReadAllText(file), @"using MinimalistGrammar\.Learning\.Grammar\.(\w+)")
                    )
                    .Select(use => use.Groups[1].Value)
                    .Except([Path.GetFileName(folder)])
                    .ToList()
            );

        while (uses.Keys.FirstOrDefault(folder => !uses[folder].Exists(uses.ContainsKey)) is { } lowest)
        {
            uses.Remove(lowest);
        }

        Assert.Empty(uses.Keys);
    }

    [Fact]
    public void The_engine_knows_nothing_of_PowerShell()
    {
        Assert.DoesNotContain(typeof(Limits).Assembly.GetReferencedAssemblies(), name =>
            name.Name.Contains("Management.Automation")
        );
    }
}
