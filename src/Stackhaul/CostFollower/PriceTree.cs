// Branches on the follower's prices.
//
// A node bounds the differences between prices (PriceBounds), which closes lanes. Its bound is the leader's optimum on the lanes
// left open. If the follower agrees with that plan, the node is solved; otherwise it is split where lanes in use conflict.
// Which split is made decides the size of the tree, so the most promising ones are tried for real.
//
// For a time follower with pessimistic ties a node also holds a range of levels. The follower may use lanes up to the highest, and
// is sure to have those up to the lowest as rivals. A level above the follower's true one only overstates the leader's cost.

using System.Numerics;
using System.Runtime.InteropServices;
using Stackhaul.Scaling;
using Stackhaul.Search;
using Stackhaul.Transport;
using Stackhaul.Vectors;

namespace Stackhaul.CostFollower;

internal sealed class PriceTree<TCost, TPrice> : ISearchTree<PriceDecision<TPrice>>
    where TCost : struct, IBinaryInteger<TCost>
    where TPrice : struct, IBinaryInteger<TPrice>
{
    private const int MostTrials = 16;
    private const int MostIdleTrials = 6;

    private readonly FollowerWeights<TPrice> weights;
    private readonly Incumbent incumbent;
    private readonly WorkMeter meter;
    private readonly PriceNode<TCost, TPrice> node;
    private readonly Conflicts<TCost, TPrice> conflicts;
    private readonly PriceNeighbourhoods<TPrice> neighbourhoods;
    private readonly List<Candidate<TPrice>> candidates = [];

    public PriceTree(PricedLayout layout, FollowerWeights<TPrice> weights, Incumbent incumbent, SearchControl control, Hardware hardware, int seed)
    {
        (this.weights, this.incumbent, meter) = (weights, incumbent, control.NewMeter());
        node = new PriceNode<TCost, TPrice>(layout, weights, incumbent, meter, hardware);
        conflicts = new Conflicts<TCost, TPrice>(weights, node.Bounds, node.Relaxation, meter);
        neighbourhoods = new PriceNeighbourhoods<TPrice>(layout, weights, incumbent, seed);
    }

    public Int128 Cutoff => node.Target.Cost;

    public long Work => meter.Total;

    /// <summary>The more prices there are, the less likely a proof, and the more a good plan is worth.</summary>
    public int NeighbourhoodShare => Math.Clamp(weights.Priced * weights.Priced / 100, weights.HighestLevel > 0 ? 4 : 2, 400);

    public Branching<PriceDecision<TPrice>> Examine(ReadOnlySpan<PriceDecision<TPrice>> path, Arrival arrival)
    {
        Branching<PriceDecision<TPrice>> branching = node.Enter(path, arrival) ? Split() : default;
        if (branching.Count == 2)
        {
            node.Remember(path.Length);
        }

        return branching;
    }

    public bool ProposeNeighbourhood(List<PriceDecision<TPrice>> path)
    {
        neighbourhoods.Propose(path, Work);
        node.Target = neighbourhoods.Current;
        return true;
    }

    public void NeighbourhoodEnded(bool exhausted)
    {
        neighbourhoods.Ended(exhausted, Work);
        node.Target = incumbent;
    }

    private static PriceDecision<TPrice> TakeMostPromising(ref Span<Candidate<TPrice>> untried)
    {
        int best = 0;
        for (int position = 1; position < untried.Length; position++)
        {
            best = untried[position].Promise > untried[best].Promise ? position : best;
        }

        PriceDecision<TPrice> decision = untried[best].Decision;
        untried[best] = untried[^1];
        untried = untried[..^1];
        return decision;
    }

    private Branching<PriceDecision<TPrice>> Split()
    {
        // Nearby levels have nearly the same tree, and are searched as one. Far ones share too few rivals for that.
        (int lowest, int highest) = (node.Bounds.LowestLevel, node.Bounds.HighestLevel);
        if (weights.LanesBetween(lowest, highest).Length > weights.LanesBetween(-1, lowest).Length)
        {
            var lower = new PriceDecision<TPrice>(PriceChoice.LevelAtMost, (lowest + highest) / 2);
            return Branching<PriceDecision<TPrice>>.Both(new(lower, node.Value), new(lower.Opposite, node.Value));
        }

        conflicts.Find(candidates);
        if (lowest < highest && HighestLevelInUse() is int slowest && slowest > lowest)
        {
            candidates.Add(new(new PriceDecision<TPrice>(PriceChoice.LevelAtMost, (lowest + slowest - 1) / 2), double.MaxValue));
        }

        if (candidates.Count > 0)
        {
            return TryCandidates();
        }

        ReadOnlySpan<Flow> plan = node.Relaxation.Plan();
        incumbent.Offer(plan, node.Value);
        node.Target.Offer(plan, node.Value);
        return default;
    }

    private int HighestLevelInUse()
    {
        int highest = 0;
        for (int place = 0; place < weights.Priced; place++)
        {
            foreach (int chooser in node.Relaxation.UsedLanes(place).Members())
            {
                highest = Math.Max(highest, weights.LevelOf(place, chooser));
            }
        }

        return highest;
    }

    /// <summary>Takes the first split that rules out one side, or else the one with the greatest product of both sides' gains.</summary>
    private Branching<PriceDecision<TPrice>> TryCandidates()
    {
        Span<Candidate<TPrice>> untried = CollectionsMarshal.AsSpan(candidates);
        Branching<PriceDecision<TPrice>> best = default;

        // Counting every gain as a little of the gap keeps one side's gain of nothing from hiding the other's.
        (Int128 value, double bestScore) = (node.Value, 0);
        double least = 1 + Math.Max(0, (double)(Cutoff - value) / 12);
        for (int trial = 0, idle = 0; trial < MostTrials && idle < MostIdleTrials && untried.Length > 0; trial++, idle++)
        {
            // A candidate names the side that should gain more. If even that gains little, the other is not worth a trial.
            PriceDecision<TPrice> left = TakeMostPromising(ref untried), right = left.Opposite;
            if (node.Try(left) is not { } leftBound)
            {
                return Branching<PriceDecision<TPrice>>.Only(new(right, value));
            }

            double leftGain = least + (double)(leftBound - value);
            if (leftGain * leftGain * 1.5 < bestScore)
            {
                continue;
            }

            if (node.Try(right) is not { } rightBound)
            {
                return Branching<PriceDecision<TPrice>>.Only(new(left, leftBound));
            }

            double score = leftGain * (least + (double)(rightBound - value));
            if (score > bestScore)
            {
                (bestScore, idle) = (score, -1);
                best = leftBound <= rightBound
                    ? Branching<PriceDecision<TPrice>>.Both(new(left, leftBound), new(right, rightBound))
                    : Branching<PriceDecision<TPrice>>.Both(new(right, rightBound), new(left, leftBound));
            }
        }

        return best;
    }
}
