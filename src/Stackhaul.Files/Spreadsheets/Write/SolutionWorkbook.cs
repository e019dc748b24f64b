using ClosedXML.Excel;
using Stackhaul.Files.Answers;
using Stackhaul.Files.Spreadsheets.Load;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Spreadsheets.Write;

internal static class SolutionWorkbook
{
    private static readonly string[] SummaryHeadings = ["Summary", "Value", "Meaning"];

    public static void Write(Solution solution, Plan plan, Stream stream)
    {
        Problem problem = solution.Problem;
        if (Math.Max(plan.Shipments.Count + plan.Unmet.Count, problem.Sources.Count + problem.Destinations.Count) >= XlsxCells.MostRows)
        {
            throw new IOException("The plan has more rows than a sheet can hold. Save it as .csv or .json.");
        }

        UnusedLanes? unused = solution.Prices is null ? null : UnusedLanes.Of(solution);
        using var workbook = new XLWorkbook();
        IXLWorksheet summary = Add(workbook, new PlanList("Summary", SummaryHeadings, Summary(solution, plan, unused)), filter: false);
        summary.Column(3).Width = 80;
        summary.Row(string.IsNullOrWhiteSpace(problem.Options.Name) ? 2 : 3).Style.Font.Bold = true;

        Add(workbook, PlanList.Shipments(problem, plan));
        Add(workbook, PlanList.Leftovers(problem, plan));
        if (solution.Prices is { } prices)
        {
            Add(workbook, PlanList.Prices(problem, prices));
        }

        if (unused is { Complete: true })
        {
            Add(workbook, PlanList.ReducedCosts(problem, unused.Lanes));
        }

        workbook.SaveAs(stream);
    }

    private static IEnumerable<object?[]> Summary(Solution solution, Plan plan, UnusedLanes? unused)
    {
        if (!string.IsNullOrWhiteSpace(solution.Problem.Options.Name))
        {
            yield return ["Problem", null, solution.Problem.Options.Name];
        }

        bool proved = solution.Status == SolveStatus.Optimal;
        yield return ["This plan costs you", plan.LeaderCost, proved ? "It is proved: no plan costs less." : "It is not proved, as the search stopped early."];
        if (!proved)
        {
            yield return ["Bound", solution.Bound, "No plan costs less than this."];
        }

        if (solution.Problem.Follower is { } follower)
        {
            yield return ["If you could dictate every shipment", solution.CentralizedPlan?.LeaderCost, "The least cost, were the follower to take orders."];
            yield return ["If you planned as if the follower obeyed", solution.NaivePlan?.LeaderCost, "You ship your part of that dictated plan, and the follower replies in its own way."];
            yield return [follower.Goal == FollowerGoal.Cost ? "The follower's own cost" : "The follower's longest trip", plan.FollowerObjective, "The best that it can do with what you leave."];
            yield return solution.Assumptions.Ties == TieRule.Optimistic
                ? ["Ties", "optimistic", "Where the follower is indifferent, it does what costs you least."]
                : ["Ties", "pessimistic", "Where the follower is indifferent, it does what costs you most."];
        }

        if (plan.Unmet.Count > 0)
        {
            yield return ["Destinations left short", (decimal)plan.Unmet.Count, "What they lack is on the sheet Shipments, in the rows with no source."];
        }

        if (unused is not null)
        {
            yield return ["Shadow prices", null, "How the total cost changes with a little more supply or demand at one place."];
            yield return ["Reduced costs", null, unused.Complete
                ? "How much cheaper an unused lane must become before it can be worth using."
                : "They are too many, or too large, to list. Each one's is its cost minus the shadow prices of its two ends."];
        }
    }

    private static IXLWorksheet Add(XLWorkbook workbook, PlanList list, bool filter = true)
    {
        IXLWorksheet sheet = workbook.AddWorksheet(list.Title);
        int columns = list.Headings.Length;
        for (int column = 0; column < columns; column++)
        {
            sheet.Cell(1, column + 1).SetText(list.Headings[column]);
        }

        // For each column, the decimal places at which its numbers line up; null if it holds none.
        var places = new int?[columns];
        int rows = 1;
        foreach (object?[] row in list.Rows)
        {
            rows++;
            for (int column = 0; column < columns; column++)
            {
                if (row[column] is string name)
                {
                    sheet.Cell(rows, column + 1).SetName(name);
                }
                else if (row[column] is decimal number)
                {
                    sheet.Cell(rows, column + 1).SetNumber(number);
                    places[column] = Math.Max(places[column] ?? 0, Plain.Number(number).Split('.') is [_, var fraction] ? fraction.Length : 0);
                }
            }
        }

        sheet.Range(1, 1, 1, columns).StyleAsHeading();
        sheet.FitColumns(columns, rows);
        for (int column = 0; column < columns; column++)
        {
            if (places[column] is { } count)
            {
                sheet.Range(2, column + 1, rows, column + 1).Style.NumberFormat.Format = ("#,##0." + new string('0', count)).TrimEnd('.');
                sheet.Range(1, column + 1, rows, column + 1).Style.Alignment.SetHorizontal(XLAlignmentHorizontalValues.Right).Alignment.SetIndent(2);

                // Room for the thousands marks, the added zeros and the filter's button.
                sheet.Column(column + 1).Width += 3 + count;
            }
        }

        sheet.SheetView.FreezeRows(1);
        sheet.PageSetup.FitToPages(1, 0);
        sheet.PageSetup.SetRowsToRepeatAtTop(1, 1);
        sheet.Range(1, 1, rows, columns).SetAutoFilter(filter);
        return sheet;
    }
}
