using Stackhaul.Scaling;
using Stackhaul.Tests.Support;
using Stackhaul.Vectors;

namespace Stackhaul.Tests.Solving;

/// <summary>Problems too large for brute force, under changes that must keep the answer.</summary>
public class InvarianceTests
{
    public static TheoryData<FollowerGoal, TieRule> Variants =>
        new MatrixTheoryData<FollowerGoal, TieRule>(Enum.GetValues<FollowerGoal>(), Enum.GetValues<TieRule>());

    [Theory]
    [MemberData(nameof(Variants))]
    public void Reordering_KeepsTheCost(FollowerGoal goal, TieRule ties) => Assert.All(Problems(goal, 12), problem =>
        Assert.Equal(Checked.Optimum(problem, ties), Checked.Optimum(problem.Changed(shuffle: 7), ties)));

    [Theory]
    [MemberData(nameof(Variants))]
    public void ScalingAndShiftingTheFigures_DoesTheSameToTheCost(FollowerGoal goal, TieRule ties) =>
        Assert.All(Problems(goal, 3), problem =>
    {
        decimal? cost = Checked.Optimum(problem, ties);
        decimal demand = problem.Destinations.Sum(d => d.Demand);

        // The factors take the solver through each of its integer types.
        foreach (decimal factor in new[] { 0.001m, 1_000m, 1_000_000_007m, 1e19m })
        {
            Problem scaled = problem.Changed(cost: c => (c - 50) * factor, figure: f => (f - 7) * factor);
            Assert.Equal((cost - (50 * demand)) * factor, Checked.Optimum(scaled, ties));
        }
    });

    [Theory]
    [MemberData(nameof(Variants))]
    public void ScalingTheAmountsWithTheUnit_DoesTheSameToTheCost(FollowerGoal goal, TieRule ties) =>
        Assert.All(Problems(goal, 3), problem =>
        Assert.Equal(
            Checked.Optimum(problem, ties) * 0.025m, Checked.Optimum(problem.Changed(amount: a => a * 0.025m, unit: 0.025m), ties)));

    [Theory]
    [MemberData(nameof(Variants))]
    public void EveryVectorAndIntegerWidth_GivesTheSameCost(FollowerGoal goal, TieRule ties) => Assert.All(Problems(goal, 3), problem =>
    {
        decimal? cost = Checked.Optimum(problem, ties, new Hardware(VectorBits: 0));
        foreach (Width width in Enum.GetValues<Width>())
        {
            Assert.All(width > Width.Int64 ? [0] : new[] { 0, 128, 256, 512 }, bits => Assert.Equal(cost, Checked.Optimum(problem, ties, new Hardware(bits, width))));
        }
    });

    [Theory]
    [MemberData(nameof(Variants))]
    public void MoreThreads_GiveTheSameCost_AndOneAlwaysGivesTheSamePlan(FollowerGoal goal, TieRule ties)
    {
        Problem problem = ProblemGenerator.Generate(
            new GeneratorOptions { Family = ProblemFamily.Uniform, Follower = goal, Sources = 22, Destinations = 22, Seed = 3 });
        var alone = new SolveOptions { Ties = ties, Threads = 1 };
        Solution first = Checked.Solve(problem, alone);
        Assert.True(first.Statistics.Nodes > 300, "Too easy to start a thread.");
        Assert.Equal(first.Plan.Shipments, Checked.Solve(problem, alone).Plan.Shipments);
        Assert.All([2, 5], threads => Assert.Equal(first.Plan.LeaderCost, Checked.Optimum(problem, ties, threads: threads)));
    }

    [Theory]
    [MemberData(nameof(Variants))]
    public void HugeAmounts_CostAboutTheSamePerItem(FollowerGoal goal, TieRule ties) => Assert.All(Problems(goal, 6), problem =>
    {
        // A finer unit only adds plans; and with a cost follower it adds no better one.
        decimal? coarse = Checked.Optimum(problem, ties), fine = Checked.Optimum(problem.Changed(amount: a => a * 1_000_000_000), ties) / 1_000_000_000;
        Assert.True(
            goal == FollowerGoal.Cost ? fine == coarse : !(fine > coarse) && fine.HasValue == coarse.HasValue, $"{fine} against {coarse}");
    });

    [Fact]
    public void ManyThreads_MaySolveOneProblemAtOnce()
    {
        Problem[] problems = [.. Problems(FollowerGoal.Cost, 1), .. Problems(FollowerGoal.Time, 1)];
        decimal?[] expected = [.. problems.Select(problem => Checked.Optimum(problem, TieRule.Optimistic))];
        Parallel.For(0, 64, run => Assert.Equal(expected[run % problems.Length], Checked.Optimum(problems[run % problems.Length], TieRule.Optimistic)));
    }

    /// <summary>Square, wide and tall problems of each family; the long sides pass 64, where a set takes a second word.</summary>
    private static IEnumerable<Problem> Problems(FollowerGoal goal, int seeds) => Enumerable.Range(0, seeds).SelectMany(seed => new[]
    {
        Generate(goal, seed, 12, 12),
        Generate(goal, seed, 3, 140),
        Generate(goal, seed, 70, 6),
        SmallProblems.Make(seed, goal, 10, 8, 30),
    });

    private static Problem Generate(FollowerGoal goal, int seed, int sources, int destinations) => ProblemGenerator.Generate(
        new GeneratorOptions { Family = (ProblemFamily)(seed % 3), Follower = goal, Sources = sources, Destinations = destinations, Seed = seed });
}
