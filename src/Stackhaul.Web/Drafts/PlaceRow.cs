using System.Collections.Immutable;
using System.Globalization;

namespace Stackhaul.Web.Drafts;

/// <summary>In the order in which goods flow.</summary>
internal enum PlaceKind
{
    Source,
    Hub,
    Destination,
}

/// <summary>The cells that a place can have. The scenario file stores these names, so they stay as they are.</summary>
internal enum Detail
{
    Name,
    InUse,
    Supply,
    Demand,
    Capacity,
    ServedBy,
    Carrier,
    MustShip,
    UpTo,
    Cost,
    X,
    Y,
    Lat,
    Lon,
}

/// <summary>A place as its cells hold it, sound or not.</summary>
/// <param name="Id">Tells it from every other place in every scenario, whatever it is renamed to.</param>
/// <param name="Kind">The list that it is in.</param>
/// <param name="Cells">The text of each cell that is not empty.</param>
internal sealed record PlaceRow(int Id, PlaceKind Kind, ImmutableDictionary<Detail, string> Cells)
{
    /// <summary>What <see cref="Detail.InUse"/> holds for a place that is switched off. It is empty for any other.</summary>
    public const string Off = "no";

    /// <summary>What <see cref="Detail.ServedBy"/> holds for a carrier's destination. It is empty for one of yours.</summary>
    public const string ByCarrier = "follower";

    public string Name => this[Detail.Name];

    public string Noun => Kind.ToString().ToLowerInvariant();

    public bool IsInUse => this[Detail.InUse] != Off;

    public bool IsCarriers => this[Detail.ServedBy] == ByCarrier;

    public string this[Detail detail] => Cells.GetValueOrDefault(detail, "");

    public static PlaceRow New(int id, PlaceKind kind, string name) => Of(id, kind switch
    {
        PlaceKind.Source => new Source(name, 0),
        PlaceKind.Hub => new Hub(name),
        _ => (IPlace)new Destination(name, 0),
    });

    public static PlaceKind KindOf(IPlace place) =>
        place switch { Source => PlaceKind.Source, Hub => PlaceKind.Hub, _ => PlaceKind.Destination };

    public static PlaceRow Of(int id, IPlace place)
    {
        PlaceRow row = new PlaceRow(id, KindOf(place), []).With(Detail.Name, place.Name).At(place.Location);
        return place switch
        {
            Source source => row.With(Detail.Supply, source.Supply)
                .UnlessZero(Detail.MustShip, source.MustShip).UnlessZero(Detail.Cost, source.Cost),
            Hub hub => row.With(Detail.Capacity, hub.Capacity).UnlessZero(Detail.Cost, hub.Cost),
            Destination destination => row.With(Detail.Demand, destination.Demand).With(Detail.UpTo, destination.UpTo)
                .With(Detail.ServedBy, destination.ServedBy == Party.Follower ? ByCarrier : "").With(Detail.Carrier, destination.Carrier ?? ""),
            _ => row,
        };
    }

    public decimal? Figure(Detail detail) => Entry.Read(this[detail]).Figure;

    /// <summary>A coordinate is a float, and may have more places than a decimal holds.</summary>
    public double? Coordinate(Detail detail) =>
        double.TryParse(this[detail], NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value)
            ? value
            : null;

    public PlaceRow With(Detail detail, string text) =>
        text == this[detail] ? this : this with { Cells = text.Length == 0 ? Cells.Remove(detail) : Cells.SetItem(detail, text) };

    private PlaceRow With(Detail detail, decimal? figure) => With(detail, new Entry(figure).Text);

    private PlaceRow UnlessZero(Detail detail, decimal figure) => figure == 0 ? this : With(detail, figure);

    private PlaceRow At(Location? location) => location is null
        ? this
        : With(location.IsGeographic ? Detail.Lon : Detail.X, location.X.ToString("R", CultureInfo.InvariantCulture))
            .With(location.IsGeographic ? Detail.Lat : Detail.Y, location.Y.ToString("R", CultureInfo.InvariantCulture));
}
