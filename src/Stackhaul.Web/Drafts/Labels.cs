using Stackhaul.Files.Text;

namespace Stackhaul.Web.Drafts;

/// <summary>What the page calls the parts of a draft.</summary>
internal static class Labels
{
    private const int LongestName = 40;

    public static string Label(this PlaceRow place) =>
        place.Name.Length == 0 ? $"an unnamed {place.Noun}" : Wording.Shortened(place.Name, LongestName);

    public static string Label(this Detail detail) => detail switch
    {
        Detail.InUse => "In use",
        Detail.ServedBy => "Served by",
        Detail.Carrier => "Carrier’s name",
        Detail.MustShip => "Must ship",
        Detail.UpTo => "Takes at most",
        Detail.Cost => "Cost per item",
        Detail.Lat => "Latitude",
        Detail.Lon => "Longitude",
        _ => detail.ToString(),
    };

    /// <summary>One figure of a table, as in "the carrier's time".</summary>
    public static string Noun(this LaneKind kind, Measure measure) => kind switch
    {
        LaneKind.Leader => measure switch { Measure.Profit => "your profit", Measure.Distance => "distance", _ => "your cost" },
        LaneKind.FollowerCost => "carrier’s cost",
        LaneKind.Time => "carrier’s time",
        LaneKind.Capacity => "capacity",
        _ => "minimum",
    };

    public static string Label(this LaneKind kind, Measure measure) => Wording.Capitalised(kind.Noun(measure));

    public static bool IsLimit(this LaneKind kind) => kind is LaneKind.Capacity or LaneKind.Minimum;

    public static bool IsCarriers(this LaneKind kind) => kind is LaneKind.FollowerCost or LaneKind.Time;

    /// <summary>A cell of a place as the page shows it.</summary>
    public static string Shown(this PlaceRow place, Detail detail) => (detail, place[detail]) switch
    {
        (Detail.InUse, "") => "yes",
        (Detail.ServedBy, "") => "You",
        (Detail.ServedBy, PlaceRow.ByCarrier) => "Carrier",
        (_, var text) => text,
    };
}
