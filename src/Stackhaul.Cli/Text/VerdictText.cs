using Stackhaul.Files.Text;

namespace Stackhaul.Cli.Text;

/// <summary>The answer of verify.</summary>
internal static class VerdictText
{
    private const int MostFaults = 20;

    public static void Write(Terminal terminal, Verdict verdict, bool all)
    {
        var tables = new PlanText(terminal, verdict.Problem, all);
        terminal.Line();
        if (verdict.IsValid)
        {
            terminal.Line($"The plan is valid, and costs you {Format.Number(verdict.LeaderCost.GetValueOrDefault())}.");
            string goal = verdict.Problem.Follower?.Goal == FollowerGoal.Time ? "its longest trip takes" : "its own cost is";
            terminal.Paragraph("Its amounts, lanes and units are right" + (verdict.FollowerObjective is { } objective
                ? $", and the follower would do its part ({goal} {Format.Number(objective)})."
                : "."));
            terminal.Line("This does not prove that it is your cheapest plan; stackhaul solve finds that.");
            return;
        }

        terminal.Line($"The plan has {Wording.Count(verdict.Faults.Count, "fault")}.");
        foreach (Fault fault in verdict.Faults.Take(all ? int.MaxValue : MostFaults))
        {
            foreach ((int index, string line) in Layout.Wrap(fault.Message, indent: 2).Index())
            {
                terminal.Line((index == 0 ? "- " : "  ") + line);
            }
        }

        if (verdict.BetterReply is { } better)
        {
            tables.WriteShipments("The reply it would choose", better, Party.Follower);
            tables.WriteUnmet(better.Unmet);
        }

        string[] hints = [.. Hints(verdict, tables.Shortened || (!all && verdict.Faults.Count > MostFaults))];
        if (hints.Length > 0)
        {
            terminal.Line();
            terminal.Paragraph(string.Join(' ', hints));
        }
    }

    private static IEnumerable<string> Hints(Verdict verdict, bool shortened)
    {
        if (!verdict.IsFeasible && verdict.Problem.Follower is not null)
        {
            yield return "The follower's part can be judged only once the amounts are right. For a plan that lists just your own shipments, use stackhaul respond.";
        }

        if (!verdict.Assumptions.AllowShortage && verdict.Faults.Any(fault => fault.Kind == FaultKind.Demand))
        {
            yield return "If the demands cannot all be met, add --allow-shortage.";
        }

        if (verdict.Faults.Any(fault => fault.Kind == FaultKind.TieRule))
        {
            yield return verdict.Assumptions.Ties == TieRule.Optimistic
                ? "If the plan assumes that ties go against you, add --pessimistic."
                : "If the plan assumes that ties go your way, drop --pessimistic.";
        }

        if (shortened)
        {
            yield return "For the whole of each list, add --all or --json.";
        }
    }
}
