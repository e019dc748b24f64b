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

    [Fact]
    public void RespondAndVerify_SaveTheirAnswersToo()
    {
        string[] given = ["examples/paper-cost.json", "--plan", "examples/paper-plan.csv"];
        workspace.Run(["respond", .. given, "--pessimistic", "-o", "reply.xlsx", "-o", "reply.html"]).Succeeded();
        Assert.Contains("costs you <em>490</em>", workspace.Read("reply.html"));

        Outcome verdict =
            workspace.Run("verify", given[0], "--plan", "reply.xlsx", "--json", "-o", "check.json", "-o", "check.html", "-o", "check.xlsx");
        Assert.Equal((1, 490), (verdict.ExitCode, verdict.Json.GetProperty("leaderCost").GetInt32()));
        Assert.Equal(verdict.Output, workspace.Read("check.json"));
        Assert.Contains("The plan has 1 fault", workspace.Read("check.html"));
    }

    [Theory]
    [InlineData("solve")]
    [InlineData("regions")]
    [InlineData("regions", "--at", "0")]
    [InlineData("respond", "--plan", "none.json")]
    [InlineData("verify", "--plan", "none.json")]
    public void Warnings_AreInTheJson_AsOnStandardError(string command, params string[] options)
    {
        // The stray table earns a warning.
        workspace.Write(
            "short.csv", "Cost,X,Y,Supply\nA,1,2,4\nDemand,0,5,\n\nFollower cost,Y\nA,1\n\nRemarks,Old,New\nfoo,1,2\nbar,3,4\n");
        workspace.Write("none.json", "[]");
        Outcome outcome = workspace.Run([command, "short.csv", "--json", .. options]);
        string[] said = [.. outcome.Errors.Split('\n').Where(line => line.StartsWith("Warning: ", StringComparison.Ordinal))];
        Assert.NotEmpty(said);
        Assert.Equal(said, outcome.Json.GetProperty("warnings").EnumerateArray().Select(warning => $"Warning: {warning.GetString()}"));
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
        workspace.Run("convert", "examples/flour.json", "--out", "a.json", "--out", "a.dimacs").Refused("DIMACS");
        Assert.Empty(workspace.Files);
    }

    [Fact]
    public void Generate_GivesOneProblemPerSeed()
    {
        string Generate(string seed) => workspace.Run("generate", "--follower", "time", "--sources", "3", "--seed", seed).Succeeded()
            .Json.GetProperty("time").ToString();
        Assert.Equal(Generate("5"), Generate("5"));
        Assert.NotEqual(Generate("5"), Generate("6"));
    }
}
