using System.Globalization;
using System.Numerics;

namespace Stackhaul.Verification;

/// <summary>
/// A decimal number of any size: <paramref name="Digits"/> ÷ 10^<paramref name="Places"/>. Sums and products never round.
/// </summary>
internal readonly record struct Exact(BigInteger Digits, int Places)
{
    private const int DecimalDigits = 28;

    private static readonly BigInteger[] Tens =
        [.. Enumerable.Range(0, (2 * DecimalDigits) + 1).Select(power => BigInteger.Pow(10, power))];

    public int Sign => Digits.Sign;

    public static implicit operator Exact(decimal value)
    {
        Span<int> bits = stackalloc int[4];
        decimal.GetBits(value, bits);
        ulong low = ((ulong)(uint)bits[1] << 32) | (uint)bits[0];
        BigInteger size = bits[2] == 0 ? low : ((BigInteger)(uint)bits[2] << 64) + low;
        return new Exact(bits[3] < 0 ? -size : size, value.Scale);
    }

    public static Exact operator +(Exact left, Exact right)
    {
        int places = Math.Max(left.Places, right.Places);
        return new Exact(left.DigitsAt(places) + right.DigitsAt(places), places);
    }

    public static Exact operator -(Exact value) => value with { Digits = -value.Digits };

    public static Exact operator -(Exact left, Exact right) => left + -right;

    public static Exact operator *(Exact left, Exact right) => new(left.Digits * right.Digits, left.Places + right.Places);

    /// <summary>The number × 10^<paramref name="places"/>, which are at least its own.</summary>
    public BigInteger DigitsAt(int places) => places == Places ? Digits : Digits * Tens[places - Places];

    /// <summary>How many whole times <paramref name="unit"/> goes into the number, and whether nothing is left.</summary>
    public (BigInteger Count, bool IsWhole) In(Exact unit)
    {
        int places = Math.Max(Places, unit.Places);
        (BigInteger count, BigInteger rest) = BigInteger.DivRem(DigitsAt(places), unit.DigitsAt(places));
        return (count, rest.IsZero);
    }

    /// <summary>Whether a stated figure is this number or, where no decimal can hold it, agrees with it to a decimal's precision.</summary>
    public bool RoundsTo(decimal stated)
    {
        Exact error = this - stated;
        if (error.Sign == 0 || (this - ToDecimal()).Sign == 0)
        {
            return error.Sign == 0;
        }

        BigInteger size = BigInteger.Max(BigInteger.Abs(DigitsAt(error.Places)) * 10, Tens[error.Places]);
        return BigInteger.Abs(error.Digits) * Tens[DecimalDigits] <= size;
    }

    /// <summary>The nearest decimal.</summary>
    public decimal ToDecimal() => decimal.TryParse(Written("D"), NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value)
        ? value
        : throw new ProblemException(
            $"A total has more than 28 digits before the point", $"State the costs or the amounts in a larger unit");

    /// <summary>With thousands marks, under every culture: -1,234.5.</summary>
    public override string ToString() => Written("N0");

    private string Written(string wholeFormat)
    {
        (BigInteger whole, BigInteger rest) = BigInteger.DivRem(BigInteger.Abs(Digits), BigInteger.Pow(10, Places));
        string fraction = rest.IsZero ? "" : "." + rest.ToString(CultureInfo.InvariantCulture).PadLeft(Places, '0').TrimEnd('0');
        return (Sign < 0 ? "-" : "") + whole.ToString(wholeFormat, CultureInfo.InvariantCulture) + fraction;
    }
}
