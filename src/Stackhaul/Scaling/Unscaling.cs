using System.Collections.ObjectModel;
using System.Numerics;
using Stackhaul.Transport;

namespace Stackhaul.Scaling;

/// <summary>The way back from an instance's whole numbers to the problem's own places and decimals.</summary>
internal static class Unscaling
{
    /// <summary>The plan for both parties' flows, each lane listed once.</summary>
    public static Plan ToPlan(this Instance instance, ReadOnlySpan<Flow> flows)
    {
        Problem problem = instance.Problem;
        List<Shipment> shipments = new(flows.Length);
        List<Shortfall> unmet = [];
        long[] unshipped = new long[problem.Sources.Count], leftover = new long[problem.Sources.Count];
        bool followerKeepsSurplus = problem.Options.Surplus == Party.Follower;
        foreach (Flow flow in flows)
        {
            (int source, int destination) = (instance.SourceOf[flow.Source], instance.DestinationOf[flow.Destination]);
            if (source == Instance.Imaginary)
            {
                unmet.Add(new Shortfall(destination, instance.Scale.Quantity(flow.Units)));
            }
            else if (destination == Instance.Imaginary)
            {
                unshipped[source] += flow.Units;
                leftover[source] += followerKeepsSurplus ? flow.Units : 0;
            }
            else
            {
                shipments.Add(new Shipment(source, destination, instance.Scale.Quantity(flow.Units)));
                leftover[source] += flow.Destination >= instance.LeaderCount ? flow.Units : 0;
            }
        }

        shipments.Sort((a, b) => a.Source != b.Source ? a.Source - b.Source : a.Destination - b.Destination);
        unmet.Sort((a, b) => a.Destination - b.Destination);
        return new Plan
        {
            Shipments = shipments.AsReadOnly(),
            Unmet = unmet.AsReadOnly(),
            LeaderCost = instance.Scale.LeaderCost(instance.CostOf(flows)),
            FollowerObjective = problem.Follower is null ? null : FollowerObjective(instance, flows),
            Leftover = Quantities(instance, leftover),
            Unshipped = Quantities(instance, unshipped),
        };
    }

    /// <summary>The optimum's prices for every place of the problem, the dearest source's being 0.</summary>
    public static ShadowPrices ToPrices(this Instance instance, TransportOptimum optimum)
    {
        Problem problem = instance.Problem;
        var sources = new Int128?[problem.Sources.Count];
        var destinations = new Int128?[problem.Destinations.Count];

        // A source with stock to spare has the lowest price, as its lane to the imaginary destination has no slack.
        Int128? zero = null;
        for (int source = 0; source < instance.SourceCount; source++)
        {
            if (instance.SourceOf[source] != Instance.Imaginary && !(zero <= optimum.SourcePrices[source]))
            {
                zero = optimum.SourcePrices[source];
            }
        }

        for (int source = 0; source < instance.SourceCount; source++)
        {
            if (instance.SourceOf[source] != Instance.Imaginary)
            {
                sources[instance.SourceOf[source]] = zero - optimum.SourcePrices[source];
            }
        }

        for (int destination = 0; destination < instance.DestinationCount; destination++)
        {
            if (instance.DestinationOf[destination] != Instance.Imaginary)
            {
                destinations[instance.DestinationOf[destination]] = optimum.DestinationPrices[destination] - zero;
            }
        }

        // A place without an amount is priced at what its first item would cost or save.
        for (int destination = 0; destination < destinations.Length; destination++)
        {
            destinations[destination] ??= LeastMargin(sources, source => Cost(source, destination)) ?? 0;
        }

        for (int source = 0; source < sources.Length; source++)
        {
            sources[source] ??= Int128.Min(0, LeastMargin(destinations, destination => Cost(source, destination)) ?? 0);
        }

        return new ShadowPrices(problem, Money(sources), Money(destinations));

        Int128? Cost(int source, int destination) => problem.IsOpen(source, destination) ? problem.Cost.Whole<Int128>(source, destination) : null;

        IReadOnlyList<decimal> Money(Int128?[] prices) =>
            Array.AsReadOnly(Array.ConvertAll(prices, price => Decimals.Join((BigInteger)price.GetValueOrDefault(), problem.Cost.Places)));
    }

    private static Int128? LeastMargin(Int128?[] prices, Func<int, Int128?> costAt) =>
        Enumerable.Range(0, prices.Length).Min(place => costAt(place) - prices[place]);

    private static ReadOnlyCollection<decimal> Quantities(Instance instance, long[] units) =>
        Array.AsReadOnly(Array.ConvertAll(units, amount => instance.Scale.Quantity(amount)));

    private static decimal FollowerObjective(Instance instance, ReadOnlySpan<Flow> flows)
    {
        BigInteger total = 0;
        decimal? longest = null;
        foreach ((int source, int destination, long units) in flows)
        {
            if (destination < instance.LeaderCount || instance.IsImaginary(source, destination))
            {
                continue;
            }

            if (instance.Goal == FollowerGoal.Cost)
            {
                total += instance.FollowerCost<BigInteger>(source, destination) * units;
            }
            else if (instance.Problem.FollowerFigure(instance.SourceOf[source], instance.DestinationOf[destination]) is { } time && !(longest >= time))
            {
                longest = time;
            }
        }

        return instance.Goal == FollowerGoal.Cost ? instance.Scale.FollowerCost(total) : longest.GetValueOrDefault();
    }
}
