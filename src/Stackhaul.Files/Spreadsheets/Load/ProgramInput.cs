using Stackhaul.Files.Spreadsheets.Cells;
using static Stackhaul.Files.Spreadsheets.Load.LooseFigures;

namespace Stackhaul.Files.Spreadsheets.Load;

/// <summary>
/// Input as small programs take it: the supplies, the demands and the costs as blocks of figures with no names, perhaps after the counts
/// of sources and destinations. The lengths of the lines tell which is which. The result is an ordinary table with headings.
/// </summary>
internal static class ProgramInput
{
    /// <summary>The table that a grid stands for, or the grid itself if it has none of these forms.</summary>
    public static Grid Labelled(Grid grid)
    {
        // A table of millions of cells with headings is turned away at its first line.
        IEnumerable<Cell[]> lines = Enumerable.Range(0, grid.Rows).Select(row => Filled(grid, row)).Where(line => line.Length > 0);
        List<LooseFigures> readings = lines.All(IsFigures) && !HasGaps(grid) ? [.. OfFigures(grid)]
            : grid.Separator == ' ' ? [.. TitledBlocks.Read(lines)]
            : [];
        if (readings.Count > 1 && readings.Exists(reading => reading.IsBalanced))
        {
            readings.RemoveAll(reading => !reading.IsBalanced);
        }

        return readings is [var chosen, ..] ? chosen.ToTable(grid, readings.ElementAtOrDefault(1)) : grid;
    }

    private static Cell[] Filled(Grid grid, int row) =>
        [.. Enumerable.Range(0, grid.Width(row)).Select(column => grid[row, column]).Where(cell => !cell.IsEmpty)];

    /// <summary>An empty cell before a figure is a closed lane or a corner, and so part of a table.</summary>
    private static bool HasGaps(Grid grid) =>
        Enumerable.Range(0, grid.Rows)
            .Any(row => Enumerable.Range(1, grid.Width(row)).Any(at => grid[row, at - 1].IsEmpty && !grid[row, at].IsEmpty));

    private static IEnumerable<LooseFigures> OfFigures(Grid grid)
    {
        Line[] lines = [.. Enumerable.Range(0, grid.Rows).Select(row => new Line(grid, row, Filled(grid, row).Length))
            .Where(line => line.Length > 0)];
        if (lines.Length < 3)
        {
            return [];
        }

        bool mayBeTable = HasMargins(lines);
        if (mayBeTable && lines[^1].Length < lines[0].Length)
        {
            return [];
        }

        int countLines = lines[0].Length == 2 ? 1 : (lines[0].Length, lines[1].Length) == (1, 1) ? 2 : 0;
        static int CountIn(Cell cell) => CellStore.IsWhole(cell.Code) ? CellStore.WholeOf(cell.Code) : 0;
        int[] counts = [.. lines[..countLines].SelectMany(line => line.Cells).Select(CountIn)];
        List<LooseFigures> counted = counts is [> 0 and var sources, > 0 and var destinations]
            ? [.. Counted(lines[countLines..], sources, destinations)]
            : [];
        return counted.Count > 0 ? counted
            : AmountsOnLines(lines).Where(reading => !mayBeTable || (reading.IsBalanced && !EndsInTotal(lines)));
    }

    /// <summary>A table with its amounts in its last column and row has lines of one length, but perhaps for the last.</summary>
    private static bool HasMargins(Line[] lines) =>
        lines is [{ Length: > 1 and var width }, .., var last] && lines[..^1].All(line => line.Length == width)
            && width - last.Length is 0 or 1;

    /// <summary>Whether the last cell is what the corner of such a table holds.</summary>
    private static bool EndsInTotal(Line[] lines)
    {
        decimal corner = Sum([lines[^1].Cells.Last()]);
        return corner == 0 || corner == Sum(lines[^1].Cells.SkipLast(1)) || corner == Sum(lines[..^1].Select(line => line.Cells.Last()));
    }

    private static List<LooseFigures> Counted(Line[] lines, int sources, int destinations)
    {
        List<LooseFigures> readings = [.. AmountsOnLines(lines).Concat(AmountsInMargins(lines))];
        bool Has(LooseFigures reading, int rows, int columns) => (reading.Supplies.Length, reading.Demands.Length) == (rows, columns);
        if (readings.FindAll(reading => Has(reading, sources, destinations)) is [_, ..] fitting)
        {
            return fitting;
        }

        // Some programs count the destinations first, and some wrap long lines anywhere.
        List<LooseFigures> swapped = readings.FindAll(reading => Has(reading, destinations, sources));
        if (swapped.Count == 0 && lines.Sum(line => (long)line.Length) == sources + destinations + ((long)sources * destinations))
        {
            Cell[] cells = [.. lines.SelectMany(line => line.Cells)];
            int costs = sources + destinations;
            Cell[] Row(int source) => cells.AsSpan(costs + (source * destinations), destinations).ToArray();
            return [new LooseFigures(cells[..sources], cells[sources..costs], Row)];
        }

        return swapped;
    }

    /// <summary>A line of supplies and a line of demands, both before the costs or both after.</summary>
    private static IEnumerable<LooseFigures> AmountsOnLines(Line[] lines)
    {
        (Line[], Line[])[] splits = lines.Length < 3 ? [] : [(lines[..2], lines[2..]), (lines[^2..], lines[..^2])];
        foreach ((Line[] amounts, Line[] costs) in splits)
        {
            (Line supplies, Line demands) = amounts[0].Length == costs.Length ? (amounts[0], amounts[1]) : (amounts[1], amounts[0]);
            if (supplies.Length == costs.Length && Array.TrueForAll(costs, line => line.Length == demands.Length))
            {
                yield return new LooseFigures([.. supplies.Cells], [.. demands.Cells], row => costs[row].Cells);
            }
        }
    }

    /// <summary>Each row of costs ends with its supply, and the last line has the demands and perhaps a total.</summary>
    private static IEnumerable<LooseFigures> AmountsInMargins(Line[] lines)
    {
        if (HasMargins(lines))
        {
            Cell[] supplies = [.. lines[..^1].Select(line => line.Cells.Last())];
            yield return new LooseFigures(supplies, [.. lines[^1].Cells.Take(lines[0].Length - 1)], row => lines[row].Cells.SkipLast(1));
        }
    }

    private readonly record struct Line(Grid Grid, int Row, int Length)
    {
        public IEnumerable<Cell> Cells => Filled(Grid, Row);
    }
}
