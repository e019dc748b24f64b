using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Text;
using Stackhaul.Web.Drafts;

namespace Stackhaul.Web.Sheets;

/// <summary>A sheet whose cells are the figures of lanes.</summary>
internal abstract class LaneSheet(Draft draft) : Sheet(draft)
{
    private const int FiguresSampled = 200;

    private readonly Dictionary<int, PlaceRow> places = draft.PlacesById();

    public override string Text(int row, int column)
    {
        LaneSpot spot = SpotAt(row, column);
        return Draft[spot.Kind][spot.Lane].Text;
    }

    public override Draft Write(int row, int column, IReadOnlyList<string[]> cells, Func<int> newId)
    {
        CheckFit(row, column, cells, mayAddRows: false);
        char mark = Entry.MarkOf(cells.SelectMany(line => line));
        Draft written = Draft;
        foreach ((int down, string[] line) in cells.Index())
        {
            foreach ((int across, string text) in line.Index())
            {
                LaneSpot spot = SpotAt(row + down, column + across);
                written = written.With(spot.Kind, written[spot.Kind].With(spot.Lane, Read(text.Trim(), spot.Kind, mark)));
            }
        }

        return written;
    }

    protected PlaceRow Place(int id) => places[id];

    /// <summary>Room for a table's figures, judged by its first.</summary>
    protected int WidthOfFigures(LaneKind kind) =>
        WidthFor(Draft[kind].Figures().Take(FiguresSampled).Select(entry => new Entry(entry.Figure).Text + " "), 0, NameWidth);

    protected bool HasPlaces(LaneId lane) => places.ContainsKey(lane.From) && places.ContainsKey(lane.To);

    protected abstract override LaneSpot SpotAt(int row, int column);

    protected override CellView View(int row, int column, Backdrop backdrop)
    {
        (LaneKind kind, LaneId lane) = SpotAt(row, column);
        (Entry entry, Entry before, PlaceRow to) = (Draft[kind][lane], backdrop.Base[kind][lane], places[lane.To]);
        bool isIdle = !places[lane.From].IsInUse || !to.IsInUse || (kind.IsCarriers() && !to.IsCarriers);
        bool isUsed = backdrop.Quantities.TryGetValue(lane, out decimal quantity) && !isIdle;
        string look = Looks(
            (true, "figure"),
            (isIdle, "dim"),
            (!isIdle && !kind.IsLimit() && entry.Text.Length == 0, "closed"),
            (isUsed, to.IsCarriers ? "used carrier" : "used"),
            (entry != before, "changed"));
        string?[] notes =
        [
            isUsed ? $"The plan ships {Format.Number(quantity)} on this lane." : null,
            entry != before ? NoteOfChange(before.Text) : null,
        ];
        return new CellView(entry.Text, look, string.Join(' ', notes.OfType<string>()))
        {
            Shipped = !isUsed || entry.Figure is null ? null : kind switch
            {
                LaneKind.Leader or LaneKind.FollowerCost => $"{Format.Number(quantity)} ×",
                LaneKind.Capacity => $"{Format.Number(quantity)} of",
                _ => null,
            },
        };
    }

    /// <summary>A cell may say what it may say in a file: a word that closes the lane, or a time such as 1:30.</summary>
    private static Entry Read(string text, LaneKind kind, char mark) => Entry.Read(text, mark) switch
    {
        { BadText: not null } when !kind.IsLimit() && CellText.ClosesLane(text) => default,
        { BadText: not null } when kind == LaneKind.Time && ExactNumber.TryParseClock(text, out decimal minutes) => new Entry(minutes),
        var entry => entry,
    };
}
