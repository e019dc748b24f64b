using System.Numerics;
using Stackhaul.Scaling;
using Stackhaul.Search;
using Stackhaul.Transport;
using Stackhaul.Vectors;

namespace Stackhaul.TimeFollower;

/// <summary>Runs the search for a time follower with optimistic ties, in the narrowest integers that are safe.</summary>
internal sealed class HallSearch(
    Instance instance, LaneOrder order, Incumbent incumbent, SearchControl control, Hardware hardware)
{
    // The search for the highest level is a shortcut, and must stay a small part of the whole: some hundredths of a second.
    private const long MostWorkOnCeiling = 100_000_000;

    // Each root takes a pass over the follower's lanes. With more lanes than this, that work would not get through 1% of the roots.
    private const long MostLanesForCeiling = 100_000;

    // Few nodes need a multiplier above this many times the largest cost, and they can be settled another way.
    private const int MultiplierWorthAWiderType = 32;

    // A bound is a total of costs plus the multiplier times some units, and must fit in 128 bits with room to add a few.
    private const int MostBitsOfAPenalty = 122;

    private readonly Roots roots = new(order);

    public SearchResult Run(Int128 rootBound)
    {
        var sweep = new Sweep(roots);
        return new BranchAndBound<HallDecision>(() => NewTree(incumbent, sweep), incumbent, control).Run(rootBound);
    }

    /// <summary>
    /// A level above which the follower cannot be held by any plan that beats the incumbent, even with ties in the leader's favour.
    /// </summary>
    /// <exception cref="OperationCanceledException">The search was told to stop before it began.</exception>
    public int HighestUsefulLevel()
    {
        if (order.Lanes.Length > MostLanesForCeiling)
        {
            return order.Levels.Highest;
        }

        var trial = new Incumbent([], incumbent.Cost);
        ISearchTree<HallDecision> tree = NewTree(trial, new Sweep(roots));
        var dive = new Dive<HallDecision>(tree);
        int root = roots.Last;
        try
        {
            while (root >= roots.First && HoldsNothing())
            {
                root--;
            }
        }
        catch (OperationCanceledException)
        {
            // The roots above the one in hand are ruled out all the same.
        }

        return root < roots.First ? order.LowestLevel : order.LevelAt(root);

        bool HoldsNothing()
        {
            dive.Path.Clear();
            dive.Path.Add(HallDecision.Root(root));
            dive.Begin(Int128.MinValue);
            while (!dive.IsDone && trial.Flows.Length == 0 && tree.Work < MostWorkOnCeiling)
            {
                dive.Step();
            }

            return dive.IsDone && trial.Flows.Length == 0;
        }
    }

    private ISearchTree<HallDecision> NewTree(Incumbent best, Sweep sweep)
    {
        (Width width, Int128 multiplier) = WidthAndHighestMultiplier();
        return width switch
        {
            Width.Int32 => Tree<int>(),
            Width.Int64 => Tree<long>(),
            _ => Tree<Int128>(),
        };

        HallTree<T> Tree<T>()
            where T : struct, IBinaryInteger<T> => new(instance, order, roots, sweep, multiplier, best, control.NewMeter(), hardware);
    }

    private (Width Width, Int128 Multiplier) WidthAndHighestMultiplier()
    {
        int side = Math.Min(instance.SourceCount, instance.DestinationCount);
        BigInteger largest = instance.LargestCost;

        // Past the cost of the dearest cycle a multiplier changes no plan.
        BigInteger multiplier = (2 * side * largest) + 1;
        BigInteger needed = BigInteger.Min(multiplier, MultiplierWorthAWiderType * largest);
        Width width = Widths.ForCosts(largest + needed, side, hardware.LeastWidth);
        while (Widths.For(largest + multiplier, side) > width || (multiplier * instance.TotalUnits).GetBitLength() > MostBitsOfAPenalty)
        {
            multiplier /= 2;
        }

        return (width, (Int128)multiplier);
    }
}
