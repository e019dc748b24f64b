using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Spreadsheets.Formulas;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Spreadsheets.SolverModel;

/// <summary>Solver's model as a linear program: a variable for each changing cell, and each formula followed back to them.</summary>
internal sealed class SheetModel
{
    /// <summary>Far past what any add-in solves, and a guard against a range of whole columns.</summary>
    private const int MostCells = 2_000_000;

    private readonly Dictionary<Cell, int> numbers = [];
    private readonly Dependence dependence;
    private readonly Evaluator evaluator;

    public SheetModel(SolverSetup setup)
    {
        Setup = setup;
        IEnumerable<SheetArea> ranges = setup.Changing.Concat(setup.Rules.Select(rule => rule.Left));
        if (ranges.Sum(range => (long)range.Rows * range.Columns) > MostCells)
        {
            throw Refusal(setup.Changing[0][0, 0], $"it has more than the limit of {Wording.Count(MostCells, "cell")}");
        }

        Cells = [.. setup.Changing.SelectMany(range => range.Cells()).Where(cell => numbers.TryAdd(cell, numbers.Count))];
        var references = new References(setup.Sheet.Details.Book!);
        setup.Changing.ForEach(range => references.Reach(range.Area));
        dependence = new Dependence(references, numbers, setup.Changing);
        evaluator = new Evaluator(references, numbers, dependence.Of);
        try
        {
            setup.Changing.Append(SheetArea.Of(setup.Objective)).ToList().ForEach(range => dependence.Of(range));
            Objective = NumberIn(setup.Objective).Map(Constraint.Tidy);
            MissingCosts = new(evaluator.MissingFactors);
            foreach ((int number, SolverRule rule) in setup.Rules.Index())
            {
                Add(rule, number);
            }
        }
        catch (FormulaException fault) when (fault is { IsOfContent: true, Cell: { } input })
        {
            throw new InputException(input.Place, $"Solver's model needs a number here, but {fault.Message}", "Correct the cell");
        }
        catch (FormulaException fault)
        {
            string culprit = fault.Cell is { } cell ? Constraint.AddressOf(cell) : "a constraint";
            throw Refusal(fault.Cell ?? setup.Objective, $"{culprit} is no sum of changing cells times figures, as {fault.Message}");
        }

        AreasRead = [.. dependence.AreasSeen];
    }

    public SolverSetup Setup { get; }

    /// <summary>The changing cells, by their variables' numbers.</summary>
    public List<Cell> Cells { get; }

    public Linear Objective { get; }

    /// <summary>What is to be least: the objective, or minus the objective.</summary>
    public Linear Cost => field ??= Objective.Times(Setup.Goal == Goal.Max ? -1 : 1);

    public List<Constraint> Constraints { get; } = [];

    public HashSet<int> Whole { get; } = [];

    public HashSet<int> Binary { get; } = [];

    /// <summary>For each variable that the objective multiplies by a cell with no number, that cell.</summary>
    public Dictionary<int, Cell> MissingCosts { get; }

    /// <summary>All that the objective and the constraints are worked out from.</summary>
    public List<SheetArea> AreasRead { get; }

    public static InputException Refusal(Cell cell, string cause) => new(
        cell.Place,
        $"Solver's model is no transportation problem or network: {cause}",
        "Change that in the model, or save the sheet as CSV to have its tables read without the model");

    public bool IsChanging(Cell cell) => numbers.ContainsKey(cell);

    /// <summary>The value of any cell that holds a number; null if it holds none, or cannot be followed.</summary>
    public Linear? TryNumberIn(Cell cell)
    {
        try
        {
            return evaluator.ValueOf(cell).Number;
        }
        catch (FormulaException)
        {
            return null;
        }
    }

    private static Linear NumberOf(Value value, Cell cell) =>
        value.Text is { } text
            ? throw new FormulaException($"it holds the text {Wording.Quote(text)}") { Cell = value.From ?? cell, IsOfContent = true }
            : value.AsNumber;

    private Linear NumberIn(Cell cell) => NumberOf(evaluator.ValueOf(cell), cell);

    private void Add(SolverRule rule, int number)
    {
        dependence.Of(rule.Left);
        if (rule.Right is null)
        {
            AddWhole(rule);
            return;
        }

        dependence.Of(rule.Right, Scope.Of(Setup.Sheet));
        Block right = evaluator.Evaluate(rule.Right, Scope.Of(Setup.Sheet));
        if (!right.IsSingle && (long)right.Rows * right.Columns != (long)rule.Left.Rows * rule.Left.Columns)
        {
            throw Refusal(rule.Left[0, 0], $"the two sides of the constraint on {rule.Left.Area} differ in size");
        }

        // Solver pairs the cells in reading order, so a row may be compared with a column.
        foreach ((int at, Cell cell) in rule.Left.Cells().Index())
        {
            (int row, int column) = right.IsSingle ? (0, 0) : Math.DivRem(at, right.Columns);
            Cell? other = right.Source?[row, column];
            Linear amount = NumberOf(right.At(row, column), other ?? cell);
            Constraints.Add(Constraint.Between(cell, NumberIn(cell), rule.Relation, amount, other) with { Rule = number });
        }
    }

    private void AddWhole(SolverRule rule)
    {
        foreach (Cell cell in rule.Left.Cells())
        {
            if (rule.Relation > Relation.Binary || !numbers.TryGetValue(cell, out int variable))
            {
                string demand = rule.Relation > Relation.Binary
                    ? "must all be different, as in a round trip"
                    : "must be whole, but are not all changing cells";
                throw Refusal(cell, $"the cells {rule.Left.Area} {demand}");
            }

            Whole.Add(variable);
            Binary.UnionWith(rule.Relation == Relation.Binary ? [variable] : []);
        }
    }
}
