// Plans with the bonuses that make the follower carry them out.
//
// At given prices, a lane's regret is its cost to the follower, plus its source's price, minus its destination's price. The follower
// agrees with a plan if no lane with room has a negative regret, and each lane in use gets its regret as a bonus.
//
// For a given plan, the best prices are the dual of a transportation problem: the follower's own best reply to what the plan ships,
// with a limit only on the lanes that are full. For given prices, the best plan is the leader's optimum at cost plus regret.
// Taking turns at the two never raises the cost, and soon ends at a good offer, though not always at the best.

using System.Diagnostics;
using Stackhaul.Scaling;
using Stackhaul.Search;
using Stackhaul.Transport;
using Stackhaul.Vectors;

namespace Stackhaul.CostFollower.Bonuses;

/// <summary>A plan, the bonus on each of its flows, what the leader pays for both, and each carrier's prices.</summary>
internal sealed record Offer(Flow[] Flows, Int128[] Bonuses, Int128 Cost, TransportOptimum[] Prices);

internal sealed class Offers(Instance instance, CostScale scale, Hardware hardware, WorkMeter? meter)
{
    private readonly int[] firstDestinations =
        [.. Enumerable.Range(0, instance.CarrierCount).Select(carrier => instance.DestinationsOf(carrier).Start.Value)];

    /// <summary>Ever cheaper offers, from the one that buys a given plan.</summary>
    public IEnumerable<Offer> Descend(Flow[] flows)
    {
        for (Offer offer = Buy(flows); ;)
        {
            yield return offer;
            Offer replanned = Replan(offer, mayAddBonuses: true);
            if (replanned.Cost == offer.Cost)
            {
                yield break;
            }

            offer = Buy(replanned.Flows);
            if (offer.Cost == replanned.Cost)
            {
                yield return offer;
                yield break;
            }
        }
    }

    /// <summary>A plan with the least bonuses that make it a best reply.</summary>
    public Offer Buy(Flow[] flows) =>
        Price(flows, [.. Enumerable.Range(0, instance.CarrierCount).Select(carrier => BestPrices(carrier, flows))]);

    /// <summary>An offer with no new bonuses, in which the follower also breaks its ties the leader's way.</summary>
    public Offer Settle(Offer offer) => Replan(offer, mayAddBonuses: false);

    /// <summary>The units on which a flow's bonus is paid: the lane's minimum too.</summary>
    public long PaidUnits(Flow flow) => flow.Units + Minimum(flow.Source, flow.Destination);

    private long Minimum(int source, int destination) => instance.Minimums.Length == 0 || instance.IsImaginary(source, destination)
        ? 0
        : instance.MinimumOn(instance.SourceOf[source], instance.DestinationOf[destination]);

    private Int128 Regret(TransportOptimum[] prices, int source, int destination) => instance.CarrierOf(destination) is >= 0 and int carrier
        ? prices[carrier].Slack(source, destination - firstDestinations[carrier], scale.FollowerCost<Int128>(source, destination))
        : 0;

    private Offer Price(Flow[] flows, TransportOptimum[] prices)
    {
        var bonuses = new Int128[flows.Length];
        Int128 cost = scale.CostOf(flows);
        for (int position = 0; position < flows.Length; position++)
        {
            Flow flow = flows[position];
            bonuses[position] = Int128.Max(0, Regret(prices, flow.Source, flow.Destination));
            Debug.Assert(bonuses[position] == 0 || !instance.IsImaginary(flow.Source, flow.Destination), "An imaginary lane has no bonus.");
            cost += bonuses[position] * PaidUnits(flow);
        }

        return new Offer(flows, bonuses, cost, prices);
    }

    private TransportOptimum BestPrices(int carrier, Flow[] plan)
    {
        (int first, int count) = instance.DestinationsOf(carrier).GetOffsetAndLength(instance.DestinationCount);
        Flow[] flows = Array.FindAll(plan, flow => instance.CarrierOf(flow.Destination) == carrier);

        // An imaginary lane can earn no bonus. It weighs more than all others together, so that no best prices give it a regret.
        long heavy = flows.Sum(PaidUnits);
        (long[] supply, long[] demand) = (new long[instance.SourceCount], new long[count]);
        Dictionary<(int, int), long> full = [];
        foreach (Flow flow in flows)
        {
            long weight = instance.IsImaginary(flow.Source, flow.Destination) ? heavy : PaidUnits(flow);
            supply[flow.Source] += weight;
            demand[flow.Destination - first] += weight;
            if (flow.Units == instance.Capacity(flow.Source, flow.Destination))
            {
                full[(flow.Source, flow.Destination - first)] = weight;
            }
        }

        LaneCapacity? capacity = full.Count == 0 ? null : (source, column) => full.GetValueOrDefault((source, column), Instance.Unlimited);
        TransportOptimum prices = ColdStart.Solve(supply, demand, Cost, hardware, capacity, meter)!;

        // A source that ships nothing may have any price that is high enough. The lowest makes its lanes cheapest to buy.
        for (int source = 0; source < supply.Length; source++)
        {
            if (supply[source] == 0)
            {
                prices.SourcePrices[source] = LowestPrice(source) ?? 0;
            }
        }

        return prices;

        Int128? Cost(int source, int column) =>
            instance.IsOpen(source, first + column) ? scale.FollowerCost<Int128>(source, first + column) : null;

        Int128? LowestPrice(int source) =>
            Enumerable.Range(0, count).Max(column => prices.DestinationPrices[column] - Cost(source, column));
    }

    /// <summary>The leader's best plan at an offer's prices. A lane with a negative regret stays full.</summary>
    private Offer Replan(Offer offer, bool mayAddBonuses)
    {
        Flow[] kept = Array.FindAll(offer.Flows, flow => Regret(offer.Prices, flow.Source, flow.Destination) < 0);
        (long[] supply, long[] demand) = ([.. instance.Supply], [.. instance.Demand]);
        foreach (Flow flow in kept)
        {
            supply[flow.Source] -= flow.Units;
            demand[flow.Destination] -= flow.Units;
        }

        HashSet<(int, int)> inUse = [.. offer.Flows.Select(flow => (flow.Source, flow.Destination))];
        TransportOptimum best = ColdStart.Solve(supply, demand, Cost, hardware, instance.Capacities, meter)!;
        Offer replanned = Price([.. kept, .. best.Flows], offer.Prices);
        Debug.Assert(replanned.Cost <= offer.Cost, "The offer's own plan was among those to choose from.");
        return replanned;

        Int128? Cost(int source, int destination)
        {
            Int128 regret = instance.IsOpen(source, destination) ? Regret(offer.Prices, source, destination) : -1;
            bool isAvailable = regret == 0 || (regret > 0 && MayPay(source, destination));
            return isAvailable ? scale.Cost<Int128>(source, destination) + regret : null;
        }

        // A new bonus on a lane with a minimum would be paid on that too, which a cost for each unit cannot say.
        bool MayPay(int source, int destination) =>
            (mayAddBonuses && !instance.IsImaginary(source, destination) && Minimum(source, destination) == 0)
            || inUse.Contains((source, destination));
    }
}
