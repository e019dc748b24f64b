using System.Globalization;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Exchange;

/// <summary>A lane's column.</summary>
/// <param name="Source">An index into the problem's sources.</param>
/// <param name="Destination">An index into its destinations, or one past them for the stock that stays unshipped.</param>
/// <param name="Column">An index into the model's columns.</param>
/// <param name="Capacity">The most that it can carry, in units.</param>
internal readonly record struct Lane(int Source, int Destination, int Column, long Capacity)
{
    public string Name(string prefix) => ShippingModel.Name(ShippingModel.Name(prefix, Source), Destination);
}

/// <summary>
/// What all models share: a column per open lane, a row per supply and demand, and the leader's cost. Surplus goes to one more
/// destination, which belongs to the party that decides where it stays. Places with nothing to send or receive have no lanes.
/// </summary>
internal sealed class ShippingModel
{
    public ShippingModel(Problem problem, bool wholeShipments)
    {
        Problem = problem;
        Supplies = [.. problem.Sources.Select(source => WholeNumbers.Count(source.Supply, problem.Unit))];
        long[] demands = [.. problem.Destinations.Select(destination => WholeNumbers.Count(destination.Demand, problem.Unit))];
        Demands = [.. demands, Math.Max(0, WholeNumbers.Sum(Supplies) - WholeNumbers.Sum(demands))];
        Model.Notes.Add($"x_i_j is what source i sends to destination j, in units of {Plain.Number(problem.Unit)}. Both count from 1.");
        if (Demands[Spare] > 0)
        {
            Model.Notes.Add(FormattableString.Invariant($"Destination {Spare + 1} is the stock that stays unshipped."));
        }

        AddLanes(wholeShipments);
        ILookup<int, Lane> bySource = Lanes.ToLookup(lane => lane.Source);
        ILookup<int, Lane> byDestination = Lanes.ToLookup(lane => lane.Destination);
        for (int source = 0; source < Supplies.Length; source++)
        {
            FollowerRows.Add(Model.AddRow(Name("supply", source), Total(bySource[source]), Sense.Exactly, Supplies[source]));
        }

        foreach (int destination in Enumerable.Range(0, Demands.Length).Where(destination => Demands[destination] > 0))
        {
            Row row = Model.AddRow(Name("demand", destination), Total(byDestination[destination]), Sense.Exactly, Demands[destination]);
            if (IsFollowers(destination))
            {
                FollowerRows.Add(row);
            }
        }

        // Several readers refuse a model without columns.
        if (Lanes.Count == 0)
        {
            Model.AddColumn("nothing", 0, 0, wholeShipments);
        }
    }

    public Problem Problem { get; }

    public LinearModel Model { get; } = new();

    public long[] Supplies { get; }

    public long[] Demands { get; }

    /// <summary>The destination that takes the surplus.</summary>
    public int Spare => Problem.Destinations.Count;

    public List<Lane> Lanes { get; } = [];

    /// <summary>The rows that bind the follower: every supply, and its own demands.</summary>
    public List<Row> FollowerRows { get; } = [];

    public static string Name(string prefix, int index) => string.Create(CultureInfo.InvariantCulture, $"{prefix}_{index + 1}");

    public static Term[] Total(IEnumerable<Lane> lanes) => [.. lanes.Select(lane => new Term(1, lane.Column))];

    public bool IsFollowers(int destination) =>
        (destination == Spare ? Problem.Options.Surplus : Problem.Destinations[destination].ServedBy) == Party.Follower;

    /// <summary>The follower's lanes with its costs as whole numbers; 0 for keeping stock.</summary>
    public (Lane Lane, long Cost)[] FollowerCosts()
    {
        Lane[] lanes = [.. Lanes.Where(lane => IsFollowers(lane.Destination))];
        decimal step = WholeNumbers.FinestPlace(lanes.Select(FollowerFigure));
        return Array.ConvertAll(lanes, lane => (lane, WholeNumbers.Count(FollowerFigure(lane), step)));
    }

    /// <summary>The follower's real lanes with the ranks of their times, from 0. Only the order of times matters.</summary>
    public (Lane Lane, int Level)[] FollowerLevels()
    {
        Lane[] lanes = [.. Lanes.Where(lane => lane.Destination != Spare && IsFollowers(lane.Destination))];
        decimal[] times = [.. lanes.Select(FollowerFigure).Distinct().Order()];
        return Array.ConvertAll(lanes, lane => (lane, Array.BinarySearch(times, FollowerFigure(lane))));
    }

    private static decimal CostPerUnit(decimal cost, decimal unit)
    {
        // HiGHS takes 1e20 as infinite, and below 1e-13 a decimal would lose digits that a double keeps.
        double size = Math.Abs((double)cost * (double)unit);
        return cost == 0 || (size < 1e20 && (size >= 1e-13 || unit == 1))
            ? cost * unit
            : throw new ExchangeException(
                $"The cost {Plain.Number(cost)} times the unit {Plain.Number(unit)} is outside the range that other solvers keep. State the costs in another unit.");
    }

    private decimal FollowerFigure(Lane lane) => lane.Destination == Spare ? 0 : Problem.FollowerFigure(lane.Source, lane.Destination).GetValueOrDefault();

    private void AddLanes(bool whole)
    {
        for (int source = 0; source < Supplies.Length; source++)
        {
            for (int destination = 0; destination < Demands.Length; destination++)
            {
                var lane = new Lane(source, destination, Model.Columns.Count, Math.Min(Supplies[source], Demands[destination]));
                if (lane.Capacity > 0 && (destination == Spare || Problem.IsOpen(source, destination)))
                {
                    decimal cost = destination == Spare ? 0 : CostPerUnit(Problem.Cost[source, destination].GetValueOrDefault(), Problem.Unit);
                    Model.AddColumn(lane.Name("x"), 0, lane.Capacity, whole, cost);
                    Lanes.Add(lane);
                }
            }
        }
    }
}
