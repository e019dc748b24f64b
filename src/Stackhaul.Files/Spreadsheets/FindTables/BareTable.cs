using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.FindTables;

/// <summary>
/// Finds a table with no labels at all. Its supplies are the last column and its demands the last row, or the first of each
/// if its first cell is empty. Its places are named S1, S2, … and D1, D2, ….
/// </summary>
internal static class BareTable
{
    /// <summary>A total that was not kept up to date is still at least this share of the true one.</summary>
    private const double StaleTotal = 0.75;

    /// <summary>Among costs that differ by more than this factor, the size of a figure tells nothing.</summary>
    private const double Spread = 60;

    public static Table? Find(Grid grid, bool rowsAreDestinations, List<string> warnings)
    {
        List<int> rows = [];
        (int left, int right) = (int.MaxValue, -1);
        for (int row = 0; row < grid.Rows; row++)
        {
            IEnumerable<Cell> cells = Enumerable.Range(0, grid.Width(row)).Select(column => grid[row, column]);
            int[] filled = [.. cells.Where(cell => cell.IsEntry).Select(cell => cell.Column)];
            bool words = cells.Any(cell => cell.IsText);
            bool isNote = filled.Length <= (words ? 1 : 0);
            bool followsOn = rows.Count == 0 || (row <= rows[^1] + HeaderRow.LongestGap && !cells.Any(cell => cell.Word.IsFollowers()));
            if (!isNote && followsOn)
            {
                rows.Add(row);
                (left, right) = (Math.Min(left, filled[0]), Math.Max(right, filled[^1]));
            }
            else if (words && rows.Count > 0)
            {
                break;
            }
        }

        // Numbered places over a row such as "Bakery demand" are labels all the same.
        if (rows.Count < 2 || right <= left || Vocabulary.Loosely(grid[rows[^1], left].Text).IsAmount())
        {
            return null;
        }

        // An empty first cell is a closed lane only where the first row and column cannot be the margins.
        var area = new Area(rows[0], left, rows[^1], right);
        bool opensEmpty = grid[area.Top, left].IsEmpty;
        bool marginsFirst = opensEmpty && grid[area.Top, left + 1].IsFigure && grid[rows[1], left].IsFigure;
        bool marginsLast = grid[area.Bottom, right].IsEmpty;
        if (opensEmpty && !marginsFirst && (!marginsLast || (grid[area.Top, left + 1].IsEmpty && grid[rows[1], left].IsEmpty)))
        {
            return null;
        }

        if (marginsFirst && marginsLast)
        {
            warnings.Add($"{grid.PlaceOf(area)} has no labels and both corners empty; its first row and column were taken "
                + "as the amounts. "
                + "If they are the last, write M in the first cell.");
        }

        if (marginsFirst && CountsUp(rows.Skip(1).Select(row => grid[row, left]))
            && CountsUp(Enumerable.Range(left + 1, right - left).Select(column => grid[area.Top, column])))
        {
            throw new InputException(
                grid.PlaceOf(area),
                "the first row and column count 1, 2, …, so they may be names, or the supplies and demands",
                "Add a column headed Supply and a row headed Demand");
        }

        return !marginsFirst && IsAllCosts(grid, rows, area) ? null : new Table(
            Lines(new Axis(grid, isRows: true, left), rows, marginsFirst, rowsAreDestinations),
            Lines(new Axis(grid, isRows: false, area.Top), [.. Enumerable.Range(left, right - left + 1)], marginsFirst,
                !rowsAreDestinations),
            area);
    }

    /// <summary>Whether the last row and column are no amounts, but more of the same figures.</summary>
    private static bool IsAllCosts(Grid grid, List<int> rows, Area area)
    {
        const int smallestMirror = 4, sample = 1000;
        (int height, int width) = (rows.Count, area.Right - area.Left + 1);
        double At(int row, int column) => (double)(Notation.Rough(grid[rows[row], area.Left + column]) ?? 0);
        static double Median(IEnumerable<double> figures) => figures.Take(sample).Order().ToArray() is var all ? all[all.Length / 2] : 0;
        double[] supplies = [.. Enumerable.Range(0, height - 1).Select(row => At(row, width - 1))];
        double[] demands = [.. Enumerable.Range(0, width - 1).Select(column => At(height - 1, column))];
        IEnumerable<double> inner =
            Enumerable.Range(0, height - 1).SelectMany(row => Enumerable.Range(0, width - 1).Select(at => At(row, at)));

        // Where amounts meet stands nothing, 0 or a total. A table of distances mirrors itself around its zeros.
        bool hasNoCorner = At(height - 1, width - 1) is > 0 and var corner && corner < StaleTotal * Math.Min(supplies.Sum(), demands.Sum());
        bool Mirrors(int row) => At(row, row) == 0 && Enumerable.Range(0, row).All(column => At(row, column) == At(column, row));
        bool isAlike = Median(supplies.Concat(demands)) < 2 * Median(inner)
            && Median(inner) < Spread * inner.Take(sample).Where(figure => figure > 0).DefaultIfEmpty().Min();
        return (hasNoCorner && isAlike && supplies.Sum() != demands.Sum())
            || (height == width && height >= smallestMirror && Enumerable.Range(0, height).All(Mirrors));
    }

    private static bool CountsUp(IEnumerable<Cell> cells) =>
        cells.Count() > 1 && cells.Select((cell, at) => cell.Text == $"{at + 1}").All(same => same);

    private static Axis Lines(Axis axis, List<int> lines, bool marginFirst, bool areDestinations)
    {
        axis.Margins.Add(new Line(marginFirst ? lines[0] : lines[^1], "", areDestinations ? Word.Supply : Word.Demand));
        axis.Places.AddRange((marginFirst ? lines[1..] : lines[..^1])
            .Select((at, index) => new Line(at, $"{(areDestinations ? 'D' : 'S')}{index + 1}", Word.None)));
        return axis;
    }
}
