namespace Stackhaul.Files.Spreadsheets.Cells;

/// <summary>A rectangle of cells, edges included.</summary>
internal readonly record struct Area(int Top, int Left, int Bottom, int Right)
{
    public static Area Between(Cell one, Cell other) =>
        new(Math.Min(one.Row, other.Row), Math.Min(one.Column, other.Column), Math.Max(one.Row, other.Row),
            Math.Max(one.Column, other.Column));

    /// <summary>Reads <c>B3</c> or <c>$B$3:$D$5</c>.</summary>
    public static Area? Parse(ReadOnlySpan<char> text)
    {
        int colon = text.IndexOf(':');
        return TryParseCell(colon < 0 ? text : text[..colon], out int top, out int left)
            && TryParseCell(text[(colon + 1)..], out int bottom, out int right)
            ? new Area(top, left, bottom, right)
            : null;
    }

    public static bool TryParseCell(ReadOnlySpan<char> text, out int row, out int column)
    {
        (row, column) = (0, 0);
        foreach (char letter in text)
        {
            if (char.IsAsciiLetter(letter) && row == 0 && column < 1000)
            {
                column = (column * 26) + ((letter | 0x20) - 'a' + 1);
            }
            else if (char.IsAsciiDigit(letter) && row < 1_000_000)
            {
                row = (row * 10) + (letter - '0');
            }
            else if (letter != '$')
            {
                return false;
            }
        }

        (row, column) = (row - 1, column - 1);
        return row >= 0 && column >= 0;
    }

    public static string Letters(int column) => (column >= 26 ? Letters((column / 26) - 1) : "") + (char)('A' + (column % 26));

    public bool Contains(Cell cell) => cell.Row >= Top && cell.Row <= Bottom && cell.Column >= Left && cell.Column <= Right;

    public bool Overlaps(Area other) => Top <= other.Bottom && other.Top <= Bottom && Left <= other.Right && other.Left <= Right;

    public override string ToString() =>
        $"{Letters(Left)}{Top + 1}" + (Top == Bottom && Left == Right ? "" : $":{Letters(Right)}{Bottom + 1}");
}

internal static class Areas
{
    /// <summary>The cells of an area in reading order, up to the last that each row has.</summary>
    public static IEnumerable<Cell> CellsIn(this Grid grid, Area area)
    {
        for (int row = area.Top; row <= area.Bottom; row++)
        {
            for (int column = area.Left; column <= Math.Min(area.Right, grid.Width(row) - 1); column++)
            {
                yield return grid[row, column];
            }
        }
    }

    public static IEnumerable<Cell> AllCells(this Grid grid) => grid.CellsIn(new Area(0, 0, grid.Rows - 1, grid.Columns - 1));
}
