using Stackhaul.CostFollower.Borders;
using Stackhaul.Scaling;
using Stackhaul.Tests.Support;
using Stackhaul.Vectors;

namespace Stackhaul.Tests.Solving;

/// <summary>The wide engine and the tolls, forced on for problems that are small enough to check.</summary>
public class TollTests
{
    /// <summary>The environment variable STACKHAUL_SEEDS asks for a longer run.</summary>
    private static readonly int Seeds = int.TryParse(Environment.GetEnvironmentVariable("STACKHAUL_SEEDS"), out int seeds) ? seeds : 400;

    private static readonly Hardware[] Machines =
    [
        new(0, AlwaysWide: true), new(128, Width.Int64, AlwaysWide: true), new(256, AlwaysWide: true), new(0, Width.Int128, AlwaysWide: true),
    ];

    [Theory]
    [InlineData(FollowerGoal.Cost, TieRule.Optimistic)]
    [InlineData(FollowerGoal.Cost, TieRule.Pessimistic)]
    [InlineData(FollowerGoal.Time, TieRule.Pessimistic)]
    public void Solve_CostsTheSameAsTryingEveryPlanAndReply(FollowerGoal goal, TieRule ties)
    {
        int searched = 0;
        for (int seed = 0; seed < Seeds; seed++)
        {
            Problem problem = SmallProblems.Make(seed, goal, 4, 5, 2);
            problem = goal == FollowerGoal.Cost && seed % 5 == 0 ? problem.WithCarriers(seed) : problem;
            var options = new SolveOptions { Ties = ties, AllowShortage = seed % 3 != 0, Threads = 1 };
            Solution solution = Checked.Solve(problem, options, Machines[seed % Machines.Length]);
            Assert.Equal((seed, BruteForce.Solve(problem, options)?.Bilevel), (seed, solution.Bound));
            searched += solution.Statistics.Nodes > 1 ? 1 : 0;
        }

        Assert.InRange(searched, Seeds / 10, Seeds);
    }

    [Theory]
    [InlineData(FollowerGoal.Cost, TieRule.Optimistic, false)]
    [InlineData(FollowerGoal.Cost, TieRule.Pessimistic, false)]
    [InlineData(FollowerGoal.Cost, TieRule.Optimistic, true)]
    [InlineData(FollowerGoal.Time, TieRule.Pessimistic, false)]
    public void Solve_CostsTheSameAsThePlainTree_WhereBordersAreLonger(FollowerGoal goal, TieRule ties, bool bonuses)
    {
        for (int seed = 0; seed < Seeds / 8; seed++)
        {
            Problem problem = SmallProblems.Make(seed, goal, bonuses ? 4 : 6, 16, 30);
            problem = goal == FollowerGoal.Cost && seed % 5 == 0 ? problem.WithCarriers(seed) : problem;
            var options = new SolveOptions { Ties = ties, AllowBonuses = bonuses, AllowShortage = true, Threads = 1 };
            Solution wide = Checked.Solve(problem, options with { Threads = 1 + (seed % 2) }, Machines[seed % Machines.Length]);
            Assert.Equal((seed, SolveStatus.Optimal, Checked.Solve(problem, options).Bound), (seed, wide.Status, wide.Bound));
        }
    }

    [Fact]
    public void ANode_IsSplit_ThoughEachTrialLowersTheBound()
    {
        Problem problem = SmallProblems.Make(3654, FollowerGoal.Time, 4, 5, 2);
        Assert.Equal(15, Checked.Optimum(problem, TieRule.Pessimistic, new Hardware(256, AlwaysWide: true)));
    }

    [Fact]
    public void ARefund_IsTheMostThatAnyLeadInTheRangeAllows()
    {
        var random = new Random(1);
        for (int round = 0; round < 500; round++)
        {
            var border = new Border<int>(1, 0, choosers: 8);
            for (int chooser = 0; chooser < 8; chooser++)
            {
                border.Add(new Crossing<int>(random.Next(-3, 4), chooser, random.Next(1, 5)) { Toll = random.Next(-5, 6) });
            }

            (Crossing<int>[] all, int least, int leads) = (border.Crossings.ToArray(), random.Next(-5, 5), random.Next(1, 8));
            long PaidAt(int lead) => all.Sum(c => (c.Toll > 0 ? c.Handicap <= lead : c.Handicap >= lead) ? Math.Abs(c.Toll) * c.Amount : 0);
            Assert.Equal(Enumerable.Range(least, leads).Max(PaidAt), border.MostTolls(least, least + leads - 1));
        }
    }

    [Fact]
    public void AFit_PoolsTheTermsThatAreOutOfOrder()
    {
        FitRange[] ranges = [new(9, 9, 1), new(1, 1, 3), new(-50, 50, 7), new(5, 6, 1), new(0, 0, 1)];
        Assert.Equal([9, 2, 2, 2, 0], new FallingFit(5).Fit(ranges).ToArray());
    }
}
