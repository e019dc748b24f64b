using System.Numerics;
using Stackhaul.CostFollower.Borders;
using Stackhaul.Search;
using Stackhaul.Transport;
using Stackhaul.Vectors;

namespace Stackhaul.CostFollower;

/// <summary>The node in hand: each carrier's price bounds and the leader's optimum within them, kept in step.</summary>
internal sealed partial class PriceNode<TCost, TPrice>
    where TCost : struct, IBinaryInteger<TCost>
    where TPrice : struct, IBinaryInteger<TPrice>
{
    // The numbers that one thread's snapshots may hold. Below that depth, a node is rebuilt from the last snapshot.
    private const long MostInSnapshots = 2_000_000;

    private readonly Engine<TCost> engine;
    private readonly List<(int Depth, PriceBounds<TPrice>.Snapshot[] Bounds)> snapshots = [];
    private readonly long mostSnapshots;
    private int liveSnapshots;

    // What the engine does not see: bonuses on minimums, less refunds of tolls.
    private Int128 offset;

    public PriceNode(
        PricedLayout layout, FollowerWeights<TPrice>[] weights, Incumbent incumbent, bool hasTolls, WorkMeter meter, Hardware hardware)
    {
        Target = incumbent;
        Relaxation = new PricedRelaxation<TCost>(layout, meter, hardware);
        engine = Relaxation.Engine;
        Carriers = new CarrierLanes<TCost, TPrice>[weights.Length];
        long snapshotSize = 0;
        for (int carrier = 0; carrier < weights.Length; carrier++)
        {
            Carriers[carrier] = new CarrierLanes<TCost, TPrice>(weights[carrier], engine, meter);
            snapshotSize += Carriers[carrier].Bounds.SnapshotSize;
        }

        tolls = hasTolls ? Array.ConvertAll(Carriers, carrier => new BorderTolls<TCost, TPrice>(carrier, meter)) : [];
        mostSnapshots = 1 + (MostInSnapshots / snapshotSize);
    }

    /// <summary>The plan to beat.</summary>
    public Incumbent Target { get; set; }

    public CarrierLanes<TCost, TPrice>[] Carriers { get; }

    public PricedRelaxation<TCost> Relaxation { get; }

    /// <summary>The node's bound.</summary>
    public Int128 Value => engine.Value + offset;

    /// <summary>Moves to a node and solves it; false if it can hold no better plan.</summary>
    public bool Enter(ReadOnlySpan<PriceDecision<TPrice>> path, Arrival arrival)
    {
        while (liveSnapshots > 0 && (arrival == Arrival.Jump || snapshots[liveSnapshots - 1].Depth >= path.Length))
        {
            liveSnapshots--;
        }

        ForgetNews();
        bool isAlive = arrival == Arrival.Descent ? Add(path[^1]) && Follow() : Rebuild(path);

        // Tolls do better within tighter bounds, and leave less room in their turn.
        return isAlive && RequireAffordableLanes() && (!HasTolls || (RaiseTolls(arrival) && RequireAffordableLanes()));
    }

    /// <summary>Keeps the bounds of a node with two children, for the way back to the second.</summary>
    public void Remember(int depth)
    {
        if (liveSnapshots == mostSnapshots)
        {
            return;
        }

        if (liveSnapshots == snapshots.Count)
        {
            snapshots.Add((depth, Array.ConvertAll(Carriers, carrier => carrier.Bounds.NewSnapshot())));
        }

        PriceBounds<TPrice>.Snapshot[] bounds = snapshots[liveSnapshots].Bounds;
        snapshots[liveSnapshots++] = (depth, bounds);
        for (int carrier = 0; carrier < Carriers.Length; carrier++)
        {
            Carriers[carrier].Bounds.Save(bounds[carrier]);
        }
    }

    /// <summary>A child's bound, no lower than the node's; null if it can hold no better plan. The node stays as it was.</summary>
    public Int128? Try(PriceDecision<TPrice> decision)
    {
        (Int128? bound, Int128 offsetBefore) = (null, offset);
        CarrierLanes<TCost, TPrice> carrier = Carriers[decision.Carrier];
        carrier.Bounds.BeginTrial();
        if (carrier.Bounds.Add(decision) && carrier.Bounds.Propagate())
        {
            engine.BeginTrial();
            BorderTolls<TCost, TPrice>? borders = HasTolls ? tolls[decision.Carrier] : null;
            borders?.BeginTrial();
            bound = carrier.FollowBounds(forGood: false) && Repair() && RaiseTollsInTrial(decision.Carrier) ? Value : null;
            borders?.UndoTrial();
            engine.UndoTrial();
        }

        carrier.Bounds.UndoTrial();
        offset = offsetBefore;

        // Tolls are rounded, so a trial's may be worse than the node's.
        return bound < Value ? Value : bound;
    }

    private bool Add(PriceDecision<TPrice> decision) => Carriers[decision.Carrier].Bounds.Add(decision);

    private void ForgetNews()
    {
        foreach (CarrierLanes<TCost, TPrice> carrier in Carriers)
        {
            carrier.Bounds.ForgetNews();
        }
    }

    private bool Propagate() => Array.TrueForAll(Carriers, static carrier => carrier.Bounds.Propagate());

    private bool Rebuild(ReadOnlySpan<PriceDecision<TPrice>> path)
    {
        // Later decisions are the tighter ones, and make many earlier ones idle.
        for (int known = RestoreLastSnapshot(), depth = path.Length - 1; depth >= known; depth--)
        {
            if (!Add(path[depth]))
            {
                return false;
            }
        }

        if (!Propagate())
        {
            return false;
        }

        Array.ForEach(Carriers, static carrier => carrier.ReleaseFullLanes());
        if (!Array.TrueForAll(Carriers, static carrier => carrier.MatchBounds()))
        {
            return false;
        }

        if (liveSnapshots == 0)
        {
            engine.RaiseWaitingColumns();
        }

        return Repair();
    }

    /// <summary>Takes the bounds back to the last snapshot, or else to the root, and returns the depth of that node.</summary>
    private int RestoreLastSnapshot()
    {
        if (liveSnapshots == 0)
        {
            Array.ForEach(Carriers, static carrier => carrier.Bounds.Reset());
            return 0;
        }

        (int depth, PriceBounds<TPrice>.Snapshot[] bounds) = snapshots[liveSnapshots - 1];
        for (int carrier = 0; carrier < Carriers.Length; carrier++)
        {
            Carriers[carrier].Bounds.Restore(bounds[carrier]);
        }

        return depth;
    }

    /// <summary>Brings the plan up to date with bounds that have tightened for good.</summary>
    private bool Follow() => Propagate() && Array.TrueForAll(Carriers, static carrier => carrier.FollowBounds(forGood: true)) && Repair();

    private bool Repair()
    {
        offset = 0;
        foreach (CarrierLanes<TCost, TPrice> carrier in Carriers)
        {
            offset += carrier.BonusesOnMinimums();
        }

        foreach (BorderTolls<TCost, TPrice> carrier in tolls)
        {
            carrier.FollowBounds();
            offset -= carrier.Refund;
        }

        return engine.Repair(Target.Cost - offset);
    }

    /// <summary>Tightens the bounds by what a better plan can afford, for as long as that raises the node's bound.</summary>
    private bool RequireAffordableLanes()
    {
        for (Int128 before = Value - 1; Value > before;)
        {
            before = Value;
            Int128 room = Target.Cost - before - 1;
            if (room < 0)
            {
                // Another thread has found a plan as good as this bound.
                return false;
            }

            ForgetNews();
            foreach (CarrierLanes<TCost, TPrice> carrier in Carriers)
            {
                if (!carrier.RequireAffordableLanes(room))
                {
                    return false;
                }
            }

            if (!Follow())
            {
                return false;
            }
        }

        return true;
    }
}
