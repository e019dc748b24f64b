using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Spreadsheets.FindTables;

/// <summary>
/// The second step of reading spreadsheets: from a grid to its blocks, found from the top down and from left to right.
/// </summary>
internal sealed class SheetLayout
{
    private readonly Claims claims;

    public SheetLayout(Grid grid)
    {
        (Grid, claims) = (grid, new Claims(grid.Columns));
        for (int row = 0; row < grid.Rows; row++)
        {
            for (int column = 0, width = grid.Width(row); column < width; column++)
            {
                int last = column - 1;
                while (!claims.Has(row, last + 1) && !grid[row, last + 1].IsEmpty)
                {
                    last++;
                }

                column = last < column ? column : Take(row, column, last);
            }
        }
    }

    public Grid Grid { get; }

    public List<Table> Tables { get; } = [];

    public List<LaneList> LaneLists { get; } = [];

    public List<Setting> Settings { get; } = [];

    /// <summary>Takes whatever starts with a run of filled cells, and returns its last column.</summary>
    private int Take(int row, int first, int last)
    {
        if (Cells.Settings.At(Grid[row, first]) is { } setting)
        {
            Settings.Add(setting);
            return Claim(Area.Between(setting.Label, setting.Value));
        }

        var header = new HeaderRow(Grid, claims, row, first, last);
        if (LaneListScanner.Scan(header) is { } lanes)
        {
            lanes.Titles = [.. header.TitlesAbove(row, first, lanes.Area.Right)];
            LaneLists.Add(lanes);
            return Claim(lanes.Area);
        }

        Table? table = SmallLists.Down(header) ?? SmallLists.OfParties(header) ?? SmallLists.Across(header)
            ?? TableScanner.Scan(header, TableToTheLeft(row, first));
        if (table is null)
        {
            return last;
        }

        Tables.Add(table);
        return Math.Max(first, Claim(table.Area));
    }

    private Table? TableToTheLeft(int row, int column) =>
        Tables is [.., { Area: var area } table] && area.Right < column && area.Top >= row - 1 && area.Bottom > row ? table : null;

    private int Claim(Area area)
    {
        claims.Add(area);
        return Tables.Count + LaneLists.Count + Settings.Count <= Limits.Blocks
            ? area.Right
            : throw new InputException(
                Grid.PlaceOf(area),
                $"the sheet has more than the limit of {Wording.Count(Limits.Blocks, "table")}",
                "Remove what is not part of the problem");
    }
}
