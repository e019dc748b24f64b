namespace Stackhaul.Files.Tests.Reading;

public sealed class ManualTests
{
    private static readonly string[] Parts = new StreamReader(typeof(ManualTests).Assembly.GetManifestResourceStream("files.md"))
        .ReadToEnd().Split("```");

    [Fact]
    public void The_wider_examples_are_read_whole()
    {
        ReadResult[] reads = [.. Parts.Where(part => part.StartsWith("text\n", StringComparison.Ordinal) && !part.Contains("Quantity"))
            .Select(part => ProblemReader.Read([Input.File("example.csv", part["text\n".Length..])]))];
        Assert.Empty(reads.SelectMany(read => read.Warnings));
        Assert.Equal(
            [(Measure.Profit, 0, 2), (Measure.Cost, 2, null), (Measure.Cost, 1, 1), (Measure.Cost, 0, null)],
            reads.Select(read => (read.Problem.Options.Measure, read.Problem.Hubs.Count, read.Problem.Capacity?.Count)));
    }

    [Fact]
    public void Every_layout_in_the_manual_holds_the_problem_that_it_says()
    {
        string[] examples = [.. Parts.Where(part => part.StartsWith("csv\n", StringComparison.Ordinal))];
        Assert.True(examples.Length >= 8);
        foreach (string example in examples)
        {
            string[] formatAndText = example.Split('\n', 2);
            ReadResult read = ProblemReader.Read([Input.File($"example.{formatAndText[0]}", formatAndText[1])]);
            string spelt = Input.Spell(read.Problem).Replace("S1", "North").Replace("S2", "South").Replace("D1", "Ash")
                .Replace("D2", "Birch");
            Assert.Equal(read.Problem.Follower is null ? "North=80 South=70; Ash=60 Birch=90; 3 5, 1 2"
                : "North=80 South=70; Ash=60 Birch=90*; 3 5, 1 2; Cost 2, 4", spelt);
            Assert.Empty(read.Warnings);
        }
    }
}
