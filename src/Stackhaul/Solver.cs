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
    public static Solution Solve(Problem problem, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        throw new NotSupportedException("The search is not written yet.");
    }
}
