using Stackhaul.Vectors;

namespace Stackhaul.Tests.Support;

/// <summary>Solves, and has the verifier judge every plan that comes back.</summary>
internal static class Checked
{
    public static Solution Solve(
        Problem problem, SolveOptions options = null, Hardware hardware = default, CancellationToken? cancellation = null)
    {
        options ??= new SolveOptions { Threads = 1 };
        Solution solution = Solver.Solve(problem, options, hardware, cancellation ?? TestContext.Current.CancellationToken);
        foreach (Plan plan in new[] { solution.Plan, solution.NaivePlan }.Where(plan => plan is not null))
        {
            Assert.Empty(Verifier.Verify(problem, ProposedPlan.From(plan), options, TestContext.Current.CancellationToken).Faults);
            Assert.InRange(solution.Bound.Value, solution.CentralizedPlan.LeaderCost, plan.LeaderCost);
        }

        Assert.Equal(solution.Status == SolveStatus.Optimal, solution.Plan is not null && solution.Bound == solution.Plan.LeaderCost);
        return solution;
    }

    /// <summary>The leader's cost, which must be proved; null if the problem is infeasible.</summary>
    public static decimal? Optimum(Problem problem, TieRule ties, Hardware hardware = default, int threads = 1)
    {
        Solution solution = Solve(problem, new SolveOptions { Ties = ties, Threads = threads }, hardware);
        Assert.NotEqual(SolveStatus.Feasible, solution.Status);
        return solution.Plan?.LeaderCost;
    }
}
