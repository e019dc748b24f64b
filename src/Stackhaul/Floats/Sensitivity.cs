using System.Globalization;

namespace Stackhaul.Floats;

/// <summary>
/// The most that a small change to a problem's figures can change its least cost. Floats will do, as it is only reported.
/// </summary>
internal sealed class Sensitivity
{
    // With every lane open and unlimited, no shadow price is further from zero than this many times the largest cost.
    private const int LanesPerPriceInAFullTable = 3;

    private readonly Problem problem;

    public Sensitivity(Problem problem)
    {
        this.problem = problem;
        int places = problem.Sources.Count + problem.Hubs.Count + problem.Destinations.Count;
        double placeCost = FloatSigns.PlaceCosts(problem).Max(cost => Math.Abs((double)cost));
        double largestCost = ((double)problem.Cost.Largest / Math.Pow(10, problem.Cost.Places)) + (2 * placeCost);
        PerItem = largestCost * (IsAFullTable(problem) ? LanesPerPriceInAFullTable : places);

        double goods = Math.Min(
            problem.Sources.Sum(source => (double)source.Supply), problem.Destinations.Sum(place => (double)(place.UpTo ?? place.Demand)));
        PerLaneCost = problem.IsNetwork ? (goods + MostGoingRound(problem)) * places : goods;
    }

    /// <summary>For each item by which an amount or a limit changes.</summary>
    public double PerItem { get; }

    /// <summary>For each unit of money by which every lane's cost changes: the most that all lanes together can carry.</summary>
    public double PerLaneCost { get; }

    /// <summary>Whether every source reaches every destination, in any amount.</summary>
    public static bool IsAFullTable(Problem problem) =>
        problem is { IsNetwork: false, Cost.AllOpen: true, Capacity: null, Minimum: null } && problem.Follower?.Table.AllOpen != false;

    /// <summary>A figure to two digits, rounded up.</summary>
    public static string AtMost(double figure)
    {
        double step = figure > 0 ? Math.Pow(10, Math.Floor(Math.Log10(figure)) - 1) : 1;
        return (Math.Ceiling(figure / step) * step).ToString("0.#e0", CultureInfo.InvariantCulture);
    }

    /// <summary>
    /// The sentence that ends a warning. A carrier's reply jumps at a tie, so no figure bounds what tipping one can cost.
    /// </summary>
    public string Effect(double change, bool canTipAReply)
    {
        string total = problem.Options.Measure switch { Measure.Profit => "profit", Measure.Distance => "total distance", _ => "cost" };
        string unless = canTipAReply && problem.Follower is not null ? ", unless it tips the carrier's choice between two replies" : "";
        return $"This can change the {total} by at most {AtMost(change)}{unless}.";
    }

    // Goods go round a network only to keep a minimum, or for a gain that some capacity limits.
    private static double MostGoingRound(Problem problem)
    {
        static double Total(LaneTable? limits) => limits?.Figures().Sum(lane => (double)lane.Figure) ?? 0;
        bool canGain = problem.Cost.Figures().Any(lane => lane.Figure < 0) || problem.Hubs.Any(hub => hub.Cost < 0);
        return Total(problem.Minimum) + (canGain ? Total(problem.Capacity) + problem.Hubs.Sum(hub => (double)hub.Capacity.GetValueOrDefault()) : 0);
    }
}
