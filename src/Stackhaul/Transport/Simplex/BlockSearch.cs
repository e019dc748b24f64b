using System.Diagnostics;
using System.Numerics;
using Stackhaul.Generation;

namespace Stackhaul.Transport.Simplex;

/// <summary>Chooses the simplex's pivots: the lane with the most negative slack in each block of the list in turn.</summary>
internal sealed class BlockSearch<T>(LaneList<T> lanes, SpanningTree<T> tree, WorkMeter meter)
    where T : struct, IBinaryInteger<T>
{
    // In a large network pivots are dearer, and worth a longer look.
    private const int ShortestBlock = 48;
    private const double BlockPerRootOfLanes = 0.3;

    // With so many empty blocks in a row, the few lanes that would still gain are not worth finding yet.
    private const int BlocksInALull = 3;

    // Once searches that are this long have passed over the list so many times, the next lane is looked for near the last.
    private const int BlocksInALongSearch = 16;
    private const int MostPassesInLongSearches = 8;

    private readonly SeededRandom random = new(seed: 1);
    private int shuffled;
    private int nextBlock;

    public long Pivots { get; private set; }

    /// <summary>The nodes of a cycle that gains without limit, once one is found. No pivot follows.</summary>
    public int[]? EndlessCycle { get; private set; }

    private int BlockLength => Math.Max(ShortestBlock, (int)(BlockPerRootOfLanes * Math.Sqrt(lanes.Count)));

    /// <summary>Pivots until no listed lane has a negative slack.</summary>
    public void PivotToOptimum() => PivotUntilIdleFor(lanes.Count);

    /// <summary>Pivots until lanes with a negative slack have become rare.</summary>
    public void PivotToLull() => PivotUntilIdleFor(Math.Min(lanes.Count, BlocksInALull * BlockLength));

    private void PivotUntilIdleFor(int idleLanes)
    {
        ShuffleNewLanes();
        ReadOnlySpan<Candidate<T>> all = lanes.All;
        (int blockLength, long patience) = (BlockLength, (long)MostPassesInLongSearches * all.Length);
        NearbyLanes<T>? nearby = null;
        for (int sincePivot = 0; sincePivot < idleLanes && EndlessCycle is null;)
        {
            ReadOnlySpan<Candidate<T>> block = all.Slice(nextBlock, Math.Min(blockLength, all.Length - nextBlock));
            meter.Add(block.Length);
            if (tree.Prices.MostNegative(block) is >= 0 and int best)
            {
                bool wasLong = sincePivot > BlocksInALongSearch * blockLength;
                patience -= wasLong ? sincePivot : 0;
                nearby ??= patience < 0 ? new NearbyLanes<T>(lanes, tree) : null;
                PivotFrom(nextBlock + best, wasLong ? nearby : null);
                sincePivot = 0;
            }
            else
            {
                sincePivot += block.Length;
            }

            nextBlock = nextBlock + block.Length < all.Length ? nextBlock + block.Length : 0;
        }
    }

    private void PivotFrom(int lane, NearbyLanes<T>? nearby)
    {
        for (; lane >= 0 && EndlessCycle is null; lane = nearby?.MostNegativeAround(lane) ?? -1)
        {
            EndlessCycle = tree.Pivot(lane) ? null : tree.Cycle(lane);
            meter.Add(tree.Steps);
            Pivots++;
            AssertInvariantAtTimes();
        }
    }

    /// <summary>
    /// Moves each new lane to a random place. In order, a node's lanes would turn negative together, and most blocks would hold none.
    /// </summary>
    private void ShuffleNewLanes()
    {
        for (; shuffled < lanes.Count; shuffled++)
        {
            tree.SwapLanes(shuffled, random.Between(0, shuffled));
        }
    }

    /// <summary>A check reads the whole tree, so it comes only after 1, 2, 4, 8 and so on pivots.</summary>
    [Conditional("DEBUG")]
    private void AssertInvariantAtTimes()
    {
        if (BitOperations.IsPow2(Pivots))
        {
            tree.AssertInvariant();
        }
    }
}
