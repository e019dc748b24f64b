using Stackhaul.Web.Drafts;

namespace Stackhaul.Web.Sheets;

/// <summary>One table, with a row for each place that sends and a column for each that receives.</summary>
internal sealed class LaneMatrix(Draft draft, LaneKind kind) : LaneSheet(draft)
{
    private readonly PlaceRow[] senders = draft.Senders();
    private readonly PlaceRow[] receivers = draft.Receivers();

    public override int Rows => senders.Length;

    public override int Columns => receivers.Length;

    protected override int[] Widths => [Math.Max(WidthFor(receivers.Select(place => place.Name), 62, 120), WidthOfFigures(kind))];

    protected override int SideWidth => WidthFor(senders.Select(place => place.Name + " "), FigureWidth, 190);

    public override (int Row, int Column)? Find(Spot spot) =>
        spot is LaneSpot cell && cell.Kind == kind && (IndexOf(senders, cell.Lane.From), IndexOf(receivers, cell.Lane.To)) is ( >= 0, >= 0) at
            ? at
            : null;

    public override IEnumerable<(string Name, int Row, int Column)> Names() =>
        senders.Select((place, row) => (place.Name, row, 0)).Concat(receivers.Select((place, column) => (place.Name, 0, column)));

    protected override LaneSpot SpotAt(int row, int column) => new(kind, new LaneId(senders[row].Id, receivers[column].Id));

    protected override CellView Top(int column) =>
        new(receivers[column].Name, Looks((true, "figure"), (receivers[column].IsCarriers, "carrier"), (!receivers[column].IsInUse, "dim")));

    protected override CellView Side(int row) => new(senders[row].Name, Looks((!senders[row].IsInUse, "dim")));

    private static int IndexOf(PlaceRow[] places, int id) => Array.FindIndex(places, place => place.Id == id);
}
