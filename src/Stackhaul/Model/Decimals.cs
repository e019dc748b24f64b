using System.Numerics;
using System.Runtime.CompilerServices;

namespace Stackhaul.Model;

/// <summary>Exact conversions between decimals and whole numbers with a count of decimal places.</summary>
internal static class Decimals
{
    public const int MostPlaces = 28;

    private static readonly BigInteger[] WholePowers =
        [.. Enumerable.Range(0, MostPlaces + 1).Select(places => BigInteger.Pow(10, places))];

    /// <summary>Up to <see cref="MostPlaces"/>.</summary>
    public static ReadOnlySpan<double> PowersOfTen =>
    [
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14,
        1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22, 1e23, 1e24, 1e25, 1e26, 1e27, 1e28,
    ];

    /// <summary>The digits of a number and its decimal places, without trailing zeros: 1.50 is (15, 1).</summary>
    public static (Int128 Digits, int Places) Split(decimal value)
    {
        Span<int> bits = stackalloc int[4];
        decimal.GetBits(value, bits);
        var digits = new Int128((uint)bits[2], ((ulong)(uint)bits[1] << 32) | (uint)bits[0]);
        int places = value.Scale;
        for (; places > 0 && (bits[2] == 0 ? (ulong)digits % 10 == 0 : digits % 10 == 0); places--)
        {
            digits /= 10;
        }

        return (bits[3] < 0 ? -digits : digits, places);
    }

    /// <summary>A number times ten to the power of <paramref name="places"/>, which must make it whole.</summary>
    public static BigInteger Whole(decimal value, int places)
    {
        (Int128 digits, int own) = Split(value);
        return digits * (places - own <= MostPlaces ? WholePowers[places - own] : BigInteger.Pow(10, places - own));
    }

    /// <summary>The same as a float, which is quick.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double RoughlyWhole(decimal value, int places)
    {
        const double TwoTo32 = 4294967296.0;
        Bits bits = default;
        decimal.GetBits(value, bits);
        double size = ((((uint)bits[2] * TwoTo32) + (uint)bits[1]) * TwoTo32) + (uint)bits[0];
        size = value.Scale <= places ? size * PowersOfTen[places - value.Scale] : size / PowersOfTen[value.Scale - places];
        return bits[3] < 0 ? -size : size;
    }

    /// <summary>The decimal <paramref name="digits"/> ÷ 10^<paramref name="places"/>, without trailing zeros.</summary>
    public static decimal Join(long digits, int places)
    {
        for (; places > 0 && digits % 10 == 0; places--)
        {
            digits /= 10;
        }

        ulong size = (ulong)Math.Abs(digits);
        return new decimal((int)size, (int)(size >> 32), 0, digits < 0, (byte)places);
    }

    /// <summary>
    /// The decimal <paramref name="digits"/> ÷ 10^<paramref name="places"/>. Digits that a decimal cannot hold, past the 28th,
    /// are rounded to the nearest.
    /// </summary>
    /// <exception cref="ProblemException">The number's whole part is too large for a decimal.</exception>
    public static decimal Join(BigInteger digits, int places) => TryJoin(digits, places) ?? throw TooLarge();

    /// <summary>The same, or null if the number's whole part is too large for a decimal.</summary>
    public static decimal? TryJoin(BigInteger digits, int places)
    {
        if (places <= MostPlaces && digits.GetBitLength() < 63)
        {
            return Join((long)digits, places);
        }

        BigInteger size = BigInteger.Abs(digits);
        for (int dropped = Math.Max(0, places - MostPlaces); dropped <= places; dropped++)
        {
            BigInteger divisor = BigInteger.Pow(10, dropped);
            BigInteger kept = (size + (divisor / 2)) / divisor;
            if (kept.GetBitLength() <= 96)
            {
                (Int128 trimmed, int left) = Split(Compose((UInt128)kept, negative: false, places - dropped));
                return Compose((UInt128)trimmed, digits.Sign < 0, left);
            }
        }

        return null;
    }

    public static ProblemException TooLarge() =>
        new($"A total has more than 28 digits before the point", $"State the costs or the amounts in a larger unit");

    private static decimal Compose(UInt128 size, bool negative, int places) =>
        new((int)(uint)size, (int)(uint)(size >> 32), (int)(uint)(size >> 64), negative, (byte)places);

    [InlineArray(4)]
    private struct Bits
    {
        private int first;
    }
}
