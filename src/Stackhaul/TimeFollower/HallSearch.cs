using System.Numerics;
using Stackhaul.Scaling;
using Stackhaul.Search;
using Stackhaul.Vectors;

namespace Stackhaul.TimeFollower;

/// <summary>Runs the search for a time follower with optimistic ties, in the narrowest integers that are safe.</summary>
internal sealed class HallSearch(Instance instance, TimeLevels levels, Incumbent incumbent, SearchControl control, Hardware hardware)
{
    /// <summary>More than any cycle of lanes can cost, so that at this multiplier a plan keeps the inequality if any plan does.</summary>
    public static BigInteger HighestMultiplier(Instance instance) =>
        (2 * Math.Min(instance.SourceCount, instance.DestinationCount) * instance.LargestCost) + 1;

    public SearchResult Run(Int128 rootBound)
    {
        BigInteger largest = instance.LargestCost + HighestMultiplier(instance);
        if ((largest * instance.TotalUnits).GetBitLength() > 122)
        {
            throw Widths.TooManyDigits();
        }

        return Widths.ForCosts(largest, Math.Min(instance.SourceCount, instance.DestinationCount), hardware.LeastWidth) switch
        {
            Width.Int32 => Run<int>(rootBound),
            Width.Int64 => Run<long>(rootBound),
            _ => Run<Int128>(rootBound),
        };
    }

    private SearchResult Run<T>(Int128 rootBound)
        where T : struct, IBinaryInteger<T>
    {
        var order = new LaneOrder(instance, levels);
        return new BranchAndBound<HallDecision>(() => new HallTree<T>(instance, order, incumbent, control, hardware), incumbent, control).Run(rootBound);
    }
}
