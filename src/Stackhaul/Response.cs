namespace Stackhaul;

/// <summary>The follower's reply to given shipments of the leader's, under each tie rule. Immutable.</summary>
public sealed class Response
{
    private readonly Lazy<decimal?> centralizedCost;

    internal Response(Problem problem, Assumptions assumptions)
    {
        (Problem, Assumptions) = (problem, assumptions.WithoutLimits());
        var noSearch = new SolveOptions { AllowShortage = assumptions.AllowShortage, TimeLimit = TimeSpan.Zero };
        centralizedCost = new(() => Solver.Solve(problem, noSearch).CentralizedPlan?.LeaderCost);
    }

    /// <summary>The problem that the shipments are for.</summary>
    public Problem Problem { get; }

    /// <summary>The assumptions under which they were answered.</summary>
    public Assumptions Assumptions { get; }

    /// <summary>The leader's shipments and the reply under the assumed tie rule; null if the leftover strands the follower.</summary>
    public Plan? Plan => Assumptions.Ties == TieRule.Optimistic ? OptimisticPlan : PessimisticPlan;

    /// <summary>
    /// The same if the follower breaks ties in the leader's favour; also null if that is not the assumed rule, and its total is too
    /// large.
    /// </summary>
    public Plan? OptimisticPlan { get; internal init; }

    /// <summary>The same if the follower breaks ties against the leader, and null in the same cases.</summary>
    public Plan? PessimisticPlan { get; internal init; }

    /// <summary>
    /// The least cost if the leader could dictate every shipment, for comparison; null if the problem is infeasible.
    /// It is worked out when first read.
    /// </summary>
    public decimal? CentralizedCost => centralizedCost.Value;

    /// <summary>The time that the answer took.</summary>
    public TimeSpan Elapsed { get; internal init; }

    /// <summary>Who cannot be served from the leftover, if it strands the follower; otherwise null.</summary>
    public Infeasibility? Infeasibility { get; internal init; }
}
