using Stackhaul.Tests.Support;

namespace Stackhaul.Tests.Solving;

public class StoppingTests
{
    [Theory]
    [MemberData(nameof(InvarianceTests.Variants), MemberType = typeof(InvarianceTests))]
    public void AGap_StopsWithTheOptimumBetweenBoundAndCost(FollowerGoal goal, TieRule ties)
    {
        Problem problem = Uniform(goal, 22);
        decimal optimum = Checked.Optimum(problem, ties).Value;
        foreach (decimal gap in new[] { 0.9m, 0.3m, 0.1m, 0.01m })
        {
            Solution solution = Checked.Solve(problem, new SolveOptions { Ties = ties, Gap = gap, Threads = 2 });
            Assert.InRange(optimum, solution.Bound.Value, solution.Plan.LeaderCost);
            Assert.InRange(solution.Gap.Value, gap == 0.9m ? 0.01m : 0, gap);
        }
    }

    [Theory]
    [MemberData(nameof(InvarianceTests.Variants), MemberType = typeof(InvarianceTests))]
    public void NoTimeAtAll_StillGivesAPlan(FollowerGoal goal, TieRule ties)
    {
        Assert.Equal(
            SolveStatus.Feasible, Checked.Solve(Uniform(goal, 30), new SolveOptions { Ties = ties, TimeLimit = TimeSpan.Zero }).Status);
        Assert.Equal(SolveStatus.Feasible, Checked.Solve(Uniform(goal, 30), new SolveOptions { Ties = ties }, cancellation: new CancellationToken(true)).Status);
    }

    [Theory]
    [MemberData(nameof(InvarianceTests.Variants), MemberType = typeof(InvarianceTests))]
    public void Cancelling_FromAProgressReport_KeepsTheBestPlan(FollowerGoal goal, TieRule ties)
    {
        using var cancellation = new CancellationTokenSource();
        List<SolveProgress> reports = [];
        var progress = new Listener(report =>
        {
            reports.Add(report);
            if (reports.Count == 2)
            {
                cancellation.Cancel();
            }
        });
        Solution solution = Checked.Solve(
            Uniform(goal, 200), new SolveOptions { Ties = ties, Progress = progress, Threads = 2 }, cancellation: cancellation.Token);
        Assert.Equal(SolveStatus.Feasible, solution.Status);
        Assert.InRange(solution.Plan.LeaderCost, reports[^1].Bound, reports[^1].BestCost);
        IReadOnlyList<SolveProgress> history = solution.Statistics.History;
        Assert.Equal(history.Select(state => state.Bound).Order(), history.Select(state => state.Bound));
        Assert.Equal(history.Select(state => state.BestCost).OrderDescending(), history.Select(state => state.BestCost));
    }

    [Fact]
    public void AFailingProgressListener_EndsTheSearchWithItsException()
    {
        var options = new SolveOptions { Threads = 3, Progress = new Listener(_ => throw new IOException("Broken pipe")) };
        Assert.Throws<IOException>(() => Checked.Solve(Uniform(FollowerGoal.Cost, 100), options));
    }

    [Fact]
    public void SenselessLimits_AreRefused() => Assert.All(
        [new() { Threads = 0 }, new() { Gap = -1 }, new SolveOptions { TimeLimit = TimeSpan.FromSeconds(-1) }],
        options => Assert.Throws<ArgumentOutOfRangeException>(
            () => Solver.Solve(Uniform(FollowerGoal.Cost, 4), options, TestContext.Current.CancellationToken)));

    private static Problem Uniform(FollowerGoal goal, int size) =>
        ProblemGenerator.Generate(
            new GeneratorOptions { Family = ProblemFamily.Uniform, Follower = goal, Sources = size, Destinations = size, Seed = 3 });

    private sealed class Listener(Action<SolveProgress> listen) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => listen(value);
    }
}
