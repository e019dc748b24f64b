using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Stackhaul.Vectors;

/// <summary>A block of 512 bits.</summary>
internal readonly struct Block512<T>(Vector512<T> values) : IBlock<Block512<T>, T>
    where T : struct, IBinaryInteger<T>
{
    private readonly Vector512<T> values = values;

    public static int Count => Vector512<T>.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Block512<T> operator +(Block512<T> left, Block512<T> right) => new(left.values + right.values);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Block512<T> operator -(Block512<T> left, Block512<T> right) => new(left.values - right.values);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Block512<T> Of(T value) => new(Vector512.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Block512<T> Load(ref T first, int offset) => new(Vector512.LoadUnsafe(ref first, (uint)offset));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(Block512<T> block, ref T first, int offset) => block.values.StoreUnsafe(ref first, (uint)offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Block512<T> Min(Block512<T> left, Block512<T> right) => new(Vector512.Min(left.values, right.values));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Block512<T> Max(Block512<T> left, Block512<T> right) => new(Vector512.Max(left.values, right.values));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Greater(Block512<T> left, Block512<T> right) =>
        Vector512.GreaterThan(left.values, right.values).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Block512<T> IfGreater(Block512<T> left, Block512<T> right, Block512<T> then, Block512<T> otherwise) =>
        new(Vector512.ConditionalSelect(Vector512.GreaterThan(left.values, right.values), then.values, otherwise.values));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Least(Block512<T> block) => Block256<T>.Least(new(Vector256.Min(block.values.GetLower(), block.values.GetUpper())));
}

/// <summary>A block of 256 bits.</summary>
internal readonly struct Block256<T>(Vector256<T> values) : IBlock<Block256<T>, T>
    where T : struct, IBinaryInteger<T>
{
    private readonly Vector256<T> values = values;

    public static int Count => Vector256<T>.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Block256<T> operator +(Block256<T> left, Block256<T> right) => new(left.values + right.values);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Block256<T> operator -(Block256<T> left, Block256<T> right) => new(left.values - right.values);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Block256<T> Of(T value) => new(Vector256.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Block256<T> Load(ref T first, int offset) => new(Vector256.LoadUnsafe(ref first, (uint)offset));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(Block256<T> block, ref T first, int offset) => block.values.StoreUnsafe(ref first, (uint)offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Block256<T> Min(Block256<T> left, Block256<T> right) => new(Vector256.Min(left.values, right.values));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Block256<T> Max(Block256<T> left, Block256<T> right) => new(Vector256.Max(left.values, right.values));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Greater(Block256<T> left, Block256<T> right) =>
        Vector256.GreaterThan(left.values, right.values).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Block256<T> IfGreater(Block256<T> left, Block256<T> right, Block256<T> then, Block256<T> otherwise) =>
        new(Vector256.ConditionalSelect(Vector256.GreaterThan(left.values, right.values), then.values, otherwise.values));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Least(Block256<T> block) => Block128<T>.Least(new(Vector128.Min(block.values.GetLower(), block.values.GetUpper())));
}

/// <summary>A block of 128 bits.</summary>
internal readonly struct Block128<T>(Vector128<T> values) : IBlock<Block128<T>, T>
    where T : struct, IBinaryInteger<T>
{
    private readonly Vector128<T> values = values;

    public static int Count => Vector128<T>.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Block128<T> operator +(Block128<T> left, Block128<T> right) => new(left.values + right.values);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Block128<T> operator -(Block128<T> left, Block128<T> right) => new(left.values - right.values);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Block128<T> Of(T value) => new(Vector128.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Block128<T> Load(ref T first, int offset) => new(Vector128.LoadUnsafe(ref first, (uint)offset));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(Block128<T> block, ref T first, int offset) => block.values.StoreUnsafe(ref first, (uint)offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Block128<T> Min(Block128<T> left, Block128<T> right) => new(Vector128.Min(left.values, right.values));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Block128<T> Max(Block128<T> left, Block128<T> right) => new(Vector128.Max(left.values, right.values));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Greater(Block128<T> left, Block128<T> right) =>
        Vector128.GreaterThan(left.values, right.values).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Block128<T> IfGreater(Block128<T> left, Block128<T> right, Block128<T> then, Block128<T> otherwise) =>
        new(Vector128.ConditionalSelect(Vector128.GreaterThan(left.values, right.values), then.values, otherwise.values));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Least(Block128<T> block)
    {
        Vector128<T> swapped = Vector128.Shuffle(block.values.AsInt64(), Vector128.Create(1L, 0L)).As<long, T>();
        Vector128<T> halves = Vector128.Min(block.values, swapped);
        return Count == 2
            ? halves.ToScalar()
            : Vector128.Min(halves, Vector128.Shuffle(halves.AsInt32(), Vector128.Create(1, 0, 3, 2)).As<int, T>()).ToScalar();
    }
}

/// <summary>A block of one number.</summary>
internal readonly struct ScalarBlock<T>(T value) : IBlock<ScalarBlock<T>, T>
    where T : struct, IBinaryInteger<T>
{
    private readonly T value = value;

    public static int Count => 1;

    public static ScalarBlock<T> operator +(ScalarBlock<T> left, ScalarBlock<T> right) => new(left.value + right.value);

    public static ScalarBlock<T> operator -(ScalarBlock<T> left, ScalarBlock<T> right) => new(left.value - right.value);

    public static ScalarBlock<T> Of(T value) => new(value);

    public static ScalarBlock<T> Load(ref T first, int offset) => new(Unsafe.Add(ref first, offset));

    public static void Store(ScalarBlock<T> block, ref T first, int offset) => Unsafe.Add(ref first, offset) = block.value;

    public static ScalarBlock<T> Min(ScalarBlock<T> left, ScalarBlock<T> right) => left.value < right.value ? left : right;

    public static ScalarBlock<T> Max(ScalarBlock<T> left, ScalarBlock<T> right) => left.value > right.value ? left : right;

    public static ulong Greater(ScalarBlock<T> left, ScalarBlock<T> right) => left.value > right.value ? 1UL : 0UL;

    public static ScalarBlock<T> IfGreater(ScalarBlock<T> left, ScalarBlock<T> right, ScalarBlock<T> then, ScalarBlock<T> otherwise) =>
        left.value > right.value ? then : otherwise;

    public static T Least(ScalarBlock<T> block) => block.value;
}
