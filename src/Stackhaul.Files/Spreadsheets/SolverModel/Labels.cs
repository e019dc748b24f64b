using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.SolverModel;

/// <summary>
/// Names a network's nodes by the labels around their cells. Names change no answer, so these rules may guess: each way of looking
/// is tried on all the nodes of a kind, and the first that gives each a label of its own wins.
/// </summary>
internal sealed class Labels(SheetModel model)
{
    private static readonly Step Left = new(0, -1), Up = new(-1, 0);

    /// <summary>The nearest text to the left of a cell, and the nearest above it.</summary>
    public static IEnumerable<Cell> Around(Cell cell) => ((Step[])[Left, Up])
        .SelectMany(step => Walk(cell, step).Select(met => met.Shown).Where(met => met.IsText).Take(1));

    /// <summary>Whether arcs lie along one row of the sheet, as a source's do in most tables.</summary>
    public static bool LieInARow(IEnumerable<Arc> arcs) => First(arcs, Left) is not null;

    public void Name(List<List<Node>> parts)
    {
        List<Node> nodes = [.. parts.SelectMany(part => part)];
        List<Dictionary<Node, string>> ways = [.. Ways().Select(way => OwnLabels(nodes, way))];
        foreach (IGrouping<int, Node> kind in parts.SelectMany(part => part.GroupBy(node => node.Side)))
        {
            bool NamesAll(Dictionary<Node, string> way) =>
                kind.All(way.ContainsKey) && kind.DistinctBy(node => NameIndex.Fold(way[node])).Count() == kind.Count();
            foreach (Node node in kind)
            {
                node.Name = ways.Find(way => way.ContainsKey(node))?[node] ?? node.Origin!.Address;
            }

            foreach ((Node node, string name) in ways.Find(NamesAll)?.IntersectBy(kind, entry => entry.Key) ?? [])
            {
                node.Name = name;
            }
        }
    }

    /// <summary>
    /// The name of an arc's end that no constraint is about: its column's label if its other end is a row, and the reverse.
    /// </summary>
    public string OfOpenEnd(Arc arc, bool otherIsRow) =>
        arc.Variable is not null && Far(arc.Cell, otherIsRow ? Up : Left) is { } label ? NameIn(label) : Constraint.AddressOf(arc.Cell);

    private static IEnumerable<Cell> Walk(Cell from, Step step)
    {
        for (int steps = 1; steps <= (step == Left ? from.Column : from.Row); steps++)
        {
            yield return from.Grid[from.Row + (steps * step.Rows), from.Column + (steps * step.Columns)];
        }
    }

    /// <summary>The first of the arcs' cells, if they all lie on the line of a step.</summary>
    private static Cell? First(IEnumerable<Arc> arcs, Step step)
    {
        Cell[] cells = [.. arcs.Where(arc => arc.Variable is not null).Select(arc => arc.Cell)];
        bool inLine = cells.Length > 0
            && Array.TrueForAll(cells, cell => step == Left ? cell.Row == cells[0].Row : cell.Column == cells[0].Column);
        return inLine ? cells.MinBy(cell => cell.Row + cell.Column) : null;
    }

    private static string NameIn(Cell label) =>
        string.Join(' ', label.Name.TrimEnd(':').Split(['\n', '\r'], StringSplitOptions.RemoveEmptyEntries)).Trim();

    /// <summary>A label that two nodes arrive at is a heading, and names neither.</summary>
    private static Dictionary<Node, string> OwnLabels(List<Node> nodes, Func<Node, Cell?> way) => nodes
        .Select(node => (Node: node, Label: way(node))).Where(found => found.Label is { } label && NameIn(label).Length > 0)
        .GroupBy(found => found.Label).Where(same => same.Count() == 1)
        .ToDictionary(same => same.First().Node, same => NameIn(same.Key!.Value));

    private IEnumerable<Func<Node, Cell?>> Ways()
    {
        Step[] steps = [Left, Up];
        Func<Node, Cell?> FromLine(Step step, Func<Cell, Step, Cell?> look) => node =>
            ((int[])[1, -1]).Select(node.Arcs).Where(arcs => !ArePartOfAList(arcs)).Select(arcs => First(arcs, step))
                .FirstOrDefault(first => first is not null) is { } first ? look(first, step) : null;
        Func<Node, Cell?> FromTotal(Step step, Func<Cell, Step, Cell?> look) => node => look(node.Origin!.Cell, step);
        return
        [
            .. steps.Select(step => FromLine(step, Far)),
            .. steps.Select(step => FromTotal(step, Near)),
            .. steps.Select(step => (Func<Node, Cell?>)(node => node.Origin!.AmountCell is { } amount ? Near(amount, step) : null)),
            .. steps.Select(step => FromLine(step, NextNumber)),
            .. steps.Select(step => FromTotal(step, NextNumber)),
            .. steps.Select(step => FromTotal(step, Far)),
        ];
    }

    /// <summary>In a list of lanes, the labels beside a changing cell are its lane's, and not one place's.</summary>
    private bool ArePartOfAList(IEnumerable<Arc> arcs) => model.Setup.Changing.Exists(range =>
        Math.Min(range.Rows, range.Columns) == 1 && arcs.All(arc => range.Area.Contains(arc.Cell))
            && arcs.Count() < range.Rows * range.Columns);

    /// <summary>A place may be called X or M, which among the costs would close a lane.</summary>
    private bool IsLabel(Cell cell) => !model.IsChanging(cell)
        && ((cell.IsText && !cell.Word.IsMargin() && cell.Text.Any(char.IsLetterOrDigit))
            || (cell.Kind == CellKind.Closed && cell.Text is [var letter] && char.IsUpper(letter) && !IsAmongFigures(cell)));

    private bool IsAmongFigures(Cell cell) =>
        model.AreasRead.Exists(range => range.Grid == cell.Grid && range.Rows > 1 && range.Columns > 1 && range.Area.Contains(cell));

    private Cell? Far(Cell from, Step step) => Walk(from, step).Where(IsLabel).Cast<Cell?>().FirstOrDefault();

    /// <summary>Stops at a gap, past which another table may stand.</summary>
    private Cell? Near(Cell from, Step step) =>
        Walk(from, step).TakeWhile(cell => !cell.IsEmpty || model.IsChanging(cell)).Where(IsLabel).Cast<Cell?>().FirstOrDefault();

    /// <summary>For numbered places: the next cell that is typed in, if it holds a whole number or a label.</summary>
    private Cell? NextNumber(Cell from, Step step) => Walk(from, step)
        .SkipWhile(cell => model.IsChanging(cell) || cell.Grid.Details.HasFormula(cell.Row, cell.Column))
        .Take(1).Where(cell => CellStore.IsWhole(cell.Code) || IsLabel(cell)).Cast<Cell?>().FirstOrDefault();

    private readonly record struct Step(int Rows, int Columns);
}
