// One party's transportation problem, whose stock depends on the leftover, and the dual simplex method on it.
//
// Invariant: every basis made here is optimal for the party wherever its shipments are all 0 or more.
//
// Why it holds: its prices leave no open lane a negative slack. The first basis is grown that way. A pivot takes one lane out,
// which cuts a tree in two, and brings in the lane of least slack that crosses the cut the other way; shifting one part's
// prices by that slack turns no other negative. Amounts play no part in this, so a basis serves a whole range of leftovers.

using Stackhaul.Scaling;
using Stackhaul.Transport;

namespace Stackhaul.Regions;

internal sealed class Side
{
    private const int FewestLanesForEngine = 200;

    private static readonly Int128 Closed = Int128.MaxValue;

    // Row by row, the first part of each lane's weight, which is all that most comparisons need.
    private readonly Int128[] own;
    private readonly Func<int, int, Int128> tieOf;
    private readonly Effort effort;

    /// <param name="sources">The number of sources.</param>
    /// <param name="destinations">The party's destinations. Their positions in this list are its columns.</param>
    /// <param name="figureOf">By source and destination, the party's own figure, or null for a lane that it cannot use.</param>
    /// <param name="tieOf">By source and destination, the figure that breaks its ties.</param>
    /// <param name="effort">Pays for each pivot.</param>
    public Side(int sources, int[] destinations, Func<int, int, Int128?> figureOf, Func<int, int, Int128> tieOf, Effort effort)
    {
        (Sources, Destinations, this.tieOf, this.effort) = (sources, destinations, tieOf, effort);
        effort.Spend(16L * sources * destinations.Length);
        own = new Int128[sources * destinations.Length];
        for (int lane = 0; lane < own.Length; lane++)
        {
            own[lane] = figureOf(SourceOf(lane), DestinationOf(lane)) ?? Closed;
        }
    }

    public int Sources { get; }

    public int[] Destinations { get; }

    public int SourceOf(int lane) => lane / Destinations.Length;

    public int ColumnOf(int lane) => lane % Destinations.Length;

    public int DestinationOf(int lane) => Destinations[ColumnOf(lane)];

    /// <summary>The lane between two nodes of a basis, a source and a column, in either order.</summary>
    public int LaneBetween(int node, int other) => (Math.Min(node, other) * Destinations.Length) + Math.Max(node, other) - Sources;

    public Weight WeightOf(int lane) =>
        new(own[lane], tieOf(SourceOf(lane), DestinationOf(lane)), Weight.LotOf(SourceOf(lane), DestinationOf(lane)));

    public bool IsOpen(int lane) => own[lane] != Closed;

    /// <summary>The optimal basis for a stock that adds up to the party's demands, and can meet them.</summary>
    public Basis Solve(Int128[] stock, Int128[] demands)
    {
        // The transport engine is far quicker on a large problem, but nudged amounts may be too wide for it.
        bool byEngine = own.Length >= FewestLanesForEngine && stock.Aggregate((total, amount) => total + amount) <= UnitScale.MostUnits;
        Basis basis = Forest.Grow(this, byEngine ? Optimum(stock, demands).Prices : CheapestLanePrices(), effort);
        while (basis.Goods(stock, demands).Index().MinBy(lane => lane.Item) is var worst && worst.Item < 0)
        {
            basis = Pivot(basis, worst.Index)!;
        }

        return basis;
    }

    /// <summary>The same optimum from the transport engine, which takes one part of the weights after another.</summary>
    public (IEnumerable<Flow> Flows, Weight[] Prices) Optimum(Int128[] stock, Int128[] demands)
    {
        long[] held = Array.ConvertAll(stock, amount => (long)amount);
        long[] needed = Array.ConvertAll(Destinations, destination => (long)demands[destination]);
        bool[] usable = Array.ConvertAll(own, figure => figure != Closed);
        Flow[] flows = [];
        Int128[] Prices(Func<int, Int128> figureOf)
        {
            effort.Spend(100L * own.Length);
            Int128? Cost(int i, int j) => (i * needed.Length) + j is var lane && usable[lane] ? figureOf(lane) : null;
            TransportOptimum optimum = ColdStart.Solve(held, needed, Cost, meter: effort.Meter)!;
            for (int lane = 0; lane < usable.Length; lane++)
            {
                usable[lane] = usable[lane] && optimum.Slack(SourceOf(lane), ColumnOf(lane), figureOf(lane)) == 0;
            }

            flows = optimum.Flows;
            return [.. optimum.SourcePrices.Select(price => -price), .. optimum.DestinationPrices];
        }

        (Int128[] first, Int128[] ties, Int128[] lots) =
            (Prices(lane => own[lane]), Prices(lane => WeightOf(lane).Tie), Prices(lane => WeightOf(lane).Lot));
        return (
            flows.Select(flow => flow with { Destination = Destinations[flow.Destination] }),
            [.. first.Select((price, node) => new Weight(price, ties[node], (long)lots[node]))]);
    }

    /// <summary>The basis that takes over where a node's lane would run backwards, or null if the party cannot go on there.</summary>
    public Basis? Pivot(Basis basis, int node)
    {
        // Below a source's lane goods are lacking, so the new lane leads in; below a destination's, it leads out.
        bool leadsIn = node < Sources;
        int[] columns = [.. Enumerable.Range(0, Destinations.Length).Where(column => basis.IsBelow(Sources + column, node) == leadsIn)];
        Int128[] columnPrices = Array.ConvertAll(columns, column => basis.Prices[Sources + column].Own);
        (int entering, Weight least) = (-1, new Weight(Closed, 0, 0));
        for (int source = 0; source < Sources; source++)
        {
            if (basis.IsBelow(source, node) == leadsIn)
            {
                continue;
            }

            effort.Spend(2L * columns.Length);
            (Weight price, int firstLane) = (basis.Prices[source], source * Destinations.Length);
            for (int index = 0; index < columns.Length; index++)
            {
                int lane = firstLane + columns[index];
                if (own[lane] != Closed && own[lane] - price.Own - columnPrices[index] <= least.Own)
                {
                    effort.Spend(16);
                    Weight slack = WeightOf(lane) - price - basis.Prices[Sources + columns[index]];
                    (entering, least) = slack.IsBelow(least) ? (lane, slack) : (entering, least);
                }
            }
        }

        effort.Spend(100L * basis.Nodes);
        return entering < 0 ? null : new Basis(this, [.. basis.Lanes.Where(lane => lane != basis.LaneOf(node)), entering]);
    }

    /// <summary>Prices that leave no slack negative: 0 for a source, and for a destination the weight of its lightest lane.</summary>
    private Weight[] CheapestLanePrices()
    {
        effort.Spend(16L * own.Length);
        var prices = new Weight?[Sources + Destinations.Length];
        foreach (int lane in Enumerable.Range(0, own.Length).Where(IsOpen))
        {
            ref Weight? price = ref prices[Sources + ColumnOf(lane)];
            price = price?.IsBelow(WeightOf(lane)) == true ? price : WeightOf(lane);
        }

        return Array.ConvertAll(prices, price => price.GetValueOrDefault());
    }
}
