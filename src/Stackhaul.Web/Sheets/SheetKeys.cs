using Stackhaul.Web.Drafts;

namespace Stackhaul.Web.Sheets;

/// <summary>
/// The names by which the browser asks for sheets. A key fixes the layout, so an edit that is sent again lands in the same cell.
/// </summary>
internal static class SheetKeys
{
    public const string List = "List";

    private const char All = '+';

    public static string Of(PlaceKind kind, bool showsAll) => showsAll ? $"{kind}{All}" : $"{kind}";

    public static string Of(LaneKind kind) => $"{kind}";

    public static Sheet Open(string key, Draft draft) =>
        Enum.TryParse(key.TrimEnd(All), out PlaceKind places) ? new PlaceSheet(draft, places, showsAll: key.EndsWith(All))
        : Enum.TryParse(key, out LaneKind lanes) ? new LaneMatrix(draft, lanes)
        : new LaneList(draft);
}
