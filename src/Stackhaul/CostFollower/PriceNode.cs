using System.Numerics;
using Stackhaul.Search;
using Stackhaul.Transport;
using Stackhaul.Vectors;

namespace Stackhaul.CostFollower;

/// <summary>The node in hand: its price bounds, and the leader's optimum on the lanes that they leave open, kept in step.</summary>
internal sealed class PriceNode<TCost, TPrice>
    where TCost : struct, IBinaryInteger<TCost>
    where TPrice : struct, IBinaryInteger<TPrice>
{
    // The numbers that one thread's snapshots may hold. Below that depth, a node is rebuilt from the last snapshot.
    private const long MostInSnapshots = 2_000_000;

    private readonly PricedLayout layout;
    private readonly Engine<TCost> engine;
    private readonly List<PriceBounds<TPrice>.Snapshot> snapshots = [];
    private readonly long mostSnapshots;
    private readonly ulong[] affordable;
    private int liveSnapshots;

    public PriceNode(PricedLayout layout, FollowerWeights<TPrice> weights, Incumbent incumbent, WorkMeter meter, Hardware hardware)
    {
        (this.layout, Target) = (layout, incumbent);
        Bounds = new PriceBounds<TPrice>(weights, layout.RowsAreDestinations, meter);
        Relaxation = new PricedRelaxation<TCost>(layout, meter, hardware);
        engine = Relaxation.Engine;
        affordable = new ulong[Bits.WordsFor(layout.Choosers)];
        mostSnapshots = 1 + (MostInSnapshots / (layout.Priced * (weights.Stride + (4L * affordable.Length))));
    }

    /// <summary>The plan to beat.</summary>
    public Incumbent Target { get; set; }

    public PriceBounds<TPrice> Bounds { get; }

    public PricedRelaxation<TCost> Relaxation { get; }

    /// <summary>The node's bound.</summary>
    public Int128 Value => engine.Value;

    /// <summary>Moves to a node and solves it; false if it can hold no better plan.</summary>
    public bool Enter(ReadOnlySpan<PriceDecision<TPrice>> path, Arrival arrival)
    {
        while (liveSnapshots > 0 && (arrival == Arrival.Jump || snapshots[liveSnapshots - 1].Depth >= path.Length))
        {
            liveSnapshots--;
        }

        Bounds.Closed.Clear();
        return (arrival == Arrival.Descent ? Bounds.Add(path[^1]) && Follow() : Rebuild(path)) && RequireAffordableLanes();
    }

    /// <summary>Keeps the bounds of a node with two children, for the way back to the second.</summary>
    public void Remember(int depth)
    {
        if (liveSnapshots < mostSnapshots)
        {
            if (liveSnapshots == snapshots.Count)
            {
                snapshots.Add(Bounds.NewSnapshot());
            }

            Bounds.Save(snapshots[liveSnapshots++], depth);
        }
    }

    /// <summary>A child's bound; null if it can hold no better plan. The node stays as it was.</summary>
    public Int128? Try(PriceDecision<TPrice> decision)
    {
        Int128? bound = null;
        Bounds.BeginTrial();
        if (Bounds.Add(decision) && Bounds.Propagate())
        {
            engine.BeginTrial();
            bound = CloseAndRepair() ? engine.Value : null;
            engine.UndoTrial();
        }

        Bounds.UndoTrial();
        return bound;
    }

    private bool Rebuild(ReadOnlySpan<PriceDecision<TPrice>> path)
    {
        int known = 0;
        if (liveSnapshots == 0)
        {
            Bounds.Reset();
        }
        else
        {
            known = Bounds.Restore(snapshots[liveSnapshots - 1]);
        }

        // Later decisions are the tighter ones, and make many earlier ones idle.
        for (int depth = path.Length - 1; depth >= known; depth--)
        {
            if (!Bounds.Add(path[depth]))
            {
                return false;
            }
        }

        if (!Bounds.Propagate())
        {
            return false;
        }

        for (int place = 0; place < layout.Priced; place++)
        {
            Relaxation.SetOpen(place, Bounds.OpenLanes(place));
        }

        if (liveSnapshots == 0)
        {
            engine.RaiseWaitingColumns();
        }

        return engine.Repair(Target.Cost);
    }

    /// <summary>Brings the plan up to date with bounds that have tightened for good.</summary>
    private bool Follow()
    {
        if (!Bounds.Propagate())
        {
            return false;
        }

        Relaxation.NoteClosed(Bounds.Closed);
        return CloseAndRepair();
    }

    private bool CloseAndRepair()
    {
        foreach ((int place, int chooser) in Bounds.Closed)
        {
            engine.Close(place, chooser);
        }

        return engine.Repair(Target.Cost);
    }

    /// <summary>
    /// A plan costs the bound plus the slack that its goods pay. To beat the incumbent, each place must so use some lane whose
    /// slack, times all of the place's goods, is less than the gap; and its price must make one of those usable.
    /// </summary>
    private bool RequireAffordableLanes()
    {
        for (Int128 before = engine.Value - 1; engine.Value > before;)
        {
            before = engine.Value;
            Int128 room = Target.Cost - before - 1;
            Bounds.Closed.Clear();
            for (int place = 0; place < layout.Priced; place++)
            {
                long amount = layout.RowAmounts[place];
                TCost most = room <= long.MaxValue ? TCost.CreateSaturating((long)room / amount) : TCost.CreateSaturating(room / amount);
                if (NarrowsToAffordable(place, most) && !Bounds.RequireOneOf(place, affordable))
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

    private bool NarrowsToAffordable(int place, TCost mostSlack)
    {
        // A priced source may give all it has to the leader's destinations instead.
        for (int column = layout.Choosers; column < engine.Columns; column++)
        {
            if (engine.Slack(place, column) <= mostSlack)
            {
                return false;
            }
        }

        bool narrows = false;
        Bounds.OpenLanes(place).CopyTo(affordable);
        foreach (int chooser in Bounds.OpenLanes(place).Members())
        {
            bool dear = engine.Slack(place, chooser) > mostSlack;
            affordable[chooser >> 6] &= ~((dear ? 1UL : 0UL) << chooser);
            narrows |= dear;
        }

        return narrows;
    }
}
