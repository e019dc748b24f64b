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
    private const int MostSlicesPerMove = 8;

    // Laying out a visit takes about as long as passing this many slices.
    private const int SlicesPassedPerVisit = 2;

    private readonly Link[] links;
    private readonly int root;
    private readonly PriceParts[] parts;
    private readonly Stay[] stays;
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
        (parts, stays) = (new PriceParts[links.Length], new Stay[links.Length]);
        (visits, spareVisits) = (new int[2 * links.Length], new int[2 * links.Length]);
        slices = new Slice[(links.Length / 2) + (4 * MostSlicesPerMove)];
        offsets = new T[slices.Length];
        for (int node = 0; node <= root; node++)
        {
            parts[node].Host = root;
        }

        stays[root] = new Stay { UpCell = 1, Children = root };
        (visits[0], visits[1], visitCount) = (2 * root, (2 * root) + 1, 2);
        (slices[0], sliceCount) = (new Slice { End = 2 }, 1);
    }

    public T this[int node]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => PriceOf(node, ref MemoryMarshal.GetArrayDataReference(parts), ref MemoryMarshal.GetArrayDataReference(offsets));
    }

    /// <summary>The index of the lane with the most negative slack, or -1 if none is negative.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public int MostNegative(ReadOnlySpan<Candidate<T>> lanes)
    {
        ref PriceParts firstParts = ref MemoryMarshal.GetArrayDataReference(parts);
        ref T firstOffset = ref MemoryMarshal.GetArrayDataReference(offsets);
        (T least, int best) = (T.Zero, -1);
        for (int index = 0; index < lanes.Length; index++)
        {
            ref readonly Candidate<T> lane = ref lanes[index];
            T slack = lane.Cost + PriceOf(lane.From, ref firstParts, ref firstOffset) - PriceOf(lane.To, ref firstParts, ref firstOffset);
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
        if (!IsOnTour(top))
        {
            return node == top;
        }

        CutAround(top);
        (int wanted, int last) = (parts[parts[node].Host].DownSlice, stays[top].UpSlice);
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
        if (slicesPassed > SlicesPassedPerVisit * visitCount || sliceCount + (2 * MostSlicesPerMove) > slices.Length)
        {
            LayOut();
        }

        (int foot, int top) = (stem[0], stem[^1]);
        JoinTour(anchor);
        stays[links[top].Parent].Children--;
        stays[anchor].Children++;
        if (!IsOnTour(top))
        {
            (parts[top].AboveHost, parts[top].Host) = (this[top] + priceChange - this[anchor], anchor);
            return;
        }

        JoinTour(foot);
        CutAfterDownVisit(anchor);
        CutAround(top);
        if (foot != top)
        {
            TurnOver(stem);
        }

        (int first, int last) = (parts[foot].DownSlice, stays[foot].UpSlice);
        Join(slices[first].Previous, slices[last].Next);
        InsertUnder(anchor, first, last);
        AddToOffsets(first, last, priceChange);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T PriceOf(int node, ref PriceParts parts, ref T offsets)
    {
        ref PriceParts own = ref Unsafe.Add(ref parts, (uint)node);
        ref PriceParts host = ref Unsafe.Add(ref parts, (uint)own.Host);
        return own.AboveHost + host.AboveSlice + Unsafe.Add(ref offsets, (uint)host.DownSlice);
    }

    private bool IsOnTour(int node) => parts[node].Host == node;

    private void JoinTour(int node)
    {
        if (IsOnTour(node))
        {
            return;
        }

        (int parent, int slice, int cell) = (parts[node].Host, sliceCount++, visitCount);
        (slices[slice], offsets[slice]) = (new Slice { Start = cell, End = visitCount += 2 }, this[node]);
        parts[node] = new PriceParts { Host = node };
        Place(node, T.Zero, (cell, slice), (cell + 1, slice));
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
        Cut(stays[top].UpSlice, stays[top].UpCell);
        CutAfterDownVisit(foot);
        (int opening, int middle, int closing) = (parts[top].DownSlice, parts[foot].DownSlice, stays[top].UpSlice);
        (int firstHalf, int secondHalf, int secondEnd) = (slices[opening].Next, slices[middle].Next, slices[closing].Previous);
        Join(opening, secondHalf);
        Join(secondEnd, firstHalf);
        Join(middle, closing);

        (int Cell, int Slice) down = (stays[top].DownCell, opening), up = (stays[top].UpCell, closing);
        foreach (int node in stem)
        {
            (Stay old, PriceParts price) = (stays[node], parts[node]);
            Place(node, price.AboveSlice + offsets[price.DownSlice] - offsets[down.Slice], down, up);
            (down, up) = ((old.UpCell, old.UpSlice), (old.DownCell, price.DownSlice));
        }

        stays[foot].Children++;
        stays[top].Children--;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Place(int node, T aboveSlice, (int Cell, int Slice) down, (int Cell, int Slice) up)
    {
        ref Stay stay = ref stays[node];
        ref PriceParts price = ref parts[node];
        (visits[down.Cell], visits[up.Cell]) = (2 * node, (2 * node) + 1);
        (stay.DownCell, stay.UpCell, stay.UpSlice) = (down.Cell, up.Cell, up.Slice);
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
        Cut(parts[node].DownSlice, stays[node].DownCell);
        Cut(stays[node].UpSlice, stays[node].UpCell + 1);
    }

    private void CutAfterDownVisit(int node) => Cut(parts[node].DownSlice, stays[node].DownCell + 1);

    /// <summary>Splits a slice before a cell. The shorter piece becomes the new slice, as its visits must be told.</summary>
    private void Cut(int slice, int cell)
    {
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
        (PriceParts[] parts, Stay[] stays) = (this.parts, this.stays);
        foreach (int visit in visits.AsSpan(slices[piece].Start..slices[piece].End))
        {
            ref int sliceOfVisit = ref (visit & 1) == 0 ? ref parts[visit >> 1].DownSlice : ref stays[visit >> 1].UpSlice;
            sliceOfVisit = piece;
        }
    }

    /// <summary>Copies the tour into equal slices with no offset, and leaves out the nodes that have become leaves.</summary>
    private void LayOut()
    {
        // A cut takes time by a slice's length, and a change of prices by their number.
        int lengthBits = Math.Max(4, (BitOperations.Log2((uint)visitCount) / 2) - 2);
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
        (PriceParts[] parts, Stay[] stays, int[] target, T offset) = (this.parts, this.stays, spareVisits, offsets[slice]);
        foreach (int visit in visits.AsSpan(slices[slice].Start..slices[slice].End))
        {
            ref Stay stay = ref stays[visit >> 1];
            ref PriceParts price = ref parts[visit >> 1];
            bool goesDown = (visit & 1) == 0;
            if (stay.Children > 0 && goesDown)
            {
                (price.AboveSlice, price.DownSlice, stay.DownCell) = (price.AboveSlice + offset, count >> lengthBits, count);
                target[count++] = visit;
            }
            else if (stay.Children > 0)
            {
                (stay.UpSlice, stay.UpCell) = (count >> lengthBits, count);
                target[count++] = visit;
            }
            else if (goesDown)
            {
                price.Host = links[visit >> 1].Parent;
                price.AboveHost = price.AboveSlice + offset - parts[price.Host].AboveSlice;
            }
        }

        return count;
    }

    /// <summary>A node on the tour is its own host, and a leaf off it has its parent.</summary>
    private struct PriceParts
    {
        public T AboveHost;
        public T AboveSlice;
        public int Host;
        public int DownSlice;
    }

    /// <summary>Where a node's two visits are.</summary>
    private struct Stay
    {
        public int DownCell;
        public int UpCell;
        public int UpSlice;
        public int Children;
    }

    /// <summary>A run of cells, in a ring of such runs.</summary>
    private struct Slice
    {
        public int Start;
        public int End;
        public int Previous;
        public int Next;
    }
}
