using System.Runtime.InteropServices;
using Stackhaul.Scaling;
using Stackhaul.Vectors;

namespace Stackhaul.TimeFollower;

/// <summary>
/// Picks the place to branch on, by what a mix of two plans would lose in the inequality on each side of the branch.
/// A plan that loses nothing if all undecided places stay out of the cut owes them nothing, and keeps a true cut's inequality.
/// </summary>
internal sealed class PlaceChooser(Instance instance)
{
    // Each of two plans has some say, however little of it the mix takes.
    private const double LeastShare = 0.01;

    // For a destination: what suppliers send it, or the room on its fast lanes from outer sources.
    private readonly double[] lostIfOut = new double[instance.DestinationCount];
    private readonly double[] lostIfIn = new double[instance.DestinationCount];

    // For a source: what it sends outside, or the room on its fast lanes into the group.
    private readonly double[] lostIfSupplier = new double[instance.SourceCount];
    private readonly double[] lostIfOuter = new double[instance.SourceCount];

    // One plan's rooms, in whole numbers: a rounded 0 would pass for a debt of nothing.
    private readonly long[] roomFromOuter = new long[instance.DestinationCount];
    private readonly long[] roomIntoGroup = new long[instance.SourceCount];

    /// <summary>The branch that keeps out the place whose fate tells most; null if the plans owe nothing to any.</summary>
    public HallDecision? Choose(HallSets sets, PooledPlan? breaking, PooledPlan? keeping)
    {
        if (keeping is null)
        {
            return null;
        }

        Array.Clear(lostIfOut);
        Array.Clear(lostIfIn);
        Array.Clear(lostIfSupplier);
        Array.Clear(lostIfOuter);
        double share = breaking is null ? 0 : ShareInMix(breaking, keeping);
        Tally(sets, keeping, 1 - share);
        if (breaking is not null)
        {
            Tally(sets, breaking, share);
        }

        (HallDecision? best, double bestScore) = (null, 0);
        foreach (int destination in sets.Undecided.Members())
        {
            if (lostIfOut[destination] > 0)
            {
                Consider(HallChoice.LeaveOut, destination, lostIfOut[destination], LostIfTakenIn(sets, destination));
            }
        }

        for (int source = 0; instance.HasCapacities && source < instance.SourceCount; source++)
        {
            if (sets.IsUndecidedSource(source))
            {
                Consider(HallChoice.MakeOuter, source, lostIfOuter[source], lostIfSupplier[source]);
            }
        }

        return best;

        void Consider(HallChoice stayOut, int place, double lostIfItDoes, double lostOtherwise)
        {
            double score = lostIfItDoes * (lostOtherwise + 1);
            if (score > bestScore)
            {
                (best, bestScore) = (new HallDecision(stayOut, place), score);
            }
        }
    }

    /// <summary>How much of the plan that breaks the inequality a mix can take.</summary>
    private static double ShareInMix(PooledPlan breaking, PooledPlan keeping) =>
        Math.Clamp(-keeping.Excess / (double)(breaking.Excess - keeping.Excess), LeastShare, 1 - LeastShare);

    /// <summary>Taking a destination in also makes suppliers of the sources with an unlimited fast lane to it.</summary>
    private double LostIfTakenIn(HallSets sets, int destination)
    {
        double lost = lostIfIn[destination];
        foreach (int source in sets.Fast.UnlimitedSources(destination).Members())
        {
            lost += lostIfSupplier[source];
        }

        return lost;
    }

    private void Tally(HallSets sets, PooledPlan plan, double share)
    {
        foreach (((int source, int destination, long units), int position) in CollectionsMarshal.AsSpan(plan.FollowerFlows))
        {
            (bool supplies, bool counts) = (sets.Suppliers.Has(source), sets.Weight(source, destination, position) < 0);
            lostIfOut[destination] += supplies || counts ? share * units : 0;
            lostIfSupplier[source] += counts || (!supplies && sets.Outside.Has(destination)) ? share * units : 0;
        }

        if (instance.HasCapacities)
        {
            TallyRooms(sets, plan, share);
        }
    }

    /// <summary>Only the rooms of undecided places are right, as all of their fast lanes that count here are limited.</summary>
    private void TallyRooms(HallSets sets, PooledPlan plan, double share)
    {
        sets.CapacityFromOuter.CopyTo(roomFromOuter);
        sets.CapacityIntoGroup.CopyTo(roomIntoGroup);
        foreach (((int source, int destination, long units), int position) in CollectionsMarshal.AsSpan(plan.FollowerFlows))
        {
            if (position < sets.Root)
            {
                roomFromOuter[destination] -= sets.OuterSources.Has(source) ? units : 0;
                roomIntoGroup[source] -= sets.Group.Has(destination) ? units : 0;
            }
        }

        foreach (int destination in sets.Undecided.Members())
        {
            lostIfIn[destination] += share * roomFromOuter[destination];
        }

        for (int source = 0; source < instance.SourceCount; source++)
        {
            lostIfOuter[source] += share * roomIntoGroup[source];
        }
    }
}
