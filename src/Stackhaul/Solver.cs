using System.Diagnostics;
using Stackhaul.CostFollower;
using Stackhaul.CostFollower.Bonuses;
using Stackhaul.Networks;
using Stackhaul.Scaling;
using Stackhaul.Search;
using Stackhaul.TimeFollower;
using Stackhaul.Transport;
using Stackhaul.Vectors;

namespace Stackhaul;

/// <summary>Solves classic and bilevel transportation problems exactly. Safe to call from many threads at once.</summary>
public static class Solver
{
    /// <summary>Finds the leader's cheapest plan, given the follower's best reply to the leftover.</summary>
    /// <param name="problem">Supplies, demands and both parties' figures.</param>
    /// <param name="options">The assumptions and the limits; by default, optimistic ties and a proved optimum.</param>
    /// <param name="cancellation">Ends the search early; the best plan so far is still returned.</param>
    /// <returns>What was found and proved. An infeasible problem is a status, not an exception.</returns>
    /// <exception cref="ProblemException">
    /// The numbers have too many digits to be solved exactly, a cycle gains without limit, or bonuses are allowed with pessimistic
    /// ties or a time follower.
    /// </exception>
    /// <exception cref="ArgumentOutOfRangeException">A limit is negative, or the number of threads is below 1.</exception>
    public static Solution Solve(Problem problem, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        options ??= new SolveOptions();
        if (options.TimeLimit < TimeSpan.Zero || options.Gap < 0 || options.Threads < 1)
        {
            throw new ArgumentOutOfRangeException(
                nameof(options), "The time limit and the gap must be 0 or more, and the threads 1 or more.");
        }

        return Solve(problem, options, default, cancellation);
    }

    internal static Solution Solve(Problem problem, SolveOptions options, Hardware hardware, CancellationToken cancellation)
    {
        long started = Stopwatch.GetTimestamp();
        BonusSearch.CheckAssumptions(problem, options);
        if (problem.Follower is null)
        {
            return SolveAlone(problem, options, hardware, started);
        }

        if (Feasibility.InstanceOf(problem, options.AllowShortage, out Infeasibility? infeasibility) is not { } instance)
        {
            return Infeasible(problem, options, infeasibility, started);
        }

        // Nothing stops the first plan, as the caller is promised one.
        var control = new SearchControl(instance, options, started, cancellation);
        TransportOptimum dictated = ColdStart.Solve(instance, hardware);
        var reply = new FollowerReply(instance, hardware);
        Flow[] naive = reply.Complete(dictated.Flows, options.Ties);
        Int128 naiveCost = control.Scale.CostOf(naive);
        control.ReportFirstPlan(naiveCost, control.Scale.CostOf(dictated.Flows));
        (Plan plan, Int128 cost, SearchResult search) = control.Scale.HasBonuses
            ? new BonusSearch(instance, control, hardware).Run(dictated.Flows, naive)
            : Improve(instance, reply, options.Ties, control, hardware, (dictated.Flows, naive));
        return new Solution(problem, options)
        {
            Status = search.Bound == cost ? SolveStatus.Optimal : SolveStatus.Feasible,
            Plan = plan,
            Bound = control.Scale.MoneyIfHeld(search.Bound),
            CentralizedPlan = SidePlan(instance, dictated.Flows),
            NaivePlan = cost == naiveCost ? plan : SidePlan(instance, naive),
            Statistics = control.Finish(search.Nodes, cost, search.Bound),
        };
    }

    /// <summary>With no follower there is nothing to search: the first plan is the best.</summary>
    private static Solution SolveAlone(Problem problem, SolveOptions options, Hardware hardware, long started)
    {
        NetworkOutcome outcome = NetworkSolver.Solve(problem, options.AllowShortage, hardware);
        if (outcome.Plan is not { } plan)
        {
            return Infeasible(problem, options, outcome.Infeasibility, started);
        }

        var end = new SolveProgress(Stopwatch.GetElapsedTime(started), nodes: 1, plan.LeaderCost, plan.LeaderCost);
        return new Solution(problem, options)
        {
            Status = SolveStatus.Optimal,
            Plan = plan,
            Bound = plan.LeaderCost,
            CentralizedPlan = plan,
            Prices = outcome.Prices,
            Statistics = new SolveStatistics(end.Elapsed, end.Nodes, [end]),
        };
    }

    private static Solution Infeasible(Problem problem, SolveOptions options, Infeasibility? infeasibility, long started) => new(problem, options)
    {
        Status = SolveStatus.Infeasible,
        Infeasibility = infeasibility,
        Statistics = new SolveStatistics(Stopwatch.GetElapsedTime(started), 0, []),
    };

    /// <summary>A plan that is only shown for comparison is left out, rather than the problem refused, if a total is too large.</summary>
    private static Plan? SidePlan(Instance instance, Flow[] flows)
    {
        try
        {
            return instance.ToPlan(flows);
        }
        catch (ProblemException)
        {
            return null;
        }
    }

    /// <summary>Searches from the first plan, and returns the best one, its whole cost and what was proved.</summary>
    private static (Plan, Int128, SearchResult) Improve(
        Instance instance, FollowerReply reply, TieRule ties, SearchControl control, Hardware hardware, (Flow[] Dictated, Flow[] Naive) first)
    {
        var incumbent = new Incumbent(first.Naive, instance.CostOf(first.Naive));
        var search = new SearchResult(instance.CostOf(first.Dictated), Nodes: 1);
        if (!control.IsCloseEnough(incumbent.Cost, search.Bound) && !control.ShouldStop)
        {
            try
            {
                search = Search(instance, reply.Levels, ties, incumbent, control, hardware, search.Bound);
            }
            catch (OperationCanceledException) when (control.ShouldStop)
            {
                // The search was stopped while it was being set up, so the dictated cost is still the bound.
            }
        }

        // A search may overstate what a plan costs, so the reply that is reported is worked out afresh.
        Flow[] best = incumbent.Flows == first.Naive ? first.Naive : reply.Complete(incumbent.Flows, ties);
        return (instance.ToPlan(best), instance.CostOf(best), search);
    }

    private static SearchResult Search(
        Instance instance, TimeLevels? levels, TieRule ties, Incumbent incumbent, SearchControl control, Hardware hardware, Int128 bound)
    {
        if (levels is null)
        {
            return new PriceSearch(instance, ties, null, incumbent, control, hardware).Run(bound);
        }

        var order = new LaneOrder(instance, levels, control.NewMeter());
        var hall = new HallSearch(instance, order, incumbent, control, hardware);
        return ties == TieRule.Optimistic
            ? hall.Run(bound)
            : new PriceSearch(instance, ties, order, incumbent, control, hardware).Run(bound, hall.HighestUsefulLevel());
    }
}
