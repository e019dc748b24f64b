using System.Diagnostics;
using Stackhaul.CostFollower.Bonuses;
using Stackhaul.Networks;
using Stackhaul.Search;
using Stackhaul.Solving;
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
        Rounding rounding = FloatRounding.Apply(problem, options);
        Solution solution = problem.Follower is null
            ? SolveAlone(rounding.Problem, options, hardware, started)
            : SolveWithFollower(rounding.Problem, options, hardware, started, cancellation);
        solution.Warnings = rounding.Warnings;
        return solution;
    }

    private static Solution SolveWithFollower(
        Problem problem, SolveOptions options, Hardware hardware, long started, CancellationToken cancellation) =>
        Feasibility.InstanceOf(problem, options.AllowShortage, out Infeasibility? infeasibility) is { } instance
            ? new BilevelSolver(instance, options, new SearchControl(instance, options, started, cancellation), hardware).Solve()
            : Infeasible(problem, options, infeasibility, started);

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

    private static Solution Infeasible(Problem problem, SolveOptions options, Infeasibility? reason, long started) => new(problem, options)
    {
        Status = SolveStatus.Infeasible,
        Infeasibility = reason,
        Statistics = new SolveStatistics(Stopwatch.GetElapsedTime(started), 0, []),
    };
}
