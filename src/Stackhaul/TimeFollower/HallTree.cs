// Branches on what holds a time follower back (see HallSets), for optimistic ties.
//
// The top of the tree halves a range of roots; a range is bounded by the leader's optimum on the lanes up to its slowest root.
// Below a single root, each branch takes a destination into the group or leaves it out. A node's bound is the leader's optimum
// under its inequality, by a multiplier. When the plans behind that bound owe nothing to undecided destinations, a mix of them is
// a true plan.

using System.Numerics;
using System.Runtime.InteropServices;
using Stackhaul.Scaling;
using Stackhaul.Search;
using Stackhaul.Transport;
using Stackhaul.Vectors;

namespace Stackhaul.TimeFollower;

internal enum HallChoice
{
    Roots,
    TakeIn,
    LeaveOut,
}

/// <summary>A range of roots, from <paramref name="First"/> to <paramref name="Last"/>; or the fate of destination <paramref name="First"/>.</summary>
internal readonly record struct HallDecision(HallChoice Choice, int First, int Last = 0);

internal sealed class HallTree<T>(Instance instance, LaneOrder order, Incumbent incumbent, SearchControl control, Hardware hardware)
    : ISearchTree<HallDecision>
    where T : struct, IBinaryInteger<T>
{
    private static readonly int Grow = Knob.Get("GROW", 150);
    private static readonly int Mode = Knob.Get("HMODE", 0);
    private readonly HallSets sets = new(instance, order);
    private readonly HallRelaxation<T> relaxation = new(instance, order, hardware);
    private readonly PlanPool pool = new(instance, order.Levels);
    private readonly Int128 highestMultiplier = (Int128)HallSearch.HighestMultiplier(instance);
    private readonly double[] lostIfOut = new double[instance.DestinationCount];
    private readonly double[] lostIfSupplier = new double[instance.SourceCount];

    public long Work => relaxation.Engine.Work;

    public Branching<HallDecision> Examine(ReadOnlySpan<HallDecision> path, bool continues)
    {
        if (path.IsEmpty)
        {
            return ExamineLowestLevel();
        }

        if (path[^1] is { Choice: HallChoice.Roots } range && range.First < range.Last)
        {
            return ExamineRoots(range.First, range.Last);
        }

        int from = path.Length - 1;
        while (!continues && path[from].Choice != HallChoice.Roots)
        {
            from--;
        }

        foreach ((HallChoice choice, int subject, _) in path[from..])
        {
            if (!(choice == HallChoice.Roots ? sets.Begin(subject) : choice == HallChoice.TakeIn ? sets.TakeIn(subject) : sets.LeaveOut(subject)))
            {
                return default;
            }
        }

        return ExamineGroup();
    }

    public void ProposeNeighbourhood(List<HallDecision> path) => path.Add(new HallDecision(HallChoice.Roots, order.Lanes.Length - 1, order.Lanes.Length - 1));

    public void NeighbourhoodEnded(bool exhausted)
    {
    }

    /// <summary>At the lowest feasible level the follower cannot finish sooner, whatever is left to it.</summary>
    private Branching<HallDecision> ExamineLowestLevel()
    {
        if (relaxation.SolveLevel(order.LowestLevel, incumbent.Cost))
        {
            Offer(Remember(null, 0));
        }

        int first = order.EndOf(order.LowestLevel);
        return first == order.Lanes.Length
            ? default
            : Branching<HallDecision>.Only(new(new HallDecision(HallChoice.Roots, first, order.Lanes.Length - 1), Int128.MinValue));
    }

    private Branching<HallDecision> ExamineRoots(int first, int last)
    {
        if (!relaxation.SolveLevel(order.LevelAt(last), incumbent.Cost))
        {
            return default;
        }

        (int middle, Int128 bound) = ((first + last) / 2, Remember(null, 0).Cost);
        return Branching<HallDecision>.Both(
            new(new HallDecision(HallChoice.Roots, first, middle), bound), new(new HallDecision(HallChoice.Roots, middle + 1, last), bound));
    }

    private Branching<HallDecision> ExamineGroup()
    {
        pool.Assess(sets);
        Int128 bound = Int128.MinValue;
        while (bound < incumbent.Cost)
        {
            Summit summit = pool.FindSummit(highestMultiplier) ?? new Summit(0, Int128.MaxValue, null, null);
            if (summit.Keeping is { } keeping && summit.Height < incumbent.Cost)
            {
                if (ChooseDestination(summit.Breaking, keeping) is >= 0 and int destination)
                {
                    return Branching<HallDecision>.Both(
                        new(new HallDecision(HallChoice.LeaveOut, destination), bound), new(new HallDecision(HallChoice.TakeIn, destination), bound));
                }

                if (summit.Height <= bound || summit.Breaking is null)
                {
                    if (!OfferMix(summit.Breaking, keeping) && !SolveExactly())
                    {
                        return default;
                    }

                    continue;
                }
            }

            // A multiplier far beyond what pruning needs would only move the plan further from the one in hand.
            Int128 multiplier = summit.Height < incumbent.Cost
                ? summit.Multiplier
                : Int128.Min(summit.Multiplier, pool.MultiplierToReach(incumbent.Cost) * Grow / 100);
            if (!relaxation.Solve(sets, T.CreateTruncating(multiplier), incumbent.Cost))
            {
                return default;
            }

            bound = Int128.Max(bound, relaxation.Engine.Value + multiplier);
            if (Remember(sets, multiplier).Excess > 0 && multiplier == highestMultiplier)
            {
                return default;
            }
        }

        return default;
    }

    private PooledPlan Remember(HallSets? node, Int128 multiplier)
    {
        PooledPlan plan = pool.Spare();
        relaxation.Engine.ListFlows(plan.Flows);
        pool.Admit(plan, node, relaxation.Engine.Value + multiplier, multiplier);
        return plan;
    }

    private bool Offer(PooledPlan plan) => incumbent.Offer(CollectionsMarshal.AsSpan(plan.Flows), plan.Cost);

    /// <summary>Offers the cheapest mix that keeps the inequality, and says whether the incumbent is now at least as good.</summary>
    private bool OfferMix(PooledPlan? breaking, PooledPlan keeping)
    {
        if (breaking is null)
        {
            Offer(keeping);
            return true;
        }

        Flow[] mix = Mixing.Between(breaking.Flows, keeping.Flows, sets.Weight, breaking.Excess).Flows;
        return incumbent.Offer(mix, instance.CostOf(mix));
    }

    /// <summary>Where whole multipliers and mixes leave a gap, finds the node's best whole plan; false if that settles the node.</summary>
    private bool SolveExactly()
    {
        var exact = new ConstrainedTransport(
            instance.Supply,
            instance.Demand,
            (source, destination) => order.Levels.IsOpen(source, destination, sets.Level) ? instance.OpenCost<Int128>(source, destination) : null,
            sets.Weight,
            limit: -1,
            hardware);
        if (exact.Solve(incumbent.Cost, () => control.ShouldStop) is not { } flows)
        {
            return false;
        }

        PooledPlan plan = pool.Spare();
        plan.Flows.Clear();
        plan.Flows.AddRange(flows);
        pool.Admit(plan, sets, instance.CostOf(flows), 0);
        exactPlan = plan;
        return true;
    }

    private PooledPlan? exactPlan;

    /// <summary>The undecided destination whose fate tells most against a mix of two plans; -1 if they owe nothing to any.</summary>
    private int ChooseDestination(PooledPlan? breaking, PooledPlan keeping)
    {
        if (exactPlan is { } exact)
        {
            (breaking, keeping) = (null, exact);
        }

        Array.Clear(lostIfOut);
        Array.Clear(lostIfSupplier);
        double share = breaking is null ? 0 : Math.Clamp(-keeping.Excess / (double)(breaking.Excess - keeping.Excess), 0.01, 0.99);
        Tally(keeping, 1 - share);
        if (breaking is not null)
        {
            Tally(breaking, share);
        }

        (int best, double bestScore) = (-1, 0);
        foreach (int destination in sets.Undecided.Members())
        {
            if (lostIfOut[destination] > 0)
            {
                double lostIfIn = 0;
                foreach (int source in sets.FastSources(destination).Members())
                {
                    lostIfIn += lostIfSupplier[source];
                }

                double score = Mode == 0 ? lostIfOut[destination] * (lostIfIn + 1) : Mode == 1 ? lostIfOut[destination] : lostIfIn + 1;
                (best, bestScore) = score > bestScore ? (destination, score) : (best, bestScore);
            }
        }

        if (exactPlan is not null)
        {
            exactPlan = null;
            if (best < 0)
            {
                Offer(keeping);
            }
        }

        return best;
    }

    private void Tally(PooledPlan plan, double share)
    {
        foreach ((int source, int destination, long units) in CollectionsMarshal.AsSpan(plan.FollowerFlows))
        {
            (bool supplies, bool counts) = (sets.Suppliers.Has(source), sets.Weight(source, destination) < 0);
            lostIfOut[destination] += supplies || counts ? share * units : 0;
            lostIfSupplier[source] += counts || (!supplies && sets.Outside.Has(destination)) ? share * units : 0;
        }
    }
}
