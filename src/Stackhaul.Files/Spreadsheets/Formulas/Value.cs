using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Spreadsheets.Formulas;

/// <summary>A number, text, or with neither an empty cell. True and false are 1 and 0.</summary>
/// <param name="Number">The number, which may depend on the variables.</param>
/// <param name="Text">The text.</param>
/// <param name="From">The cell that holds it, where it is no number.</param>
internal readonly record struct Value(Linear? Number = null, string? Text = null, Cell? From = null)
{
    public const decimal Huge = 1e28m;

    /// <summary>The number for arithmetic, in which an empty cell is 0.</summary>
    public Linear AsNumber =>
        Number ?? (Text is null ? Linear.Zero
            : From is null ? throw new FormulaException($"it calculates with the text {Wording.Quote(Text)}")
            : throw new FormulaException($"it holds the text {Wording.Quote(Text)}") { Cell = From, IsOfContent = true });

    public string AsText => Number is null ? Text ?? "" : Plain.Number(Fixed("&"));

    public static Value Of(decimal number) => new(Linear.Of(number));

    /// <summary>A stored number, at the 15 digits that Excel shows. One past a decimal's range, such as 1E+30, means no limit.</summary>
    public static Value Of(double number) => Of(Math.Abs(number) < (double)Huge ? (decimal)number : number > 0 ? Huge : -Huge);

    public static Value Of(bool truth) => Of(truth ? 1m : 0m);

    /// <summary>The number, for an operation that is not linear.</summary>
    public decimal Fixed(string operation) =>
        AsNumber is { IsConstant: true } number
            ? number.Constant
            : throw new FormulaException($"it applies {operation} to a changing cell");

    /// <summary>Excel's order: numbers before text, text in any letter case, and an empty cell as 0 or as no text.</summary>
    public int Compare(Value other) => (Text, other.Text) switch
    {
        (null, null) => Fixed("a comparison").CompareTo(other.Fixed("a comparison")),
        _ when Number is not null => -1,
        _ when other.Number is not null => 1,
        _ => string.Compare(Text ?? "", other.Text ?? "", StringComparison.OrdinalIgnoreCase),
    };
}

/// <summary>An area of one sheet.</summary>
internal readonly record struct SheetArea(Grid Grid, Area Area)
{
    public int Rows => Area.Bottom - Area.Top + 1;

    public int Columns => Area.Right - Area.Left + 1;

    public string Place => Grid.PlaceOf(Area);

    public Cell this[int row, int column] => Grid[Area.Top + row, Area.Left + column];

    public static SheetArea Of(Cell cell) => new(cell.Grid, Area.Between(cell, cell));

    /// <summary>Every cell, empty or not, in reading order.</summary>
    public IEnumerable<Cell> Cells()
    {
        for (int row = 0; row < Rows; row++)
        {
            for (int column = 0; column < Columns; column++)
            {
                yield return this[row, column];
            }
        }
    }
}

/// <summary>A rectangle of values, each worked out when it is asked for. One value is a block too.</summary>
internal sealed record Block(int Rows, int Columns, Func<int, int, Value> At)
{
    /// <summary>Where it lies, if it is a plain reference.</summary>
    public SheetArea? Source { get; init; }

    public bool IsSingle => Rows == 1 && Columns == 1;

    public static Block Of(Value value) => new(1, 1, (_, _) => value);

    /// <summary>Pairs the values of two blocks. A single row or column is repeated to fit the other.</summary>
    public static Block Combine(Block left, Block right, Func<Value, Value, Value> combine)
    {
        if (left.IsSingle && right.IsSingle)
        {
            return Of(combine(left.At(0, 0), right.At(0, 0)));
        }

        static int Common(int one, int other) =>
            one == other || Math.Min(one, other) == 1
                ? Math.Max(one, other)
                : throw new FormulaException("it pairs ranges of different sizes");
        return new Block(
            Common(left.Rows, right.Rows),
            Common(left.Columns, right.Columns),
            (row, column) => combine(left.Repeated(row, column), right.Repeated(row, column)));
    }

    public IEnumerable<(int Row, int Column)> Positions() =>
        Enumerable.Range(0, Rows).SelectMany(row => Enumerable.Range(0, Columns).Select(column => (row, column)));

    public IEnumerable<Value> Values() => Positions().Select(at => At(at.Row, at.Column));

    public Value Repeated(int row, int column) => At(Rows == 1 ? 0 : row, Columns == 1 ? 0 : column);

    public Block Transposed() => new(Columns, Rows, (row, column) => At(column, row));
}
