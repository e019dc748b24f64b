using System.Globalization;

namespace Stackhaul.Files.Spreadsheets.Load;

/// <summary>What a cell's format makes of the number in it.</summary>
internal enum NumberStyle
{
    Number,
    Clock,
    Date,
}

/// <summary>
/// What matters of a cell's format. A workbook stores times and dates as days, and only the format tells them from numbers.
/// </summary>
internal readonly record struct CellFormat(NumberStyle Style, string? Currency = null)
{
    private static readonly string[] CurrencyCodes = ["EUR", "USD", "GBP", "CHF", "R$", "US$", "zł", "kr", "Kč", "Rp", "Rs"];

    /// <summary>Reads a format's code, or its number where it is built in (ECMA-376, part 1, 18.8.30).</summary>
    public static CellFormat Of(int id, string? code) => code is not null ? new(StyleOf(code), CurrencyOf(code)) : new(id switch
    {
        (>= 18 and <= 21) or (>= 45 and <= 47) => NumberStyle.Clock,
        (>= 14 and <= 17) or 22 => NumberStyle.Date,

        // East Asian and Thai. A few of these are a time in one country and a date in the next, and are refused as dates.
        32 or 33 or 75 or 76 or (>= 78 and <= 80) => NumberStyle.Clock,
        (>= 27 and <= 36) or (>= 50 and <= 58) or (>= 71 and <= 81) => NumberStyle.Date,
        _ => NumberStyle.Number,
    });

    private static NumberStyle StyleOf(string code)
    {
        (bool hasTime, bool hasMonth) = (false, false);
        for (int at = 0; at < code.Length; at++)
        {
            switch (char.ToLowerInvariant(code[at]))
            {
                case '\\' or '_' or '*':
                    at++;
                    break;
                case '[' when IsElapsed(code.AsSpan(at + 1)):
                    return NumberStyle.Clock;
                case '"' or '[':
                    at = code.IndexOf(code[at] == '"' ? '"' : ']', at + 1) is >= 0 and var close ? close : code.Length;
                    break;
                case '#' or '0' or '?' when !hasTime && !hasMonth:
                case 'g' when code.AsSpan(at).StartsWith("General", StringComparison.OrdinalIgnoreCase):
                    return NumberStyle.Number;
                case 'd' or 'y' or 'g' or 'e':
                    return NumberStyle.Date;
                case 'h' or 's':
                    hasTime = true;
                    break;
                case 'm':
                    hasMonth = true;
                    break;
            }
        }

        // An m is the minutes only beside hours or seconds.
        return hasTime ? NumberStyle.Clock : hasMonth ? NumberStyle.Date : NumberStyle.Number;
    }

    /// <summary>Whether brackets hold <c>h</c>, <c>mm</c> or <c>ss</c>, rather than a colour such as Magenta.</summary>
    private static bool IsElapsed(ReadOnlySpan<char> rest) => rest is not [']', ..] && rest.TrimStart("hHmMsS") is [']', ..];

    /// <summary>The symbol in <c>[$€-407]</c>, or one that stands in the code by itself. <c>[$-409]</c> is only a language.</summary>
    private static string? CurrencyOf(string code)
    {
        string[] parts = code.Split('[', ']');
        string? bracketed = parts.Where((part, at) => at % 2 == 1 && part.StartsWith('$'))
            .Select(part => part[1..].Split('-')[0].Trim()).FirstOrDefault();
        if (bracketed is { Length: > 0 })
        {
            return bracketed;
        }

        // An underscore leaves room as wide as the next character, and shows nothing.
        string outside = string.Concat(parts.Where((_, at) => at % 2 == 0));
        string shown = string.Concat(outside.Where((letter, at) => letter != '\\' && (at == 0 || outside[at - 1] != '_')));
        return Array.Find(CurrencyCodes, currency => shown.Contains(currency, StringComparison.Ordinal))
            ?? shown.Where(letter => char.GetUnicodeCategory(letter) == UnicodeCategory.CurrencySymbol)
                .Select(char.ToString).FirstOrDefault();
    }
}
