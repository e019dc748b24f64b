// Branches on the follower's prices.
//
// A node bounds the differences between prices (PriceBounds), which closes lanes. Its bound is the leader's optimum on the lanes
// left open. If the follower agrees with that plan, the node is solved; otherwise a difference is split where lanes in use conflict.
// Which split is made decides the size of the tree, so the most promising ones are tried for real.
//
// For a time follower with pessimistic ties a node also holds a range of levels. The follower may use lanes up to the highest, and
// is sure to have those up to the lowest as rivals. A level above the follower's true one only overstates the leader's cost.

using System.Numerics;
using System.Runtime.InteropServices;
using Stackhaul.Search;
using Stackhaul.Transport;
using Stackhaul.Vectors;

namespace Stackhaul.CostFollower;

internal sealed class PriceTree<TCost, TPrice> : ISearchTree<PriceDecision<TPrice>>
    where TCost : struct, IBinaryInteger<TCost>
    where TPrice : struct, IBinaryInteger<TPrice>
{
    private static readonly int MostTrials = Knob.Get("TRIALS", 12);

    private readonly FollowerWeights<TPrice> weights;
    private readonly Incumbent incumbent;
    private readonly SearchControl control;
    private readonly PriceBounds<TPrice> bounds;
    private readonly PricedRelaxation<TCost> relaxation;
    private readonly Engine<TCost> engine;
    private readonly Conflicts<TCost, TPrice> conflicts;
    private readonly PriceNeighbourhoods<TPrice> neighbourhoods;
    private readonly List<Candidate<TPrice>> candidates = [];

    public PriceTree(PricedLayout layout, FollowerWeights<TPrice> weights, Incumbent incumbent, SearchControl control, Hardware hardware, int seed)
    {
        (this.weights, this.incumbent, this.control) = (weights, incumbent, control);
        bounds = new PriceBounds<TPrice>(weights, layout.RowsAreDestinations);
        relaxation = new PricedRelaxation<TCost>(layout, hardware);
        engine = relaxation.Engine;
        conflicts = new Conflicts<TCost, TPrice>(weights, bounds, relaxation);
        neighbourhoods = new PriceNeighbourhoods<TPrice>(layout, weights, seed);
    }

    public long Work => engine.Work;

    public Branching<PriceDecision<TPrice>> Examine(ReadOnlySpan<PriceDecision<TPrice>> path, bool continues)
    {
        if (!(continues && !path[^1].IsLevel ? Apply(path[^1]) : Rebuild(path)))
        {
            return default;
        }

        if (bounds.LowestLevel < bounds.HighestLevel)
        {
            return SplitLevels();
        }

        conflicts.Find(candidates);
        if (candidates.Count == 0)
        {
            relaxation.OfferTo(incumbent);
            return default;
        }

        return ChooseSplit();
    }

    public void ProposeNeighbourhood(List<PriceDecision<TPrice>> path) => neighbourhoods.Propose(incumbent.Flows, path);

    public void NeighbourhoodEnded(bool exhausted) => neighbourhoods.Ended(exhausted);

    private Branching<PriceDecision<TPrice>> SplitLevels()
    {
        int middle = (bounds.LowestLevel + bounds.HighestLevel) / 2;
        return Branching<PriceDecision<TPrice>>.Both(
            new(PriceDecision<TPrice>.LevelAtMost(middle), engine.Value), new(PriceDecision<TPrice>.LevelAtLeast(middle + 1), engine.Value));
    }

    private bool Rebuild(ReadOnlySpan<PriceDecision<TPrice>> path)
    {
        (int lowest, int highest) = (weights.LowestLevel, weights.HighestLevel);
        foreach (PriceDecision<TPrice> decision in path)
        {
            lowest = decision.Place == PriceDecision<TPrice>.LevelFloor ? decision.Rival : lowest;
            highest = decision.Place == PriceDecision<TPrice>.LevelCeiling ? decision.Rival : highest;
        }

        bounds.Reset(lowest, highest);

        // Later decisions are the tighter ones, and make many earlier ones idle.
        for (int depth = path.Length - 1; depth >= 0; depth--)
        {
            if (!path[depth].IsLevel && !bounds.Limit(path[depth].Place, path[depth].Rival, path[depth].Most))
            {
                return false;
            }
        }

        if (!bounds.Propagate())
        {
            return false;
        }

        for (int place = 0; place < weights.Priced; place++)
        {
            relaxation.SetOpen(place, bounds.OpenLanes(place));
        }

        return engine.Repair(incumbent.Cost);
    }

    private bool Apply(PriceDecision<TPrice> decision)
    {
        bounds.Closed.Clear();
        if (!bounds.Limit(decision.Place, decision.Rival, decision.Most) || !bounds.Propagate())
        {
            return false;
        }

        relaxation.NoteClosed(bounds.Closed);
        return CloseAndRepair();
    }

    private bool CloseAndRepair()
    {
        foreach ((int place, int chooser) in bounds.Closed)
        {
            engine.Close(place, chooser);
        }

        return engine.Repair(incumbent.Cost);
    }

    /// <summary>A child's bound; null if it can hold no better plan.</summary>
    private Int128? Try(PriceDecision<TPrice> decision)
    {
        Int128? bound = null;
        bounds.BeginTrial();
        if (bounds.Limit(decision.Place, decision.Rival, decision.Most) && bounds.Propagate())
        {
            engine.BeginTrial();
            bound = CloseAndRepair() ? engine.Value : null;
            engine.UndoTrial();
        }

        bounds.UndoTrial();
        return bound;
    }

    private Branching<PriceDecision<TPrice>> ChooseSplit()
    {
        Span<Candidate<TPrice>> untried = CollectionsMarshal.AsSpan(candidates);
        Branching<PriceDecision<TPrice>> best = default;
        double bestScore = -1;
        for (int trial = 0; trial < MostTrials && untried.Length > 0 && (trial == 0 || !control.ShouldStop); trial++)
        {
            PriceDecision<TPrice> left = TakeMostPromising(ref untried), right = left.Opposite;
            if (Try(left) is not { } leftBound)
            {
                return Branching<PriceDecision<TPrice>>.Only(new(right, engine.Value));
            }

            if (Try(right) is not { } rightBound)
            {
                return Branching<PriceDecision<TPrice>>.Only(new(left, leftBound));
            }

            double score = ((double)(leftBound - engine.Value) + 1) * ((double)(rightBound - engine.Value) + 1);
            if (score > bestScore)
            {
                bestScore = score;
                best = leftBound <= rightBound
                    ? Branching<PriceDecision<TPrice>>.Both(new(left, leftBound), new(right, rightBound))
                    : Branching<PriceDecision<TPrice>>.Both(new(right, rightBound), new(left, leftBound));
            }
        }

        return best;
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
}
