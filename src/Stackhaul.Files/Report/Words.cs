using System.Globalization;
using System.Text;

namespace Stackhaul.Files.Report;

/// <summary>Names, counts and shares as they read in a sentence.</summary>
internal static class Words
{
    private const int LongestName = 100;

    /// <summary>A name, set apart so that a right-to-left one cannot reorder the words around it.</summary>
    public static Html Name(string name) => $"<bdi>{Shortened(name)}</bdi>";

    /// <summary>A long name loses its middle, because names that start alike tend to differ at the end.</summary>
    public static string Shortened(string name, int longest = LongestName)
    {
        if (name.Length <= longest)
        {
            return name;
        }

        Rune[] letters = [.. name.EnumerateRunes()];
        int tail = longest / 3;
        return letters.Length <= longest ? name : $"{string.Concat(letters[..(longest - tail - 1)])}…{string.Concat(letters[^tail..])}";
    }

    public static string Count(long count) => count.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(long count, string noun) => $"{Count(count)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>A share in brackets, " (3.6%)", or nothing where the whole is not above zero and a share would mislead.</summary>
    public static string Share(Exact part, Exact whole)
    {
        if (whole.Sign <= 0 || part.Sign == 0)
        {
            return "";
        }

        double percent = 100 * part.Size.Rough / whole.Rough;
        return percent < 0.01 ? " (under 0.01%)" : $" ({percent.ToString(percent < 1 ? "0.##" : percent < 100 ? "0.#" : "N0", CultureInfo.InvariantCulture)}%)";
    }

    public static string Duration(TimeSpan time) => time.TotalSeconds switch
    {
        < 0.1 => "under 0.1 seconds",
        < 120 and var seconds => string.Create(CultureInfo.InvariantCulture, $"{seconds:0.0} seconds"),
        _ => string.Create(CultureInfo.InvariantCulture, $"{time.TotalMinutes:N1} minutes"),
    };

    /// <summary>"a, b and c".</summary>
    public static Html List(IReadOnlyList<Html> items) =>
        $"{items.Select((item, index) => Html.Of($"{(index == 0 ? "" : index == items.Count - 1 ? " and " : ", ")}{item}"))}";

    /// <summary>Who holds what, who needs what, and who decides: the paragraph that every page opens with.</summary>
    public static Html Situation(Problem problem)
    {
        int sources = problem.Sources.Count, destinations = problem.Destinations.Count;
        int contracted = problem.Destinations.Count(destination => destination.ServedBy == Party.Follower);
        Html stock = $"""
            {Count(sources, "source")} {(sources == 1 ? "holds" : "hold")} {Exact.Sum(problem.Sources, source => source.Supply)} in stock, and
            {Count(destinations, "destination")} {(destinations == 1 ? "needs" : "need")} {Exact.Sum(problem.Destinations, destination => destination.Demand)}.
            """;
        if (problem.Follower is null)
        {
            return $"{stock} You decide every shipment.";
        }

        string split = contracted == destinations
            ? "A carrier makes every delivery"
            : $"You deliver to {Count(destinations - contracted)} of them. A carrier then serves the other{(contracted == 1 ? "" : " " + Count(contracted))}";
        string from = problem.Options.Surplus == Party.Leader ? "hand over" : "leave";
        string aim = problem.Follower.Goal == FollowerGoal.Cost ? "cost it least" : "keep its longest trip shortest";
        return $"{stock} {split} from the stock that you {from}, and picks the lanes that {aim}. You pay for every shipment, the carrier’s too.";
    }
}
