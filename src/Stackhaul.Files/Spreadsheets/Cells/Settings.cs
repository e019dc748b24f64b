namespace Stackhaul.Files.Spreadsheets.Cells;

/// <summary>The keys of a problem's options in a sheet, where each has its value in the cell to its right.</summary>
internal static class Settings
{
    public const string Name = "Problem name";
    public const string Surplus = "Surplus";
    public const string Unit = "Unit";

    private static readonly string[] Keys = [Name, Surplus, Unit];

    public static string? KeyOf(string text) => Array.Find(Keys, key => text.AsSpan().TrimEnd(": ").Equals(key, StringComparison.OrdinalIgnoreCase));

    /// <summary>The setting that starts at a cell, if one does. "Unit: tons" and "Surplus: 25" are only notes.</summary>
    public static string? At(Cell cell)
    {
        if (cell.Kind != CellKind.Text || KeyOf(cell.Text) is not { } key)
        {
            return null;
        }

        (Cell value, Cell after) = (cell.Grid[cell.Row, cell.Column + 1], cell.Grid[cell.Row, cell.Column + 2]);
        return key == Name || (key == Unit ? value.IsFigure && !after.IsFigure : value.IsText && after.IsEmpty) ? key : null;
    }
}
