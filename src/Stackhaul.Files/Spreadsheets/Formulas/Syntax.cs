using ClosedXML.Parser;

namespace Stackhaul.Files.Spreadsheets.Formulas;

/// <summary>A formula as a tree.</summary>
internal abstract record Syntax
{
    // Excel's own limits, which keep the parser's recursion within the stack.
    private const int LongestFormula = 8192;
    private const int MostBrackets = 128;

    public static Syntax Parse(string formula)
    {
        if (formula.Length == 0)
        {
            return new Unknown("a data table, or a formula that can be read only if the workbook is saved as xlsx");
        }

        int depth = 0;
        if (formula.Length > LongestFormula || formula.Any(letter => (depth += letter == '(' ? 1 : letter == ')' ? -1 : 0) > MostBrackets))
        {
            return new Unknown("a formula longer or deeper than Excel allows");
        }

        try
        {
            return FormulaParser<Value, Syntax, object?>.CellFormulaA1(formula, null, new Factory());
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            // On bad text the package throws whatever its parsing runs into.
            return new Unknown("a formula that is not well formed");
        }
    }

    internal sealed record Constant(Block Values) : Syntax;

    internal sealed record Reference(string? Sheet, ReferenceArea Area) : Syntax;

    internal sealed record Name(string? Sheet, string Text) : Syntax;

    internal sealed record TablePart(string? Table, StructuredReferenceArea Rows, string? FirstColumn, string? LastColumn) : Syntax;

    internal sealed record Operation(BinaryOperation Kind, Syntax Left, Syntax Right) : Syntax;

    /// <summary>A function, by its name in capitals.</summary>
    internal sealed record Call(string Function, IReadOnlyList<Syntax> Arguments) : Syntax;

    /// <summary>What cannot be worked out here, in words that can follow "it has".</summary>
    internal sealed record Unknown(string What) : Syntax;

    private sealed class Factory : IAstFactory<Value, Syntax, object?>
    {
        // Nothing in another workbook can depend on this one's cells, so it counts as a function of nothing.
        private static readonly Call Linked = new("a link to another workbook", []);

        public Value LogicalValue(object? context, SymbolRange range, bool value) => Value.Of(value);

        public Value NumberValue(object? context, SymbolRange range, double value) => Value.Of(value);

        public Value TextValue(object? context, SymbolRange range, string text) => new(Text: text);

        public Value ErrorValue(object? context, SymbolRange range, ReadOnlySpan<char> error) => new(Text: error.ToString());

        public Syntax ArrayNode(object? context, SymbolRange range, int rows, int columns, IReadOnlyList<Value> elements) =>
            new Constant(new Block(rows, columns, (row, column) => elements[(row * columns) + column]));

        public Syntax BlankNode(object? context, SymbolRange range) => Just(default);

        public Syntax LogicalNode(object? context, SymbolRange range, bool value) => Just(Value.Of(value));

        public Syntax ErrorNode(object? context, SymbolRange range, ReadOnlySpan<char> error) => new Unknown($"the error {error}");

        public Syntax NumberNode(object? context, SymbolRange range, double value) => Just(Value.Of(value));

        public Syntax TextNode(object? context, SymbolRange range, string text) => Just(new(Text: text));

        public Syntax Reference(object? context, SymbolRange range, ReferenceArea reference) => new Reference(null, reference);

        public Syntax SheetReference(object? context, SymbolRange range, string sheet, ReferenceArea reference) =>
            new Reference(sheet, reference);

        public Syntax BangReference(object? context, SymbolRange range, ReferenceArea reference) => new Reference(null, reference);

        public Syntax Reference3D(object? context, SymbolRange range, string firstSheet, string lastSheet, ReferenceArea reference) =>
            new Unknown("a range across several sheets");

        public Syntax ExternalSheetReference(
            object? context, SymbolRange range, int workbookIndex, string sheet, ReferenceArea reference) =>
            Linked;

        public Syntax ExternalReference3D(
            object? context, SymbolRange range, int workbookIndex, string firstSheet, string lastSheet, ReferenceArea reference) => Linked;

        public Syntax Function(object? context, SymbolRange range, ReadOnlySpan<char> functionName, IReadOnlyList<Syntax> arguments) =>
            new Call(functionName.ToString().ToUpperInvariant().Replace("_XLFN.", "", StringComparison.Ordinal), arguments);

        public Syntax Function(
            object? context, SymbolRange range, string sheetName, ReadOnlySpan<char> functionName, IReadOnlyList<Syntax> args) =>
            Function(context, range, functionName, args);

        public Syntax ExternalFunction(
            object? context, SymbolRange range, int workbookIndex, string sheetName,
            ReadOnlySpan<char> functionName, IReadOnlyList<Syntax> arguments) =>
            Function(context, range, functionName, arguments);

        public Syntax ExternalFunction(
            object? context, SymbolRange range, int workbookIndex, ReadOnlySpan<char> functionName, IReadOnlyList<Syntax> arguments) =>
            Function(context, range, functionName, arguments);

        public Syntax CellFunction(object? context, SymbolRange range, RowCol cell, IReadOnlyList<Syntax> arguments) =>
            new Unknown("a macro");

        public Syntax StructureReference(
            object? context, SymbolRange range, StructuredReferenceArea area, string? firstColumn, string? lastColumn) =>
            new TablePart(null, area, firstColumn, lastColumn);

        public Syntax StructureReference(
            object? context, SymbolRange range, string table, StructuredReferenceArea area, string? firstColumn, string? lastColumn) =>
            new TablePart(table, area, firstColumn, lastColumn);

        public Syntax ExternalStructureReference(
            object? context, SymbolRange range, int workbookIndex, string table,
            StructuredReferenceArea area, string? firstColumn, string? lastColumn) =>
            Linked;

        public Syntax Name(object? context, SymbolRange range, string name) => new Name(null, name);

        public Syntax SheetName(object? context, SymbolRange range, string sheet, string name) => new Name(sheet, name);

        public Syntax BangName(object? context, SymbolRange range, string name) => new Name(null, name);

        // Workbook 0 is this one.
        public Syntax ExternalName(object? context, SymbolRange range, int workbookIndex, string name) =>
            workbookIndex == 0 ? new Name(null, name) : Linked;

        public Syntax ExternalSheetName(object? context, SymbolRange range, int workbookIndex, string sheet, string name) =>
            workbookIndex == 0 ? new Name(sheet, name) : Linked;

        public Syntax BinaryNode(object? context, SymbolRange range, BinaryOperation operation, Syntax leftNode, Syntax rightNode) =>
            new Operation(operation, leftNode, rightNode);

        public Syntax Unary(object? context, SymbolRange range, UnaryOperation operation, Syntax node) => operation switch
        {
            UnaryOperation.Minus => new Operation(BinaryOperation.Multiplication, Just(Value.Of(-1m)), node),
            UnaryOperation.Percent => new Operation(BinaryOperation.Division, node, Just(Value.Of(100m))),
            UnaryOperation.SpillRange => new Call("ANCHORARRAY", [node]),
            _ => node,
        };

        public Syntax Nested(object? context, SymbolRange range, Syntax node) => node;

        private static Constant Just(Value value) => new(Block.Of(value));
    }
}
