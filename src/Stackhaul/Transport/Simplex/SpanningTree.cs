// The basis of the network simplex: a tree of lanes that joins every node to a root. All other lanes are empty or full.
// A lane's slack is its cost, plus the price of the node that it leaves, minus that of the node that it reaches.
//
// Invariant: every link of the tree has zero slack, and room to send more goods up towards the root. The rule for ties in
// FindLeavingLink keeps it so, and that rules out cycling (Cunningham, 1976). It also makes each price exact: an extra unit at a
// node can really go up to the root, and so change the cost by minus that price.

using System.Diagnostics;
using System.Numerics;
using Stackhaul.Scaling;

namespace Stackhaul.Transport.Simplex;

/// <summary>A node's link to its parent.</summary>
internal struct Link
{
    /// <summary>A made-up lane to or from the root, at a penalty.</summary>
    public const int Artificial = -1;

    /// <summary>A free lane to the root, for stock that stays where it is.</summary>
    public const int Spare = -2;

    public int Parent;

    /// <summary>An index into the list of lanes, <see cref="Artificial"/> or <see cref="Spare"/>.</summary>
    public int Lane;

    /// <summary>How many more units can go from the node to its parent, and from the parent to the node.</summary>
    public long RoomUp, RoomDown;

    /// <summary>The last climb that passed here.</summary>
    public long Mark;
}

/// <summary>The root is the last node.</summary>
internal sealed class SpanningTree<T>
    where T : struct, IBinaryInteger<T>
{
    private const int NoParent = -1;

    private readonly LaneList<T> lanes;
    private readonly Link[] links;

    // The cycle of a pivot: the nodes from each end of the entering lane up to where the two climbs meet.
    private readonly int[] fromClimb;
    private readonly int[] toClimb;
    private int fromSteps;
    private int toSteps;
    private long lastMark;

    /// <summary>Makes room for so many nodes and a root. Each node must then be hung, after its parent.</summary>
    public SpanningTree(int nodes, LaneList<T> lanes)
    {
        (this.lanes, Root, links) = (lanes, nodes, new Link[nodes + 1]);
        (fromClimb, toClimb) = (new int[nodes + 1], new int[nodes + 1]);
        for (int node = 0; node < nodes; node++)
        {
            links[node].Parent = Root;
        }

        links[Root] = new Link { Parent = NoParent, Lane = Link.Spare, RoomDown = LaneList<T>.Endless };
        Prices = new TreePrices<T>(links);
    }

    public int Root { get; }

    public TreePrices<T> Prices { get; }

    /// <summary>The links on the last pivot's cycle.</summary>
    public int Steps => fromSteps + toSteps;

    public ref readonly Link this[int node] => ref links[node];

    public T Slack(Candidate<T> lane) => lane.Cost + Prices[lane.From] - Prices[lane.To];

    /// <summary>Gives a node its first link, which costs <paramref name="penalty"/> either way if it is artificial.</summary>
    public void Hang(int node, Link link, T penalty)
    {
        T costUp = link.Lane switch
        {
            Link.Spare => T.Zero,
            Link.Artificial => link.RoomUp > link.RoomDown ? penalty : -penalty,
            _ => lanes[link.Lane].From == node ? lanes[link.Lane].Cost : -lanes[link.Lane].Cost,
        };
        Prices.Move([node], link.Parent, Prices[link.Parent] - costUp);
        links[node] = link;
        if (link.Lane >= 0)
        {
            lanes.InTree(link.Lane) = true;
        }
    }

    /// <summary>Every node but the root, each after its parent.</summary>
    public List<int> FromTheTop()
    {
        (List<int> order, bool[] isListed) = (new(Root), new bool[Root + 1]);
        isListed[Root] = true;
        for (int start = 0; start < Root; start++)
        {
            int first = order.Count;
            for (int node = start; !isListed[node]; node = links[node].Parent)
            {
                isListed[node] = true;
                order.Add(node);
            }

            order.Reverse(first, order.Count - first);
        }

        return order;
    }

    /// <summary>Changes the kind and the cost of a link that is no listed lane, so that its node has a new price.</summary>
    public void Reprice(int node, int kind, T price)
    {
        links[node].Lane = kind;
        Prices.Change(node, price - Prices[node]);
    }

    /// <summary>What a node sends to the root by an artificial link, or minus what it gets.</summary>
    public long Imbalance(int node) => links[node] switch
    {
        { Lane: not Link.Artificial } => 0,
        var link => link.RoomUp > link.RoomDown ? link.RoomDown : -link.RoomUp,
    };

    /// <summary>The node that a lane links to its parent; -1 if the lane is not in the tree.</summary>
    public int NodeUnder(int lane)
    {
        if (!lanes.InTree(lane))
        {
            return -1;
        }

        (int from, int to, _) = lanes[lane];
        return links[from].Lane == lane ? from : to;
    }

    public void SwapLanes(int lane, int other)
    {
        (int under, int underOther) = (NodeUnder(lane), NodeUnder(other));
        lanes.Swap(lane, other);
        if (under >= 0)
        {
            links[under].Lane = other;
        }

        if (underOther >= 0)
        {
            links[underOther].Lane = lane;
        }
    }

    /// <summary>
    /// Sends as much as possible round the cycle that a lane with a negative slack closes, and swaps the lane for the link that
    /// then has no room. Returns false, and changes nothing, if the cycle has no limit.
    /// </summary>
    public bool Pivot(int lane)
    {
        Candidate<T> entering = lanes[lane];
        long capacity = lanes.Capacity(lane);
        if (capacity == 0)
        {
            lanes.Turn(lane);
            return true;
        }

        (long quantity, int stemLength, bool onFromSide) = Climb(entering.From, entering.To)
            ? FindLeavingLink(capacity)
            : (0, fromSteps, true);
        if (quantity > 2 * UnitScale.MostUnits)
        {
            return false;
        }

        if (quantity > 0)
        {
            SendUp(fromClimb.AsSpan(0, fromSteps), -quantity);
            SendUp(toClimb.AsSpan(0, toSteps), quantity);
        }

        if (stemLength == 0)
        {
            lanes.Turn(lane);
            return true;
        }

        ReadOnlySpan<int> stem = (onFromSide ? fromClimb : toClimb).AsSpan(0, stemLength);
        Link link = onFromSide
            ? new Link { Parent = entering.To, Lane = lane, RoomUp = capacity - quantity, RoomDown = quantity }
            : new Link { Parent = entering.From, Lane = lane, RoomUp = quantity, RoomDown = capacity - quantity };
        T slack = Slack(entering);
        Prices.Move(stem, link.Parent, onFromSide ? -slack : slack);
        Release(stem[^1]);
        lanes.InTree(lane) = true;
        Reverse(stem, link);
        return true;
    }

    /// <summary>The nodes of the last pivot's cycle, in the order in which goods pass them.</summary>
    public int[] Cycle(int lane)
    {
        int top = toSteps > 0 ? links[toClimb[toSteps - 1]].Parent : lanes[lane].To;
        return [.. toClimb.AsSpan(0, toSteps), top, .. fromClimb.Take(fromSteps).Reverse()];
    }

    [Conditional("DEBUG")]
    public void AssertInvariant()
    {
        Debug.Assert(Prices[Root] == T.Zero, "The root's price is 0.");
        for (int node = 0; node < Root; node++)
        {
            Link link = links[node];
            Debug.Assert(link.RoomUp > 0 && link.RoomDown >= 0, "Every link keeps its limits, and has room towards the root.");
            Debug.Assert(link.Lane < 0 ? link.Parent == Root : IsTightLink(node, link), "Every link is a lane with zero slack.");
        }
    }

    private bool IsTightLink(int node, Link link) =>
        NodeUnder(link.Lane) == node
        && lanes[link.Lane].From + lanes[link.Lane].To == node + link.Parent
        && link.RoomUp + link.RoomDown == lanes.Capacity(link.Lane)
        && Slack(lanes[link.Lane]) == T.Zero;

    /// <summary>
    /// Fills both climbs, a step of each in turn. Returns false if it stopped early, at a link of the cycle that has no room:
    /// nothing can then be sent, and that link leaves.
    /// </summary>
    private bool Climb(int from, int to)
    {
        (Link[] links, int[] fromClimb, int[] toClimb) = (this.links, this.fromClimb, this.toClimb);
        (long fromMark, long toMark) = (++lastMark, ++lastMark);
        (int fromCount, int toCount, int target) = (0, 0, to);
        while (true)
        {
            if (from != NoParent)
            {
                ref Link link = ref links[from];
                if (link.Mark == toMark)
                {
                    (fromSteps, toSteps) = (fromCount, toClimb.AsSpan(0, toCount).LastIndexOf(from));
                    return true;
                }

                (link.Mark, fromClimb[fromCount++]) = (fromMark, from);
                if (link.RoomDown == 0 && !Prices.IsUnder(target, from))
                {
                    (fromSteps, toSteps) = (fromCount, 0);
                    return false;
                }

                // With both ends under a link, the climbs meet below it.
                from = link.RoomDown == 0 ? NoParent : link.Parent;
            }

            if (to != NoParent)
            {
                ref Link link = ref links[to];
                if (link.Mark == fromMark)
                {
                    (fromSteps, toSteps) = (fromClimb.AsSpan(0, fromCount).LastIndexOf(to), toCount);
                    return true;
                }

                (link.Mark, toClimb[toCount++]) = (toMark, to);
                to = link.Parent;
            }
        }
    }

    /// <summary>
    /// The least room on the cycle, and the climb up to the link that has it; no steps if it is the entering lane.
    /// Ties go to the last link that the goods pass on their way from the top of the cycle.
    /// </summary>
    private (long Room, int StemLength, bool OnFromSide) FindLeavingLink(long room)
    {
        (Link[] links, int fromStem, int toStem) = (this.links, 0, 0);
        ReadOnlySpan<int> down = fromClimb.AsSpan(0, fromSteps), up = toClimb.AsSpan(0, toSteps);
        for (int step = 0; step < down.Length; step++)
        {
            if (links[down[step]].RoomDown < room)
            {
                (room, fromStem) = (links[down[step]].RoomDown, step + 1);
            }
        }

        for (int step = 0; step < up.Length; step++)
        {
            if (links[up[step]].RoomUp <= room)
            {
                (room, toStem) = (links[up[step]].RoomUp, step + 1);
            }
        }

        return toStem > 0 ? (room, toStem, false) : (room, fromStem, true);
    }

    private void SendUp(ReadOnlySpan<int> climb, long quantity)
    {
        Link[] links = this.links;
        foreach (int node in climb)
        {
            ref Link link = ref links[node];
            link.RoomUp -= quantity;
            link.RoomDown += quantity;
        }
    }

    /// <summary>Takes a link's lane out of the tree, and points it the way that it still has room.</summary>
    private void Release(int node)
    {
        int lane = links[node].Lane;
        if (lane < 0)
        {
            return;
        }

        lanes.InTree(lane) = false;
        if ((lanes[lane].From == node) != (links[node].RoomUp > 0))
        {
            lanes.Turn(lane);
        }
    }

    /// <summary>Hangs the stem upside down, its first node by a new link.</summary>
    private void Reverse(ReadOnlySpan<int> stem, Link link)
    {
        Link[] links = this.links;
        foreach (int node in stem)
        {
            ref Link own = ref links[node];
            (own.Parent, link.Parent) = (link.Parent, node);
            (own.Lane, link.Lane) = (link.Lane, own.Lane);
            (own.RoomUp, own.RoomDown, link.RoomUp, link.RoomDown) = (link.RoomUp, link.RoomDown, own.RoomDown, own.RoomUp);
        }
    }
}
