// The price of every node of the spanning tree. A pivot changes all prices under one node by the same amount, and in a large
// network that is thousands of nodes, so they are changed a slice at a time.
//
// The tour is a walk round the tree that notes each node on the way down and again on the way up, so what lies under a node is one
// stretch of it. It is kept as a ring of slices of one array, and each slice has an offset that counts towards its nodes' prices.
// Moving a subtree, even upside down, takes a few cuts and joins. When the slices have become too many, the tour is laid out afresh.
//
// A leaf stays out of the tour until it gets a child: its price follows from its parent's. So the work of a pivot does not grow
// with the longer side of a lopsided table.

using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Stackhaul.Transport.Simplex;

internal sealed class TreePrices<T>
    where T : struct, IBinaryInteger<T>
{
    private const int MostSlicesPerMove = 16;

    // Laying out a visit takes about as long as passing this many slices.
    private const int SlicesPassedPerVisit = 3;
    private const int FewestLengthBits = 4;

    private readonly Link[] links;
    private readonly int root;
    private readonly Host[] hosts;
    private readonly PriceParts[] parts;
    private readonly int[] children;
    private readonly Spot[] spots;
    private readonly Slice[] slices;

    // Offsets may wrap around; their sum with a node's parts is still its price.
    private readonly T[] offsets;

    // A visit is twice the node on the way down, and one more on the way up.
    private int[] visits;
    private int[] spareVisits;
    private int visitCount;
    private int sliceCount;
    private long slicesPassed;

    /// <summary>Starts with every node a leaf under the root, which is the last, and all prices 0.</summary>
    public TreePrices(Link[] links)
    {
        (this.links, root) = (links, links.Length - 1);
        (parts, children, spots) = (new PriceParts[links.Length], new int[links.Length], new Spot[2 * links.Length]);
        hosts = new Host[links.Length];
        (visits, spareVisits) = (new int[2 * links.Length], new int[2 * links.Length]);
        slices = new Slice[(links.Length / 2) + (2 * MostSlicesPerMove)];
        offsets = new T[slices.Length];
        for (int node = 0; node <= root; node++)
        {
            hosts[node].Node = root;
        }

        (children[root], spots[Up(root)]) = (root, new Spot(Cell: 1, Slice: 0));
        (visits[0], visits[1], visitCount) = (Down(root), Up(root), 2);
        (slices[0], sliceCount) = (new Slice { End = 2 }, 1);
    }

    public T this[int node]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new Reader(this)[node];
    }

    /// <summary>The index of the lane with the most negative slack, or -1 if none is negative.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public int MostNegative(ReadOnlySpan<Candidate<T>> lanes)
    {
        var prices = new Reader(this);
        (T least, int best) = (T.Zero, -1);
        for (int index = 0; index < lanes.Length; index++)
        {
            ref readonly Candidate<T> lane = ref lanes[index];
            T slack = lane.Cost + prices[lane.From] - prices[lane.To];
            if (slack < least)
            {
                (least, best) = (slack, index);
            }
        }

        return best;
    }

    /// <summary>Whether a node is <paramref name="top"/> or lies under it.</summary>
    public bool IsUnder(int node, int top)
    {
        LayOutIfDue();
        if (!IsOnTour(top))
        {
            return node == top;
        }

        CutAround(top);
        (int wanted, int last) = (parts[hosts[node].Node].DownSlice, spots[Up(top)].Slice);
        int slice = parts[top].DownSlice;
        for (; slice != wanted && slice != last; slice = slices[slice].Next)
        {
            slicesPassed++;
        }

        return slice == wanted;
    }

    /// <summary>
    /// Hangs the subtree under the stem's last node from the anchor by the stem's first node, and changes all its prices.
    /// Call it before the links change.
    /// </summary>
    public void Move(ReadOnlySpan<int> stem, int anchor, T priceChange)
    {
        LayOutIfDue();
        (int foot, int top) = (stem[0], stem[^1]);
        JoinTour(anchor);
        children[links[top].Parent]--;
        children[anchor]++;
        if (!IsOnTour(top))
        {
            (hosts[top].Above, hosts[top].Node) = (this[top] + priceChange - this[anchor], anchor);
            return;
        }

        JoinTour(foot);
        CutAfterDownVisit(anchor);
        CutAround(top);
        if (foot != top)
        {
            TurnOver(stem);
        }

        (int first, int last) = (parts[foot].DownSlice, spots[Up(foot)].Slice);
        Join(slices[first].Previous, slices[last].Next);
        InsertUnder(anchor, first, last);
        AddToOffsets(first, last, priceChange);
    }

    /// <summary>Changes the price of a node and of all that lie under it.</summary>
    public void Change(int top, T priceChange)
    {
        LayOutIfDue();
        if (!IsOnTour(top))
        {
            hosts[top].Above += priceChange;
            return;
        }

        CutAround(top);
        AddToOffsets(parts[top].DownSlice, spots[Up(top)].Slice, priceChange);
    }

    private static int Down(int node) => 2 * node;

    private static int Up(int node) => (2 * node) + 1;

    private bool IsOnTour(int node) => hosts[node].Node == node;

    private void JoinTour(int node)
    {
        if (IsOnTour(node))
        {
            return;
        }

        (int parent, int slice, int cell) = (hosts[node].Node, sliceCount++, visitCount);
        (slices[slice], offsets[slice]) = (new Slice { Start = cell, End = visitCount += 2 }, this[node]);
        hosts[node] = new Host { Node = node };
        Place(node, T.Zero, new Spot(cell, slice), new Spot(cell + 1, slice));
        CutAfterDownVisit(parent);
        InsertUnder(parent, slice, slice);
    }

    /// <summary>
    /// Makes the stem's first node the top of its subtree. The walk is the same, begun at that node; each link of the stem is
    /// then passed down where it was passed up.
    /// </summary>
    private void TurnOver(ReadOnlySpan<int> stem)
    {
        (int foot, int top) = (stem[0], stem[^1]);
        CutAfterDownVisit(top);
        Cut(spots[Up(top)], 0);
        CutAfterDownVisit(foot);
        (int opening, int middle, int closing) = (parts[top].DownSlice, parts[foot].DownSlice, spots[Up(top)].Slice);
        (int firstHalf, int secondHalf, int secondEnd) = (slices[opening].Next, slices[middle].Next, slices[closing].Previous);
        Join(opening, secondHalf);
        Join(secondEnd, firstHalf);
        Join(middle, closing);

        (Spot down, Spot up) = (spots[Down(top)], spots[Up(top)]);
        foreach (int node in stem)
        {
            (Spot oldDown, Spot oldUp) = (spots[Down(node)], spots[Up(node)]);
            Place(node, parts[node].AboveSlice + offsets[oldDown.Slice] - offsets[down.Slice], down, up);
            (down, up) = (oldUp, oldDown);
        }

        children[foot]++;
        children[top]--;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Place(int node, T aboveSlice, Spot down, Spot up)
    {
        ref PriceParts price = ref parts[node];
        (visits[down.Cell], visits[up.Cell]) = (Down(node), Up(node));
        (spots[Down(node)], spots[Up(node)]) = (down, up);
        (price.AboveSlice, price.DownSlice) = (aboveSlice, down.Slice);
    }

    private void AddToOffsets(int slice, int last, T change)
    {
        (Slice[] slices, T[] offsets, int passed) = (this.slices, this.offsets, 0);
        for (; slice != last; slice = slices[slice].Next, passed++)
        {
            offsets[slice] += change;
        }

        offsets[last] += change;
        slicesPassed += passed;
    }

    private void InsertUnder(int parent, int first, int last)
    {
        int before = parts[parent].DownSlice;
        Join(last, slices[before].Next);
        Join(before, first);
    }

    private void Join(int before, int after) => (slices[before].Next, slices[after].Previous) = (after, before);

    private void CutAround(int node)
    {
        Cut(spots[Down(node)], 0);
        Cut(spots[Up(node)], 1);
    }

    private void CutAfterDownVisit(int node) => Cut(spots[Down(node)], 1);

    /// <summary>Splits a slice so many cells past a spot. The shorter piece becomes the new slice, as its visits must be told.</summary>
    private void Cut(Spot spot, int past)
    {
        (int slice, int cell) = (spot.Slice, spot.Cell + past);
        Slice whole = slices[slice];
        if (cell == whole.Start || cell == whole.End)
        {
            return;
        }

        int piece = sliceCount++;
        offsets[piece] = offsets[slice];
        (int front, int back) = cell - whole.Start < whole.End - cell ? (piece, slice) : (slice, piece);
        slices[front] = whole with { End = cell, Next = back };
        slices[back] = whole with { Start = cell, Previous = front };

        // A slice that was alone in the ring was its own neighbour.
        Join(whole.Previous == slice ? back : whole.Previous, front);
        Join(back, whole.Next == slice ? front : whole.Next);
        (PriceParts[] parts, Spot[] spots) = (this.parts, this.spots);
        foreach (int visit in VisitsOf(piece))
        {
            // Whether a visit goes down cannot be foreseen, so the work is the same for both kinds.
            spots[visit].Slice = piece;
            parts[visit >> 1].DownSlice = spots[visit & ~1].Slice;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<int> VisitsOf(int slice) => visits.AsSpan(slices[slice].Start..slices[slice].End);

    private void LayOutIfDue()
    {
        if (slicesPassed > SlicesPassedPerVisit * visitCount || sliceCount + MostSlicesPerMove > slices.Length)
        {
            LayOut();
        }
    }

    /// <summary>Copies the tour into equal slices with no offset, and leaves out the nodes that have become leaves.</summary>
    private void LayOut()
    {
        // A cut takes time by a slice's length, and a change of prices by their number. A quarter of the root of all visits is best.
        int lengthBits = Math.Max(FewestLengthBits, (BitOperations.Log2((uint)visitCount) / 2) - 2);
        (int first, int count) = (parts[root].DownSlice, 0);
        int slice = first;
        do
        {
            count = LayOut(slice, count, lengthBits);
            slice = slices[slice].Next;
        }
        while (slice != first);

        (visits, spareVisits, visitCount, slicesPassed) = (spareVisits, visits, count, 0);
        sliceCount = ((count - 1) >> lengthBits) + 1;
        Array.Clear(offsets, 0, sliceCount);
        for (slice = 0; slice < sliceCount; slice++)
        {
            (slices[slice].Start, slices[slice].End) = (slice << lengthBits, Math.Min(count, (slice + 1) << lengthBits));
            Join(slice, slice + 1 < sliceCount ? slice + 1 : 0);
        }
    }

    private int LayOut(int slice, int count, int lengthBits)
    {
        (PriceParts[] parts, Spot[] spots, int[] children) = (this.parts, this.spots, this.children);
        (int[] target, T offset) = (spareVisits, offsets[slice]);
        foreach (int visit in VisitsOf(slice))
        {
            // Again the same work for both kinds: only a visit that goes down has a mask of ones.
            (int node, int downMask) = (visit >> 1, (visit & 1) - 1);
            ref PriceParts price = ref parts[node];
            price.AboveSlice += offset & T.CreateTruncating(downMask);
            if (children[node] > 0)
            {
                price.DownSlice ^= (price.DownSlice ^ (count >> lengthBits)) & downMask;
                spots[visit] = new Spot(count, count >> lengthBits);
                target[count++] = visit;
            }
            else
            {
                int parent = links[node].Parent;
                hosts[node] = new Host { Node = parent, Above = price.AboveSlice - parts[parent].AboveSlice };
            }
        }

        return count;
    }

    /// <summary>The node whose price a node's own follows from: itself if it is on the tour, and otherwise its parent.</summary>
    private struct Host
    {
        public T Above;
        public int Node;
    }

    /// <summary>
    /// For a node on the tour, the slice of its visit on the way down, and how far its price is above that slice's offset.
    /// </summary>
    private struct PriceParts
    {
        public T AboveSlice;
        public int DownSlice;
    }

    /// <summary>Reads prices without bounds checks, as most of the simplex's time goes into that.</summary>
    private readonly ref struct Reader(TreePrices<T> prices)
    {
        private readonly ref Host hosts = ref MemoryMarshal.GetArrayDataReference(prices.hosts);
        private readonly ref PriceParts parts = ref MemoryMarshal.GetArrayDataReference(prices.parts);
        private readonly ref T offsets = ref MemoryMarshal.GetArrayDataReference(prices.offsets);

        public T this[int node]
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get
            {
                ref Host host = ref Unsafe.Add(ref hosts, (uint)node);
                ref PriceParts price = ref Unsafe.Add(ref parts, (uint)host.Node);
                return host.Above + price.AboveSlice + Unsafe.Add(ref offsets, (uint)price.DownSlice);
            }
        }
    }

    /// <summary>Where a visit is.</summary>
    private record struct Spot(int Cell, int Slice);

    /// <summary>A run of cells, in a ring of such runs.</summary>
    private struct Slice
    {
        public int Start;
        public int End;
        public int Previous;
        public int Next;
    }
}
