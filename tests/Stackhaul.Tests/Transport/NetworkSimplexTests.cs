using Stackhaul.Scaling;
using Stackhaul.Transport;
using Stackhaul.Vectors;

namespace Stackhaul.Tests.Transport;

/// <summary>
/// A feasible plan with prices that leave no slack on its lanes, and none negative, is optimal: no other solver is needed.
/// </summary>
public class NetworkSimplexTests
{
    private static readonly Hardware[] EveryPath =
    [
        .. from bits in new[] { 0, 128, 256, 512 } from width in new[] { Width.Int32, Width.Int64 } select new Hardware(bits, width),
        new Hardware(0, Width.Int128),
    ];

    [Fact]
    public void SmallDegenerateProblems_AreProvedOptimal_OrFailHallsCondition()
    {
        int infeasible = 0;
        for (int seed = 0; seed < 6000; seed++)
        {
            var random = new Random(seed);
            (long[] supply, long[] demand) = Amounts(random, random.Next(1, 9), random.Next(1, 9), most: random.Next(1, 5));
            LaneCost cost = Costs(random, supply.Length, demand.Length, range: random.Next(0, 6), closedShare: seed % 3 * 0.25);
            if (ColdStart.Solve(supply, demand, cost, EveryPath[seed % EveryPath.Length]) is { } optimum)
            {
                AssertProved(supply, demand, cost, optimum);
            }
            else
            {
                Assert.True(SomeGroupLacksStock(supply, demand, cost), $"Seed {seed} is feasible.");
                infeasible++;
            }
        }

        Assert.InRange(infeasible, 300, 3000);
    }

    [Theory]
    [InlineData(6, 3000)]
    [InlineData(30, 300)]
    public void CapacitiesAreKept_AndTheMaximumFlowAgrees_WithAGroupAsProof(int side, int seeds)
    {
        int infeasible = 0;
        for (int seed = 0; seed < seeds; seed++)
        {
            var random = new Random(seed);
            (long[] supply, long[] demand) = Amounts(random, random.Next(1, side), random.Next(1, side), most: random.Next(1, 12));
            LaneCost cost = Costs(random, supply.Length, demand.Length, range: random.Next(0, 30), closedShare: seed % 3 * 0.1);
            long[] limits = [.. Enumerable.Range(0, supply.Length * demand.Length).Select(_ => random.Next(3) == 0 ? Instance.Unlimited : random.Next(5))];
            long Capacity(int source, int destination) => limits[(source * demand.Length) + destination];
            var flow = new MaxFlow(supply, demand, (source, destination) => cost(source, destination) is not null, Capacity);
            TransportOptimum optimum = ColdStart.Solve(supply, demand, cost, EveryPath[seed % EveryPath.Length], Capacity);
            Assert.Equal(flow.Unmet > 0, optimum is null);
            if (optimum is not null)
            {
                AssertProved(supply, demand, cost, optimum, Capacity);
                continue;
            }

            HallSet group = flow.SmallestHallSet();
            long Offer(int source) => Math.Min(
                supply[source], group.Destinations.Sum(j => cost(source, j) is null ? 0 : Math.Min(supply[source], Capacity(source, j))));
            Assert.Equal(group.Destinations.Sum(j => demand[j]), group.Demand);
            Assert.Equal(Enumerable.Range(0, supply.Length).Sum(Offer), group.Supply);
            Assert.Equal(group.Sources.Sum(i => supply[i]) + group.FullLanes.Sum(lane => lane.Units), group.Supply);
            Assert.InRange(group.Demand - group.Supply, 1, flow.Unmet);
            infeasible++;
        }

        Assert.InRange(infeasible, seeds / 20, seeds * 9 / 10);
    }

    [Fact]
    public void AMeter_StopsBothEngines()
    {
        long[] ones = [.. Enumerable.Repeat(1L, 3000)];
        Assert.Throws<OperationCanceledException>(() => new MaxFlow(ones, ones, (_, _) => true, meter: new WorkMeter(() => true)));
        Assert.Throws<OperationCanceledException>(() => ColdStart.Solve(ones, ones, (i, j) => i * j, meter: new WorkMeter(() => true)));
    }

    [Theory]
    [InlineData(70, 70, 100, 0)]
    [InlineData(90, 131, 2, 0)]
    [InlineData(131, 90, 1000, 0.6)]
    [InlineData(1, 700, 50, 0)]
    [InlineData(700, 1, 50, 0)]
    [InlineData(6, 2000, 500, 0)]
    [InlineData(2000, 6, 500, 0.01)]
    public void LargerProblems_GetTheSameProvedPlan_OnEveryPath(int sources, int destinations, int range, double closedShare)
    {
        var random = new Random(sources + destinations);
        (long[] supply, long[] demand) = Amounts(random, sources, destinations, most: 40);
        LaneCost cost = Costs(random, sources, destinations, range, closedShare);
        TransportOptimum scalar = ColdStart.Solve(supply, demand, cost, EveryPath[0]);
        AssertProved(supply, demand, cost, scalar);
        Assert.All(EveryPath, path => Assert.Equal(scalar.Flows, ColdStart.Solve(supply, demand, cost, path).Flows));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    [InlineData(100_000)]
    public void AssignmentProblems_DoNotCycle(int range)
    {
        long[] ones = [.. Enumerable.Repeat(1L, 350)];
        LaneCost cost = Costs(new Random(range), ones.Length, ones.Length, range, closedShare: 0);
        AssertProved(ones, ones, cost, ColdStart.Solve(ones, ones, cost));
    }

    [Theory]
    [InlineData(27)]
    [InlineData(59)]
    [InlineData(123)]
    public void TheLongestPathOfTheDearestLanes_FitsItsWidth(int priceBits)
    {
        // Only the dear diagonal is feasible, and the cheap lanes beside it drive the prices as far apart as they can go.
        const int Size = 31;
        Int128 dearest = (Int128.One << (priceBits - 8)) - 2;
        long[] amounts = [.. Enumerable.Repeat(1L << 55, Size)];
        Int128? Cost(int source, int destination) => source == destination ? dearest : source + 1 == destination ? -dearest : null;
        AssertProved(amounts, amounts, Cost, ColdStart.Solve(amounts, amounts, Cost));
    }

    [Fact]
    public void Instances_AreReadRightFromEveryKindOfTable()
    {
        decimal[] scales = [1, 0.01m, 1e11m, 1e21m];
        for (int seed = 0; seed < 600; seed++)
        {
            var random = new Random(seed);
            (int sources, int destinations) = (random.Next(1, 40), random.Next(1, 40));
            (long[] supply, long[] demand) = Amounts(random, sources, destinations, most: seed % 2 == 0 ? 3 : 900);
            supply[0] = Math.Max(0, supply[0] + random.Next(-1, 2));
            bool hasFollower = random.Next(3) == 0;
            LaneTable Table(int closed) => LaneTable.FromFunction(
                sources, destinations, (_, _) => random.Next(10) < closed ? null : random.Next(-9, 99) * scales[seed / 2 % 4]);
            var problem = new Problem(
                supply.Select((amount, i) => new Source($"S{i}", amount)),
                demand.Select((amount, j) => new Destination($"D{j}", amount, hasFollower && j % 2 == 0 ? Party.Follower : Party.Leader)),
                Table(random.Next(2)),
                hasFollower ? new Follower(FollowerGoal.Cost, Table(random.Next(2))) : null);
            Instance instance = Feasibility.InstanceOf(problem, allowShortage: true, out _);
            AssertProved(instance.Supply, instance.Demand, instance.Cost, ColdStart.Solve(instance, EveryPath[seed % EveryPath.Length]));
        }
    }

    private static (long[] Supply, long[] Demand) Amounts(Random random, int sources, int destinations, int most)
    {
        (long[] supply, long[] demand) = (new long[sources], new long[destinations]);
        for (int load = 0; load < sources + destinations; load++)
        {
            int units = random.Next(most + 1);
            supply[random.Next(sources)] += units;
            demand[random.Next(destinations)] += units;
        }

        return (supply, demand);
    }

    private static LaneCost Costs(Random random, int sources, int destinations, int range, double closedShare)
    {
        int?[] costs = [.. Enumerable.Range(0, sources * destinations).Select(_ => random.NextDouble() < closedShare ? (int?)null : random.Next(-range, range + 1))];
        return (source, destination) => costs[(source * destinations) + destination];
    }

    private static bool SomeGroupLacksStock(long[] supply, long[] demand, LaneCost cost) => Enumerable.Range(1, (1 << demand.Length) - 1)
        .Select(bits => Enumerable.Range(0, demand.Length).Where(j => (bits >> j & 1) == 1).ToArray())
        .Any(group => group.Sum(j => demand[j]) > supply.Where((_, i) => group.Any(j => cost(i, j) is not null)).Sum());

    private static void AssertProved(long[] supply, long[] demand, LaneCost cost, TransportOptimum optimum, LaneCapacity capacity = null)
    {
        Assert.NotNull(optimum);
        (long[] sent, long[] received) = (new long[supply.Length], new long[demand.Length]);
        foreach ((int source, int destination, long units) in optimum.Flows)
        {
            Assert.InRange(units, 1, capacity?.Invoke(source, destination) ?? long.MaxValue);
            Assert.True(optimum.Slack(source, destination, cost(source, destination).Value) <= 0);
            (sent[source], received[destination]) = (sent[source] + units, received[destination] + units);
        }

        Assert.Equal(supply, sent);
        Assert.Equal(demand, received);
        var loads = optimum.Flows.ToDictionary(flow => (flow.Source, flow.Destination), flow => flow.Units);
        for (int source = 0; source < supply.Length; source++)
        {
            for (int destination = 0; destination < demand.Length; destination++)
            {
                bool isFull = loads.GetValueOrDefault((source, destination)) == capacity?.Invoke(source, destination);
                Assert.True(isFull || cost(source, destination) is not { } open || optimum.Slack(source, destination, open) >= 0);
            }
        }
    }
}
