using System.Collections.ObjectModel;
using System.Numerics;
using System.Runtime.InteropServices;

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
        ReadOnlySpan<Flow> flows = InOrder(CollectionsMarshal.AsSpan(aboveMinimums), problem.Senders.Count);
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

        ReadOnlyCollection<decimal> kept = Quantities(scale, unshipped);
        bool mayTakeAll = problem.Surplus == Party.Follower;
        unmet.Sort((a, b) => a.Destination - b.Destination);
        return new Plan
        {
            Problem = problem,
            Shipments = Array.AsReadOnly(shipments),
            Unmet = unmet.ConvertAll(flow => new Shortfall(flow.Destination, scale.Quantity(flow.Units))).AsReadOnly(),
            LeaderCost = scale.LeaderCost(scaled.CostOf(flows)),
            FollowerObjective = problem.Follower is null ? null : FollowerObjective(scaled, flows),
            Leftover = mayTakeAll && problem.Follower is null ? kept : Quantities(scale, handedOver, plus: mayTakeAll ? unshipped : null),
            Unshipped = kept,
        };
    }

    /// <summary>Orders flows by row and then by column, and adds up those on one lane.</summary>
    private static Span<Flow> InOrder(Span<Flow> flows, int rows)
    {
        // Each flow is swapped straight to its row's part of the list, which takes no second list.
        (int[] next, int[] ends) = (new int[rows], new int[rows]);
        foreach (Flow flow in flows)
        {
            ends[flow.Source]++;
        }

        for (int row = 1; row < rows; row++)
        {
            ends[row] += next[row] = ends[row - 1];
        }

        int count = 0;
        for (int row = 0, start = 0; row < rows; start = ends[row++])
        {
            while (next[row] < ends[row])
            {
                int from = next[row], to = next[flows[from].Source]++;
                (flows[from], flows[to]) = (flows[to], flows[from]);
            }

            flows[start..ends[row]].Sort(static (a, b) => a.Destination - b.Destination);
            foreach (Flow flow in flows[start..ends[row]])
            {
                bool repeats = count > 0 && flows[count - 1].Source == row && flows[count - 1].Destination == flow.Destination;
                Flow sum = repeats ? flow with { Units = flow.Units + flows[--count].Units } : flow;
                flows[count++] = sum;
            }
        }

        return flows[..count];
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
