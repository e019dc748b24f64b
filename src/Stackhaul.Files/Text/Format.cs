using System.Globalization;

namespace Stackhaul.Files.Text;

/// <summary>Numbers, shares and times as people read them, whatever the machine's culture.</summary>
internal static class Format
{
    private const double LeastPercent = 0.01;

    /// <summary>Every digit, with thousands marks: 12,345.5.</summary>
    public static string Number(decimal value) => value.ToString("#,0.############################", CultureInfo.InvariantCulture);

    /// <summary>A figure for print, where a hyphen would be too slight for a minus sign.</summary>
    public static string WithTrueMinus(string figure) => figure.Replace('-', '−');

    /// <summary>A fraction as a percentage, never shown as 0 unless it is.</summary>
    public static string Percent(double fraction) => (100 * fraction) switch
    {
        > 0 and < LeastPercent => "under 0.01%",
        var percent => percent.ToString(percent < 1 ? "0.##" : percent < 100 ? "0.#" : "N0", CultureInfo.InvariantCulture) + "%",
    };

    /// <summary>A share in brackets, " (3.6%)", or nothing where the whole is not above zero and a share would mislead.</summary>
    public static string Share(Exact part, Exact whole) =>
        whole.Sign <= 0 || part.Sign == 0 ? "" : $" ({Percent(part.Size.Rough / whole.Rough)})";

    /// <summary>A time for a log: "0.004 s".</summary>
    public static string Seconds(TimeSpan time) =>
        time.TotalSeconds.ToString(time.TotalSeconds < 1 ? "0.000" : "#,0.0", CultureInfo.InvariantCulture) + " s";

    /// <summary>A time for a sentence: "2.5 minutes".</summary>
    public static string Duration(TimeSpan time) => time.TotalSeconds switch
    {
        < 0.1 => "under 0.1 seconds",
        < 120 and var seconds => string.Create(CultureInfo.InvariantCulture, $"{seconds:0.0} seconds"),
        _ => string.Create(CultureInfo.InvariantCulture, $"{time.TotalMinutes:N1} minutes"),
    };
}
