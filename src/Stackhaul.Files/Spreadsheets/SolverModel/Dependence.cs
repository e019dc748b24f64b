using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Spreadsheets.Formulas;

namespace Stackhaul.Files.Spreadsheets.SolverModel;

/// <summary>
/// Tells the cells that may depend on the changing cells, by their references alone. Any other cell's stored value holds for every
/// plan, whatever functions it uses.
/// </summary>
internal sealed class Dependence(References references, IReadOnlyDictionary<Cell, int> variables, List<SheetArea> changing)
{
    private readonly Dictionary<Cell, bool> cells = [];
    private readonly Dictionary<SheetArea, bool> areas = [];

    /// <summary>Every area that a formula has referred to, on the way from the cells asked about.</summary>
    public IEnumerable<SheetArea> AreasSeen => areas.Keys;

    public bool Of(Cell cell)
    {
        if (variables.ContainsKey(cell) || !cell.Grid.Details.Formulas.TryGetValue((cell.Row, cell.Column), out StoredFormula? formula))
        {
            return variables.ContainsKey(cell);
        }

        // A cell that is met again on its own way counts as dependent, and is then worked out.
        return cells.TryAdd(cell, true) ? cells[cell] = Of(references.Parse(formula.Text), Scope.Of(cell, formula)) : cells[cell];
    }

    public bool Of(SheetArea range)
    {
        if (!areas.TryAdd(range, true))
        {
            return areas[range];
        }

        bool depends = changing.Exists(other => other.Grid == range.Grid && Overlap(other.Area, range.Area));
        for (int row = range.Area.Top; row <= Math.Min(range.Area.Bottom, range.Grid.Rows - 1); row++)
        {
            for (int column = range.Area.Left; column <= Math.Min(range.Area.Right, range.Grid.Width(row) - 1); column++)
            {
                depends |= Of(range.Grid[row, column]);
            }
        }

        return areas[range] = depends;
    }

    /// <summary>Goes through every part, even once the answer is known, so that all that it reads is seen.</summary>
    public bool Of(Syntax syntax, Scope scope)
    {
        Evaluator.KeepWithinStack();
        (syntax, scope) = references.Unnamed(syntax, scope);
        return references.Areas(syntax, scope) is { } ranges ? ranges.ConvertAll(Of).Contains(true) : syntax switch
        {
            Syntax.Constant => false,
            Syntax.Operation operation => Of(operation.Left, scope) | Of(operation.Right, scope),
            Syntax.Call call => call.Arguments.Select(argument => Of(argument, scope)).ToList().Contains(true) || MayReadAnyCell(call),
            _ => true,
        };
    }

    private static bool MayReadAnyCell(Syntax.Call call) => call.Function is "INDIRECT" or "OFFSET" or "ANCHORARRAY";

    private static bool Overlap(Area one, Area other) =>
        one.Top <= other.Bottom && other.Top <= one.Bottom && one.Left <= other.Right && other.Left <= one.Right;
}
