using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.FindTables;

/// <summary>A run of filled cells that may head a block, with a sample of the rows below it to tell names from figures.</summary>
internal sealed class HeaderRow
{
    /// <summary>Empty rows change nothing, but this many end a table.</summary>
    public const int LongestGap = 50;

    private const int RowsWithFigures = 5;
    private const int TitleRows = 4;

    private readonly List<int> sample = [];
    private readonly Claims claims;

    public HeaderRow(Grid grid, Claims claims, int row, int first, int last)
    {
        (Grid, this.claims, Row, First, Last) = (grid, claims, row, first, last);
        bool marksCount = grid[row, first].Word.IsFollowers();
        Body = row + (IsUnits(row + 1) ? 2 : 1);
        for (int below = Body, full = 0; below < Math.Min(grid.Rows, row + LongestGap) && full < RowsWithFigures; below++)
        {
            (bool filled, bool figures, bool texts) = (IsFree(first - 1) && !grid[below, first - 1].IsEmpty, false, false);
            for (int column = first; column <= last; column++)
            {
                Cell cell = grid[below, column];
                filled |= !cell.IsEmpty;
                figures |= cell.IsFigure || (marksCount && cell.Kind == CellKind.Closed);
                texts |= cell.IsText && column > first;
            }

            // Past the first rows, a gap or a line of words starts something else.
            if (filled ? full > 0 && ((texts && !figures) || grid[below, first].Word.IsLaneFigure()) : full > 1)
            {
                break;
            }

            if (filled)
            {
                sample.Add(below);
                full += figures ? 1 : 0;
                HasFiguresBelow |= figures;
            }

            if (texts && !figures && sample.Count > RowsWithFigures)
            {
                break;
            }
        }
    }

    public Grid Grid { get; }

    public int Row { get; }

    /// <summary>The first row below it, past any row of units.</summary>
    public int Body { get; }

    public int First { get; }

    public int Last { get; }

    public bool HasFiguresBelow { get; }

    public IEnumerable<int> Columns => Enumerable.Range(First, Last - First + 1);

    public Cell this[int column] => Grid[Row, column];

    /// <summary>Whether no other block has this column here.</summary>
    public bool IsFree(int column) => IsFree(Row, column);

    public bool IsFree(int row, int column) => column >= 0 && !claims.Has(row, column);

    /// <summary>The text just above a block, nearest first.</summary>
    public IEnumerable<Cell> TitlesAbove(int top, int left, int right)
    {
        for (int row = top - 1; row >= Math.Max(0, top - TitleRows); row--)
        {
            for (int column = left; column <= right; column++)
            {
                if (Grid[row, column].IsText && IsFree(row, column) && !Grid[row, column + 1].IsFigure)
                {
                    yield return Grid[row, column];
                }
            }
        }
    }

    public Cell FirstBelow(int column) => Grid[sample.Count > 0 ? sample[0] : -1, column];

    public Cell SecondBelow(int column) => Grid[sample.Count > 1 ? sample[1] : -1, column];

    public bool HoldsFigures(int column) => sample.Exists(row => Grid[row, column].IsFigure);

    public bool HoldsSigns(int column) => FirstBelow(column).Word == Word.Sign;

    /// <summary>Whether a column is mostly words. A "Demand" under numbered sources, or a "Total cost" under signs, does not make it so.</summary>
    public bool HoldsText(int column)
    {
        (int names, int margins, int figures) = (0, 0, 0);
        foreach (int row in sample)
        {
            Cell cell = Grid[row, column];
            _ = cell.IsFigure || cell.Word == Word.Sign ? figures++ : !cell.IsText ? 0 : cell.Word.IsMargin() || cell.Word.IsCoordinate() ? margins++ : names++;
        }

        return names > figures || (figures == 0 && margins > 0);
    }

    /// <summary>Whether a row has no name, and only units in brackets or dashes.</summary>
    private bool IsUnits(int row)
    {
        for (int column = First - 1; column <= Last; column++)
        {
            if (Grid[row, column] is { IsEmpty: false } cell && (cell.IsFigure || cell.Text is not ("-" or ['(' or '[', .., ')' or ']'])))
            {
                return false;
            }
        }

        return true;
    }
}
