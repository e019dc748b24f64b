using Stackhaul.Model;
using Stackhaul.Native.Wire;

namespace Stackhaul.Native.Operations;

/// <summary>
/// Solves a small problem of bare tables with the default options. Writing and reading JSON would take longer than the solve does.
/// It declines whatever needs a word to the user, and Python then asks in the usual way.
/// </summary>
internal static class Shortcut
{
    // From here on, a double may stand for an integer that has lost digits.
    private const double LeastInexact = 1L << 53;

    private static readonly SolveOptions Defaults = new();
    private static readonly ProblemOptions NoOptions = new();

    /// <param name="call">The sizes and the handles.</param>
    /// <param name="given">The supplies, the demands, the costs, the follower's table, and its destinations in rising order.</param>
    /// <param name="found">Zeros, to take the cost, the follower's objective, the centralized cost, the leftover and the plan.</param>
    public static bool TrySolve(in SmallCall call, ReadOnlySpan<double> given, Span<double> found)
    {
        foreach (double figure in given)
        {
            if (!(Math.Abs(figure) < LeastInexact || double.IsPositiveInfinity(figure)))
            {
                return false;
            }
        }

        var held = new HeldProblem(ProblemOf(call, given), []);
        Solution solution = Solver.Solve(held.Problem, Defaults with { TimeLimit = Searches.QuickLimit });
        if (solution is not { Status: SolveStatus.Optimal, Warnings: [], Plan: { } plan, CentralizedPlan: { } dictated })
        {
            return false;
        }

        found[0] = Reply.Nearest(plan.LeaderCost);
        found[1] = Reply.Nearest(plan.FollowerObjective.GetValueOrDefault());
        found[2] = Reply.Nearest(dictated.LeaderCost);
        Span<double> leftover = found[SmallCall.Totals..], quantities = leftover[call.Rows..];
        for (int source = 0; source < call.Rows; source++)
        {
            leftover[source] = Reply.Nearest(plan.Leftover[source]);
        }

        for (int lane = 0; lane < plan.Shipments.Count; lane++)
        {
            (int row, int column, decimal quantity) = plan.Shipments[lane];
            quantities[(row * call.Columns) + column] = Reply.Nearest(quantity);
        }

        Handles.Set(call.Problem, held);
        Handles.Set(call.Result, Searches.Hold(held, solution, Defaults, baseline: null, wasStopped: false));
        return true;
    }

    /// <summary>The places get the names that Python gives to those without labels.</summary>
    private static Problem ProblemOf(in SmallCall call, ReadOnlySpan<double> given)
    {
        (int rows, int columns, int served) = (call.Rows, call.Columns, call.Served);
        ReadOnlySpan<double> demands = given[rows..], costs = demands[columns..], own = costs[(rows * columns)..], follows = given[^served..];
        (Source[] sources, Destination[] destinations) = (new Source[rows], new Destination[columns]);
        for (int row = 0; row < rows; row++)
        {
            sources[row] = new Source($"Source {row}", Amount(given[row]));
        }

        for (int column = 0, next = 0; column < columns; column++)
        {
            bool isFollowers = next < served && follows[next] == column;
            next += isFollowers ? 1 : 0;
            Party server = isFollowers ? Party.Follower : Party.Leader;
            destinations[column] = new Destination($"Destination {column}", Amount(demands[column]), server);
        }

        FollowerGoal goal = call.ByTime != 0 ? FollowerGoal.Time : FollowerGoal.Cost;
        return new Problem(new ProblemParts(sources, destinations, LaneTable.FromFloats(costs[..(rows * columns)], rows, columns), NoOptions)
        {
            Follower = served == 0 ? null : new Follower(goal, LaneTable.FromFloats(own[..^served], rows, call.FollowerColumns)),
        });
    }

    // No problem takes -1, so an endless amount is refused as a negative one is.
    private static decimal Amount(double figure) => PrintedFloat.ToDecimal(figure) ?? -1;
}

/// <summary>What precedes the figures in a call of the <see cref="Shortcut"/>, as Python packs it.</summary>
internal readonly record struct SmallCall(long Problem, long Result, int Rows, int Columns, int Served, short FollowerColumns, short ByTime)
{
    public const int Totals = 3;

    public int GivenCount => Rows + Columns + (Rows * (Columns + FollowerColumns)) + Served;

    public int FoundCount => Totals + Rows + (Rows * Columns);
}
