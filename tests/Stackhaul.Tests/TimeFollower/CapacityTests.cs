using Stackhaul.Tests.Support;
using Stackhaul.Vectors;

namespace Stackhaul.Tests.TimeFollower;

/// <summary>Amounts that are too large for brute force, against a search that knows nothing of capacities.</summary>
public class CapacityTests
{
    [Theory]
    [InlineData(TieRule.Optimistic, 30, 10)]
    [InlineData(TieRule.Optimistic, 1_000_000_000, 7)]
    [InlineData(TieRule.Pessimistic, 30, 3)]
    public void ACapacity_CostsTheSameAsADetourThroughTwoMorePlaces(TieRule ties, int mostPerLane, int percentOfSeeds)
    {
        (int seeds, int searched) = (SeededCases.Seeds * percentOfSeeds / 100, 0);
        for (int seed = 0; seed < seeds; seed++)
        {
            Problem problem = Planted(new Random(seed), mostPerLane);
            var options = new SolveOptions { Ties = ties, Threads = 1 + (seed % 3) };
            Solution solution = SeededCases.Naming(seed, () => Checked.Solve(problem, options, new Hardware(VectorBits: seed % 2 * 128)));
            Assert.Equal((seed, Checked.Optimum(WithDetours(problem), ties)), (seed, solution.Plan.LeaderCost));
            Assert.Equal(SolveStatus.Optimal, solution.Status);
            searched += solution.Plan.LeaderCost > solution.CentralizedPlan.LeaderCost ? 1 : 0;
        }

        Assert.InRange(searched, seeds / 5, seeds);
    }

    /// <summary>A balanced problem around a random plan, which keeps the capacities that half of the lanes have.</summary>
    private static Problem Planted(Random random, int mostPerLane)
    {
        (int sources, int leaders, int followers) = (random.Next(3, 6), random.Next(1, 4), random.Next(2, 5));
        LaneTable Table(Func<int, int, decimal?> figure) => LaneTable.FromFunction(sources, leaders + followers, figure);
        LaneTable plan = Table((_, _) => random.Next(2) * random.Next(mostPerLane));
        int[] rows = [.. Enumerable.Range(0, sources)], columns = [.. Enumerable.Range(0, leaders + followers)];
        int times = random.Next(2) == 0 ? 4 : 50;
        var problem = new Problem(
            rows.Select(i => new Source($"S{i}", columns.Sum(j => plan[i, j].Value))),
            columns.Select(j => new Destination($"D{j}", rows.Sum(i => plan[i, j].Value), j < leaders ? Party.Leader : Party.Follower)),
            Table((_, _) => random.Next(-5, 30)),
            new Follower(FollowerGoal.Time, Table((_, _) => 1 + random.Next(times))));
        return problem.WithCapacity(Table((i, j) => random.Next(2) == 0 ? null : plan[i, j] + random.Next(mostPerLane / 2)));
    }

    /// <summary>
    /// A limited lane goes to a new destination that needs just its capacity. A new source holds as much, fills that destination up,
    /// and sends the rest to the real one, free and at once.
    /// </summary>
    private static Problem WithDetours(Problem problem)
    {
        (int sources, int destinations) = (problem.Sources.Count, problem.Destinations.Count);
        (int Source, int Destination)[] limited =
        [
            .. from i in Enumerable.Range(0, sources)
               from j in Enumerable.Range(0, destinations)
               where problem.Capacity?[i, j] is not null
               select (i, j),
        ];
        decimal CapacityOf(int detour) => problem.Capacity[limited[detour].Source, limited[detour].Destination].Value;

        LaneTable Table(Func<int, int, decimal?> figure) =>
            LaneTable.FromFunction(sources + limited.Length, destinations + limited.Length, (i, j) => (i - sources, j - destinations) switch
            {
                ( < 0, < 0) => limited.Contains((i, j)) ? null : figure(i, j),
                ( < 0, int detour) => limited[detour].Source == i ? figure(i, limited[detour].Destination) : null,
                (int detour, int other) => detour == other || limited[detour].Destination == j ? 0 : null,
            });

        return new Problem(
            [.. problem.Sources, .. limited.Select((_, detour) => new Source($"Out{detour}", CapacityOf(detour)))],
            [
                .. problem.Destinations,
                .. limited.Select((lane, detour) =>
                    problem.Destinations[lane.Destination] with { Name = $"In{detour}", Demand = CapacityOf(detour) }),
            ],
            Table((i, j) => problem.Cost[i, j]),
            problem.Follower with { Table = Table(problem.FollowerFigure) });
    }
}
