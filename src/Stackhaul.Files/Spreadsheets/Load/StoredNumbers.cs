using System.Globalization;
using System.Xml;
using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.Load;

/// <summary>Turns the numbers that a workbook stores into what its cells show.</summary>
/// <param name="grid">The sheet that they are for.</param>
/// <param name="from1904">Whether days count from 1904, as Excel for the Mac once did, rather than from 1900.</param>
internal sealed class StoredNumbers(Grid grid, bool from1904)
{
    private const int DaysFrom1900To1904 = 1462;
    private const int MostDays = 2_000_000;

    public int Code(int row, int column, double number, CellFormat format)
    {
        grid.Details.NoteCurrency(row, column, format.Currency);
        if (format.Style == NumberStyle.Number || number is not (>= 0 and < MostDays))
        {
            return grid.Store.OfNumber(number);
        }

        grid.Details.Days[(row, column)] = number;
        long seconds = (long)Math.Round(number * TimeSpan.SecondsPerDay);

        // A date is text: a name, or a figure such as 4.5 that Excel mistook, which must not be read as 45,781.
        return grid.Store.OfText(format.Style == NumberStyle.Date
            ? DateTime.FromOADate(number + (from1904 ? DaysFrom1900To1904 : 0)).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)
            : $"{seconds / 3600}:{seconds / 60 % 60:00}:{seconds % 60:00}");
    }

    /// <summary>A Strict workbook spells a duration <c>PT1H35M</c>, a time <c>01:35:00</c>, and a date in full.</summary>
    public int CodeOfIso(int row, int column, string text, CellFormat format)
    {
        var clock = new CellFormat(NumberStyle.Clock);
        if (text is ['P', ..] or ['-', 'P', ..])
        {
            return Code(row, column, XmlConvert.ToTimeSpan(text).TotalDays, clock);
        }

        if (text.TrimStart('T').TrimEnd('Z') is [_, _, ':', ..] time
            && TimeSpan.TryParse(Milliseconds(time), CultureInfo.InvariantCulture, out TimeSpan span))
        {
            return Code(row, column, span.TotalDays, clock);
        }

        return DateTime.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.RoundtripKind, out DateTime date) && date.Year >= 1899
            ? Code(row, column, DaysOf(date), format.Style == NumberStyle.Clock ? clock : new CellFormat(NumberStyle.Date))
            : grid.Store.OfText(text);
    }

    /// <summary>The number that Excel stores for a moment. A time of day falls on the last days of 1899, or on 1 January 1904.</summary>
    public double DaysOf(DateTime moment) =>
        moment.Year < 1900 ? moment.TimeOfDay.TotalDays
        : from1904 ? moment.ToOADate() - DaysFrom1900To1904
        : moment.ToOADate() - (moment < new DateTime(1900, 3, 1) ? 1 : 0);

    /// <summary>Excel writes more decimals of a second than .NET reads.</summary>
    private static string Milliseconds(string time) => time[..Math.Min(time.Length, "00:00:00.000".Length)];
}
