using Stackhaul.CostFollower;
using Stackhaul.CostFollower.Bonuses;
using Stackhaul.Scaling;
using Stackhaul.Search;
using Stackhaul.TimeFollower;
using Stackhaul.Transport;
using Stackhaul.Vectors;

namespace Stackhaul.Solving;

/// <summary>Finds a first plan for a problem with a follower, and improves and proves it with the tree that suits that follower.</summary>
internal sealed class BilevelSolver(Instance instance, SolveOptions options, SearchControl control, Hardware hardware)
{
    private readonly FollowerReply reply = new(instance, hardware);

    public Solution Solve()
    {
        // Nothing stops the first plan, as the caller is promised one.
        Flow[] dictated = ColdStart.Solve(instance, hardware).Flows, naive = reply.Complete(dictated, options.Ties);
        Int128 naiveCost = control.Scale.CostOf(naive);
        control.ReportFirstPlan(naiveCost, control.Scale.CostOf(dictated));
        (Plan plan, Int128 cost, SearchResult search) = control.Scale.HasBonuses
            ? new BonusSearch(instance, control, hardware).Run(dictated, naive)
            : Improve(dictated, naive);
        return new Solution(instance.Problem, options)
        {
            Status = search.Bound == cost ? SolveStatus.Optimal : SolveStatus.Feasible,
            Plan = plan,
            Bound = control.Scale.MoneyIfHeld(search.Bound),
            CentralizedPlan = SidePlan(dictated),
            NaivePlan = cost == naiveCost ? plan : SidePlan(naive),
            Statistics = control.Finish(search.Nodes, cost, search.Bound),
        };
    }

    /// <summary>A plan that is only shown for comparison is left out, rather than the problem refused, if a total is too large.</summary>
    private Plan? SidePlan(Flow[] flows)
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
    private (Plan, Int128, SearchResult) Improve(Flow[] dictated, Flow[] naive)
    {
        var incumbent = new Incumbent(naive, instance.CostOf(naive));
        var search = new SearchResult(instance.CostOf(dictated), Nodes: 1);
        if (!control.IsCloseEnough(incumbent.Cost, search.Bound) && !control.ShouldStop)
        {
            try
            {
                search = Search(incumbent, search.Bound);
            }
            catch (OperationCanceledException) when (control.ShouldStop)
            {
                // The search was stopped while it was being set up, so the dictated cost is still the bound.
            }
        }

        // A search may overstate what a plan costs, so the reply that is reported is worked out afresh.
        Flow[] best = incumbent.Flows == naive ? naive : reply.Complete(incumbent.Flows, options.Ties);
        return (instance.ToPlan(best), instance.CostOf(best), search);
    }

    private SearchResult Search(Incumbent incumbent, Int128 bound)
    {
        if (reply.Levels is not { } levels)
        {
            return new PriceSearch(instance, options.Ties, null, incumbent, control, hardware).Run(bound);
        }

        var order = new LaneOrder(instance, levels, control.NewMeter());
        var hall = new HallSearch(instance, order, incumbent, control, hardware);
        return options.Ties == TieRule.Optimistic
            ? hall.Run(bound)
            : new PriceSearch(instance, options.Ties, order, incumbent, control, hardware).Run(bound, hall.HighestUsefulLevel());
    }
}
