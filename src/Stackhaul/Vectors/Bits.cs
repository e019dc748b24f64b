using System.Numerics;
using System.Runtime.CompilerServices;

namespace Stackhaul.Vectors;

/// <summary>Sets of sources or destinations, as 64 members to a word.</summary>
internal static class Bits
{
    public static int WordsFor(int count) => (count + 63) >> 6;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Has(this ReadOnlySpan<ulong> set, int member) => (set[member >> 6] & (1UL << member)) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Add(this Span<ulong> set, int member) => set[member >> 6] |= 1UL << member;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Remove(this Span<ulong> set, int member) => set[member >> 6] &= ~(1UL << member);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool HasAnyBut(this ReadOnlySpan<ulong> set, ReadOnlySpan<ulong> others)
    {
        ulong any = 0;
        for (int word = 0; word < set.Length; word++)
        {
            any |= set[word] & ~others[word];
        }

        return any != 0;
    }

    public static int Size(this ReadOnlySpan<ulong> set)
    {
        int size = 0;
        foreach (ulong word in set)
        {
            size += BitOperations.PopCount(word);
        }

        return size;
    }

    /// <summary>The members in rising order. The member in hand may be removed meanwhile.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static MemberEnumerator Members(this ReadOnlySpan<ulong> set) => new(set);

    public ref struct MemberEnumerator(ReadOnlySpan<ulong> set)
    {
        private readonly ReadOnlySpan<ulong> set = set;
        private int word = -1;
        private ulong rest;

        public int Current { get; private set; }

        public readonly MemberEnumerator GetEnumerator() => this;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            while (rest == 0)
            {
                if ((uint)++word >= (uint)set.Length)
                {
                    return false;
                }

                rest = set[word];
            }

            Current = (word << 6) + BitOperations.TrailingZeroCount(rest);
            rest &= rest - 1;
            return true;
        }
    }
}

/// <summary>A set for each row.</summary>
internal readonly struct BitTable(int rows, int columns)
{
    public int Words { get; } = Bits.WordsFor(columns);

    public ulong[] All { get; } = new ulong[rows * Bits.WordsFor(columns)];

    public Span<ulong> this[int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => All.AsSpan(row * Words, Words);
    }
}
