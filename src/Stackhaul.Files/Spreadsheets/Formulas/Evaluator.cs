// Works formulas out over linear values: a changing cell is a variable, and so any other cell is a constant plus multiples of them.
// A cell's formula is followed only where its stored value will not do, so the functions that are known here matter only on the
// way from the changing cells to the objective and the constraints.
using System.Runtime.CompilerServices;
using ClosedXML.Parser;
using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.Formulas;

/// <summary>Works out the cells of one workbook.</summary>
/// <param name="references">The workbook's names.</param>
/// <param name="variables">The number of each changing cell.</param>
/// <param name="mustFollow">Whether a cell's formula is to be followed, rather than its stored value taken.</param>
internal sealed class Evaluator(References references, IReadOnlyDictionary<Cell, int> variables, Func<Cell, bool> mustFollow)
{
    /// <summary>Some seconds' work. A range can name billions of cells in a dozen characters.</summary>
    private const long MostCellsRead = 100_000_000;

    private readonly Dictionary<Cell, Value> known = [];
    private readonly Dictionary<Cell, FormulaException> failed = [];
    private readonly HashSet<Cell> underWay = [];
    private long cellsRead;

    /// <summary>For each variable, the first cell with no number in it that it was multiplied by. Excel counts such a cell as 0.</summary>
    public Dictionary<int, Cell> MissingFactors { get; } = [];

    public References References => references;

    public static void KeepWithinStack()
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw new FormulaException("it is part of too long a chain of formulas");
        }
    }

    /// <summary>The value that a cell stores.</summary>
    public static Value Stored(Cell cell)
    {
        if (cell.Kind == CellKind.Number && cell.Grid.Store.SpellingOf(cell.Code) is Spelling.Plain or Spelling.Point)
        {
            return cell.Grid.Store.TryValueOf(cell.Code, '.', out decimal number) ? Value.Of(number)
                : double.TryParse(cell.Text, System.Globalization.CultureInfo.InvariantCulture, out double rough) ? Value.Of(rough)
                : new Value(Text: cell.Text, From: cell);
        }

        return cell.IsEmpty ? new Value(From: cell)
            : cell.Grid.Details.Days.TryGetValue((cell.Row, cell.Column), out double days) ? Value.Of(days)
            : cell.Kind == CellKind.Unusable ? throw new FormulaException($"it holds {cell.Text}") { Cell = cell, IsOfContent = true }
            : new Value(Text: cell.Text, From: cell);
    }

    public Value ValueOf(Cell cell)
    {
        Spend(1);
        if (variables.TryGetValue(cell, out int variable))
        {
            return new Value(Linear.Variable(variable));
        }

        return !cell.Grid.Details.HasFormula(cell.Row, cell.Column) || !mustFollow(cell) ? Stored(cell)
            : known.TryGetValue(cell, out Value value) ? value
            : failed.TryGetValue(cell, out FormulaException? fault) ? throw fault
            : known[cell] = Follow(cell, cell.Grid.Details.Formulas[(cell.Row, cell.Column)]);
    }

    public Block BlockOf(SheetArea range) =>
        new(range.Rows, range.Columns, (row, column) => ValueOf(range[row, column])) { Source = range };

    public Block Evaluate(Syntax syntax, Scope scope)
    {
        KeepWithinStack();
        Spend(1);
        (syntax, scope) = references.Unnamed(syntax, scope);
        return syntax switch
        {
            Syntax.Constant constant => constant.Values,
            Syntax.Call call => new Functions(this, call, scope).Result(),
            Syntax.Unknown unknown => throw new FormulaException($"it has {unknown.What}"),
            Syntax.Operation { Kind: not (BinaryOperation.Union or BinaryOperation.Range or BinaryOperation.Intersection) } operation =>
                Block.Combine(Operand(operation.Left, scope), Operand(operation.Right, scope),
                    (left, right) => Apply(operation.Kind, left, right)),
            _ => references.Areas(syntax, scope) is [var range]
                ? BlockOf(range)
                : throw new FormulaException("it has a range in several parts"),
        };
    }

    /// <summary>
    /// Outside an array formula, a range in the place of one value stands for its cell in the formula's own row or column.
    /// </summary>
    public Block Operand(Syntax syntax, Scope scope)
    {
        Block block = Evaluate(syntax, scope);
        if (block.IsSingle || scope.InArray || block.Source is not { } range)
        {
            return block;
        }

        Cell level =
            range.Grid[range.Rows == 1 ? range.Area.Top : scope.Cell.Row, range.Columns == 1 ? range.Area.Left : scope.Cell.Column];
        return range.Area.Contains(level)
            ? BlockOf(SheetArea.Of(level))
            : throw new FormulaException("it has a range where one value belongs");
    }

    /// <summary>Multiplies, and notes a variable whose factor is missing.</summary>
    public Linear Product(IReadOnlyList<Value> factors)
    {
        foreach (Cell missing in factors.Select(factor => factor.From).OfType<Cell>().Take(1))
        {
            foreach (Linear number in factors.Select(factor => factor.Number).OfType<Linear>().Where(number => number.Terms.Count == 1))
            {
                MissingFactors.TryAdd(number.Terms.Keys.First(), missing);
            }
        }

        return factors.Select(factor => factor.Number ?? Linear.Zero).Aggregate((product, factor) => product.Times(factor));
    }

    public void Spend(long cells)
    {
        if ((cellsRead += cells) > MostCellsRead)
        {
            throw new FormulaException("its formulas read more cells than can be followed");
        }
    }

    private static Linear Quotient(Linear dividend, decimal divisor) =>
        divisor == 0 ? throw new FormulaException("it divides by 0") : dividend.Map(figure => figure / divisor);

    private static Value Power(Value number, decimal exponent) =>
        exponent == 1 ? number : Functions.Real(Math.Pow((double)number.Fixed("a power"), (double)exponent));

    private Value Apply(BinaryOperation operation, Value left, Value right) => operation switch
    {
        BinaryOperation.Addition => new(left.AsNumber.Plus(right.AsNumber)),
        BinaryOperation.Subtraction => new(left.AsNumber.Minus(right.AsNumber)),
        BinaryOperation.Multiplication =>
            new(left.Text is null && right.Text is null ? Product([left, right]) : left.AsNumber.Times(right.AsNumber)),
        BinaryOperation.Division => new(Quotient(left.AsNumber, right.Fixed("a division"))),
        BinaryOperation.Power => Power(left, right.Fixed("a power")),
        BinaryOperation.Concat => new(Text: left.AsText + right.AsText is { Length: < Input.Limits.CellLength } text
            ? text
            : throw new FormulaException("its text is too long for a cell")),
        _ => Value.Of(Criterion.Holds(operation, left.Compare(right))),
    };

    private Value Follow(Cell cell, StoredFormula formula)
    {
        if (!underWay.Add(cell))
        {
            throw new FormulaException("it depends on itself") { Cell = cell };
        }

        try
        {
            Block result = Operand(references.Parse(formula.Text), Scope.Of(cell, formula));
            (int row, int column) = formula.IsArray ? (cell.Row - formula.Row, cell.Column - formula.Column) : (0, 0);
            bool fits = (result.Rows == 1 || row < result.Rows) && (result.Columns == 1 || column < result.Columns);
            Value value = fits ? result.Repeated(row, column) : throw new FormulaException("it lies outside its array's result");
            return value.Text is null ? new Value(value.AsNumber) : value;
        }
        catch (OverflowException)
        {
            throw failed[cell] = new FormulaException("its figures are too large to hold") { Cell = cell };
        }
        catch (FormulaException fault) when (Blames(cell, fault))
        {
            throw;
        }
        finally
        {
            underWay.Remove(cell);
        }
    }

    /// <summary>A filter that never catches: rethrowing at each link of a long chain would overflow the stack.</summary>
    private bool Blames(Cell cell, FormulaException fault)
    {
        fault.Cell ??= cell;
        failed[cell] = fault;
        return false;
    }
}
