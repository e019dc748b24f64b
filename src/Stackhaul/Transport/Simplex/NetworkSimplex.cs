// Solves one min-cost flow from cold, by the network simplex on a list of lanes with capacities. A full table comes in through
// TableScan, which lists only the lanes that matter.
//
// Invariant: the tree is a plan for the network in which the root also takes any excess and meets any need, at a penalty.
// A pivot never raises that plan's cost, and no tree comes twice. The penalty outweighs any path of lanes, so the last tree pays it
// only if there is no plan.

using System.Diagnostics;
using System.Numerics;
using Stackhaul.Generation;
using Stackhaul.Scaling;

namespace Stackhaul.Transport.Simplex;

internal sealed class NetworkSimplex<T>
    where T : struct, IBinaryInteger<T>
{
    // A pivot takes the best of a block of lanes. In a large network pivots are dearer, and worth a longer look.
    private const int ShortestBlock = 48;
    private const double BlockPerRootOfLanes = 0.3;

    // Once searches that are this long have passed over the list so many times, the next lane is looked for near the last.
    private const int BlocksInALongSearch = 16;
    private const int MostPassesInLongSearches = 8;

    private readonly LaneList<T> lanes;
    private readonly SpanningTree<T> tree;
    private readonly WorkMeter meter;
    private readonly SeededRandom random = new(seed: 1);
    private bool treeHasLanes;
    private int shuffled;
    private long pivots;

    /// <summary>Sets up a network for which <see cref="Widths.ForCosts"/> allows this width.</summary>
    /// <param name="balances">What each node has to send, or minus what it has to get. The root, the node after the last, takes the rest.
    /// The array is used up.</param>
    /// <param name="keepsStock">Whether a node has a free lane without limit to the root, which it then starts on.</param>
    /// <param name="lanes">The lanes known so far. More may be added between calls of <see cref="Optimise"/>.</param>
    /// <param name="penalty">More than any cycle through the root can gain.</param>
    /// <param name="meter">Counts the work, and stops it.</param>
    public NetworkSimplex(long[] balances, Func<int, bool> keepsStock, LaneList<T> lanes, T penalty, WorkMeter meter)
    {
        (this.lanes, this.meter, KeepsStock) = (lanes, meter, keepsStock);
        tree = new SpanningTree<T>(balances.Length, lanes);
        treeHasLanes = new FirstTree<T>(lanes, balances).Hang(tree, keepsStock, penalty);
    }

    public LaneList<T> Lanes => lanes;

    public int Root => tree.Root;

    public Func<int, bool> KeepsStock { get; }

    /// <summary>The nodes of a cycle that gains without limit, once one is found.</summary>
    public int[]? EndlessCycle { get; private set; }

    public T Price(int node) => tree.Prices[node];

    /// <summary>What a node still has to send, or minus what it still has to get. All 0 in an optimum, unless there is no plan.</summary>
    public long Imbalance(int node) => tree[node] switch
    {
        { Lane: not Link.Artificial } => 0,
        var link => link.RoomUp > link.RoomDown ? link.RoomDown : -link.RoomUp,
    };

    public bool IsFeasible()
    {
        int node = 0;
        while (node < Root && Imbalance(node) == 0)
        {
            node++;
        }

        return node == Root;
    }

    /// <summary>Pivots until no listed lane has a negative slack, or there is an <see cref="EndlessCycle"/>.</summary>
    public void Optimise()
    {
        ReadOnlySpan<Candidate<T>> all = lanes.All;
        if (tree.Prices.MostNegative(all[shuffled..]) < 0)
        {
            return;
        }

        Shuffle();
        int blockLength = Math.Max(ShortestBlock, (int)(BlockPerRootOfLanes * Math.Sqrt(all.Length)));
        long patience = (long)MostPassesInLongSearches * all.Length;
        NearbyLanes<T>? nearby = null;
        for (int start = 0, sincePivot = 0; sincePivot < all.Length && EndlessCycle is null;)
        {
            ReadOnlySpan<Candidate<T>> block = all.Slice(start, Math.Min(blockLength, all.Length - start));
            meter.Add(block.Length);
            if (tree.Prices.MostNegative(block) is >= 0 and int best)
            {
                bool wasLong = sincePivot > BlocksInALongSearch * blockLength;
                nearby ??= wasLong && (patience -= sincePivot) < 0 ? new NearbyLanes<T>(lanes, tree) : null;
                PivotFrom(start + best, wasLong ? nearby : null);
                sincePivot = 0;
            }
            else
            {
                sincePivot += block.Length;
            }

            start = start + block.Length < all.Length ? start + block.Length : 0;
        }
    }

    /// <summary>Every listed lane that carries goods, between nodes.</summary>
    public List<Flow> Flows()
    {
        List<Flow> flows = new(Root);
        for (int node = 0; node < Root; node++)
        {
            if (tree[node] is { Lane: >= 0 } link)
            {
                AddIfLoaded(lanes.FlowOn(link.Lane, lanes[link.Lane].From == node ? link.RoomDown : link.RoomUp));
            }
        }

        for (int lane = 0; lane < lanes.Count; lane++)
        {
            if (lanes.IsTurned(lane) && tree.NodeUnder(lane) < 0)
            {
                AddIfLoaded(lanes.FlowOn(lane, moved: 0));
            }
        }

        return flows;

        void AddIfLoaded(Flow flow)
        {
            if (flow.Units > 0)
            {
                flows.Add(flow);
            }
        }
    }

    private void PivotFrom(int lane, NearbyLanes<T>? nearby)
    {
        for (; lane >= 0 && EndlessCycle is null; lane = nearby?.MostNegativeAround(lane) ?? -1)
        {
            EndlessCycle = tree.Pivot(lane) ? null : tree.Cycle(lane);
            meter.Add(tree.Steps);
            AssertInvariantAtTimes();
        }
    }

    /// <summary>Moves each new lane to a random place. In order, a node's lanes would turn negative together, and most blocks would hold none.</summary>
    private void Shuffle()
    {
        for (; shuffled < lanes.Count; shuffled++)
        {
            int place = random.Between(0, shuffled);
            (int node, int other) = treeHasLanes ? (tree.NodeUnder(place), tree.NodeUnder(shuffled)) : (-1, -1);
            lanes.Swap(place, shuffled);
            tree.Relink(node, shuffled);
            tree.Relink(other, place);
        }

        treeHasLanes = true;
    }

    /// <summary>A check reads the whole tree, so it comes only after 1, 2, 4, 8 and so on pivots.</summary>
    [Conditional("DEBUG")]
    private void AssertInvariantAtTimes()
    {
        if (BitOperations.IsPow2(++pivots))
        {
            tree.AssertInvariant();
        }
    }
}
