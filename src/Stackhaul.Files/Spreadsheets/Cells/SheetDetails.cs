namespace Stackhaul.Files.Spreadsheets.Cells;

/// <summary>A formula without its equals sign, as written for one cell. Other cells may share it.</summary>
/// <param name="Text">The formula.</param>
/// <param name="Row">The row of the cell that it is written for.</param>
/// <param name="Column">That cell's column.</param>
/// <param name="IsArray">Whether each cell that shares it shows one part of its result. If not, its references move with the cell.</param>
internal sealed record StoredFormula(string Text, int Row, int Column, bool IsArray = false);

/// <summary>What a sheet stores besides the values that it shows. A text file has none of it.</summary>
internal sealed class SheetDetails
{
    // Neighbours mostly share a format, so only the cells where the currency changes are kept, in reading order.
    private readonly List<(int Row, int Column)> currencyStarts = [];
    private readonly List<string?> currencies = [];

    public Workbook? Book { get; init; }

    public Dictionary<(int Row, int Column), StoredFormula> Formulas { get; } = [];

    /// <summary>The numbers behind the cells that show a date or a time.</summary>
    public Dictionary<(int Row, int Column), double> Days { get; } = [];

    public bool IsHidden { get; init; }

    public SortedSet<int> HiddenRows { get; } = [];

    public SortedSet<int> HiddenColumns { get; } = [];

    /// <summary>What was doubtful in loading it.</summary>
    public List<string> Warnings { get; } = [];

    public bool HasFormula(int row, int column) => Formulas.Count > 0 && Formulas.ContainsKey((row, column));

    /// <summary>Notes the currency of a number's format, or that it has none. Numbers must come in reading order.</summary>
    public void NoteCurrency(int row, int column, string? currency)
    {
        if (currency != (currencies.Count == 0 ? null : currencies[^1]))
        {
            currencyStarts.Add((row, column));
            currencies.Add(currency);
        }
    }

    /// <summary>The currency in the format of a cell that stores a number.</summary>
    public string? CurrencyAt(int row, int column)
    {
        int found = currencyStarts.BinarySearch((row, column));
        int run = found >= 0 ? found : ~found - 1;
        return run < 0 ? null : currencies[run];
    }

    /// <summary>Words for what is hidden of an area, such as "the hidden row 7"; null if all of it shows.</summary>
    public string? Hidden(Area area) => IsHidden ? "the hidden sheet"
        : Hidden("row", HiddenRows, area.Top, area.Bottom, row => $"{row + 1}")
            ?? Hidden("column", HiddenColumns, area.Left, area.Right, Area.Letters);

    private static string? Hidden(string line, SortedSet<int> hidden, int first, int last, Func<int, string> name)
    {
        const int mostNamed = 5;
        int[] lines = hidden.Count == 0 || first > last ? [] : [.. hidden.GetViewBetween(first, last).Take(mostNamed + 1)];
        string names = string.Join(", ", lines.Take(mostNamed).Select(name)) + (lines.Length > mostNamed ? ", …" : "");
        return lines.Length == 0 ? null : $"the hidden {line}{(lines.Length > 1 ? "s" : "")} {names}";
    }
}
