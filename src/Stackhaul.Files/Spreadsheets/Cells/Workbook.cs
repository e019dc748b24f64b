namespace Stackhaul.Files.Spreadsheets.Cells;

/// <summary>An Excel table, whose parts formulas name as <c>Lanes[Cost]</c>.</summary>
internal sealed record NamedTable(Grid Grid, Area Area, int HeaderRows, int TotalRows, List<string> Columns);

/// <summary>What the formulas of a workbook can refer to. Excel matches all of these names in any letter case.</summary>
internal sealed class Workbook
{
    private readonly Dictionary<(string? Sheet, string Name), string> names = [];

    public Dictionary<string, Grid> Sheets { get; } = new(StringComparer.OrdinalIgnoreCase);

    public Dictionary<string, NamedTable> Tables { get; } = new(StringComparer.OrdinalIgnoreCase);

    public bool HasSolver { get; private set; }

    /// <summary>Defines a name for one sheet, or with null for all.</summary>
    public void Define(string? sheet, string name, string formula)
    {
        names[(sheet, name.ToUpperInvariant())] = formula;
        HasSolver |= name.Equals("solver_adj", StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>What a name stands for on a sheet; null if nothing.</summary>
    public string? Definition(Grid sheet, string name) =>
        names.GetValueOrDefault((sheet.Sheet, name.ToUpperInvariant())) ?? names.GetValueOrDefault((null, name.ToUpperInvariant()));
}
