using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Spreadsheets.FindTables;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Spreadsheets.Interpret;

/// <summary>The figures in one column of a list of lanes.</summary>
internal sealed class ListFigures : LaneFigures
{
    private readonly LaneList list;
    private readonly Line column;

    public ListFigures(LaneList list, Line column) => (this.list, this.column, Heading) = (list, column, column.Name);

    public override object Block => list;

    public override Grid Grid => list.Grid;

    public override Area Area => list.AreaOf(column);

    public override string Place => Grid.PlaceOf(Area) + (column.Name.Length > 0 ? $" ({Quote(column.Name)})" : "");

    /// <summary>The column, such as "Carrier" or "Mode", under which a rate card may quote a lane several times.</summary>
    public Line? Quoters => list.Columns.Where(IsChoiceOfService).Select(line => (Line?)line).FirstOrDefault();

    public override IEnumerable<string> Names(Word side) => list.NamesIn(side == Word.Supply ? list.From : list.To);

    public override IEnumerable<LaneCell> Match(Places places)
    {
        // Only the follower's figures and the limits may be left off the end of a row.
        int needed = column.Word is Word.FollowerCost or Word.CarrierCost or Word.Time or Word.Limit or Word.Minimum or Word.Supply
            ? -1
            : column.At;
        (int row, Dictionary<int, int> senders, Dictionary<int, int> receivers) = (0, [], []);
        Func<string> lane = () => $"{Quote(Grid[row, list.From].Name)} to {Quote(Grid[row, list.To].Name)}";
        for (row = list.Header + 1; row < Grid.Rows; row++)
        {
            (Cell from, Cell to) = (Grid[row, list.From].Shown, Grid[row, list.To].Shown);
            bool isInList = row <= list.Area.Bottom;

            // A lane with no figure at all is known by its names.
            bool JoinsPlaces() => !to.IsEmpty && places.Senders.Find(from.Name) >= 0 && places.Receivers.Find(to.Name) >= 0;
            if ((isInList && list.IsLane(row)) || (Grid[row, column.At].IsEmpty && JoinsPlaces()))
            {
                var cell = new LaneCell(Find(from, places.Senders, senders), Find(to, places.Receivers, receivers),
                    Grid[row, column.At].Shown);
                CheckWidth(Grid, list.Header, row, needed, list.Area.Right, lane);
                yield return cell;
            }
            else if (!isInList)
            {
                break;
            }
        }
    }

    private static bool IsChoiceOfService(Line line) =>
        line.Word == Word.Carrier || Lexicon.Split(line.Name, skipAsides: true)
            .Exists(word => word is "mode" or "service" or "carrier");

    private static int Find(Cell name, Roster roster, Dictionary<int, int> known)
    {
        if (!known.TryGetValue(name.Code, out int index))
        {
            index = roster.Find(name.Name);
            known[name.Code] = index >= 0 ? index : throw roster.Unknown(name, name.Name);
        }

        return index;
    }
}
