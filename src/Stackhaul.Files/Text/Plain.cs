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

    /// <summary>A member of a public enum as JSON spells it. Both are promised to stay, so one can be spelt from the other.</summary>
    public static string Key(Enum member)
    {
        string name = member.ToString();
        return char.ToLowerInvariant(name[0]) + name[1..];
    }

    public static string Word(Party party) => party == Party.Leader ? "leader" : "follower";

    public static string Word(TieRule ties) => ties == TieRule.Optimistic ? "optimistic" : "pessimistic";
}
