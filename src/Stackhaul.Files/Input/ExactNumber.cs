using System.Globalization;

namespace Stackhaul.Files.Input;

/// <summary>Turns digits into a decimal without rounding, which <see cref="decimal.Parse(string)"/> would do in silence.</summary>
internal static class ExactNumber
{
    public const string TooLong = "which needs more than 28 digits";
    public const string TooLongCure = "Round it to 28 digits and 28 decimal places, or state it in another unit";

    private const int HugeExponent = 1_000_000;
    private const int DigitsOfAUlong = 19;

    // Only the order of times matters, and four places of a minute keep every second apart.
    private const int PlacesOfAMinute = 4;

    /// <summary>Reads a well-formed number such as <c>-12.5e3</c>. False if a decimal cannot hold it exactly.</summary>
    public static bool TryParse(ReadOnlySpan<byte> text, out decimal value)
    {
        value = 0;
        (ulong head, int significant, int zeros, int places, bool pastPoint) = (0, 0, 0, 0, false);
        decimal whole = 0;
        int at = text[0] == '-' ? 1 : 0;
        for (; at < text.Length && text[at] is not ((byte)'e' or (byte)'E'); at++)
        {
            if (text[at] == '.')
            {
                pastPoint = true;
                continue;
            }

            places += pastPoint ? 1 : 0;
            if (text[at] == '0')
            {
                // Zeros wait until another digit follows, so that trailing ones take no room.
                zeros += significant > 0 ? 1 : 0;
                continue;
            }

            for (; zeros >= 0; zeros--)
            {
                uint digit = zeros == 0 ? (uint)(text[at] - '0') : 0;
                if (++significant <= DigitsOfAUlong)
                {
                    whole = head = (head * 10) + digit;
                }
                else if (!TryAppend(ref whole, digit))
                {
                    return false;
                }
            }

            zeros = 0;
        }

        places -= zeros + Exponent(text[Math.Min(at + 1, text.Length)..]);
        for (; places < 0 && significant > 0; places++)
        {
            if (!TryAppend(ref whole, 0))
            {
                return false;
            }
        }

        if (significant > 0 && places <= Limits.Digits)
        {
            Span<int> bits = stackalloc int[4];
            decimal.GetBits(whole, bits);
            value = new decimal(bits[0], bits[1], bits[2], text[0] == '-', (byte)places);
        }

        return significant == 0 || places <= Limits.Digits;
    }

    /// <summary>
    /// Reads a well-formed number as the nearest decimal, for <see cref="LongFigures"/> to warn of. False if it is too large.
    /// </summary>
    public static bool TryRound(ReadOnlySpan<byte> text, out decimal value) =>
        decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value);

    /// <summary>Reads <c>h:mm</c> or <c>h:mm:ss</c> as minutes.</summary>
    public static bool TryParseClock(ReadOnlySpan<char> text, out decimal minutes)
    {
        (long seconds, int parts) = (0, 0);
        minutes = 0;
        foreach (Range part in text.Split(':'))
        {
            bool isNumber = int.TryParse(text[part], NumberStyles.None, CultureInfo.InvariantCulture, out int count);
            bool isSixtieths = text[part].Length == 2 && count < 60;
            if (parts == 3 || !isNumber || (parts > 0 && !isSixtieths))
            {
                return false;
            }

            seconds += count * (parts++ switch { 0 => 3600L, 1 => 60, _ => 1 });
        }

        minutes = Math.Round(seconds / 60m, PlacesOfAMinute);
        return parts > 1;
    }

    private static bool TryAppend(ref decimal whole, uint digit)
    {
        const decimal tenthOfLargest = 7_922_816_251_426_433_759_354_395_033m;
        bool fits = whole < tenthOfLargest || (whole == tenthOfLargest && digit <= 5);
        whole = fits ? (whole * 10) + digit : whole;
        return fits;
    }

    private static int Exponent(ReadOnlySpan<byte> text)
    {
        int size = 0;
        foreach (byte digit in text)
        {
            size = digit is (byte)'+' or (byte)'-' ? 0 : Math.Min(HugeExponent, (size * 10) + digit - '0');
        }

        return text is [(byte)'-', ..] ? -size : size;
    }
}
