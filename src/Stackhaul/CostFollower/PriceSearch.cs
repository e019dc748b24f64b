using System.Numerics;
using Stackhaul.Scaling;
using Stackhaul.Search;
using Stackhaul.Transport;
using Stackhaul.Vectors;

namespace Stackhaul.CostFollower;

/// <summary>Runs the search on the follower's prices, in the narrowest integers that are safe.</summary>
internal sealed class PriceSearch(
    Instance instance, TieRule ties, LaneOrder? order, Incumbent incumbent, SearchControl control, Hardware hardware)
{
    private readonly PricedLayout layout = new(instance, control.Scale, hardware, control.NewMeter());

    /// <exception cref="OperationCanceledException">The search was stopped while it was being set up.</exception>
    public SearchResult Run(Int128 rootBound, int? highestLevel = null)
    {
        BigInteger largestCost =
            BigInteger.Max(control.Scale.LargestCost + FollowerWeights.LargestBonus(layout), layout.LargestCostWithTolls);
        Width costs = Widths.ForCosts(largestCost, Math.Min(instance.SourceCount, instance.DestinationCount), hardware.LeastWidth);
        Width prices = Widths.For(FollowerWeights.Largest(layout, ties), layout.MostPriced, hardware.LeastWidth);
        return (costs, prices) switch
        {
            (Width.Int32, Width.Int32) => Run<int, int>(rootBound, highestLevel),
            (Width.Int32, Width.Int64) => Run<int, long>(rootBound, highestLevel),
            ( <= Width.Int64, <= Width.Int64) => Run<long, long>(rootBound, highestLevel),
            (_, <= Width.Int128) => Run<Int128, Int128>(rootBound, highestLevel),
            _ => Run<Int128, BigInteger>(rootBound, highestLevel),
        };
    }

    private SearchResult Run<TCost, TPrice>(Int128 rootBound, int? highestLevel)
        where TCost : struct, IBinaryInteger<TCost>
        where TPrice : struct, IBinaryInteger<TPrice>
    {
        WorkMeter meter = control.NewMeter();
        FollowerWeights<TPrice>[] weights =
            Array.ConvertAll(layout.Carriers, carrier => new FollowerWeights<TPrice>(carrier, ties, order, hardware, meter));
        int trees = control.Slice?.Seed ?? 0;
        PriceDecision<TPrice>? start = highestLevel is int level ? PriceDecision<TPrice>.LevelAtMost(level) : null;
        return new BranchAndBound<PriceDecision<TPrice>>(NewTree, incumbent, control).Run(rootBound, start);

        PriceTree<TCost, TPrice> NewTree() => new(layout, weights, incumbent, control, hardware, seed: Interlocked.Increment(ref trees));
    }
}
