using System.Runtime.InteropServices;

namespace Stackhaul.Regions;

/// <summary>
/// A spanning forest of one party's lanes. Its nodes are the sources and then the party's columns. Each node but a root has a
/// lane to its parent, which carries whatever the places below it hold in excess, or lack: a sum of leftovers and a constant.
/// </summary>
internal sealed class Basis : IEquatable<Basis>
{
    private const int None = -1;

    private readonly int[] parents;
    private readonly int[] parentLanes;

    // A node's descendants follow it in this order.
    private readonly int[] preorder;
    private readonly int[] positions;
    private readonly int[] sizes;

    /// <param name="side">The party's problem.</param>
    /// <param name="lanes">The forest's lanes, in an array that it keeps.</param>
    public Basis(Side side, int[] lanes)
    {
        Array.Sort(lanes);
        (Side, Lanes) = (side, lanes);
        int nodes = side.Sources + side.Destinations.Length;
        (parents, parentLanes, preorder, positions, sizes) =
            (new int[nodes], new int[nodes], new int[nodes], new int[nodes], new int[nodes]);
        Prices = new Weight[nodes];
        Hang();
        foreach (int node in Enumerable.Reverse(preorder))
        {
            sizes[node]++;
            if (!IsRoot(node))
            {
                sizes[parents[node]] += sizes[node];
            }
        }
    }

    public Side Side { get; }

    /// <summary>In rising order.</summary>
    public int[] Lanes { get; }

    /// <summary>For each node, a price: those at the ends of a lane of the forest add up to its weight.</summary>
    public Weight[] Prices { get; }

    public int Nodes => parents.Length;

    public bool IsRoot(int node) => parents[node] == None;

    public int LaneOf(int node) => parentLanes[node];

    public bool Has(int source, int column) => parents[source] == Side.Sources + column || parents[Side.Sources + column] == source;

    public bool IsBelow(int node, int top) => (uint)(positions[node] - positions[top]) < (uint)sizes[top];

    /// <summary>For each node, the goods on its lane; for a root, its tree's imbalance, which must be 0.</summary>
    public Int128[] Goods(Int128[] stock, Int128[] demands)
    {
        Int128[] goods = [.. stock, .. Side.Destinations.Select(destination => demands[destination])];
        for (int position = Nodes - 1; position >= 0; position--)
        {
            if (preorder[position] is var node && !IsRoot(node))
            {
                goods[parents[node]] -= goods[node];
            }
        }

        return goods;
    }

    /// <summary>Each lane of the forest, with its <see cref="Goods"/>.</summary>
    public IEnumerable<(int Source, int Destination, Int128 Goods)> Loads(Int128[] stock, Int128[] demands) =>
        ByLane(Goods(stock, demands));

    /// <summary>Pairs each lane of the forest with its node's item.</summary>
    public IEnumerable<(int Source, int Destination, T Item)> ByLane<T>(T[] items) =>
        Enumerable.Range(0, Nodes).Where(node => !IsRoot(node))
            .Select(node => (Side.SourceOf(LaneOf(node)), Side.DestinationOf(LaneOf(node)), items[node]));

    /// <summary><see cref="Goods"/> as sums of leftovers. The follower's stock is the leftover, and the leader's is the rest.</summary>
    public SetSum[] Sums(Amounts amounts, Party party)
    {
        Int128[] constants = Goods(party == Party.Leader ? amounts.Supplies : new Int128[Side.Sources], amounts.Demands);
        var noSigns = new sbyte[Side.Sources];
        var sums = new SetSum[Nodes];
        for (int node = 0; node < Nodes; node++)
        {
            sbyte[] signs = IsLeaf(node) ? noSigns : new sbyte[Side.Sources];
            foreach (int below in preorder.AsSpan(positions[node], sizes[node]))
            {
                if (below < Side.Sources)
                {
                    signs[below] = (sbyte)((node < Side.Sources) == (party == Party.Follower) ? 1 : -1);
                }
            }

            sums[node] = new SetSum(constants[node], signs);
        }

        return sums;
    }

    /// <summary>Where the basis is feasible: no lane runs backwards, and every tree is balanced.</summary>
    public List<SetSum> Conditions(Amounts amounts, Party party)
    {
        SetSum[] sums = Sums(amounts, party);
        return [.. Varying().Select(node => sums[node]), .. Balances(sums)];
    }

    /// <summary>The nodes whose lanes carry more or less, by the leftover.</summary>
    public IEnumerable<int> Varying() => Enumerable.Range(0, Nodes).Where(node => !IsRoot(node) && !IsLeaf(node));

    /// <summary>
    /// Two opposite conditions for each tree, from the basis's <see cref="Sums"/>. A lone tree needs none: the total balances it.
    /// </summary>
    public IEnumerable<SetSum> Balances(SetSum[] sums) =>
        Enumerable.Range(0, Nodes).Where(node => IsRoot(node) && sizes[node] < Nodes)
            .SelectMany(root => (SetSum[])[sums[root], sums[root].Negated()]);

    public bool Equals(Basis? other) => other is not null && Lanes.AsSpan().SequenceEqual(other.Lanes);

    public override bool Equals(object? obj) => Equals(obj as Basis);

    public override int GetHashCode()
    {
        var hash = default(HashCode);
        hash.AddBytes(MemoryMarshal.AsBytes(Lanes.AsSpan()));
        return hash.ToHashCode();
    }

    /// <summary>Whether a node is a destination with one lane, which so carries its whole demand at every leftover.</summary>
    private bool IsLeaf(int node) => node >= Side.Sources && sizes[node] == 1;

    /// <summary>Hangs each tree from its first source.</summary>
    private void Hang()
    {
        // Each lane has two ends, 2k at its source and 2k + 1 at its destination, and each node a linked list of them.
        int NodeAt(int end) => end % 2 == 0 ? Side.SourceOf(Lanes[end / 2]) : Side.Sources + Side.ColumnOf(Lanes[end / 2]);
        int[] firstEnds = new int[Nodes];
        int[] nextEnds = new int[2 * Lanes.Length];
        Array.Fill(firstEnds, None);
        for (int end = 0; end < nextEnds.Length; end++)
        {
            int node = NodeAt(end);
            (nextEnds[end], firstEnds[node]) = (firstEnds[node], end);
        }

        Array.Fill(positions, None);
        var waiting = new Stack<int>();
        for (int root = 0, position = 0; root < Nodes; root++)
        {
            if (positions[root] == None)
            {
                (parents[root], parentLanes[root]) = (None, None);
                waiting.Push(root);
            }

            while (waiting.TryPop(out int node))
            {
                (preorder[position], positions[node]) = (node, position++);
                for (int end = firstEnds[node]; end != None; end = nextEnds[end])
                {
                    if (Lanes[end / 2] is var lane && lane != parentLanes[node])
                    {
                        int child = NodeAt(end ^ 1);
                        (parents[child], parentLanes[child], Prices[child]) = (node, lane, Side.WeightOf(lane) - Prices[node]);
                        waiting.Push(child);
                    }
                }
            }
        }
    }
}
