using Stackhaul.Cli.Tests.Support;

namespace Stackhaul.Cli.Tests;

public sealed class OutputTests : IDisposable
{
    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void Solve_SavesEachFormat_AndEachPlanPassesVerify()
    {
        string[] plans = ["plan.csv", "plan.json", "plan.XLSX"];
        workspace.Run(["solve", "examples/flour.csv", "--out", "report.html", .. plans.SelectMany(plan => new[] { "--out", plan })]).Succeeded();
        Assert.Equal(["plan.XLSX", "plan.csv", "plan.json", "report.html"], workspace.Files);
        Assert.Contains("Weir Mill", workspace.Read("report.html"));
        Assert.All(plans, plan => workspace.Run("verify", "examples/flour.json", "--plan", plan).Succeeded());
    }

    [Theory]
    [InlineData("plan.txt", "End the name in")]
    [InlineData("nowhere/plan.json", "folder does not exist")]
    [InlineData("examples/../broken.json", "It is an input")]
    public void ABadOut_IsFoundBeforeTheInputIsEvenRead(string path, string cause)
    {
        workspace.Write("broken.json", "{");
        workspace.Run("solve", "broken.json", "--out", "good.json", "--out", path).Refused(path, cause);
        Assert.Equal(["broken.json"], workspace.Files);
        Assert.Equal("{", workspace.Read("broken.json"));
    }

    [Fact]
    public void AFileRedirectedToStandardInput_IsAnInputToo()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Only Linux names the file behind standard input.");
        string line = $"{Workspace.Launcher} \"$0\" solve - --out examples/flour.json < examples/flour.json";
        Workspace.Finish(workspace.Start("sh", "-c", line, Workspace.Program)).Refused("It is an input");
    }

    [Theory]
    [InlineData("> /dev/full")]
    [InlineData("> /dev/full 2> /dev/full")]
    public void AFullDisk_Exits2(string redirection)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Needs /dev/full.");
        Assert.Equal(2, Workspace.Finish(workspace.Start("sh", "-c", $"{Workspace.Launcher} \"$0\" example {redirection}", Workspace.Program)).ExitCode);
    }

    [Theory]
    [InlineData("start.csv")]
    [InlineData("start.xlsx")]
    public void AnExample_ComesBackUnchangedFromASpreadsheet(string name)
    {
        workspace.Run("example", "relief", "--out", name).Succeeded();
        Assert.Equal(workspace.Read("examples/relief.json"), workspace.Run("convert", name).Succeeded().Output);
    }

    [Fact]
    public void Convert_SavesNothing_IfOneFormatCannotHoldTheProblem()
    {
        workspace.Run("convert", "examples/flour.json", "--out", "a.json", "--out", "a.dimacs").Refused("follower");
        Assert.Empty(workspace.Files);
    }

    [Fact]
    public void Generate_GivesOneProblemPerSeed()
    {
        string Generate(string seed) => workspace.Run("generate", "--follower", "time", "--sources", "3", "--seed", seed).Succeeded().Json.GetProperty("time").ToString();
        Assert.Equal(Generate("5"), Generate("5"));
        Assert.NotEqual(Generate("5"), Generate("6"));
    }
}
