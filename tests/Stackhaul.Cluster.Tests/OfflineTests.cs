using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using Stackhaul.Cli.Tests.Support;
using Stackhaul.Cluster.Jobs;
using Stackhaul.Slices;

namespace Stackhaul.Cluster.Tests;

/// <summary>What needs no server.</summary>
public class OfflineTests
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void An_easy_problem_is_solved_at_home()
    {
        using var site = new Site();
        Assert.Contains(
            "costs you 8,390. It is proved", site.Run("solve", "examples/flour.json").Succeeded().Output, StringComparison.Ordinal);
        Assert.Equal("optimal", site.Run("solve", "examples/apples.json", "--json").Succeeded().Json.GetProperty("status").GetString());
    }

    [Theory]
    [InlineData("--out", "plan.csv")]
    [InlineData("--against", "examples/flour-today.csv")]
    public void Detaching_refuses_what_needs_the_plan(string option, string file)
    {
        using var site = new Site();
        site.Run("solve", "examples/flour.json", "--detach", option, file).Refused(option, "attach or stop");
    }

    [Fact]
    public void A_missing_server_and_a_problem_too_large_to_send_are_named()
    {
        using var site = new Site();
        site.Run("list").Refused($"No Temporal server answers at {site.Address}", "temporal server start-dev");
        site.Save(ProblemFamily.Uniform, size: 1000);
        site.Run("solve", "problem.json", "--json").Refused("too large to send", "stackhaul solve");
    }

    [Fact]
    public async Task An_API_key_turns_TLS_on_and_is_never_printed()
    {
        const byte TlsHandshake = 22;
        using var site = new Site();
        using var listener = new TcpListener(IPAddress.Loopback, site.Port);
        listener.Start();
        site.Workspace.Environment["TEMPORAL_API_KEY"] = "made-up-key";
        Process worker = site.Start("worker");
        using (TcpClient caller = await listener.AcceptTcpClientAsync(Token))
        {
            Assert.Equal(TlsHandshake, caller.GetStream().ReadByte());
        }

        Outcome outcome = Workspace.Finish(worker);
        outcome.Refused("over TLS");
        Assert.DoesNotContain("made-up-key", outcome.Output + outcome.Errors, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(FollowerGoal.Cost, TieRule.Pessimistic)]
    [InlineData(FollowerGoal.Time, TieRule.Optimistic)]
    public void The_bound_is_true_while_slices_end_in_any_order_and_across_renewals(FollowerGoal goal, TieRule ties)
    {
        Problem problem = ProblemGenerator.Generate(
            new GeneratorOptions { Follower = goal, Family = ProblemFamily.Opposed, Sources = 16, Destinations = 16 });
        var options = new SolveOptions { Ties = ties, Threads = 1 };
        decimal optimum = Solver.Solve(problem, options, Token).Plan.LeaderCost;
        SliceOutcome Search(SliceOrder order) => SliceSolver.Search(problem, options, order with { MostSteps = 3 }, Token).Outcome;

        SliceOutcome first = Search(new SliceOrder(TimeSpan.MaxValue));
        (var work, List<SliceOrder> running, var random) =
            (new OpenWork(new JobState(first.Better, first.Left, 0), null), [], new Random(1));
        int widest = 0;
        for (int slice = 0; !work.Standing.IsWithin(gap: 0); slice++)
        {
            work = running.Count == 0 ? new OpenWork(work.Save(), null) : work;
            bool drains = slice % 40 >= 30 && running.Count > 0;
            while (!drains && work.Next(TimeSpan.FromHours(1), null) is { } next)
            {
                running.Add(next);
            }

            Assert.InRange(optimum, work.Standing.Bound.Money, work.Standing.Cost.Money);
            widest = Math.Max(widest, running.Count);
            SliceOrder done = running[random.Next(running.Count)];
            running.Remove(done);
            work.Take(done, Search(done), waited: TimeSpan.Zero);
        }

        Assert.Equal(optimum, work.Standing.Cost.Money);
        Assert.InRange(widest, 5, int.MaxValue);
    }
}
