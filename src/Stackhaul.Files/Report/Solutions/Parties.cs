using Stackhaul.Files.Answers;

namespace Stackhaul.Files.Report.Solutions;

/// <summary>How you and each carrier are told apart: by colour, and by shape and dashes for those who cannot tell colours.</summary>
internal static class Parties
{
    /// <summary>The style sheet has this many looks for carriers. Further carriers take them again.</summary>
    private const int Looks = 4;

    public static string StyleOf(Share share) =>
        share.IsYours ? "own" : LookOf(share) == 0 ? "carrier" : $"carrier look{LookOf(share) + 1}";

    /// <summary>A name beside its symbol, for tables.</summary>
    public static Html Badge(Share share) =>
        $"""<span class="party {StyleOf(share)}">{(share.Carrier?.Name is { } name ? Words.Name(name) : Html.Text(share.Label))}</span>""";

    /// <summary>
    /// A symbol for a map, around its centre: a circle for you, and a diamond, a triangle either way up or a cross for a carrier.
    /// </summary>
    public static Html Symbol(Share share, double radius)
    {
        double far = 1.3 * radius, arm = 0.5 * radius;
        Html outline = LookOf(share) switch
        {
            0 => $"M0 {-far}L{far} 0 0 {far} {-far} 0z",
            1 => $"M0 {-far}L{far} {radius}H{-far}z",
            2 => $"M0 {far}L{far} {-radius}H{-far}z",
            _ => Html.Of($"M{-arm} {-far}H{arm}V{-arm}H{far}V{arm}H{arm}V{far}H{-arm}V{arm}H{-far}V{-arm}H{-arm}z"),
        };
        return share.IsYours
            ? Html.Of($"""<circle class="spot own" r="{radius}"/>""")
            : $"""<path class="spot {StyleOf(share)}" d="{outline}"/>""";
    }

    /// <summary>The name by which the script knows a place.</summary>
    public static string IdOf(Site site) => FormattableString.Invariant($"{site.Noun[0]}{site.Index}");

    private static int LookOf(Share share) => (share.Number - 1) % Looks;
}
