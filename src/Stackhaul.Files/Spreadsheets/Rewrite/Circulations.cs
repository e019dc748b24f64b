using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Spreadsheets.FindTables;

namespace Stackhaul.Files.Spreadsheets.Rewrite;

/// <summary>
/// A circulation has no amounts: a minimum on a lane back to the start makes the goods go round. A list that merely lacks its amounts has
/// no such lane.
/// </summary>
internal static class Circulations
{
    /// <summary>Amounts of 0, for the dead ends and for the source and destination that a problem needs; null if it is none.</summary>
    public static Grid? Amounts(Grid grid)
    {
        if (new SheetLayout(grid) is not { Tables: [], LaneLists: [var list] } || list.Columns.Exists(column => column.Word.IsAmount())
            || list.Columns.FindAll(column => column.Word == Word.Minimum) is not [var minimum])
        {
            return null;
        }

        (string From, string To) Ends(int row) => (grid[row, list.From].Name, grid[row, list.To].Name);
        ILookup<string, string> onward = list.Rows.Where(list.IsLane).Select(Ends).ToLookup(lane => lane.From, lane => lane.To);
        (string From, string To)[] forced =
            [.. list.Rows.Where(row => list.IsLane(row) && Notation.Rough(grid[row, minimum.At]) > 0).Select(Ends)];
        if (forced is not [var first, ..] || Reached(first.To, onward) is var round && !forced.All(lane => round.Contains(lane.From)))
        {
            return null;
        }

        var table = new RewrittenTable([grid], "a circulation");
        table.Warn("has no amounts, so it was read as a circulation, in which only the lanes' minimums make goods go");
        (IEnumerable<string> senders, IEnumerable<string> receivers) = (list.NamesIn(list.From), list.NamesIn(list.To));
        table.AddList(Word.Supply, senders.Except(receivers).Prepend(first.To).Select(name => (name, table.Text("0"))));
        table.AddList(Word.Demand, receivers.Except(senders).Prepend(first.From).Select(name => (name, table.Text("0"))));
        return table.Grid;
    }

    private static HashSet<string> Reached(string start, ILookup<string, string> onward)
    {
        (HashSet<string> reached, Queue<string> open) = ([start], new([start]));
        while (open.TryDequeue(out string? place))
        {
            onward[place].Where(reached.Add).ToList().ForEach(open.Enqueue);
        }

        return reached;
    }
}
