using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.Formulas;

/// <summary>A formula cannot be followed. The message says why, of the cell as "it": <c>it divides by 0</c>.</summary>
internal sealed class FormulaException(string fault) : Exception(fault)
{
    /// <summary>The cell where following failed; null in a defined name's own formula.</summary>
    public Cell? Cell { get; set; }

    /// <summary>Whether the cell holds an error or text, rather than a formula that cannot be followed.</summary>
    public bool IsOfContent { get; init; }
}
