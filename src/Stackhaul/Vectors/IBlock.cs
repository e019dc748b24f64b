namespace Stackhaul.Vectors;

/// <summary>
/// A few numbers that the processor works on at once. The hot loops are written once against this, and so run on every vector
/// width, on x64 and Arm, and on integers too wide for any vector.
/// </summary>
internal interface IBlock<TSelf, T>
    where TSelf : struct, IBlock<TSelf, T>
{
    static abstract int Count { get; }

    static abstract TSelf operator +(TSelf left, TSelf right);

    static abstract TSelf operator -(TSelf left, TSelf right);

    static abstract TSelf Of(T value);

    /// <summary>Reads without a bounds check: arrays are padded to whole blocks.</summary>
    static abstract TSelf Load(ref T first, int offset);

    static abstract void Store(TSelf block, ref T first, int offset);

    static abstract TSelf Min(TSelf left, TSelf right);

    static abstract TSelf Max(TSelf left, TSelf right);

    /// <summary>A bit for each place where the left is greater.</summary>
    static abstract ulong Greater(TSelf left, TSelf right);

    /// <summary><paramref name="then"/> where the left is greater, and <paramref name="otherwise"/> elsewhere.</summary>
    static abstract TSelf IfGreater(TSelf left, TSelf right, TSelf then, TSelf otherwise);

    static abstract T Least(TSelf block);
}
