using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Spreadsheets.FindTables;

namespace Stackhaul.Files.Spreadsheets.Interpret;

/// <summary>
/// Tells a Solver sheet's shipments from its costs. The two have the same names, and either may come first or have the margins.
/// </summary>
internal static class Shipments
{
    /// <summary>The least score of a table that is passed over without a warning, and the least lead that settles a choice.</summary>
    public const int Clear = 2;

    /// <summary>The least score of a table that is not taken for the costs even if there is no other.</summary>
    public const int Certain = 6;

    // What each clue adds to the score. Solver's own mark outweighs all the others together, signs are enough by themselves,
    // and a title that says Cost outweighs a line of totals.
    private const int SolversMark = 20;
    private const int Signs = Certain;
    private const int Totals = 3;
    private const int AllZeros = 3;
    private const int TitledShipments = 3;
    private const int TitledDistance = -2;
    private const int TitledCost = -4;

    /// <summary>Words nearby, or amounts at its edge: too weak to settle anything alone.</summary>
    private const int Faint = 1;

    public static bool AreSolvers(Table table) => table.Grid.SolverCells.Exists(area => table.Figures.Take(1).Any(area.Contains));

    public static bool AreMarked(Table table) => AreSolvers(table) || table.HasMargin(Word.Sign) || table.Role == Word.Quantity;

    /// <summary>Whether it has what only a plan has, whatever its title: Solver's mark, signs or totals.</summary>
    public static bool AreEvident(Table table) => AreSolvers(table) || table.HasMargin(Word.Sign) || HasTotals(table);

    /// <summary>Above zero a table looks like shipments, below zero like costs.</summary>
    public static int Score(Table table, Word hint)
    {
        int words = table.Role switch
        {
            Word.Cost or Word.Profit => TitledCost,
            Word.Distance or Word.CarrierCost or Word.Revenue => TitledDistance,
            Word.Quantity => TitledShipments,
            _ => hint switch { Word.Cost or Word.CarrierCost or Word.Profit => -Faint, Word.Quantity => Faint, _ => 0 },
        };
        return words
            + (AreSolvers(table) ? SolversMark : 0)
            + (table.HasMargin(Word.Sign) ? Signs : 0)
            + (HasTotals(table) ? Totals : Amounts.Headed(table).Any() ? -Faint : 0)
            + (table.Figures.All(cell => cell.IsEmpty || cell.Text == "0") ? AllZeros : 0);
    }

    private static bool HasTotals(Table table) => HasTotals(table.Rows, table.Columns) || HasTotals(table.Columns, table.Rows);

    /// <summary>A line of totals, and not just the total cost written under the table.</summary>
    private static bool HasTotals(Axis axis, Axis across) =>
        axis.Margins.Exists(margin => margin.Word == Word.Total
            ? 2 * across.Places.Count(line => axis[margin, line.At].IsFigure) > across.Places.Count
            : AddsUp(axis, across, margin));

    /// <summary>Whatever its heading, a line that holds each place's sum is one of totals.</summary>
    private static bool AddsUp(Axis axis, Axis across, Line margin)
    {
        double At(Line line, Line other) => (double)(Notation.Rough(axis[line, other.At]) ?? 0);
        return axis.Firm.Skip(1).Any() && across.Firm.Count(other => At(margin, other) > 0) > 1
            && across.Firm.All(other => axis.Firm.Sum(line => At(line, other)) == At(margin, other));
    }
}
