using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Stackhaul.Scaling;
using Stackhaul.Vectors;

namespace Stackhaul.Transport;

/// <summary>A row that a search has reached: where its costs start, and its distance plus its price.</summary>
internal readonly record struct ReachedRow<T>(int Start, T Offer);

/// <summary>The vector loops of <see cref="Engine{T}"/>. Every array of columns is padded to whole blocks.</summary>
internal abstract class EngineLoops<T>
    where T : struct, IBinaryInteger<T>
{
    // A closed lane in the middle and the opposite around it. Read from an offset, it masks one position.
    private T[] oneClosed = [];

    public abstract int BlockSize { get; }

    /// <summary>Prepares <see cref="CheapestBut"/> for rows of this padded length.</summary>
    public void PrepareMask(int length)
    {
        oneClosed = new T[2 * length];
        Array.Fill(oneClosed, -Limits<T>.Closed);
        oneClosed[length] = Limits<T>.Closed;
    }

    public static EngineLoops<T> For(Hardware hardware, int rows, int columns) =>
        hardware.Choose(new Factory(), columns, (long)rows * columns);

    /// <summary>
    /// Shortens the distance to each column that is nearer by way of one of the rows; <paramref name="fresh"/> forgets the earlier
    /// distances. Puts the columns at most <paramref name="level"/> away into <paramref name="near"/>, and returns the least
    /// distance of the others.
    /// </summary>
    public abstract T Scan(T[] costs, ReadOnlySpan<ReachedRow<T>> rows, T[] prices, T[] distances, bool fresh, T level, ulong[] near);

    /// <summary>Puts the columns at most <paramref name="level"/> away into <paramref name="near"/>.</summary>
    public abstract void Within(T[] distances, T level, ulong[] near);

    /// <summary>Lowers each price by the amount that its column is nearer than <paramref name="level"/>.</summary>
    public abstract void LowerPrices(T[] prices, T[] distances, T level);

    /// <summary>The least cost minus price along the row that begins at <paramref name="start"/>.</summary>
    public abstract T Cheapest(T[] costs, int start, T[] prices);

    /// <summary>The same, leaving out two positions.</summary>
    public abstract T CheapestBut(T[] costs, int start, T[] prices, int first, int second);

    /// <summary>For a table stored column by column: over some columns, the least by which each row costs more than one.</summary>
    public abstract void LeastDifferences(ReadOnlySpan<ulong> columns, T[] costsByColumn, int row, Span<T> least);

    /// <summary>Lowers those differences by one more column's.</summary>
    public abstract void LowerDifferences(int column, T[] costsByColumn, int row, Span<T> least);

    /// <summary>Writes the sums of two rows.</summary>
    public abstract void Add(ReadOnlySpan<T> left, ReadOnlySpan<T> right, Span<T> sums);

    private sealed class Factory : ILoopFactory<T, EngineLoops<T>>
    {
        public EngineLoops<T> Create<TBlock>()
            where TBlock : struct, IBlock<TBlock, T> => new Loops<TBlock>();
    }

    // Optimised at once: until the runtime gets round to it, each block operation would be a call.
    private sealed class Loops<TBlock> : EngineLoops<T>
        where TBlock : struct, IBlock<TBlock, T>
    {
        private readonly T closed = Limits<T>.Closed;

        public override int BlockSize => TBlock.Count;

        private static ulong WholeBlock
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => (1UL << TBlock.Count) - 1;
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override T Scan(T[] costs, ReadOnlySpan<ReachedRow<T>> rows, T[] prices, T[] distances, bool fresh, T level, ulong[] near)
        {
            ref T cost = ref MemoryMarshal.GetArrayDataReference(costs);
            ref T price = ref MemoryMarshal.GetArrayDataReference(prices);
            ref T distance = ref MemoryMarshal.GetArrayDataReference(distances);
            TBlock none = TBlock.Of(closed), reached = TBlock.Of(level), next = none;
            ulong word = 0;
            for (int column = 0; column < distances.Length; column += TBlock.Count)
            {
                TBlock best = none;
                foreach (ref readonly ReachedRow<T> row in rows)
                {
                    best = TBlock.Min(best, TBlock.Load(ref cost, row.Start + column) + TBlock.Of(row.Offer));
                }

                best = TBlock.Min(best - TBlock.Load(ref price, column), fresh ? none : TBlock.Load(ref distance, column));
                TBlock.Store(best, ref distance, column);
                next = TBlock.Min(next, TBlock.IfGreater(best, reached, best, none));
                near[column >> 6] = word = Append(word, column, TBlock.Greater(best, reached) ^ WholeBlock);
            }

            return TBlock.Least(next);
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void Within(T[] distances, T level, ulong[] near)
        {
            ref T distance = ref MemoryMarshal.GetArrayDataReference(distances);
            TBlock reached = TBlock.Of(level);
            ulong word = 0;
            for (int column = 0; column < distances.Length; column += TBlock.Count)
            {
                near[column >> 6] = word = Append(word, column, TBlock.Greater(TBlock.Load(ref distance, column), reached) ^ WholeBlock);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void LowerPrices(T[] prices, T[] distances, T level)
        {
            ref T price = ref MemoryMarshal.GetArrayDataReference(prices);
            ref T distance = ref MemoryMarshal.GetArrayDataReference(distances);
            TBlock reached = TBlock.Of(level);
            for (int column = 0; column < prices.Length; column += TBlock.Count)
            {
                TBlock fall = reached - TBlock.Min(reached, TBlock.Load(ref distance, column));
                TBlock.Store(TBlock.Load(ref price, column) - fall, ref price, column);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override T Cheapest(T[] costs, int start, T[] prices)
        {
            ref T cost = ref costs[start];
            ref T price = ref MemoryMarshal.GetArrayDataReference(prices);
            TBlock least = TBlock.Of(closed);
            for (int column = 0; column < prices.Length; column += TBlock.Count)
            {
                least = TBlock.Min(least, TBlock.Load(ref cost, column) - TBlock.Load(ref price, column));
            }

            return TBlock.Least(least);
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override T CheapestBut(T[] costs, int start, T[] prices, int first, int second)
        {
            ref T cost = ref costs[start];
            ref T price = ref MemoryMarshal.GetArrayDataReference(prices);
            ref T firstMask = ref oneClosed[prices.Length - first];
            ref T secondMask = ref oneClosed[prices.Length - second];
            TBlock least = TBlock.Of(closed);
            for (int position = 0; position < prices.Length; position += TBlock.Count)
            {
                TBlock barred = TBlock.Max(TBlock.Load(ref firstMask, position), TBlock.Load(ref secondMask, position));
                least = TBlock.Min(least, TBlock.Max(barred, TBlock.Load(ref cost, position) - TBlock.Load(ref price, position)));
            }

            return TBlock.Least(least);
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void LeastDifferences(ReadOnlySpan<ulong> columns, T[] costsByColumn, int row, Span<T> least)
        {
            least.Fill(closed);
            foreach (int column in columns.Members())
            {
                LowerDifferences(column, costsByColumn, row, least);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.AggressiveInlining)]
        public override void LowerDifferences(int column, T[] costsByColumn, int row, Span<T> least)
        {
            ref T result = ref MemoryMarshal.GetReference(least);
            ref T cost = ref costsByColumn[column * least.Length];
            TBlock own = TBlock.Of(Unsafe.Add(ref cost, row));
            for (int other = 0; other < least.Length; other += TBlock.Count)
            {
                TBlock.Store(TBlock.Min(TBlock.Load(ref result, other), TBlock.Load(ref cost, other) - own), ref result, other);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void Add(ReadOnlySpan<T> left, ReadOnlySpan<T> right, Span<T> sums)
        {
            ref T one = ref MemoryMarshal.GetReference(left);
            ref T other = ref MemoryMarshal.GetReference(right);
            for (int column = 0; column < sums.Length; column += TBlock.Count)
            {
                TBlock.Store(TBlock.Load(ref one, column) + TBlock.Load(ref other, column), ref sums[0], column);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static ulong Append(ulong word, int column, ulong bits) => ((column & 63) == 0 ? 0 : word) | (bits << column);
    }
}
