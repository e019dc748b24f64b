using System.Numerics;
using Stackhaul.Scaling;
using Stackhaul.Search;
using Stackhaul.Transport;
using Stackhaul.Vectors;

namespace Stackhaul.TimeFollower;

/// <summary>Runs the search for a time follower with optimistic ties, in the narrowest integers that are safe.</summary>
internal sealed class HallSearch(Instance instance, LaneOrder order, Incumbent incumbent, SearchControl control, Hardware hardware)
{
    // The search for the highest level is a shortcut, and must stay a small part of the whole: some hundredths of a second.
    private const long MostWorkOnCeiling = 100_000_000;

    private readonly Roots roots = new(order);

    public SearchResult Run(Int128 rootBound) => new BranchAndBound<HallDecision>(() => NewTree(incumbent), incumbent, control).Run(rootBound);

    /// <summary>
    /// A level above which the follower cannot be held by any plan that beats the incumbent, even with ties in the leader's favour.
    /// </summary>
    public int HighestUsefulLevel()
    {
        var trial = new Incumbent([], incumbent.Cost);
        ISearchTree<HallDecision> tree = NewTree(trial);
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
            dive.Path.Add(new HallDecision(HallChoice.Roots, root, root));
            dive.Begin(Int128.MinValue);
            while (!dive.IsDone && trial.Flows.Length == 0 && tree.Work < MostWorkOnCeiling)
            {
                dive.Step();
            }

            return dive.IsDone && trial.Flows.Length == 0;
        }
    }

    private ISearchTree<HallDecision> NewTree(Incumbent best)
    {
        // Past the cost of the dearest cycle a multiplier changes nothing. Few nodes need one near that, and they can be settled
        // another way, so it is not worth a wider type.
        int side = Math.Min(instance.SourceCount, instance.DestinationCount);
        BigInteger largest = instance.LargestCost, multiplier = (2 * side * largest) + 1;
        Width width = Widths.ForCosts(largest + BigInteger.Min(multiplier, 32 * largest), side, hardware.LeastWidth);
        while (Widths.For(largest + multiplier, side) > width || (multiplier * instance.TotalUnits).GetBitLength() > 122)
        {
            multiplier /= 2;
        }

        return width switch
        {
            Width.Int32 => new HallTree<int>(instance, order, roots, (Int128)multiplier, best, control.NewMeter(), hardware),
            Width.Int64 => new HallTree<long>(instance, order, roots, (Int128)multiplier, best, control.NewMeter(), hardware),
            _ => new HallTree<Int128>(instance, order, roots, (Int128)multiplier, best, control.NewMeter(), hardware),
        };
    }
}
