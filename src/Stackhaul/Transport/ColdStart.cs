using System.Numerics;
using Stackhaul.Scaling;
using Stackhaul.Transport.Simplex;
using Stackhaul.Vectors;

namespace Stackhaul.Transport;

/// <summary>An open lane and its whole cost.</summary>
internal readonly record struct OpenLane(int Source, int Destination, Int128 Cost);

/// <summary>
/// A cheapest plan of a balanced transportation problem, with its proof: every open lane with a positive slack is empty, and every
/// one with a negative slack is full. The same holds in every other cheapest plan.
/// </summary>
internal sealed record TransportOptimum(Flow[] Flows, Int128[] SourcePrices, Int128[] DestinationPrices)
{
    public Int128 Slack(int source, int destination, Int128 cost) => cost + SourcePrices[source] - DestinationPrices[destination];
}

/// <summary>
/// Solves a balanced transportation problem once, from nothing, in the narrowest integers that are safe.
/// A meter counts the work, and may end it with an <see cref="OperationCanceledException"/>.
/// </summary>
internal static class ColdStart
{
    /// <summary>With no more open lanes for each place than this, a shortlist would hold most of them anyway.</summary>
    public const int MostListedPerPlace = 4;

    /// <summary>So few lanes are solved as a list in less time than it takes to compile a scan.</summary>
    public const int MostLanesNotWorthAScan = 100;

    /// <summary>The leader's optimum if it could dictate. An instance is always feasible.</summary>
    public static TransportOptimum Solve(Instance instance, Hardware hardware = default, WorkMeter? meter = null) =>
        (long)instance.SourceCount * instance.DestinationCount <= MostLanesNotWorthAScan
            ? Solve(instance.Supply, instance.Demand, instance.Cost, hardware, instance.Capacities, meter)!
            : Solve(new Job(instance.Supply, instance.Demand, instance.Capacities, hardware, meter ?? new WorkMeter())
            {
                LargestCost = (Int128)instance.LargestCost,
                Instance = instance,
            })!;

    /// <summary>The optimum for any amounts with equal totals, zeros allowed; null if the open lanes allow no plan.</summary>
    /// <exception cref="ProblemException">The costs have too many digits.</exception>
    public static TransportOptimum? Solve(
        long[] supply, long[] demand, LaneCost cost, Hardware hardware = default, LaneCapacity? capacity = null, WorkMeter? meter = null)
    {
        var job = new Job(supply, demand, capacity, hardware, meter ?? new WorkMeter());
        (Int128 largest, int mostListed) = (0, Math.Max(MostLanesNotWorthAScan, MostListedPerPlace * (supply.Length + demand.Length)));
        List<OpenLane> lanes = [];
        for (int source = 0; source < supply.Length; source++)
        {
            for (int destination = 0; destination < demand.Length; destination++)
            {
                if (cost(source, destination) is { } open)
                {
                    largest = Int128.Max(largest, Int128.Abs(open));
                    if (lanes.Count <= mostListed)
                    {
                        lanes.Add(new OpenLane(source, destination, open));
                    }
                }
            }

            job.Meter.Pass(demand.Length);
        }

        return Solve(job with { LargestCost = largest, Cost = cost, Lanes = lanes.Count <= mostListed ? lanes : null });
    }

    /// <summary>The same on a list of lanes, each given once, in time and memory that follow their number.</summary>
    /// <exception cref="ProblemException">The costs have too many digits.</exception>
    public static TransportOptimum? Solve(
        long[] supply, long[] demand, List<OpenLane> lanes, Hardware hardware = default, LaneCapacity? capacity = null, WorkMeter? meter = null) =>
        Solve(new Job(supply, demand, capacity, hardware, meter ?? new WorkMeter())
        {
            LargestCost = lanes.Count == 0 ? 0 : lanes.Max(lane => Int128.Abs(lane.Cost)),
            Lanes = lanes,
        });

    private static TransportOptimum? Solve(Job job) =>
        Widths.ForCosts(job.LargestCost, job.SmallerSide, job.Hardware.LeastWidth) switch
        {
            Width.Int32 => Solve<int>(job),
            Width.Int64 => Solve<long>(job),
            _ => Solve<Int128>(job),
        };

    private static TransportOptimum? Solve<T>(Job job)
        where T : struct, IBinaryInteger<T>
    {
        (int sources, int destinations) = (job.Supply.Length, job.Demand.Length);
        var lanes = new LaneList<T>(job.Lanes?.Count ?? 2 * (sources + destinations));
        foreach ((int source, int destination, Int128 cost) in job.Lanes ?? [])
        {
            lanes.Add(
                source, sources + destination, T.CreateTruncating(cost), job.Capacity?.Invoke(source, destination) ?? Instance.Unlimited);
        }

        long[] balances = [.. job.Supply, .. Array.ConvertAll(job.Demand, amount => -amount)];
        T penalty = T.CreateTruncating((2 * job.SmallerSide * job.LargestCost) + 1);
        NetworkSimplex<T> simplex;
        if (job.Lanes is null)
        {
            simplex = new TableSimplex<T>(TableOf(job), lanes, job.Hardware, job.Meter).Solve(balances, node => node < sources, penalty);
        }
        else
        {
            simplex = new NetworkSimplex<T>(balances, node => node < sources, lanes, penalty, job.Meter);
            simplex.Solve();
        }

        return simplex.IsFeasible() ? ReadOptimum(simplex, job) : null;
    }

    private static CostTable TableOf(Job job) => job.Instance is { } instance
        ? CostTables.Of(instance, job.Meter)
        : CostTables.Of(job.Supply.Length, job.Demand.Length, job.Cost!, job.LargestCost, job.Meter) with { Capacity = job.Capacity };

    private static TransportOptimum ReadOptimum<T>(NetworkSimplex<T> simplex, Job job)
        where T : struct, IBinaryInteger<T>
    {
        int sources = job.Supply.Length;
        var prices = new Int128[simplex.Root];
        for (int node = 0; node < prices.Length; node++)
        {
            prices[node] = Int128.CreateTruncating(simplex.Price(node));
        }

        Flow[] flows = [.. simplex.Flows()];
        foreach (ref Flow flow in flows.AsSpan())
        {
            flow = flow with { Destination = flow.Destination - sources };
        }

        var optimum = new TransportOptimum(flows, prices[..sources], prices[sources..]);
        if (job.Demand.Contains(0))
        {
            PriceIdleDestinations(optimum, job);
        }

        return optimum;
    }

    /// <summary>
    /// A destination without demand never joins the tree. It gets the highest price that leaves no lane into it negative, or 0.
    /// </summary>
    private static void PriceIdleDestinations(TransportOptimum optimum, Job job)
    {
        var offers = new Int128?[job.Demand.Length];
        IEnumerable<OpenLane> lanes = job.Lanes ?? (
            from destination in Enumerable.Range(0, offers.Length)
            where job.Demand[destination] == 0
            from source in Enumerable.Range(0, job.Supply.Length)
            let cost = job.Cost!(source, destination)
            where cost is not null
            select new OpenLane(source, destination, cost.Value));
        foreach ((int source, int destination, Int128 cost) in lanes)
        {
            offers[destination] = Int128.Min(offers[destination] ?? Int128.MaxValue, cost + optimum.SourcePrices[source]);
        }

        for (int destination = 0; destination < offers.Length; destination++)
        {
            if (job.Demand[destination] == 0)
            {
                optimum.DestinationPrices[destination] = offers[destination] ?? 0;
            }
        }
    }

    /// <summary>A problem to solve, with its costs from a list of lanes, or else from an instance or a function.</summary>
    private sealed record Job(long[] Supply, long[] Demand, LaneCapacity? Capacity, Hardware Hardware, WorkMeter Meter)
    {
        public int SmallerSide => Math.Min(Supply.Length, Demand.Length);

        public Int128 LargestCost { get; init; }

        public List<OpenLane>? Lanes { get; init; }

        public Instance? Instance { get; init; }

        public LaneCost? Cost { get; init; }
    }
}
