using Stackhaul.Files.Text;

namespace Stackhaul.Cli.Text;

/// <summary>Says what a problem holds, and who does what, so that a misread file shows at once.</summary>
internal static class ProblemText
{
    public static void Write(Terminal terminal, Problem problem)
    {
        if (!string.IsNullOrWhiteSpace(problem.Options.Name))
        {
            terminal.Paragraph(problem.Options.Name);
        }

        terminal.Paragraph(Size(problem));
        if (problem.Follower is not { } follower)
        {
            terminal.Line("You choose every shipment: there is no follower.");
            return;
        }

        int theirs = problem.Destinations.Count(destination => destination.ServedBy == Party.Follower);
        int ours = problem.Destinations.Count - theirs;
        string stock = problem.Options.Surplus == Party.Leader ? "hand over" : "leave";
        string roles = ours == 0
            ? $"You, the leader, ship nothing yourself. The follower serves every destination from what you {stock}"
            : $"You, the leader, serve {Format.Number(ours)} of them. The follower then serves the other{(theirs == 1 ? "" : " " + Format.Number(theirs))} from what you {stock}";
        string goal = follower.Goal == FollowerGoal.Cost ? "at the least cost to itself" : "minimising its longest trip";
        terminal.Paragraph($"{roles}, {goal}. You pay for every shipment.");
    }

    /// <summary>"2 sources hold 150, and 4 destinations need 150."</summary>
    public static string Size(Problem problem)
    {
        (int sources, int destinations) = (problem.Sources.Count, problem.Destinations.Count);
        string supply = Exact.Sum(problem.Sources, source => source.Supply).ToString();
        string demand = Exact.Sum(problem.Destinations, destination => destination.Demand).ToString();
        return $"{Wording.Count(sources, "source")} {(sources == 1 ? "holds" : "hold")} {supply}, "
            + $"and {Wording.Count(destinations, "destination")} {(destinations == 1 ? "needs" : "need")} {demand}.";
    }
}
