using System.Text.Json;
using Temporalio.Client;
using Temporalio.Common;

namespace Stackhaul.Cluster.Tests;

/// <summary>Small jobs of every kind on a real server, sent after a few nodes and renewed after every round of slices.</summary>
public class RenewalTests
{
    // More than a new history has, and fewer than one round of slices leaves.
    private const int FewEvents = 5;

    private static readonly GeneratorOptions Small = new() { Family = ProblemFamily.Opposed, Sources = 14, Destinations = 14 };

    private static readonly (GeneratorOptions Shape, SolveOptions Options)[] Kinds =
    [
        (Small, new()),
        (Small, new() { Ties = TieRule.Pessimistic }),
        (Small with { Sources = 10, Destinations = 10 }, new() { AllowBonuses = true }),
        (Small with { Follower = FollowerGoal.Time }, new()),
        (Small with { Follower = FollowerGoal.Time }, new() { Ties = TieRule.Pessimistic }),
        (Small with { Sources = 10, Destinations = 10, LimitedPercent = 25 }, new()),
        (Small with { Carriers = 2 }, new()),
    ];

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public async Task Every_kind_of_search_proves_what_solve_does_across_renewals_of_its_history()
    {
        using var site = new Site();
        site.StartServer();
        site.StartWorker();
        TemporalClient client = await TemporalClient.ConnectAsync(new(site.Address));
        List<(string Id, decimal Optimum)> jobs = [];
        foreach ((GeneratorOptions shape, SolveOptions options) in Kinds)
        {
            Problem problem = ProblemGenerator.Generate(shape);
            string id = await site.SendAsync(
                problem, spec => spec with { Ties = options.Ties, AllowBonuses = options.AllowBonuses, EventsBeforeRenewal = FewEvents });
            jobs.Add((id, Solver.Solve(problem, options, Token).Plan.LeaderCost));
        }

        int renewed = 0;
        foreach ((string id, decimal optimum) in jobs)
        {
            JsonElement answer = site.Run("attach", id, "--json").Succeeded().Json;
            Assert.Equal(("optimal", optimum), (answer.GetProperty("status").GetString(), answer.GetProperty("leaderCost").GetDecimal()));
            renewed += await WasRenewedAsync(client, id) ? 1 : 0;
        }

        // A better plan may close a small search in its first round.
        Assert.InRange(renewed, Kinds.Length / 2, Kinds.Length);
        JsonElement[] listed = [.. site.Run("list", "--json").Succeeded().Json.GetProperty("jobs").EnumerateArray()];
        Assert.Equal(jobs.Select(job => job.Id).Reverse(), listed.Select(job => job.GetProperty("job").GetString()));
    }

    private static async Task<bool> WasRenewedAsync(TemporalClient client, string id)
    {
        WorkflowHistory last = await client.GetWorkflowHandle(id).FetchHistoryAsync();
        return last.Events.First().WorkflowExecutionStartedEventAttributes.ContinuedExecutionRunId.Length > 0;
    }
}
