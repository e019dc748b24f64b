using Stackhaul.Files.Text;

namespace Stackhaul.Web.Drafts;

/// <summary>Finds every cell that makes no sense. A <see cref="Problem"/> refuses only the first, and cannot say where it is.</summary>
internal static class BadCells
{
    private const string NotNegative = "Give an amount of 0 or more";

    private static readonly Detail[] AllDetails = Enum.GetValues<Detail>();

    public static List<Mark> In(Draft draft)
    {
        PlaceRow[] places = [.. draft.Places.Where(place => place.IsInUse)];
        return [.. Names(places), .. places.SelectMany(place => Details(draft, place)), .. Lanes(draft, places.ToDictionary(place => place.Id))];
    }

    private static IEnumerable<Mark> Names(PlaceRow[] places)
    {
        HashSet<(PlaceKind, string)> seen = [];
        foreach (PlaceRow place in places)
        {
            if (string.IsNullOrWhiteSpace(place.Name))
            {
                yield return new Mark(new PlaceSpot(place.Id, Detail.Name), $"A {place.Noun} has no name. Give it one, or remove it.");
            }
            else if (!seen.Add((place.Kind, place.Name)))
            {
                yield return new Mark(
                    new PlaceSpot(place.Id, Detail.Name), $"Two {place.Noun}s are named {Wording.Quote(place.Name)}. Rename one.");
            }
        }
    }

    private static IEnumerable<Mark> Details(Draft draft, PlaceRow place)
    {
        foreach (Detail detail in AllDetails)
        {
            if (CureFor(draft, place, detail) is { } cure)
            {
                string text = place[detail].Length == 0 ? "empty" : Wording.Quote(place[detail]);
                yield return new Mark(new PlaceSpot(place.Id, detail), $"{place.Label()}: {detail.Label()} is {text}. {cure}.");
            }
        }
    }

    private static string? CureFor(Draft draft, PlaceRow place, Detail detail) => detail switch
    {
        Detail.Name or Detail.Carrier => null,
        Detail.InUse => place[detail] is "" ? null : "Write yes or no",
        Detail.ServedBy => place[detail] is "" or PlaceRow.ByCarrier ? null : "Write You or Carrier",
        Detail.X => CureForCoordinate(place, detail, Detail.Y, double.MaxValue),
        Detail.Y => CureForCoordinate(place, detail, Detail.X, double.MaxValue),
        Detail.Lat => CureForCoordinate(place, detail, Detail.Lon, 90),
        Detail.Lon => CureForCoordinate(place, detail, Detail.Lat, 180),
        Detail.Supply when place.Kind == PlaceKind.Source => CureForAmount(place.Figure(detail), draft.Options.Unit),
        Detail.Demand when place.Kind == PlaceKind.Destination => CureForAmount(place.Figure(detail), draft.Options.Unit),
        _ when place[detail].Length == 0 => null,
        Detail.Cost => place.Figure(detail) is null ? "Write a number, or nothing" : null,
        _ => place.Figure(detail) >= 0 ? null : $"{NotNegative}, or nothing",
    };

    private static string? CureForAmount(decimal? amount, decimal? unit) =>
        amount is not >= 0 ? NotNegative
        : unit is { } step && amount % step != 0 ? $"Give a multiple of the unit, {Format.Number(step)}"
        : null;

    private static string? CureForCoordinate(PlaceRow place, Detail detail, Detail other, double most) =>
        place[detail].Length == 0 ? (place[other].Length == 0 ? null : "Give both coordinates, or neither")
        : place.Coordinate(detail) is not { } value ? "Write a number"
        : Math.Abs(value) > most ? $"Give degrees within ±{most}"
        : null;

    private static IEnumerable<Mark> Lanes(Draft draft, Dictionary<int, PlaceRow> places)
    {
        foreach (LaneKind kind in Enum.GetValues<LaneKind>())
        {
            string cure = kind.IsLimit() ? $"{NotNegative}, or nothing for no limit" : "Write a number, or nothing to close the lane";
            var bad = draft[kind].Changes.Where(change => change.Value.BadText is not null || (kind.IsLimit() && change.Value.Figure < 0));
            foreach ((LaneId lane, Entry entry) in bad.OrderBy(change => (change.Key.From, change.Key.To)))
            {
                if (places.TryGetValue(lane.From, out PlaceRow? from) && places.TryGetValue(lane.To, out PlaceRow? to))
                {
                    string what = $"{from.Label()} → {to.Label()}: {kind.Noun(draft.Options.Measure)}";
                    yield return new Mark(new LaneSpot(kind, lane), $"{what} is {Wording.Quote(entry.Text)}. {cure}.");
                }
            }
        }
    }
}
