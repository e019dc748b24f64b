// Branches on the follower's prices.
//
// A node bounds the differences between each carrier's prices (PriceBounds). That closes lanes, fills them or, with bonuses, makes
// them dearer. Its bound is the leader's optimum on the lanes as they then are. If every carrier agrees with that plan, the node is
// solved; otherwise it is split where lanes conflict. Which split is made decides the size of the tree, so the most promising ones
// are tried for real.
//
// For a time follower with pessimistic ties a node also holds a range of levels. The follower may use lanes up to the highest, and
// is sure to have those up to the lowest as rivals. A level above the follower's true one only overstates the leader's cost.

using System.Diagnostics;
using System.Numerics;
using System.Runtime.InteropServices;
using Stackhaul.CostFollower.Bonuses;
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

    // A search that has taken this much work, a few tenths of a second, may well be stopped, and then its bound counts.
    private const long WorkBeforeShortDives = 1_000_000_000;

    // A candidate names the side that should gain more. The other side is taken to gain at most this many times as much.
    private const double MostSurprise = 1.5;

    // With bonuses, the proof gets this many times the effort of the descents from its nodes.
    private const long ProofPerDescent = 100;

    private readonly Incumbent incumbent;
    private readonly WorkMeter meter;
    private readonly CostScale scale;

    // Tolls slow down the search for plans, so where the proof has them, neighbourhoods get a node of their own.
    private readonly (PriceNode<TCost, TPrice>, Conflicts<TCost, TPrice>[]) forProof;
    private readonly (PriceNode<TCost, TPrice>, Conflicts<TCost, TPrice>[]) forPlans;
    private readonly PriceNeighbourhoods<TPrice> neighbourhoods;
    private readonly Offers? offers;
    private readonly List<Candidate<TPrice>> candidates = [];
    private readonly SplitHistory<TPrice> history = new();
    private PriceNode<TCost, TPrice> node;
    private Conflicts<TCost, TPrice>[] conflicts;
    private long nextDescent;

    public PriceTree(
        PricedLayout layout, FollowerWeights<TPrice>[] weights, Incumbent incumbent, SearchControl control, Hardware hardware, int seed)
    {
        (this.incumbent, meter) = (incumbent, control.NewMeter());
        scale = layout.Scale;
        (node, conflicts) = forProof = NewNode(layout.HasTolls);
        forPlans = layout.HasTolls ? NewNode(hasTolls: false) : forProof;
        offers = layout.Scale.HasBonuses ? new Offers(layout.Instance, layout.Scale, hardware, meter) : null;
        neighbourhoods = new PriceNeighbourhoods<TPrice>(weights, incumbent, offers, meter, seed);

        (PriceNode<TCost, TPrice>, Conflicts<TCost, TPrice>[]) NewNode(bool hasTolls)
        {
            var made = new PriceNode<TCost, TPrice>(layout, weights, incumbent, hasTolls, meter, hardware);
            return (made, Array.ConvertAll(made.Carriers, carrier => new Conflicts<TCost, TPrice>(carrier, candidates, hasTolls, meter)));
        }
    }

    public Int128 Cutoff => node.Target.Cost;

    public long Work => meter.Total;

    public bool WantsShortDives => Work > WorkBeforeShortDives && (!Timed.Weights.HasLevels || node.HasTolls);

    public int NeighbourhoodShare => neighbourhoods.Share;

    /// <summary>The carrier whose levels a node holds: a time follower is the only one.</summary>
    private CarrierLanes<TCost, TPrice> Timed => node.Carriers[0];

    private TrialRules Rules => TrialRules.For(node.HasTolls, Timed.Weights.HasLevels, hasBonuses: offers is not null);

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
        neighbourhoods.Propose(path);
        (node, conflicts) = forPlans;
        node.Target = neighbourhoods.Current;
        return true;
    }

    public void NeighbourhoodEnded(bool exhausted)
    {
        neighbourhoods.Ended(exhausted);
        (node, conflicts) = forProof;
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
        (int lowest, int highest) = (Timed.Bounds.LowestLevel, Timed.Bounds.HighestLevel);
        if (!node.HasTolls && AreFarApart(lowest, highest))
        {
            var lower = PriceDecision<TPrice>.LevelAtMost((lowest + highest) / 2);
            return Branching<PriceDecision<TPrice>>.Both(new(lower, node.Value), new(lower.Opposite, node.Value));
        }

        FindCandidates();
        if (candidates.Count == 0 && node.HasTolls && !GoOnWithoutTolls())
        {
            return default;
        }

        if (candidates.Count == 0)
        {
            Offer(node.Relaxation.Plan(), node.Value);
        }

        if (offers is not null && (candidates.Count == 0 || Work >= nextDescent))
        {
            Descend(offers);
        }

        return candidates.Count > 0 ? TryCandidates() : default;
    }

    /// <summary>
    /// With tolls, a plan that the follower agrees with may cost more than the bound, and so does not solve the node. Offers it, and
    /// seeks the splits of the plan without tolls; false if the node can then hold no better plan.
    /// </summary>
    private bool GoOnWithoutTolls()
    {
        ReadOnlySpan<Flow> plan = node.Relaxation.Plan();
        Offer(plan, scale.CostOf(plan));
        if (node.Value >= Cutoff || !node.RemoveTolls())
        {
            return false;
        }

        FindCandidates();
        return true;
    }

    private void FindCandidates()
    {
        candidates.Clear();
        Array.ForEach(conflicts, static carrier => carrier.Find());
        int lowest = Timed.Bounds.LowestLevel;
        if (lowest < Timed.Bounds.HighestLevel && HighestLevelInUse() is int slowest && slowest > lowest)
        {
            candidates.Add(new(PriceDecision<TPrice>.LevelAtMost((lowest + slowest - 1) / 2), double.MaxValue));
        }
    }

    /// <summary>
    /// Nearby levels have nearly the same tree, and are searched as one. Far ones share too few rivals for that; but with tolls,
    /// which must be fitted afresh for each range, a split on levels has to win its trial.
    /// </summary>
    private bool AreFarApart(int lowest, int highest) =>
        Timed.Weights.LanesBetween(lowest, highest).Length > Timed.Weights.LanesBetween(-1, lowest).Length;

    private int HighestLevelInUse()
    {
        int highest = 0;
        for (int place = 0; place < Timed.Weights.Priced; place++)
        {
            foreach (int chooser in Timed.UsedLanes(place).Members())
            {
                highest = Math.Max(highest, Timed.Weights.LevelOf(place, chooser));
            }
        }

        return highest;
    }

    private void Offer(ReadOnlySpan<Flow> plan, Int128 cost)
    {
        incumbent.Offer(plan, cost);
        node.Target.Offer(plan, cost);
    }

    /// <summary>Bonuses can buy any plan, so a node's plan is a start for a good offer whether or not the carriers agree with it.</summary>
    private void Descend(Offers offers)
    {
        long before = Work;
        foreach (Offer offer in offers.Descend([.. node.Relaxation.Plan()]))
        {
            Offer(offer.Flows, offer.Cost);
        }

        nextDescent = Work + (ProofPerDescent * (Work - before));
    }

    /// <summary>Takes the first split that rules out one side, or else the one with the greatest product of both sides' gains.</summary>
    private Branching<PriceDecision<TPrice>> TryCandidates()
    {
        Span<Candidate<TPrice>> untried = CollectionsMarshal.AsSpan(candidates);
        Branching<PriceDecision<TPrice>> best = default;
        (Int128 value, double bestScore) = (node.Value, 0);
        double gap = Math.Max(0, (double)(Cutoff - value)), leastGain = 1 + (gap / Rules.PartsOfGap);
        if (Rules.FollowsHistory)
        {
            history.Rank(untried, leastGain, gap);
        }

        for (int trial = 0, idle = 0; trial < MostTrials && idle < Rules.MostIdleTrials && untried.Length > 0; trial++, idle++)
        {
            PriceDecision<TPrice> left = TakeMostPromising(ref untried), right = left.Opposite;
            if (Try(left, gap) is not { } leftBound)
            {
                return Branching<PriceDecision<TPrice>>.Only(new(right, value));
            }

            double leftGain = leastGain + (double)(leftBound - value);
            if (leftGain * leftGain * MostSurprise < bestScore)
            {
                continue;
            }

            if (Try(right, gap) is not { } rightBound)
            {
                return Branching<PriceDecision<TPrice>>.Only(new(left, leftBound));
            }

            double score = leftGain * (leastGain + (double)(rightBound - value));
            if (score > bestScore)
            {
                (bestScore, idle) = (score, -1);
                best = leftBound <= rightBound
                    ? Branching<PriceDecision<TPrice>>.Both(new(left, leftBound), new(right, rightBound))
                    : Branching<PriceDecision<TPrice>>.Both(new(right, rightBound), new(left, leftBound));
            }
        }

        Debug.Assert(best.Count == 2, "Every score is above zero, so the first trial at least has given a split.");
        return best;
    }

    private Int128? Try(PriceDecision<TPrice> side, double gap)
    {
        Int128? bound = node.Try(side);
        if (Rules.FollowsHistory)
        {
            history.Record(side, (double?)(bound - node.Value), gap);
        }

        return bound;
    }
}
