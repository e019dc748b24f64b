using Stackhaul.Networks;
using Stackhaul.Scaling;
using Stackhaul.Tests.Support;
using Stackhaul.Vectors;

namespace Stackhaul.Tests.Networks;

public class NetworkTests
{
    [Fact]
    public void TinyNetworks_MatchBruteForce()
    {
        const int Seeds = 1500;
        int feasible = Enumerable.Range(0, Seeds).Count(seed => SeededCases.Naming(seed, () =>
        {
            (Problem problem, bool allowShortage) = (RandomNetworks.Make(seed, side: 2, most: 3, mostLanes: 4), seed % 2 == 0);
            var definitions = new Definitions(problem, allowShortage);
            Plan plan = RandomNetworks.TrySolve(problem, allowShortage).Plan;
            Assert.Equal(definitions.BruteForce(), Weighed(plan, definitions));
            return plan?.Shipments.Count > 0;
        }));
        Assert.InRange(feasible, Seeds / 5, Seeds);
    }

    [Fact]
    public void LargerNetworksAndTables_MatchGlpk()
    {
        const int Seeds = 150;
        int feasible = Enumerable.Range(0, Seeds).Count(seed => SeededCases.Naming(seed, () =>
        {
            (Problem problem, bool allowShortage) = (RandomNetworks.Make(seed, side: seed % 3 == 0 ? 6 : 18, most: 20), seed % 2 == 0);
            var definitions = new Definitions(problem, allowShortage);
            Plan plan = RandomNetworks.TrySolve(problem, allowShortage, new Hardware(LeastWidth: (Width)(seed % 3)))?.Plan;
            Assert.Equal(definitions.Glpsol(), Weighed(plan, definitions));
            return plan is not null;
        }));
        Assert.InRange(feasible, Seeds / 3, Seeds - 10);
    }

    [Fact]
    public void TheLeastShortage_IsWhatThePlanLeavesUnmet()
    {
        for (int seed = 0; seed < 1000; seed++)
        {
            Problem problem = RandomNetworks.Make(seed, side: 5, most: 8);
            if (RandomNetworks.TrySolve(problem, allowShortage: true) is { } solution)
            {
                Assert.Equal(solution.Plan?.Unmet.Sum(unmet => unmet.Quantity), NetworkSolver.LeastShortage(problem));
            }
        }
    }

    [Fact]
    public void AnEndlessGain_NamesItsPlaces_AndACapacityEndsIt()
    {
        ProblemBuilder Ring(decimal? capacity) => new ProblemBuilder()
            .AddSource("Mill", 5).Add(new Hub("Ford")).Add(new Hub("Gate")).Add(new Hub("Weir") { Capacity = capacity }).AddDestination("Town", 5)
            .AddLane("Mill", "Ford", 1).AddLane("Ford", "Weir", 2).AddLane("Weir", "Gate", -9).AddLane("Gate", "Ford", 3)
            .AddLane("Ford", "Town", 1);
        var fault = Assert.Throws<ProblemException>(() => Checked.Solve(Ring(null).Build()));
        Assert.Equal("Goods that go round and round through Ford, Weir and Gate gain on every trip, without limit", fault.Fault);
        Assert.Equal(10 - 4000, Checked.Solve(Ring(1000).Build()).Plan.LeaderCost);
        Assert.Contains("10^18 units", Assert.Throws<ProblemException>(() => Checked.Solve(Ring(1e25m).Build())).Fault);
    }

    [Fact]
    public void AGivenUnit_RoundsUpperLimitsDown_AndLowerOnesUp_AndAHugeCapacityIsNone()
    {
        var builder = new ProblemBuilder { Options = new ProblemOptions { Unit = 5 } }
            .AddSource("Near", 20).AddSource("Far", 20).AddSource("Dear", 20).AddDestination("Town", 25)
            .Add(new Lane("Near", "Town", 1) { Capacity = 14.9m })
            .Add(new Lane("Far", "Town", 2) { Capacity = 1e27m })
            .Add(new Lane("Dear", "Town", 3) { Minimum = 0.1m });
        Assert.Equal([10, 10, 5], Checked.Solve(builder.Build()).Plan.Shipments.Select(lane => lane.Quantity));
    }

    [Fact]
    public void ASideFigureThatOverflows_IsLeftOut()
    {
        var pricedOut = new Problem(
            [new("A", 20), new("B", 10)],
            [new("X", 10), new("Y", 10, Party.Follower)],
            LaneTable.FromRows([5, 1], [6, 9e27m]),
            new Follower(FollowerGoal.Cost, LaneTable.FromRows([2], [1])));
        Solution solution = Checked.Solve(pricedOut);
        Assert.Equal((70, 60, null), (solution.Plan.LeaderCost, solution.CentralizedPlan.LeaderCost, solution.NaivePlan));

        // Only the free lanes are used, but an extra item at A would push one item down two lanes that gain.
        var gaining = new Problem(
            [new("A", 1), new("B", 1), new("C", 1)],
            [new("X", 1), new("Y", 1), new("Z", 1)],
            LaneTable.FromRows([0, -7e28m, null], [null, 0, -7e28m], [null, null, 0]));
        solution = Checked.Solve(gaining);
        Assert.Equal((0, null), (solution.Plan.LeaderCost, solution.Prices));
    }

    private static decimal? Weighed(Plan plan, Definitions definitions)
    {
        decimal? weighed = plan?.LeaderCost + (Definitions.UnmetWeight * plan?.Unmet.Sum(unmet => unmet.Quantity));
        Assert.Equal(weighed, plan is null ? null : definitions.Judge(plan));
        return weighed;
    }
}
