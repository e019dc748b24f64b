using System.Numerics;
using Stackhaul.Transport;

namespace Stackhaul.Scaling;

/// <summary>
/// A feasible problem as the engines see it: balanced, in whole units and whole costs, without zero amounts, the leader's
/// destinations first. An imaginary source, the last, holds any shortage. An imaginary destination, the last of its owner's,
/// takes any surplus. Their lanes are free and faster than all others.
/// </summary>
internal sealed class Instance
{
    public const int Imaginary = -1;

    private Instance(Problem problem, UnitScale scale, long[] supply, long[] demand, long shortage)
    {
        (Problem, Scale) = (problem, scale);
        List<int> sources = [], leaders = [], followers = [];
        for (int source = 0; source < supply.Length; source++)
        {
            if (supply[source] > 0)
            {
                sources.Add(source);
            }
        }

        for (int destination = 0; destination < demand.Length; destination++)
        {
            if (demand[destination] > 0)
            {
                (problem.FollowerColumn(destination) < 0 ? leaders : followers).Add(destination);
            }
        }

        Goal = followers.Count > 0 ? problem.Follower!.Goal : null;
        long surplus = supply.Sum() + shortage - demand.Sum();
        if (shortage > 0)
        {
            sources.Add(Imaginary);
        }

        if (surplus > 0)
        {
            (Goal is not null && problem.Options.Surplus == Party.Follower ? followers : leaders).Add(Imaginary);
        }

        (SourceOf, DestinationOf, LeaderCount) = ([.. sources], [.. leaders, .. followers], leaders.Count);
        Supply = Array.ConvertAll(SourceOf, source => source == Imaginary ? shortage : supply[source]);
        Demand = Array.ConvertAll(DestinationOf, destination => destination == Imaginary ? surplus : demand[destination]);
        TotalUnits = Supply.Sum();
        CheckDigits();
    }

    public Problem Problem { get; }

    public UnitScale Scale { get; }

    /// <summary>What the follower minimises; null if there is no follower, or if it has nothing to deliver.</summary>
    public FollowerGoal? Goal { get; }

    /// <summary>Each source's index in the problem, or <see cref="Imaginary"/>.</summary>
    public int[] SourceOf { get; }

    /// <summary>Each destination's index in the problem, or <see cref="Imaginary"/>.</summary>
    public int[] DestinationOf { get; }

    public long[] Supply { get; }

    public long[] Demand { get; }

    public long TotalUnits { get; }

    public int SourceCount => Supply.Length;

    public int DestinationCount => Demand.Length;

    /// <summary>The destinations before this index are the leader's, and the rest the follower's.</summary>
    public int LeaderCount { get; }

    public int FollowerCount => DestinationCount - LeaderCount;

    /// <summary>No whole cost is further from zero than this.</summary>
    public BigInteger LargestCost => Problem.Cost.Largest;

    /// <summary>Scales a problem; or, if its demands cannot be met and no shortage is allowed, says why.</summary>
    /// <exception cref="ProblemException">The numbers have too many digits.</exception>
    public static Instance? From(Problem problem, bool allowShortage, out Infeasibility? infeasibility)
    {
        var scale = new UnitScale(problem);
        long[] supply = scale.Units(problem.Sources.Count, source => problem.Sources[source].Supply);
        long[] demand = scale.Units(problem.Destinations.Count, destination => problem.Destinations[destination].Demand);
        long shortage = Math.Max(0, demand.Sum() - supply.Sum());
        bool allOpen = problem.Cost.AllOpen && problem.Follower?.Table.AllOpen != false;
        infeasibility = null;
        if (!allOpen || (shortage > 0 && !allowShortage))
        {
            var flow = new MaxFlow(supply, demand, problem.IsOpen);
            shortage = flow.Unmet;
            if (shortage > 0 && !allowShortage)
            {
                HallSet group = flow.SmallestHallSet();
                infeasibility = new Infeasibility(problem, group.Destinations, group.Sources, scale.Quantity(group.Demand), scale.Quantity(group.Supply));
                return null;
            }
        }

        return new Instance(problem, scale, supply, demand, shortage);
    }

    public bool IsImaginary(int source, int destination) => (SourceOf[source] | DestinationOf[destination]) < 0;

    public bool IsOpen(int source, int destination) =>
        IsImaginary(source, destination) || Problem.IsOpen(SourceOf[source], DestinationOf[destination]);

    /// <summary>The leader's whole cost on a lane; null if either table closes it.</summary>
    public Int128? Cost(int source, int destination) => IsOpen(source, destination) ? OpenCost<Int128>(source, destination) : null;

    /// <summary>The leader's whole cost on an open lane.</summary>
    public T OpenCost<T>(int source, int destination)
        where T : IBinaryInteger<T> =>
        IsImaginary(source, destination) ? T.Zero : Problem.Cost.Whole<T>(SourceOf[source], DestinationOf[destination]);

    /// <summary>A cost follower's whole cost on an open lane to one of its destinations.</summary>
    public T FollowerCost<T>(int source, int destination)
        where T : IBinaryInteger<T> =>
        IsImaginary(source, destination)
            ? T.Zero
            : Problem.Follower!.Table.Whole<T>(SourceOf[source], Problem.FollowerColumn(DestinationOf[destination]));

    /// <summary>What the leader pays for some flows, in whole costs × units.</summary>
    public Int128 CostOf(ReadOnlySpan<Flow> flows)
    {
        Int128 total = 0;
        foreach (Flow flow in flows)
        {
            total += OpenCost<Int128>(flow.Source, flow.Destination) * flow.Units;
        }

        return total;
    }

    /// <summary>What each source has left once the leader's part of some flows has gone.</summary>
    public long[] LeftoverOf(ReadOnlySpan<Flow> flows)
    {
        long[] leftover = [.. Supply];
        foreach (Flow flow in flows)
        {
            leftover[flow.Source] -= flow.Destination < LeaderCount ? flow.Units : 0;
        }

        return leftover;
    }

    private void CheckDigits()
    {
        // Totals are 128 bits wide. A bound may stand a few times further from zero than any plan's cost.
        if ((LargestCost * TotalUnits).GetBitLength() > 120)
        {
            throw Widths.TooManyDigits();
        }

        Widths.ForCosts(LargestCost, Math.Min(SourceCount, DestinationCount));
        if (Goal == FollowerGoal.Cost)
        {
            Widths.ForCosts(Problem.Follower!.Table.Largest, Math.Min(SourceCount, FollowerCount));
        }
        else if (Goal == FollowerGoal.Time)
        {
            // ConstrainedTransport weighs costs against whole totals, with some places of its own. Better refused now than in mid-search.
            Widths.ForCosts(4 * LargestCost * TotalUnits, (2 * Math.Min(SourceCount, DestinationCount)) + 16);
        }
    }
}
