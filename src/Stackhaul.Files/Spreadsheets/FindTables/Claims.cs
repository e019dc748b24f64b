using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.FindTables;

/// <summary>The cells that blocks have taken. Blocks are found from the top down, so a row number per column tells.</summary>
internal sealed class Claims(int columns)
{
    private readonly int[] freeFrom = new int[columns];

    public bool Has(int row, int column) => (uint)column < (uint)freeFrom.Length && row < freeFrom[column];

    public void Add(Area area)
    {
        for (int column = area.Left; column <= Math.Min(area.Right, freeFrom.Length - 1); column++)
        {
            freeFrom[column] = Math.Max(freeFrom[column], area.Bottom + 1);
        }
    }
}
