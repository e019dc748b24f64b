// Bounds a node below a single root.
//
// The bound is the leader's optimum under the node's inequality, which a multiplier moves into the costs. When the plans behind that
// bound owe nothing to undecided places, a mix of them is a true plan. Otherwise the node is split on a place that they owe to.

using System.Diagnostics;
using System.Runtime.InteropServices;
using Stackhaul.Scaling;
using Stackhaul.Search;

namespace Stackhaul.TimeFollower;

internal sealed partial class HallTree<T>
{
    // A cold solve takes about as long as a few hundred of the warm engine's searches.
    private const long SearchesPerColdSolve = 200;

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
                    // The sweep's plan will most likely be beaten, and the last few units of a gap are the dearest to close.
                    return visit is null ? SolveExactly(hasPrices) : LeaveToTheProof();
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

    /// <summary>With capacities, a cut that grows finds good plans sooner than one that is closed off early.</summary>
    private Branching<HallDecision> Split(HallDecision keepOut, Int128 bound) => instance.HasCapacities
        ? Branching<HallDecision>.Both(new(keepOut.Opposite, bound), new(keepOut, bound))
        : Branching<HallDecision>.Both(new(keepOut, bound), new(keepOut.Opposite, bound));

    /// <summary>The pool knows few plans, so it asks for too little. Far more would only move the plan away from the one in hand.</summary>
    private Int128 MultiplierToPrune(Summit summit) =>
        Int128.Min(summit.Multiplier, pool.MultiplierToReach(incumbent.Cost) * 5 / 2);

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
    /// <param name="hasPrices">Whether the relaxation has solved this node.</param>
    private Branching<HallDecision> SolveExactly(bool hasPrices)
    {
        // The gap is narrow by now, so at the node's prices few lanes can afford to carry even one unit.
        T unaffordable = T.CreateSaturating(incumbent.Cost - relaxation.Value);
        bool IsUseful(int source, int destination) =>
            (!hasPrices || relaxation.Engine.Slack(source, destination) < unaffordable)
            && order.Levels.IsOpen(source, destination, sets.Level);
        Int128? Cost(int source, int destination) => IsUseful(source, destination) ? instance.OpenCost<Int128>(source, destination) : null;

        var exact = new ConstrainedTransport(instance.Supply, instance.Demand, Cost, sets.Weight, -sets.Constant, hardware)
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
}
