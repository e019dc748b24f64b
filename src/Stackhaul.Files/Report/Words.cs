using Stackhaul.Files.Text;

namespace Stackhaul.Files.Report;

/// <summary>Names, counts and shares as they read in a sentence.</summary>
internal static class Words
{
    /// <summary>A name, set apart so that a right-to-left one cannot reorder the words around it.</summary>
    public static Html Name(string name) => $"<bdi>{Wording.Shortened(name)}</bdi>";

    /// <summary>"a, b and c".</summary>
    public static Html List(IReadOnlyList<Html> items) =>
        $"{items.Select((item, index) => Html.Of($"{(index == 0 ? "" : index == items.Count - 1 ? " and " : ", ")}{item}"))}";

    /// <summary>Who holds what, who needs what, and who decides: the paragraph that every page opens with.</summary>
    public static Html Situation(Problem problem)
    {
        int sources = problem.Sources.Count, destinations = problem.Destinations.Count;
        int contracted = problem.Destinations.Count(destination => destination.ServedBy == Party.Follower);
        Html stock = $"""
            {Wording.Count(sources, "source")} {(sources == 1 ? "holds" : "hold")} {Exact.Sum(problem.Sources, source => source.Supply)} in stock, and
            {Wording.Count(destinations, "destination")} {(destinations == 1 ? "needs" : "need")} {Exact.Sum(problem.Destinations, destination => destination.Demand)}.
            """;
        if (problem.Follower is null)
        {
            return $"{stock} You decide every shipment.";
        }

        string split = contracted == destinations
            ? "A carrier makes every delivery"
            : $"You deliver to {Format.Number(destinations - contracted)} of them. A carrier then serves the other{(contracted == 1 ? "" : " " + Format.Number(contracted))}";
        string from = problem.Options.Surplus == Party.Leader ? "hand over" : "leave";
        string aim = problem.Follower.Goal == FollowerGoal.Cost ? "cost it least" : "keep its longest trip shortest";
        return $"{stock} {split} from the stock that you {from}, and picks the lanes that {aim}. You pay for every shipment, the carrier’s too.";
    }
}
