using System.Text.Json;
using Stackhaul.Cli.Tests.Support;

namespace Stackhaul.Cli.Tests;

/// <summary>regions, respond and verify as processes. docs/paper.md holds their ordinary text.</summary>
public sealed class PaperCommandTests : IDisposable
{
    private const string Cost = "examples/paper-cost.json";
    private const string Time = "examples/paper-time.json";

    // The follower's only lane to Y is from the second source, whose name needs care.
    private const string Narrow = """
        {"sources": [{"name": "A", "supply": 2}, {"name": "2\u001b[31m", "supply": 2}],
         "destinations": [{"name": "X", "demand": 2}, {"name": "Y", "demand": 2, "servedBy": "follower"}],
         "cost": [[1, null], [1, 1]], "followerCost": [[1], [1]], "time": [[4], [5]]}
        """;

    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void Regions_gives_formulas_as_arrays_and_saves_them()
    {
        Outcome outcome = workspace.Run("regions", Cost, "--json", "--out", "regions.json").Succeeded();
        JsonElement region = outcome.Json.GetProperty("regions")[0];
        JsonElement piece = region.GetProperty("pieces")[0];
        Assert.Equal("[150, 1, 0]", region.GetProperty("followerObjective").GetRawText());
        Assert.Equal("""{"leaderCost": 410, "leftover": [50, 70]}""", outcome.Json.GetProperty("best").GetRawText());
        Assert.Equal("[[70, -1, 0]]", piece.GetProperty("where").GetRawText());
        Assert.Contains("""{"from": "North", "to": "Cedar", "quantity": [-30, 1, 0]}""", piece.GetProperty("shipments").GetRawText(), StringComparison.Ordinal);
        Assert.True(outcome.Json.GetProperty("complete").GetBoolean());
        Assert.Equal(outcome.Output, workspace.Read("regions.json"));
    }

    [Fact]
    public void A_list_cut_short_says_so_and_succeeds()
    {
        Outcome outcome = workspace.Run("regions", Time, "--max-regions", "2", "--json").Succeeded();
        Assert.Equal((false, 2), (outcome.Json.GetProperty("complete").GetBoolean(), outcome.Json.GetProperty("regions").GetArrayLength()));
        Assert.Contains("stackhaul solve", outcome.Errors, StringComparison.Ordinal);

        Outcome text = workspace.Run("regions", Cost, "--max-pieces", "1").Succeeded();
        Assert.Contains("The list is incomplete: there are more pieces", text.Errors, StringComparison.Ordinal);
        Assert.Contains("cannot tell which plan is best", text.Output, StringComparison.Ordinal);
        Assert.DoesNotContain("The best", text.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void The_plan_at_a_leftover_verifies_under_its_own_tie_rule_only()
    {
        Outcome point = workspace.Run("regions", Cost, "--at", "50,70", "--pessimistic", "--json").Succeeded();
        Assert.Equal(470, point.Json.GetProperty("leaderCost").GetInt32());
        workspace.Pipe(point.Output, "verify", Cost, "--plan", "-", "--pessimistic").Succeeded();

        Outcome verdict = workspace.Pipe(point.Output, "verify", Cost, "--plan", "-", "--json");
        Assert.Equal((1, "tieRule"), (verdict.ExitCode, verdict.Json.GetProperty("faults")[0].GetProperty("kind").GetString()));
        Assert.Equal(410, verdict.Json.GetProperty("betterReply").GetProperty("leaderCost").GetInt32());
    }

    [Fact]
    public void Respond_prints_the_keys_of_solve_without_a_bound()
    {
        JsonElement reply = workspace.Run("respond", Cost, "--plan", "examples/paper-plan.csv", "--json").Succeeded().Json;
        int Figure(string key) => reply.GetProperty(key).GetInt32();
        Assert.Equal((430, 220, 410, 490), (Figure("leaderCost"), Figure("followerObjective"), Figure("centralizedCost"), Figure("pessimisticCost")));
        Assert.Equal((5, false), (reply.GetProperty("shipments").GetArrayLength(), reply.TryGetProperty("bound", out _)));
    }

    [Fact]
    public void A_stranded_follower_is_exit_3_and_names_stay_text()
    {
        workspace.Write("narrow.json", Narrow);
        Outcome stranded = workspace.Pipe("""[{"from": "2\u001b[31m", "to": "X", "quantity": 2}]""", "respond", "narrow.json", "--plan", "-", "--follower", "cost");
        Outcome point = workspace.Run("regions", "narrow.json", "--at", "1,1", "--follower", "time", "--json");
        Outcome list = workspace.Run("regions", "narrow.json", "--follower", "time").Succeeded();

        Assert.Equal((3, 3, "infeasible"), (stranded.ExitCode, point.ExitCode, point.Json.GetProperty("status").GetString()));
        Assert.Contains("Y needs 2", stranded.Output, StringComparison.Ordinal);
        Assert.Contains(@"[2\u001b[31m] = 2 − A", list.Output, StringComparison.Ordinal);
        Assert.DoesNotContain('\u001b', stranded.Output + point.Output + list.Output);
    }

    [Fact]
    public void A_shortage_is_exit_3_unless_it_is_allowed()
    {
        workspace.Write("short.json", workspace.Read(Cost).Replace("80", "75", StringComparison.Ordinal));
        Assert.Equal(3, workspace.Run("regions", "short.json").ExitCode);
        Assert.Contains(
            "Unmet at ", workspace.Run("regions", "short.json", "--allow-shortage").Succeeded().Output, StringComparison.Ordinal);
        string plan = workspace.Run("solve", "short.json", "--allow-shortage", "--json").Succeeded().Output;
        workspace.Pipe(plan, "verify", "short.json", "--plan", "-", "--allow-shortage").Succeeded();
        workspace.Pipe(plan, "respond", "short.json", "--plan", "-", "--allow-shortage").Succeeded();
        Assert.Equal(1, workspace.Pipe(plan, "verify", "short.json", "--plan", "-").ExitCode);
    }

    [Fact]
    public void Faults_give_their_figures_with_thousands_marks()
    {
        workspace.Write("big.json", """
            {"sources": [{"name": "Mill", "supply": 2000.50}], "destinations": [{"name": "Shop", "demand": 1200}], "cost": [[1]]}
            """);
        Outcome verdict = workspace.Pipe("""[{"from": "Mill", "to": "Shop", "quantity": 1234567}]""", "verify", "big.json", "--plan", "-");
        Assert.Contains("Mill ships 1,234,567, but has only 2,000.5.", verdict.Output);
        Assert.Contains("Shop gets 1,234,567, but needs 1,200.", verdict.Output);
    }

    [Fact]
    public void Bad_plans_and_leftovers_are_refused()
    {
        workspace.Pipe("""[{"from": "Nroth", "to": "Ash", "quantity": 1}]""", "verify", Cost, "--plan", "-").Refused("line 1", "Nroth");
        workspace.Pipe("[]", "respond", Cost, "--plan", "-").Refused("Ash gets 0, but needs 20");
        workspace.Run("verify", Cost).Refused("--plan");
        workspace.Run("verify", "-", "--plan", "-").Refused("only once");
        workspace.Run("regions", Cost, "--at", "50,many").Refused("--at", "many");
        workspace.Run("regions", Cost, "--at", "50,70", "--out", "point.html").Refused("point.html", ".json");
        workspace.Run("regions", Cost, "--max-regions", "0").Refused("--max-regions");
    }
}
