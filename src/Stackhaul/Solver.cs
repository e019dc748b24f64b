using System.Diagnostics;
using Stackhaul.CostFollower;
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
    /// <exception cref="ProblemException">The numbers have too many digits to be solved exactly.</exception>
    /// <exception cref="ArgumentOutOfRangeException">A limit is negative, or the number of threads is below 1.</exception>
    public static Solution Solve(Problem problem, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        options ??= new SolveOptions();
        if (options.TimeLimit < TimeSpan.Zero || options.Gap < 0 || options.Threads < 1)
        {
            throw new ArgumentOutOfRangeException(nameof(options), "The time limit and the gap must be 0 or more, and the threads 1 or more.");
        }

        return Solve(problem, options, default, cancellation);
    }

    internal static Solution Solve(Problem problem, SolveOptions options, Hardware hardware, CancellationToken cancellation)
    {
        long started = Stopwatch.GetTimestamp();
        if (Instance.From(problem, options.AllowShortage, out Infeasibility? infeasibility) is not { } instance)
        {
            return new Solution(problem, options)
            {
                Status = SolveStatus.Infeasible,
                Infeasibility = infeasibility,
                Statistics = new SolveStatistics(Stopwatch.GetElapsedTime(started), 0, []),
            };
        }

        var control = new SearchControl(instance, options, started, cancellation);
        TransportOptimum dictated = ColdStart.Solve(instance, hardware);
        var reply = new FollowerReply(instance, hardware);
        Flow[] naive = reply.Complete(dictated.Flows, options.Ties);
        var incumbent = new Incumbent(naive, instance.CostOf(naive));
        var search = new SearchResult(instance.CostOf(dictated.Flows), Nodes: 1);
        if (!control.IsCloseEnough(incumbent.Cost, search.Bound) && !control.ShouldStop)
        {
            search = Search(instance, reply.Levels, options.Ties, incumbent, control, hardware, search.Bound);
        }

        // A search may overstate what a plan costs, so the reply that is reported is worked out afresh.
        Flow[] best = incumbent.Flows == naive ? naive : reply.Complete(incumbent.Flows, options.Ties);
        Int128 cost = instance.CostOf(best);
        Plan centralizedPlan = instance.ToPlan(dictated.Flows);
        Plan? naivePlan = problem.Follower is null ? null : instance.ToPlan(naive);
        return new Solution(problem, options)
        {
            Status = search.Bound == cost ? SolveStatus.Optimal : SolveStatus.Feasible,
            Plan = best == naive ? naivePlan ?? centralizedPlan : instance.ToPlan(best),
            Bound = instance.Scale.LeaderCost(search.Bound),
            CentralizedPlan = centralizedPlan,
            NaivePlan = naivePlan,
            Prices = problem.Follower is null ? instance.ToPrices(dictated) : null,
            Statistics = control.Finish(search.Nodes, cost, search.Bound),
        };
    }

    private static SearchResult Search(
        Instance instance, TimeLevels? levels, TieRule ties, Incumbent incumbent, SearchControl control, Hardware hardware, Int128 bound)
    {
        if (levels is null)
        {
            return new PriceSearch(instance, ties, null, incumbent, control, hardware).Run(bound);
        }

        var order = new LaneOrder(instance, levels);
        var hall = new HallSearch(instance, order, incumbent, control, hardware);
        return ties == TieRule.Optimistic
            ? hall.Run(bound)
            : new PriceSearch(instance, ties, order, incumbent, control, hardware).Run(bound, hall.HighestUsefulLevel());
    }
}
