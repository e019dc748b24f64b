using System.Diagnostics;
using System.Text.Json;
using Stackhaul.Cli.Tests.Support;

namespace Stackhaul.Cli.Tests;

public sealed class SolveTests : IDisposable
{
    private const int EndedBySignal = 128 + 15;

    private const string Short = """
        {"sources": [{"name": "Mill", "supply": 5}],
         "destinations": [{"name": "Near", "demand": 4}, {"name": "Far", "demand": 3}], "cost": [[1, 9]]}
        """;

    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Theory]
    [InlineData(335, "examples/paper-time.json")]
    [InlineData(410, "examples/paper-cost.json")]
    [InlineData(470, "examples/paper-cost.json", "--pessimistic")]
    public void ThePapersExamples_HaveTheirKnownCosts(int cost, params string[] arguments)
    {
        JsonElement answer = workspace.Run(["solve", "--json", .. arguments]).Succeeded().Json;
        Assert.Equal("optimal", answer.GetProperty("status").GetString());
        Assert.Equal(cost, answer.GetProperty("leaderCost").GetInt32());
        Assert.Equal(cost, answer.GetProperty("bound").GetInt32());
    }

    [Theory]
    [InlineData("flour")]
    [InlineData("relief")]
    public void ALifelikeExample_HasThreeDifferentCosts_AndTheTextShowsThem(string name)
    {
        string problem = workspace.Run("example", name).Succeeded().Output;
        JsonElement answer = workspace.Pipe(problem, "solve", "-", "--json").Succeeded().Json;
        int Cost(string key) => answer.GetProperty(key).GetInt32();
        Assert.InRange(Cost("leaderCost"), Cost("centralizedCost") + 1, Cost("naiveCost") - 1);

        string text = workspace.Pipe(problem, "solve", "-").Succeeded().Output.Replace(",", "");
        Assert.Matches($"dictate every shipment +{Cost("centralizedCost")}\n", text);
        Assert.Matches($"This plan +{Cost("leaderCost")}\n", text);
        Assert.Contains($"saves you {Cost("naiveCost") - Cost("leaderCost")}.", text);
        Assert.Matches($"carrier obeyed +{Cost("naiveCost")}\n", text);
        Assert.All(text.Split('\n'), line => Assert.True(line.Length <= 80, line));
    }

    [Theory]
    [InlineData("paper-cost", 28)]
    [InlineData("flour", 34)]
    [InlineData("relief", 34)]
    public void ASmallAnswer_FitsOneScreen(string name, int lines) =>
        Assert.InRange(workspace.Run("solve", $"examples/{name}.json").Succeeded().Output.Count(letter => letter == '\n'), 1, lines);

    [Theory]
    [InlineData("solve -")]
    [InlineData("verify examples/flour.json --plan -")]
    public void AClosedStandardInput_IsEmpty(string command)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Needs a POSIX shell.");
        Workspace.Finish(workspace.Start("sh", "-c", $"exec {Workspace.Launcher} \"$0\" {command} <&-", Workspace.Program))
            .Refused("standard input", "empty");
    }

    [Fact]
    public void AnInfeasibleProblem_Exits3_AndNamesWhoCannotBeServed()
    {
        Outcome text = workspace.Pipe(Short, "solve", "-", "--out", "plan.csv");
        Assert.Equal(3, text.ExitCode);
        Assert.Contains("Near and Far together need 7", text.Output.Replace('\n', ' '));
        Assert.Empty(workspace.Files);

        Outcome json = workspace.Pipe(Short, "solve", "-", "--json");
        Assert.Equal(3, json.ExitCode);
        Assert.Equal("infeasible", json.Json.GetProperty("status").GetString());
        Assert.Contains("Mill", json.Json.GetProperty("reason").GetString());
    }

    [Fact]
    public void WhereAllStockFallsShort_TheCureIsTheWholeShortfall_NotOneGroups()
    {
        const string FourShort = """
            {"sources": [{"name": "Mill", "supply": 5}],
             "destinations": [{"name": "Near", "demand": 6}, {"name": "Far", "demand": 3}], "cost": [[1, 9]]}
            """;
        Assert.Contains("Add at least 4 to the stock", workspace.Pipe(FourShort, "solve", "-").Output);
    }

    [Fact]
    public void AnAllowedShortage_FallsOnTheDearestDestination()
    {
        Assert.Matches("Unmet demand.*\n +Far +3 +2\n", workspace.Pipe(Short, "solve", "-", "--allow-shortage").Succeeded().Output);
    }

    [Fact]
    public void ALargePlan_IsSummarised_UnlessAllIsAsked()
    {
        string problem = workspace.Run("generate", "--follower", "none", "--sources", "40", "--destinations", "40").Output;
        int shipments = workspace.Pipe(problem, "solve", "-", "--json").Json.GetProperty("shipments").GetArrayLength();
        string summary = workspace.Pipe(problem, "solve", "-").Output;
        Assert.Contains($"largest of {shipments}", summary);
        Assert.Contains("--all", summary);
        Assert.InRange(summary.Split('\n').Length, 10, 24);
        Assert.Equal(shipments, workspace.Pipe(problem, "solve", "-", "--all").Output.Split('\n').Count(line => line.StartsWith("  S", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("--time-limit", "0")]
    [InlineData("--time-limit", "0.2s")]
    [InlineData("--gap", "99%")]
    public void ALimit_GivesAnUnprovedPlanAndABound(params string[] limit)
    {
        WriteHardProblem();
        AssertStoppedEarly(workspace.Run(["solve", "hard.json", "--json", .. limit]).Succeeded().Json);
    }

    [Fact]
    public void ASignal_StopsTheSearch_AndThePlanIsStillPrintedAndSaved()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Needs POSIX signals.");
        WriteHardProblem();

        // Before the first plan a signal ends the program, and nothing outside tells when that plan is there.
        Outcome outcome = Signalled(TimeSpan.FromSeconds(1));
        for (int seconds = 4; outcome.ExitCode == EndedBySignal && seconds <= 64; seconds *= 4)
        {
            outcome = Signalled(TimeSpan.FromSeconds(seconds));
        }

        Assert.Contains("not proved", outcome.Succeeded().Output.Replace('\n', ' '));
        AssertStoppedEarly(JsonSerializer.Deserialize<JsonElement>(workspace.Read("plan.json")));
    }

    [Fact]
    public void ASignal_BeforeAnyPlan_EndsTheProgram_AndSavesNothing()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Needs POSIX signals.");

        // The problem grows until its first plan takes longer than the signal does to arrive.
        Outcome outcome = null;
        for (int size = 600; outcome?.ExitCode != EndedBySignal && size <= 2400; size *= 2)
        {
            File.Delete(workspace.PathOf("plan.json"));
            WriteHardProblem(size, size);
            outcome = Signalled(TimeSpan.FromMilliseconds(50));
        }

        Assert.Equal((EndedBySignal, ""), (outcome.ExitCode, outcome.Errors));
        Assert.Equal(["hard.json"], workspace.Files);
    }

    [Fact]
    public void BonusesWithNoCarrier_AreWarnedOf()
    {
        JsonElement answer = workspace.Run("solve", "examples/apples.json", "--bonus", "--json").Succeeded().Json;
        Assert.Contains("no carrier", Assert.Single(answer.GetProperty("warnings").EnumerateArray()).GetString());
    }

    [Theory]
    [InlineData]
    [InlineData("--json")]
    public void ControlCharactersInNames_NeverReachTheTerminal(params string[] options)
    {
        string problem = Short.Replace("Mill", @"\u001b[2J\u009b\u202e\r[red]");
        Outcome[] outcomes =
            [workspace.Pipe(problem, ["solve", "-", .. options]), workspace.Pipe(problem, ["solve", "-", "--allow-shortage", .. options])];
        Assert.All(outcomes, outcome => Assert.Contains(@"\u001b[2J\u009b\u202e\u000d[red]", outcome.Output));
    }

    [Fact]
    public void TheMachinesCulture_ChangesNothing()
    {
        string problem = Short.Replace("\"supply\": 5", "\"supply\": 7000.25").Replace("Mill", "Mühle");
        workspace.Environment["LC_ALL"] = "de_DE.ISO-8859-1";
        Assert.Matches(@"Mühle +7,000\.25 +6,993\.25", workspace.Pipe(problem, "solve", "-", "--gap", "0.5").Succeeded().Output);
    }

    private static void AssertStoppedEarly(JsonElement answer)
    {
        Assert.Equal("feasible", answer.GetProperty("status").GetString());
        Assert.InRange(answer.GetProperty("bound").GetInt32(), answer.GetProperty("centralizedCost").GetInt32(), answer.GetProperty("leaderCost").GetInt32() - 1);
        Assert.NotEqual(0, answer.GetProperty("shipments").GetArrayLength());
    }

    private Outcome Signalled(TimeSpan after)
    {
        Process search =
            workspace.Start(Workspace.Launcher, Workspace.Program, "solve", "hard.json", "--threads", "1", "--out", "plan.json");
        Assert.NotNull(search.StandardOutput.ReadLine());
        Thread.Sleep(after);

        // A shell makes its background jobs deaf to SIGINT, and the tests may be one. SIGTERM takes the same path.
        Workspace.Finish(workspace.Start("sh", "-c", $"kill -TERM {search.Id}")).Succeeded();
        return Workspace.Finish(search);
    }

    // Far beyond any proof, so that only a limit ends its search.
    private void WriteHardProblem(int sources = 100, int destinations = 200) => workspace
        .Run("generate", "--family", "opposed", "--sources", $"{sources}", "--destinations", $"{destinations}", "--out", "hard.json")
        .Succeeded();
}
