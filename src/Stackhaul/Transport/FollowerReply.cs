using Stackhaul.Scaling;
using Stackhaul.Vectors;

namespace Stackhaul.Transport;

/// <summary>
/// Works out what the follower does with a leftover, in two steps: the lanes that its best replies may use, and then the leader's
/// cheapest or dearest plan on those.
/// </summary>
internal sealed class FollowerReply(Instance instance, Hardware hardware = default)
{
    private readonly long[] demand = instance.Demand[instance.LeaderCount..];

    /// <summary>The ranks of a time follower's times; null for any other.</summary>
    public TimeLevels? Levels { get; } = instance.Goal == FollowerGoal.Time ? new TimeLevels(instance) : null;

    /// <summary>The follower's flows from a leftover that equals its demands in total; null if that strands it.</summary>
    public Flow[]? To(long[] leftover, TieRule ties)
    {
        if (instance.Goal is null)
        {
            return [];
        }

        if (BestLanes(leftover) is not { } isBest)
        {
            return null;
        }

        (int first, int sign) = (instance.LeaderCount, ties == TieRule.Pessimistic ? -1 : 1);
        Flow[] flows = ColdStart.Solve(leftover, demand, (i, j) => isBest(i, j) ? sign * instance.OpenCost<Int128>(i, first + j) : null, hardware)!.Flows;
        return Array.ConvertAll(flows, flow => flow with { Destination = first + flow.Destination });
    }

    /// <summary>The leader's part of a complete plan, followed by the follower's true reply to it.</summary>
    public Flow[] Complete(Flow[] flows, TieRule ties) =>
        [.. Array.FindAll(flows, flow => flow.Destination < instance.LeaderCount), .. To(instance.LeftoverOf(flows), ties)!];

    private Func<int, int, bool>? BestLanes(long[] leftover)
    {
        int first = instance.LeaderCount;
        if (Levels is { } levels)
        {
            return levels.LowestFor(leftover) is int lowest ? (i, j) => levels[i, first + j] <= lowest : null;
        }

        return ColdStart.Solve(leftover, demand, Cost, hardware) is { } best ? (i, j) => Cost(i, j) is { } cost && best.Slack(i, j, cost) == 0 : null;

        Int128? Cost(int i, int j) => instance.IsOpen(i, first + j) ? instance.FollowerCost<Int128>(i, first + j) : null;
    }
}
