using System.Numerics;
using Stackhaul.Scaling;
using Stackhaul.Vectors;

namespace Stackhaul.Transport;

/// <summary>Solves a balanced transportation problem once, from nothing, in the narrowest integers that are safe.</summary>
internal static class ColdStart
{
    /// <summary>The leader's optimum if it could dictate. An instance is always feasible.</summary>
    public static TransportOptimum Solve(Instance instance, Hardware hardware = default) =>
        Solve(instance.Supply, instance.Demand, instance.Cost, hardware)!;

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

        return Widths.ForCosts(largest, Math.Min(supply.Length, demand.Length), hardware.LeastWidth) switch
        {
            Width.Int32 => Solve<int>(supply, demand, cost, hardware),
            Width.Int64 => Solve<long>(supply, demand, cost, hardware),
            _ => Solve<Int128>(supply, demand, cost, hardware),
        };
    }

    private static TransportOptimum? Solve<T>(long[] supply, long[] demand, LaneCost cost, Hardware hardware)
        where T : struct, IBinaryInteger<T>
    {
        var engine = new Engine<T>(supply, demand, hardware);
        for (int source = 0; source < supply.Length; source++)
        {
            Span<T> row = engine.Costs(source);
            for (int destination = 0; destination < demand.Length; destination++)
            {
                row[destination] = cost(source, destination) is { } open ? T.CreateTruncating(open) : Limits<T>.Closed;
            }
        }

        engine.Restart();
        if (!engine.Repair())
        {
            return null;
        }

        List<Flow> flows = [];
        engine.ListFlows(flows);
        return new TransportOptimum([.. flows], Widen(engine.RowPrices), Widen(engine.ColumnPrices[..demand.Length]));
    }

    private static Int128[] Widen<T>(ReadOnlySpan<T> prices)
        where T : struct, IBinaryInteger<T>
    {
        var wide = new Int128[prices.Length];
        for (int place = 0; place < wide.Length; place++)
        {
            wide[place] = Int128.CreateTruncating(prices[place]);
        }

        return wide;
    }
}
