// The basis of the network simplex: a tree of lanes that joins every place to a root, and carries all of the goods.
//
// The places on the smaller side of the problem are the hubs, and the others are the spokes. Goods run from hub to spoke, so a
// hub sends its quantity up to its parent and a spoke receives its quantity from its parent. A lane's slack is its
// cost, plus its hub's price, minus its spoke's price.
//
// Invariant: every link of the tree has zero slack, and an empty link always hangs a source under its parent, never a
// destination with demand. The rule for ties in FindLeavingLink keeps it so, and that rules out cycling (Cunningham, 1976).
//
// Only the root and the hubs are listed in preorder and hold a price; a spoke's price follows from its parent's. The hubs under
// any node are one run of that list, so a pivot moves contiguous memory, and its work does not grow with the number of spokes.

using System.Numerics;
using System.Runtime.CompilerServices;

namespace Stackhaul.Transport.Simplex;

/// <summary>The root is node 0, the hubs follow it, and the spokes follow them.</summary>
internal sealed class SpanningTree<T>
    where T : struct, IBinaryInteger<T>
{
    public const int Root = 0;

    private readonly int hubs;
    private readonly bool hubsAreSources;

    // By node: its link to its parent, and the run of the preorder that lies under it (a hub lies under itself).
    private readonly int[] parents;
    private readonly T[] linkCosts;
    private readonly long[] quantities;
    private readonly int[] runLengths;
    private readonly int[] firstHubs;

    // By hub.
    private readonly T[] prices;
    private readonly int[] positions;

    private readonly int[] preorder;
    private readonly int[] movedRun;

    // The cycle of a pivot: the nodes from each end of the entering lane up to where the two climbs meet.
    private readonly int[] hubClimb;
    private readonly int[] spokeClimb;

    /// <summary>Starts with every source sending all of its stock to the root for free, and the root serving all demand at a penalty.</summary>
    public SpanningTree(ReadOnlySpan<long> hubAmounts, ReadOnlySpan<long> spokeAmounts, bool hubsAreSources, T penalty)
    {
        (hubs, this.hubsAreSources) = (hubAmounts.Length, hubsAreSources);
        quantities = [0, .. hubAmounts, .. spokeAmounts];
        int nodes = quantities.Length;
        (parents, linkCosts, runLengths, firstHubs) = (new int[nodes], new T[nodes], new int[nodes], new int[nodes]);
        (prices, positions, preorder, movedRun) = (new T[hubs + 1], new int[hubs + 1], new int[hubs + 1], new int[hubs + 1]);
        (hubClimb, spokeClimb) = (new int[(2 * hubs) + 2], new int[(2 * hubs) + 2]);
        runLengths[Root] = hubs + 1;
        for (int hub = 1; hub <= hubs; hub++)
        {
            (positions[hub], preorder[hub], firstHubs[hub], runLengths[hub]) = (hub, hub, hub, 1);
            linkCosts[hub] = hubsAreSources ? T.Zero : penalty;
            prices[hub] = -linkCosts[hub];
        }

        for (int spoke = hubs + 1; hubsAreSources && spoke < nodes; spoke++)
        {
            linkCosts[spoke] = penalty;
        }
    }

    public int Parent(int node) => parents[node];

    public long Quantity(int node) => quantities[node];

    public T Price(int node) => node <= hubs ? prices[node] : prices[parents[node]] + linkCosts[node];

    /// <summary>The index of the lane with the most negative slack, or -1 if none is negative.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public int MostNegative(ReadOnlySpan<Candidate<T>> lanes)
    {
        (T[] prices, int[] parents, T[] linkCosts) = (this.prices, this.parents, this.linkCosts);
        (T least, int best) = (T.Zero, -1);
        for (int index = 0; index < lanes.Length; index++)
        {
            Candidate<T> lane = lanes[index];
            T slack = lane.Cost + prices[lane.Hub] - prices[parents[lane.Spoke]] - linkCosts[lane.Spoke];
            if (slack < least)
            {
                (least, best) = (slack, index);
            }
        }

        return best;
    }

    private T Slack(Candidate<T> lane) => lane.Cost + prices[lane.Hub] - prices[parents[lane.Spoke]] - linkCosts[lane.Spoke];

    /// <summary>Brings a lane with a negative slack into the tree, and sends as much as possible round the cycle that it closes.</summary>
    public void Pivot(Candidate<T> entering)
    {
        T slack = Slack(entering);
        (int hubSteps, int spokeSteps) = Climb(entering.Hub, entering.Spoke);
        ReadOnlySpan<int> hubSide = hubClimb.AsSpan(0, hubSteps);
        ReadOnlySpan<int> spokeSide = spokeClimb.AsSpan(0, spokeSteps);

        (int hubStep, long hubRoom) = FindLeavingLink(hubSide, highest: !hubsAreSources);
        (int spokeStep, long spokeRoom) = FindLeavingLink(spokeSide, highest: hubsAreSources);
        bool onHubSide = spokeStep < 0 || (hubStep >= 0 && (hubsAreSources ? hubRoom < spokeRoom : hubRoom <= spokeRoom));
        long quantity = onHubSide ? hubRoom : spokeRoom;

        ReadOnlySpan<int> cutSide = onHubSide ? hubSide : spokeSide;
        ReadOnlySpan<int> stem = cutSide[..((onHubSide ? hubStep : spokeStep) + 1)];
        int anchor = onHubSide ? entering.Spoke : entering.Hub;
        int moved = runLengths[stem[^1]];
        if (moved > 0)
        {
            MoveRun(stem, anchor, onHubSide ? -slack : slack);
        }

        Send(onHubSide ? spokeSide : hubSide, quantity, moved);
        Send(cutSide, quantity, -moved);
        Reverse(stem, anchor, entering.Cost, quantity, moved);
    }

    /// <summary>Fills both climbs, and returns their lengths. Each alternates between the kinds, so its even steps are the links that lose goods.</summary>
    private (int HubSteps, int SpokeSteps) Climb(int hub, int spoke)
    {
        (int[] parents, int[] positions, int[] runLengths) = (this.parents, this.positions, this.runLengths);
        (int[] hubClimb, int[] spokeClimb) = (this.hubClimb, this.spokeClimb);
        (int hubSteps, int spokeSteps, int target) = (0, 0, positions[parents[spoke]]);
        while ((uint)(target - positions[hub]) >= (uint)runLengths[hub])
        {
            hubClimb[hubSteps++] = hub;
            int above = parents[hub];
            hub = parents[above];
            if (above != Root)
            {
                hubClimb[hubSteps++] = above;
            }
        }

        for (; spoke != hub; spoke = parents[spoke])
        {
            spokeClimb[spokeSteps++] = spoke;
        }

        bool meetAtSpoke = hubSteps > 0 && spokeSteps > 0 && hubClimb[hubSteps - 1] == spokeClimb[spokeSteps - 1];
        return meetAtSpoke ? (hubSteps - 1, spokeSteps - 1) : (hubSteps, spokeSteps);
    }

    /// <summary>The step of a climb that runs empty first, or -1. Ties go to the last link that the goods pass on their way from the top of the cycle.</summary>
    private (int Step, long Room) FindLeavingLink(ReadOnlySpan<int> climb, bool highest)
    {
        if (climb.IsEmpty)
        {
            return (-1, 0);
        }

        long[] quantities = this.quantities;
        (int leaving, long room, long tie) = (0, quantities[climb[0]], highest ? 1 : 0);
        for (int step = 2; step < climb.Length; step += 2)
        {
            long quantity = quantities[climb[step]];
            if (quantity - tie < room)
            {
                (leaving, room) = (step, quantity);
            }
        }

        return (leaving, room);
    }

    private void Send(ReadOnlySpan<int> climb, long quantity, int hubsGained)
    {
        (long[] quantities, int[] runLengths) = (this.quantities, this.runLengths);
        foreach (int node in climb)
        {
            quantity = -quantity;
            quantities[node] += quantity;
            runLengths[node] += hubsGained;
        }
    }

    /// <summary>Hangs the stem from the anchor, upside down.</summary>
    private void Reverse(ReadOnlySpan<int> stem, int anchor, T cost, long quantity, int moved)
    {
        int runLength = moved;
        foreach (int node in stem)
        {
            (parents[node], anchor) = (anchor, node);
            (linkCosts[node], cost) = (cost, linkCosts[node]);
            (quantities[node], quantity) = (quantity, quantities[node]);

            // Send took the moved hubs off the whole climb, so this is minus what was not under the node: the next node's run.
            (runLengths[node], runLength) = (runLength, -runLengths[node]);
        }
    }

    private int RunStart(int node) => runLengths[node] > 0 ? positions[firstHubs[node]] : positions[parents[node]] + 1;

    /// <summary>Moves the hubs under the top of the stem to the front of the anchor's run, in the order of the reversed stem, and changes their prices.</summary>
    private void MoveRun(ReadOnlySpan<int> stem, int anchor, T priceChange)
    {
        int top = stem[^1];
        (int from, int moved) = (RunStart(top), runLengths[top]);
        int to = RunStart(anchor) + (anchor <= hubs ? 1 : 0);
        if (parents[top] > hubs && firstHubs[parents[top]] == top && runLengths[parents[top]] > moved)
        {
            firstHubs[parents[top]] = preorder[from + moved];
        }

        ListReversed(stem);
        if (anchor > hubs)
        {
            firstHubs[anchor] = stem[0];
        }

        (int start, int passed, int shift) = to <= from ? (to, from - to, moved) : (from + moved, to - from - moved, -moved);
        Span<int> between = preorder.AsSpan(start, passed);
        (int[] positions, T[] prices) = (this.positions, this.prices);
        foreach (int hub in between)
        {
            positions[hub] += shift;
        }

        between.CopyTo(preorder.AsSpan(start + shift));
        int position = to <= from ? to : to - moved;
        ReadOnlySpan<int> run = movedRun.AsSpan(0, moved);
        run.CopyTo(preorder.AsSpan(position));
        foreach (int hub in run)
        {
            positions[hub] = position++;
            prices[hub] += priceChange;
        }
    }

    /// <summary>Lists, for each node of the stem in turn, the hubs that are under it but not under the one before.</summary>
    private void ListReversed(ReadOnlySpan<int> stem)
    {
        (int[] preorder, int[] movedRun) = (this.preorder, this.movedRun);
        int listed = 0;
        int innerStart = RunStart(stem[0]);
        int innerEnd = innerStart;
        foreach (int node in stem)
        {
            int start = RunStart(node);
            int end = start + runLengths[node];
            if (node > hubs)
            {
                // With no other hub under it, a spoke's run now starts with its old parent.
                firstHubs[node] = start < innerStart ? preorder[start] : innerEnd < end ? preorder[innerEnd] : parents[node];
            }

            listed = Append(preorder.AsSpan(start, innerStart - start), movedRun, listed);
            listed = Append(preorder.AsSpan(innerEnd, end - innerEnd), movedRun, listed);
            (innerStart, innerEnd) = (start, end);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Append(ReadOnlySpan<int> piece, int[] list, int count)
    {
        if (!piece.IsEmpty)
        {
            piece.CopyTo(list.AsSpan(count));
        }

        return count + piece.Length;
    }
}

/// <summary>A lane that may enter the tree. With the root at one end, it stands for stock that stays unshipped.</summary>
internal readonly record struct Candidate<T>(int Hub, int Spoke, T Cost);
