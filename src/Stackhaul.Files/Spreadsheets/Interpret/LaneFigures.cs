using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Spreadsheets.FindTables;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Spreadsheets.Interpret;

/// <summary>A cell, and the lane that it is for.</summary>
internal readonly record struct LaneCell(int Source, int Destination, Cell Cell);

/// <summary>A block's figure for each lane, be it a table or a column of a list.</summary>
internal abstract class LaneFigures
{
    public abstract Grid Grid { get; }

    public abstract string Place { get; }

    /// <summary>The number of places that a table of the same lanes would name; 0 if unknown.</summary>
    public virtual int NameCount => 0;

    /// <summary>The names that it gives for one side, Supply or Demand.</summary>
    public abstract IEnumerable<string> Names(Word side);

    /// <summary>Matches its names with the places. The cells may be gone through many times.</summary>
    public abstract IEnumerable<LaneCell> Match(PlaceList sources, PlaceList destinations, List<string> warnings);

    /// <summary>In a text file a missing or a stray separator shifts the rest of a row, so a row must fit its header.</summary>
    public static void CheckWidth(Grid grid, int header, int row, int lastNeeded, int lastHeaded, Func<string> name)
    {
        if (grid.Sheet is null && grid.Width(row) <= lastNeeded)
        {
            throw new InputException(
                grid[row, grid.Width(row)].Place,
                $"the row of {name()} has too few cells",
                "Give it a cell under every heading, with M for a closed lane");
        }

        if (grid.Sheet is null && grid[row, lastHeaded + 1] is { IsFigure: true } extra && grid[header, lastHeaded + 1].IsEmpty)
        {
            throw new InputException(
                extra.Place,
                $"the row of {name()} has a figure, {Quote(extra.Text)}, past the last heading",
                "Give every column a heading, and put quotes around a number that holds the separator");
        }
    }
}

/// <summary>The figures of a table, matched by the names along its two edges.</summary>
internal sealed class TableFigures(Table table, bool rowsAreDestinations) : LaneFigures
{
    private Area? matched;

    public Table Table => table;

    public override Grid Grid => table.Grid;

    public override string Place => Grid.PlaceOf(matched ?? table.Area) + (rowsAreDestinations ? " (a column per source)" : "");

    public override int NameCount => table.Rows.Places.Concat(table.Columns.Places).Count(line => line.Standing == Standing.Firm);

    /// <summary>The destinations that it has a line for, once matched.</summary>
    public int[] Destinations { get; private set; } = [];

    public override IEnumerable<string> Names(Word side) => AxisOf(side).Places.Select(line => line.Name);

    public override IEnumerable<LaneCell> Match(PlaceList sources, PlaceList destinations, List<string> warnings)
    {
        List<(Line Line, int Index)> from = Match(AxisOf(Word.Supply), sources, warnings), to = Match(AxisOf(Word.Demand), destinations, warnings);
        Destinations = [.. to.Select(line => line.Index).Order()];
        RequireAll(from.Select(line => line.Index), sources);
        (var rows, var columns) = rowsAreDestinations ? (to, from) : (from, to);
        if (rows.Count == 0 || columns.Count == 0)
        {
            throw new InputException(Place, "this table names no destination", "Write the destinations' names over its columns");
        }

        matched = new Area(rows[0].Line.At, columns[0].Line.At, rows[^1].Line.At, columns[^1].Line.At);
        PlaceList rowPlaces = rowsAreDestinations ? destinations : sources;
        rows.ForEach(row => rowPlaces.CheckWidth(table, row.Line, columns[^1].Line.At));
        return Cells(rows, columns);
    }

    /// <summary>Refuses a table that lacks a line for one of the places.</summary>
    public void RequireAll(IEnumerable<int> found, PlaceList places)
    {
        foreach (int missing in Enumerable.Range(0, places.Count).Except(found))
        {
            throw new InputException(
                Place,
                $"this table has no {AxisOf(places.Side).Noun} for the {places.Kind} {Quote(places.Names.Names[missing])} ({places.PlaceOf(missing)})",
                "Add one, with M for a closed lane, or spell the name alike in both places");
        }
    }

    private Axis AxisOf(Word side) => (side == Word.Demand) == rowsAreDestinations ? table.Rows : table.Columns;

    private List<(Line Line, int Index)> Match(Axis axis, PlaceList places, List<string> warnings)
    {
        List<(Line, int)> matches = [];
        HashSet<int> seen = [];
        foreach (Line line in axis.Places)
        {
            int index = places.Names.Find(line.Name);
            bool HasFigures() => table.Across(axis).Places.Exists(other => axis[line, other.At].IsFigure);
            if (line.Standing != Standing.Firm && (index < 0 || (seen.Contains(index) && !HasFigures())))
            {
                if (HasFigures())
                {
                    warnings.Add($"The {axis.Noun} {Quote(line.Name)} ({axis.Heading(line).Place}) was not read, as no such {places.Kind} has a {places.Amount}.");
                }

                continue;
            }

            if (index < 0 || !seen.Add(index))
            {
                throw index < 0 ? places.Unknown(axis.Heading(line), line.Name) : places.Repeated(axis.Heading(line), line.Name);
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

/// <summary>The figures in one column of a list of lanes.</summary>
internal sealed class ListFigures(LaneList list, Line column) : LaneFigures
{
    public override Grid Grid => list.Grid;

    public override string Place => list.PlaceOf(column) + (column.Name.Length > 0 ? $" ({Quote(column.Name)})" : "");

    public override IEnumerable<string> Names(Word side) =>
        list.Rows.Where(list.IsLane).Select(row => Grid[row, side == Word.Supply ? list.From : list.To].Shown).DistinctBy(name => name.Code).Select(name => name.Name);

    public override IEnumerable<LaneCell> Match(PlaceList sources, PlaceList destinations, List<string> warnings)
    {
        // Only the follower's column may be left off the end of a row.
        int needed = column.Word.IsFollowers() ? -1 : column.At;
        (int row, Dictionary<int, int> knownSources, Dictionary<int, int> knownDestinations) = (0, [], []);
        Func<string> lane = () => $"{Quote(Grid[row, list.From].Name)} to {Quote(Grid[row, list.To].Name)}";
        for (row = list.Header + 1; row <= list.Area.Bottom + 1; row++)
        {
            (Cell from, Cell to) = (Grid[row, list.From].Shown, Grid[row, list.To].Shown);
            if (row <= list.Area.Bottom && list.IsLane(row))
            {
                var cell = new LaneCell(Find(from, sources, knownSources), Find(to, destinations, knownDestinations), Grid[row, column.At].Shown);
                CheckWidth(Grid, list.Header, row, needed, list.Area.Right, lane);
                yield return cell;
            }
            else if (!to.IsEmpty && sources.Names.Find(from.Name) >= 0 && destinations.Names.Find(to.Name) >= 0)
            {
                CheckWidth(Grid, list.Header, row, needed, list.Area.Right, lane);
            }
        }
    }

    private static int Find(Cell name, PlaceList places, Dictionary<int, int> known)
    {
        if (!known.TryGetValue(name.Code, out int index))
        {
            index = places.Names.Find(name.Name);
            known[name.Code] = index >= 0 ? index : throw places.Unknown(name, name.Name);
        }

        return index;
    }
}
