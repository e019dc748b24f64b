using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Spreadsheets.FindTables;

/// <summary>The second step of reading spreadsheets: from a grid to its blocks, found from the top down and from left to right.</summary>
internal sealed class SheetLayout
{
    private const int MostStrays = 100;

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

        Strays.RemoveAll(cell => Tables.Exists(table => table.Area.Contains(cell)));
    }

    public Grid Grid { get; }

    public List<Table> Tables { get; } = [];

    public List<LaneList> LaneLists { get; } = [];

    /// <summary>Each setting's key and the cell of its value.</summary>
    public List<(string Key, Cell Value)> Settings { get; } = [];

    /// <summary>The first of the figures, and of the mentions of the follower's costs, that lie in no block.</summary>
    public List<Cell> Strays { get; } = [];

    /// <summary>Takes whatever starts with a run of filled cells, and returns its last column.</summary>
    private int Take(int row, int first, int last)
    {
        if (Cells.Settings.At(Grid[row, first]) is { } key)
        {
            Settings.Add((key, Grid[row, first + 1]));
            return Claim(new Area(row, first, row, first + 1));
        }

        var header = new HeaderRow(Grid, claims, row, first, last);
        if (LaneListScanner.Scan(header) is { } lanes)
        {
            lanes.Titles = [.. header.TitlesAbove(row, first, lanes.Area.Right)];
            LaneLists.Add(lanes);
            return Claim(lanes.Area);
        }

        if ((UnheadedList(header) ?? TableScanner.Scan(header, TableToTheLeft(row, first))) is { } table)
        {
            Tables.Add(table);
            return Math.Max(first, Claim(table.Area));
        }

        if (Strays.Count < MostStrays && !header[first].Word.IsMargin())
        {
            // A label and one figure is a note; figures side by side may be data.
            Strays.AddRange(header.Columns.Select(column => header[column])
                .Where(cell => cell.Word == Word.FollowerCost || (cell.IsFigure && header[cell.Column + 1].IsFigure)).Take(1));
        }

        return last;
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

    /// <summary>Names and amounts with no headings, under a title, or in a sheet or file, whose name says what they are.</summary>
    private Table? UnheadedList(HeaderRow header)
    {
        // A Solver's constraint has the amount last: a name, what the plan uses, a sign, the amount.
        (int first, int amounts) = (header.First, header.First + (header[header.First + 2].Word == Word.Sign ? 3 : 1));
        bool IsName(Cell cell) => !cell.IsEmpty && !cell.Word.IsMargin() && !cell.Word.IsLaneFigure();
        bool IsEntry(int row) => IsName(Grid[row, first]) && !Grid[row, amounts].IsEmpty;
        bool opensWithEntry = header.Last == amounts && header[amounts].IsFigure && IsEntry(header.Row);
        if (!opensWithEntry || header[first].Word.IsCaption() || header.HoldsFigures(first - 1))
        {
            return null;
        }

        Cell[] titles = [.. header.TitlesAbove(header.Row, first, amounts)];
        Word side = titles.Select(title => title.Word).Append(Grid.Word).FirstOrDefault(word => word is Word.Supply or Word.Demand);
        if (side == Word.None)
        {
            return null;
        }

        (Axis rows, Axis columns) = (new Axis(Grid, isRows: true, first), new Axis(Grid, isRows: false, header.Row));
        columns.Margins.Add(new Line(amounts, "", side));
        bool IsGapInside(int row) => Grid[row, first].IsEmpty && IsEntry(row + 1) && Grid[row + 1, amounts].IsFigure;
        for (int row = header.Row; IsEntry(row) || IsGapInside(row); row++)
        {
            rows.Places.AddRange(IsEntry(row) ? [Line.Of(row, Grid[row, first])] : []);
        }

        return new Table(rows, columns, new Area(header.Row, first, rows.Places[^1].At, amounts));
    }
}
