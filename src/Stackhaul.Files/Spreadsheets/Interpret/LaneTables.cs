using System.Collections;
using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Spreadsheets.Interpret;

/// <summary>Reads matched cells into lane tables.</summary>
internal sealed class LaneTables(PlaceList sources, PlaceList destinations, Notation notation, string place)
{
    /// <summary>Whether some table held times as h:mm.</summary>
    public bool SawClocks { get; private set; }

    /// <param name="cells">The cells, of which no two may be for one lane.</param>
    /// <param name="columns">The destinations that the table is to have, in rising order.</param>
    /// <param name="goal">Whose figures they are: null for the leader's costs.</param>
    public LaneTable Fill(IEnumerable<LaneCell> cells, int[] columns, FollowerGoal? goal)
    {
        LaneTableBuilder table = Limits.NewTable(place, sources.Count, columns.Length);
        var given = new BitArray(sources.Count * columns.Length);
        int[] columnOf = [.. Enumerable.Range(0, destinations.Count).Select(destination => Array.BinarySearch(columns, destination))];
        (Cell? clock, Cell? number) = (null, null);
        foreach (LaneCell lane in cells)
        {
            (int row, int column, Cell cell) = (lane.Source, columnOf[lane.Destination], lane.Cell);
            if (cell.IsEmpty || (column < 0 && cell.Kind == CellKind.Closed))
            {
                continue;
            }

            if (given[(row * columns.Length) + column])
            {
                throw new InputException(cell.Place, $"{Describe(lane, goal)} is given a second time", "Keep one row for each lane");
            }

            given[(row * columns.Length) + column] = true;
            if (CellStore.IsWhole(cell.Code) && goal != FollowerGoal.Time)
            {
                table.Set(row, column, CellStore.WholeOf(cell.Code));
            }
            else if (notation.TryRead(cell, out decimal figure))
            {
                table.Set(row, column, figure);
                number ??= figure == 0 ? null : cell;
            }
            else if (goal == FollowerGoal.Time && cell.Kind == CellKind.Clock && ExactNumber.TryParseClock(cell.Text, out figure))
            {
                table.Set(row, column, figure);
                clock ??= cell;
            }
            else if (cell.Kind != CellKind.Closed)
            {
                throw Notation.NotANumber(cell, Describe(lane, goal), "Write a number, or M to close the lane");
            }
        }

        SawClocks |= clock is not null;
        return (clock, number) is ({ } time, { } plain)
            ? throw new InputException(
                plain.Place,
                $"the time {Quote(plain.Text)} has no unit, and {Quote(time.Text)} ({time.Place}) is hours and minutes",
                "Write all times in one way")
            : table.Build();
    }

    private string Describe(LaneCell lane, FollowerGoal? goal) =>
        $"the {goal switch { null => "cost", FollowerGoal.Cost => "follower's cost", _ => "time" }} "
        + $"from {Quote(sources.Names.Names[lane.Source])} to {Quote(destinations.Names.Names[lane.Destination])}";
}
