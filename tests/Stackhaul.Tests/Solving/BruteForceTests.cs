using Stackhaul.Tests.Support;
using Stackhaul.Vectors;

namespace Stackhaul.Tests.Solving;

public class BruteForceTests
{
    [Theory]
    [InlineData(FollowerGoal.Cost, TieRule.Optimistic)]
    [InlineData(FollowerGoal.Cost, TieRule.Pessimistic)]
    [InlineData(FollowerGoal.Time, TieRule.Optimistic)]
    [InlineData(FollowerGoal.Time, TieRule.Pessimistic)]
    [InlineData(null, TieRule.Optimistic)]
    public void Solve_CostsTheSameAsTryingEveryPlanAndReply(FollowerGoal? goal, TieRule ties)
    {
        int searched = 0;
        for (int seed = 0; seed < 1500; seed++)
        {
            Problem problem = seed % 4 == 0 ? SmallProblems.Make(seed, goal, 5, 4, 2) : SmallProblems.Make(seed, goal);
            var options = new SolveOptions { Ties = ties, AllowShortage = seed % 3 == 0, Threads = 1 };
            Solution solution = Checked.Solve(problem, options, new Hardware(VectorBits: seed % 2 * 128));
            var found = solution.Plan is null ? default((decimal, decimal)?) : (solution.Plan.LeaderCost, solution.CentralizedPlan.LeaderCost);
            Assert.Equal((seed, BruteForce.Solve(problem, options)), (seed, found));
            searched += solution.Plan?.LeaderCost > solution.CentralizedPlan?.LeaderCost ? 1 : 0;
        }

        Assert.True(goal is null || searched > 150, $"Only {searched} problems needed a search.");
    }

    [Fact]
    public void Solve_NamesAGroupThatCannotBeServed_AndNoDestinationTooMany()
    {
        int infeasible = 0;
        for (int seed = 0; seed < 3000; seed++)
        {
            Problem problem = SmallProblems.Make(seed, FollowerGoal.Cost, 5, 4, 5);
            if (Checked.Solve(problem).Infeasibility is not { } reason)
            {
                continue;
            }

            int[] Reaching(IEnumerable<int> group) => [.. Enumerable.Range(0, problem.Sources.Count).Where(i => group.Any(j => problem.IsOpen(i, j)))];
            decimal Lack(IEnumerable<int> group) => group.Sum(j => problem.Destinations[j].Demand) - Reaching(group).Sum(i => problem.Sources[i].Supply);
            Assert.Equal(Reaching(reason.Destinations), reason.Sources);
            Assert.Equal(Lack(reason.Destinations), reason.Demand - reason.Supply);
            Assert.True(reason.Demand > reason.Supply);
            Assert.All(reason.Destinations, dropped => Assert.True(Lack(reason.Destinations.Except([dropped])) <= 0));
            infeasible++;
        }

        Assert.True(infeasible > 100);
    }

    [Fact]
    public void Prices_ProveThePlanOfAProblemWithNoFollower()
    {
        for (int seed = 0; seed < 1000; seed++)
        {
            Problem problem = SmallProblems.Make(seed, null, 6, 7, 9);
            Solution solution = Checked.Solve(problem, new SolveOptions { AllowShortage = true });
            (Plan plan, ShadowPrices prices) = (solution.Plan, solution.Prices);
            Assert.All(plan.Shipments, lane => Assert.Equal(0, prices.ReducedCost(lane.Source, lane.Destination)));
            for (int i = 0; i < problem.Sources.Count; i++)
            {
                Assert.True(plan.Unshipped[i] > 0 ? prices.Sources[i] == 0 : prices.Sources[i] <= 0, $"Seed {seed}");
                Assert.All(Enumerable.Range(0, problem.Destinations.Count), j => Assert.False(prices.ReducedCost(i, j) < 0));
            }
        }
    }
}
