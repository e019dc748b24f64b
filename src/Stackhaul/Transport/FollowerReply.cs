// Works out what each carrier does with its stock, in two steps: first which replies are best for it, and then the leader's cheapest
// or dearest among those.
//
// A time follower's best replies are all plans on the lanes up to the lowest level that will do. A cost follower's are told by the
// prices of any one of them: they fill each lane with negative slack, and leave each lane with positive slack empty.

using Stackhaul.Scaling;
using Stackhaul.Vectors;

namespace Stackhaul.Transport;

/// <summary>Replies, above the minimums. With a meter, any call may throw <see cref="OperationCanceledException"/>.</summary>
internal sealed class FollowerReply(Instance instance, Hardware hardware = default, WorkMeter? meter = null)
{
    /// <summary>The ranks of a time follower's times; null for any other.</summary>
    public TimeLevels? Levels { get; } = instance.Goal == FollowerGoal.Time ? new TimeLevels(instance, meter) : null;

    /// <summary>A single follower's flows from a leftover that equals its demands in total; null if that strands it.</summary>
    public Flow[]? To(long[] leftover, TieRule ties) => To([leftover], ties);

    /// <summary>All carriers' flows, each from a hand-over that equals its demands in total; null if that strands any.</summary>
    public Flow[]? To(long[][] handOvers, TieRule ties)
    {
        List<Flow> flows = [];
        for (int carrier = 0; carrier < instance.CarrierCount; carrier++)
        {
            if (Of(carrier, handOvers[carrier], ties) is not { } reply)
            {
                return null;
            }

            flows.AddRange(reply);
        }

        return [.. flows];
    }

    /// <summary>
    /// The leader's part of a plan, followed by the true reply to it. With several carriers, their flows in the plan say what each is
    /// handed.
    /// </summary>
    public Flow[] Complete(Flow[] flows, TieRule ties) =>
        [.. Array.FindAll(flows, flow => flow.Destination < instance.LeaderCount), .. To(HandOversIn(flows), ties)!];

    private long[][] HandOversIn(Flow[] flows)
    {
        if (instance.CarrierCount <= 1)
        {
            return [instance.LeftoverOf(flows)];
        }

        long[][] handOvers = [.. Enumerable.Range(0, instance.CarrierCount).Select(_ => new long[instance.SourceCount])];
        foreach ((int source, int destination, long units) in flows.Where(flow => flow.Destination >= instance.LeaderCount))
        {
            handOvers[instance.CarrierOf(destination)][source] += units;
        }

        return handOvers;
    }

    private Flow[]? Of(int carrier, long[] stock, TieRule ties)
    {
        Range served = instance.DestinationsOf(carrier);
        (int first, long[] demand) = (served.Start.Value, instance.Demand[served]);
        if ((Levels is null ? CheapestReplies(stock, demand, first) : FastestReplies(stock, first)) is not { } best)
        {
            return null;
        }

        stock = [.. stock];
        foreach ((int source, int column, long units) in best.FullLanes)
        {
            stock[source] -= units;
            demand[column] -= units;
        }

        int taste = ties == TieRule.Pessimistic ? -1 : 1;
        Int128? TieBreak(int source, int column) =>
            best.IsFree(source, column) ? taste * instance.OpenCost<Int128>(source, first + column) : null;

        Flow[] flows = [.. best.FullLanes, .. Solve(stock, demand, first, TieBreak)!.Flows];
        return Array.ConvertAll(flows, flow => flow with { Destination = first + flow.Destination });
    }

    private BestReplies? FastestReplies(long[] stock, int first) => Levels!.LowestFor(stock, meter) is int lowest
        ? new BestReplies([], (source, column) => Levels[source, first + column] <= lowest)
        : null;

    private BestReplies? CheapestReplies(long[] stock, long[] demand, int first)
    {
        if (Solve(stock, demand, first, Cost) is not { } optimum)
        {
            return null;
        }

        Int128? Cost(int source, int column) =>
            instance.IsOpen(source, first + column) ? instance.FollowerCost<Int128>(source, first + column) : null;
        Int128? Slack(int source, int column) => Cost(source, column) is { } cost ? optimum.Slack(source, column, cost) : null;

        Flow[] full = Array.FindAll(optimum.Flows, flow => Slack(flow.Source, flow.Destination) < 0);
        return new BestReplies(full, (source, column) => Slack(source, column) == 0);
    }

    private TransportOptimum? Solve(long[] stock, long[] demand, int first, LaneCost cost)
    {
        LaneCapacity? capacity = instance.HasCapacities ? (source, column) => instance.Capacity(source, first + column) : null;
        return ColdStart.Solve(stock, demand, cost, hardware, capacity, meter);
    }

    /// <summary>The lanes that all best replies fill, and those that they load at will, by the carrier's own columns.</summary>
    private sealed record BestReplies(Flow[] FullLanes, Func<int, int, bool> IsFree);
}
