using System.Globalization;

namespace Stackhaul.Model;

/// <summary>A float means the decimal that it prints as, to at most 28 places: 0.1 is exactly a tenth.</summary>
internal static class PrintedFloat
{
    private const int LongestText = 32;

    /// <summary>Null for NaN, an infinity, or a figure that is too large for a decimal.</summary>
    public static decimal? ToDecimal(double figure)
    {
        Span<char> text = stackalloc char[LongestText];
        figure.TryFormat(text, out int length, provider: CultureInfo.InvariantCulture);
        return Plain(text[..length]) ?? Parsed(text[..length]);
    }

    private static decimal? Parsed(ReadOnlySpan<char> text) =>
        decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal exact) ? exact : null;

    /// <summary>A quick way with text that has no exponent, and so at most 17 digits past its leading zeros; null for other text.</summary>
    private static decimal? Plain(ReadOnlySpan<char> text)
    {
        (long digits, int places, bool isNegative) = (0, 0, text[0] == '-');
        for (int index = isNegative ? 1 : 0; index < text.Length; index++)
        {
            if (text[index] == '.')
            {
                places = text.Length - index - 1;
            }
            else if (char.IsAsciiDigit(text[index]))
            {
                digits = (10 * digits) + (text[index] - '0');
            }
            else
            {
                return null;
            }
        }

        return Decimals.Join(isNegative ? -digits : digits, places);
    }
}
