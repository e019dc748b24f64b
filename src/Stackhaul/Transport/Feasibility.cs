using System.Runtime.InteropServices;
using Stackhaul.Scaling;

namespace Stackhaul.Transport;

/// <summary>
/// Whether a problem has a plan, where all lanes run from a source to a destination and no place has a range.
/// A meter counts the work, and may end it with an <see cref="OperationCanceledException"/>.
/// </summary>
internal static class Feasibility
{
    /// <summary>Scales a problem; or, if it has no plan, says why.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="allowShortage">Whether demand may go unmet.</param>
    /// <param name="infeasibility">The reason, if there is no instance.</param>
    /// <param name="meter">Counts the work.</param>
    /// <param name="part">Where the supplies are only a part of the real ones, its name, as in "has 20 left".</param>
    /// <exception cref="ProblemException">The numbers have too many digits.</exception>
    public static Instance? InstanceOf(
        Problem problem, bool allowShortage, out Infeasibility? infeasibility, WorkMeter? meter = null, string part = "")
    {
        var scaled = new ScaledProblem(problem);
        infeasibility = Check(scaled, allowShortage, out long shortage, meter, part);
        return infeasibility is null ? new Instance(scaled, shortage) : null;
    }

    /// <summary>Why there is no plan; or null, and the least demand that must go unmet.</summary>
    public static Infeasibility? Check(
        ScaledProblem scaled, bool allowShortage, out long shortage, WorkMeter? meter = null, string part = "")
    {
        (long[] supply, long[] demand) = scaled.AboveMinimums();
        shortage = Math.Max(0, demand.Sum() - supply.Sum());
        if (CheckMinimums(scaled, supply, demand, part) is { } broken)
        {
            return broken;
        }

        Problem problem = scaled.Problem;
        bool allOpen = problem.Cost.AllOpen && problem.Follower?.Table.AllOpen != false && problem.Capacity is null;
        if (allOpen && (shortage == 0 || allowShortage))
        {
            return null;
        }

        MaxFlow flow = MaxFlowOf(scaled, supply, demand, meter);
        shortage = flow.Unmet;
        if (shortage == 0 || allowShortage)
        {
            return null;
        }

        HallSet group = flow.SmallestHallSet();
        return Bottleneck.Around(scaled, [.. group.Sources, .. group.Destinations.Select(problem.RowOfReceiver)])
            .Lack(InfeasibilityKind.Shortage, part);
    }

    private static Infeasibility? CheckMinimums(ScaledProblem scaled, long[] supply, long[] demand, string part)
    {
        if (scaled.Minimums.Length == 0)
        {
            return null;
        }

        (int source, int destination) = (Array.FindIndex(supply, left => left < 0), Array.FindIndex(demand, left => left < 0));
        return Bottleneck.FirstContradiction(scaled)
            ?? (source >= 0 ? Bottleneck.Around(scaled, [source]).Lack(InfeasibilityKind.Limits, part) : null)
            ?? (destination >= 0 ? Bottleneck.Around(scaled, [scaled.Problem.RowOfReceiver(destination)]).Excess() : null);
    }

    private static MaxFlow MaxFlowOf(ScaledProblem scaled, long[] supply, long[] demand, WorkMeter? meter)
    {
        LaneCapacity? room = scaled.Problem.Capacity is null ? null : scaled.RoomOn;
        if (scaled.Problem.Cost.Index is null)
        {
            return new MaxFlow(supply, demand, scaled.Problem.IsOpen, room, meter);
        }

        List<(int, int)> lanes = [.. scaled.Problem.Cost.Figures().Select(lane => (lane.Row, lane.Column))];
        return new MaxFlow(supply, demand, CollectionsMarshal.AsSpan(lanes), room, meter);
    }
}
