using System.Globalization;

namespace Stackhaul.Files.Text;

/// <summary>Values as programs read them, whatever the machine's culture.</summary>
internal static class Plain
{
    /// <summary>Every digit, with no exponent, thousands marks or trailing zeros.</summary>
    public static string Number(decimal value)
    {
        string text = value == 0 ? "0" : value.ToString(CultureInfo.InvariantCulture);
        return text.Contains('.') ? text.TrimEnd('0').TrimEnd('.') : text;
    }

    public static string Word(Party party) => party == Party.Leader ? "leader" : "follower";

    public static string Word(TieRule ties) => ties == TieRule.Optimistic ? "optimistic" : "pessimistic";
}
