using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Spreadsheets.FindTables;

namespace Stackhaul.Files.Spreadsheets.Interpret;

/// <summary>Knows by their figures the tables that say nothing new. A sheet that was saved as CSV has no formulas to tell.</summary>
internal static class DerivedTables
{
    /// <summary>A spreadsheet shows a product to the cent.</summary>
    private const double Tolerance = 0.005;

    public static bool IsCopy(Table table, Table original) =>
        HaveOneShape(table, original) && table.Role == original.Role && IsOnTop(table) == IsOnTop(original)
            && Body(table).Zip(Body(original)).All(pair => pair.First.Text == pair.Second.Text);

    public static bool IsProduct(Table table, Table costs, Table plan) =>
        HaveOneShape(table, costs) && HaveOneShape(table, plan) && Body(costs).Any(cell => ValueOf(cell) != 0)
        && Body(plan).Any(cell => ValueOf(cell) != 1)
        && Body(table).Zip(Body(costs), Body(plan))
            .All(lane => Math.Abs(ValueOf(lane.First) - (ValueOf(lane.Second) * ValueOf(lane.Third))) <= Tolerance);

    /// <summary>"Handling cost" is no copy of the freight, whatever its figures.</summary>
    private static bool IsOnTop(Table table) => !table.RoleTitle.IsEmpty && table.RoleTitle.Parts.Has(Part.Making);

    private static double ValueOf(Cell cell) => (double)(Notation.Rough(cell) ?? 0);

    private static IEnumerable<Cell> Body(Table table) =>
        table.Rows.Firm.SelectMany(row => table.Columns.Firm.Select(column => table.Rows[row, column.At]));

    private static bool HaveOneShape(Table one, Table other) =>
        one.Axes.Zip(other.Axes).All(pair => pair.First.Firm.Select(line => line.Name)
            .SequenceEqual(pair.Second.Firm.Select(line => line.Name)));
}
