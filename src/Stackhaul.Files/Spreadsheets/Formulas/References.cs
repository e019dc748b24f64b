using ClosedXML.Parser;
using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Spreadsheets.Formulas;

/// <summary>Where a formula is worked out.</summary>
/// <param name="Cell">The cell that holds it.</param>
/// <param name="Shift">How far that cell lies from the one that the formula is written for.</param>
/// <param name="InArray">Whether a range stands for all its cells even where one value is expected.</param>
internal readonly record struct Scope(Cell Cell, (int Rows, int Columns) Shift, bool InArray)
{
    /// <summary>For a name that no cell uses, such as Solver's.</summary>
    public static Scope Of(Grid sheet) => new(sheet[0, 0], default, InArray: true);

    public static Scope Of(Cell cell, StoredFormula formula) =>
        new(cell, formula.IsArray ? default : (cell.Row - formula.Row, cell.Column - formula.Column), formula.IsArray);
}

/// <summary>Finds the cells that references, names and parts of tables stand for.</summary>
internal sealed class References(Workbook book)
{
    private const int LongestChainOfNames = 32;
    private const int XlsRows = 65_536;

    private readonly Dictionary<string, Syntax> parsed = new(StringComparer.Ordinal);

    // How far a whole row or column goes. It is the same on every sheet, so that such ranges can be paired.
    private int lastRow = book.Sheets.Values.Select(sheet => sheet.Rows - 1).Append(0).Max();
    private int lastColumn = book.Sheets.Values.Select(sheet => sheet.Columns - 1).Append(0).Max();

    /// <summary>Makes whole rows and columns go as far as an area, though its cells may be empty.</summary>
    public void Reach(Area area) => (lastRow, lastColumn) = (Math.Max(lastRow, area.Bottom), Math.Max(lastColumn, area.Right));

    public Syntax Parse(string formula) => parsed.TryGetValue(formula, out Syntax? known) ? known : parsed[formula] = Syntax.Parse(formula);

    /// <summary>What a defined name stands for, through any other names. Anything else is returned as it is.</summary>
    public (Syntax Syntax, Scope Scope) Unnamed(Syntax syntax, Scope scope)
    {
        for (int depth = 0; syntax is Syntax.Name name; depth++)
        {
            syntax = depth == LongestChainOfNames ? new Syntax.Unknown("a name that refers to itself")
                : book.Definition(SheetOf(name.Sheet, scope), name.Text) is { } formula ? Parse(formula)
                : book.Tables.ContainsKey(name.Text) ? new Syntax.TablePart(name.Text, StructuredReferenceArea.Data, null, null)
                : new Syntax.Unknown($"the unknown name {Wording.Quote(name.Text)}");

            // A name's relative references are written as for A1.
            scope = scope with { Shift = (scope.Cell.Row, scope.Cell.Column) };
        }

        return (syntax, scope);
    }

    /// <summary>The cells of a reference, or of a list of them; null for anything else.</summary>
    public List<SheetArea>? Areas(Syntax syntax, Scope scope)
    {
        (syntax, scope) = Unnamed(syntax, scope);
        Evaluator.KeepWithinStack();
        switch (syntax)
        {
            case Syntax.Reference reference:
                return [new SheetArea(SheetOf(reference.Sheet, scope), AreaOf(reference.Area, scope))];
            case Syntax.TablePart part:
                return [AreaOf(part, scope.Cell)];
            case Syntax.Operation { Kind: BinaryOperation.Union } union:
                return Areas(union.Left, scope) is { } first && Areas(union.Right, scope) is { } rest ? [.. first, .. rest] : null;
            case Syntax.Operation { Kind: BinaryOperation.Range } span:
                return Areas(span.Left, scope) is [var from] && Areas(span.Right, scope) is [var to] ? [Spanning(from, to.Area)] : null;
            default:
                return null;
        }
    }

    private static SheetArea Spanning(SheetArea one, Area other) => one with
    {
        Area = new Area(
            Math.Min(one.Area.Top, other.Top),
            Math.Min(one.Area.Left, other.Left),
            Math.Max(one.Area.Bottom, other.Bottom),
            Math.Max(one.Area.Right, other.Right)),
    };

    private static (int First, int Last) Span(int one, int other) => (Math.Min(one, other), Math.Max(one, other));

    /// <summary>A reference that moves off one edge of the sheet comes back at the other.</summary>
    private static int Moved(int number, ReferenceAxisType type, int shift, int size) =>
        type == ReferenceAxisType.Relative ? (number - 1 + shift + size) % size : number - 1;

    private Area AreaOf(ReferenceArea area, Scope scope)
    {
        int Row(RowCol end) => Moved(end.RowValue, end.RowType, scope.Shift.Rows, XlsxLimits.Rows);
        int Column(RowCol end) => Moved(end.ColumnValue, end.ColumnType, scope.Shift.Columns, XlsxLimits.Columns);
        (int top, int bottom) = area.First.RowType == ReferenceAxisType.None ? (0, lastRow) : Span(Row(area.First), Row(area.Second));
        (int left, int right) = area.First.ColumnType == ReferenceAxisType.None
            ? (0, lastColumn)
            : Span(Column(area.First), Column(area.Second));

        // A range down to the last row of an xls or an xlsx sheet means "and all below".
        bool runsToTheEnd = bottom + 1 is XlsRows or XlsxLimits.Rows;
        return new Area(top, left, runsToTheEnd ? Math.Clamp(lastRow, top, bottom) : bottom, right);
    }

    private Grid SheetOf(string? sheet, Scope scope) => sheet is null ? scope.Cell.Grid
        : book.Sheets.GetValueOrDefault(sheet) ?? throw new FormulaException(
            $"it refers to the sheet {Wording.Quote(sheet)}, which is missing");

    private SheetArea AreaOf(Syntax.TablePart part, Cell user)
    {
        NamedTable table = (part.Table is { } name ? book.Tables.GetValueOrDefault(name)
            : book.Tables.Values.FirstOrDefault(table => table.Grid == user.Grid && table.Area.Contains(user)))
            ?? throw new FormulaException("it refers to a table that is missing");
        int Column(string heading) =>
            table.Columns.FindIndex(column => column.Equals(heading, StringComparison.OrdinalIgnoreCase)) is >= 0 and var at
            ? table.Area.Left + at
            : throw new FormulaException($"it refers to the column {Wording.Quote(heading)}, which its table lacks");

        (int firstData, int lastData) = (table.Area.Top + table.HeaderRows, table.Area.Bottom - table.TotalRows);
        (int top, int bottom) = part.Rows switch
        {
            StructuredReferenceArea.ThisRow => (user.Row, user.Row),
            StructuredReferenceArea.None or StructuredReferenceArea.Data => (firstData, lastData),
            StructuredReferenceArea.Headers => (table.Area.Top, table.Area.Top),
            StructuredReferenceArea.Totals => (table.Area.Bottom, table.Area.Bottom),
            _ => (part.Rows.HasFlag(StructuredReferenceArea.Headers) ? table.Area.Top : firstData,
                part.Rows.HasFlag(StructuredReferenceArea.Totals) ? table.Area.Bottom : lastData),
        };
        (int left, int right) = part.FirstColumn is { } first
            ? Span(Column(first), Column(part.LastColumn ?? first))
            : (table.Area.Left, table.Area.Right);
        return new SheetArea(table.Grid, new Area(top, left, Math.Max(top, bottom), right));
    }
}
