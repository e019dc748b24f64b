using System.Numerics;
using System.Runtime.Intrinsics;

namespace Stackhaul.Vectors;

/// <summary>Makes a set of hot loops for one kind of block.</summary>
internal interface ILoopFactory<T, out TLoops>
{
    TLoops Create<TBlock>()
        where TBlock : struct, IBlock<TBlock, T>;
}

/// <summary>Which vectors and integers a solve uses. Tests name them, so that every path runs on every machine.</summary>
/// <param name="VectorBits">0 for none, 128, 256 or 512; null to choose by the problem and the processor.</param>
/// <param name="LeastWidth">No narrower integer is used, even where one would do.</param>
/// <param name="AlwaysWide">The price tree treats a problem of any shape as one with many choosers for each price.</param>
internal readonly record struct Hardware(int? VectorBits = null, Scaling.Width LeastWidth = Scaling.Width.Int32, bool AlwaysWide = false)
{
    // A smaller problem is solved in less time than it takes to compile the vector loops.
    private const int FewestLanesForVectors = 64;

    /// <summary>The loops for rows of <paramref name="length"/> numbers, in a problem of so many lanes.</summary>
    public TLoops Choose<T, TLoops>(ILoopFactory<T, TLoops> factory, int length, long lanes)
        where T : struct, IBinaryInteger<T>
    {
        int numberBits = typeof(T) == typeof(int) ? 32 : typeof(T) == typeof(long) ? 64 : 0;
        int bits = numberBits == 0 ? 0 : VectorBits ?? (lanes < FewestLanesForVectors ? 0 : Fitting((long)length * numberBits));
        return bits switch
        {
            512 => factory.Create<Block512<T>>(),
            256 => factory.Create<Block256<T>>(),
            128 => factory.Create<Block128<T>>(),
            _ => factory.Create<ScalarBlock<T>>(),
        };
    }

    private static int Fitting(long rowBits) =>
        rowBits > 256 && Vector512.IsHardwareAccelerated ? 512
        : Vector256.IsHardwareAccelerated ? 256
        : Vector128.IsHardwareAccelerated ? 128
        : 0;
}
