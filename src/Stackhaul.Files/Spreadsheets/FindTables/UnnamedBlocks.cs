using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.FindTables;

/// <summary>
/// Finds a problem whose parts have titles but whose places have no names: a line of supplies, a line of demands and a matrix of
/// just that size, as in supply.csv, demand.csv and costs.csv. They are matched by position.
/// </summary>
internal static class UnnamedBlocks
{
    /// <summary>
    /// The supplies, the demands and the matrix, as tables with the same names; null unless there is just one of each.
    /// </summary>
    public static (Table Supplies, Table Demands, Table Matrix)? Find(List<Grid> grids, bool rowsAreDestinations)
    {
        if (grids.SelectMany(grid => Runs(grid, Word.Supply)).ToList() is not [var supplies]
            || grids.SelectMany(grid => Runs(grid, Word.Demand)).ToList() is not [var demands])
        {
            return null;
        }

        // Figures that have names beside them are a list, or a table's margin.
        bool IsNoName(Cell cell) => cell.IsEmpty || cell.Word.IsAmount() || supplies.Contains(cell) || demands.Contains(cell);
        bool HasNoNames(Run run) =>
            run.Neighbours(-1).All(IsNoName) && run.Neighbours(1).All(cell => IsNoName(cell) || cell.IsEntry || cell.Word != Word.None);
        if (!HasNoNames(supplies) || !HasNoNames(demands))
        {
            return null;
        }

        bool IsFree(Cell cell) => cell.IsEntry && !supplies.Contains(cell) && !demands.Contains(cell);
        bool Fits(Run block) =>
            block.Count == supplies.Count * demands.Count && (block.Height == supplies.Count || block.Height == demands.Count);
        if (grids.SelectMany(grid => Rectangles(grid, IsFree)).Where(Fits).Take(2).ToList() is not [var matrix])
        {
            return null;
        }

        rowsAreDestinations = supplies.Count == demands.Count ? rowsAreDestinations : matrix.Height == demands.Count;
        Axis rows = matrix.Named(isRows: true, rowsAreDestinations ? 'D' : 'S');
        Axis columns = matrix.Named(isRows: false, rowsAreDestinations ? 'S' : 'D');
        (Axis sources, Axis destinations) = rowsAreDestinations ? (columns, rows) : (rows, columns);
        var table = new Table(rows, columns, matrix.Area) { RowsAreDestinations = rowsAreDestinations };
        return (supplies.AsList(Word.Supply, sources), demands.AsList(Word.Demand, destinations), table);
    }

    //   Supply | 80 | 70        or        Supply        or, in supply.csv,        80 | 70
    //                                     80
    //                                     70
    private static IEnumerable<Run> Runs(Grid grid, Word side)
    {
        List<Cell> labels = [.. grid.AllCells().Where(cell => cell.IsText && cell.Word == side)];
        IEnumerable<Run> runs = labels.Select(label => label.Beside(1).IsFigure
            && !label.Below.IsFigure ? Run.From(label.Beside(1), down: false)
            : Run.From(label.Below, down: label.Below.Below.IsFigure && (!label.Beside(1).IsEmpty || !label.Below.Beside(1).IsFigure)));
        if (labels.Count == 0 && Vocabulary.Suggested(grid.Sheet ?? grid.FileWords) == side)
        {
            runs = Rectangles(grid, cell => cell.IsFigure).Where(run => run.Height == 1 || run.Width == 1);
        }

        return runs.Where(run => run.Count > 0);
    }

    private static IEnumerable<Run> Rectangles(Grid grid, Func<Cell, bool> belongs)
    {
        bool IsCorner(Cell cell) => belongs(cell) && !belongs(cell.Beside(-1)) && !belongs(cell.Above);
        foreach (Cell corner in grid.AllCells().Where(IsCorner))
        {
            int width = Enumerable.Range(0, grid.Columns).TakeWhile(step => belongs(corner.Beside(step))).Count();
            int height = Enumerable.Range(corner.Row, grid.Rows).TakeWhile(row => belongs(grid[row, corner.Column])).Count();
            yield return new Run(corner, height, width);
        }
    }

    /// <summary>A rectangle of figures.</summary>
    private sealed record Run(Cell Corner, int Height, int Width)
    {
        public int Count => Height * Width;

        public Area Area => new(Corner.Row, Corner.Column, Corner.Row + Height - 1, Corner.Column + Width - 1);

        /// <summary>The cells to the left of a column or above a row, for a step of -1, and on the other side for 1.</summary>
        public IEnumerable<Cell> Neighbours(int step) =>
            Corner.Grid.CellsIn(Area).Select(cell => Height > 1 ? cell.Beside(step) : cell.Grid[cell.Row + step, cell.Column]);

        public static Run From(Cell start, bool down)
        {
            int length = 0;
            for (Cell cell = start; cell.IsFigure; cell = down ? cell.Below : cell.Beside(1))
            {
                length++;
            }

            return down ? new Run(start, length, 1) : new Run(start, 1, length);
        }

        public bool Contains(Cell cell) => cell.Grid == Corner.Grid && Area.Contains(cell);

        /// <summary>Its rows or its columns, under the names beside them if they all have one, and else as S1, S2, ….</summary>
        public Axis Named(bool isRows, char letter)
        {
            Axis axis = Lines(isRows);
            Line[] lines = [.. Enumerable.Range(isRows ? Corner.Row : Corner.Column, isRows ? Height : Width)
                .Select(at => new Line(at, "", Word.None))];
            bool hasNames = lines.All(line =>
                axis.Heading(line) is { IsText: true, Word: Word.None } name && !name.Parts.Has(Part.Cost));
            axis.Places.AddRange(lines.Select((line, index) =>
                line with { Name = hasNames ? axis.Heading(line).Name : $"{letter}{index + 1}" }));
            return axis;
        }

        public Table AsList(Word side, Axis names)
        {
            bool down = Width == 1;
            (Axis places, Axis across) = (Lines(down), Lines(!down));
            places.Places.AddRange(names.Places.Select((line, index) =>
                line with { At = (down ? Corner.Row : Corner.Column) + index }));
            across.Margins.Add(new Line(down ? Corner.Column : Corner.Row, "", side));
            return down ? new Table(places, across, Area) : new Table(across, places, Area);
        }

        private Axis Lines(bool isRows) => new(Corner.Grid, isRows, (isRows ? Corner.Column : Corner.Row) - 1);
    }
}
