using System.Diagnostics;
using System.Text.Json;
using Stackhaul.Cli.Tests.Support;
using Stackhaul.Cluster.Server;
using Stackhaul.Files;
using Temporalio.Activities;
using Temporalio.Client;
using Temporalio.Worker;

namespace Stackhaul.Cluster.Tests;

/// <summary>Whole jobs on a real server, which each test starts on loopback.</summary>
public class ServerTests
{
    // Many times the client's own second of search, so that a faster machine is still at it when the test kills.
    private const int HardSize = 32;

    // Far beyond any proof.
    private const int HopelessSize = 100;

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public async Task A_job_outlives_its_client_a_worker_and_the_server_and_proves_what_solve_does()
    {
        using var site = new Site();
        site.StartServer();
        Problem problem = site.Save(ProblemFamily.Opposed, HardSize);
        Process client = site.Start("solve", "problem.json", "--json");
        string id = await JobStartedBy(client);
        Site.Kill(client);

        var job = new RemoteJob(await TemporalClient.ConnectAsync(new(site.Address)), id);
        long sent = (await job.LookAsync()).Standing.Nodes;
        Process watcher = site.Start("attach", id, "--json", "--out", "plan.csv");
        Process doomed = site.StartWorker();
        site.StartWorker();
        Site.WaitUntil(() => job.LookAsync().Result is var view && (!view.IsRunning || (site.Joins == 2 && view.Standing.Nodes > sent)));
        JobView before = await job.LookAsync();
        Site.Kill(doomed);
        site.RestartServer();
        JobView after = await job.LookAsync();
        Assert.True(after.IsRunning, "The problem is too easy to lose anything. Raise its size.");
        Assert.InRange(after.Standing.Nodes, before.Standing.Nodes, long.MaxValue);

        JsonElement answer = Workspace.Finish(watcher).Succeeded().Json;
        decimal optimum = Solver.Solve(problem, cancellation: Token).Plan.LeaderCost;
        Assert.Equal(("optimal", optimum, optimum), (answer.GetProperty("status").GetString(), Cost(answer), answer.GetProperty("bound").GetDecimal()));
        Assert.InRange(optimum, after.Standing.Bound.Money, after.Standing.Cost.Money);
        AssertValid(site, problem, "plan.csv", new Assumptions());
        Assert.Equal("proved", site.Listed(id).GetProperty("status").GetString());
    }

    [Fact]
    public async Task With_no_fit_worker_a_job_waits_and_says_why_and_stop_keeps_its_plan()
    {
        using var site = new Site();
        site.StartServer();
        Problem problem = site.Save(ProblemFamily.Uniform, HopelessSize);
        Outcome alone = site.Run("solve", "problem.json", "--pessimistic", "--detach", "--json").Succeeded();
        Assert.Contains("No worker has joined", alone.Errors, StringComparison.Ordinal);

        string id = alone.Json.GetProperty("job").GetString();
        TemporalClient old = await TemporalClient.ConnectAsync(new(site.Address) { Identity = Workers.IdentityOf("0.9.0+old") });
        using var stranger = new TemporalWorker(
            old, new TemporalWorkerOptions(Workers.RollCallQueue)
                .AddActivity(ActivityDefinition.Create("Present", typeof(void), [], 0, _ => null)));
        await stranger.ExecuteAsync(
            async () =>
            {
                Process watcher = site.Start("attach", id, "--json");
                string line;
                while ((line = await watcher.StandardError.ReadLineAsync(Token)).StartsWith("No worker", StringComparison.Ordinal))
                {
                    // The stranger has not been seen yet.
                }

                Assert.Contains("The workers have version 0.9.0+old", line, StringComparison.Ordinal);
                JsonElement stopped = site.Run("stop", id, "--json", "--out", "plan.json").Succeeded().Json;
                Assert.Equal("feasible", stopped.GetProperty("status").GetString());
                Assert.InRange(
                    stopped.GetProperty("bound").GetDecimal(), stopped.GetProperty("centralizedCost").GetDecimal(), Cost(stopped) - 1);
                Assert.Equal(Cost(stopped), Cost(Workspace.Finish(watcher).Succeeded().Json));
            },
            Token);

        AssertValid(site, problem, "plan.json", new Assumptions { Ties = TieRule.Pessimistic });
        Assert.Matches($"{id}  stopped .* cost-uniform-100x50", site.Run("list").Succeeded().Output);
        site.Run("attach", "nonesuch").Refused("no job \"nonesuch\"", "list");
        site.Run("worker", "--namespace", "nonesuch").Refused("namespace");
    }

    [Fact]
    public void A_time_limit_ends_a_job_with_bonuses()
    {
        using var site = new Site();
        site.StartServer();
        site.StartWorker();
        Problem problem = site.Save(ProblemFamily.Uniform, HopelessSize);
        Outcome outcome = site.Run("solve", "problem.json", "--bonus", "--time-limit", "6", "--json", "--out", "plan.json").Succeeded();
        Assert.Contains("Started job", outcome.Errors, StringComparison.Ordinal);
        Assert.InRange(outcome.Json.GetProperty("bound").GetDecimal(), outcome.Json.GetProperty("centralizedCost").GetDecimal() + 1, Cost(outcome.Json));
        Assert.NotEmpty(outcome.Json.GetProperty("bonuses").EnumerateArray());
        AssertValid(site, problem, "plan.json", new Assumptions());
    }

    [Fact]
    public async Task Stopping_a_long_job_with_bonuses_does_not_search_as_long_again_at_home()
    {
        using var site = new Site();
        site.StartServer();
        Problem problem = site.Save(ProblemFamily.Uniform, HopelessSize);
        string id = await site.SendAsync(problem, spec => spec with { AllowBonuses = true, HeadStart = TimeSpan.FromHours(3) });
        Assert.Equal(JsonValueKind.Number, site.Run("stop", id, "--json").Succeeded().Json.GetProperty("costWithoutBonuses").ValueKind);
    }

    private static decimal Cost(JsonElement answer) => answer.GetProperty("leaderCost").GetDecimal();

    private static void AssertValid(Site site, Problem problem, string plan, Assumptions assumptions) => Assert.Empty(
        Verifier.Verify(problem, PlanReader.Read(InputFile.FromPath(site.Workspace.PathOf(plan)), problem), assumptions, Token).Faults);

    private static async Task<string> JobStartedBy(Process client)
    {
        const string Opening = "Started job ";
        while (await client.StandardError.ReadLineAsync(Token) is { } line)
        {
            if (line.StartsWith(Opening, StringComparison.Ordinal))
            {
                return line[Opening.Length..].TrimEnd('.');
            }
        }

        throw new InvalidOperationException("No job was started. The problem may be too easy.");
    }
}
