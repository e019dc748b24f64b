using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Stackhaul.Vectors;

namespace Stackhaul.Transport.Simplex;

/// <summary>The inner loops of a scan of the whole table, and what they keep for each destination.</summary>
internal abstract class RowScan(int destinations)
{
    // A table is scanned only a few times, so it must be large before vectors win back the time that compiling them takes.
    private const int FewestLanesForVectors = 4000;

    private const int BlocksPerRun = 8;

    // Stands for a closed lane in sums: above any difference of two prices, and safe to subtract one from.
    private const int Far = 4 * CostTable.Reach;

    public int[] Prices { get; } = new int[destinations];

    /// <summary>The least slack in each column so far, or 0 if none is negative.</summary>
    public int[] Leasts { get; } = new int[destinations];

    /// <summary>The source that has it, or -1.</summary>
    public int[] Sources { get; } = new int[destinations];

    public static RowScan For(Hardware hardware, CostTable table) =>
        hardware.Choose(
            new Factory(table.Destinations), table.Destinations, table.Cells.Length < FewestLanesForVectors ? 0 : table.Cells.Length);

    /// <summary>Scans a piece of a source's row, and returns the column with the least slack; -1 if none is negative.</summary>
    /// <param name="source">The row.</param>
    /// <param name="price">Its price.</param>
    /// <param name="costs">Its cells, up to the end of the piece.</param>
    /// <param name="start">The start of the piece.</param>
    /// <param name="favourite">Ties go to the first column from this one on.</param>
    public abstract int Piece(int source, int price, ReadOnlySpan<int> costs, int start, int favourite);

    /// <summary>The first column from <paramref name="start"/> on that has a negative slack; the row's length if none has.</summary>
    public abstract int NextNegative(int price, ReadOnlySpan<int> costs, int start);

    /// <summary>Passes over the blocks without a negative slack, which are nearly all. Stops early where no whole block is left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Skip<TBlock>(ref int cost, ref int prices, TBlock offer, int column, int end)
        where TBlock : struct, IBlock<TBlock, int>
    {
        int count = TBlock.Count;
        while (count > 1 && column + (4 * count) <= end
            && (Negatives(ref cost, ref prices, offer, column) | Negatives(ref cost, ref prices, offer, column + count)
                | Negatives(ref cost, ref prices, offer, column + (2 * count)) | Negatives(ref cost, ref prices, offer, column + (3 * count))) == 0)
        {
            column += 4 * count;
        }

        while (column + count <= end && Negatives(ref cost, ref prices, offer, column) == 0)
        {
            column += count;
        }

        return column;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Negatives<TBlock>(ref int cost, ref int prices, TBlock offer, int column)
        where TBlock : struct, IBlock<TBlock, int> =>
            TBlock.Greater(TBlock.Load(ref prices, column) - offer, TBlock.Load(ref cost, column));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int WholeBlocks<TBlock>(int source, int price, ReadOnlySpan<int> costs, int start)
        where TBlock : struct, IBlock<TBlock, int>
    {
        ref int cost = ref MemoryMarshal.GetReference(costs);
        ref int prices = ref MemoryMarshal.GetReference(Prices.AsSpan(0, costs.Length));
        ref int leasts = ref MemoryMarshal.GetArrayDataReference(Leasts);
        ref int sources = ref MemoryMarshal.GetArrayDataReference(Sources);
        TBlock far = TBlock.Of(Far), offer = TBlock.Of(price), row = TBlock.Of(source), least = TBlock.Of(0);
        for (int column = start, end = costs.Length; (column = Skip(ref cost, ref prices, offer, column, end)) + TBlock.Count <= end;)
        {
            // Negative slacks come in runs, and a few blocks take less time than a wrong guess at where a run ends.
            for (int last = Math.Min(end, column + (BlocksPerRun * TBlock.Count)) - TBlock.Count; column <= last; column += TBlock.Count)
            {
                TBlock slack = TBlock.Min(TBlock.Load(ref cost, column), far) + offer - TBlock.Load(ref prices, column);
                TBlock before = TBlock.Load(ref leasts, column);
                TBlock.Store(TBlock.IfGreater(before, slack, row, TBlock.Load(ref sources, column)), ref sources, column);
                TBlock.Store(TBlock.Min(before, slack), ref leasts, column);
                least = TBlock.Min(least, slack);
            }
        }

        return TBlock.Least(least);
    }

    private sealed class Factory(int destinations) : ILoopFactory<int, RowScan>
    {
        public RowScan Create<TBlock>()
            where TBlock : struct, IBlock<TBlock, int> => new Loop<TBlock>(destinations);
    }

    // The runtime's first, quick compilation of vector code is many times slower than a scalar loop.
    private sealed class Loop<TBlock>(int destinations) : RowScan(destinations)
        where TBlock : struct, IBlock<TBlock, int>
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override int Piece(int source, int price, ReadOnlySpan<int> costs, int start, int favourite)
        {
            int rest = costs.Length - ((costs.Length - start) % TBlock.Count);
            int least =
                Math.Min(WholeBlocks<TBlock>(source, price, costs, start), WholeBlocks<ScalarBlock<int>>(source, price, costs, rest));
            if (least == 0)
            {
                return -1;
            }

            // At this price, only the lanes with the least slack are negative.
            int column = NextNegative(price - least - 1, costs, favourite);
            return column < costs.Length ? column : NextNegative(price - least - 1, costs, start);
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override int NextNegative(int price, ReadOnlySpan<int> costs, int start)
        {
            ref int cost = ref MemoryMarshal.GetReference(costs);
            ref int prices = ref MemoryMarshal.GetReference(Prices.AsSpan(0, costs.Length));
            int block = Skip(ref cost, ref prices, TBlock.Of(price), start, costs.Length);
            return Skip(ref cost, ref prices, ScalarBlock<int>.Of(price), block, costs.Length);
        }
    }
}
