using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Spreadsheets.FindTables;
using Stackhaul.Files.Spreadsheets.Load;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Spreadsheets.Interpret;

/// <summary>Reads a plan from a list of from, to, quantity and any bonus per item. A row with no source is unmet demand.</summary>
internal static class SheetPlanReader
{
    private const string Cure = "Give one list with the headings From, To and Quantity";

    public static ProposedPlan Read(InputFile file, Problem problem, ReadOptions options)
    {
        // The choice of sheets is for the problem's workbook.
        List<SheetLayout> sheets = GridLoader.Load([file], options with { Sheets = null }).ConvertAll(grid => new SheetLayout(grid));
        (LaneList list, int quantities) = FindList(file, sheets);
        Grid grid = list.Grid;
        int bonuses = list.Columns.Where(column => column.Word == Word.Bonus).Select(column => column.At).FirstOrDefault(-1);
        int[] rows = [.. list.Rows.Where(list.IsLane)];
        var notation = new Notation(options.DecimalMark, insist: false);
        Array.ForEach(rows, row => notation.Observe(grid[row, quantities].Shown));
        Array.ForEach(rows, row => notation.Observe(grid[row, bonuses].Shown));
        notation.Settle([]);

        var plan = new PlanDraft(problem);
        foreach (int row in rows)
        {
            (Cell from, Cell to) = (grid[row, list.From].Shown, grid[row, list.To].Shown);
            (Cell quantity, Cell bonus) = (grid[row, quantities].Shown, grid[row, bonuses].Shown);
            string Lane() => $"{Quote(from.Name)} to {Quote(to.Name)}";
            string Place() => grid.PlaceOf(list.Area with { Top = row, Bottom = row });
            decimal Read(Cell cell, string what) =>
                cell.IsEmpty ? 0 : notation.Read(cell, () => $"the {what} from {Lane()}", "Write a number, 0 or more");
            if (quantity.Kind != CellKind.Closed)
            {
                LaneFigures.CheckWidth(grid, list.Header, row, quantities, list.Area.Right, Lane);
                plan.Add(from.IsEmpty ? null : from.Name, to.Name, Read(quantity, "quantity"), Place);
            }

            if (bonus.Kind is not (CellKind.Empty or CellKind.Closed) && !from.IsEmpty)
            {
                plan.AddBonus(from.Name, to.Name, Read(bonus, "bonus"), Place);
            }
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
                column => (column.Word.IsNeutral() || column.Word == Word.Total) && column.Standing == Standing.Firm
                    && Vocabulary.Suggested(column.Name) != Word.Cost);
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
