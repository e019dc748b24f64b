// The tree that the simplex starts from. Any will do, but one that is built pivot by pivot along a chain takes quadratic time,
// as each pivot sends goods along all that has been built. So long paths are laid in advance, in two ways:
//
// 1. A node with a single neighbour has no choice, and hangs from it. That neighbour may then have a single one left.
// 2. Where goods pass through places, each of the rest hangs from the one before it on the cheapest path from any stock.
//
// A node passes its balance on to its parent. If the lane cannot carry that, the node hangs from the root instead.

using System.Numerics;

namespace Stackhaul.Transport.Simplex;

internal sealed class FirstTree<T>
    where T : struct, IBinaryInteger<T>
{
    private const int None = -1;

    private readonly LaneList<T> lanes;
    private readonly long[] balances;
    private readonly int root;
    private readonly Remaining[] leaving;
    private readonly Remaining[] arriving;

    // The lane above each node, and the nodes that have one, each before its parent.
    private readonly int[] lanesUp;
    private readonly List<int> linked = [];

    /// <param name="lanes">The lanes known so far.</param>
    /// <param name="balances">What each node has to send, or minus what it has to get. Changed in place.</param>
    public FirstTree(LaneList<T> lanes, long[] balances)
    {
        (this.lanes, this.balances, root) = (lanes, balances, balances.Length);
        (leaving, arriving, lanesUp) = (new Remaining[root + 1], new Remaining[root + 1], new int[root]);
        Array.Fill(lanesUp, None);

        // With nothing over and nothing to draw from the root, the lanes to it stay empty.
        bool rootIsIdle = balances.Sum() == 0;
        foreach (Candidate<T> lane in lanes.All)
        {
            rootIsIdle &= lane.From != root;
        }

        for (int lane = 0; lane < lanes.Count; lane++)
        {
            if (!rootIsIdle || lanes[lane].To != root)
            {
                Count(lane, 1);
            }
        }
    }

    public void Hang(SpanningTree<T> tree, Func<int, bool> keepsStock, T penalty)
    {
        // A lane that must stay empty can be a link in only one direction, so each end of a chain gets its chance first.
        PeelLeaves(dropsEmptyLanes: false);
        PeelLeaves(dropsEmptyLanes: true);
        if (HasThroughPlaces())
        {
            FollowCheapestPaths();
        }

        for (int node = 0; node < root; node++)
        {
            if (lanesUp[node] == None)
            {
                tree.Hang(node, LinkToRoot(balances[node], keepsStock(node)), penalty);
            }
        }

        for (int index = linked.Count - 1; index >= 0; index--)
        {
            tree.Hang(linked[index], LinkOf(linked[index], lanesUp[linked[index]]), penalty);
        }
    }

    private void PeelLeaves(bool dropsEmptyLanes)
    {
        for (int leaf = 0; leaf < root; leaf++)
        {
            for (int node = leaf; node != root && OnlyWayOf(node) is not None and int lane;)
            {
                if (!TryToLink(node, lane) && !(dropsEmptyLanes && balances[node] == 0))
                {
                    break;
                }

                Drop(leaving[node]);
                Drop(arriving[node]);
                node = LinkOf(node, lane).Parent;
            }
        }
    }

    /// <summary>The lane for a node's balance, if all its lanes that are left join it to one other node.</summary>
    private int OnlyWayOf(int node)
    {
        (Remaining leaves, Remaining arrives) = (leaving[node], arriving[node]);
        return (leaves.Count, arrives.Count) switch
        {
            (1, 0) => leaves.Last,
            (0, 1) => arrives.Last,
            (1, 1) when leaves.Last != arrives.Last && lanes[leaves.Last].To == lanes[arrives.Last].From =>
                balances[node] < 0 ? arrives.Last : leaves.Last,
            _ => None,
        };
    }

    private bool HasThroughPlaces()
    {
        int node = 0;
        while (node < root && !(balances[node] <= 0 && leaving[node].Count > 0 && arriving[node].Count > 0))
        {
            node++;
        }

        return node < root;
    }

    /// <summary>Dijkstra's method, taking lanes that gain as free.</summary>
    private void FollowCheapestPaths()
    {
        var lanesAt = new LanesAt<T>(lanes, root);
        var waiting = new PriorityQueue<int, T>();
        List<int> paths = [];
        bool[] isReached = [.. Enumerable.Range(0, root).Select(node => lanesUp[node] != None || balances[node] > 0), true];
        for (int node = 0; node < root; node++)
        {
            if (isReached[node] && lanesUp[node] == None)
            {
                GoOnFrom(node, T.Zero);
            }
        }

        while (waiting.TryDequeue(out int lane, out T distance))
        {
            if (!isReached[lanes[lane].To])
            {
                paths.Add(lane);
                GoOnFrom(lanes[lane].To, distance);
            }
        }

        paths.Reverse();
        paths.ForEach(lane => TryToLink(lanes[lane].To, lane));

        void GoOnFrom(int node, T distance)
        {
            isReached[node] = true;
            foreach (int lane in lanesAt[node])
            {
                if (!isReached[lanes[lane].To])
                {
                    waiting.Enqueue(lane, distance + T.Max(lanes[lane].Cost, T.Zero));
                }
            }
        }
    }

    private bool TryToLink(int node, int lane)
    {
        if (LinkOf(node, lane) is not { RoomUp: > 0, RoomDown: >= 0, Parent: var parent })
        {
            return false;
        }

        lanesUp[node] = lane;
        linked.Add(node);
        if (parent != root)
        {
            balances[parent] += balances[node];
        }

        return true;
    }

    /// <summary>A lane as a link that carries a node's whole balance. Its room is negative if it cannot.</summary>
    private Link LinkOf(int node, int lane)
    {
        (long balance, long capacity, (int from, int to, _)) = (balances[node], lanes.Capacity(lane), lanes[lane]);
        return from == node
            ? new Link { Parent = to, Lane = lane, RoomUp = capacity - balance, RoomDown = balance }
            : new Link { Parent = from, Lane = lane, RoomUp = -balance, RoomDown = capacity + balance };
    }

    private Link LinkToRoot(long balance, bool keepsStock) => balance < 0
        ? new Link { Parent = root, Lane = Link.Artificial, RoomUp = -balance, RoomDown = LaneList<T>.Endless }
        : new Link { Parent = root, Lane = keepsStock ? Link.Spare : Link.Artificial, RoomUp = LaneList<T>.Endless, RoomDown = balance };

    private void Drop(Remaining last)
    {
        if (last.Count == 1)
        {
            Count(last.Last, -1);
        }
    }

    private void Count(int lane, int change)
    {
        (int from, int to, _) = lanes[lane];
        leaving[from] = new Remaining(leaving[from].Count + change, leaving[from].Last ^ lane);
        arriving[to] = new Remaining(arriving[to].Count + change, arriving[to].Last ^ lane);
    }

    /// <summary>Some lanes' number, and the exclusive or of their indexes, which names the last one left.</summary>
    private readonly record struct Remaining(int Count, int Last);
}
