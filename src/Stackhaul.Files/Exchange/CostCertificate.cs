// A cost follower's reply is optimal exactly when there are prices u (sources) and v (destinations) at which no lane with room has
// negative slack, d - v + u, and no lane above its minimum has positive slack. A binary per lane says which may rise above its
// minimum, and one more says which of the lanes that can fill are full. Each carrier has prices of its own.
//
// The big-Ms rest on this: if such prices exist, then so do ones with u[i] = v[k] - d[i,k] for one of i's lanes, and with
// v[j] - v[k] <= Lead(j, k). Destination k is served above the minimum by some source i, so where i also reaches j by a lane that
// cannot fill, the lead is at most d[i,j] - d[i,k]. Elsewhere, take the prices that shortest paths over these conditions give:
// a path visits each source and destination once at most, and each step is no longer than the range of its source's costs.

using static Stackhaul.Files.Exchange.LinearModel;

namespace Stackhaul.Files.Exchange;

internal sealed class CostCertificate
{
    // Bounds for each pair of destinations take about sources × destinations² steps. Past this many, one bound serves all pairs.
    private const double MostSteps = 5e8;

    // What the table of leads itself costs, counted as further sources.
    private const double TableWeight = 10;

    private readonly LinearModel model;
    private readonly int[] destinations;
    private readonly List<Entry[]> sources;
    private readonly long anyLead;
    private readonly long[,]? leads;

    private CostCertificate(LinearModel model, (LaneColumn Lane, long Cost)[] lanes, double mostSteps)
    {
        this.model = model;
        destinations = [.. lanes.Select(entry => entry.Lane.Destination).Distinct().Order()];
        sources = [.. lanes.GroupBy(entry => entry.Lane.Source).Select(group =>
            group.Select(entry => new Entry(entry.Lane, Array.BinarySearch(destinations, entry.Lane.Destination), entry.Cost)).ToArray())];

        bool allOpen = sources.TrueForAll(row => row.Count(entry => !entry.Lane.CanFill) == destinations.Length);
        IEnumerable<long> ranges = sources.Select(row => row.Max(entry => entry.Cost) - row.Min(entry => entry.Cost));
        anyLead = WholeNumbers.Sum(ranges.OrderDescending().Take(allOpen ? 1 : destinations.Length - 1));
        leads = (sources.Count + TableWeight) * destinations.Length * destinations.Length <= mostSteps ? FindLeads() : null;
    }

    public static void AddTo(ShippingModel shipping, double mostSteps = MostSteps) => AddTo(shipping, shipping.FollowerCosts(), mostSteps);

    /// <summary>Makes the given columns the follower's best reply to what they ship from each source.</summary>
    public static void AddTo(ShippingModel shipping, (LaneColumn Lane, long Cost)[] lanes, double mostSteps = MostSteps)
    {
        bool several = shipping.Problem.Carriers.Count > 1;
        shipping.Model.Notes.Add(
            $"{(several ? "u_i_c (for carrier c)" : "u_i")} and v_j are the follower's prices, and z_i_j is 1 where it may ship.");
        if (Array.Exists(lanes, entry => entry.Lane.CanFill))
        {
            shipping.Model.Notes.Add("full_i_j is 1 where it fills the lane.");
        }

        foreach (var share in lanes.Where(entry => entry.Lane.Room > 0).GroupBy(entry => shipping.CarrierOf(entry.Lane.Destination)))
        {
            new CostCertificate(shipping.Model, [.. share], mostSteps).AddRows(several ? Name("", share.Key) : "");
        }
    }

    /// <summary>The least that a source's price can be, given the least that each of its lanes would make it.</summary>
    private static long LeastPrice(Entry[] row, Func<Entry, long> byLane) =>
        Array.Exists(row, entry => !entry.Lane.CanFill) ? row.Where(entry => !entry.Lane.CanFill).Max(byLane) : row.Min(byLane);

    private long Lead(int place, int other) => place == other ? 0 : leads?[place, other] ?? anyLead;

    private long[,] FindLeads()
    {
        long[,] found = new long[destinations.Length, destinations.Length];
        bool[] seen = new bool[destinations.Length];
        foreach (Entry[] row in sources)
        {
            long?[] costs = new long?[destinations.Length];
            Array.ForEach(row, entry => costs[entry.Place] = entry.Lane.CanFill ? null : entry.Cost);
            foreach ((_, int place, long cost) in row)
            {
                for (int other = 0; other < costs.Length; other++)
                {
                    long lead = (costs[other] - cost) ?? anyLead;
                    found[other, place] = seen[place] ? Math.Max(found[other, place], lead) : lead;
                }

                seen[place] = true;
            }
        }

        return found;
    }

    private void AddRows(string carrierSuffix)
    {
        // Only differences of prices matter, so the first destination's is 0.
        int[] prices =
            [.. destinations.Select((at, place) => model.AddColumn(Name("v", at), -Lead(0, place), Lead(place, 0), isWhole: false))];
        foreach (Entry[] row in sources)
        {
            int sourcePrice = model.AddColumn(
                Name("u", row[0].Lane.Source) + carrierSuffix,
                LeastPrice(row, entry => -Lead(0, entry.Place) - entry.Cost),
                row.Max(entry => Lead(entry.Place, 0) - entry.Cost),
                isWhole: false);
            (long Least, long Most) anyGap = (LeastPrice(row, entry => -anyLead - entry.Cost), row.Max(entry => anyLead - entry.Cost));
            foreach ((LaneColumn lane, int place, long cost) in row)
            {
                (long least, long most) = leads is null ? anyGap : PriceGap(row, place, lane.CanFill);
                AddLane(lane, [new(1, prices[place]), new(-1, sourcePrice)], cost, lane.CanFill ? Math.Min(0, cost + least) : 0, cost + most);
            }
        }
    }

    /// <summary>The range of a source's price less a destination's. Only a lane that can fill needs the lower end.</summary>
    private (long Least, long Most) PriceGap(Entry[] row, int place, bool canFill) => (
        canFill ? LeastPrice(row, other => -Lead(place, other.Place) - other.Cost) : 0,
        row.Max(other => Lead(other.Place, place) - other.Cost));

    private void AddLane(LaneColumn lane, Term[] priceGap, long cost, long leastSlack, long mostSlack)
    {
        if (leastSlack < 0)
        {
            int full = model.AddBinary(lane.Name("full"));
            model.AddRow(lane.Name("price"), [.. priceGap, new(leastSlack, full)], Sense.AtMost, cost);
            model.AddRow(lane.Name("fill"), [new(1, lane.Column), new(-lane.Room, full)], Sense.AtLeast, lane.Least);
        }
        else
        {
            model.AddRow(lane.Name("price"), priceGap, mostSlack == 0 ? Sense.Exactly : Sense.AtMost, cost);
        }

        if (mostSlack > 0)
        {
            int usable = model.AddBinary(lane.Name("z"));
            model.AddRow(lane.Name("tight"), [.. priceGap, new(-mostSlack, usable)], Sense.AtLeast, cost - mostSlack);
            model.AddRow(lane.Name("use"), [new(1, lane.Column), new(-lane.Room, usable)], Sense.AtMost, lane.Least);
        }
        else if (leastSlack < 0)
        {
            model.AddRow(lane.Name("tight"), priceGap, Sense.AtLeast, cost);
        }
    }

    /// <summary>A lane, its destination's place among the carrier's, and the carrier's cost.</summary>
    private readonly record struct Entry(LaneColumn Lane, int Place, long Cost);
}
