using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.Formulas;

/// <summary>One call of the functions that models of shipping are built from. docs/excel.md lists them.</summary>
internal sealed class Functions(Evaluator evaluator, Syntax.Call call, Scope scope)
{
    private int Count => call.Arguments.Count;

    public static Value Real(double number) =>
        double.IsFinite(number) ? Value.Of(number) : throw new FormulaException("its result is no number");

    public Block Result() => call.Function switch
    {
        "IF" when Count is 2 or 3 => Choice(),
        "TRANSPOSE" when Count == 1 => Whole(0).Transposed(),
        "MMULT" when Count == 2 => MatrixProduct(Whole(0), Whole(1)),
        "INDEX" when Count is 2 or 3 => Index(Range(0)),
        "OFFSET" when Count is 3 or 5 && Range(0).Source is { } start => Offset(start),
        "SINGLE" when Count == 1 => evaluator.Operand(call.Arguments[0], scope with { InArray = false }),
        _ => Block.Of(OneResult()),
    };

    private static FormulaException Sizes() => new("it pairs ranges of different sizes");

    private static FormulaException NotFound() => new("it looks up what is not there");

    private static decimal Rounded(decimal number, decimal places, MidpointRounding way)
    {
        decimal step = (decimal)Math.Pow(10, (double)Math.Clamp(-Math.Truncate(places), -20, 20));
        return Math.Round(number / step, way) * step;
    }

    private static int Find(Value wanted, Block line)
    {
        int before = line.Values().TakeWhile(value => !Criterion.Matches(value, wanted)).Count();
        return before < (long)line.Rows * line.Columns ? before : throw NotFound();
    }

    private Value OneResult() => (call.Function, Count) switch
    {
        ("SUM", _) => new(Linear.Sum(Numbers(0))),
        ("SUBTOTAL", > 1) when Fixed(0) == 9 => new(Linear.Sum(Numbers(1))),
        ("PRODUCT", _) => new(Numbers(0).DefaultIfEmpty(Linear.Zero).Aggregate((product, factor) => product.Times(factor))),
        ("SUMPRODUCT", > 0) => SumOfProducts([.. Enumerable.Range(0, Count).Select(Whole)]),
        ("SUMIF", 2 or 3) => SumWhere(Count == 2 ? Range(0) : Resized(Range(2), Range(0)), [0]),
        ("SUMIFS", > 2) when Count % 2 == 1 => SumWhere(Range(0), Enumerable.Range(0, Count / 2).Select(pair => 1 + (2 * pair))),
        ("VLOOKUP", 4) when Fixed(3) == 0 => LookUp(Range(1)),
        ("HLOOKUP", 4) when Fixed(3) == 0 => LookUp(Range(1).Transposed()),
        ("MATCH", 3) when Fixed(2) == 0 => Value.Of(Find(One(0), Range(1)) + 1m),
        ("XLOOKUP", 3) when Find(One(0), Range(1)) is var found =>
            Range(2).Values().Skip(found).Cast<Value?>().FirstOrDefault() ?? throw Sizes(),
        ("MIN", _) => Value.Of(Numbers(0).Select(Fixed).DefaultIfEmpty().Min()),
        ("MAX", _) => Value.Of(Numbers(0).Select(Fixed).DefaultIfEmpty().Max()),
        ("ABS", 1) => Value.Of(Math.Abs(Fixed(0))),
        ("SQRT", 1) => Real(Math.Sqrt((double)Fixed(0))),
        ("ROUND", 2) => Value.Of(Rounded(Fixed(0), Fixed(1), MidpointRounding.AwayFromZero)),
        ("TRUE" or "FALSE", 0) => Value.Of(call.Function == "TRUE"),
        _ => throw new FormulaException($"it uses {call.Function} in a way that cannot be followed"),
    };

    private Block Range(int argument) => evaluator.Evaluate(call.Arguments[argument], scope);

    private Block Whole(int argument) => evaluator.Evaluate(call.Arguments[argument], scope with { InArray = true });

    private Value One(int argument) => evaluator.Operand(call.Arguments[argument], scope) is { IsSingle: true } block
        ? block.At(0, 0)
        : throw new FormulaException($"it gives {call.Function} a range where one value belongs");

    private decimal Fixed(int argument) => One(argument).Fixed(call.Function);

    private decimal Fixed(Linear number) => new Value(number).Fixed(call.Function);

    /// <summary>The numbers in all the arguments from one on. Text and empty cells are passed over.</summary>
    private IEnumerable<Linear> Numbers(int first) => call.Arguments.Skip(first)
        .SelectMany(argument => evaluator.References.Areas(argument, scope)?.Select(evaluator.BlockOf)
            ?? [evaluator.Evaluate(argument, scope)])
        .SelectMany(block => block.Values()).Select(value => value.Number).OfType<Linear>();

    private Block Choice()
    {
        Block Branch(bool truth) =>
            truth || Count == 3 ? evaluator.Operand(call.Arguments[truth ? 1 : 2], scope) : Block.Of(Value.Of(false));
        static bool IsTrue(Value test) => test.Text is "TRUE" or "FALSE" ? test.Text == "TRUE" : test.Fixed("IF") != 0;
        Block tests = evaluator.Operand(call.Arguments[0], scope);
        if (tests.IsSingle)
        {
            return Branch(IsTrue(tests.At(0, 0)));
        }

        (Block yes, Block no) = (Branch(true), Branch(false));
        Block shape = Block.Combine(Block.Combine(tests, yes, (test, _) => test), no, (test, _) => test);
        return shape with { At = (row, column) => (IsTrue(shape.At(row, column)) ? yes : no).Repeated(row, column) };
    }

    private Value SumOfProducts(Block[] blocks)
    {
        Linear ProductAt((int Row, int Column) at) => evaluator.Product(Array.ConvertAll(blocks, block => block.At(at.Row, at.Column)));
        return Array.TrueForAll(blocks, block => (block.Rows, block.Columns) == (blocks[0].Rows, blocks[0].Columns))
            ? new(Linear.Sum(blocks[0].Positions().Select(ProductAt)))
            : throw Sizes();
    }

    private Block MatrixProduct(Block left, Block right) => left.Columns != right.Rows ? throw Sizes() : new Block(
        left.Rows,
        right.Columns,
        (row, column) => new(Linear.Sum(Enumerable.Range(0, left.Columns)
            .Select(at => evaluator.Product([left.At(row, at), right.At(at, column)])))));

    /// <summary>SUMIF takes only the first cell of what it sums, and the size of what it tests.</summary>
    private Block Resized(Block block, Block like) => block.Source is { Area: var area } range
        ? evaluator.BlockOf(range with { Area = new Area(area.Top, area.Left, area.Top + like.Rows - 1, area.Left + like.Columns - 1) })
        : block;

    /// <summary>Sums the values whose cells pass every test. Each tested argument has its criterion after it.</summary>
    private Value SumWhere(Block values, IEnumerable<int> tested)
    {
        List<(Block Cells, Func<Value, bool> Passes)> tests =
            [.. tested.Select(argument => (Range(argument), Criterion.Of(One(argument + 1))))];
        return tests.Exists(test => (test.Cells.Rows, test.Cells.Columns) != (values.Rows, values.Columns))
            ? throw Sizes()
            : new(Linear.Sum(values.Positions()
                .Where(at => tests.TrueForAll(test => test.Passes(test.Cells.At(at.Row, at.Column))))
                .Select(at => values.At(at.Row, at.Column).Number).OfType<Linear>()));
    }

    private Block Offset(SheetArea start)
    {
        (decimal top, decimal left) = (start.Area.Top + Fixed(1), start.Area.Left + Fixed(2));
        (decimal rows, decimal columns) = Count == 5 ? (Fixed(3), Fixed(4)) : (start.Rows, start.Columns);
        return top < 0 || left < 0 || rows < 1 || columns < 1 || top + rows > XlsxLimits.Rows || left + columns > XlsxLimits.Columns
            ? throw NotFound()
            : evaluator.BlockOf(
                start with { Area = new Area((int)top, (int)left, (int)top + (int)rows - 1, (int)left + (int)columns - 1) });
    }

    private Value LookUp(Block table)
    {
        int row = Find(One(0), table with { Columns = 1 });
        return Fixed(2) is >= 1 and var column && column <= table.Columns ? table.At(row, (int)column - 1) : throw NotFound();
    }

    /// <summary>A row or column of 0 means all of them. A single number counts along a block of one row.</summary>
    private Block Index(Block block)
    {
        (decimal row, decimal column) = Count == 3 ? (Fixed(1), Fixed(2)) : block.Rows == 1 ? (0, Fixed(1)) : (Fixed(1), 0m);
        if (row < 0 || row > block.Rows || column < 0 || column > block.Columns)
        {
            throw NotFound();
        }

        return new Block(
            row < 1 ? block.Rows : 1,
            column < 1 ? block.Columns : 1,
            (down, across) => block.At(row < 1 ? down : (int)row - 1, column < 1 ? across : (int)column - 1));
    }
}
