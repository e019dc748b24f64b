using System.Collections.ObjectModel;
using System.Numerics;
using Stackhaul.Model;

namespace Stackhaul.Scaling;

/// <summary>The way back from an instance's whole numbers to the problem's own places and decimals.</summary>
internal static class Unscaling
{
    /// <summary>The plan for both parties' flows above the minimums, each lane listed once.</summary>
    /// <exception cref="ProblemException">A total is too large for a decimal.</exception>
    public static Plan ToPlan(this Instance instance, ReadOnlySpan<Flow> flows)
    {
        List<Flow> shipped = new(flows.Length), unmet = [];
        foreach ((int source, int destination, long units) in flows)
        {
            var flow = new Flow(instance.SourceOf[source], instance.DestinationOf[destination], units);
            if (flow.Destination != Instance.Imaginary)
            {
                (flow.Source == Instance.Imaginary ? unmet : shipped).Add(flow);
            }
        }

        return instance.Scaled.ToPlan(shipped, unmet);
    }

    /// <summary>The plan for flows above the minimums, by the problem's rows and columns. Unmet demand has only its destination.</summary>
    /// <exception cref="ProblemException">A total is too large for a decimal.</exception>
    public static Plan ToPlan(this ScaledProblem scaled, List<Flow> aboveMinimums, List<Flow> unmet)
    {
        (Problem problem, UnitScale scale) = (scaled.Problem, scaled.Scale);
        aboveMinimums.AddRange(scaled.Minimums);
        ReadOnlySpan<Flow> flows = InOrder(aboveMinimums, problem.Senders.Count);
        var shipments = new Shipment[flows.Length];
        long[] unshipped = [.. scaled.Supply], handedOver = new long[unshipped.Length];
        for (int index = 0; index < flows.Length; index++)
        {
            (int row, int column, long units) = flows[index];
            shipments[index] = new Shipment(row, column, scale.Quantity(units));
            if (row < unshipped.Length)
            {
                unshipped[row] -= units;
                handedOver[row] += problem.CarrierIndex(column) >= 0 ? units : 0;
            }

            if (problem.RowOfReceiver(column) is var receiver && receiver < unshipped.Length)
            {
                unshipped[receiver] += units;
            }
        }

        unmet.Sort((a, b) => a.Destination - b.Destination);
        return new Plan
        {
            Problem = problem,
            Shipments = Array.AsReadOnly(shipments),
            Unmet = unmet.ConvertAll(flow => new Shortfall(flow.Destination, scale.Quantity(flow.Units))).AsReadOnly(),
            LeaderCost = scale.LeaderCost(scaled.CostOf(flows)),
            FollowerObjective = problem.Follower is null ? null : FollowerObjective(scaled, flows),
            Leftover = Quantities(scale, handedOver, plus: problem.Surplus == Party.Follower ? unshipped : null),
            Unshipped = Quantities(scale, unshipped),
        };
    }

    /// <summary>Orders flows by row and then by column, and adds up those on one lane.</summary>
    private static Span<Flow> InOrder(List<Flow> flows, int rows)
    {
        var lanes = new (int Row, int Column)[flows.Count];
        for (int index = 0; index < lanes.Length; index++)
        {
            lanes[index] = (flows[index].Source, flows[index].Destination);
        }

        LaneIndex.Of(rows, lanes, out int[] order);
        (Flow[] merged, int count) = (new Flow[flows.Count], 0);
        foreach (int index in order)
        {
            Flow flow = flows[index];
            bool repeats = count > 0 && merged[count - 1].Source == flow.Source && merged[count - 1].Destination == flow.Destination;
            Flow sum = repeats ? flow with { Units = flow.Units + merged[--count].Units } : flow;
            merged[count++] = sum;
        }

        return merged.AsSpan(0, count);
    }

    private static ReadOnlyCollection<decimal> Quantities(UnitScale scale, long[] units, long[]? plus = null)
    {
        decimal[] quantities = new decimal[units.Length];
        for (int place = 0; place < units.Length; place++)
        {
            quantities[place] = scale.Quantity(units[place] + (plus?[place] ?? 0));
        }

        return Array.AsReadOnly(quantities);
    }

    private static decimal FollowerObjective(ScaledProblem scaled, ReadOnlySpan<Flow> flows)
    {
        (Problem problem, Follower follower) = (scaled.Problem, scaled.Problem.Follower!);
        BigInteger total = 0;
        decimal? longest = null;
        foreach ((int source, int destination, long units) in flows)
        {
            if (problem.FollowerFigure(source, destination) is not { } figure)
            {
                continue;
            }

            if (follower.Goal == FollowerGoal.Cost)
            {
                total += follower.Table.Whole<BigInteger>(source, problem.FollowerColumn(destination)) * units;
            }
            else if (longest is null || figure > longest)
            {
                longest = figure;
            }
        }

        return follower.Goal == FollowerGoal.Cost ? scaled.Scale.FollowerCost(total) : longest.GetValueOrDefault();
    }
}
