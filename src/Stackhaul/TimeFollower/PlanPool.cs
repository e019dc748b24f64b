// The last few plans that a tree has met. Each gives a line, cost + multiplier × excess, that lies above a node's bound at every
// multiplier. Where the lines stay below the incumbent, the node cannot be pruned, and nothing need be solved to learn that.

using System.Runtime.InteropServices;
using Stackhaul.Scaling;
using Stackhaul.Transport;

namespace Stackhaul.TimeFollower;

/// <summary>A complete plan, and how it stands with the node in hand.</summary>
internal sealed class PooledPlan
{
    public List<Flow> Flows { get; } = [];

    /// <summary>The follower's part of it, with each lane's position in the order.</summary>
    public List<(Flow Flow, int Position)> FollowerFlows { get; } = [];

    public Int128 Cost { get; set; }

    /// <summary>The highest level that it uses.</summary>
    public int Level { get; set; } = TimeLevels.Closed;

    /// <summary>How far it is from keeping the node's inequality; 0 or less if it does.</summary>
    public long Excess { get; set; }

    public long LastUsed { get; set; }

    public Int128 HeightAt(Int128 multiplier) => Cost + (multiplier * Excess);
}

/// <summary>The highest point under all lines, for whole multipliers; and the plans whose lines meet there.</summary>
/// <param name="Multiplier">Where it is.</param>
/// <param name="Height">No bound of the node is higher.</param>
/// <param name="Breaking">The plan that breaks the inequality; null if the cheapest plan keeps it.</param>
/// <param name="Keeping">The plan that keeps it; null if none does.</param>
internal readonly record struct Summit(Int128 Multiplier, Int128 Height, PooledPlan? Breaking, PooledPlan? Keeping)
{
    /// <summary>With no line to go by, the bound could be anything.</summary>
    public static Summit Unknown => new(0, Int128.MaxValue, null, null);

    /// <summary>Whether its plans are worth mixing: the bound is as high as it gets, or one plan will do as it is.</summary>
    public bool IsReachedBy(Int128 bound) => Height <= bound || Breaking is null;
}

internal sealed class PlanPool(Instance instance, LaneOrder order)
{
    private const int Size = 8;

    private readonly PooledPlan[] plans = [.. Enumerable.Range(0, Size).Select(_ => new PooledPlan())];
    private readonly List<PooledPlan> valid = new(Size);
    private long clock;

    /// <summary>The slot of the plan that has gone unused the longest. Fill its flows, then call <see cref="Admit"/>.</summary>
    public PooledPlan Spare()
    {
        PooledPlan oldest = plans[0];
        foreach (PooledPlan plan in plans)
        {
            oldest = plan.LastUsed < oldest.LastUsed ? plan : oldest;
        }

        valid.Remove(oldest);
        return oldest;
    }

    /// <summary>Takes in a plan whose cost, with the node's inequality at a multiplier, is <paramref name="height"/>.</summary>
    public void Admit(PooledPlan plan, HallSets? sets, Int128 height, Int128 multiplier)
    {
        plan.FollowerFlows.Clear();
        int slowest = 0;
        foreach (Flow flow in CollectionsMarshal.AsSpan(plan.Flows))
        {
            if (flow.Destination >= instance.LeaderCount)
            {
                int position = order.PositionOf(flow.Source, flow.Destination);
                plan.FollowerFlows.Add((flow, position));
                slowest = Math.Max(slowest, position);
            }
        }

        (plan.Level, plan.LastUsed) = (order.LevelAt(slowest), ++clock);
        plan.Excess = sets is null ? 0 : ExcessOf(plan, sets);
        plan.Cost = height - (multiplier * plan.Excess);
        valid.Add(plan);
    }

    /// <summary>Draws the lines for another node.</summary>
    public void Assess(HallSets sets)
    {
        valid.Clear();
        foreach (PooledPlan plan in plans)
        {
            if (plan.Level <= sets.Level)
            {
                plan.Excess = ExcessOf(plan, sets);
                valid.Add(plan);
            }
        }
    }

    /// <summary>The summit; unknown if no plan fits the node's level.</summary>
    public Summit FindSummit(Int128 highestMultiplier)
    {
        if (valid.Count == 0)
        {
            return Summit.Unknown;
        }

        PooledPlan breaking = LowestAt(0);
        if (breaking.Excess <= 0)
        {
            return Used(new Summit(0, breaking.Cost, null, breaking));
        }

        PooledPlan keeping = LowestAt(highestMultiplier);
        while (keeping.Excess <= 0)
        {
            Int128 crossing = WholeCrossing(breaking, keeping, highestMultiplier);
            Int128 height = Int128.Min(breaking.HeightAt(crossing), keeping.HeightAt(crossing));
            PooledPlan lowest = LowestAt(crossing);
            if (lowest.HeightAt(crossing) == height)
            {
                return Used(new Summit(crossing, height, breaking, keeping));
            }

            (breaking, keeping) = lowest.Excess > 0 ? (lowest, keeping) : (breaking, lowest);
        }

        return Used(new Summit(highestMultiplier, keeping.HeightAt(highestMultiplier), keeping, null));
    }

    /// <summary>The least multiplier at which the lines of all plans that break the inequality reach a height.</summary>
    public Int128 MultiplierToReach(Int128 height)
    {
        Int128 least = 0;
        foreach (PooledPlan plan in valid)
        {
            if (plan.Excess > 0 && plan.Cost < height)
            {
                least = Int128.Max(least, ((height - plan.Cost - 1) / plan.Excess) + 1);
            }
        }

        return least;
    }

    /// <summary>Of the whole multipliers on either side of where two lines cross, the one at which the lower line is higher.</summary>
    private static Int128 WholeCrossing(PooledPlan breaking, PooledPlan keeping, Int128 highestMultiplier)
    {
        Int128 before = (keeping.Cost - breaking.Cost) / (breaking.Excess - keeping.Excess);
        bool afterIsHigher = before < highestMultiplier && keeping.HeightAt(before + 1) > breaking.HeightAt(before);
        return afterIsHigher ? before + 1 : before;
    }

    private static long ExcessOf(PooledPlan plan, HallSets sets)
    {
        long excess = sets.Constant;
        foreach ((Flow flow, int position) in CollectionsMarshal.AsSpan(plan.FollowerFlows))
        {
            excess += sets.Weight(flow.Source, flow.Destination, position) * flow.Units;
        }

        return excess;
    }

    private Summit Used(Summit summit)
    {
        summit.Breaking?.LastUsed = ++clock;
        summit.Keeping?.LastUsed = ++clock;
        return summit;
    }

    private PooledPlan LowestAt(Int128 multiplier)
    {
        (PooledPlan lowest, Int128 least) = (valid[0], Int128.MaxValue);
        foreach (PooledPlan plan in valid)
        {
            Int128 height = plan.HeightAt(multiplier);
            if (height < least || (height == least && plan.Excess < lowest.Excess))
            {
                (lowest, least) = (plan, height);
            }
        }

        return lowest;
    }
}
