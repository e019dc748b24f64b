using Stackhaul.Cli.Tests.Support;

namespace Stackhaul.Cli.Tests;

public sealed class UsageTests : IDisposable
{
    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Theory]
    [InlineData("solv x.json", "Did you mean solve?")]
    [InlineData("examples/flour.json", "run stackhaul solve examples/flour.json")]
    [InlineData("solve", "Name the problem's file")]
    [InlineData("solve - -", "only once")]
    [InlineData("solve missing.json", "missing.json: there is no such file")]
    [InlineData("solve examples/flour.json --pesimistic", "Did you mean --pessimistic?")]
    [InlineData("solve examples/flour.json --time-limit", "--time-limit")]
    [InlineData("solve examples/flour.json --time-limit -1", "--time-limit is \"-1\"")]
    [InlineData("solve examples/flour.json --gap 1,5", "--gap is \"1,5\"")]
    [InlineData("solve examples/flour.json --threads 0", "--threads is \"0\"")]
    [InlineData("solve examples/flour.json --follower speed", "Give cost, time or none")]
    [InlineData("solve examples/flour.json --bonus --pessimistic", "Drop one of them")]
    [InlineData("solve examples/flour.json --rate -2", "--rate is \"-2\"")]
    [InlineData("solve - --against -", "only once")]
    [InlineData("respond examples/paper-cost.json --plan examples/paper-plan.csv --out examples/paper-plan.csv", "It is an input")]
    [InlineData("example bread", "flour, relief")]
    [InlineData("generate --sources 100000 --destinations 100000", "the limit is")]
    [InlineData("generate --follower-destinations 11", "11 of 10")]
    [InlineData("completion csh", "bash, zsh, fish or powershell")]
    public void ABadCommandLine_Exits2_WithTheCure(string line, string cure)
    {
        Outcome outcome = workspace.Run(line.Split(' '));
        outcome.Refused(cure);
        Assert.Empty(outcome.Output);
    }

    [Theory]
    [InlineData("\"supply\": 80", "\"supply\": -80", "North", "-80")]
    [InlineData("\"supply\": 80", "\"supply\": NaN", "line 4", "NaN")]
    [InlineData("\"servedBy\"", "\"servedby_\"", "servedby_", "servedBy")]
    [InlineData("\"South\"", "\"North\"", "North")]
    [InlineData("[1, 3, 2, 2]", "[1, 3, 2]", "cost")]
    [InlineData("],\n  \"cost\"", "\n  \"cost\"", "line 13")]
    public void ABadProblem_Exits2_WithThePlaceAndTheValue(string good, string bad, params string[] phrases)
    {
        workspace.Write("bad.json", workspace.Read("examples/paper-cost.json").Replace(good, bad));
        workspace.Run("solve", "bad.json").Refused(["bad.json", .. phrases]);
    }

    [Fact]
    public void EveryCommandsHelp_HasAnExampleOfIt()
    {
        string[] commands = workspace.Run("__suggest", "--", ":").Output.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        string overview = workspace.Run("--help").Succeeded().Output;
        Assert.Contains("solve", commands);
        Assert.All(commands, command =>
        {
            Assert.Contains($"\n  {command} ", overview);
            Assert.Contains($"stackhaul {command} ", workspace.Run(command, "--help").Succeeded().Output.Split("Examples:")[1]);
        });
    }

    [Fact]
    public void Version_IsTheLibrarys() =>
        Assert.Equal(typeof(Solver).Assembly.GetName().Version.ToString(3) + "\n", workspace.Run("--version").Succeeded().Output);

    [Theory]
    [InlineData("so", "solve")]
    [InlineData("solve --pe", "--pessimistic")]
    [InlineData("generate --family ''", "geo national opposed uniform")]
    [InlineData("example paper", "paper-cost paper-time")]
    [InlineData("example -o ''", "")]
    [InlineData("solve ''", "")]
    public void Bash_CompletesWordsAndLeavesFilesToTheShell(string typed, string offered)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Needs bash.");
        workspace.Environment["PROGRAM"] = Workspace.Program;
        string script = $$"""
            stackhaul() { {{Workspace.Launcher}} "$PROGRAM" "$@"; }
            eval "$(stackhaul completion bash)"
            COMP_WORDS=(stackhaul {{typed}})
            COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
            _stackhaul
            echo "${COMPREPLY[*]}"
            """;
        Assert.Equal(offered + "\n", Workspace.Finish(workspace.Start("bash", "-c", script)).Succeeded().Output);
    }
}
