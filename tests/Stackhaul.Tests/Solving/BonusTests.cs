using Stackhaul.Scaling;
using Stackhaul.Tests.Support;
using Stackhaul.Vectors;

namespace Stackhaul.Tests.Solving;

public class BonusTests
{
    /// <summary>The environment variable STACKHAUL_SEEDS asks for a longer run.</summary>
    private static readonly int Seeds = int.TryParse(Environment.GetEnvironmentVariable("STACKHAUL_SEEDS"), out int seeds) ? seeds : 80;

    private static readonly SolveOptions WithBonuses = new() { AllowBonuses = true, Threads = 1 };

    [Theory]
    [InlineData(false, false)]
    [InlineData(true, false)]
    [InlineData(false, true)]
    [InlineData(true, true)]
    public void Solve_CostsTheSameAsTryingEveryBonus(bool limited, bool carriers)
    {
        int paid = 0;
        for (int seed = 0; seed < Seeds; seed++)
        {
            Problem problem = Tiny(seed, carriers);
            problem = limited ? problem.WithLimits(seed) : problem;
            bool allowShortage = seed % 3 != 0;
            Plan plan = Checked.Solve(problem, WithBonuses with { AllowShortage = allowShortage }).Plan;

            // The follower's costs span at most 2, and a bonus makes up for at most two such differences.
            Assert.Equal((seed, EveryBonus.Solve(problem, allowShortage, mostBonus: 4)), (seed, plan?.LeaderCost));
            paid += plan?.Bonuses.Count > 0 ? 1 : 0;
        }

        Assert.InRange(paid, Seeds / 50, Seeds);
    }

    [Fact]
    public void ABonus_IsPaidOnALanesMinimumToo()
    {
        // Crossing the lanes saves the leader 2 × 10 and costs the follower 2 × 3. Every lane has a minimum of 1 or more.
        Problem problem = new Problem(
                [new("North", 4), new("South", 5)],
                [new("Ash", 5, Party.Follower), new("Birch", 4, Party.Follower)],
                LaneTable.FromFunction(2, 2, (i, j) => i == j ? 5 : 0),
                new Follower(FollowerGoal.Cost, LaneTable.FromFunction(2, 2, (i, j) => i == j ? 0 : 1.5m)))
            .WithMinimum(LaneTable.FromFunction(2, 2, (i, j) => (i, j) == (1, 0) ? 2 : 1));
        Plan plan = Checked.Solve(problem, WithBonuses).Plan;
        Assert.Equal([new Bonus(0, 1, 3)], plan.Bonuses);
        Assert.Equal((10 + 9, 9), (plan.LeaderCost, plan.BonusCost));
    }

    [Theory]
    [InlineData(ProblemFamily.Uniform)]
    [InlineData(ProblemFamily.Opposed)]
    public void TheOptimum_KeepsThroughOrderScaleWidthAndThreads(ProblemFamily family)
    {
        for (int seed = 0; seed < 4; seed++)
        {
            Problem problem = Generated(family, sources: seed % 2 == 0 ? 8 : 3, destinations: seed % 2 == 0 ? 8 : 14, seed);
            decimal optimum = Optimum(problem);
            Assert.InRange(optimum, 0, Checked.Optimum(problem, TieRule.Optimistic).Value);
            Assert.Equal(optimum, Optimum(problem.Changed(shuffle: seed), threads: 3));
            Assert.Equal(optimum / 1000, Optimum(problem.Changed(amount: x => x / 10, cost: x => x / 100, figure: x => x / 100)));
            Assert.Equal(optimum, Optimum(problem, new Hardware(128, Width.Int64)));
            Assert.Equal(optimum, Optimum(problem, new Hardware(0, Width.Int128)));

            // One table is finer than the other, and then the other way round.
            Assert.Equal(Optimum(problem.Changed(cost: x => x * 10)) / 10, Optimum(problem.Changed(figure: x => x / 10)));
            Assert.Equal(Optimum(problem.Changed(figure: x => x * 10)) / 10, Optimum(problem.Changed(cost: x => x / 10)));
        }
    }

    [Fact]
    public void AWideGap_GivesTheQuickOfferAndATrueBound()
    {
        Problem problem = Generated(ProblemFamily.Uniform, 12, 12, seed: 1);
        Solution quick = Checked.Solve(problem, WithBonuses with { Gap = 1000 });
        Assert.Equal((SolveStatus.Feasible, 1), (quick.Status, quick.Statistics.Nodes));
        Assert.InRange(quick.Plan.LeaderCost, 0, quick.NaivePlan.LeaderCost - 1);
        foreach (decimal gap in new[] { 1000, 0.05m, 0.01m })
        {
            Solution stopped = Checked.Solve(problem, WithBonuses with { Gap = gap });
            Assert.InRange(Optimum(problem), stopped.Bound.Value, stopped.Plan.LeaderCost);
        }
    }

    [Fact]
    public void NoTimeAtAll_GivesThePlanWithoutBonuses()
    {
        Solution solution =
            Checked.Solve(Generated(ProblemFamily.Uniform, 30, 30, seed: 1), WithBonuses with { TimeLimit = TimeSpan.Zero });
        Assert.Equal((SolveStatus.Feasible, solution.NaivePlan.LeaderCost), (solution.Status, solution.Plan.LeaderCost));
    }

    [Fact]
    public void PessimisticTiesAndATimeFollower_AreRefused()
    {
        Assert.Throws<ProblemException>(() => Checked.Solve(SmallProblems.Make(1, FollowerGoal.Time), WithBonuses));
        Assert.Throws<ProblemException>(() => Checked.Solve(Tiny(1, carriers: false), WithBonuses with { Ties = TieRule.Pessimistic }));
    }

    private static decimal Optimum(Problem problem, Hardware hardware = default, int threads = 1)
    {
        Solution solution = Checked.Solve(problem, WithBonuses with { Threads = threads }, hardware);
        Assert.Equal(SolveStatus.Optimal, solution.Status);
        return solution.Plan.LeaderCost;
    }

    private static Problem Generated(ProblemFamily family, int sources, int destinations, int seed) => ProblemGenerator.Generate(
        new GeneratorOptions { Family = family, Follower = FollowerGoal.Cost, Sources = sources, Destinations = destinations, Seed = seed });

    /// <summary>At most six lanes of the follower's, some closed, with a surplus or a shortage now and then.</summary>
    private static Problem Tiny(int seed, bool carriers)
    {
        var random = new Random(seed);
        (int sources, int followers) = carriers || seed % 2 == 0 ? (2, 3) : (3, 2);
        Destination[] destinations = [.. Enumerable.Range(0, followers + 1).Select(j =>
            new Destination($"D{j}", random.Next(1, 4), j < followers ? Party.Follower : Party.Leader) { Carrier = carriers && j == 0 ? "Red" : null })];
        int[] supply = new int[sources];
        for (int items = (int)destinations.Sum(place => place.Demand) + random.Next(-1, 3); items > 0; items--)
        {
            supply[random.Next(sources)]++;
        }

        int least = random.Next(-1, 1);
        return new Problem(
            supply.Select((amount, i) => new Source($"S{i}", amount)),
            destinations,
            LaneTable.FromFunction(sources, destinations.Length, (_, _) => random.Next(12) == 0 ? null : random.Next(-2, 14)),
            new Follower(FollowerGoal.Cost, LaneTable.FromFunction(sources, followers, (_, _) => least + random.Next(3))),
            new ProblemOptions { Surplus = random.Next(3) == 0 ? Party.Leader : Party.Follower });
    }
}
