using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Spreadsheets.FindTables;
using Stackhaul.Files.Spreadsheets.Load;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Spreadsheets.Interpret;

/// <summary>Reads a plan from a list of from, to and quantity. A row with no source is unmet demand.</summary>
internal static class SheetPlanReader
{
    private const string Cure = "Give one list with the headings From, To and Quantity";

    public static ProposedPlan Read(InputFile file, Problem problem, ReadOptions options)
    {
        // The choice of sheets is for the problem's workbook.
        List<SheetLayout> sheets = GridLoader.Load([file], options with { Sheets = null }).ConvertAll(grid => new SheetLayout(grid));
        (LaneList list, int quantities) = FindList(file, sheets);
        Grid grid = list.Grid;
        List<(Cell From, Cell To, Cell Quantity)> rows = [.. list.Rows.Where(list.IsLane)
            .Select(row => (grid[row, list.From].Shown, grid[row, list.To].Shown, grid[row, quantities].Shown))];
        rows.RemoveAll(row => row.Quantity.Kind == CellKind.Closed);
        var notation = new Notation(options.DecimalMark, insist: false);
        rows.ForEach(row => notation.Observe(row.Quantity));
        notation.Settle([]);

        var plan = new PlanDraft(problem);
        foreach ((Cell from, Cell to, Cell quantity) in rows)
        {
            string Lane() => $"{Quote(from.Name)} to {Quote(to.Name)}";
            LaneFigures.CheckWidth(grid, list.Header, to.Row, quantities, list.Area.Right, Lane);
            decimal amount = quantity.IsEmpty ? 0 : notation.Read(quantity, () => $"the quantity from {Lane()}", "Write a number, 0 or more");
            plan.Add(from.IsEmpty ? null : from.Name, to.Name, amount, () => grid.PlaceOf(list.Area with { Top = to.Row, Bottom = to.Row }));
        }

        return plan.Finish();
    }

    private static (LaneList List, int Quantities) FindList(InputFile file, List<SheetLayout> sheets)
    {
        List<(LaneList List, int Quantities)> found = [];
        foreach (LaneList list in sheets.SelectMany(sheet => sheet.LaneLists))
        {
            List<Line> worded = list.Columns.FindAll(column => column.Word == Word.Quantity);
            List<Line> likely = worded.Count > 0 ? worded : list.Columns.FindAll(
                column => column is { Word: Word.None or Word.Total, Standing: Standing.Firm } && Vocabulary.Suggested(column.Name) != Word.Cost);
            found.AddRange(likely.Select(column => (list, column.At)));
        }

        List<(LaneList List, int Quantities)> named = found.FindAll(entry => entry.List.Grid.Word == Word.Quantity);
        return (named.Count > 0 ? named : found) switch
        {
            [var only] => only,
            [var one, var other, ..] => throw new InputException(
                other.List.Grid[other.List.Area.Top, other.Quantities].Place,
                $"the quantities could be here or at {one.List.Grid[one.List.Area.Top, one.Quantities].Place}",
                Cure),
            _ => throw new InputException(file.Name, "no list of shipments was found", Cure),
        };
    }
}
