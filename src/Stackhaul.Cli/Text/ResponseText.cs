using Stackhaul.Files.Text;

namespace Stackhaul.Cli.Text;

/// <summary>The answer of respond.</summary>
internal static class ResponseText
{
    public static void Write(Terminal terminal, Response response, bool all)
    {
        terminal.Line();
        if (response is not { Plan: { } plan, OptimisticPlan.LeaderCost: var least, PessimisticPlan.LeaderCost: var most })
        {
            terminal.Paragraph("These shipments strand the follower: " + response.Infeasibility!.Reason);
            terminal.Paragraph(response.CentralizedCost is null
                ? "No plan can meet every demand. Add stock or open lanes, or use --allow-shortage to deliver all that can be."
                : "Leave it more at the sources that reach them, or let stackhaul solve find a plan.");
            return;
        }

        string cost = Format.Number(plan.LeaderCost);
        if (response.Problem.Follower is null)
        {
            terminal.Line($"These shipments cost you {cost}. There is no follower to reply.");
        }
        else if (least == most)
        {
            terminal.Paragraph($"With the follower's reply, you pay {cost}, whichever way it breaks ties.");
        }
        else
        {
            bool optimistic = response.Assumptions.Ties == TieRule.Optimistic;
            terminal.Paragraph($"With the follower's reply, you pay {cost}. It has other replies that are just as good for it.");
            new TextTable("lrl")
                .Row("If it breaks ties in your favour", Format.Number(least), optimistic ? "shown below" : null)
                .Row("If it breaks them against you", Format.Number(most), optimistic ? "see it with --pessimistic" : "shown below")
                .Write(terminal);
        }

        var tables = new PlanText(terminal, response.Problem, all);
        tables.Write(plan);
        if (tables.Shortened)
        {
            terminal.Line();
            terminal.Line("For the whole plan, add --all or --json.");
        }
    }
}
