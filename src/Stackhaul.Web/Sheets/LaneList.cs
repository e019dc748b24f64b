using Stackhaul.Web.Drafts;

namespace Stackhaul.Web.Sheets;

/// <summary>A row for each lane that has or had a figure, and a column for each table: the easier form of a network.</summary>
internal sealed class LaneList : LaneSheet
{
    private readonly LaneId[] lanes;
    private readonly LaneKind[] kinds;

    public LaneList(Draft draft)
        : base(draft)
    {
        kinds = [.. Enum.GetValues<LaneKind>().Where(draft.Offers)];
        lanes =
        [
            .. draft.Tables.SelectMany(table => table.Original.Figures().Select(entry => entry.Lane).Concat(table.Changes.Keys))
                .Distinct().Where(HasPlaces).OrderBy(lane => ((long)lane.From << 32) + lane.To),
        ];
    }

    public override int Rows => lanes.Length;

    public override int Columns => kinds.Length;

    protected override int[] Widths =>
        Array.ConvertAll(kinds, kind => Math.Max(kind.IsCarriers() ? 104 : FigureWidth, WidthOfFigures(kind)));

    protected override int SideWidth => 220;

    public override (int Row, int Column)? Find(Spot spot) =>
        spot is LaneSpot cell && (Array.IndexOf(lanes, cell.Lane), Array.IndexOf(kinds, cell.Kind)) is ( >= 0, >= 0) at ? at : null;

    public override IEnumerable<(string Name, int Row, int Column)> Names() => lanes.Select((_, row) => (Side(row).Text, row, 0));

    protected override LaneSpot SpotAt(int row, int column) => new(kinds[column], lanes[row]);

    protected override CellView Top(int column) => new(kinds[column].Label(Draft.Options.Measure), "figure");

    protected override CellView Side(int row) => new($"{Place(lanes[row].From).Name} → {Place(lanes[row].To).Name}", "");
}
