using Stackhaul.Tests.Support;

namespace Stackhaul.Tests.Networks;

public class InfeasibilityTests
{
    private static ProblemBuilder Towns => new ProblemBuilder()
        .AddSource("North", 30).AddSource("South", 50).AddDestination("Ash", 45).AddDestination("Birch", 10);

    [Fact]
    public void TheLimitsNamed_AreEnoughToLeaveNoPlan_AndTheKindSaysWhetherAShortageHelps()
    {
        HashSet<LimitKind> kinds = [];
        for (int seed = 0; seed < 3000; seed++)
        {
            Problem problem = RandomNetworks.Make(seed, side: seed % 10 == 0 ? 14 : 4, most: 9);
            problem = problem.WithCost(problem.Cost.Select(lane => Math.Abs(lane.Figure)));
            if (RandomNetworks.TrySolve(problem, allowShortage: seed % 4 == 0).Infeasibility is { } why)
            {
                Assert.True(why.Demand > why.Supply, $"Seed {seed}: {why.Reason}");
                Assert.Equal((seed, why.Kind == InfeasibilityKind.Shortage), (seed, RandomNetworks.TrySolve(problem, allowShortage: true).Plan is not null));
                Assert.Null(RandomNetworks.TrySolve(WithOnly(why.Limits, problem), why.Kind == InfeasibilityKind.Limits).Plan);
                kinds.UnionWith(why.Limits.Select(limit => limit.Kind));
            }
        }

        Assert.Equal(Enum.GetValues<LimitKind>(), kinds.Order());
    }

    [Theory]
    [InlineData(null)]
    [InlineData(FollowerGoal.Cost)]
    public void CapacitiesAndMinimums_AreNamed_WithOrWithoutAFollower(FollowerGoal? goal)
    {
        Problem problem = Towns.AddLane("North", "Ash", 1)
            .Add(new Lane("South", "Ash", 1) { Capacity = 18 }).Add(new Lane("North", "Birch", 1) { Minimum = 5 })
            .AddLane("South", "Birch", 1).Build();
        problem = goal is null ? problem : new Problem(
                problem.Sources, [problem.Destinations[0], problem.Destinations[1] with { ServedBy = Party.Follower }], problem.Cost, new Follower(goal.Value, problem.Cost))
            .WithCapacity(problem.Capacity).WithMinimum(problem.Minimum);
        Assert.Equal(
            "Ash needs 45 and the lane from North to Birch must carry at least 5, which makes 50, but only 48 is within reach: "
            + "North has 30 and the lane from South to Ash can carry at most 18.",
            Reason(problem));
        Assert.Equal(
            "The lane from North to Birch must carry at least 11, but there is room for only 10: Birch takes at most 10.",
            Reason(problem.WithMinimum(problem.Minimum.With(0, 1, 11))));
        Assert.Equal(
            "The lane from North to Ash must carry at least 29 and the lane from North to Birch must carry at least 5, which makes 34, "
            + "but only 30 is within reach: North has 30.",
            Reason(problem.WithMinimum(problem.Minimum.With(0, 0, 29))));
        Assert.Equal(
            "The lane from North to Birch must carry at least 5, but it is closed.", Reason(problem.WithLaneCost("North", "Birch", null)));
        Assert.Equal(
            "The lane from South to Ash must carry at least 20, but its capacity is 15. Limits count in whole units of 5.",
            Reason(problem.WithMinimum(problem.Minimum.With(1, 0, 16)).WithOptions(new ProblemOptions { Unit = 5 })));
    }

    [Fact]
    public void HubsAndRanges_AreNamed()
    {
        Problem problem = Towns.Add(new Hub("Ford") { Capacity = 12 })
            .AddLane("North", "Ash", 1).AddLane("South", "Ford", 1).AddLane("Ford", "Ash", 1).AddLane("South", "Birch", 1).Build();
        Problem Ships(decimal least) => problem.WithSources([problem.Sources[0], problem.Sources[1] with { MustShip = least }]);
        Assert.Equal("Ash needs 45, but only 42 is within reach: North has 30 and Ford can pass on at most 12.", Reason(problem));
        Assert.Equal("South must ship at least 23, but there is room for only 22: Birch takes at most 10 and Ford can pass on at most 12.", Reason(Ships(23)));
        Assert.Equal("South must ship at least 51, but it has only 50.", Reason(Ships(51)));
        Assert.Equal("Birch needs 10, but it takes at most 9.", Reason(problem.WithDestinations([problem.Destinations[0], problem.Destinations[1] with { UpTo = 9 }])));
    }

    private static string Reason(Problem problem) => Checked.Solve(problem).Infeasibility.Reason;

    private static Problem WithOnly(IReadOnlyList<Limit> limits, Problem problem)
    {
        const decimal Plenty = 10_000;
        bool Named(LimitKind kind, IPlace place, IPlace to = null) =>
            limits.Any(limit => (limit.Kind, limit.Place, limit.To).Equals((kind, place, to)));
        LaneTable Keep(LaneTable table, LimitKind kind) =>
            table?.Select(lane => Named(kind, problem.Senders[lane.Row], problem.Receivers[lane.Column]) ? lane.Figure : null);
        Problem loose = problem.WithCapacity(Keep(problem.Capacity, LimitKind.LaneCapacity)).WithMinimum(Keep(problem.Minimum, LimitKind.LaneMinimum))
            .WithSources(problem.Sources.Select(place => Named(LimitKind.MustShip, place) ? place : place with { MustShip = 0 }))
            .WithDestinations(problem.Destinations.Select(place => place.UpTo is null || Named(LimitKind.UpTo, place) ? place : place with { UpTo = Plenty }));
        return problem.Hubs.Count == 0
            ? loose
            : loose.WithHubs(problem.Hubs.Select(hub => Named(LimitKind.HubCapacity, hub) ? hub : hub with { Capacity = null }));
    }
}
