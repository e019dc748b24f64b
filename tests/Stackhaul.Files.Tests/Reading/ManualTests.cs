namespace Stackhaul.Files.Tests.Reading;

public sealed class ManualTests
{
    [Fact]
    public void Every_layout_in_the_manual_holds_the_problem_that_it_says()
    {
        string[] parts = new StreamReader(typeof(ManualTests).Assembly.GetManifestResourceStream("files.md")).ReadToEnd().Split("```");
        string[] examples = [.. parts.Where(part => part.StartsWith("csv\n", StringComparison.Ordinal) || part.StartsWith("json\n", StringComparison.Ordinal))];
        Assert.True(examples.Length >= 10);
        foreach (string example in examples)
        {
            string[] formatAndText = example.Split('\n', 2);
            ReadResult read = ProblemReader.Read([Input.File($"example.{formatAndText[0]}", formatAndText[1])]);
            string spelt = Input.Spell(read.Problem).Replace("S1", "North").Replace("S2", "South").Replace("D1", "Ash").Replace("D2", "Birch");
            Assert.Equal(read.Problem.Follower is null ? "North=80 South=70; Ash=60 Birch=90; 3 5, 1 2" : "North=80 South=70; Ash=60 Birch=90*; 3 5, 1 2; Cost 2, 4", spelt);
            Assert.Empty(read.Warnings);
        }
    }
}
