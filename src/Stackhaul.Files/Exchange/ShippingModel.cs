using Stackhaul.Files.Text;
using static Stackhaul.Files.Exchange.LinearModel;

namespace Stackhaul.Files.Exchange;

/// <summary>A lane's column.</summary>
/// <param name="Source">An index into the problem's sources.</param>
/// <param name="Destination">An index into its destinations, or one past them for the stock that stays unshipped.</param>
/// <param name="Column">An index into the model's columns.</param>
/// <param name="Least">The least that it must carry, in units.</param>
/// <param name="Room">How much more it can carry.</param>
/// <param name="CanFill">Whether its own capacity sets that room, and not its source or its destination.</param>
internal readonly record struct LaneColumn(int Source, int Destination, int Column, long Least, long Room, bool CanFill)
{
    public string Name(string prefix) => LinearModel.Name(LinearModel.Name(prefix, Source), Destination);
}

/// <summary>
/// What all models of direct lanes share: a column per open lane, a row per demand, and the leader's cost. Surplus goes to one more
/// destination, which belongs to the party that decides where it stays. Places with nothing to send or receive have no lanes.
/// </summary>
internal sealed class ShippingModel
{
    /// <summary>The carrier of a destination that the leader serves.</summary>
    public const int Leader = -1;

    private readonly long[] supplies;
    private readonly int[] carriers;

    /// <summary>Builds the model.</summary>
    /// <param name="problem">It has no hubs and no ranges.</param>
    /// <param name="wholeShipments">Whether the shipments are integer columns.</param>
    /// <param name="withHandOvers">Whether several carriers each get a column for what they are handed at a source.</param>
    public ShippingModel(Problem problem, bool wholeShipments, bool withHandOvers = false)
    {
        Problem = problem;
        var amounts = new WholeAmounts(problem);
        long[] demands = [.. amounts.Demands, amounts.Surplus];
        (supplies, carriers) = (amounts.Supplies, ShareOut(problem));
        (FreeSupplies, FreeDemands) = ([.. supplies], [.. demands]);
        Model = LinearModel.Of(problem, "source i sends to destination j");
        if (amounts.Surplus > 0)
        {
            Model.Notes.Add($"Destination {Plain.Number(Spare + 1)} is the stock that stays unshipped.");
        }

        AddLanes(amounts, wholeShipments);
        AddSupplies(withHandOvers && problem.Carriers.Count > 1);
        AddDemands(demands);
        Model.EnsureAColumn(wholeShipments);
    }

    public Problem Problem { get; }

    public LinearModel Model { get; }

    /// <summary>Each supply, less the minimums of its lanes.</summary>
    public long[] FreeSupplies { get; }

    /// <summary>Each demand, less the minimums of its lanes; and last the surplus.</summary>
    public long[] FreeDemands { get; }

    /// <summary>The destination that takes the surplus.</summary>
    public int Spare => Problem.Destinations.Count;

    public List<LaneColumn> Lanes { get; } = [];

    /// <summary>The rows that bind the follower: what it has at each source, and its own demands.</summary>
    public List<Row> FollowerRows { get; } = [];

    public static Term[] Total(IEnumerable<LaneColumn> lanes) => [.. lanes.Select(lane => new Term(1, lane.Column))];

    /// <summary>An index into the problem's carriers, or <see cref="Leader"/>.</summary>
    public int CarrierOf(int destination) => carriers[destination];

    public bool IsFollowers(int destination) => carriers[destination] != Leader;

    /// <summary>The follower's cost or time on one of its lanes; 0 for keeping stock.</summary>
    public decimal FollowerFigure(LaneColumn lane) =>
        lane.Destination == Spare ? 0 : Problem.FollowerFigure(lane.Source, lane.Destination).GetValueOrDefault();

    /// <summary>The follower's lanes with its costs as whole numbers.</summary>
    public (LaneColumn Lane, long Cost)[] FollowerCosts()
    {
        LaneColumn[] lanes = [.. Lanes.Where(lane => IsFollowers(lane.Destination))];
        decimal step = WholeNumbers.FinestPlace(lanes.Select(FollowerFigure));
        return Array.ConvertAll(lanes, lane => (lane, WholeNumbers.Count(FollowerFigure(lane), step)));
    }

    /// <summary>The follower's real lanes with the ranks of their times, from 0. Only the order of times matters.</summary>
    public (LaneColumn Lane, int Level)[] FollowerLevels()
    {
        LaneColumn[] lanes = [.. Lanes.Where(lane => lane.Destination != Spare && IsFollowers(lane.Destination))];
        decimal[] times = [.. lanes.Select(FollowerFigure).Distinct().Order()];
        return Array.ConvertAll(lanes, lane => (lane, Array.BinarySearch(times, FollowerFigure(lane))));
    }

    private static int[] ShareOut(Problem problem)
    {
        int[] carriers = [.. problem.Destinations.Select(_ => Leader), problem.Surplus == Party.Follower ? 0 : Leader];
        foreach ((int index, Carrier carrier) in problem.Carriers.Index())
        {
            foreach (int destination in carrier.Destinations)
            {
                carriers[destination] = index;
            }
        }

        return carriers;
    }

    private void AddLanes(WholeAmounts amounts, bool whole)
    {
        IEnumerable<LimitedLane> toSpare = supplies.Select((_, source) => new LimitedLane(source, Spare, 0, 0, WholeNumbers.Unlimited));
        LimitedLane[] lanes = [.. amounts.Lanes().Concat(toSpare).OrderBy(lane => lane.Row)];
        foreach (LimitedLane lane in lanes)
        {
            FreeSupplies[lane.Row] = Math.Max(0, FreeSupplies[lane.Row] - lane.Least);
            FreeDemands[lane.Column] = Math.Max(0, FreeDemands[lane.Column] - lane.Least);
        }

        foreach (LimitedLane lane in lanes)
        {
            long wanted = Math.Min(FreeSupplies[lane.Row], FreeDemands[lane.Column]);
            long room = Math.Min(wanted, lane.Most - lane.Least);
            if (room > 0 || lane.Least > 0)
            {
                int column = Model.AddLane(lane with { Most = lane.Least + room }, Problem.Unit, whole);
                Lanes.Add(new LaneColumn(lane.Row, lane.Column, column, lane.Least, Math.Max(0, room), CanFill: room < wanted));
            }
        }
    }

    private void AddSupplies(bool withHandOvers)
    {
        if (withHandOvers)
        {
            Model.Notes.Add("hand_i_c is what the leader hands carrier c at source i.");
        }

        ILookup<int, LaneColumn> bySource = Lanes.ToLookup(lane => lane.Source);
        for (int source = 0; source < supplies.Length; source++)
        {
            Term[] terms = withHandOvers
                ? [.. bySource[source].GroupBy(lane => CarrierOf(lane.Destination)).SelectMany(share => HandOver(source, share))]
                : Total(bySource[source]);
            Row row = Model.AddRow(Name("supply", source), terms, Sense.Exactly, supplies[source]);
            FollowerRows.AddRange(withHandOvers ? [] : [row]);
        }
    }

    /// <summary>What one party takes of a source's supply. A carrier must ship exactly what it is handed.</summary>
    private Term[] HandOver(int source, IGrouping<int, LaneColumn> share)
    {
        if (share.Key == Leader)
        {
            return Total(share);
        }

        int handed = Model.AddColumn(Name(Name("hand", source), share.Key), 0, supplies[source], isWhole: true);
        FollowerRows.Add(Model.AddRow(Name(Name("ship", source), share.Key), [.. Total(share), new(-1, handed)], Sense.Exactly, 0));
        return [new(1, handed)];
    }

    private void AddDemands(long[] demands)
    {
        ILookup<int, LaneColumn> byDestination = Lanes.ToLookup(lane => lane.Destination);
        foreach (int destination in Enumerable.Range(0, demands.Length).Where(at => demands[at] > 0 || byDestination.Contains(at)))
        {
            Row row = Model.AddRow(Name("demand", destination), Total(byDestination[destination]), Sense.Exactly, demands[destination]);
            FollowerRows.AddRange(IsFollowers(destination) ? [row] : []);
        }
    }
}
