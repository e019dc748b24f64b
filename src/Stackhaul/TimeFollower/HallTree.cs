// Branches on what holds a time follower back (see HallSets), for optimistic ties.
//
// The top of the tree halves a range of roots; a range is bounded by the leader's optimum on the lanes up to its slowest root.
// Below a single root, each branch puts a place into the cut or keeps it out: a destination, or a source with a limited fast lane
// into the group. A node's bound is the leader's optimum under its inequality, by a multiplier. When the plans behind that bound owe
// nothing to undecided places, a mix of them is a true plan.

using System.Diagnostics;
using System.Numerics;
using System.Runtime.InteropServices;
using Stackhaul.Scaling;
using Stackhaul.Search;
using Stackhaul.Transport;
using Stackhaul.Vectors;

namespace Stackhaul.TimeFollower;

internal sealed class HallTree<T>(
    Instance instance,
    LaneOrder order,
    Roots roots,
    Int128 highestMultiplier,
    Incumbent incumbent,
    WorkMeter meter,
    Hardware hardware)
    : ISearchTree<HallDecision>
    where T : struct, IBinaryInteger<T>
{
    // A cold solve takes about as long as a few hundred of the warm engine's searches.
    private const long SearchesPerColdSolve = 200;

    private readonly HallSets sets = new(instance, order, meter);
    private readonly HallRelaxation<T> levelRelaxation = new(instance, order, meter, hardware);
    private readonly HallRelaxation<T> relaxation = new(instance, order, meter, hardware);
    private readonly PlanPool pool = new(instance, order);
    private readonly PlaceChooser chooser = new(instance);
    private readonly SlackRules slackRules = new(instance, meter);
    private int sweptRoot;

    public Int128 Cutoff => incumbent.Cost;

    public long Work => meter.Total;

    /// <summary>The sweep settles most roots for good, so little of its effort is lost to the proof.</summary>
    public int NeighbourhoodShare => 400;

    public Branching<HallDecision> Examine(ReadOnlySpan<HallDecision> path, Arrival arrival)
    {
        if (path.IsEmpty)
        {
            return ExamineLowestLevel();
        }

        if (path[^1] is { Choice: HallChoice.Roots } range)
        {
            return range.First < range.Last ? ExamineRoots(range.First, range.Last) : ExamineRoot(range.First);
        }

        ReadOnlySpan<HallDecision> unapplied = arrival == Arrival.Descent ? path[^1..] : FromItsRoot(path);
        return Apply(unapplied) && sets.Deduce() ? ExamineGroup(Int128.MinValue) : default;
    }

    public bool ProposeNeighbourhood(List<HallDecision> path)
    {
        if (roots.Sweep() is int root)
        {
            sweptRoot = root;
            path.Add(HallDecision.Root(root));
        }

        return path.Count > 0;
    }

    public void NeighbourhoodEnded(bool exhausted)
    {
        if (exhausted)
        {
            roots.Settle(sweptRoot);
        }
    }

    private static ReadOnlySpan<HallDecision> FromItsRoot(ReadOnlySpan<HallDecision> path)
    {
        int start = path.Length - 1;
        while (path[start].Choice != HallChoice.Roots)
        {
            start--;
        }

        return path[start..];
    }

    /// <summary>With capacities, a cut that grows finds good plans sooner than one that is closed off early.</summary>
    private Branching<HallDecision> Split(HallDecision keepOut, Int128 bound) => instance.HasCapacities
        ? Branching<HallDecision>.Both(new(keepOut.Opposite, bound), new(keepOut, bound))
        : Branching<HallDecision>.Both(new(keepOut, bound), new(keepOut.Opposite, bound));

    private bool Apply(ReadOnlySpan<HallDecision> decisions)
    {
        foreach ((HallChoice choice, int subject, _) in decisions)
        {
            bool possible = choice switch
            {
                HallChoice.Roots => !roots.IsSettled(subject) && sets.Begin(subject),
                HallChoice.TakeIn => sets.TakeIn(subject),
                HallChoice.LeaveOut => sets.LeaveOut(subject),
                HallChoice.MakeSupplier => sets.MakeSupplier(subject),
                _ => sets.MakeOuter(subject),
            };
            if (!possible)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>At the lowest feasible level the follower cannot finish sooner, whatever is left to it.</summary>
    private Branching<HallDecision> ExamineLowestLevel()
    {
        if (levelRelaxation.SolveLevel(order.LowestLevel, incumbent.Cost))
        {
            Offer(Remember(levelRelaxation, null, 0));
        }

        var allRoots = new HallDecision(HallChoice.Roots, roots.First, roots.Last);
        return roots.First > roots.Last ? default : Branching<HallDecision>.Only(new(allRoots, Int128.MinValue));
    }

    private Branching<HallDecision> ExamineRoots(int first, int last)
    {
        first = Math.Max(first, roots.FirstUnsettled);
        while (last >= first && !IsViable(last))
        {
            last--;
        }

        if (last < first || !SolveLevel(order.LevelAt(last)))
        {
            return default;
        }

        (int middle, Int128 bound) = ((first + last) / 2, levelRelaxation.Value);
        Child<HallDecision> faster = new(new HallDecision(HallChoice.Roots, first, middle), bound);
        Child<HallDecision> slower = new(new HallDecision(HallChoice.Roots, middle + 1, last), bound);
        return middle == last ? Branching<HallDecision>.Only(faster) : Branching<HallDecision>.Both(faster, slower);
    }

    /// <summary>If no plan up to a level beats the incumbent, none of the faster roots holds one either.</summary>
    private bool SolveLevel(int level)
    {
        bool promising = levelRelaxation.SolveLevel(level, incumbent.Cost);
        if (!promising)
        {
            roots.SettleBefore(order.EndOf(level));
        }

        return promising;
    }

    private bool IsViable(int root)
    {
        meter.Add((long)instance.SourceCount * instance.FollowerCount);
        return !roots.IsSettled(root) && sets.Begin(root) && sets.Deduce();
    }

    private Branching<HallDecision> ExamineRoot(int root)
    {
        Branching<HallDecision> branching = default;
        if (IsViable(root) && SolveLevel(sets.Level))
        {
            relaxation.CopyFrom(levelRelaxation);
            Remember(levelRelaxation, null, 0);
            branching = ExamineGroup(levelRelaxation.Value);
        }

        if (branching.Count == 0)
        {
            roots.Settle(root);
        }

        return branching;
    }

    /// <summary>Raises the node's bound until it prunes the node, or the pool shows that it never will.</summary>
    private Branching<HallDecision> ExamineGroup(Int128 bound)
    {
        Debug.Assert(sets.KeepsItsInvariant());
        pool.Assess(sets);
        bool hasPrices = false;
        while (bound < incumbent.Cost)
        {
            Summit summit = pool.FindSummit(highestMultiplier);
            Debug.Assert(summit.Height >= bound, "Every plan's line lies above the node's bound.");
            bool cannotBePruned = summit.Height < incumbent.Cost;

            // With capacities, a solve that cannot prune still pays for itself in the places that its prices decide.
            bool wantsPrices = instance.HasCapacities && !hasPrices && summit.Multiplier > 0;
            bool isDoneSolving = cannotBePruned && !wantsPrices;
            if (isDoneSolving && chooser.Choose(sets, summit.Breaking, summit.Keeping) is { } branch)
            {
                return Split(branch, bound);
            }

            if (isDoneSolving && summit.IsReachedBy(bound))
            {
                if (!OfferMix(summit))
                {
                    return SolveExactly();
                }

                continue;
            }

            if (!Solve(cannotBePruned ? summit.Multiplier : MultiplierToPrune(summit)))
            {
                return default;
            }

            (bound, hasPrices) = (Int128.Max(bound, relaxation.Value), true);
        }

        return default;
    }

    /// <summary>Solves the node at a multiplier, and learns what it can from the plan and its prices; false if that prunes it.</summary>
    private bool Solve(Int128 multiplier)
    {
        if (!relaxation.Solve(sets, T.CreateTruncating(multiplier), incumbent.Cost))
        {
            return false;
        }

        Remember(relaxation, sets, multiplier);
        if (!instance.HasCapacities)
        {
            return true;
        }

        Int128 gap = incumbent.Cost - relaxation.Value;
        bool possible = slackRules.Apply(sets, relaxation.Engine, T.CreateTruncating(multiplier), gap, out bool decidedAny);
        if (possible && decidedAny)
        {
            pool.Assess(sets);
        }

        return possible;
    }

    /// <summary>Half as much again as the pool says is needed. Far more would only move the plan further from the one in hand.</summary>
    private Int128 MultiplierToPrune(Summit summit) =>
        Int128.Min(summit.Multiplier, pool.MultiplierToReach(incumbent.Cost) * 3 / 2);

    private PooledPlan Remember(HallRelaxation<T> solved, HallSets? node, Int128 multiplier)
    {
        PooledPlan plan = pool.Spare();
        solved.Engine.ListFlows(plan.Flows);
        pool.Admit(plan, node, solved.Value, multiplier);
        Debug.Assert(
            plan.Cost == instance.CostOf(CollectionsMarshal.AsSpan(plan.Flows)),
            "The engine's costs are the leader's plus the multiplier times the weights.");
        return plan;
    }

    private bool Offer(PooledPlan plan) => incumbent.Offer(CollectionsMarshal.AsSpan(plan.Flows), plan.Cost);

    /// <summary>Offers the cheapest mix that keeps the inequality, and says whether that brought the node any further.</summary>
    private bool OfferMix(Summit summit)
    {
        if (summit.Keeping is not { } keeping)
        {
            return false;
        }

        if (summit.Breaking is not { } breaking)
        {
            Offer(keeping);
            return true;
        }

        Flow[] mix = Mixing.Between(breaking.Flows, keeping.Flows, sets.Weight, breaking.Excess, meter).Flows;
        return incumbent.Offer(mix, instance.CostOf(mix));
    }

    /// <summary>Where whole multipliers and mixes leave a gap, finds the node's best whole plan.</summary>
    private Branching<HallDecision> SolveExactly()
    {
        var exact = new ConstrainedTransport(instance.Supply, instance.Demand, CostUpToLevel, sets.Weight, -sets.Constant, hardware)
        {
            Capacity = instance.Capacities,
            Meter = meter,
        };
        long workPerSolve = SearchesPerColdSolve * instance.SourceCount * instance.DestinationCount;
        if (exact.Solve(incumbent.Cost, () => meter.Add(workPerSolve)) is not { } flows)
        {
            return default;
        }

        PooledPlan plan = pool.Spare();
        plan.Flows.Clear();
        plan.Flows.AddRange(flows);
        pool.Admit(plan, sets, instance.CostOf(flows), 0);
        Debug.Assert(plan.Excess <= 0, "The exact plan keeps the inequality.");
        if (chooser.Choose(sets, null, plan) is { } branch)
        {
            return Split(branch, plan.Cost);
        }

        Offer(plan);
        return default;
    }

    private Int128? CostUpToLevel(int source, int destination) =>
        order.Levels.IsOpen(source, destination, sets.Level) ? instance.OpenCost<Int128>(source, destination) : null;
}
