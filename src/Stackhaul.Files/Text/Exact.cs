using System.Globalization;
using System.Numerics;

namespace Stackhaul.Files.Text;

/// <summary>
/// A decimal of any length. A plan's total fits a <see cref="decimal"/>, but the subtotals and differences that an answer gives need not.
/// </summary>
internal readonly struct Exact : IComparable<Exact>
{
    // Past this, a column's padding with zeros would hide its figures.
    private const int MostPadding = 4;

    private readonly BigInteger digits;
    private readonly int places;

    private Exact(BigInteger digits, int places) => (this.digits, this.places) = (digits, places);

    public int Sign => digits.Sign;

    public Exact Size => new(BigInteger.Abs(digits), places);

    /// <summary>Near enough to draw with.</summary>
    public double Rough => (double)digits / Math.Pow(10, places);

    /// <summary>Its decimal places, or none if it has too many for its neighbours to be padded to.</summary>
    public int PlacesToPad => places <= MostPadding ? places : 0;

    /// <summary>The nearest decimal, for a cell or for JSON; null if it is beyond their range.</summary>
    public decimal? Fitted => decimal.TryParse(Plain(), CultureInfo.InvariantCulture, out decimal value) ? value : null;

    /// <summary>The figure with a plus sign if it is above zero.</summary>
    public string Signed => Sign > 0 ? $"+{this}" : ToString();

    public static implicit operator Exact(decimal value)
    {
        Span<int> bits = stackalloc int[4];
        decimal.GetBits(value, bits);
        BigInteger size = new UInt128((uint)bits[2], ((ulong)(uint)bits[1] << 32) | (uint)bits[0]);
        return Trimmed(value < 0 ? -size : size, value.Scale);
    }

    public static Exact operator +(Exact left, Exact right)
    {
        int places = Math.Max(left.places, right.places);
        return Trimmed(left.DigitsAt(places) + right.DigitsAt(places), places);
    }

    public static Exact operator -(Exact figure) => new(-figure.digits, figure.places);

    public static Exact operator -(Exact left, Exact right) => left + -right;

    public static Exact operator *(Exact left, Exact right) => Trimmed(left.digits * right.digits, left.places + right.places);

    public static Exact Sum<T>(IEnumerable<T> items, Func<T, Exact> figure)
    {
        Exact sum = default;
        foreach (T item in items)
        {
            sum += figure(item);
        }

        return sum;
    }

    /// <summary>The decimal places at which figures that stand together line up.</summary>
    public static int CommonPlaces(params IEnumerable<Exact> figures) =>
        figures.Select(figure => figure.PlacesToPad).DefaultIfEmpty().Max();

    /// <summary>The same value, shown with at least this many decimal places.</summary>
    public Exact Padded(int least) => least > places ? new Exact(DigitsAt(least), least) : this;

    /// <summary>The nearest multiple of a step, towards zero.</summary>
    public Exact Truncated(Exact step)
    {
        int common = Math.Max(places, step.places);
        return Trimmed(DigitsAt(common) - (DigitsAt(common) % step.DigitsAt(common)), common);
    }

    public int CompareTo(Exact other) => (this - other).Sign;

    /// <summary>With thousands marks, under every culture: -1,234.5.</summary>
    public override string ToString() => Written("N0");

    private string Plain() => Written("D");

    private string Written(string wholeFormat)
    {
        BigInteger whole = BigInteger.DivRem(BigInteger.Abs(digits), BigInteger.Pow(10, places), out BigInteger fraction);
        string decimals = places == 0 ? "" : "." + fraction.ToString(CultureInfo.InvariantCulture).PadLeft(places, '0');
        return (Sign < 0 ? "-" : "") + whole.ToString(wholeFormat, CultureInfo.InvariantCulture) + decimals;
    }

    private static Exact Trimmed(BigInteger digits, int places)
    {
        for (; places > 0 && (digits % 10).IsZero; places--)
        {
            digits /= 10;
        }

        return new Exact(digits, places);
    }

    private BigInteger DigitsAt(int wanted) => wanted == places ? digits : digits * BigInteger.Pow(10, wanted - places);
}
