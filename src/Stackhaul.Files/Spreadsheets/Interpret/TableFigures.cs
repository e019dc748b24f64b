using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Spreadsheets.FindTables;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Spreadsheets.Interpret;

/// <summary>The figures of a table, matched by the names along its two edges.</summary>
internal sealed class TableFigures(Table table, bool rowsAreDestinations) : LaneFigures
{
    private List<(Line Line, int Index)> from = [], to = [];
    private Area? matched;

    public override object Block => table;

    public override Grid Grid => table.Grid;

    public override Area Area => matched ?? table.Area;

    public override string Place => Grid.PlaceOf(Area) + (rowsAreDestinations ? " (a column per source)" : "");

    public override int NameCount => table.Rows.Firm.Concat(table.Columns.Firm).Count(line => !line.Word.IsDetail());

    /// <summary>The destinations that it has a line for, once matched.</summary>
    public IEnumerable<int> Destinations => to.Select(line => line.Index);

    /// <summary>Checks rows against their header, unless signs stand in columns that have no heading.</summary>
    public static void CheckWidths(Table table, IEnumerable<Line> rows, int lastNeeded, IEnumerable<Amounts> offers)
    {
        IEnumerable<int> headed = table.Columns.Margins.Where(margin => margin.Word != Word.None).Select(margin => margin.At)
            .Concat(offers.Where(offer => offer.Names == table.Rows).Select(offer => offer.At))
            .Append(table.Columns.Places is [.., var last] ? last.At : 0);
        int lastHeaded = table.Columns.HasMargin(Word.Sign) ? table.Area.Right : Math.Max(headed.Max(), table.Rows.NamesAt);
        foreach (Line row in rows)
        {
            CheckWidth(table.Grid, table.Columns.NamesAt, row.At, lastNeeded, lastHeaded, () => Quote(row.Name));
        }
    }

    public override IEnumerable<string> Names(Word side) => AxisOf(side).Places
        .Where(line => line.Standing == Standing.Firm || (line.Standing == Standing.Doubtful && HasFigures(AxisOf(side), line)))
        .Select(line => line.Name);

    public override IEnumerable<LaneCell> Match(Places places)
    {
        (from, to) = (Match(AxisOf(Word.Supply), places.Senders), Match(AxisOf(Word.Demand), places.Receivers));
        (var rows, var columns) = rowsAreDestinations ? (to, from) : (from, to);
        if (rows.Count == 0 || columns.Count == 0)
        {
            RequireAll(places.Senders);
            throw new InputException(Place, "this table names no destination", "Write the destinations' names over its columns");
        }

        matched = new Area(rows[0].Line.At, columns[0].Line.At, rows[^1].Line.At, columns[^1].Line.At);
        CheckWidths(table, rows.Select(row => row.Line), columns[^1].Line.At, places.Offers);
        return Cells(rows, columns);
    }

    /// <summary>Refuses a table that lacks a line for one of the places.</summary>
    public void RequireAll(Roster roster)
    {
        foreach (int missing in Enumerable.Range(0, roster.Count)
            .Except((roster.Side == Word.Supply ? from : to).Select(line => line.Index)))
        {
            throw new InputException(
                Place,
                $"this table has no {AxisOf(roster.Side).Noun} for the {roster.Kind} "
                    + $"{Quote(roster.NameOf(missing))}{roster.WhereIs(missing)}",
                "Add one, with M for a closed lane, or spell the name alike in both places");
        }
    }

    private Axis AxisOf(Word side) => (side == Word.Demand) == rowsAreDestinations ? table.Rows : table.Columns;

    private bool HasFigures(Axis axis, Line line) => table.Across(axis).Places.Exists(other => axis[line, other.At].IsFigure);

    private List<(Line Line, int Index)> Match(Axis axis, Roster roster)
    {
        List<(Line, int)> matches = [];
        HashSet<int> seen = [];
        foreach (Line line in axis.Places)
        {
            int index = roster.Find(line.Name);
            bool isTaken = seen.Contains(index);
            bool isNoPlace = index < 0 ? line.Standing != Standing.Firm || line.Word.IsDetail()
                : line.Standing == Standing.Outer && line.Word.IsDetail() ? isTaken
                : line.Standing != Standing.Firm && !HasFigures(axis, line) && (isTaken || !roster.IsOfItsKind(index));
            if (isNoPlace)
            {
                continue;
            }

            if (index < 0 || !seen.Add(index))
            {
                throw index < 0
                    ? roster.Unknown(axis.Heading(line), line.Name)
                    : Roster.Repeated(roster.Side, axis.Heading(line), line.Name);
            }

            matches.Add((line, index));
        }

        return matches;
    }

    private IEnumerable<LaneCell> Cells(List<(Line Line, int Index)> rows, List<(Line Line, int Index)> columns)
    {
        Grid grid = Grid;
        foreach ((Line row, int down) in rows)
        {
            foreach ((Line column, int across) in columns)
            {
                Cell cell = grid[row.At, column.At].Shown;
                yield return rowsAreDestinations ? new LaneCell(across, down, cell) : new LaneCell(down, across, cell);
            }
        }
    }
}
