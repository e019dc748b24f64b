using Stackhaul.Tests.Support;

namespace Stackhaul.Tests.Solving;

/// <summary>Carriers with so many destinations that their prices lie at the sources, and their lanes span several words.</summary>
public class WideCarrierTests
{
    [Theory]
    [InlineData(TieRule.Optimistic, false, false)]
    [InlineData(TieRule.Pessimistic, true, false)]
    [InlineData(TieRule.Optimistic, true, true)]
    public void TheOptimum_DoesNotDependOnTheOrderOfTheCarriers(TieRule ties, bool limited, bool bonuses)
    {
        Problem problem = ProblemGenerator.Generate(new GeneratorOptions
        {
            Family = ProblemFamily.Uniform,
            Follower = FollowerGoal.Cost,
            Sources = 2,
            Destinations = 170,
            FollowerDestinations = 150,
        });
        string[] carriers = ["Red", "Blue", "Red", "Green", "Red"];
        problem = problem.WithDestinations(problem.Destinations.Select((place, j) =>
            place.ServedBy == Party.Follower ? place with { Carrier = carriers[j % carriers.Length] } : place));
        decimal? Capacity(int i, int j) => limited && j % 14 == i ? Math.Ceiling(problem.Destinations[j].Demand / 2) : null;
        Problem wide = problem.WithCapacity(LaneTable.FromFunction(2, 170, Capacity));

        var options = new SolveOptions { Ties = ties, AllowBonuses = bonuses, Threads = 1 };
        Solution[] solutions = [.. Enumerable.Range(0, 6).Select(seed => Checked.Solve(wide.Changed(shuffle: seed), options))];

        Assert.All(solutions, solution => Assert.Equal(SolveStatus.Optimal, solution.Status));
        Assert.All(solutions, solution => Assert.InRange(solution.Statistics.Nodes, 2, long.MaxValue));
        Assert.Single(solutions.Select(solution => solution.Plan.LeaderCost).Distinct());
    }
}
