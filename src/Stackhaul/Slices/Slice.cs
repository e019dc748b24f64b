using System.Diagnostics;
using Stackhaul.Search;

namespace Stackhaul.Slices;

/// <summary>Unpacks an order for the search, and packs what the search leaves.</summary>
internal sealed class Slice(SliceOrder order, CostScale scale) : ISlice
{
    // The clock starts after the first node, as setting a large problem up can take longer than a short slice.
    private long? started;
    private TreePart[]? left;
    private FoundPlan? better;

    public bool IsResumed => order.Part is not null;

    public int Seed => order.Seed;

    public int MostNodes => order.MostNodes;

    public Int128 ProvedBound => order.Bound;

    public bool IsOver(long nodes) =>
        nodes >= order.MostSteps || Stopwatch.GetElapsedTime(started ??= Stopwatch.GetTimestamp()) >= order.Duration;

    public List<OpenPath<TDecision>> Resume<TDecision>(Incumbent incumbent)
        where TDecision : struct
    {
        incumbent.Offer(Packing.UnpackFlows(order.Best!.Flows), order.Best.Cost.Whole);
        return Packing.UnpackNodes<TDecision>(order.Part!.Nodes, order.Part.Bound.Whole);
    }

    public void Leave<TDecision>(List<OpenPath<TDecision>> open, Incumbent incumbent)
        where TDecision : struct
    {
        // Dealt out like cards, so that each part gets its share of the low bounds, which have the most below them.
        IEnumerable<OpenPath<TDecision>[]> hands = open.OrderBy(node => node.Bound).Index()
            .GroupBy(node => node.Index % order.Pieces, node => node.Item)
            .Select(hand => hand.ToArray());
        left = [.. hands.Select(hand => new TreePart(TotalOf(hand[0].Bound), Packing.PackNodes(hand, hand[0].Bound)))];
        better = incumbent.Cost >= order.Best?.Cost.Whole
            ? null
            : new FoundPlan(TotalOf(incumbent.Cost), Packing.PackFlows(incumbent.Flows));
    }

    /// <summary>Null if the search never began.</summary>
    public SliceOutcome? Outcome(long nodes) => left is null ? null : new SliceOutcome(left, better, nodes);

    private Total TotalOf(Int128 whole) => new(whole, scale.NearestMoney(whole));
}
