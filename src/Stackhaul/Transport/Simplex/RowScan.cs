using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Stackhaul.Scaling;
using Stackhaul.Vectors;

namespace Stackhaul.Transport.Simplex;

/// <summary>The inner loop of a scan of the whole table, and what it keeps for each destination.</summary>
internal abstract class RowScan<T>(int destinations)
    where T : struct, IBinaryInteger<T>
{
    // A table is scanned only a few times, so it must be large before vectors win back the time that compiling them takes.
    private const int FewestLanesForVectors = 100_000;

    public T[] Prices { get; } = new T[destinations];

    /// <summary>The slack of each lane of the latest row.</summary>
    public T[] Slacks { get; } = new T[destinations];

    /// <summary>The least slack in each column so far, or 0 if none is negative.</summary>
    public T[] Leasts { get; } = new T[destinations];

    /// <summary>The source that has it. As wide as the costs, so that one comparison serves both.</summary>
    public T[] Sources { get; } = new T[destinations];

    public static RowScan<T> For(Hardware hardware, int sources, int destinations)
    {
        long lanes = (long)sources * destinations;
        return hardware.Choose(new Factory(destinations), destinations, lanes < FewestLanesForVectors ? 0 : lanes);
    }

    /// <summary>Scans a piece of a source's row. Returns its least slack, or 0 if none is negative.</summary>
    public abstract T Piece(int source, T sourcePrice, ReadOnlySpan<T> costs, int start, int end);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T WholeBlocks<TBlock>(int source, T sourcePrice, ReadOnlySpan<T> costs, int start, int end)
        where TBlock : struct, IBlock<TBlock, T>
    {
        ref T cost = ref MemoryMarshal.GetReference(costs[..end]);
        ref T price = ref MemoryMarshal.GetReference(Prices.AsSpan(0, end));
        ref T slacks = ref MemoryMarshal.GetArrayDataReference(Slacks);
        ref T leasts = ref MemoryMarshal.GetArrayDataReference(Leasts);
        ref T sources = ref MemoryMarshal.GetArrayDataReference(Sources);
        TBlock closed = TBlock.Of(Limits<T>.Closed), offer = TBlock.Of(sourcePrice), row = TBlock.Of(T.CreateTruncating(source));
        TBlock zero = TBlock.Of(T.Zero), least = zero;
        for (int column = start; column + TBlock.Count <= end; column += TBlock.Count)
        {
            TBlock slack = TBlock.Min(TBlock.Load(ref cost, column), closed) + offer - TBlock.Load(ref price, column);
            TBlock.Store(slack, ref slacks, column);
            if (TBlock.Count > 1 || TBlock.Greater(zero, slack) != 0)
            {
                TBlock before = TBlock.Load(ref leasts, column);
                least = TBlock.Min(least, slack);
                TBlock.Store(TBlock.IfGreater(before, slack, row, TBlock.Load(ref sources, column)), ref sources, column);
                TBlock.Store(TBlock.Min(before, slack), ref leasts, column);
            }
        }

        return TBlock.Least(least);
    }

    private sealed class Factory(int destinations) : ILoopFactory<T, RowScan<T>>
    {
        public RowScan<T> Create<TBlock>()
            where TBlock : struct, IBlock<TBlock, T> => new Loop<TBlock>(destinations);
    }

    private sealed class Loop<TBlock>(int destinations) : RowScan<T>(destinations)
        where TBlock : struct, IBlock<TBlock, T>
    {
        public override T Piece(int source, T sourcePrice, ReadOnlySpan<T> costs, int start, int end) => TBlock.Count == 1
            ? WholeBlocks<TBlock>(source, sourcePrice, costs, start, end)
            : VectorPiece(source, sourcePrice, costs, start, end);

        // The runtime's first, quick compilation of vector code is many times slower than a scalar loop.
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private T VectorPiece(int source, T sourcePrice, ReadOnlySpan<T> costs, int start, int end) => T.Min(
            WholeBlocks<TBlock>(source, sourcePrice, costs, start, end),
            WholeBlocks<ScalarBlock<T>>(source, sourcePrice, costs, end - ((end - start) % TBlock.Count), end));
    }
}
