using System.Globalization;

namespace Stackhaul.Cli.Text;

/// <summary>Numbers and lists as people read them, whatever the machine's culture.</summary>
internal static class Format
{
    /// <summary>Every digit, with thousands marks: 12,345.5.</summary>
    public static string Number(decimal value) => value.ToString("#,0.############################", CultureInfo.InvariantCulture);

    /// <summary>A worked-out number, or a mark where it has more digits than a decimal holds.</summary>
    public static string Number(Func<decimal> compute)
    {
        try
        {
            return Number(compute());
        }
        catch (OverflowException)
        {
            return "(too large)";
        }
    }

    /// <summary>A fraction as a percentage, never shown as 0 unless it is.</summary>
    public static string Percent(decimal fraction) =>
        fraction is > 0 and < 0.0001m ? "under 0.01%" : ((double)fraction * 100).ToString("#,0.##", CultureInfo.InvariantCulture) + "%";

    public static string Seconds(TimeSpan time) =>
        time.TotalSeconds.ToString(time.TotalSeconds < 1 ? "0.000" : "#,0.0", CultureInfo.InvariantCulture) + " s";

    /// <summary>"1 source", "3 sources".</summary>
    public static string Count(long count, string noun) => $"{Number(count)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>"a", "a or b", "a, b or c".</summary>
    public static string List(IEnumerable<string> items, string conjunction = "and")
    {
        string[] all = [.. items];
        return all.Length < 2 ? string.Concat(all) : $"{string.Join(", ", all, 0, all.Length - 1)} {conjunction} {all[^1]}";
    }
}
