using System.Collections;

namespace Stackhaul.Files.Spreadsheets.Cells;

/// <summary>
/// The cells that have been accounted for, a bit each. Whatever reads a cell enters it here, and so does whatever knows it to be
/// derived. Every figure that is left at the end is named to the user, so that no rule can drop one in silence.
/// </summary>
internal sealed class Ledger
{
    private readonly Dictionary<Grid, BitArray> pages = [];
    private Grid? openGrid;
    private BitArray openPage = new(0);

    public void Enter(Cell cell)
    {
        if (cell.Grid.IndexOf(cell.Row, cell.Column) is >= 0 and var index)
        {
            PageOf(cell.Grid)[index] = true;
        }
    }

    public void Enter(Grid grid, Area area)
    {
        for (int row = Math.Max(area.Top, 0); row <= Math.Min(area.Bottom, grid.Rows - 1); row++)
        {
            for (int column = Math.Max(area.Left, 0); column <= Math.Min(area.Right, grid.Width(row) - 1); column++)
            {
                PageOf(grid)[grid.IndexOf(row, column)] = true;
            }
        }
    }

    public bool Has(Cell cell) => cell.Grid.IndexOf(cell.Row, cell.Column) is >= 0 and var index && PageOf(cell.Grid)[index];

    public bool HasAny(Grid grid) => PageOf(grid).HasAnySet();

    /// <summary>The filled cells that have not been entered, in reading order. One that is entered on the way is passed over.</summary>
    public IEnumerable<Cell> Missing(Grid grid)
    {
        BitArray page = PageOf(grid);
        for (int row = 0, index = 0; row < grid.Rows; row++)
        {
            for (int column = 0, width = grid.Width(row); column < width; column++, index++)
            {
                if (!page[index] && grid[row, column] is { IsEmpty: false } cell)
                {
                    yield return cell;
                }
            }
        }
    }

    private BitArray PageOf(Grid grid)
    {
        // Millions of cells in a row come from one grid.
        if (grid != openGrid)
        {
            (openGrid, openPage) = (grid, pages.GetValueOrDefault(grid) ?? (pages[grid] = new BitArray(grid.CellCount)));
        }

        return openPage;
    }
}
