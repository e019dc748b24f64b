using Stackhaul.Networks;
using Stackhaul.Transport;

namespace Stackhaul.Tests.Networks;

/// <summary>Long and sparse problems. Effort is counted in lanes and links visited, so no clock is involved.</summary>
public class ShapeTests
{
    private const int Length = 8000;

    /// <summary>A quadratic method would visit thousands for each.</summary>
    private const int MostVisitsPerLane = 200;

    [Theory]
    [InlineData(1, 0)]
    [InlineData(1, 1)]
    [InlineData(2, 0)]
    public void AChainOfDecoys_IsNotQuadratic(int reach, int spare)
    {
        var builder = new ProblemBuilder();
        foreach (int k in Shuffled())
        {
            builder.AddSource($"S{k}", k == Length - 1 ? 1 + spare : 1).AddDestination($"D{k}", 1).AddLane($"S{k}", $"D{k}", 1000);
            for (int step = 1; step <= reach && k + step < Length; step++)
            {
                builder.AddLane($"S{k}", $"D{k + step}", step);
            }
        }

        Assert.Equal(1000 * Length, CostWithLinearWork(builder.Build()));
    }

    [Fact]
    public void ARoadWithADepotAtEachEnd_IsNotQuadratic()
    {
        ProblemBuilder builder = new ProblemBuilder().AddSource("P0", Length).AddSource($"P{Length + 1}", Length).AddLane("P0", "P1", 1);
        foreach (int k in Shuffled())
        {
            builder.AddDestination($"P{k + 1}", 1).AddLane($"P{k + 1}", $"P{k + 2}", 1).AddLane($"P{k + 2}", $"P{k + 1}", 1);
        }

        Assert.Equal(Length / 2m * ((Length / 2) + 1), CostWithLinearWork(builder.Build()));
    }

    [Fact]
    public void ATallTableWithClosedLanes_TakesTheMaximumFlowLinearWork()
    {
        const int People = 30_000;
        var meter = new WorkMeter();
        var flow =
            new MaxFlow([.. Enumerable.Repeat(1L, People)], [20_001, 6000, 3999], (person, site) => site != person % 3, meter: meter);
        Assert.Equal(1, flow.Unmet);
        Assert.InRange(meter.Total, People, 20 * People);
    }

    [Fact]
    public void AListOfLanes_NeedsNoTable()
    {
        // A table of all these lanes would have more cells than an array can.
        const int Side = 50_000;
        var cost = LaneTableBuilder.ForList(Side, Side);
        for (int k = 0; k < Side; k++)
        {
            cost.Set(k, k, 5);
            cost.Set(k, k ^ 1, 2);
        }

        IEnumerable<int> places = Enumerable.Range(0, Side);
        var problem =
            new Problem(places.Select(k => new Source($"S{k}", 3)), places.Select(k => new Destination($"D{k}", 2)), cost.Build());
        Assert.Equal(4 * Side, CostWithLinearWork(problem));
        Assert.Equal(
            "D7 needs 7, but the sources that reach it, S6 and S7, have 6 in all.",
            NetworkSolver.Solve(problem.WithDemand("D7", 7), allowShortage: false).Infeasibility.Reason);
    }

    private static int[] Shuffled()
    {
        int[] order = [.. Enumerable.Range(0, Length)];
        new Random(1).Shuffle(order);
        return order;
    }

    private static decimal CostWithLinearWork(Problem problem)
    {
        var meter = new WorkMeter();
        Plan plan = NetworkSolver.Solve(problem, allowShortage: false, meter: meter).Plan;
        Assert.InRange(meter.Total, 0, MostVisitsPerLane * problem.Cost.Count);
        return plan.LeaderCost;
    }
}
