using Stackhaul.Files.Text;

namespace Stackhaul.Cli.Text;

/// <summary>The answer of solve, for someone who has never heard of a bilevel problem.</summary>
internal static class SolutionText
{
    public static void Write(Terminal terminal, Solution solution, bool all)
    {
        if (solution.Plan is not { } plan)
        {
            terminal.Line();
            WriteInfeasibility(terminal, solution.Infeasibility!);
            return;
        }

        var tables = new PlanText(terminal, solution.Problem, all);
        tables.Write(plan);
        if (tables.Shortened)
        {
            terminal.Line();
            terminal.Line("For the whole plan, add --all, or --out plan.xlsx (or .csv, .json, .html).");
        }

        // Last, so that the cost is still in view when a small window has scrolled.
        terminal.Line();
        terminal.Paragraph(Verdict(solution, plan));
        if (solution is { CentralizedPlan: { } dictated, NaivePlan: { } naive })
        {
            terminal.Line(solution.Assumptions.Ties == TieRule.Optimistic
                ? "What you pay, if the follower breaks ties in your favour (see --pessimistic):"
                : "What you pay, if the follower breaks ties against you:");
            WriteComparison(terminal, solution.Status == SolveStatus.Optimal ? "This plan" : "This plan (not proved)", plan.LeaderCost, dictated.LeaderCost, naive.LeaderCost);
        }
    }

    public static void WriteInfeasibility(Terminal terminal, Infeasibility infeasibility)
    {
        terminal.Paragraph("No plan can meet every demand: " + infeasibility.Reason);
        terminal.Line("Add stock or open lanes, or use --allow-shortage to deliver all that can be.");
    }

    private static string Verdict(Solution solution, Plan plan)
    {
        string cost = Format.Number(plan.LeaderCost);
        if (solution.Status == SolveStatus.Optimal)
        {
            return $"The best plan costs you {cost}. It is proved: no plan costs less.";
        }

        string gap = solution.Gap is { } fraction ? $" (a gap of {Format.Percent((double)fraction)})" : "";
        return $"The best plan found costs you {cost}. It is not proved, as the search stopped early, "
            + $"but no plan costs less than {Format.Number(solution.Bound.GetValueOrDefault())}{gap}.";
    }

    private static void WriteComparison(Terminal terminal, string planName, decimal cost, decimal dictated, decimal naive) => new TextTable("lrl")
        .Row("If you could dictate every shipment", Format.Number(dictated))
        .Row(planName, Format.Number(cost), naive > cost ? "saves " + ((Exact)naive - cost) : null)
        .Row("If you planned as if the follower obeyed", Format.Number(naive))
        .Write(terminal);
}
