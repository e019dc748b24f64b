using System.Globalization;
using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.Load;

/// <summary>What a cell's format makes of the number in it.</summary>
internal enum NumberStyle
{
    Number,
    Clock,
    Date,
}

/// <summary>A workbook stores times and dates as days, and only the cell's format tells them from numbers.</summary>
internal static class StoredNumbers
{
    public static NumberStyle StyleOf(int formatId, string? format)
    {
        if (format is null)
        {
            return formatId switch { (>= 18 and <= 21) or (>= 45 and <= 47) => NumberStyle.Clock, (>= 14 and <= 17) or 22 => NumberStyle.Date, _ => NumberStyle.Number };
        }

        var style = NumberStyle.Number;
        for (int at = 0; at < format.Length; at++)
        {
            switch (char.ToLowerInvariant(format[at]))
            {
                case '\\' or '_' or '*':
                    at++;
                    break;
                case '"':
                case '[' when format.AsSpan(at + 1) is not ['h' or 'H' or 'm' or 's', ..]:
                    at = format.IndexOf(format[at] == '"' ? '"' : ']', at + 1) is >= 0 and var close ? close : format.Length;
                    break;
                case '#' or '0' when style == NumberStyle.Number:
                    return style;
                case 'd' or 'y':
                    return NumberStyle.Date;
                case 'h' or 's':
                    style = NumberStyle.Clock;
                    break;
            }
        }

        return style;
    }

    public static int Code(CellStore store, double number, NumberStyle style)
    {
        if (style == NumberStyle.Number || number is not (>= 0 and < 2_000_000))
        {
            return store.OfNumber(number);
        }

        long seconds = (long)Math.Round(number * 86_400);
        return style == NumberStyle.Date ? OfDate(store, DateTime.FromOADate(number)) : store.OfText($"{seconds / 3600}:{seconds / 60 % 60:00}:{seconds % 60:00}");
    }

    /// <summary>A date is text: a name, or a figure such as 4.5 that Excel mistook, which must not be read as 45,781.</summary>
    public static int OfDate(CellStore store, DateTime date) => store.OfText(date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture));
}
