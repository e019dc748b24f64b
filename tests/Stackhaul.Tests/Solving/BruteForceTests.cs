using Stackhaul.Tests.Support;
using Stackhaul.Vectors;

namespace Stackhaul.Tests.Solving;

public class BruteForceTests
{
    private static int Seeds => SeededCases.Seeds;

    [Theory]
    [MemberData(nameof(SeededCases.Kinds), MemberType = typeof(SeededCases))]
    public void Solve_CostsTheSameAsTryingEveryPlanAndReply(FollowerGoal? goal, TieRule ties)
    {
        Problem Make(int seed) => seed % 4 == 0 ? SmallProblems.Make(seed, goal, 5, 4, 2) : SmallProblems.Make(seed, goal);

        Compare(ties, Seeds, Make).AssertSome(searched: goal is not null);
    }

    [Theory]
    [MemberData(nameof(SeededCases.Kinds), MemberType = typeof(SeededCases))]
    public void Solve_KeepsLaneLimits(FollowerGoal? goal, TieRule ties)
    {
        Problem Make(int seed) =>
            (seed % 2 == 0 ? SmallProblems.Make(seed, goal, 5, 4, 3) : SmallProblems.Make(seed, goal, 4, 3, 5)).WithLimits(seed);

        Compare(ties, Seeds / 3, Make, problem => problem.WithCapacity(null), problem => problem.WithMinimum(null))
            .AssertSome(searched: goal is not null);
    }

    [Theory]
    [InlineData(TieRule.Optimistic, false)]
    [InlineData(TieRule.Pessimistic, false)]
    [InlineData(TieRule.Optimistic, true)]
    [InlineData(TieRule.Pessimistic, true)]
    public void Solve_LetsEachCarrierRouteItsOwnShare(TieRule ties, bool limited)
    {
        Problem Make(int seed)
        {
            Problem problem = SmallProblems.Make(seed, FollowerGoal.Cost, 4, 5, limited ? 3 : 2).WithCarriers(seed);
            return limited ? problem.WithLimits(seed) : problem;
        }

        static Problem WithOneCarrier(Problem problem) =>
            problem.WithDestinations(problem.Destinations.Select(place => place with { Carrier = null }));

        Compare(ties, Seeds / 6, Make, WithOneCarrier).AssertSome(searched: true);
    }

    [Theory]
    [MemberData(nameof(SeededCases.Kinds), MemberType = typeof(SeededCases))]
    public void Solve_TakesTheSourcesCostsOffTheProfit(FollowerGoal? goal, TieRule ties)
    {
        Problem Make(int seed)
        {
            Problem problem = SmallProblems.Make(seed, goal).WithProfitAndSourceCosts(seed);
            return seed % 2 == 0 ? problem.WithLimits(seed) : problem;
        }

        static Problem WithFreeSources(Problem problem) => problem.WithSources(problem.Sources.Select(place => place with { Cost = 0 }));

        Compare(ties, Seeds / 6, Make, WithFreeSources).AssertSome(searched: goal is not null);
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

            int[] Reaching(IEnumerable<int> group) =>
                [.. Enumerable.Range(0, problem.Sources.Count).Where(i => group.Any(j => problem.IsOpen(i, j)))];
            decimal Lack(IEnumerable<int> group) =>
                group.Sum(j => problem.Destinations[j].Demand) - Reaching(group).Sum(i => problem.Sources[i].Supply);
            Assert.Equal(Reaching(reason.Destinations), reason.Sources);
            Assert.Equal(Lack(reason.Destinations), reason.Demand - reason.Supply);
            Assert.True(reason.Demand > reason.Supply);
            Assert.All(reason.Destinations, dropped => Assert.True(Lack(reason.Destinations.Except([dropped])) <= 0));
            infeasible++;
        }

        Assert.True(infeasible > 100);
    }

    /// <summary>Checks the solver against brute force, and counts the problems that put it to the test.</summary>
    /// <param name="ties">The tie rule.</param>
    /// <param name="seeds">How many problems to try.</param>
    /// <param name="make">The problem for a seed.</param>
    /// <param name="simplifications">Each takes a feature out of a problem, which must often change the answer.</param>
    private static Tally Compare(TieRule ties, int seeds, Func<int, Problem> make, params Func<Problem, Problem>[] simplifications)
    {
        var tally = new Tally(seeds, simplifications.Length);
        for (int seed = 0; seed < seeds; seed++)
        {
            Problem problem = make(seed);
            var options = new SolveOptions { Ties = ties, AllowShortage = seed % 3 == 0, Threads = 1 };
            Solution solution = SeededCases.Naming(seed, () => Checked.Solve(problem, options, new Hardware(VectorBits: seed % 2 * 128)));
            (decimal, decimal)? found = solution.Plan is null ? null : (solution.Plan.LeaderCost, solution.CentralizedPlan.LeaderCost);
            Assert.Equal((seed, BruteForce.Solve(problem, options)), (seed, found));
            tally.Count(solution, feature => Checked.Solve(simplifications[feature](problem), options));
        }

        return tally;
    }

    /// <summary>Guards against a run that proves nothing, as its problems were all infeasible, or all easy.</summary>
    private sealed class Tally(int seeds, int features)
    {
        private readonly int[] changedByFeature = new int[features];
        private int searched;
        private int infeasible;
        private int withShortage;
        private int withSurplus;

        private int Enough => seeds / 25;

        public void Count(Solution solution, Func<int, Solution> without)
        {
            if (solution.Plan is not { } plan)
            {
                infeasible++;
                return;
            }

            searched += plan.LeaderCost > solution.CentralizedPlan.LeaderCost ? 1 : 0;
            withShortage += plan.Unmet.Count > 0 ? 1 : 0;
            withSurplus += plan.Unshipped.Any(amount => amount > 0) ? 1 : 0;
            for (int feature = 0; feature < features; feature++)
            {
                bool changed = changedByFeature[feature] < Enough && without(feature).Plan.LeaderCost != plan.LeaderCost;
                changedByFeature[feature] += changed ? 1 : 0;
            }
        }

        public void AssertSome(bool searched)
        {
            Assert.True(!searched || this.searched > seeds / 12, $"Only {this.searched} of {seeds} problems needed a search.");
            Assert.All([infeasible, withShortage, withSurplus, .. changedByFeature], count => Assert.InRange(count, Enough, seeds));
        }
    }
}
