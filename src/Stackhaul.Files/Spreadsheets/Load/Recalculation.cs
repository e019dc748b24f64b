using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Spreadsheets.Formulas;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Spreadsheets.Load;

/// <summary>
/// Works out the formulas that a program wrote with no value, or with a placeholder, for Excel to fill in.
/// One that cannot be worked out stays unusable, which is an error only if the problem needs it.
/// </summary>
internal static class Recalculation
{
    public static void Fill(Workbook book, List<Cell> uncalculated)
    {
        if (uncalculated.Count == 0)
        {
            return;
        }

        var evaluator = new Evaluator(new References(book), new Dictionary<Cell, int>(), uncalculated.ToHashSet().Contains);
        List<(Cell Cell, int? Code)> results = uncalculated.ConvertAll(cell => (cell, CodeOf(cell, evaluator)));
        foreach (var sheet in results.Where(result => result.Code is not null).GroupBy(result => result.Cell.Grid))
        {
            foreach ((Cell cell, int? code) in sheet)
            {
                sheet.Key.Replace(cell.Row, cell.Column, code!.Value);
            }

            sheet.Key.Remark = $"{Wording.Count(sheet.Count(), "formula")} with no stored value, such as {sheet.First().Cell.Place}, "
                + "by working out the results";
        }
    }

    private static int? CodeOf(Cell cell, Evaluator evaluator)
    {
        try
        {
            Value value = evaluator.ValueOf(cell);
            return value.Number is { } number ? cell.Grid.Store.OfNumber((double)number.Constant) : cell.Grid.Store.OfText(value.Text);
        }
        catch (FormulaException)
        {
            return null;
        }
    }
}
