// A cost follower's reply is optimal exactly when there are prices u (sources) and v (destinations) at which no lane has
// negative slack, d - v + u, and every lane in use has none. A binary per lane says which may be used.
//
// The big-Ms rest on this: if such prices exist, then so do ones with u[i] = max over i's lanes of v[k] - d[i,k], and with
// v[j] - v[k] <= Lead(j, k). Destination k is served by some source i, so where i also reaches j, the lead is at most
// d[i,j] - d[i,k]. Where lanes are closed, take the prices that shortest paths over these conditions give: a path visits each
// source and destination once at most, and each step is no longer than the widest range of one source's costs.

using static Stackhaul.Files.Exchange.ShippingModel;

namespace Stackhaul.Files.Exchange;

internal sealed class CostCertificate
{
    // Bounds for each pair of destinations take sources × destinations² steps. Past this many, one bound serves all pairs.
    private const double MostSteps = 5e8;

    private readonly LinearModel model;
    private readonly int[] destinations;
    private readonly List<(Lane Lane, int Place, long Cost)[]> sources;
    private readonly long anyLead;
    private readonly long[,]? leads;

    private CostCertificate(LinearModel model, (Lane Lane, long Cost)[] lanes, double mostSteps)
    {
        this.model = model;
        destinations = [.. lanes.Select(entry => entry.Lane.Destination).Distinct().Order()];
        sources = [.. lanes.GroupBy(entry => entry.Lane.Source).Select(group =>
            group.Select(entry => (entry.Lane, Array.BinarySearch(destinations, entry.Lane.Destination), entry.Cost)).ToArray())];

        long range = sources.Max(row => row.Max(entry => entry.Cost) - row.Min(entry => entry.Cost));
        bool allOpen = sources.TrueForAll(row => row.Length == destinations.Length);
        anyLead = WholeNumbers.Checked((Int128)range * (allOpen ? 1 : Math.Min(sources.Count, destinations.Length - 1)));
        leads = (sources.Count + 10.0) * destinations.Length * destinations.Length <= mostSteps ? FindLeads() : null;
    }

    public static void AddTo(ShippingModel shipping, double mostSteps = MostSteps)
    {
        if (shipping.FollowerCosts() is { Length: > 0 } lanes)
        {
            shipping.Model.Notes.Add("u_i and v_j are the follower's prices, and z_i_j is 1 where it may ship.");
            new CostCertificate(shipping.Model, lanes, mostSteps).AddRows();
        }
    }

    private long Lead(int place, int other) => place == other ? 0 : leads?[place, other] ?? anyLead;

    private long[,] FindLeads()
    {
        long[,] found = new long[destinations.Length, destinations.Length];
        bool[] seen = new bool[destinations.Length];
        foreach (var row in sources)
        {
            long?[] costs = new long?[destinations.Length];
            Array.ForEach(row, entry => costs[entry.Place] = entry.Cost);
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

    private void AddRows()
    {
        // Only differences of prices matter, so the first destination's is 0.
        int[] prices = [.. destinations.Select((destination, place) => model.AddColumn(Name("v", destination), -Lead(0, place), Lead(place, 0), isWhole: false))];
        foreach (var row in sources)
        {
            int sourcePrice = model.AddColumn(
                Name("u", row[0].Lane.Source),
                row.Max(entry => -Lead(0, entry.Place) - entry.Cost),
                row.Max(entry => Lead(entry.Place, 0) - entry.Cost),
                isWhole: false);
            long cheapest = row.Min(entry => entry.Cost);
            foreach ((Lane lane, int place, long cost) in row)
            {
                long mostSlack = cost + (leads is null ? anyLead - cheapest : row.Max(other => Lead(other.Place, place) - other.Cost));
                AddLane(lane, [new(1, prices[place]), new(-1, sourcePrice)], cost, mostSlack);
            }
        }
    }

    private void AddLane(Lane lane, Term[] priceGap, long cost, long mostSlack)
    {
        model.AddRow(lane.Name("price"), priceGap, mostSlack == 0 ? Sense.Exactly : Sense.AtMost, cost);
        if (mostSlack > 0)
        {
            int usable = model.AddBinary(lane.Name("z"));
            model.AddRow(lane.Name("tight"), [.. priceGap, new(-mostSlack, usable)], Sense.AtLeast, cost - mostSlack);
            model.AddRow(lane.Name("use"), [new(1, lane.Column), new(-lane.Capacity, usable)], Sense.AtMost, 0);
        }
    }
}
