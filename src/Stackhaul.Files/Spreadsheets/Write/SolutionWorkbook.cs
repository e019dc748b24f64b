using Stackhaul.Files.Answers;
using Stackhaul.Files.Input;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Spreadsheets.Write;

/// <summary>An answer as a workbook: a summary, and a sheet for each list that has a row.</summary>
internal static class SolutionWorkbook
{
    private const int MeaningColumn = 2;
    private const int MeaningWidth = 100;
    private const int FaultWidth = 140;

    public static void Write(Answer answer, Stream stream)
    {
        List<UnusedLane>? unused = answer.Prices?.AllUnused();

        // The sheet of shipments stays even when empty, so that the workbook is still a plan.
        SheetList[] lists = [.. ListsOf(answer, unused).OfType<SheetList>().Where(list => list.Count > 0 || list.Title == "Shipments")];
        if (lists.Any(list => list.Count >= XlsxLimits.Rows))
        {
            throw new IOException("The plan has more rows than a sheet can hold. Save it as .csv or .json.");
        }

        XlsxWriter.Write(stream, [SummaryPage(answer, listsUnused: unused is not null), .. lists.Select(PageOf)]);
    }

    private static IEnumerable<SheetList?> ListsOf(Answer answer, List<UnusedLane>? unused)
    {
        yield return answer is VerifyAnswer { Verdict: var verdict } ? SolutionLists.Faults(verdict) : null;
        yield return answer.Offer is { } offer ? SolutionLists.Offer(answer, offer) : null;
        yield return answer.Comparison is { } comparison ? SolutionLists.Changes(answer.Problem, comparison) : null;
        if (answer.Plan is { } plan)
        {
            yield return SolutionLists.Shipments(plan, forPeople: true);
            yield return SolutionLists.Leftovers(plan);
            yield return SolutionLists.Carriers(plan);
            yield return SolutionLists.Hubs(plan);
            yield return SolutionLists.Deliveries(plan);
            yield return SolutionLists.Limits(answer);
        }

        yield return answer.Prices is { } prices ? SolutionLists.Prices(answer.Terms, prices) : null;
        yield return unused is null ? null : SolutionLists.ReducedCosts(answer.Terms, unused);
    }

    private static XlsxPage PageOf(SheetList list)
    {
        var page = XlsxPage.List(list.Title, list.Headings, list.Rows);
        return list.Headings.Length == 1 ? page with { Widths = new() { [0] = FaultWidth } } : page;
    }

    private static XlsxPage SummaryPage(Answer answer, bool listsUnused)
    {
        object?[][] rows = [.. Summary(answer, listsUnused)];
        int main = 1 + Array.FindIndex(rows, row => row[0] is "Answer");
        XlsxCell Styled(XlsxCell cell, int row, int column) =>
            cell with { Look = cell.Look | (row == main ? Look.Bold : Look.Plain) | (column == MeaningColumn ? Look.Wrapped : Look.Plain) };
        var page = XlsxPage.List("Summary", ["Summary", answer.Terms.WithUnit("Value"), "Meaning"], rows);
        return page with
        {
            Filtered = false,
            Widths = new() { [MeaningColumn] = MeaningWidth },
            Rows = page.Rows.Select((cells, row) => cells.Select((cell, column) => Styled(cell, row, column))),
        };
    }

    private static IEnumerable<object?[]> Summary(Answer answer, bool listsUnused)
    {
        static object?[] Row(string label, Exact? value, object meaning) =>
            [label, value?.Fitted, Wording.Shortened(meaning.ToString()!, Limits.CellLength / 2)];
        var situation = new Situation(answer.Problem);
        Terms terms = answer.Terms;
        if (situation.Name is { } name)
        {
            yield return Row("Problem", null, name);
        }

        yield return Row(
            "Answer",
            answer.Total is { } total ? terms.Shown(total) : null,
            Sentence.Join(answer.Headline, answer.Assurance?.Text, answer.Finding));
        foreach (string warning in answer.Warnings)
        {
            yield return Row("Warning", null, warning);
        }

        if (answer is SolveAnswer { Solution: { Status: SolveStatus.Feasible, Bound: { } bound } })
        {
            yield return Row("Bound", terms.Shown(bound), $"No plan {terms.Beats} than this.");
        }

        foreach (KeyFigure figure in answer.Figures.Concat(answer.Ties?.Figures ?? []))
        {
            yield return Row(figure.Label, terms.Shown(figure.Cost), figure.Meaning);
        }

        foreach (Remark remark in answer.Remarks)
        {
            yield return Row(remark.IsCaution ? "Caution" : "Note", null, remark.Text);
        }

        yield return Row("Situation", null, situation.Paragraph);
        foreach ((string label, Sentence note) in Notes(answer, listsUnused))
        {
            yield return Row(label, null, note);
        }
    }

    /// <summary>How to read the other sheets.</summary>
    private static IEnumerable<(string Label, Sentence Note)> Notes(Answer answer, bool listsUnused)
    {
        if (answer.Plan?.Reply is { } reply)
        {
            yield return ("Shipments", answer is VerifyAnswer ? $"The sheet has the reply that the carrier would choose." : reply);
        }

        if (answer.Plan?.Plan.Unmet.Count > 0)
        {
            yield return ("Unmet demand", $"What each destination lacks is on the sheet Shipments, in the rows with no source.");
        }

        if (answer.Prices is { } prices)
        {
            yield return ("Shadow prices", prices.Scope);
            yield return ("Unused lanes", listsUnused
                ? Sentence.Of($"Their sheet tells how much each one's {answer.Terms.Noun} must improve before it can be worth using.")
                : $"They are too many, or too large, to list. The report lists the lanes that come closest.");
        }
    }
}
