using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Stackhaul.Scaling;
using Stackhaul.Vectors;

namespace Stackhaul.CostFollower;

/// <summary>
/// The vector loops over the priced places. A lane's <i>handicap</i> against a rival is its weight minus that of the rival's lane to
/// the same chooser. Tables are stored chooser by chooser, each padded to <c>stride</c>, a whole number of blocks.
/// </summary>
internal abstract class PriceLoops<T>
    where T : struct, IBinaryInteger<T>
{
    public abstract int BlockSize { get; }

    public static PriceLoops<T> For(Hardware hardware, int priced, long lanes) => hardware.Choose(new Factory(), priced, lanes);

    /// <summary>Lowers each of a row's bounds to <paramref name="lead"/> plus the other row's.</summary>
    public abstract void Shorten(ref T row, ref T other, T lead, int stride);

    /// <summary>The lanes among 64 choosers, from <paramref name="first"/>, whose handicap exceeds a bound.</summary>
    public abstract ulong Beaten(ulong lanes, int first, ref T own, T[] rivals, ref T bounds, int stride);

    /// <summary>The least handicap of some lanes against each rival.</summary>
    public abstract void LeastHandicaps(ReadOnlySpan<ulong> lanes, ref T own, T[] rivals, ref T least, int stride);

    /// <summary>The greatest handicap of some lanes against each rival.</summary>
    public abstract void GreatestHandicaps(ReadOnlySpan<ulong> lanes, ref T own, T[] rivals, ref T greatest, int stride);

    /// <summary>For each of some lanes, by chooser, the most by which a handicap exceeds its bound; 0 if none does.</summary>
    public abstract void Shortfalls(ReadOnlySpan<ulong> lanes, ref T own, T[] rivals, ref T bounds, Span<T> shortfalls, int stride);

    private sealed class Factory : ILoopFactory<T, PriceLoops<T>>
    {
        public PriceLoops<T> Create<TBlock>()
            where TBlock : struct, IBlock<TBlock, T> => new Loops<TBlock>();
    }

    // Optimised at once: until the runtime gets round to it, each block operation would be a call.
    private sealed class Loops<TBlock> : PriceLoops<T>
        where TBlock : struct, IBlock<TBlock, T>
    {
        private readonly T far = Limits<T>.Far;

        public override int BlockSize => TBlock.Count;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void Shorten(ref T row, ref T other, T lead, int stride)
        {
            for (int rival = 0; rival < stride; rival += TBlock.Count)
            {
                TBlock.Store(TBlock.Min(TBlock.Load(ref row, rival), TBlock.Load(ref other, rival) + TBlock.Of(lead)), ref row, rival);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override ulong Beaten(ulong lanes, int first, ref T own, T[] rivals, ref T bounds, int stride)
        {
            ref T weights = ref MemoryMarshal.GetArrayDataReference(rivals);
            ulong beaten = 0;
            for (; lanes != 0; lanes &= lanes - 1)
            {
                int member = BitOperations.TrailingZeroCount(lanes), start = (first + member) * stride;
                TBlock weight = TBlock.Of(Unsafe.Add(ref own, start));
                ulong any = 0;
                for (int rival = 0; rival < stride; rival += TBlock.Count)
                {
                    any |= TBlock.Greater(weight - TBlock.Load(ref weights, start + rival), TBlock.Load(ref bounds, rival));
                }

                beaten |= (any != 0 ? 1UL : 0UL) << member;
            }

            return beaten;
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void LeastHandicaps(ReadOnlySpan<ulong> lanes, ref T own, T[] rivals, ref T least, int stride)
        {
            ref T weights = ref MemoryMarshal.GetArrayDataReference(rivals);
            for (int rival = 0; rival < stride; rival += TBlock.Count)
            {
                TBlock extreme = TBlock.Of(far);
                foreach (int chooser in lanes.Members())
                {
                    extreme = TBlock.Min(extreme, Handicaps(ref own, ref weights, chooser * stride, rival));
                }

                TBlock.Store(extreme, ref least, rival);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void GreatestHandicaps(ReadOnlySpan<ulong> lanes, ref T own, T[] rivals, ref T greatest, int stride)
        {
            ref T weights = ref MemoryMarshal.GetArrayDataReference(rivals);
            for (int rival = 0; rival < stride; rival += TBlock.Count)
            {
                TBlock extreme = TBlock.Of(-far);
                foreach (int chooser in lanes.Members())
                {
                    extreme = TBlock.Max(extreme, Handicaps(ref own, ref weights, chooser * stride, rival));
                }

                TBlock.Store(extreme, ref greatest, rival);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void Shortfalls(ReadOnlySpan<ulong> lanes, ref T own, T[] rivals, ref T bounds, Span<T> shortfalls, int stride)
        {
            ref T weights = ref MemoryMarshal.GetArrayDataReference(rivals);
            foreach (int chooser in lanes.Members())
            {
                TBlock margin = TBlock.Of(T.Zero);
                for (int rival = 0; rival < stride; rival += TBlock.Count)
                {
                    margin = TBlock.Min(margin, TBlock.Load(ref bounds, rival) - Handicaps(ref own, ref weights, chooser * stride, rival));
                }

                shortfalls[chooser] = -TBlock.Least(margin);
            }
        }

        /// <summary>A lane's handicaps against a block of rivals; <paramref name="start"/> is where its chooser's weights begin.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static TBlock Handicaps(ref T own, ref T rivals, int start, int rival) =>
            TBlock.Of(Unsafe.Add(ref own, start)) - TBlock.Load(ref rivals, start + rival);
    }
}
