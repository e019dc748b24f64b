using Stackhaul.Web.Drafts;

namespace Stackhaul.Web.Sheets;

/// <summary>The sources, the hubs or the destinations, a row each.</summary>
internal sealed class PlaceSheet : Sheet
{
    private readonly PlaceKind kind;
    private readonly PlaceRow[] places;
    private readonly Detail[] details;
    private readonly DemandScale scale;
    private Dictionary<int, PlaceRow>? basePlaces;

    /// <param name="draft">Holds the cells.</param>
    /// <param name="kind">Which places.</param>
    /// <param name="showsAll">Whether to show the coordinates, and the columns that no place uses.</param>
    public PlaceSheet(Draft draft, PlaceKind kind, bool showsAll)
        : base(draft)
    {
        (this.kind, places, scale) = (kind, draft.PlacesOf(kind), new DemandScale(draft));
        (Detail[] Usual, Detail[] Optional) columns = kind switch
        {
            PlaceKind.Source => ([Detail.Supply], [Detail.Cost, Detail.MustShip]),
            PlaceKind.Hub => ([Detail.Capacity, Detail.Cost], []),
            _ => ([Detail.Demand, Detail.ServedBy], [Detail.Carrier, Detail.UpTo]),
        };
        Detail[] coordinates = draft.Places.Any(place => place.Cells.ContainsKey(Detail.Lat) || place.Cells.ContainsKey(Detail.Lon))
            ? [Detail.Lat, Detail.Lon, .. Used(Detail.X, Detail.Y)]
            : [Detail.X, Detail.Y];
        details = showsAll
            ? [Detail.InUse, Detail.Name, .. columns.Usual, .. columns.Optional, .. coordinates]
            : [Detail.InUse, Detail.Name, .. columns.Usual, .. Used(columns.Optional)];
    }

    public override int Rows => places.Length;

    public override int Columns => details.Length;

    /// <summary>Whether it needs the whole width of the editor, and so cannot stand beside another sheet.</summary>
    public bool IsWide => Widths.Sum() > (kind == PlaceKind.Source ? 250 : 340);

    protected override int[] Widths => Array.ConvertAll(details, WidthOf);

    public override (int Row, int Column)? Find(Spot spot) =>
        spot is PlaceSpot cell && (Array.FindIndex(places, place => place.Id == cell.Id), Array.IndexOf(details, cell.Detail)) is ( >= 0, >= 0) at
            ? at
            : null;

    public override IEnumerable<(string Name, int Row, int Column)> Names() => places.Select((place, row) => (place.Name, row, 1));

    public override string Text(int row, int column) => places[row].Shown(details[column]);

    /// <summary>Rows past the end become new places.</summary>
    public override Draft Write(int row, int column, IReadOnlyList<string[]> cells, Func<int> newId)
    {
        CheckFit(row, column, cells, mayAddRows: true);
        char mark = Entry.MarkOf(cells.SelectMany(line => line.Where((_, at) => IsFigure(details[column + at]))));
        Dictionary<int, PlaceRow> written = [];
        foreach ((int at, string[] line) in cells.Index())
        {
            PlaceRow place = row + at < places.Length ? places[row + at] : PlaceRow.New(newId(), kind, "");
            written[place.Id] = line.Zip(details.Skip(column))
                .Aggregate(place, (sofar, cell) => Written(sofar, cell.Second, cell.First.Trim(), mark));
        }

        PlaceRow[] kept = [.. Draft.Places.Select(place => written.Remove(place.Id, out PlaceRow? changed) ? changed : place)];
        return Draft.WithPlaces([.. kept, .. written.Values.OrderBy(place => place.Id)]);
    }

    public Draft Without(int firstRow, int rows) => Draft.WithPlaces(Draft.Places.Except(places.Skip(firstRow).Take(rows)));

    protected override Spot SpotAt(int row, int column) => new PlaceSpot(places[row].Id, details[column]);

    protected override CellView Top(int column) =>
        new(details[column].Label(), Looks((IsFigure(details[column]), "figure"), (details[column] == Detail.InUse, "middle")));

    protected override CellView View(int row, int column, Backdrop backdrop)
    {
        (PlaceRow place, Detail detail) = (places[row], details[column]);
        string? before = (basePlaces ??= backdrop.Base.PlacesById()).GetValueOrDefault(place.Id)?.Shown(detail);
        bool changed = before is not null && before != place.Shown(detail);
        string look = Looks(
            (IsFigure(detail), "figure"),
            (detail == Detail.InUse, place.IsInUse ? "check on" : "check"),
            (detail == Detail.ServedBy, place.IsCarriers ? "who carrier" : "who"),
            (!place.IsInUse || (detail == Detail.Carrier && !place.IsCarriers), "dim"),
            (changed, "changed"));
        string? next = detail switch
        {
            Detail.InUse => place.IsInUse ? "no" : "yes",
            Detail.ServedBy => place.IsCarriers ? "You" : "Carrier",
            _ => null,
        };
        return new CellView(place.Shown(detail), look, changed ? NoteOfChange(before!) : null, next)
        {
            Scaled = scale.Changes && detail is Detail.Demand or Detail.UpTo ? Scaled(place.Figure(detail)) : null,
        };
    }

    private static bool IsFigure(Detail detail) => detail is not (Detail.InUse or Detail.Name or Detail.ServedBy or Detail.Carrier);

    /// <summary>A word that means nothing in its cell is kept, to be marked.</summary>
    private static PlaceRow Written(PlaceRow place, Detail detail, string text, char mark) => (detail, text.ToLowerInvariant()) switch
    {
        (Detail.Name, _) or (Detail.Carrier, "") => place.With(detail, text),
        (Detail.Carrier, _) => place.With(detail, text).With(Detail.ServedBy, PlaceRow.ByCarrier),
        (Detail.InUse, "yes" or "y" or "true" or "1") or (Detail.ServedBy, "you" or "y" or "leader") => place.With(detail, ""),
        (Detail.InUse, "no" or "n" or "false" or "0") => place.With(detail, PlaceRow.Off),
        (Detail.ServedBy, "carrier" or "c" or "follower") => place.With(detail, PlaceRow.ByCarrier),
        (Detail.InUse or Detail.ServedBy, _) => place.With(detail, text),
        _ => place.With(detail, Entry.Read(text, mark).Text),
    };

    private IEnumerable<Detail> Used(params Detail[] optional) =>
        optional.Where(detail => places.Any(place => place.Cells.ContainsKey(detail)));

    private int WidthOf(Detail detail) => detail switch
    {
        Detail.InUse => 52,
        Detail.Name => WidthFor(places.Select(place => place.Name), 112, 260),
        Detail.ServedBy => 84,
        _ => WidthFor(places.Select(place => place[detail]).Append(detail.Label()), detail == Detail.Demand ? 88 : 72, NameWidth),
    };

    private string? Scaled(decimal? amount)
    {
        try
        {
            return amount is null ? null : new Entry(scale.Of(amount)).Text;
        }
        catch (OverflowException)
        {
            return "too large";
        }
    }
}
