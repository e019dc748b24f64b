// Solves one min-cost flow from cold, by the network simplex on a list of lanes with capacities. A full table comes in through
// TableScan, which lists only the lanes that matter.
//
// Invariant: the tree is a plan for the network in which the root also takes any excess and meets any need, at a penalty.
// A pivot never raises that plan's cost, and no tree comes twice. The penalty outweighs any path of lanes, so the last tree pays it
// only if there is no plan.

using System.Numerics;
using Stackhaul.Scaling;

namespace Stackhaul.Transport.Simplex;

internal sealed class NetworkSimplex<T>
    where T : struct, IBinaryInteger<T>
{
    // A smaller network has no long cycles to avoid.
    private const int FewestNodesForARisingPenalty = 256;

    private readonly LaneList<T> lanes;
    private readonly SpanningTree<T> tree;
    private readonly BlockSearch<T> search;
    private readonly T penalty;

    /// <summary>Sets up a network for which <see cref="Widths.ForCosts"/> allows this width.</summary>
    /// <param name="balances">
    /// What each node has to send, or minus what it has to get. The root, the node after the last, takes the rest. The array is used up.
    /// </param>
    /// <param name="keepsStock">Whether a node has a free lane without limit to the root, which it then starts on.</param>
    /// <param name="lanes">The lanes known so far. More may be added between the calls that pivot.</param>
    /// <param name="penalty">More than any cycle through the root can gain.</param>
    /// <param name="meter">Counts the work, and stops it.</param>
    public NetworkSimplex(long[] balances, Func<int, bool> keepsStock, LaneList<T> lanes, T penalty, WorkMeter meter)
        : this(balances.Length, keepsStock, lanes, penalty, meter) => new FirstTree<T>(lanes, balances).Hang(tree, keepsStock, penalty);

    private NetworkSimplex(int nodes, Func<int, bool> keepsStock, LaneList<T> lanes, T penalty, WorkMeter meter)
    {
        (this.lanes, this.penalty, KeepsStock) = (lanes, penalty, keepsStock);
        tree = new SpanningTree<T>(nodes, lanes);
        search = new BlockSearch<T>(lanes, tree, meter);
    }

    public LaneList<T> Lanes => lanes;

    public int Root => tree.Root;

    public Func<int, bool> KeepsStock { get; }

    /// <summary>The nodes of a cycle that gains without limit, once one is found.</summary>
    public int[]? EndlessCycle => search.EndlessCycle;

    public long Pivots => search.Pivots;

    public T Price(int node) => tree.Prices[node];

    public bool AreLinked(int node, int other) => tree[node].Parent == other || tree[other].Parent == node;

    /// <summary>The same plan at other costs, in other integers. Of the empty lanes, it keeps only those that touch the root.</summary>
    /// <param name="costOf">The new cost of the lane between two nodes.</param>
    /// <param name="newPenalty">The penalty that suits the new costs.</param>
    /// <param name="meter">Counts the work, and stops it.</param>
    public NetworkSimplex<TNew> At<TNew>(Func<int, int, TNew> costOf, TNew newPenalty, WorkMeter meter)
        where TNew : struct, IBinaryInteger<TNew>
    {
        var copy = new NetworkSimplex<TNew>(Root, KeepsStock, new LaneList<TNew>(Root), newPenalty, meter);
        int[] indexes = new int[lanes.Count];
        for (int lane = 0; lane < lanes.Count; lane++)
        {
            (int from, int to, _) = lanes.FlowOn(lane, moved: 0);
            if (lanes.InTree(lane) || lanes.IsTurned(lane) || from == Root || to == Root)
            {
                indexes[lane] = copy.lanes.Count;
                copy.lanes.Add(from, to, costOf(from, to), lanes.Capacity(lane));
                if (lanes.IsTurned(lane))
                {
                    copy.lanes.Turn(indexes[lane]);
                }
            }
        }

        foreach (int node in tree.FromTheTop())
        {
            Link link = tree[node];
            copy.tree.Hang(node, link with { Lane = link.Lane < 0 ? link.Lane : indexes[link.Lane], Mark = 0 }, newPenalty);
        }

        return copy;
    }

    /// <summary>What a node still has to send, or minus what it still has to get. All 0 in an optimum, unless there is no plan.</summary>
    public long Imbalance(int node) => tree.Imbalance(node);

    public bool IsFeasible()
    {
        int node = 0;
        while (node < Root && Imbalance(node) == 0)
        {
            node++;
        }

        return node == Root;
    }

    /// <summary>Solves a network whose lanes are all listed, unless it has an <see cref="EndlessCycle"/>.</summary>
    public void Solve()
    {
        // Where the plan is forced, the first tree is often the last.
        if (tree.Prices.MostNegative(lanes.All) < 0)
        {
            return;
        }

        if (Root >= FewestNodesForARisingPenalty)
        {
            PivotWithRisingPenalty(FirstPricesOfAList(), afterStep: null);
        }

        search.PivotToOptimum();
    }

    /// <inheritdoc cref="RisingPenalty{T}.Pivot"/>
    public void PivotWithRisingPenalty(Func<int, T?> firstPrice, Action<T>? afterStep) =>
        new RisingPenalty<T>(tree, search, KeepsStock, penalty).Pivot(firstPrice, afterStep);

    /// <summary>Pivots until no listed lane has a negative slack, and says whether any had.</summary>
    public bool Optimise()
    {
        long before = search.Pivots;
        search.PivotToOptimum();
        return search.Pivots > before;
    }

    /// <summary>Makes the pivots that are quick to find.</summary>
    public void Improve() => search.PivotToLull();

    /// <summary>Every listed lane that carries goods, between nodes.</summary>
    public List<Flow> Flows()
    {
        List<Flow> flows = new(Root + lanes.CountTurned());
        for (int node = 0; node < Root; node++)
        {
            if (tree[node] is { Lane: >= 0 } link)
            {
                AddIfLoaded(lanes.FlowOn(link.Lane, lanes[link.Lane].From == node ? link.RoomDown : link.RoomUp));
            }
        }

        for (int lane = 0; lanes.HasCapacities && lane < lanes.Count; lane++)
        {
            if (lanes.IsTurned(lane) && !lanes.InTree(lane))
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

    /// <summary>A need starts at the cost of the cheapest lane of all, or 0 if none gains.</summary>
    private Func<int, T?> FirstPricesOfAList()
    {
        (T lowest, bool[] sends) = (T.Zero, new bool[Root + 1]);
        foreach (Candidate<T> lane in lanes.All)
        {
            (lowest, sends[lane.From]) = (T.Min(lowest, lane.Cost), true);
        }

        // Where lanes gain, a node could draw cheap goods from the root only to send them on, without end.
        return node => Imbalance(node) >= 0 ? T.Zero : lowest < T.Zero && sends[node] ? null : lowest;
    }
}
