using Stackhaul.Files.Answers;

namespace Stackhaul.Files.Spreadsheets.Write;

internal static class SolutionCsv
{
    public static void Write(Problem problem, Plan plan, Stream stream)
    {
        var list = PlanList.Shipments(problem, plan);
        using var csv = new CsvRows(stream, CsvRows.NeedsMark(problem));
        Array.ForEach(list.Headings, csv.Text);
        csv.EndRow();
        foreach (object?[] row in list.Rows)
        {
            foreach (object? cell in row)
            {
                if (cell is string name)
                {
                    csv.Name(name);
                }
                else
                {
                    csv.Number((decimal?)cell);
                }
            }

            csv.EndRow();
        }
    }
}
