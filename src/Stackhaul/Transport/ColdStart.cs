using System.Numerics;
using Stackhaul.Scaling;
using Stackhaul.Transport.Simplex;
using Stackhaul.Vectors;

namespace Stackhaul.Transport;

/// <summary>Solves a balanced transportation problem once, from nothing, in the narrowest integers that are safe.</summary>
internal static class ColdStart
{
    /// <summary>The leader's optimum if it could dictate. An instance is always feasible.</summary>
    public static TransportOptimum Solve(Instance instance, Hardware hardware = default) =>
        Solve(new Job(instance.Supply, instance.Demand, (Int128)instance.LargestCost, hardware) { Instance = instance })!;

    /// <summary>The optimum for any amounts with equal totals, zeros allowed; null if the open lanes allow no plan.</summary>
    /// <exception cref="ProblemException">The costs have too many digits.</exception>
    public static TransportOptimum? Solve(long[] supply, long[] demand, LaneCost cost, Hardware hardware = default)
    {
        Int128 largest = 0;
        for (int source = 0; source < supply.Length; source++)
        {
            for (int destination = 0; destination < demand.Length; destination++)
            {
                largest = Int128.Max(largest, Int128.Abs(cost(source, destination).GetValueOrDefault()));
            }
        }

        return Solve(new Job(supply, demand, largest, hardware) { Cost = cost });
    }

    private static TransportOptimum? Solve(Job job) =>
        Widths.ForCosts(job.LargestCost, Math.Min(job.Supply.Length, job.Demand.Length), job.Hardware.LeastWidth) switch
        {
            Width.Int32 => Solve<int>(job),
            Width.Int64 => Solve<long>(job),
            _ => Solve<Int128>(job),
        };

    private static TransportOptimum? Solve<T>(Job job)
        where T : struct, IBinaryInteger<T>
    {
        CostRow<T> rows = job.Instance is { } instance ? CostRows<T>.Of(instance) : CostRows<T>.Of(job.Supply.Length, job.Demand.Length, job.Cost!);
        return new NetworkSimplex<T>(job.Supply, job.Demand, rows, T.CreateTruncating(job.LargestCost), job.Hardware).Solve();
    }

    /// <summary>A problem to solve, with its costs from either an instance or a function.</summary>
    private sealed record Job(long[] Supply, long[] Demand, Int128 LargestCost, Hardware Hardware)
    {
        public Instance? Instance { get; init; }

        public LaneCost? Cost { get; init; }
    }
}
