using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Spreadsheets.Formulas;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Spreadsheets.SolverModel;

/// <summary>A comparison of one cell with another, or with a number.</summary>
/// <param name="Cell">The cell that depends on the plan.</param>
/// <param name="Left">Its value.</param>
/// <param name="Relation">At most, equal or at least.</param>
/// <param name="Right">What it is compared with.</param>
/// <param name="AmountCell">The cell that holds that; null for a number or a formula in Solver's dialog.</param>
internal sealed record Constraint(Cell Cell, Linear Left, Relation Relation, Linear Right, Cell? AmountCell)
{
    /// <summary>Solver's own default precision.</summary>
    private const decimal Tolerance = 1e-6m;

    /// <summary>Its line in Solver's list.</summary>
    public int Rule { get; init; }

    public Linear Difference { get; } = Left.Minus(Right).Map(Tidy);

    public string Address => AddressOf(Cell);

    public static string AddressOf(Cell cell) => Area.Between(cell, cell).ToString();

    /// <summary>At the 15 digits that Excel shows, so that a third times three is 1.</summary>
    public static decimal Tidy(decimal figure) => figure.Scale < Input.XlsxLimits.Digits ? figure : (decimal)(double)Math.Round(figure, 20);

    public static bool AreClose(decimal one, decimal other) => Math.Abs(one - other) <= Tolerance * Math.Max(1, Math.Abs(other));

    /// <summary>With the side that depends on the plan first, as in <c>70 ≥ F9</c> turned round.</summary>
    public static Constraint Between(Cell cell, Linear left, Relation relation, Linear right, Cell? other) =>
        left.IsConstant && !right.IsConstant && other is { } total
            ? new(total, right, Turned(relation), left, cell)
            : new(cell, left, relation, right, other);

    /// <summary>A sentence if a plan breaks it; otherwise null.</summary>
    public string? FaultOf(IReadOnlyList<decimal> plan)
    {
        (decimal left, decimal right) = (Tidy(Left.ValueAt(plan)), Tidy(Right.ValueAt(plan)));
        string demand = Relation switch { Relation.AtMost => "at most ", Relation.AtLeast => "at least ", _ => "" };
        return AreClose(left, right) || (Relation == Relation.AtMost && left < right) || (Relation == Relation.AtLeast && left > right)
            ? null
            : $"{Address} is {Format.Number(left)}, but must be {demand}{Format.Number(right)}";
    }

    public override string ToString()
    {
        string sign = Relation switch { Relation.AtMost => "<=", Relation.AtLeast => ">=", _ => "=" };
        string amount = Right.IsConstant ? Format.Number(Tidy(Right.Constant)) : AmountCell is { } cell ? AddressOf(cell) : "a formula";
        return $"{Address} {sign} {amount}";
    }

    private static Relation Turned(Relation relation) =>
        relation switch { Relation.AtMost => Relation.AtLeast, Relation.AtLeast => Relation.AtMost, _ => relation };
}
